package programs

// guessed takes a value from a trusted function that Drover cannot type, and does
// with it what OCaml decides by the type: a comparison, or a name that two types have.
func (a *author) guessed() string {
	var value, typ, use string
	switch a.choose(1, 1, 1) {
	case 0:
		value, typ = "nan", "float"
		a.need("let[@logic] same x y = x = y")
		use = a.oneOf("if v = v then 1 else 0", "if v <= v then 1 else 0", "if same [v] [v] then 1 else 0")
		a.doubtful = true // floats in a list are refused
	case 1:
		a.emit(a.oneOf("type wide = A | B\nlet kept = B", "module W = struct type wide = A | B end\ntype wide = W.wide\nlet kept = W.B"))
		a.emit("type narrow = A")
		value, typ, use = "kept", "wide", "match v with A -> 1 | _ -> 0"
	case 2:
		a.emit("type plain = { n : int }\nlet kept = { n = 0 }\ntype positive = { n : int }\n(*@ invariant n > 0 *)")
		value, typ, use = "kept", "plain", "if v.n > 0 then 1 else 0"
	}
	written := " : " + typ
	if a.lie(75) {
		written = a.maybe(20, " : 'a")
	}
	a.emit("let[@trusted] fetch ()$1 = Lazy.force (lazy $2)", written, value)
	if a.chance(30) {
		a.emit("let fetch () = fetch ()")
	}
	return fill("let v = $1 in\n$2", a.oneOf("fetch ()", "fst (fetch (), 0)", "(let again () = fetch () in again ())"), use)
}
