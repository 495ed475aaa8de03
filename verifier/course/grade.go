package course

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"testing/fstest"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/report"
)

// A Grade is the verdict on an answer.
type Grade struct {
	Solved   bool       `json:"solved"`
	Refusals []*Refusal `json:"refusals"` // empty if and only if Solved

	// Report is that of the answer's proof. It is nil if the answer was refused before that.
	Report *verifier.Report `json:"-"`
}

// A Refusal is one reason why an answer does not solve its exercise.
type Refusal struct {
	// Code is error, fixed, forbidden, assumed, vacuous, unproved or weak.
	Code    string        `json:"code"`
	Message string        `json:"message"`
	Span    verifier.Span `json:"span"`
	Goal    string        `json:"goal,omitempty"`  // with unproved, the goal's id
	Wrong   string        `json:"wrong,omitempty"` // with weak, the code that the contract accepts
}

const (
	codeError     = "error"
	codeFixed     = "fixed"
	codeForbidden = "forbidden"
	codeAssumed   = "assumed"
	codeVacuous   = "vacuous"
	codeUnproved  = "unproved"
	codeWeak      = "weak"
)

func refuse(code string, span source.Span, format string, args ...any) *Refusal {
	return &Refusal{Code: code, Message: fmt.Sprintf(format, args...), Span: reported(span)}
}

func (r *Refusal) asError() error {
	return fmt.Errorf("%s:%d:%d: %s", r.Span.Path, r.Span.Line, r.Span.Column, r.Message)
}

// Grade judges an answer, with the built-in prover alone and no session. The
// cache may be nil. An error means that ctx ended, that the exercise is at fault, or that Drover is.
func (e *Exercise) Grade(ctx context.Context, answer []byte, cache *verifier.Cache) (*Grade, error) {
	start, err := readStart(e.File, e.Start())
	if err != nil {
		return nil, err
	}
	s, refusals := readAnswer(start, answer)
	if len(refusals) > 0 {
		return &Grade{Refusals: refusals}, nil
	}
	meant, err := referencesOf(ctx, start)
	if err != nil {
		return nil, err
	}
	proof, err := run(ctx, verifier.Prove, e.File, answer, verifier.Options{Index: true, Cache: cache})
	if err != nil {
		return nil, err
	}
	file := &proof.Files[0]
	if refusals, err = objections(s, file); err != nil {
		return nil, err
	}
	if refusal := changedMeaning(start, s, meant, file.References); refusal != nil && file.Status != verifier.Error {
		refusals = []*Refusal{refusal}
	}
	if len(refusals) == 0 {
		if refusals, err = e.weaknesses(ctx, s); err != nil {
			return nil, err
		}
		refusals = append(refusals, openGoals(s, file)...)
		refusals = append(refusals, leftToInference(s, file.Inferred)...)
	}
	return &Grade{Solved: len(refusals) == 0 && proof.ExitCode() == 0, Refusals: refusals, Report: proof}, nil
}

// readAnswer makes the checks that need no types.
func readAnswer(start *sheet, data []byte) (*sheet, []*Refusal) {
	answer, refusal := readSheet(start.file.Path, data)
	if refusal == nil {
		refusal = changedText(start, answer)
	}
	if refusal == nil {
		refusal = answer.parse()
	}
	if refusal != nil {
		return nil, []*Refusal{refusal}
	}
	if refusal := changedTree(start, answer); refusal != nil {
		return nil, []*Refusal{refusal}
	}
	return answer, brokenRules(start, answer)
}

type action func(context.Context, fs.FS, []string, verifier.Options) (*verifier.Report, error)

func run(ctx context.Context, act action, name string, text []byte, options verifier.Options) (*verifier.Report, error) {
	return act(ctx, fstest.MapFS{name: {Data: text}}, []string{name}, options)
}

func referencesOf(ctx context.Context, start *sheet) ([]verifier.Reference, error) {
	checked, err := run(ctx, verifier.Check, start.file.Path, []byte(start.file.Text), verifier.Options{Index: true})
	if err != nil {
		return nil, err
	}
	file := checked.Files[0]
	for _, d := range file.Diagnostics {
		if file.Status == verifier.Error && isError(d) {
			return nil, fmt.Errorf("the starting point must be well typed, but at line %d: %s", d.Span.Line, d.Message)
		}
	}
	return file.References, nil
}

// objections lists what, in the report, makes its proofs worth nothing.
func objections(answer *sheet, file *verifier.File) (refusals []*Refusal, err error) {
	for _, d := range file.Diagnostics {
		switch {
		case d.Code == string(source.Internal):
			return nil, fmt.Errorf("%w: %s", verifier.ErrInternal, d.Message)
		case d.Code == string(source.Vacuous):
			refusals = append(refusals, &Refusal{Code: codeVacuous, Span: d.Span,
				Message: d.Message + "\nAnything follows from a contradiction, so such a proof does not count."})
		case isError(d):
			refusals = append(refusals, &Refusal{Code: codeError, Message: d.Message, Span: d.Span})
		}
	}
	for _, a := range file.Assumptions {
		if at, ok := answer.locate(a.Span); a.Kind != "unbounded-int" && (!ok || answer.kindAt(at) != fixedPart) {
			refusals = append(refusals, &Refusal{Code: codeAssumed, Span: a.Span, Message: a.Name + " is assumed, and nothing here may be."})
		}
	}
	return refusals, nil
}

func (e *Exercise) weaknesses(ctx context.Context, answer *sheet) ([]*Refusal, error) {
	for _, wrong := range e.Wrong {
		refusal, err := wrong.tryOn(ctx, answer)
		if err != nil {
			return nil, err
		}
		if refusal != nil { // one at a time, or they would spell out the contract
			return []*Refusal{refusal}, nil
		}
	}
	return []*Refusal{}, nil
}

func openGoals(answer *sheet, file *verifier.File) (refusals []*Refusal) {
	for _, goal := range file.Goals {
		if goal.Status == verifier.Proved {
			continue
		}
		refusal := &Refusal{Code: codeUnproved, Message: report.Message(goal), Span: goal.Span, Goal: goal.ID}
		clause, inFile := answer.locate(goal.Span)
		if !inFile {
			refusal.Span = goal.Site
		} else if goal.Kind == "precondition" && answer.kindAt(clause) == contractPart {
			refusal.Message += fmt.Sprintf("\nIt asks more than the call at line %d can give.", goal.Site.Line)
		}
		refusals = append(refusals, refusal)
	}
	return refusals
}

// Test checks an exercise from [Load]: its solution must solve it, and its
// starting point must fail for want of a proof or of a contract.
func (e *Exercise) Test(ctx context.Context) error {
	solved, err := e.Grade(ctx, []byte(e.solution), nil)
	if err != nil {
		return err
	}
	if !solved.Solved {
		first := solved.Refusals[0]
		return fmt.Errorf("solution.ml does not solve it: line %d: %s", first.Span.Line, first.Message)
	}
	begun, err := e.Grade(ctx, []byte(e.Start()), nil)
	if err != nil {
		return err
	}
	if begun.Solved {
		return errors.New("start.ml solves it already")
	}
	if first := begun.Refusals[0]; !slices.Contains([]string{codeUnproved, codeWeak}, first.Code) {
		return fmt.Errorf("start.ml should lack only a proof or a contract, but at line %d: %s", first.Span.Line, first.Message)
	}
	return nil
}
