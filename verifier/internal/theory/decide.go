package theory

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// MaxBranches bounds the decision tree of a match inside a specification,
// counting the cases that are still possible at each node.
const MaxBranches = 200_000

// A row is a case of a match that is being turned into a decision tree.
type row struct {
	patterns    []types.Pattern // one for each subject; nil matches anything
	env         *Env
	guard, body func(*Env) *logic.Term
	arm         *types.Case // which the alternatives of an or-pattern share
}

type decision struct {
	*Reader
	at       source.Span
	view     View
	fallback func() *logic.Term
	branches int
}

func (x *Reader) matchTerm(e *types.Match, env *Env, v View) *logic.Term {
	rows := make([]row, len(e.Cases))
	for i, arm := range e.Cases {
		rows[i] = row{[]types.Pattern{arm.Pattern}, env, nil, func(inner *Env) *logic.Term { return x.Term(arm.Body, inner, v) }, arm}
		if arm.Guard != nil {
			rows[i].guard = func(inner *Env) *logic.Term { return x.Term(arm.Guard, inner, v) }
		}
	}
	return x.decide(e.Span, v, []*logic.Term{x.Term(e.Subject, env, v)}, rows, func() *logic.Term { return x.arbitrary(x.sortIn(env, e)) })
}

func (x *Reader) decide(at source.Span, v View, subjects []*logic.Term, rows []row, fallback func() *logic.Term) *logic.Term {
	return (&decision{Reader: x, at: at, view: v, fallback: fallback}).tree(subjects, rows)
}

func (d *decision) tree(subjects []*logic.Term, rows []row) *logic.Term {
	if d.branches += len(rows); d.branches > MaxBranches {
		source.Refuse(source.Unsupported, d.at, "This match has more than the limit of %d branches once its patterns are expanded", MaxBranches)
	}
	if len(rows) == 0 {
		return d.fallback()
	}
	first := rows[0]
	column := slices.IndexFunc(first.patterns, func(p types.Pattern) bool { return p != nil })
	if column < 0 && first.guard != nil {
		// A guard that fails gives up the whole case, even if another alternative matches.
		later := slices.DeleteFunc(slices.Clone(rows), func(r row) bool { return r.arm == first.arm })
		return logic.Ite(first.guard(first.env), first.body(first.env), d.tree(subjects, later))
	} else if column < 0 {
		return first.body(first.env)
	}
	subject := subjects[column]
	var simple []row
	for _, r := range rows {
		simple = d.simplified(simple, r, column, subject)
	}
	switch p := simple[0].patterns[column].(type) {
	case nil:
		return d.tree(subjects, simple)
	case *types.TuplePattern, *types.RecordPattern:
		return d.specialised(subjects, simple, column, Only(subject.Sort), d.fields(subject, simple, column))
	case *types.ConstructPattern:
		return d.byConstructor(subjects, simple, column)
	default:
		test, inner := d.Matches(p, subject, simple[0].env)
		failed := simple[1:]
		matched := append([]row{simple[0].replacing(column, nil)}, failed...)
		if matched[0].env = inner; subject.Sort == logic.Bool {
			matched, failed = byTruth(simple, column, p.(*types.ConstPattern).Const.Bool)
		}
		return logic.Ite(test, d.tree(subjects, matched), d.tree(subjects, failed))
	}
}

// fields returns those of a record or tuple. Of a shared record, it reads the mutable ones that some row looks at.
func (d *decision) fields(subject *logic.Term, rows []row, column int) []*logic.Term {
	fields := logic.Fields(Only(subject.Sort), subject)
	for _, r := range rows {
		p, isRecord := r.patterns[column].(*types.RecordPattern)
		for i := 0; isRecord && i < len(fields); i++ {
			if _, ignored := p.Fields[i].(*types.AnyPattern); !ignored && p.Decl.Fields[i].Heap != nil {
				fields[i] = d.SharedField(d.heap(p.Decl.Fields[i], r.env, d.view, p.Span), p.Decl.Fields[i], subject)
			}
		}
	}
	return fields
}

