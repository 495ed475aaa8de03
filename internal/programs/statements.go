package programs

import (
	"fmt"
	"slices"
	"strings"
)

// indexPrefix starts the name of a variable that is 0 or 1.
const indexPrefix = "i"

// conflicts are ints whose operands have effects, in an order that OCaml leaves open.
var conflicts = []string{
	"($W; $N) + $R", "$R - ($W; $R)", "fst ($R, $W)", "snd ($W, $R)", "List.hd [ $R; ($W; 0) ]", "[| ($W; 0); $R |].(1)",
	"($W; fun $x -> $x) $R", "(let $x = $R in fun () -> $x) $W", "($W; id) $R", "(let $x = $R in pick true $x) ($W; 0)", "$R |> ($W; id)", "($W; id) @@ $R",
	"(let $x = $R and () = $W in $x)", "(let () = $W and $x = $R in $x)", "(match ($R, $W) with ($x, ()) -> $x)", "(match ($W, $R) with ((), $x) -> $x)",
	"(let ($x, ()) = ($R, $W) in $x)", "labelled ~value:$R ~other:($W; $R) ()", "labelled ~other:$R ~value:($W; 0) ()",
	"(let $x = ref 0 in for $y = ($W; 0) to ($x := $R; -1) do () done; !$x)", "(let $x = ref 0 in for $y = ($x := $R; 0) to ($W; -1) do () done; !$x)",
	"(let $z = ref $R in let { contents = $x } = $z and () = $z := 0 in $x)", "(let $z = ref $R in let () = $z := 0 and { contents = $x } = $z in $x)",
	"(let $z = ref $R in match ($z, ($z := 0)) with ({ contents = $x }, ()) -> $x)",
	"(let $z = ref $R in let $y { contents = $x } ?(late = $z := 0) () = $x in $y $z ())",
	"(let $y () = $W; fun $x -> $x in $y () $R)", "(let $y () = $W; fun $x -> $x in ($y ()) $R)", "(let $y () = let $x = $R in fun () -> $x in ($y ()) $W)",
	"(let $y ~first = $W; fun ~second -> second in $y ~second:$R ~first:())", "(if ((&&) false) ($W; true) then 0 else $R)",
	"(try fst (raise Stop, $W) with Stop -> $R)", "(try snd ($W, raise Stop) with Stop -> $R)",
	"(let exception Local in try raise Stop + raise Local with Stop -> 1 | Local -> 2)", "(let $x = [| 0; 0 |] in ($W; $x).(0) <- $R; $x.(0))",
}

// curiosities are ints that depend on when a pattern is matched, or on which exception a name means.
var curiosities = []string{
	"(let $y () = let exception Local in ((fun () -> raise Local), (fun $z -> try $z () with Local -> 1)) in try (snd ($y ())) (fst ($y ())) with _ -> 2)",
	"(let exception Local in let $y () = raise Local in let exception Local in try $y () with Local -> 1 | _ -> 2)",
	"(let $y $z = let exception Local in try $z (fun () -> raise Local) with Local -> 1 in $y (fun $x -> 10 + $y (fun _ -> $x ())))",
	"(let $x = $R in let $y () = $x + $R in $W; $y ())",
	"(let $y = fun () -> $R in let $x = $y () in $W; $x + 2 * $y ())",
}

// statement returns code that ends in "in" or ";".
func (s *sampler) statement() string {
	nested := weightIf(s.nesting < 2, 1)
	switch s.choose(10, 6, 4, weightIf(!s.aimed, 3), 2*nested, (5+weightIf(s.aimed, 8))*nested, 2*nested, 3*nested, 2*nested, weightIf(len(s.functions) > 0, 5), weightIf(s.mayRaise, 5), 1) {
	case 0:
		return s.write() + ";"
	case 1:
		return s.let(pick(s.tape, s.types))
	case 2:
		t := pick(s.tape, append(slices.Clip(s.types), intType))
		path := s.place(t)
		return fmt.Sprintf("let %s = %s in", s.bind("v", t), path)
	case 3:
		return s.writeTo(s.types[0]) + ";"
	case 4:
		return fmt.Sprintf("if %s then begin\n%s\nend else begin\n%s\nend;", s.condition(), s.block(1), s.block(0))
	case 5:
		return s.loop()
	case 6:
		return s.handler()
	case 7:
		return s.define(true) + "\nin\n" + s.call(s.functions[len(s.functions)-1])
	case 8:
		return s.destructure()
	case 9:
		return s.call(pick(s.tape, s.functions))
	case 10:
		return "if " + s.condition() + " then raise Stop;"
	}
	return s.letRead(curiosities)
}

