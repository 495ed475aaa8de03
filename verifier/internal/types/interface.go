package types

import "slices"

// export settles what a value of an .mli may write, so that a client that sees
// no more than the .mli agrees with the implementation. Without a modifies
// clause, that is what the contract speaks of under old, and all that the
// postconditions speak of if the function returns nothing.
func (c *checker) export(v *Value) {
	original(v).Exported = true
	k := v.Contract
	if k == nil || v.Arity == 0 || k.HasModifies {
		return
	}
	k.Exported = true
	if v.InLogic || v.Lemma {
		return
	}
	posts := postconditions(k)
	stored := storedOperands(posts)
	imply := func(e Expr) {
		use, ok := e.(*Use)
		if !ok || !k.isInput(use.Value) {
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
	if v.Impl == nil {
		c.findWritten(v, posts)
	}
}

// findWritten looks deeper where a val without code would have nothing to write. Its
// contract is assumed, and would then contradict itself, or what the caller knows.
func (c *checker) findWritten(v *Value, posts []Expr) {
	k := v.Contract
	for _, post := range posts {
		Walk(post, func(e Expr) {
			if old, ok := e.(*Old); ok {
				c.markChanging(k, old.Expr)
			}
		})
	}
	alwaysReturns := !k.Diverges && len(k.Raises)+len(k.Checks) == 0
	if k.Result.Type.Is(Unit) && !v.Ghost && alwaysReturns && HeapsRead(posts...) == nil {
		c.markIfImmutable(k.Modifies)
	}
	c.checkOld(posts, k.Result) // more types are now mutable
}

// markChanging marks what stands under an old: each part whose model is read, or else all that it mentions.
func (c *checker) markChanging(k *Contract, underOld Expr) {
	var inputs []Expr
	Walk(underOld, func(e Expr) {
		if get, ok := e.(*GetField); ok && get.Field.Model && isPartOfInput(get.Record, k) {
			c.markModifiable(get.Record.TypeOf())
		} else if use, ok := e.(*Use); ok && k.isInput(use.Value) {
			inputs = append(inputs, use)
		}
	})
	if HeapsRead(underOld) == nil {
		c.markIfImmutable(inputs)
	}
}

func (c *checker) markIfImmutable(paths []Expr) {
	if slices.ContainsFunc(paths, func(e Expr) bool { return Holds(e.TypeOf(), IsMutable) }) {
		return
	}
	for _, path := range paths {
		c.markListed(path)
	}
}

func isPartOfInput(e Expr, k *Contract) bool {
	switch e := e.(type) {
	case *Use:
		return k.isInput(e.Value)
	case *GetField:
		return !e.Field.Model && isPartOfInput(e.Record, k)
	case *Component:
		return isPartOfInput(e.Tuple, k)
	}
	return false
}

// isInput reports whether v is a parameter or a global constant.
func (k *Contract) isInput(v *Value) bool {
	return v.Arity == 0 && (v.Kind == Global || slices.Contains(k.Params, v))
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

// markListed marks the type of what a modifies clause lists. If that leaves nothing in it to write, the clause
// means the abstract values that it holds. It is too late for those of another unit, which took them for immutable.
func (c *checker) markListed(path Expr) {
	t := path.TypeOf()
	c.markModifiable(t)
	if !Holds(t, IsMutable) {
		Holds(t, func(part *Type) bool { c.markModifiable(part); return false })
	}
	if c.origin != Instance && !Holds(t, IsMutable) && Holds(t, isOpaque) {
		c.refuse(path.Pos(), "This contract lets a value of type %s change, but the module that declares its type does not make it mutable\n"+
			"Hint: Mark the type (*@ ephemeral *) there, or write 'modifies ()' here.", t)
	}
}

// isOpaque reports whether t is an abstract type of the user's, with no code behind it.
func isOpaque(t *Type) bool {
	t = t.Head()
	return t.Kind == NamedKind && t.Decl.Builtin == NotBuiltin && t.Decl.origin != Library && !t.Decl.Ghost &&
		len(t.Decl.Fields)+len(t.Decl.Constructors) == 0
}
