package programs

// promising is an int whose invariant only the signature states, and some way for one to leave the module.
func (a *author) promising() member {
	t, value := a.fresh("t"), 1
	if a.lie(50) {
		value = 0
	}
	a.doubtful = true    // a functor's argument must meet the invariant at every value
	ways := [][3]string{ // the declaration, the code, and how a client gets the value
		{"val get_$1 : unit -> $1", "let get_$1 () = $2", "$.get_$1 ()"},
		{"val get_$1 : $1", "let get_$1 = $2", "$.get_$1"},
		{"val get_$1 : unit -> int * $1", "let get_$1 () = (1, $2)", "snd ($.get_$1 ())"},
		{"val get_$1 : unit -> $1 option", "let get_$1 () = Some $2", "match $.get_$1 () with Some v -> v | None -> $.one_$1"},
		{"val get_$1 : unit -> $1 list", "let get_$1 () = [1; $2]", "match $.get_$1 () with [_; v] -> v | _ -> $.one_$1"},
		{"val get_$1 : $1 ref -> unit\n(*@ get_$1 c modifies c *)", "let get_$1 (c : int ref) = c := $2", "let c = ref $.one_$1 in $.get_$1 c; !c"},
		{"val get_$1 : ($1 -> $1) -> $1", "let get_$1 (f : int -> int) = f $2", "$.get_$1 (fun v -> v)"},
		{"val get_$1 : unit -> (unit -> $1) option", "let get_$1 () = Some (fun () -> $2)", "match $.get_$1 () with Some f -> f () | None -> $.one_$1"},
		{
			"exception E_$1 of $1\nval get_$1 : unit -> unit\n(*@ get_$1 () raises E_$1 _ *)",
			"exception E_$1 of int\nlet get_$1 () : unit = raise (E_$1 $2)", "try $.get_$1 (); $.one_$1 with $.E_$1 v -> v",
		},
	}
	way := pick(a.tape, ways)
	others := "\nval one_$1 : $1\n" + way[0] + "\nval sign_$1 : $1 -> int"
	return member{
		code:     fill("type $1 = int\nlet one_$1 = 1\n"+way[1]+"\nlet sign_$1 (v : int) = if v > 0 then 1 else 0", t, value),
		declared: fill("type $1"+others, t),
		promised: fill("type $1\n(*@ model n_$1 : integer with v invariant v.n_$1 > 0 *)"+others+"\n(*@ r = sign_$1 v ensures r = 1 *)", t),
		use:      fill("$.sign_$1 ("+way[2]+")", t), claimed: "1",
	}
}

// indexing is a function that leaves its checks to an access, and may have written by then.
func (a *author) indexing() member {
	name := a.fresh("f")
	a.doubtful = true // as a functor's argument, it may have no contract when it is proved
	body := "a.(i)"
	if a.lie(60) {
		body = a.oneOf("incr c; a.(i)", "a.(i) + (incr c; 0)", "(incr c; 0) + a.(i)", "a.(i - 1)", "(try a.(i) with _ -> 7)")
	}
	declared := fill("val $1 : int array -> int ref -> int -> int", name)
	return member{
		code: fill("let $1 (a : int array) (c : int ref) i = $2", name, body), declared: declared,
		promised: declared + fill("\n(*@ r = $1 a c i checks 0 <= i < Array.length a modifies c *)", name),
		use:      fill("(let c = ref 0 in try 1 + 0 * $.$1 [|4; 5|] c 2 with Invalid_argument _ -> !c)", name), claimed: "0",
	}
}
