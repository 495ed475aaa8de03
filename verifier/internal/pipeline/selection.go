package pipeline

import (
	"fmt"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/translate"
	"github.com/drover-ml/drover/verifier/internal/types"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

func isWithin(definition, name string) bool {
	rest, ok := strings.CutPrefix(definition, name)
	return ok && (rest == "" || rest[0] == '.') || strings.HasSuffix(definition, "."+name)
}

func (r *run) selectsDefinition(definition string) bool {
	return len(r.Only) == 0 || slices.ContainsFunc(r.Only, func(name string) bool {
		return isWithin(definition, name) || strings.HasPrefix(name, definition+"/")
	})
}

func (r *run) selects(goal *vcgen.Goal) bool {
	return len(r.Only) == 0 || slices.ContainsFunc(r.Only, func(name string) bool { return isWithin(goal.Definition, name) || goal.ID == name })
}

// selectGroups adds the first constant of each let that binds a selected one, as the goals of its code bear that name.
func (r *run) selectGroups(units []*unit) {
	for _, u := range units {
		if u.goals == nil {
			continue
		}
		for _, d := range u.goals.Definitions {
			constants := constantsOf(d.Item)
			if slices.Contains(constants, d.Name) && r.selectsDefinition(d.Name) && !r.selectsDefinition(constants[0]) {
				r.Only = append(slices.Clip(r.Only), constants[0])
			}
		}
	}
}

func constantsOf(item types.Item) (names []string) {
	define, ok := item.(*types.Define)
	if !ok {
		return nil
	}
	for _, b := range define.Bindings {
		for _, v := range types.Variables(b.Pattern) {
			if v.Arity == 0 {
				names = append(names, v.Qualified)
			}
		}
	}
	return names
}

// checkOnly refuses a name that selects nothing, as the run would then prove nothing and succeed.
func (r *run) checkOnly(units []*unit) error {
	var known []string
	for _, u := range units {
		if u.goals == nil {
			return nil
		}
		for _, d := range u.goals.Definitions {
			known = append(known, d.Name)
		}
		for _, goal := range u.goals.Goals {
			known = append(known, goal.ID)
		}
	}
	for _, name := range r.Only {
		if !slices.ContainsFunc(known, func(other string) bool { return isWithin(other, name) }) {
			return fmt.Errorf("there is no definition, module or goal %s%s", name, source.Suggest(name, known))
		}
	}
	return nil
}

// dropTypingErrors takes out the errors of what the run leaves out. A type error that remains is bad input.
func (r *run) dropTypingErrors(units []*unit) {
	r.world.FindUnspecified()
	dropped := map[*source.Diagnostic]bool{}
	if len(r.Only) > 0 {
		dropped = r.world.Bystanders(r.selectsDefinition)
	}
	for _, u := range units {
		if u.failed {
			continue
		}
		for _, d := range u.program.Unspecified {
			switch {
			case !r.Specified || d.Refusal == nil:
			case d.IsOpening: // it may hide any name
				d.Refusal.Severity = source.Warning
			default:
				dropped[d.Refusal] = true
			}
		}
		u.diagnostics = slices.DeleteFunc(u.diagnostics, func(d *source.Diagnostic) bool { return dropped[d] })
		u.failed = slices.ContainsFunc(u.diagnostics, func(d *source.Diagnostic) bool { return isError(d) && d.Code == source.Type })
	}
}

// selectedRefusals leaves out the refusals of the definitions that are not selected, unless one that is may have failed by them.
func (r *run) selectedRefusals(u *translate.Unit) []*source.Diagnostic {
	dropped := map[*source.Diagnostic]bool{}
	for _, d := range u.Definitions {
		if d.Refusal != nil && r.selectsDefinition(d.Name) {
			return u.Diagnostics
		}
		dropped[d.Refusal] = d.Refusal != nil && d.Refusal.Code != source.Internal
	}
	return slices.DeleteFunc(slices.Clone(u.Diagnostics), func(d *source.Diagnostic) bool { return dropped[d] })
}

// unchecked lists the values of a unit that a run with Specified leaves out.
func (r *run) unchecked(u *unit) (list []Definition) {
	if !r.Specified {
		return nil
	}
	listed := map[source.Span]bool{} // a functor's body is typed again at each application
	for _, d := range u.program.Unspecified {
		for _, v := range d.Values {
			if !listed[v.Span] && r.selectsDefinition(v.Qualified) {
				listed[v.Span], list = true, append(list, Definition{Name: v.Qualified, Span: v.Span})
			}
		}
		if d.IsCode && len(d.Values) == 0 && !listed[d.Span] && len(r.Only) == 0 {
			listed[d.Span], list = true, append(list, Definition{Name: "_", Span: d.Span})
		}
	}
	return list
}

// unspecifiedRefusals returns the refusals that no specification rests on.
func (u *unit) unspecifiedRefusals() map[*source.Diagnostic]bool {
	refusals := map[*source.Diagnostic]bool{}
	if u.program != nil {
		for _, d := range u.program.Unspecified {
			refusals[d.Refusal] = true
		}
	}
	if u.goals != nil {
		for _, d := range u.goals.Definitions {
			refusals[d.Refusal] = refusals[d.Refusal] || d.Item.Info().Unspecified
		}
	}
	return refusals
}

// leavesOut reports whether a goal's id is that of a definition which the run does not check.
func (u *unit) leavesOut(id string) bool {
	for end, c := range id {
		if c == '/' && u.goals.Omitted[id[:end]] {
			return true
		}
	}
	return false
}