// letRead binds an int, from a template in which $R reads what $W writes.
func (s *sampler) letRead(templates []string) string {
	t := s.types[0]
	path := s.place(t)
	cell := s.bind("v", t)
	read, write := atom(s.fill(t.parts[0], t, cell)), atom(s.fill(t.set[0], t, cell))
	value := s.fill(strings.NewReplacer("$R", read, "$W", write).Replace(pick(s.tape, templates)), intType, "")
	return fmt.Sprintf("let %s = %s in\nlet %s : int = %s in", cell, path, s.bind("v", intType), value)
}

func (s *sampler) let(t *typ) string {
	value := s.expression(t)
	return fmt.Sprintf("let %s = %s in", s.bind("v", t), value)
}

func (s *sampler) write() string {
	var writable []*typ
	for _, t := range slices.Backward(s.types) {
		if t.set != nil && len(s.holders(t)) > 0 {
			writable = append(writable, t)
		}
	}
	if writable == nil {
		return "()"
	}
	return s.writeTo(pick(s.tape, writable))
}

func (s *sampler) writeTo(t *typ) string {
	s.depth++
	path := s.place(t)
	s.depth--
	return s.fill(s.plainest(t.set), t, path)
}

func (s *sampler) statements(least int) (lines []string) {
	s.several(least, 3, 40+weightIf(s.aimed, 20), func() { lines = append(lines, s.statement()) })
	return lines
}

// block returns some statements as an expression of type unit.
func (s *sampler) block(least int) string {
	defer s.scope()()
	code := strings.Join(s.statements(least), "\n")
	if code, done := strings.CutSuffix(code, ";"); done {
		return indent(code)
	}
	if code == "" {
		return indent("()")
	}
	return indent(code + "\n" + s.write()) // a block that ends in a let would do nothing with it
}

func (s *sampler) loop() string {
	last := s.choose(5, 4, 1)
	style := s.choose(6, 1, 3)
	end := s.scope()
	counter := s.name("turn")
	if last < 2 && style < 2 {
		counter = s.bind(indexPrefix, intType)
	}
	body := s.block(1)
	end()
	vars := s.blurred(s.mentioned(body))
	switch style {
	case 0:
		return fmt.Sprintf("for %s = 0 to %d do\n%s\ndone;", counter, last, s.loopBody(body, counter, counter+" + 1", "", vars))
	case 1:
		return fmt.Sprintf("for %s = %d downto 0 do\n%s\ndone;", counter, last, s.loopBody(body, counter, counter+" - 1", "", vars))
	}
	body = s.loopBody(body+";\n  incr "+counter, "!"+counter, "!"+counter, fmt.Sprintf("variant %d - !%s ", last, counter), vars)
	return fmt.Sprintf("let %s = ref 0 in\nwhile !%[1]s <= %d do\n%s\ndone;", counter, last, body)
}

func (s *sampler) handler() string {
	end := s.scope()
	s.mayRaise = true
	lines := append(s.statements(1), "if "+s.condition()+" then raise Stop;")
	body := indent(strings.Join(lines, "\n")) + "\n" + s.block(0)
	end()
	return fmt.Sprintf("begin try\n%s\nwith Stop ->\n%s\nend;", body, s.block(0))
}

// pattern returns one of the patterns for the type t, and binds its variable.
func (s *sampler) pattern(patterns []string, t *typ) string {
	return t.instance(strings.ReplaceAll(pick(s.tape, patterns), "$x", s.bind("v", t.elem)), "")
}

// destructure names a part of some data by a pattern.
func (s *sampler) destructure() string {
	t := pick(s.tape, s.types)
	path := s.place(t)
	switch {
	case t.patterns != nil:
		return fmt.Sprintf("let %s = %s in", s.pattern(t.patterns, t), path)
	case t.cases != nil:
		defer s.scope()()
		return fmt.Sprintf("begin match %s with\n| %s ->\n%s\n| _ -> ()\nend;", path, s.pattern(t.cases, t), s.block(1))
	}
	return s.write() + ";"
}
