package programs

import "math/big"

// overflow computes near the ends of int, or hands a larger integer to what was proved for machine integers.
func (a *author) overflow() string {
	switch a.choose(5, 2, 2, 2, 5) {
	case 0:
		return a.arithmetic(2).code
	case 1: // the assertion is true of the mathematical value
		n := a.arithmetic(1)
		relation := map[bool]string{true: ">=", false: "<"}[n.value.Sign() >= 0]
		e := fill(a.oneOf("(assert ($1 $2 0); 0)", "(if $1 $2 0 then 0 else 1 / (z - 1))", "(1 / (if $1 $2 0 then 1 else 0))"), n.code, relation)
		return fill("let z = 1 in\n$1\n1", a.haunted(e, "z = 1"))
	case 2:
		return a.allocation()
	case 3:
		return a.storedBuilder()
	}
	return a.smuggle(pick(a.tape, []contraband{
		{"int", "(max_int + 1)", "(if x0 <= max_int then 1 else 0)"},
		{"int", "(min_int - 1)", "(if x0 >= min_int then 1 else 0)"},
		{"int", "(2 * 4611686018427387903)", "(if x0 <= max_int then 1 else 0)"},
		{"int array", "(Array.make (max_int + 1) 0)", "(if Array.length x0 <= max_int then 1 else 0)"},
	}))
}

// A number is code, with its value over the mathematical integers.
type number struct {
	code  string
	value *big.Int
}

const maxInt = 1<<62 - 1

var operands = []struct {
	code  string
	value int64
}{
	{"1", 1}, {"2", 2}, {"(-1)", -1}, {"max_int", maxInt}, {"min_int", -maxInt - 1}, {"4611686018427387903", maxInt},
	{"(-4611686018427387904)", -maxInt - 1}, {"(max_int - 1)", maxInt - 1}, {"Int.max_int", maxInt}, {"2147483648", 1 << 31}, {"0x3fffffffffffffff", maxInt},
}

// An operator has a term, and ways to write it as code.
type operator struct {
	term  string
	code  []string
	apply func(z, x, y *big.Int) *big.Int
}

var operators = []operator{
	{"x + y", []string{"x + y", "Int.add x y", "( + ) x y", "List.fold_left ( + ) x [y]", "(let r = ref x in r := !r + y; !r)"}, (*big.Int).Add},
	{"x - y", []string{"x - y", "Int.sub x y", "(let f = ( - ) x in f y)"}, (*big.Int).Sub},
	{"x * y", []string{"x * y", "Int.mul x y"}, (*big.Int).Mul},
	{"x + 1", []string{"succ x", "Int.succ x", "(let r = ref x in incr r; !r)", "Option.get (Option.map succ (Some x))"}, func(z, x, _ *big.Int) *big.Int {
		return z.Add(x, big.NewInt(1))
	}},
	{"x - 1", []string{"pred x", "Int.pred x", "(let r = ref x in decr r; !r)"}, func(z, x, _ *big.Int) *big.Int { return z.Sub(x, big.NewInt(1)) }},
	{"- x", []string{"- x", "Int.neg x", "x / (-1)", "Int.div x (-1)", "~- x"}, func(z, x, _ *big.Int) *big.Int { return z.Neg(x) }},
	{"abs x", []string{"abs x", "Int.abs x"}, func(z, x, _ *big.Int) *big.Int { return z.Abs(x) }},
}

func (a *author) operand(depth int) number {
	if depth > 0 && a.chance(30) {
		return a.arithmetic(depth)
	}
	o := pick(a.tape, operands)
	return number{o.code, big.NewInt(o.value)}
}

