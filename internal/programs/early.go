package programs

// matchedEarly takes apart a tuple with a component that may raise, and another that may not match.
func (a *author) matchedEarly() string {
	if a.chance(30) {
		return a.readEarly()
	}
	a.emit("let only n = if n <> 1 then raise Exit else n\n(*@ r = only n raises Exit -> true ensures r = 1 && n = 1 *)")
	given := 1
	if a.lie(75) {
		given = 2 + a.below(3)
	}
	tuple := fill(a.oneOf("$1", a.vanishing()+" $1", "if n > 0 then $1 else (0, 1)", "let _k = n in $1"), "(only n, n)")
	return fill("let n = $1 in\ntry let (m, $2) = $3 in m with Exit -> 0", given, a.oneOf("1", "(0 | 1)", "(1 as _one)"), tuple)
}

// vanishing returns a name for the primitive that leaves no code.
func (a *author) vanishing() string {
	if a.chance(50) {
		return "Fun.id"
	}
	a.emit("external same : 'a -> 'a = \"%identity\"\n(*@ r = same x ensures r = x *)")
	return "same"
}

// readEarly takes apart a tuple with a component that writes what the pattern of another reads.
func (a *author) readEarly() string {
	a.doubtful, a.orderMatters = true, true
	write := a.oneOf("set ()", `Printf.sprintf "%t" set`, `Printf.sprintf "%a" (fun () -> set) ()`)
	return fill("let r = ref 0 in\nlet set () = r := 1; \"\" in\nlet (_s, { contents = n }) = ($1, r) in n", write)
}

// appliedInSteps gives a function its arguments one by one, where ocamlopt evaluates the last between the other two operands.
func (a *author) appliedInSteps() string {
	a.emit("let add x y = x + y [@@logic]")
	a.doubtful, a.orderMatters = true, true
	call := fill(a.oneOf("($1 $2) $3", a.vanishing()+" ($1 $2) $3", "$3 |> Fun.id ($1 $2)", "(@@) $1 $2 $3", "(|>) $2 $1 $3"), "(r := 2; add)", "!r", "(r := 5; 0)")
	return fill("let r = ref 0 in\nlet x = $1 in\nif x = 5 && !r = 5 then 1 else 0", call)
}
