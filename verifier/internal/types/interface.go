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
	posts := slices.Clone(k.Ensures)
	for _, r := range k.Raises {
		posts = append(posts, r.Post)
	}
	stored := storedOperands(posts)
	imply := func(e Expr) {
		use, ok := e.(*Use)
		if !ok || use.Value.Kind != Global && !slices.Contains(k.Params, use.Value) || use.Value.Arity > 0 {
			return
		}
		if d := c.ownAbstract(use.Type); d != nil && !d.Ephemeral && stored[use] {
			return // that is no sign that its type is mutable
		}
		if !slices.ContainsFunc(k.Modifies, func(e Expr) bool { listed, ok := e.(*Use); return ok && listed.Value == use.Value }) {
			c.markModifiable(use.Type)
			k.Modifies = append(k.Modifies, use)
		}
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

// storedOperands returns the expressions that formulas only put in data, or
// give to the library at a type variable: nothing looks inside them there.
func storedOperands(formulas []Expr) map[Expr]bool {
	stored := map[Expr]bool{}
	for _, formula := range formulas {
		Walk(formula, func(e Expr) {
			switch e := e.(type) {
			case *Construct:
				for _, arg := range e.Args {
					stored[arg] = true
				}
			case *Tuple:
				for _, elem := range e.Elems {
					stored[elem] = true
				}
			case *Apply:
				f, ok := e.Func.(*Use)
				if !ok || f.Value.Origin != Library || f.Value.Primitive == "%eq" {
					return
				}
				t := f.Value.Type.Head()
				for i := 0; i < len(e.Args) && t.Kind == ArrowKind; i, t = i+1, t.Args[1].Head() {
					stored[e.Args[i]] = t.Args[0].Head().Kind == VarKind
				}
			}
		})
	}
	return stored
}

// ownAbstract returns the declaration of t if that is an abstract type of this program.
func (c *checker) ownAbstract(t *Type) *TypeDecl {
	t = t.expand()
	if t.Kind == NamedKind && t.Decl.Builtin == NotBuiltin && t.Decl.program == c.program && len(t.Decl.Fields)+len(t.Decl.Constructors) == 0 {
		return t.Decl
	}
	return nil
}

// markModifiable makes an abstract type of this program mutable, whether or not it says so.
func (c *checker) markModifiable(t *Type) {
	if d := c.ownAbstract(t); d != nil {
		d.Ephemeral = true
	}
}

// markListed marks the type of what a modifies clause lists. If that leaves
// nothing in it to write, the clause means the abstract values that it holds.
func (c *checker) markListed(t *Type) {
	c.markModifiable(t)
	if !Holds(t, IsMutable) {
		Holds(t, func(part *Type) bool { c.markModifiable(part); return false })
	}
}
