package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A variable that a formula binds is a value, so old leaves it as it is. A contract that
// means "as it was" by that says something else: it is trivial, or contradicts itself.

// checkOld refuses an old that is applied to such a variable, as though to the data that it names.
// The result is that of the contract, or nil.
func (c *checker) checkOld(formulas []Expr, result *Value) {
	if c.origin == Library {
		return
	}
	for _, formula := range formulas {
		bound := boundIn(formula, result)
		isInput := func(v *Value) bool { _, isBound := bound[v]; return !isBound && isData(v, result) }
		Walk(formula, func(e Expr) {
			old, ok := e.(*Old)
			if !ok {
				return
			}
			inner, used := boundIn(old.Expr, result), valuesIn(old.Expr)
			isIdle := HeapsRead(old.Expr) == nil && !slices.ContainsFunc(used, isInput)
			for _, v := range used {
				isAlias, isBound := bound[v]
				if _, isInner := inner[v]; !isBound || isInner {
					continue
				}
				if (isAlias || isIdle) && Holds(v.Type, IsMutable) || isIdle && Holds(v.Type, isOpaque) {
					c.refuse(old.Pos(), "This 'old' does not apply to %s, which the formula binds to a value\n"+
						"Hint: Put 'old' around the parameter or the global that %[1]s comes from.", v.Name)
				}
			}
		})
	}
}

// boundIn returns the variables that a formula binds. It maps to true those
// that name a part of the program's mutable data as it is now.
func boundIn(formula Expr, result *Value) map[*Value]bool {
	bound := map[*Value]bool{}
	var isCurrent func(Expr) bool
	isCurrent = func(e Expr) bool {
		switch e := e.(type) {
		case *Old:
			return false
		case *Use:
			isAlias, isBound := bound[e.Value]
			return isAlias || !isBound && isData(e.Value, result) && Holds(e.Type, IsMutable)
		}
		return slices.ContainsFunc(children(e), isCurrent)
	}
	bind := func(vars []*Value, isAlias bool) {
		for _, v := range vars {
			bound[v] = isAlias
		}
	}
	Walk(formula, func(e Expr) {
		switch e := e.(type) {
		case *Let:
			for _, b := range e.Bindings {
				bind(Variables(b.Pattern), isCurrent(b.Expr))
			}
		case *Match:
			for _, arm := range e.Cases {
				bind(Variables(arm.Pattern), isCurrent(e.Subject))
			}
		case *Fun:
			bind(e.Params, false)
		case *Quantifier:
			bind(e.Vars, false)
		}
	})
	return bound
}

// isData reports whether v, which no formula binds, may name data that was there on entry.
func isData(v, result *Value) bool { return v != result && v.Arity == 0 && v.Kind != Logic }

// postconditions returns what k ensures, on return and on exceptions.
func postconditions(k *Contract) []Expr {
	posts := slices.Clone(k.Ensures)
	for _, r := range k.Raises {
		posts = append(posts, r.Post)
	}
	return posts
}

func (c *checker) loopInvariants(written []syntax.Expr, env *Env) []Expr {
	formulas := c.formulas(written, env)
	c.checkOld(formulas, nil)
	return formulas
}