func byTruth(rows []row, column int, truth bool) (same, other []row) {
	for _, r := range rows {
		p, ok := r.patterns[column].(*types.ConstPattern)
		if !ok || p.Const.Bool == truth {
			same = append(same, r.replacing(column, nil))
		}
		if !ok || p.Const.Bool != truth {
			other = append(other, r.replacing(column, nil))
		}
	}
	return same, other
}

func (r row) replacing(column int, patterns ...types.Pattern) row {
	r.patterns = slices.Concat(r.patterns[:column], patterns, r.patterns[column+1:])
	return r
}

// simplified appends r without variables, aliases or alternatives at the head of a column.
func (x *Reader) simplified(rows []row, r row, column int, subject *logic.Term) []row {
	switch p := r.patterns[column].(type) {
	case *types.AnyPattern:
		return append(rows, r.replacing(column, nil))
	case *types.VarPattern:
		r.env = r.env.With(p.Value, subject)
		return append(rows, r.replacing(column, nil))
	case *types.AliasPattern:
		r.env = r.env.With(p.Value, x.aliased(p, subject, r.env))
		return x.simplified(rows, r.replacing(column, p.Pattern), column, subject)
	case *types.OrPattern:
		return x.simplified(x.simplified(rows, r.replacing(column, p.Left), column, subject), r.replacing(column, p.Right), column, subject)
	}
	return append(rows, r)
}

// subpatterns returns the parts of a pattern, and the index of its constructor.
func subpatterns(p types.Pattern) (parts []types.Pattern, index int) {
	switch p := p.(type) {
	case *types.TuplePattern:
		return p.Elems, 0
	case *types.RecordPattern:
		return p.Fields, 0
	case *types.ConstructPattern:
		return p.Args, p.Constructor.Index
	}
	return nil, -1
}

// specialised goes on with the rows that allow k, or no constructor if it is nil.
func (d *decision) specialised(subjects []*logic.Term, rows []row, column int, k *logic.Symbol, fields []*logic.Term) *logic.Term {
	var kept []row
	for _, r := range rows {
		if parts, index := subpatterns(r.patterns[column]); index < 0 {
			kept = append(kept, r.replacing(column, make([]types.Pattern, len(fields))...))
		} else if k != nil && index == k.Index {
			kept = append(kept, r.replacing(column, parts...))
		}
	}
	return d.tree(slices.Concat(subjects[:column], fields, subjects[column+1:]), kept)
}

func (d *decision) byConstructor(subjects []*logic.Term, rows []row, column int) *logic.Term {
	subject := subjects[column]
	if !subject.Sort.IsDatatype() {
		source.NotSupported(d.at, "exceptions inside specifications and data")
	}
	if subject.IsConstruction() {
		return d.specialised(subjects, rows, column, subject.Symbol, subject.Args)
	}
	var arms []*logic.Term
	for _, k := range subject.Sort.Decl.Constructors {
		i := slices.IndexFunc(rows, func(r row) bool { _, index := subpatterns(r.patterns[column]); return index == k.Index })
		if i >= 0 {
			parts, _ := subpatterns(rows[i].patterns[column])
			vars := fieldVariables(k, subject.Sort, parts)
			arms = append(arms, logic.Case(k, vars, d.specialised(subjects, rows, column, k, logic.Terms(vars))))
		}
	}
	if len(arms) < len(subject.Sort.Decl.Constructors) {
		arms = append(arms, logic.Case(nil, nil, d.specialised(subjects, rows, column, nil, nil)))
	}
	if body := arms[0].Args[0]; body == logic.True && !slices.ContainsFunc(arms, func(arm *logic.Term) bool { return arm.Args[0] != body }) {
		return body
	}
	return logic.Match(subject, arms...)
}

