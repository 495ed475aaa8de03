package types

import "slices"

// export settles what a value of an .mli may write, so that a client that sees
// no more than the .mli agrees with the implementation. Without a modifies
// clause, that is what the contract speaks of under old, and all that the
// postconditions speak of if the function returns nothing.
func (c *checker) export(v *Value) {
	actual := v
	for actual.Impl != nil {
		actual = actual.Impl.Value
	}
	actual.Exported = true
	k := v.Contract
	if k == nil || v.Arity == 0 || k.HasModifies {
		return
	}
	k.Exported = true
	if v.InLogic || v.Lemma {
		return
	}
	imply := func(e Expr) {
		use, ok := e.(*Use)
		if !ok || use.Value.Kind != Global && !slices.Contains(k.Params, use.Value) || use.Value.Arity > 0 {
			return
		}
		if !slices.ContainsFunc(k.Modifies, func(e Expr) bool { listed, ok := e.(*Use); return ok && listed.Value == use.Value }) {
			c.markModifiable(use.Type)
			k.Modifies = append(k.Modifies, use)
		}
	}
	posts := slices.Clone(k.Ensures)
	for _, r := range k.Raises {
		posts = append(posts, r.Post)
	}
	for _, post := range posts {
		Walk(post, func(e Expr) {
			if old, ok := e.(*Old); ok {
				Walk(old.Expr, imply)
			} else if k.Result.Type.Is(Unit) && !v.Ghost {
				imply(e)
			}
		})
	}
}

// markModifiable makes an abstract type of this program mutable, whether or not it says so.
func (c *checker) markModifiable(t *Type) {
	t = t.resolve()
	if t.Kind == NamedKind && t.Decl.Builtin == NotBuiltin && t.Decl.program == c.program && len(t.Decl.Fields)+len(t.Decl.Constructors) == 0 {
		t.Decl.Ephemeral = true
	}
}
