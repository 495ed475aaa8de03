package pipeline

import (
	"fmt"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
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