// fieldVariables returns a variable for each argument of k, named after its pattern.
func fieldVariables(k *logic.Symbol, sort *logic.Sort, patterns []types.Pattern) []*logic.Var {
	vars := k.FieldVariables(sort)
	for i, p := range patterns {
		if named, ok := p.(*types.VarPattern); ok {
			vars[i].Name = named.Value.Name
		}
	}
	return vars
}

// Matches returns the condition under which p matches t, and binds its variables.
func (x *Reader) Matches(p types.Pattern, t *logic.Term, env *Env) (*logic.Term, *Env) {
	all := func(test *logic.Term, patterns []types.Pattern, subjects []*logic.Term) (*logic.Term, *Env) {
		tests := []*logic.Term{test}
		for i := 0; i < len(patterns) && test != logic.False; i++ {
			test, env = x.Matches(patterns[i], subjects[i], env)
			tests = append(tests, test)
		}
		return logic.And(tests...), env
	}
	switch p := p.(type) {
	case *types.VarPattern:
		return logic.True, env.With(p.Value, t)
	case *types.AliasPattern:
		return x.Matches(p.Pattern, t, env.With(p.Value, x.aliased(p, t, env)))
	case *types.ConstPattern:
		return logic.Eq(t, x.Constant(p.Const)), env
	case *types.RangePattern:
		return x.InRange(t, p.Low, p.High), env
	case *types.TuplePattern, *types.RecordPattern:
		if types.IsShared(p.TypeOf()) {
			source.NotSupported(p.Pos(), "a pattern for a shared record here")
		}
		parts, _ := subpatterns(p)
		return all(logic.True, parts, logic.Fields(Only(t.Sort), t))
	case *types.ConstructPattern:
		k := x.Constructor(p.Constructor, p.Span)
		return all(logic.Is(k, t), p.Args, logic.Fields(k, t))
	case *types.ArrayPattern:
		elems := make([]*logic.Term, len(p.Elems))
		for i := range elems {
			elems[i] = x.Indexed("get", t, logic.Number(int64(i)))
		}
		return all(logic.Eq(x.Indexed("length", t), logic.Number(int64(len(elems)))), p.Elems, elems)
	case *types.OrPattern:
		left, onLeft := x.Matches(p.Left, t, env)
		right, onRight := x.Matches(p.Right, t, env)
		for _, v := range types.Variables(p) {
			a, b := onLeft.lookup(v), onRight.lookup(v)
			switch {
			case left == logic.False && right == logic.False:
			case right == logic.False:
				env = env.With(v, a.term)
			default:
				env = env.With(v, logic.Ite(left, a.term, b.term))
			}
		}
		return logic.Or(left, right), env
	}
	return logic.True, env
}

// aliased returns t, which p matches, at the type of p's variable.
func (x *Reader) aliased(p *types.AliasPattern, t *logic.Term, env *Env) *logic.Term {
	return x.retyped(p.Pattern, t, x.SortOf(env.resolve(p.Value.Type), p.Span), env)
}

func (x *Reader) retyped(p types.Pattern, t *logic.Term, sort *logic.Sort, env *Env) *logic.Term {
	if sort.Equal(t.Sort) {
		return t
	}
	switch p := p.(type) {
	case *types.AliasPattern:
		return x.retyped(p.Pattern, t, sort, env)
	case *types.OrPattern:
		left, _ := x.Matches(p.Left, t, env)
		return logic.Ite(left, x.retyped(p.Left, t, sort, env), x.retyped(p.Right, t, sort, env))
	}
	patterns, index := subpatterns(p)
	if index < 0 || types.IsShared(p.TypeOf()) {
		source.NotSupported(p.Pos(), "this alias at another type")
	}
	k := sort.Decl.Constructors[index]
	parts := logic.Fields(k, t)
	for i, part := range parts {
		parts[i] = x.retyped(patterns[i], part, k.Params[i].Instantiate(k.TypeParams, sort.Args), env)
	}
	return logic.Apply(k, sort.Args, parts...)
}
