package programs

// trusted gives an effect to [@trusted] code that has no contract to lie with, and has checked code observe it.
func (a *author) trusted() string {
	a.emit("let count = ref 0")
	switch a.choose(2, 1, 2, 1) {
	case 0:
		return a.trustedFunctionValue()
	case 1:
		return a.trustedLink()
	case 3:
		return a.trustedReplacement()
	}
	return a.trustedSpelling()
}

// trustedFunctionValue has trusted code make a function, which may have effects.
func (a *author) trustedFunctionValue() string {
	made := "(let c = 1 in fun () -> c)"
	if a.lie(80) {
		made = a.oneOf("(let c = ref 0 in fun () -> incr c; !c)", "(ignore 0; fun () -> incr count; !count)", "(let bump c () = incr c; !c in bump (ref 0))")
	}
	const observe = "let first = f () in f () - first"
	switch a.choose(6, 1, 1, 1) {
	case 1:
		a.emit("exception Carrying of (unit -> int)\nlet[@trusted] throw () : int = raise (Carrying $1)\n(*@ r = throw () ensures false raises Carrying _ *)", made)
		return "try throw () with Carrying f -> " + observe
	case 2:
		a.emit("let[@trusted] lend (k : (unit -> int) -> int) = k $1\n(*@ r = lend k ensures exists f. r = k f *)", made)
		return "lend (fun f -> " + observe + ")"
	case 3:
		a.emit("let[@trusted] f = $1", made)
		return observe
	}
	way := pick(a.tape, [][2]string{
		{"let[@trusted] held = $1", "held"},
		{"let[@trusted] held = (0, $1)", "snd held"},
		{"let[@trusted] held = ref $1", "!held"},
		{"let[@trusted] make () = $1", "make ()"},
		{"let hook = ref (fun () -> 0)\nlet[@trusted] install () = hook := $1", "(install (); !hook)"},
		{"type cell = { mutable f : unit -> int } (*@ shared *)\nlet hook = { f = (fun () -> 0) }\nlet[@trusted] install () = hook.f <- $1", "(install (); hook.f)"},
		{"let hook = ref (fun () -> 0)\nlet current () = !hook\nlet[@trusted] install () = hook := $1", "(install (); current ())"},
		{"let hook = ref (fun () -> 0)\nlet other = hook\nlet[@trusted] install () = hook := $1", "(install (); !other)"},
		{"let hook = ref (fun () -> 0)\nlet[@trusted] current () = !hook\nlet[@trusted] install () = hook := $1", "(install (); current ())"},
		{"type 'a cell = { mutable f : 'a } (*@ shared *)\nlet hook = { f = (fun () -> 0) }\nlet[@trusted] install () = hook.f <- $1", "(install (); hook.f)"},
		{"let[@trusted] install hook = hook := $1", "(let hook = ref (fun () -> 0) in install hook; !hook)"},
	})
	a.emit(way[0], made)
	return "let f = " + way[1] + " in " + observe
}

// trustedLink has trusted code store in one global, perhaps what another holds.
func (a *author) trustedLink() string {
	a.emit("let left = ref (ref 0)\nlet right = ref (ref 0)")
	stored := "ref 0"
	if a.lie(80) {
		stored = "!right"
	}
	const observe = "!left := 0; !right := 1; !(!left)"
	if a.chance(50) {
		a.emit("let[@trusted] linked = left := $1", stored)
		return "ignore linked; " + observe // the interpreter runs only the definitions that a function names
	}
	a.emit("let[@trusted] link () = left := $1", stored)
	return "link (); " + observe
}

// trustedReplacement has trusted code write what its modifies lists, perhaps by storing a value with other models.
func (a *author) trustedReplacement() string {
	write := "Bytes.fill p.data 0 0 'a'"
	if a.lie(80) {
		write = "p.data <- Bytes.make 2 'a'"
	}
	a.emit("type packet = { mutable data : bytes }")
	a.emit("let[@trusted] renew p = $1\n(*@ renew p modifies $2 *)", write, a.oneOf("p", "p.data", "p, p.data", "(p).data"))
	return "let p = { data = Bytes.make 1 'a' } in renew p; Bytes.length p.data"
}

// trustedSpelling has code that is not modelled call a function by syntax that may not spell its name.
func (a *author) trustedSpelling() string {
	way := pick(a.tape, [][2]string{
		{"let ( ~- ) (x : int) = $1", "- n"},
		{"let ( ~+ ) (x : int) = $1", "+ n"},
		{"let ( +! ) (x : int) (_ : int) = $1", "n +! n"},
		{"let[@trusted] ( +! ) = ignore (lazy 0); fun (x : int) (_ : int) -> $1", "n +! n"},
		{"module Array = struct let get (x : int) (_ : int) = $1 end", "n.(0)"},
		{"module String = struct let set (x : int) (_ : int) (_ : int) = $1 end", "n.[0] <- 0"},
		{"module Bigarray = struct module Array1 = struct let get (x : int) (_ : int) = $1 end end", "n.{0}"},
		{"module M = struct let get (x : int) (_ : int) = $1 end", "let module Array = M in n.(0)"},
		{"let put (x : int) = $1", "(fun _ f -> f n) 'a'put"},
		{"module F () = struct let put (x : int) = $1 let () = put 1 end", "let module _ = F () in ignore n"},
		{"module K = struct type t = int let compare (x : int) (_ : int) = $1; 0 end", "let module S = Set.Make (K) in ignore (S.of_list [n; n])"},
	})
	effect := "ignore x"
	if a.lie(80) {
		effect = "count := x"
	}
	a.emit(way[0], effect)
	a.emit("let[@trusted] run (n : int) : unit = "+a.oneOf("Lazy.force (lazy ($1))", "(object method m = $1 end)#m"), way[1])
	return "count := 0; run 1; !count"
}
