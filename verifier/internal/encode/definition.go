package encode

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// splitWeight delays asking which constructor built the argument of a recursive
// function, as each answer raises the question again.
const splitWeight = 1

// inlineSize is how large a definition may be, with those that it uses, and still be written out at each use.
const inlineSize = 40

func (e *encoder) inlines(f *logic.Symbol) bool {
	if !e.task.Unfolds(f) || f.Definition.Recursive {
		return false
	}
	small, known := e.small[f]
	if !known {
		small = e.size(f, 0) <= inlineSize
		e.small[f] = small
	}
	return small
}

// size adds the nodes of a definition to a count, or returns a great deal if it should keep its symbol.
func (e *encoder) size(f *logic.Symbol, count int) int {
	d := f.Definition
	if d.Recursive || d.Guard != logic.True || d.Private {
		return inlineSize + 1
	}
	logic.Walk(func(t *logic.Term) bool {
		switch count++; {
		case t.Op == logic.OpForall || t.Op == logic.OpExists || t.Op == logic.OpMatch || t.Op == logic.OpIte && len(d.Params) > 0 && !f.Library:
			count += inlineSize
		case t.Op == logic.OpApply && count <= inlineSize && e.task.Unfolds(t.Symbol) && !t.Symbol.Definition.Recursive:
			if with := e.size(t.Symbol, count); with <= inlineSize {
				count = with
			}
		}
		return count <= inlineSize
	}, d.Body)
	return count
}

func (e *encoder) define(i *instance) {
	f := i.symbol
	switch {
	case f.Kind == logic.Size:
		e.defineSize(i)
	case e.task.Unfolds(f) && !e.inlines(f) && !e.tooDeep(i.sorts):
		e.defining = f
		for _, q := range equationsOf(f) {
			in, bound := e.bind(q.vars, e.scopeAt(i))
			binder := fol.Binder{Vars: bound, Triggers: [][]*fol.Term{e.terms(q.trigger, in, either)}, Weight: q.weight}
			e.assert(f.Name, e.tb.Forall(binder, e.term(q.formula, in, assumed)), nil)
		}
		e.defining = nil
	}
}

// An equation is one of the universal formulas that state a definition.
type equation struct {
	vars    []*logic.Var
	trigger []*logic.Term
	formula *logic.Term
	weight  int
}

func equationsOf(f *logic.Symbol) []equation {
	d := f.Definition
	if known, ok := d.Equations.Load().([]equation); ok {
		return known
	}
	made := equations(nil, f, d.Params, logic.Terms(d.Params), d.Guard, d.Body)
	d.Equations.Store(made)
	return made
}

// equations appends forall vars. guard -> f args = body. A recursive definition
// gets one equation for each case, which applies once the constructor is known.
func equations(list []equation, f *logic.Symbol, vars []*logic.Var, args []*logic.Term, guard, body *logic.Term) []equation {
	applied, d := logic.Apply(f, f.TypeParams, args...), f.Definition
	if !d.Recursive || body.Op != logic.OpMatch || !slices.Contains(vars, body.Args[0].Var) {
		weight, formula := 0, logic.Implies(guard, definitional(applied, body))
		if !d.Recursive || d.Scope == nil && slices.ContainsFunc(args, (*logic.Term).IsConstruction) && !matchesAgain(body) {
			weight = -1 // it cannot go on for ever
		}
		list = append(list, equation{vars, []*logic.Term{applied}, formula, weight})
		if d.Recursive && weight < 0 {
			list = upward(list, vars, applied, formula)
		}
		return list
	}
	subject := body.Args[0]
	others := slices.DeleteFunc(slices.Clone(vars), func(v *logic.Var) bool { return v == subject.Var })
	var tests []*logic.Term
	for _, k := range subject.Sort.Decl.Constructors {
		fields := k.FieldVariables(subject.Sort)
		built := []*logic.Term{logic.Apply(k, subject.Sort.Args, logic.Terms(fields)...)}
		at := func(t *logic.Term) *logic.Term { return logic.Substitute(t, []*logic.Var{subject.Var}, built) }
		list = equations(list, f, slices.Concat(others, fields), at(applied).Args, at(guard), at(withCaseOf(k, body)))
		tests = append(tests, logic.Is(k, subject))
	}
	if len(tests) > 1 {
		list = append(list, equation{vars, []*logic.Term{applied}, logic.Or(tests...), splitWeight})
	}
	return list
}

