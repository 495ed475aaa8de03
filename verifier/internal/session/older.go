package session

import (
	"bytes"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/strategy"
)

// IsOlder reports whether an earlier Drover saved the session, so that the same
// program may since have gained goals, or had them renumbered or reshaped.
func (s *Session) IsOlder() bool { return s.Version != 0 && s.Version < Version }

// Names reports whether any proof of the session calls on the prover.
func (s *Session) Names(prover string) bool {
	var names func(*strategy.Proof) bool
	names = func(p *strategy.Proof) bool {
		return p != nil && (p.Prover == prover || slices.ContainsFunc(p.Subgoals, names))
	}
	return slices.ContainsFunc(s.Entries, func(e *Entry) bool { return names(e.Proof) })
}

// splitID returns the number of a goal, and its family: its kind with the last
// name of its definition. Renumbering keeps the family, and so does a functor's instance.
func splitID(id string) (family, number string) {
	slash := strings.LastIndex(id, "/")
	stem := id[:max(slash, 0)]
	return stem[strings.LastIndex(stem, ".")+1:], id[slash+1:]
}

// Recipe identifies the entry's proof within its family, whichever goal it is filed under.
func (e *Entry) Recipe() string {
	family, _ := splitID(e.ID)
	text := bytes.NewBufferString(family)
	writeProof(text, e.Proof, "")
	return text.String()
}

// A Loan is a proof that may have been made for a goal under another id.
type Loan struct {
	Proof  *strategy.Proof
	Recipe string // as [Entry.Recipe] gives it
	Exact  bool   // it was made for this very task
	Likely bool   // it is exact, or was made for a goal with the same number
}

// A Lender finds the proofs of a session that plausibly belong to a goal.
type Lender struct {
	families map[string][]*offer
}

// An offer is one recipe, with all the goals of its family that it was recorded for.
type offer struct {
	Loan
	fingerprints, numbers map[string]bool
}

// Lender indexes the session.
func (s *Session) Lender() *Lender {
	l, offers := &Lender{map[string][]*offer{}}, map[string]*offer{}
	for _, e := range s.Entries {
		if e.Proof == nil {
			continue
		}
		family, number := splitID(e.ID)
		recipe := e.Recipe()
		o := offers[recipe]
		if o == nil {
			o = &offer{Loan{Proof: e.Proof, Recipe: recipe}, map[string]bool{}, map[string]bool{}}
			offers[recipe] = o
			l.families[family] = append(l.families[family], o)
		}
		o.fingerprints[e.Fingerprint], o.numbers[number] = true, true
	}
	return l
}

// Loans returns each distinct proof of the goal's family, but for that of its own entry, which may be nil.
func (l *Lender) Loans(goal Key, own *Entry) (loans []Loan) {
	var tried string
	if own != nil {
		tried = own.Recipe()
	}
	family, number := splitID(goal.ID)
	for _, o := range l.families[family] {
		loan := o.Loan
		loan.Exact = o.fingerprints[goal.Fingerprint]
		loan.Likely = loan.Exact || o.numbers[number]
		if loan.Recipe != tried {
			loans = append(loans, loan)
		}
	}
	return loans
}
