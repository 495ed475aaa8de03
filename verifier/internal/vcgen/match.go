package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (x *Executor) expect(s *core.Stmt, op *core.Expect) {
	if !op.Total {
		x.require(Match, x.holds(op.Tests, map[*core.Var]*logic.Term{}), s.Span, s.Span)
	}
	x.pass(op.Tests)
}

func (x *Executor) match(s *core.Stmt, op *core.Match) {
	if v := op.Subject; v != nil && v.Name == "" && len(op.Arms) > 2 {
		if t := x.values[v]; t != nil && t.Op != logic.OpVar && !t.IsConstruction() {
			x.values[v] = x.named("subject", t)
		}
	}
	outcomes, rest := x.arms(op.Arms)
	x.state = rest
	if !op.Total {
		x.ask(Match, logic.False, s.Span, s.Span).Advice = "Some value may match none of the cases."
	}
	x.join(s.Vars, outcomes...)
}

// arms tries each arm in order. It also returns the state in which none applies.
func (x *Executor) arms(arms []*core.Arm) (outcomes []outcome, rest *state) {
	start, failed := x.state, make([]*logic.Term, len(arms))
	for i, arm := range arms {
		x.state = start
		test, mark := x.holds(arm.Tests, map[*core.Var]*logic.Term{}), x.bound
		failed[i] = logic.True
		if test == logic.False {
			continue
		}
		x.state = start.fork()
		for _, earlier := range arm.After {
			x.assume("Match", failed[earlier], source.Span{})
		}
		x.pass(arm.Tests)
		x.stmts(arm.Setup)
		guarded, guard := x.state, logic.True
		if arm.Guard != nil && !x.dead {
			guard = x.value(arm.Guard)
		}
		outcomes = append(outcomes, x.branch(guarded, x.given("If", guard, arm.GuardSpan), arm.Body))
		x.leaveScope(x.state, mark)
		if arm.Guard == nil {
			failed[i] = logic.Not(test)
			continue
		}
		unmatched, refused := start.fork(), guarded.fork()
		unmatched.assume("Match", logic.Not(test), source.Span{})
		refused.assume("If", logic.Not(guard), arm.GuardSpan)
		x.leaveScope(refused, mark)
		x.state = refused
		start = x.merge([]outcome{{state: unmatched}, {state: refused}}).state
	}
	rest = start.fork()
	for _, formula := range failed {
		rest.assume("Match", formula, source.Span{})
	}
	return outcomes, rest
}

// holds returns the condition under which some tests succeed. It notes in parts what they would bind.
func (x *Executor) holds(tests []*core.Test, parts map[*core.Var]*logic.Term) *logic.Term {
	var all []*logic.Term
	for _, t := range tests {
		all = append(all, x.test(t, parts))
		if all[len(all)-1] == logic.False {
			break
		}
	}
	return logic.And(all...)
}

func (x *Executor) test(t *core.Test, parts map[*core.Var]*logic.Term) *logic.Term {
	if t.Kind == core.Either {
		return logic.Or(x.holds(t.Left, parts), x.holds(t.Right, parts))
	}
	subject := parts[t.Of]
	if subject == nil {
		subject = x.value(t.Of)
	}
	switch t.Kind {
	case core.Equals:
		return logic.Eq(subject, x.Constant(t.Const))
	case core.InRange:
		return x.InRange(subject, t.Low, t.High)
	}
	shaped, values := x.takenApart(t, subject)
	for i, value := range values {
		if t.Parts[i] != nil {
			parts[t.Parts[i]] = value
		}
	}
	return shaped
}

// takenApart returns the condition that the subject has the shape of a test, and its parts if it does.
func (x *Executor) takenApart(t *core.Test, subject *logic.Term) (shaped *logic.Term, parts []*logic.Term) {
	switch thrown := x.thrown[t.Of]; {
	case thrown != nil && thrown.constructor == t.Constructor:
		return logic.True, thrown.args
	case thrown != nil:
		return logic.False, nil
	case t.Of.Type.Is(types.Exn):
		source.NotSupported(t.Span, "exceptions inside specifications and data")
	case t.Of.Type.Is(types.Array):
		for i := range t.Parts {
			parts = append(parts, x.Indexed("get", subject, logic.Number(int64(i))))
		}
		return logic.Eq(x.Indexed("length", subject), logic.Number(int64(len(parts)))), parts
	}
	k := constructorOf(subject.Sort, t.Constructor)
	parts = logic.Fields(k, subject)
	for i, part := range t.Parts {
		if f := core.SharedField(core.Part{Of: t.Of, Field: i}); part != nil && f != nil {
			parts[i] = x.SharedField(x.value(f.Heap), f, subject)
		}
	}
	return logic.Is(k, subject), parts
}