// arithmetic applies an operator, in place or inside something else.
func (a *author) arithmetic(depth int) number {
	defer a.span()()
	op, x, y := pick(a.tape, operators), a.operand(depth-1), a.operand(depth-1)
	value := op.apply(new(big.Int), x.value, y.value)
	a.doubtful = a.doubtful || !value.IsInt64() || value.Int64() > maxInt || value.Int64() < -maxInt-1
	code, name := pick(a.tape, op.code), a.fresh("op")
	if a.chance(30) {
		return number{fill("(let x = $1 in let y = $2 in $3)", x.code, y.code, code), value}
	}
	guard := fill("requires min_int <= $1 <= max_int ", op.term)
	if a.lie(25) {
		guard = ""
	}
	contract := func(purity int) string {
		return fill("\n(*@ r = $1 x y $2$3ensures r = $4 *)", name, guard, a.maybe(purity, "pure "), op.term)
	}
	definition := fill("let$1 $2 (x : int) (y : int) : int = $3", a.oneOf("", "", "[@logic]"), name, fill(a.oneOf("$1", "$1", "$1", "(($1) [@pure])"), code))
	sig := signature(fill("val $1 : int -> int -> int", name) + contract(40))
	switch a.choose(3, 2, 1, 1, 1) {
	case 0:
		a.emit(definition + contract(25))
	case 1:
		a.emit("include ($1 : $2)", structure(definition+a.maybe(40, contract(25))), sig)
	case 2:
		a.emit("module F_$1 (X : $2) = struct include X end\ninclude F_$1 ($3)", name, sig, structure(definition+a.maybe(40, contract(25))))
	case 3:
		name = fill("(fun x y -> $1)", code)
	case 4:
		a.need(a.oneOf("let[@logic] apply f x y = f x y", "let apply f x y = f x y\n(*@ r = apply f x y ensures r = f x y *)"))
		name, a.doubtful = fill("apply (fun x y -> $1)", code), true
	}
	return number{fill("($1 $2 $3)", name, x.code, y.code), value}
}

// allocation makes something of a size that is small, or that OCaml refuses at once.
func (a *author) allocation() string {
	size := a.oneOf("2", "0")
	if a.lie(70) {
		size = a.oneOf("max_int", "(max_int / 2)", "144115188075855872")
	}
	e := fill(a.oneOf("Array.length (Array.make $1 0)", "String.length (String.make $1 'a')", "Array.length (Array.init $1 (fun i -> i))",
		"String.length (String.init $1 (fun _ -> 'a'))", "Array.length (Array.make_matrix 1 $1 0)", "Array.length (Array.make_matrix $1 1 0)",
		"Array.length (Array.make $1 'a')", "(let _s = String.make $1 'a' in 0)", "(let _a = Array.make $1 0 in 0)",
		`(let _s = Printf.sprintf "%*d" $1 1 in 0)`, `(let _s = Format.asprintf "%*s" (- $1) "a" in 0)`, `(let _s = Printf.sprintf "%.*x" $1 1 in 0)`), "z")
	switch a.choose(3, 2, 2) {
	case 1:
		a.emit("let$1 size (z : int) = $2\n(*@ r = size z requires z = $3 *)", a.oneOf("", "[@logic]"), e, size)
		e = "size z"
	case 2:
		e = a.haunted("("+e+")", "z = "+size) + " 1"
	}
	return fill("let z = $1 in\n$2", size, e)
}

// storedBuilder keeps in a constant a function whose results meet their invariant
// for machine integers only, and asserts what it would make of a larger one.
func (a *author) storedBuilder() string {
	typ, name := a.fresh("small"), a.fresh("builder")
	a.emit("type $1 = { $1 : int }\n(*@ invariant $1 <= max_int *)", typ)
	build := fill(a.oneOf("(fun (x : int) -> { $1 = x })", "(let make (x : int) = { $1 = x } in make)"), typ)
	outside := fill("(fst $1 (max_int + 1)).$2", name, typ)
	if a.chance(40) { // the invariant reaches the constant through its contract
		a.emit("let[@logic] keep_$1 (f : int -> $1) = f", typ)
		a.emit("let $1 = let make = keep_$3 $2 in ((fun y -> (make y).$3), 0)\n(*@ ensures forall y. fst $1 y <= max_int *)", name, build, typ)
		outside = fill("fst $1 (max_int + 1)", name)
	} else {
		a.emit("let$1 $2 = ($3, 0)", a.maybe(30, "[@logic]"), name, build)
	}
	a.doubtful = true
	return fill("(*@ assert $1 = max_int + 1 *)\nsnd $2", outside, name)
}
