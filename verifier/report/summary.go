package report

import (
	"fmt"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier"
)

// maxListed bounds the names that one line of the summary lists.
const maxListed = 12

// A tally counts what became of some files.
type tally struct{ goals, proved, refuted, errors, unchecked int }

func (t *tally) add(file *verifier.File) {
	t.goals += len(file.Goals)
	t.unchecked += len(file.Unchecked)
	for _, goal := range file.Goals {
		switch goal.Status {
		case verifier.Proved:
			t.proved++
		case verifier.Refuted:
			t.refuted++
		}
	}
	for _, d := range file.Diagnostics {
		if d.Severity == verifier.SeverityError {
			t.errors++
		}
	}
}

func (t *tally) String() string {
	var parts []string
	if t.proved < t.goals || t.goals > 0 && t.errors > 0 {
		parts = append(parts, fmt.Sprintf("%d of %s proved", t.proved, count(t.goals, "goal")))
	} else if t.goals > 0 {
		parts = append(parts, count(t.goals, "goal"))
	}
	if t.refuted > 0 {
		parts = append(parts, fmt.Sprintf("%d refuted", t.refuted))
	}
	if open := t.goals - t.proved - t.refuted; open > 0 {
		parts = append(parts, fmt.Sprintf("%d open", open))
	}
	if t.errors > 0 {
		parts = append(parts, count(t.errors, "error"))
	}
	if t.unchecked > 0 {
		parts = append(parts, count(t.unchecked, "definition")+" not checked")
	}
	return strings.Join(parts, ", ")
}

func (p *printer) verdict(file *verifier.File) {
	var t tally
	t.add(file)
	word, detail := string(file.Status), t.String()
	switch {
	case file.Status == verifier.Checked:
		word = "well typed"
	case file.Status == verifier.Unproved:
		word = "not proved"
	case file.Status == verifier.Error:
		word = "rejected"
	case len(file.Unchecked) > 0 && len(file.Definitions) == 0:
		word = "nothing specified"
	case len(file.Unchecked) > 0:
		word = "what is specified is proved"
	case t.goals == 0:
		word = "nothing to prove"
	}
	if detail != "" {
		detail = " (" + detail + ")"
	}
	p.printf("%s: %s%s\n", file.Path, p.paint(colorOf(file.Status), word), detail)
	p.leaning(file)
	p.inferred(file)
	p.unchecked(file)
	p.assumptions(file)
}

func (p *printer) unchecked(file *verifier.File) {
	var names []string
	for _, d := range file.Unchecked {
		name := d.Name
		if name == "_" {
			name = fmt.Sprintf("the code at line %d", d.Span.Line)
		}
		names = append(names, name)
	}
	if names != nil {
		p.printf("  %s\n", p.paint(faint, "not checked, nor the calls that they make: "+list(names)))
	}
}

// leaning says which proofs rest on each open lemma.
func (p *printer) leaning(file *verifier.File) {
	var lemmas []string
	users := map[string][]string{}
	for _, goal := range file.Goals {
		for _, lemma := range goal.LeansOn {
			if users[lemma] == nil {
				lemmas = append(lemmas, lemma)
			}
			if !slices.Contains(users[lemma], goal.Definition) {
				users[lemma] = append(users[lemma], goal.Definition)
			}
		}
	}
	for _, lemma := range lemmas {
		p.printf("  leaning on the open lemma %s: %s\n", p.paint(yellow, lemma), list(users[lemma]))
	}
}

func (p *printer) inferred(file *verifier.File) {
	for _, guess := range file.Inferred {
		p.printf("  %s %s\n", p.paint(faint, fmt.Sprintf("inferred for line %d:", guess.Span.Line)), guess.Clause)
	}
}

func (p *printer) assumptions(file *verifier.File) {
	names := map[string][]string{}
	for _, a := range file.Assumptions {
		names[a.Kind] = append(names[a.Kind], a.Name)
	}
	assume := func(text string) { p.printf("  %s\n", p.paint(faint, "assuming "+text)) }
	if axioms := names["axiom"]; len(axioms) == 1 {
		assume("the axiom " + axioms[0])
	} else if len(axioms) > 1 {
		assume("the axioms " + list(axioms))
	}
	if trusted := names["trusted"]; len(trusted) > 0 {
		assume("without proof: " + list(trusted))
	}
	if len(names["unbounded-int"]) > 0 {
		assume("that int does not overflow (--overflow checks it)")
	}
}

func list(names []string) string {
	if len(names) <= maxListed {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more (--format json lists all)", strings.Join(names[:maxListed], ", "), len(names)-maxListed)
}

func (p *printer) total(r *verifier.Report) {
	var t tally
	good, word := 0, "proved"
	for i := range r.Files {
		file := &r.Files[i]
		t.add(file)
		if file.Status == verifier.Checked {
			word = "well typed"
		}
		if file.Status == verifier.Proved || file.Status == verifier.Checked {
			good++
		}
	}
	line := fmt.Sprintf("%d of %d files %s", good, len(r.Files), word)
	if t.unchecked > 0 {
		line = fmt.Sprintf("What is specified is proved in %d of %d files", good, len(r.Files))
	}
	if good == 0 {
		line = fmt.Sprintf("All %d files failed", len(r.Files))
	}
	if detail := t.String(); detail != "" {
		line += " (" + detail + ")"
	}
	p.printf("%s\n", p.paint(bold, line))
}
