package theory

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/types"
)

const longestString = 1<<57 - 9

// The limits of a 64-bit OCaml.
var (
	maxInt          = logic.Number(1<<62 - 1)
	minInt          = logic.Number(-1 << 62)
	maxArrayLength  = logic.Number(1<<54 - 1)
	maxStringLength = logic.Number(longestString)
)

// FitsInt returns the formula that t is a machine integer.
func FitsInt(t *logic.Term) *logic.Term { return logic.And(logic.Le(minInt, t), logic.Le(t, maxInt)) }

// FitsString returns the formula that a string can be as long as t, whatever its sign.
func FitsString(t *logic.Term) *logic.Term {
	return logic.And(logic.Le(logic.Number(-longestString), t), logic.Le(t, maxStringLength))
}

// LegalLength returns the formula that OCaml can make an array or a string so long.
func (g *Theory) LegalLength(container *logic.Term) *logic.Term {
	if g.Builtin(container.Sort) == types.Array {
		return logic.Le(g.Indexed("length", container), maxArrayLength)
	}
	return logic.Le(g.Indexed("length", container), maxStringLength)
}

// Limits returns what is true of each value of a type that OCaml holds: of the
// value itself, and of the real fields of the records and tuples that it is made of.
func (g *Theory) Limits(t *logic.Term, typ *types.Type) (limits []*logic.Term) {
	switch typ = typ.Head(); {
	case typ.Is(types.Int):
		return []*logic.Term{FitsInt(t)}
	case typ.Is(types.Array) || typ.Is(types.String):
		return []*logic.Term{g.LegalLength(t)}
	case typ.Kind == types.TupleKind || typ.Kind == types.NamedKind && typ.Decl.Fields != nil && !typ.Decl.Shared && !g.Recursive(typ):
		members := types.Members(typ)
		for i, part := range logic.Fields(Only(t.Sort), t) {
			if field := core.FieldOf(typ, i); (field == nil || !field.Ghost) && len(limits) < maxLimits {
				limits = append(limits, g.Limits(part, members[i])...)
			}
		}
	}
	return limits
}

// maxLimits keeps a record of records of records from filling a task.
const maxLimits = 32

// InLimits returns the conjunction of [Theory.Limits].
func (g *Theory) InLimits(t *logic.Term, typ *types.Type) *logic.Term {
	return logic.And(g.Limits(t, typ)...)
}

// MadeInLimits is what making a value owes: its limits, and those of a matrix's rows.
func (g *Theory) MadeInLimits(t *logic.Term, typ *types.Type) *logic.Term {
	if !typ.Is(types.Array) || !typ.Head().Args[0].Is(types.Array) {
		return g.InLimits(t, typ)
	}
	i := logic.NewVar("i", logic.Int)
	row := g.Indexed("get", t, i.Term)
	return logic.And(g.LegalLength(t), logic.Forall([]*logic.Var{i}, logic.Implies(g.InBounds(t, i.Term), g.LegalLength(row))))
}

// allInRange returns a formula that is true only if the arguments are such as real code holds.
func allInRange(args []*logic.Var, params []*types.Value) *logic.Term {
	var guards []*logic.Term
	for i, param := range params {
		if param.Type.Is(types.Int) {
			guards = append(guards, FitsInt(args[i].Term))
		} else if HoldsIntegers(param.Type) {
			return logic.False
		}
	}
	return logic.And(guards...)
}

// HoldsIntegers reports whether bounded code takes anything about a value of type t to be in range.
func HoldsIntegers(t *types.Type) bool {
	return core.Reaches(func(t *types.Type) bool {
		if t.Kind != types.NamedKind {
			return false
		}
		hasSize := core.Reaches(func(part *types.Type) bool { return part.Decl == t.Decl }, core.Declared(t.Decl)...)
		return hasSize || len(t.Decl.Fields)+len(t.Decl.Constructors) == 0
	}, t)
}
