package vcgen

import (
	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/theory"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (x *Executor) primitive(op *core.Primitive, result *types.Type, at source.Span) *logic.Term {
	args := x.operands(op.Args)
	switch op.Name {
	case "%channel":
		return x.unknown("channel", result, at)
	case "%printf", "%printed":
		return x.unknown("text", result, at)
	case "%width":
		x.checkLimit(theory.FitsString(args[0]), theory.FitsInt(args[0]), at)
		return x.Tuple()
	case "%length":
		return x.length(args[0])
	case "%get":
		return x.pastWrites(x.Indexed("get", args[0], x.index(args[0], op.Args[1], at)))
	case "%same":
		return x.same(args, op.Args[0].Type, at)
	case "%notsame":
		return logic.Not(x.same(args, op.Args[0].Type, at))
	case "%succ":
		return x.checkRange(logic.Plus(args[0], 1), at, args...)
	case "%pred":
		return x.checkRange(logic.Plus(args[0], -1), at, args...)
	case "%div", "%mod":
		x.require(Division, logic.Not(logic.Eq(args[1], logic.Number(0))), at, at)
	}
	t := x.Meaning(op.Name, args)
	switch op.Name {
	case "%add", "%sub", "%mul", "%div", "%neg":
		x.checkRange(t, at, args...)
	}
	return t
}

// same models ==, which only implies = unless the values are immediate.
func (x *Executor) same(args []*logic.Term, typ *types.Type, at source.Span) *logic.Term {
	equal := logic.Eq(args[0], args[1])
	if core.IsImmediate(typ) {
		return equal
	}
	same := x.anonymous("same", logic.Bool)
	x.assume("Ensures", logic.Implies(same, equal), at)
	return same
}
