package programs

// This file writes programs in which data gets past the place where a rule looks for it.

// ownerBySideDoor lets an owner reach a client other than as the result of a val.
func (a *author) ownerBySideDoor() string {
	made := fill("{ cell = { v = $1 }; total = 0 }", a.either("0", "1"))
	declared := []string{"type t", "val gap : t -> int\n(*@ n = gap t ensures n = 0 *)"}
	defined := []string{
		"type cell = { mutable v : int }" + sharedMark,
		"type t = { cell : cell; mutable total : int }\n(*@ invariant cell.v = total *)",
		"let gap t = t.cell.v - t.total",
	}
	module := func(declaration, definition string) {
		a.emit("module O : $1 = $2", signature(append(declared, declaration)...), structure(append(defined, definition)...))
	}
	if a.chance(35) {
		param := "(X : sig val use : t -> int (*@ n = use t ensures n = 0 *) end)"
		module("module F : functor "+param+" -> sig val run : unit -> int (*@ n = run () ensures n = 0 *) end",
			fill("module F $1 = struct let run () = X.use $2 end", param, made))
		a.emit("module A = O.F (struct let use t = O.gap t end)")
		return "A.run ()"
	}
	shapes := [][3]string{{"t", "$1", "o"}, {"{ o : t }", "{ o = $1 }", "{ O.o }"}, {"W of t", "W $1", "O.W o"}, {"W of { o : t }", "W { o = $1 }", "O.W { o }"}}
	shape := pick(a.tape, shapes)
	box := "type box = " + shape[0] + "\n"
	module(box+"val make : unit -> box", box+"let make () = "+fill(shape[1], made))
	a.emit("module Use (X : sig type t val make : unit -> t val gap : t -> int (*@ n = gap t ensures n = 0 *) end) = struct\n" +
		"  let run () = X.gap (X.make ())\n  (*@ n = run () ensures n = 0 *)\nend")
	a.emit("module A = Use (struct type t = O.t let make () = match O.make () with $1 -> o let gap = O.gap end)", shape[2])
	return "A.run ()"
}

// ageInClosure gives a stored function a cell that is younger than the function.
func (a *author) ageInClosure() string {
	a.emit("type cell = { mutable v : int }" + sharedMark)
	a.emit("type holder = { run : cell -> cell }")
	a.emit("let same (c : cell) = c\n(*@ r = same c ensures r = c$1 *)", a.maybe(70, " && not (fresh r)"))
	return fill("let h = { run = $1 } in\nlet c = { v = $2 } in\n(h.run c).v", a.oneOf("same", "(fun c -> same c)"), a.oneOf("1", "2"))
}

// madeElement has an iterator look again at an element that it got from a function.
func (a *author) madeElement() string {
	a.emit("let visit f (make : int -> 'a) (test : 'a -> bool) =\n" +
		"  let x = make 0 in let before = test x in f x; if test x <> before then f x\n" +
		"(*@ visit f make test iters ~permitted:(fun v -> true) ~complete:(fun v -> Sequence.length v = 1) *)")
	return fill("let n = ref 0 in\nvisit (fun r -> (*@ with seen invariant !n = Sequence.length seen *) incr n; $1) (fun k -> ref k) (fun r -> !r = 0);\n!n",
		a.either("ignore !r", "r := 1"))
}

// equalParts has a fold put one part of its accumulator in the place of an equal one.
func (a *author) equalParts() string {
	a.emit("let fold f acc (x : int) = let (p, q) = acc in f $1 x\n"+
		"(*@ r = fold f acc x requires fst acc = snd acc\n"+
		"      folds ~permitted:(fun v -> true) ~complete:(fun v -> Sequence.length v = 1) with accumulator = acc *)",
		a.oneOf("(p, q)", "(q, p)", "(q, q)"))
	if a.chance(25) {
		return "snd (fold (fun acc _ -> (*@ invariant snd acc = 0 *) (1, snd acc)) (0, 0) 0)"
	}
	return "let a = ref 0 in\nlet b = ref 0 in\nignore (fold (fun (p, q) _ -> p := 1; (p, q)) (a, b) 0);\n!b"
}

// youngElement has a fold visit a cell that its function made at the visit before.
func (a *author) youngElement() string {
	a.doubtful = true
	a.emit("type cell = { mutable v : int }" + sharedMark)
	a.emit("let[@trusted] none_yet () = ()\n(*@ none_yet () ensures forall c: cell. c.v = 0 *)")
	a.emit("let fold f acc (x : cell) = let next = f acc x in f next $1\n"+
		"(*@ r = fold f acc x\n"+
		"      folds ~permitted:(fun v -> true) ~complete:(fun v -> Sequence.length v = 2) with accumulator = acc *)",
		a.oneOf("x", "next"))
	return "none_yet ();\nlet first = { v = 0 } in\nlet last = ref 0 in\n" +
		"ignore (fold (fun _ x -> (*@ invariant !last = 0 *) last := x.v; { v = 1 }) first first);\n!last"
}
