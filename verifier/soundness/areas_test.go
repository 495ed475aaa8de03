package soundness

import (
	"testing"

	"github.com/drover-ml/drover/internal/programs"
)

func TestAreas(t *testing.T) {
	for _, area := range programs.Areas {
		t.Run(string(area), func(t *testing.T) {
			search(t, *count, 8, func(i int) programs.Program { return area.Program(*seed, i) })
		})
	}
}
