package programs

// detached catches a failed check, of a function that may first put an equal
// copy in the place of a cell, and write to the cell that it took out.
func (a *author) detached() string {
	holder := pick(a.tape, []struct{ made, read, write string }{
		{"ref c", "!p", "p := $1"},
		{"{ inner = c }", "p.inner", "p.inner <- $1"},
		{"(1, ref c)", "!(snd p)", "snd p := $1"},
	})
	a.emit("type holder = { mutable inner : int ref }")
	before := ""
	if a.lie(75) {
		before = fill("let held = $1 in $2; $3; ", holder.read, fill(holder.write, "ref !held"), a.oneOf("incr held", "held := 7", "()"))
	}
	a.emit("let renew i p = if i < 0 then ($1invalid_arg \"renew\") else $2 := i\n(*@ renew i p checks 0 <= i *)", before, holder.read)
	return fill("let c = ref $1 in let p = $2 in\n(try renew (-1) p with Invalid_argument _ -> ());\n!c", a.below(4), holder.made)
}
