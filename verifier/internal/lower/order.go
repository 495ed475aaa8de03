package lower

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// An operand is an expression whose order among others OCaml leaves open.
type operand struct {
	span  source.Span
	lower func() value
}

// An order is the one that ocamlc takes.
type order bool

const leftFirst, rightFirst order = true, false

func (l *lowerer) exprs(list []types.Expr, env *scope, usual order) []value {
	return l.unordered(mapped(list, func(e types.Expr) operand {
		return operand{e.Pos(), func() value { return l.expr(e, env) }}
	}), usual)
}

// unordered lowers operands. Those that are known to conflict are lowered once
// for each of their orders; the ownership rules check that the others commute.
func (l *lowerer) unordered(operands []operand, usual order) []value {
	values := make([]value, len(operands))
	var conflicting []int
	for i, o := range operands {
		if l.Conflicts[o.span] {
			conflicting = append(conflicting, i)
		}
	}
	if len(conflicting) < 2 {
		conflicting = nil
	}
	starts, before, busy := make([]int, len(operands)), l.emitted, 0
	for i, o := range operands {
		starts[i] = len(l.stmts)
		earlier := l.emitted
		switch slices.Index(conflicting, i) {
		case -1:
			values[i] = o.lower()
		case 0:
			l.inEachOrder(operands, conflicting, usual, values)
		}
		if l.emitted.busy > earlier.busy {
			busy++
		}
	}
	if l.emitted.acting > before.acting && busy > 1 { // one may write or raise while another does anything
		l.group(operands, starts, usual)
	}
	return values
}

// group puts the last statements, which are those of operands from the given starts, into one.
func (l *lowerer) group(operands []operand, starts []int, usual order) {
	group, ends := &core.Unordered{LeftFirst: bool(usual)}, slices.Concat(starts[1:], []int{len(l.stmts)})
	for i, o := range operands {
		if starts[i] < ends[i] {
			group.Operands = append(group.Operands, &core.Operand{Span: o.span, Stmts: slices.Clone(l.stmts[starts[i]:ends[i]])})
		}
	}
	l.stmts = l.stmts[:starts[0]]
	l.emit(group, false, operands[0].span)
}

// A tally counts the statements whose order may matter.
type tally struct {
	busy   int // they do more than name a value
	acting int // they may also write or raise
}

func (t *tally) count(op core.Op) {
	switch op.(type) {
	case *core.Literal, *core.Name, *core.Global:
	case *core.Read, *core.Primitive, *core.Make, *core.Apply:
		t.busy++
	default:
		t.busy++
		t.acting++
	}
}

func (l *lowerer) inEachOrder(operands []operand, chosen []int, usual order, values []value) {
	at, copies := operands[chosen[0]].span, l.copies
	defer func() { l.copies = copies }()
	for n := range chosen {
		l.copies *= n + 1
		if l.copies > MaxOrders {
			source.Errorf(source.Effect, at, "The order of this with other operands matters, and OCaml allows more than the limit of %d orders\n"+
				"Hint: Name some of them with a let.", MaxOrders).Noting(operands[chosen[1]].span, "Another operand").Raise()
		}
	}
	first := slices.Clone(chosen)
	if usual == rightFirst {
		slices.Reverse(first)
	}
	choose, branches := &core.Choose{}, []branch(nil)
	for _, sequence := range permutations(first) {
		b := l.branch(func() value {
			all := value{typ: types.Product(), parts: make([]value, len(chosen))}
			for _, i := range sequence {
				all.parts[slices.Index(chosen, i)] = operands[i].lower()
			}
			return all
		})
		choose.Orders, branches = append(choose.Orders, b.Block), append(branches, b)
	}
	for n, v := range l.branching(choose, nil, at, branches...).parts {
		values[chosen[n]] = v
	}
}

// permutations returns list first.
func permutations(list []int) (all [][]int) {
	if len(list) < 2 {
		return [][]int{list}
	}
	for i, first := range list {
		for _, rest := range permutations(slices.Concat(list[:i], list[i+1:])) {
			all = append(all, append([]int{first}, rest...))
		}
	}
	return all
}

// record takes each field that it copies for an operand too, as OCaml may read
// it before or after any other.
func (l *lowerer) record(e *types.Record, env *scope, typ *types.Type) value {
	if _, isName := e.Base.(*types.Use); e.Base != nil && !isName {
		return l.recordOfComputedBase(e, env, typ)
	}
	operands := make([]operand, len(e.Fields))
	for i, given := range e.Fields {
		switch {
		case given != nil:
			operands[i] = operand{given.Pos(), func() value { return l.expr(given, env) }}
		case e.Decl.Fields[i].Mutable:
			operands[i].span = e.Base.Pos()
			fallthrough
		default:
			operands[i].lower = func() value { return l.field(l.expr(e.Base, env), i, e.Span) }
		}
	}
	return l.build(nil, typ, l.unordered(operands, rightFirst), e.Span)
}

// recordOfComputedBase copies the fields as part of the base, which is right only if that commutes.
func (l *lowerer) recordOfComputedBase(e *types.Record, env *scope, typ *types.Type) value {
	var operands []operand
	var given, copied []int
	for i, field := range e.Fields {
		if field == nil {
			copied = append(copied, i)
			continue
		}
		given = append(given, i)
		operands = append(operands, operand{field.Pos(), func() value { return l.expr(field, env) }})
	}
	if l.Conflicts[e.Base.Pos()] && slices.ContainsFunc(copied, func(i int) bool { return e.Decl.Fields[i].Mutable }) {
		source.Refuse(source.Effect, e.Base.Pos(), "The order of this with the new fields matters, and OCaml leaves it open\nHint: Name it with a let.")
	}
	values := l.unordered(append(operands, operand{e.Base.Pos(), func() value {
		base := l.expr(e.Base, env)
		return value{typ: types.Product(), parts: append([]value{}, mapped(copied, func(i int) value { return l.field(base, i, e.Span) })...)}
	}}), rightFirst)
	fields := make([]value, len(e.Fields))
	for n, i := range given {
		fields[i] = values[n]
	}
	for n, i := range copied {
		fields[i] = values[len(given)].part(n)
	}
	return l.build(nil, typ, fields, e.Span)
}
