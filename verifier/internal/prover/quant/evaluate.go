package quant

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
	"github.com/drover-ml/drover/verifier/internal/prover/arith"
	"github.com/drover-ml/drover/verifier/internal/prover/euf"
	"github.com/drover-ml/drover/verifier/internal/prover/sat"
)

// A meaning is what the candidate model says of a term. The zero value says nothing.
type meaning struct {
	node    *euf.Node
	number  arith.Rat
	numeric bool
	truth   sat.Value
	unbound bool // the term mentions a variable that has no value yet
}

// An evaluation reads the body of the current quantifier at the current values.
// It only ranks instances, so it need not be exact.
type evaluation struct {
	*Matcher
	fuel    int
	missing int // applications that the graph lacks
}

// evaluationFuel bounds the walk of a body, which sharing can make exponential.
const evaluationFuel = 400

// judge says whether the current instance holds in the model, and how many terms it would add.
func (m *Matcher) judge() (holds sat.Value, missing int) {
	e := evaluation{Matcher: m, fuel: evaluationFuel}
	holds = e.term(m.quantifier.Term.Args[0]).truth
	*m.steps += int64(1 + (evaluationFuel-e.fuel)/12)
	if m.quantifier.Term.Op == fol.OpExists {
		holds = -holds
	}
	return holds, e.missing
}

func (e *evaluation) of(n *euf.Node) meaning {
	result := meaning{node: n}
	switch root := n.Root; {
	case root.Counted != nil:
		result.number, result.numeric = e.terms.Number(root.Counted), true
	case root.Value == e.graph.True:
		result.truth = sat.True
	case root.Value == e.graph.False:
		result.truth = sat.False
	}
	return result
}

func (e *evaluation) verdict(holds bool) meaning { return e.of(e.graph.Truth(holds)) }

func (e *evaluation) term(t *fol.Term) meaning {
	if e.fuel <= 0 {
		return meaning{}
	}
	e.fuel--
	if t.Closed() && (t.Sort != fol.Bool || len(t.Args) == 0) {
		if n := e.terms.Find(t); n != nil {
			return e.of(n)
		}
	}
	switch t.Op {
	case fol.OpVar:
		return e.variable(t)
	case fol.OpNumber:
		return meaning{number: arith.Big(t.Value), numeric: true}
	case fol.OpForall, fol.OpExists, fol.OpWitness:
		return meaning{}
	case fol.OpNot, fol.OpAnd, fol.OpOr, fol.OpImplies:
		return e.connective(t)
	case fol.OpIte:
		test := e.term(t.Args[0])
		if test.truth == sat.Unknown {
			return meaning{unbound: test.unbound}
		}
		return e.term(t.Args[(3-test.truth)/2])
	}
	var buffer [4]meaning
	args := buffer[:0]
	for _, arg := range t.Args {
		args = append(args, e.term(arg))
	}
	if slices.ContainsFunc(args, func(arg meaning) bool { return arg.unbound }) {
		return meaning{unbound: true}
	}
	return e.operation(t, args)
}

func (e *evaluation) variable(v *fol.Term) meaning {
	switch i := slices.Index(e.quantifier.Term.Binder.Vars, v); {
	case i < 0 || e.values[i] == nil:
		return meaning{unbound: true}
	case e.bound[i] != nil:
		return e.of(e.bound[i])
	default:
		missing := e.missing
		value := e.term(e.values[i])
		e.missing = missing
		return value
	}
}

func (e *evaluation) connective(t *fol.Term) meaning {
	open := false
	for i, arg := range t.Args {
		part := e.term(arg)
		if t.Op == fol.OpNot || t.Op == fol.OpAnd || t.Op == fol.OpImplies && i == 0 {
			part.truth = -part.truth
		}
		if part.truth == sat.True {
			return e.verdict(t.Op != fol.OpAnd)
		}
		if part.truth == sat.Unknown {
			open = true
		}
	}
	if open {
		return meaning{}
	}
	return e.verdict(t.Op == fol.OpAnd)
}

func (e *evaluation) operation(t *fol.Term, args []meaning) meaning {
	numeric := !slices.ContainsFunc(args, func(arg meaning) bool { return !arg.numeric })
	switch {
	case t.Op == fol.OpEq || t.Op == fol.OpLe || t.Op == fol.OpLt:
		a, b := args[0], args[1]
		if numeric {
			order := a.number.Cmp(b.number)
			return e.verdict(order < 0 && t.Op != fol.OpEq || order == 0 && t.Op != fol.OpLt)
		}
		if t.Op == fol.OpEq && a.node != nil && b.node != nil {
			return e.verdict(a.node.Root == b.node.Root)
		}
		return meaning{}
	case t.Op == fol.OpIs && args[0].node != nil && args[0].node.Root.Value != nil:
		return e.verdict(args[0].node.Root.Value.Term.Func == t.Func)
	}
	var buffer [4]*euf.Node
	nodes := buffer[:0]
	for _, arg := range args {
		nodes = append(nodes, arg.node)
	}
	if len(nodes) > 0 && !slices.Contains(nodes, nil) {
		if n := e.graph.Lookup(t, nodes); n != nil {
			return e.of(n)
		}
	}
	if t.Op < fol.OpAdd || t.Op > fol.OpMul {
		e.missing++
		return meaning{}
	}
	if !numeric {
		return meaning{}
	}
	return meaning{number: compute(t.Op, args), numeric: true}
}

func compute(op fol.Op, args []meaning) arith.Rat {
	result, minusOne := args[0].number, arith.Int(-1)
	switch op {
	case fol.OpNeg:
		return result.Mul(minusOne)
	case fol.OpSub:
		return result.Add(args[1].number.Mul(minusOne))
	case fol.OpMul:
		return result.Mul(args[1].number)
	}
	for _, arg := range args[1:] {
		result = result.Add(arg.number)
	}
	return result
}
