package tactic

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
)

// A schema is a true statement whose variables are being given values.
type schema struct {
	*logic.Rule
	at            source.Span
	params, sorts []*logic.Sort // nil where a sort is still unknown
	values        []*logic.Term // likewise, for Vars
}

func newSchema(at source.Span, params []*logic.Sort, formula *logic.Term) *schema {
	// New sort variables cannot be mistaken for those of the task.
	s := &schema{at: at, params: make([]*logic.Sort, len(params)), sorts: make([]*logic.Sort, len(params))}
	for i := range s.params {
		s.params[i] = &logic.Sort{}
	}
	s.Rule = logic.AsRule(logic.Instantiate(formula, params, s.params, nil, nil))
	s.values = make([]*logic.Term, len(s.Vars))
	return s
}

// give reads values for the variables that have none yet, in order.
func (u *use) give(s *schema, pieces []source.Span) {
	for _, piece := range pieces {
		i := slices.Index(s.values, nil)
		if i < 0 {
			fail(piece, "%s has no variable left for this term", s.at.Text())
		}
		sort := s.Vars[i].Sort()
		want := sort
		for j, p := range s.params {
			if s.sorts[j] == nil && sort.Mentions(p) {
				want = nil
			}
		}
		if want != nil {
			want = want.Instantiate(s.params, s.sorts)
		}
		if s.values[i] = u.term(piece, want); !sort.Match(s.values[i].Sort, s.params, s.sorts) {
			fail(piece, "This has type %s, which does not fit the variable %s of %s", u.names.Sort(s.values[i].Sort), s.Vars[i].Name, s.at.Text())
		}
	}
}

// match extends the values so that pattern is t. Its callers check the outcome, so it need not be exact.
func (s *schema) match(pattern, t *logic.Term) bool {
	if !pattern.Sort.Match(t.Sort, s.params, s.sorts) {
		return false
	}
	if i := slices.Index(s.Vars, pattern.Var); i >= 0 {
		if s.values[i] == nil {
			s.values[i] = t
		}
		return logic.Equal(s.values[i], t)
	}
	switch {
	case pattern.Op != t.Op || pattern.Symbol != t.Symbol || len(pattern.Vars) != len(t.Vars):
		return false
	case len(t.Args) == 0 && t.Op != logic.OpApply:
		return logic.Equal(pattern, t)
	}
	return slices.EqualFunc(pattern.Args, t.Args, func(a, b *logic.Term) bool {
		return s.match(a, logic.Substitute(b, t.Vars, logic.Terms(pattern.Vars)))
	})
}

// instance returns a part of the statement at the values so far. Unknown sorts become integer.
func (s *schema) instance(t *logic.Term) *logic.Term {
	sorts := slices.Clone(s.sorts)
	for i := range sorts {
		if sorts[i] == nil {
			sorts[i] = logic.Int
		}
	}
	var open []*logic.Var
	values := slices.Clone(s.values)
	for i, v := range s.Vars {
		if values[i] == nil {
			open = append(open, logic.NewVar(v.Name, v.Sort().Instantiate(s.params, sorts)))
			values[i] = open[len(open)-1].Term
		}
	}
	body := logic.Instantiate(t, s.params, sorts, s.Vars, values)
	if t.Sort != logic.Bool {
		return body
	}
	return logic.Forall(slices.DeleteFunc(open, func(v *logic.Var) bool { return !logic.Occurs(body, v) }), body)
}

// finish reads "with" and more values, and returns the premises as subgoals.
func (u *use) finish(s *schema) (premises []logic.Task) {
	if u.accept("with") {
		u.give(s, u.pieces("a term"))
	}
	if i := slices.Index(s.values, nil); i >= 0 {
		fail(s.at, "Nothing fixes the variable %s of %s\nHint: Give it after 'with'.", s.Vars[i].Name, s.at.Text())
	}
	for _, premise := range s.Premises {
		premises = append(premises, u.Proving(s.instance(premise)))
	}
	return premises
}

// instantiate H [with] t, u: assume H at those values of its first variables.
func (u *use) instantiate() []logic.Task {
	s := u.statement()
	u.accept("with")
	u.give(s, u.pieces("a term"))
	return []logic.Task{u.Assuming("Instance", s.instance(logic.Implies(logic.And(s.Premises...), s.Conclusion)))}
}

// apply H [with t, u]: prove the premises of H, whose conclusion is the goal.
func (u *use) apply() []logic.Task {
	s := u.statement()
	matched := s.match(s.Conclusion, u.Goal)
	var premises []logic.Task
	if matched {
		premises = u.finish(s)
	}
	if !matched || !logic.Equal(s.instance(s.Conclusion), u.Goal) || u.captures(s) {
		fail(s.at, "The conclusion of %s is not the goal", s.at.Text())
	}
	return premises
}

// captures reports whether a value mentions a variable that is no constant of the task.
func (u *use) captures(s *schema) bool {
	values := slices.DeleteFunc(slices.Clone(s.values), func(t *logic.Term) bool { return t == nil })
	return slices.ContainsFunc(logic.Free(values...), func(v *logic.Var) bool { return !slices.Contains(u.names.Constants, v) })
}

// rewrite [<-] H [in K] [with t, u]: replace the first instance of one side of H by the other.
func (u *use) rewrite() []logic.Task {
	backward := u.accept("<-")
	s := u.statement()
	if s.Conclusion.Op != logic.OpEq {
		fail(s.at, "%s does not end in an equation or an equivalence", s.at.Text())
	}
	from, to := s.Conclusion.Args[0], s.Conclusion.Args[1]
	if backward {
		from, to = to, from
	}
	target, subject := u.target(), u.Goal
	if target != nil {
		subject = target.Formula
	}
	if !logic.Contains(subject, func(t *logic.Term) bool {
		source.Stop(u.ctx)
		clear(s.values)
		clear(s.sorts)
		return t.Op != logic.OpCase && s.match(from, t) && !u.captures(s)
	}) {
		fail(s.at, "Nothing here is an instance of %s", u.names.Term(from))
	}
	premises := u.finish(s)
	from, to = s.instance(from), logic.Renamed(s.instance(to)) // an earlier rewrite may have put its binders in the subject
	rewritten := logic.Rewrite(subject, func(t *logic.Term) *logic.Term {
		source.Stop(u.ctx)
		if logic.Equal(t, from) {
			return to
		}
		return t
	})
	return append([]logic.Task{u.changing(target, rewritten)}, premises...)
}

// changing returns the task with a new formula for a hypothesis or, if that is nil, the goal.
func (u *use) changing(target *logic.Context, formula *logic.Term) logic.Task {
	if target == nil {
		return u.Proving(formula)
	}
	return replacing(u.Task, target, formula)
}
