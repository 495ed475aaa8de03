package session

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/strategy"
)

const preamble = "# Proofs for Drover to replay. \"drover prove --save\" brings them up to date.\n"

// Bytes returns the session's one canonical text.
func (s *Session) Bytes() []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, "%sversion: %d\n", preamble, cmp.Or(s.Version, Version))
	if s.Overflow {
		out.WriteString("overflow: true\n")
	}
	if s.Inferred != nil {
		out.WriteString("inferred:\n")
	}
	for _, g := range s.Inferred {
		fmt.Fprintf(&out, "  - {definition: %q, place: %d, clause: %q}\n", g.Definition, g.Place, g.Clause)
	}
	if out.WriteString("goals:"); len(s.Entries) == 0 {
		out.WriteString(" []")
	}
	for _, e := range s.Entries {
		fmt.Fprintf(&out, "\n  - id: %s\n    fingerprint: %q", scalar(e.ID), e.Fingerprint)
		if e.Stale {
			out.WriteString("\n    stale: true")
		}
		out.WriteString("\n    proof:")
		if e.Proof != nil && e.Proof.Tactic.Text != "" {
			out.WriteString("\n     ")
		}
		writeProof(&out, e.Proof, "      ")
	}
	return append(out.Bytes(), '\n')
}

// writeProof goes on where a mapping may start. Its further lines get the indent.
func writeProof(out *bytes.Buffer, p *strategy.Proof, indent string) {
	switch {
	case p == nil:
		out.WriteString(" open")
	case p.Tactic.Text == "":
		if fmt.Fprintf(out, " {prover: %s", scalar(p.Prover)); p.Budget > 0 {
			fmt.Fprintf(out, ", steps: %d", p.Budget)
		}
		if names := slices.Clone(p.Using); names != nil {
			for i, name := range names {
				names[i] = scalar(name)
			}
			fmt.Fprintf(out, ", using: [%s]", strings.Join(names, ", "))
		}
		out.WriteString("}")
	default:
		if fmt.Fprintf(out, " tactic: %s", scalar(p.Tactic.Text)); !p.Manual {
			fmt.Fprintf(out, "\n%sauto: true", indent)
		}
		var places []string
		for _, name := range slices.Sorted(maps.Keys(p.Tactic.Places)) {
			places = append(places, fmt.Sprintf("%s: %d", scalar(name), p.Tactic.Places[name]))
		}
		if places != nil {
			fmt.Fprintf(out, "\n%snames: {%s}", indent, strings.Join(places, ", "))
		}
		if p.Subgoals != nil {
			fmt.Fprintf(out, "\n%ssubgoals:", indent)
		}
		for _, sub := range p.Subgoals {
			fmt.Fprintf(out, "\n%s  -", indent)
			writeProof(out, sub, indent+"    ")
		}
	}
}

// keywords are the words that YAML 1.1, which many tools still follow, does not read as strings.
var keywords = []string{"true", "false", "null", "yes", "no", "y", "n", "on", "off"}

// scalar quotes a string unless YAML is sure to read it as it is.
func scalar(text string) string {
	isLetter := func(c rune) bool { return c == '_' || c|0x20 >= 'a' && c|0x20 <= 'z' }
	isOdd := func(c rune) bool { return !isLetter(c) && !strings.ContainsRune("0123456789./' -", c) }
	isKeyword := func(keyword string) bool { return strings.EqualFold(text, keyword) }
	if text != "" && isLetter(rune(text[0])) && !strings.HasSuffix(text, " ") && !strings.ContainsFunc(text, isOdd) &&
		!slices.ContainsFunc(keywords, isKeyword) {
		return text
	}
	return strconv.Quote(text)
}
