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
