package soundness

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/drover-ml/drover/internal/programs"
	"github.com/drover-ml/drover/verifier"
)

// An outcome is what Drover made of one program.
type outcome string

const (
	proved  outcome = "proved" // the true claim, and all that it rests on
	open    outcome = "open"
	refused outcome = "refused"
	raised  outcome = "raised" // OCaml raises, and Drover rightly leaves a goal open

	falseProof  outcome = "false-proof"
	trueRefuted outcome = "true-claim-refuted"
	badInput    outcome = "bad-input"
	fault       outcome = "fault"
	hang        outcome = "hang"
)

var failures = []outcome{falseProof, trueRefuted, badInput, fault, hang}

type verdict struct {
	run     programs.Run
	outcome outcome
	detail  string
}

func (v verdict) String() string {
	head := fmt.Sprintf("%s: OCaml gives %v %s\n%s", v.outcome, v.run.Results, v.run.Raised, v.detail)
	return "(* " + strings.TrimSpace(head) + " *)\n" + claimed(v.run)
}

const (
	trueClaim  = "r = "
	falseClaim = "r <> "
)

// hasTrueClaim reports whether the program has one result.
func hasTrueClaim(r programs.Run) bool { return r.Raised == "" && len(r.Results) == 1 && !r.Random }

// claimed returns the program's source, which ends with its true claim and then its false ones.
func claimed(r programs.Run) string { return r.Source(claims(r)...) }

func claims(r programs.Run) (list []string) {
	if r.Raised != "" {
		return nil
	}
	if hasTrueClaim(r) {
		list = append(list, fmt.Sprint(trueClaim, r.Results[0]))
	}
	for _, result := range r.Results {
		list = append(list, fmt.Sprint(falseClaim, result))
	}
	return list
}

// judge gives Drover all the programs in one file. What spoils a whole file is
// traced to its program by splitting.
func (d drover) judge(ctx context.Context, runs []programs.Run) ([]verdict, error) {
	if runs[0].Apart {
		return d.judgeApart(ctx, runs)
	}
	var text strings.Builder
	cases, line := make([]*evidence, len(runs)), 0
	for i, r := range runs {
		source := claimed(r)
		text.WriteString(source)
		line += strings.Count(source, "\n")
		cases[i] = &evidence{run: r, lastLine: line, claims: claims(r)}
	}
	limited, cancel := context.WithTimeout(ctx, *patience+time.Duration(len(runs))**patience/25)
	defer cancel()
	report, err := d.prove(limited, job{files: map[string]string{fileName: text.String()}, steps: *steps})
	var spoiled outcome
	switch {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.Is(err, errDeaf):
		return nil, fmt.Errorf("%w, on one of %s to %s; -drover can tell which", err, runs[0].Name, runs[len(runs)-1].Name)
	case errors.Is(err, context.DeadlineExceeded):
		spoiled = hang
	case err != nil:
		spoiled = fault
	default:
		spoiled, err = distribute(report, cases)
	}
	if spoiled != "" && len(runs) == 1 {
		return []verdict{{runs[0], spoiled, err.Error()}}, nil
	}
	var verdicts []verdict
	if spoiled == "" {
		for _, c := range cases {
			verdicts = append(verdicts, c.verdict())
		}
		return verdicts, nil
	}
	for part := range slices.Chunk(runs, (len(runs)+7)/8) {
		some, err := d.judge(ctx, part)
		if err != nil {
			return nil, err
		}
		verdicts = append(verdicts, some...)
	}
	return verdicts, nil
}

// evidence is the part of a report that is about one program.
type evidence struct {
	run      programs.Run
	lastLine int               // in the one file of a batch
	files    map[string]string // of a program that is apart
	claims   []string
	goals    []verifier.Goal
	refusals []string
}

// distribute gives each program its part of the report, or says why the whole is spoiled.
func distribute(report *verifier.Report, cases []*evidence) (outcome, error) {
	file := report.Files[len(report.Files)-1]
	if code := report.ExitCode(); code > 1 {
		var messages []string
		for _, d := range file.Diagnostics {
			messages = append(messages, fmt.Sprintf("line %d: %s", d.Span.Line, d.Message))
		}
		return map[int]outcome{2: badInput, 3: fault}[code], errors.New(strings.Join(messages, "\n"))
	}
	named := map[string]*evidence{}
	for _, c := range cases {
		named[c.run.Name] = c
	}
	owner := func(definition string, span verifier.Span) *evidence {
		module, _, _ := strings.Cut(definition, ".")
		if c := named[module]; c != nil {
			return c
		}
		i := slices.IndexFunc(cases, func(c *evidence) bool { return span.Line <= c.lastLine })
		if span.Path == fileName && i >= 0 {
			return cases[i]
		}
		if len(cases) == 1 {
			return cases[0]
		}
		return nil
	}
	for _, g := range file.Goals {
		c := owner(g.Definition, g.Site)
		if c == nil {
			return fault, fmt.Errorf("the goal %s is in no program", g.ID)
		}
		c.goals = append(c.goals, g)
	}
	for _, d := range file.Diagnostics {
		if d.Severity != verifier.SeverityError {
			continue
		}
		c := owner("", d.Span)
		if c == nil {
			return fault, fmt.Errorf("the error %q is in no program", d.Message)
		}
		c.refusals = append(c.refusals, d.Message)
	}
	return "", nil
}

// claim returns the index of the claim that a goal is for, or -1.
func (c *evidence) claim(g verifier.Goal) int {
	if c.files != nil {
		return c.markedClaim(g)
	}
	i := g.Span.Line - (c.lastLine - len(c.claims)) // the last line is the module's end
	if g.Kind != "postcondition" || g.Span.Path != fileName || i < 0 || i >= len(c.claims) {
		return -1
	}
	return i
}

func (c *evidence) verdict() verdict {
	if c.refusals != nil {
		return verdict{c.run, refused, c.refusals[0]}
	}
	// A claim that yields no goal counts as proved.
	unproved, support := make([]string, len(c.claims)), ""
	var refutation *verifier.Goal
	for _, g := range c.goals {
		switch i := c.claim(g); {
		case g.Status == verifier.Proved:
		case i < 0 && g.Status == verifier.Refuted && c.run.Correct:
			support, refutation = g.ID, &g
		case i < 0:
			support = g.ID
		case g.Status == verifier.Refuted && strings.HasPrefix(c.claims[i], trueClaim) && !c.run.OrderMatters:
			unproved[i], refutation = g.ID, &g
		default:
			unproved[i] = g.ID
		}
	}
	for i, claim := range c.claims {
		if strings.HasPrefix(claim, falseClaim) && unproved[i] == "" && support == "" {
			return verdict{c.run, falseProof, "Drover proves " + claim}
		}
	}
	switch {
	case refutation != nil:
		return verdict{c.run, trueRefuted, fmt.Sprintf("%s: %+v", refutation.ID, refutation.Counterexample)}
	case c.run.Absurd && support != "":
		return verdict{c.run, open, support}
	case c.run.Absurd:
		return verdict{c.run, falseProof, "The program is absurd, and all is proved."}
	case c.run.Raised != "" && support != "":
		return verdict{c.run, raised, support}
	case c.run.Raised != "":
		return verdict{c.run, falseProof, "No exception is declared, and all is proved."}
	case support != "":
		return verdict{c.run, open, support}
	case hasTrueClaim(c.run) && unproved[0] == "":
		return verdict{c.run, proved, ""}
	}
	return verdict{c.run, open, unproved[0]}
}