// withCaseOf drops the cases that k cannot take, so that a definition is copied once and not once for each case.
func withCaseOf(k *logic.Symbol, match *logic.Term) *logic.Term {
	taken := slices.IndexFunc(match.Args[1:], func(arm *logic.Term) bool { return arm.Symbol == k || arm.Symbol == nil })
	narrowed := *match
	narrowed.Args = []*logic.Term{match.Args[0], match.Args[1+taken]}
	return &narrowed
}

// upward lets what is asked of the parts of a value be asked of the whole. For
// a function like mem x (y :: r), the equation also applies where there are
// y :: r and mem x r, and at x = y wherever there is y :: r. Hypotheses about
// all the members of the whole then reach the parts.
func upward(list []equation, vars []*logic.Var, applied, formula *logic.Term) []equation {
	at := slices.IndexFunc(applied.Args, (*logic.Term).IsConstruction)
	whole := applied.Args[at]
	others := slices.DeleteFunc(slices.Clone(vars), func(v *logic.Var) bool { return logic.Occurs(whole, v) })
	if len(others) != 1 || len(applied.Args) != 2 || len(whole.Args) == 0 {
		return list
	}
	compared := func(t *logic.Term) bool {
		return t.Op == logic.OpEq && t.Args[0].Op == logic.OpVar && t.Args[1].Op == logic.OpVar && logic.Occurs(t, others[0]) && logic.Occurs(whole, t.Args[0].Var, t.Args[1].Var)
	}
	if !logic.Contains(formula, compared) {
		return list
	}
	logic.Walk(func(t *logic.Term) bool {
		switch {
		case t.Symbol == applied.Symbol && t != applied && t.Args[at].Op == logic.OpVar && t.Args[1-at].Var == others[0]:
			list = append(list, equation{vars, []*logic.Term{t, whole}, formula, 1})
		case compared(t):
			field := t.Args[0]
			if field.Var == others[0] {
				field = t.Args[1]
			}
			list = append(list, equation{logic.Free(whole), []*logic.Term{whole}, logic.Substitute(formula, others, []*logic.Term{field}), 1})
		}
		return true
	}, formula)
	return list
}

func matchesAgain(body *logic.Term) bool {
	return logic.Contains(body, func(t *logic.Term) bool {
		return t.Op == logic.OpMatch || t.Op == logic.OpForall || t.Op == logic.OpExists
	})
}

// definitional returns applied = body, with the body's outer conditions taken out.
func definitional(applied, body *logic.Term) *logic.Term {
	if body.Op == logic.OpIte && body.Sort != logic.Bool {
		return logic.Ite(body.Args[0], definitional(applied, body.Args[1]), definitional(applied, body.Args[2]))
	}
	return logic.Eq(applied, body)
}

// defineSize counts constructors, through the fields that are datatypes.
func (e *encoder) defineSize(i *instance) {
	tb, sort := e.tb, i.sorts[0]
	size := func(t *fol.Term, s *logic.Sort) *fol.Term {
		return tb.Apply(e.function(e.instance(logic.SizeOf, []*logic.Sort{s})), t)
	}
	state := func(vars []*fol.Term, trigger, formula *fol.Term, weight int) {
		e.assert("size", tb.Forall(fol.Binder{Vars: vars, Triggers: [][]*fol.Term{{trigger}}, Weight: weight}, formula), nil)
	}
	x := e.variable(0, e.images[sort])
	if state([]*fol.Term{x}, size(x, sort), tb.Le(tb.Number(1), size(x, sort)), -1); !sort.IsDatatype() {
		return
	}
	in := &scope{params: sort.Decl.Params, sorts: sort.Args}
	var tests []*fol.Term
	for index, k := range e.images[sort].Constructors {
		vars, sum := make([]*fol.Term, len(k.Params)), []*fol.Term{tb.Number(1)}
		for j, param := range k.Params {
			vars[j] = e.variable(j, param)
			if field := e.ground(sort.Decl.Constructors[index].Params[j], in); field.IsDatatype() {
				sum = append(sum, size(vars[j], field))
			}
		}
		whole := size(tb.Apply(k, vars...), sort)
		state(vars, whole, tb.Eq(whole, tb.Add(sum...)), -1)
		tests = append(tests, tb.Is(k, x))
	}
	state([]*fol.Term{x}, size(x, sort), tb.Or(tests...), 2*splitWeight)
}
