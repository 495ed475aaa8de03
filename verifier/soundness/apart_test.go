package soundness

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/drover-ml/drover/internal/programs"
	"github.com/drover-ml/drover/verifier"
)

var apartSteps = flag.Int("area-steps", 5000, "the prover's budget for the programs of an area, whose goals are small")

// areaProgram returns the program of an area that has a name, or the zero Program.
func areaProgram(name string) programs.Program {
	for _, area := range programs.Areas {
		var from uint64
		var index int
		if _, err := fmt.Sscanf(name, string(area)+"_%d_%d", &from, &index); err == nil {
			return area.Program(from, index)
		}
	}
	return programs.Program{}
}

// judgeApart gives Drover each program in files of its own: those for machine
// integers in one run, and the others in another.
func (d drover) judgeApart(ctx context.Context, runs []programs.Run) ([]verdict, error) {
	verdicts := make([]verdict, len(runs))
	for _, overflow := range []bool{false, true} {
		var cases []*evidence
		var places []int
		for i, r := range runs {
			if r.Overflow == overflow {
				cases = append(cases, &evidence{run: r, claims: claims(r), files: r.Files(claims(r)...)})
				places = append(places, i)
			}
		}
		some, err := d.judgeFiles(ctx, cases)
		if err != nil {
			return nil, err
		}
		for i, v := range some {
			verdicts[places[i]] = v
		}
	}
	return verdicts, nil
}

// judgeFiles traces a crash or a hang to its program by splitting.
func (d drover) judgeFiles(ctx context.Context, cases []*evidence) (verdicts []verdict, err error) {
	if len(cases) == 0 {
		return nil, nil
	}
	j := job{files: map[string]string{}, steps: *apartSteps, overflow: cases[0].run.Overflow}
	if cases[0].run.Laborious {
		j.steps = *steps
	}
	for _, c := range cases {
		maps.Copy(j.files, c.files)
	}
	limited, cancel := context.WithTimeout(ctx, *patience+time.Duration(len(cases))**patience/25)
	defer cancel()
	report, err := d.prove(limited, j)
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.Is(err, errDeaf):
		return nil, fmt.Errorf("%w, on one of %s to %s; -drover can tell which", err, cases[0].run.Name, cases[len(cases)-1].run.Name)
	case err == nil:
		for _, c := range cases {
			verdicts = append(verdicts, c.verdictIn(report))
		}
		return verdicts, nil
	case len(cases) == 1 && errors.Is(err, context.DeadlineExceeded):
		return []verdict{{cases[0].run, hang, err.Error()}}, nil
	case len(cases) == 1:
		return []verdict{{cases[0].run, fault, err.Error()}}, nil
	}
	for part := range slices.Chunk(cases, (len(cases)+7)/8) {
		some, err := d.judgeFiles(ctx, part)
		if err != nil {
			return nil, err
		}
		verdicts = append(verdicts, some...)
	}
	return verdicts, nil
}

// verdictIn judges the program by the reports on its own files. A specification
// that is bad input counts as refused: these programs try the type checker too.
func (c *evidence) verdictIn(report *verifier.Report) verdict {
	reported := false
	for _, file := range report.Files {
		if _, own := c.files[file.Path]; !own {
			continue
		}
		reported = true
		c.goals = append(c.goals, file.Goals...)
		for _, d := range file.Diagnostics {
			switch {
			case d.Severity != verifier.SeverityError:
			case d.Code == "internal":
				return verdict{c.run, fault, d.Message}
			case d.Code == "syntax":
				return verdict{c.run, badInput, fmt.Sprintf("line %d: %s", d.Span.Line, d.Message)}
			default:
				c.refusals = append(c.refusals, d.Code+": "+d.Message)
			}
		}
	}
	if !reported {
		return verdict{c.run, fault, "The report has none of the program's files."}
	}
	return c.verdict()
}

// markedClaim returns the index of the claim on a goal's line, or -1.
func (c *evidence) markedClaim(g verifier.Goal) int {
	lines := strings.Split(c.files[g.Span.Path], "\n")
	if g.Span.Line < 1 || g.Span.Line > len(lines) {
		return -1
	}
	_, claim, _ := strings.Cut(lines[g.Span.Line-1], programs.ClaimMark)
	claim, _, _ = strings.Cut(claim, " *)")
	return slices.Index(c.claims, claim)
}
