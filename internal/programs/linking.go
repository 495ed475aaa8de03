package programs

// unordered applies a functor to two structures that use a global as they are loaded.
func (a *author) unordered() string {
	a.emit("let cell = ref 0")
	side := func() string {
		effect := ""
		if a.lie(50) { // OCaml leaves the order open
			effect = fill(a.oneOf("let () = cell := $1", "let _ = cell := !cell + $1", "module Inner = struct let () = cell := $1 end"), 1+a.below(4))
		}
		return structure(effect, "let v = "+a.oneOf("!cell", "!cell + 1", "7"))
	}
	const parameter = "sig val v : int end"
	a.emit("module Both (X : $1) (Y : $1) = struct let v = X.v + 10 * Y.v end", parameter)
	a.emit("module R = Both ($1) ($2)", a.named(side(), 20), a.named(side(), 20))
	a.emit("let last = !cell")
	return "R.v + 100 * last"
}

// aliased opens a second name for a submodule, of which the signature may hide a member.
func (a *author) aliased() string {
	inner := signature("val v : int", a.maybe(30, "val w : int"))
	sig := signature("module P : "+inner, "module Q = P")
	code := structure("module P = struct let v = 1 let w = 2 end", "module Q = P")
	switch a.choose(1, 1, 1) {
	case 0:
		a.emit("module M : $1 = $2", sig, code)
	case 1:
		a.emit("module Same (X : $1) = struct include X end\nmodule M = Same ($2)", sig, code)
	case 2:
		a.emit("module Make (U : sig end) : $1 = $2\nmodule M = Make (struct end)", sig, code)
	}
	a.emit("let w = 3")
	return a.reached("M.Q", "$.v + 10 * w")
}

// leaked lets a value that breaks a signature's invariant out of its module. No client
// can show that, since each is asked for the invariant, so the program is absurd.
func (a *author) leaked() string {
	const positive = "type t\n(*@ model n : integer with v invariant v.n > 0 *)"
	if a.chance(25) {
		a.emit("module M : $1 = $2",
			signature(positive, a.oneOf("exception E of t", "type exn += E of t"), "val f : unit -> unit"),
			structure("type t = int", "exception E of int", "let f () : unit = raise (E 0)"))
		return absurd
	}
	way := pick(a.tape, [][3]string{ // a parameter, a value that seems valid, and an argument that spoils it
		{"val a : int ref val b : int ref", "X.a := 1; X.b := 0; !X.a", "let a = ref 0 let b = a"},
		{"exception A exception B", "try raise X.A with X.B -> 0 | X.A -> 1", "exception A exception B = A"},
	})
	shown := pick(a.tape, [][2]string{{"t", "let z = $1"}, {"unit -> t", "let z () = $1"}, {"t option", "let z = Some ($1)"}})
	functor := fill("module F (X : sig $1 end)", way[0])
	a.emit("module M : $1 = $2",
		signature(positive, functor+" : sig val z : "+shown[0]+" end"),
		structure("type t = int", functor+" = "+structure(fill(shown[1], way[1]))))
	a.emit("module R = M.F ($1)", a.named(structure(way[2]), 35))
	return absurd
}
