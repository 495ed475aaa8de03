package logic

import (
	"crypto/sha256"
	"encoding/binary"
	"slices"
	"strconv"

	"github.com/drover-ml/drover/verifier/internal/stack"
)

// A Fingerprint identifies a task with all of the user's that it depends on. It
// ignores positions, the names of variables, and the order of declarations.
type Fingerprint [sha256.Size]byte

// A Fingerprinter reuses its memory from task to task. The zero one is ready.
type Fingerprinter struct{ scratch *digest }

// Of returns a task's fingerprint.
func (p *Fingerprinter) Of(t Task) Fingerprint {
	if p.scratch == nil {
		p.scratch = newDigest()
	}
	w := p.scratch
	w.bytes = w.bytes[:0]
	clear(w.numbers)
	for _, term := range t.Terms() {
		w.term(term)
	}
	symbols, facts := t.Reach()
	parts := make([]uint64, 0, len(symbols)+len(facts))
	for _, f := range symbols {
		if f.digest.Load() == 0 {
			f.digest.Store(newDigest().symbol(f).short())
		}
		if parts = append(parts, f.digest.Load()); f.Definition != nil && !t.Unfolds(f) {
			parts[len(parts)-1]++
		}
	}
	for _, f := range facts {
		if f.digest.Load() == 0 {
			f.digest.Store(newDigest().name(f.Name).term(f.Formula).short())
		}
		parts = append(parts, f.digest.Load())
	}
	slices.Sort(parts)
	for _, part := range parts {
		w.bytes = binary.BigEndian.AppendUint64(w.bytes, part)
	}
	return sha256.Sum256(w.bytes)
}

// A digest spells out terms, numbering variables by first occurrence.
type digest struct {
	bytes   []byte
	numbers map[any]int
}

func newDigest() *digest { return &digest{numbers: map[any]int{}} }

func (w *digest) short() uint64 {
	sum := sha256.Sum256(w.bytes)
	return binary.BigEndian.Uint64(sum[:]) | 2
}

func (w *digest) count(n int) *digest {
	w.bytes = binary.AppendUvarint(w.bytes, uint64(n))
	return w
}

func (w *digest) name(name string) *digest {
	w.count(len(name))
	w.bytes = append(w.bytes, name...)
	return w
}

// first writes the number of a thing, and reports whether it is new.
func (w *digest) first(thing any) bool {
	n, known := w.numbers[thing]
	if !known {
		n = len(w.numbers)
		w.numbers[thing] = n
	}
	w.count(n)
	return !known
}

func (w *digest) sort(s *Sort) {
	if s.Decl == nil {
		w.count(0).first(s)
		return
	}
	if w.count(1 + len(s.Args)).first(s.Decl) {
		w.name(s.Decl.Name)
	}
	for _, arg := range s.Args {
		w.sort(arg)
	}
}

func (w *digest) variable(v *Var) {
	if w.first(v) {
		w.sort(v.Sort())
	}
}

func (w *digest) term(t *Term) *digest {
	stack.Descend()
	w.count(int(t.Op))
	switch {
	case t.Op == OpVar:
		w.variable(t.Var)
	case t.Op == OpNumber:
		if t.Int.IsInt64() {
			w.name(strconv.FormatInt(t.Int.Int64(), 10))
		} else {
			w.name(t.Int.String())
		}
	case len(t.Args) > 0 && !w.first(t):
		return w
	case t.Symbol != nil && w.first(t.Symbol):
		if w.name(t.Symbol.Name); t.Symbol.Library {
			w.count(1)
		}
	}
	for _, s := range t.TypeArgs {
		w.sort(s)
	}
	w.count(len(t.Vars))
	for _, v := range t.Vars {
		w.variable(v)
	}
	w.terms(t.Args)
	for _, trigger := range t.Triggers {
		w.terms(trigger)
	}
	return w.count(0)
}

func (w *digest) terms(list []*Term) {
	w.count(len(list) + 1)
	for _, part := range list {
		w.term(part)
	}
}

func (w *digest) symbol(f *Symbol) *digest {
	w.name(f.Name).count(int(f.Kind)).count(f.Index).sort(f.Result)
	for _, param := range f.Params {
		w.sort(param)
	}
	if d := f.Definition; d != nil {
		for _, v := range d.Params {
			w.variable(v)
		}
		w.term(d.Guard).term(d.Body)
	}
	return w
}
