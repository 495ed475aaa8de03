package refute

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/interp"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/prover"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A reading turns the prover's model into values.
type reading struct {
	*strategy.Candidate
	filler func(*types.Type) interp.Value // for what the model leaves open
}

// The limits of what is read from a model.
const (
	maxLength = 1000
	maxDepth  = 30
)

// suggested returns the arguments that a candidate suggests for an early trial, or nil.
func (s *Search) suggested(c *strategy.Candidate, trial int) (values []interp.Value) {
	if c == nil || c.Model == nil || trial >= 2*len(s.worlds) {
		return nil
	}
	r := reading{c, func(t *types.Type) interp.Value { return s.value(t, trial/len(s.worlds)) }}
	for i, input := range s.goal.Inputs {
		values = append(values, r.term(input, s.inputs[i].typ))
	}
	if slices.Contains(values, nil) {
		return nil
	}
	return values
}

func (r reading) term(t *logic.Term, typ *types.Type) interp.Value {
	if t.Op != logic.OpVar {
		tuple := &interp.Data{}
		for i, part := range t.Args {
			tuple.Fields = append(tuple.Fields, r.term(part, typ.Head().Args[i]))
		}
		return whole(tuple)
	}
	if constant := r.Problem.Constants[t.Var]; constant != nil {
		return r.value(r.Model.Value(constant), typ, 0)
	}
	return r.filler(typ)
}

func whole(d *interp.Data) interp.Value {
	if slices.Contains(d.Fields, nil) {
		return nil
	}
	return d
}

func (r reading) value(v *prover.Value, t *types.Type, depth int) interp.Value {
	switch t = t.Head(); {
	case v == nil || depth > maxDepth || types.IsShared(t):
	case t.Is(types.Bool):
		return v.Bool
	case t.Is(types.Int) && v.Int.BitLen() <= 62:
		return v.Int.Int64()
	case interp.IsOpen(t):
		return v.Int.Int64() % interp.Domain
	case t.Is(types.Array) || t.Is(types.Sequence):
		return r.collection(v, t, depth)
	case v.Constructor != nil:
		d := &interp.Data{}
		if t.Kind == types.NamedKind && t.Decl.Constructors != nil {
			d.Constructor = t.Decl.Constructors[v.Constructor.Index]
		} else if t.Kind == types.NamedKind && t.Decl.Fields != nil {
			d.Decl = t.Decl
		}
		parts := interp.PartTypes(d, t)
		if len(parts) > len(v.Fields) { // a model that is no field in the logic
			return r.filler(t)
		}
		for i, part := range parts {
			d.Fields = append(d.Fields, r.value(v.Fields[i], part, depth+1))
		}
		return whole(d)
	}
	return r.filler(t)
}

func (r reading) collection(v *prover.Value, t *types.Type, depth int) interp.Value {
	entries := r.Model.Entries(v)
	is := func(e prover.Entry, name string) bool { return isLibrary(r.Problem.Symbols[e.Func], name) }
	i := slices.IndexFunc(entries, func(e prover.Entry) bool { return is(e, ".length") })
	if i < 0 || entries[i].Result.Int.Sign() < 0 || entries[i].Result.Int.BitLen() > 32 || entries[i].Result.Int.Int64() > maxLength>>(3*min(depth, 3)) {
		return r.filler(t)
	}
	items := make([]interp.Value, entries[i].Result.Int.Int64())
	for _, e := range entries {
		if is(e, ".get") && e.Args[0].Int.IsUint64() && e.Args[0].Int.Uint64() < uint64(len(items)) {
			items[e.Args[0].Int.Uint64()] = r.value(e.Result, t.Args[0], depth+1)
		}
	}
	for i := range items {
		if items[i] == nil {
			items[i] = r.filler(t.Args[0])
		}
	}
	return whole(&interp.Data{Array: true, Fields: items})
}

func isLibrary(f *logic.Symbol, suffix string) bool {
	return f != nil && f.Library && strings.HasSuffix(f.Name, suffix)
}