// pass goes on where some tests succeed.
func (x *Executor) pass(tests []*core.Test) {
	for _, t := range tests {
		if x.dead {
			return
		}
		if t.Repeated {
			continue
		}
		if t.Kind != core.HasParts {
			x.assume("Match", x.test(t, map[*core.Var]*logic.Term{}), t.Span)
			continue
		}
		subject := x.value(t.Of)
		shaped, parts := x.takenApart(t, subject)
		if t.Constructor != nil && subject.Sort.IsDatatype() && !subject.IsConstruction() {
			shaped, parts = x.destruct(subject, constructorOf(subject.Sort, t.Constructor))
		}
		x.assume("Match", shaped, t.Span)
		for i, part := range parts {
			if v := t.Parts[i]; v != nil {
				if f := core.SharedField(core.Part{Of: t.Of, Field: i}); f != nil {
					part = x.readShared(f, subject, v.Type)
				}
				x.origins[v] = x.originOf(t, subject, i)
				x.bindNamed(v, part)
			}
		}
	}
}

func (x *Executor) originOf(t *core.Test, subject *logic.Term, n int) origin {
	if !subject.Sort.IsDatatype() {
		return origin{whole: t.Of}
	}
	return origin{t.Of, constructorOf(subject.Sort, t.Constructor).Selectors[n], !core.IsSlot(core.Part{Of: t.Of, Field: n})}
}

// destruct returns the formula that k built t, from new constants.
func (x *Executor) destruct(t *logic.Term, k *logic.Symbol) (*logic.Term, []*logic.Term) {
	vars := k.FieldVariables(t.Sort)
	for i, v := range vars {
		x.Definitions[x.local(v)], x.unclaimed[v] = logic.Field(k.Selectors[i], t), true
	}
	return logic.Eq(t, logic.Apply(k, t.Sort.Args, logic.Terms(vars)...)), logic.Terms(vars)
}

func (x *Executor) try(s *core.Stmt, op *core.Try) {
	exits, mark := len(x.exits), x.bound
	body := x.branch(x.state, func() {}, op.Body)
	raised := slices.Clone(x.exits[exits:])
	x.exits = x.exits[:exits]
	x.join(op.Returned, body)
	outcomes := []outcome{x.block(op.Then)}
	x.leaveScope(x.state, mark)
	for _, group := range byException(raised) {
		k := group[0].constructor
		if !slices.ContainsFunc(op.Handlers, func(arm *core.Arm) bool { return mayCatch(arm.Tests, k) }) {
			x.exits = append(x.exits, group...)
			continue
		}
		thrown := x.joinExits(group, mark)
		x.values[op.Raised], x.thrown[op.Raised] = x.unknown("exn", op.Raised.Type, s.Span), &thrown
		handled, rest := x.arms(op.Handlers)
		outcomes = append(outcomes, handled...)
		if !rest.dead {
			x.exits = append(x.exits, exit{rest, thrown, group[0].at})
		}
	}
	x.join(s.Vars, outcomes...)
}

// mayCatch reports whether the tests of a handler may succeed on an exception that k makes.
func mayCatch(tests []*core.Test, k *types.Constructor) bool {
	if len(tests) == 0 {
		return true
	}
	if first := tests[0]; first.Kind == core.Either {
		return mayCatch(first.Left, k) || mayCatch(first.Right, k)
	}
	return tests[0].Constructor == k
}

// byException groups exits by their constructors, in order of first occurrence.
func byException(exits []exit) (groups [][]exit) {
	for _, e := range exits {
		i := slices.IndexFunc(groups, func(group []exit) bool { return group[0].constructor == e.constructor })
		if i < 0 {
			i, groups = len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], e)
	}
	return groups
}

// joinExits makes the current state that of any of some exits with one
// constructor, without the variables that were bound after mark.
func (x *Executor) joinExits(group []exit, mark int) exception {
	outcomes := make([]outcome, len(group))
	for i, e := range group {
		outcomes[i] = outcome{state: e.fork(), results: e.args}
		x.leaveScope(outcomes[i].state, mark)
	}
	return exception{group[0].constructor, x.merge(outcomes).results}
}
