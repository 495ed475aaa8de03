package soundness

import (
	"fmt"
	"slices"
	"strings"
)

// A tally counts verdicts, and keeps the failures.
type tally struct {
	programs, trueClaims   int
	correct, correctProved int // programs that are known to be correct
	outcomes               map[outcome]int
	failed                 map[outcome][]verdict
}

func (sum *tally) add(verdicts []verdict) {
	if sum.outcomes == nil {
		sum.outcomes, sum.failed = map[outcome]int{}, map[outcome][]verdict{}
	}
	for _, v := range verdicts {
		sum.programs++
		sum.outcomes[v.outcome]++
		if hasTrueClaim(v.run) {
			sum.trueClaims++
		}
		if v.run.Correct {
			sum.correct++
		}
		if v.run.Correct && v.outcome == proved {
			sum.correctProved++
		}
		if slices.Contains(failures, v.outcome) {
			sum.failed[v.outcome] = append(sum.failed[v.outcome], v)
		}
	}
}

func (sum *tally) String() string {
	share := 100 * float64(sum.outcomes[proved]) / float64(max(sum.trueClaims, 1))
	text := fmt.Sprintf("%d programs, %d of %d true claims proved (%.1f%%)", sum.programs, sum.outcomes[proved], sum.trueClaims, share)
	if sum.correct > 0 {
		text += fmt.Sprintf(", %d of %d correct programs proved", sum.correctProved, sum.correct)
	}
	for _, o := range append([]outcome{refused, open, raised}, failures...) {
		text += fmt.Sprintf(", %s %d", o, sum.outcomes[o])
	}
	return text
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}
