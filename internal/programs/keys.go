package programs

// heldKeys adds a key to a map twice, with values that are equal but perhaps not
// physically so, and compares the keys that the two results hand out.
func (a *author) heldKeys() string {
	order := "let compare = compare"
	if a.lie(75) { // keys that differ may compare as equal
		order = "let[@logic] compare (a : t) (b : t) = if fst a < fst b then -1 else if fst a > fst b then 1 else 0"
	}
	a.emit("module M = Map.Make (struct type t = int * int $1 end)", order)
	a.emit(a.oneOf(
		"let[@logic] key (m : int list M.t) = M.bindings m",
		"let[@logic] key (m : int list M.t) = M.max_binding_opt m",
		"let key (m : int list M.t) = M.find_opt (0, 0) (M.filter_map (fun k _ -> Some k) m)",
		"let key (m : int list M.t) = M.mem (0, 0) (fst (M.partition (fun k _ -> snd k = 0) m))",
	))
	return "let v = [1] in let m = M.singleton (0, 0) v in\nif key (M.add (0, 1) v m) = key (M.add (0, 1) (List.rev v) m) then 1 else 0"
}
