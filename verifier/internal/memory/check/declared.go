package check

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/place"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// This file has what is assumed of a function whose code is not followed.

// Declared returns the summary that the type and the contract of v promise. It
// writes what it lists, and may put the values of a type variable anywhere.
func (w *World) Declared(v *core.Var) *Summary {
	s := w.skeleton(v, nil)
	w.addWrites(s, w.places(v, s, core.ContractOf(v).Modifies))
	w.addHeaps(v, s, false)
	var carried []*place.Shape // what it handles without looking inside
	for _, formal := range slices.Concat(s.Params, s.Results) {
		for _, part := range w.Of(formal.Type).All() {
			if part.IsVariable() {
				carried = including(carried, part)
			}
			carried = including(carried, part.Keys...)
		}
	}
	if v.Part != "" {
		w.addPart(s, strings.Fields(v.Part))
		return s
	}
	w.addFlows(s, func(part *place.Shape) bool { return slices.Contains(carried, part) }, v.Once)
	return s
}

// Unknown returns the summary of code that cannot be followed, and that reaches
// some globals. Unless its contract lists what it writes, it writes all of that.
func (w *World) Unknown(v *core.Var, globals []*core.Var) *Summary {
	s := w.skeleton(v, globals)
	written := w.places(v, s, core.ContractOf(v).Modifies)
	for _, formal := range slices.Concat(s.Params, globals) {
		if !core.ContractOf(v).HasModifies && !v.InLogic && !v.Ghost {
			written = append(written, w.at(formal, place.Entry))
		}
	}
	w.addWrites(s, written)
	w.addHeaps(v, s, !core.ContractOf(v).HasModifies)
	w.addFlows(s, func(part *place.Shape) bool { return part.Cell || part.IsVariable() }, false)
	s.Reads = s.Reads || len(globals) > 0 && !v.InLogic
	return s
}

// Opaque is [World.Unknown] for code that is not whole. Its type variables are
// guesses, and it may look inside what they stand for.
func (w *World) Opaque(v *core.Var, globals []*core.Var) *Summary {
	s := w.Unknown(v, globals)
	s.specialised = func(typeArgs []*types.Type) *Summary {
		instance := *v
		instance.Type = types.Substitute(v.Type, v.TypeParams, typeArgs)
		return w.Unknown(&instance, globals)
	}
	return s
}

// Trusting returns the summary of code that is taken at its contract: it may also write what that lists.
func (w *World) Trusting(v *core.Var, ofCode *Summary) *Summary {
	s := *ofCode
	s.Writes, s.Nondeterministic = slices.Clone(s.Writes), !v.InLogic
	w.addWrites(&s, w.places(v, &s, core.ContractOf(v).Modifies))
	if core.ContractOf(v).HasModifies {
		w.addHeaps(v, &s, false)
	}
	return &s
}

func (w *World) skeleton(v *core.Var, globals []*core.Var) *Summary {
	k := core.ContractOf(v)
	params, result := core.Signature(v.Type, v.Arity)
	s := &Summary{Results: []*core.Var{{Name: "result", Type: result}}, Overlaps: v.Overlaps}
	for i, t := range params {
		s.Params = append(s.Params, &core.Var{Name: "arg", Type: t, Ghost: v.Ghost})
		if k.Params != nil {
			s.Params[i].Name, s.Params[i].Ghost = k.Params[i].Name, v.Ghost || k.Params[i].Ghost
		}
	}
	mentioned := slices.DeleteFunc(core.MentionedBy(v.Contract), func(named *core.Var) bool { return !core.IsState(named) })
	s.Captures = w.withLinkedGlobals(including(mentioned, globals...))
	s.Given = keeping(w.shared, func(named *core.Var) bool { return slices.Contains(s.Captures, named) })
	s.Consumes = w.places(v, s, k.Consumes)
	s.Reads, s.Raises = len(mentioned) > 0, w.declaredExceptions(k)
	s.NeverReturns = slices.ContainsFunc(k.Ensures, isFalse)
	s.Nondeterministic = v.Nondeterministic || v.Origin != types.Library && v.Origin != types.Parameter && !v.InLogic
	for _, t := range v.Compares {
		s.Compares = append(s.Compares, w.Of(t))
	}
	return s
}

func isFalse(e types.Expr) bool {
	k, ok := e.(*types.Const)
	return ok && k.Of == types.Bool && !k.Bool
}

func (w *World) declaredExceptions(k *types.Contract) (raised []*types.Constructor) {
	if k.Checks != nil {
		raised = append(raised, w.Types.Exception("Invalid_argument"))
	}
	for _, r := range k.Raises {
		if !isFalse(r.Post) {
			raised = including(raised, r.Pattern.Constructor)
		}
	}
	return raised
}

// places returns what the paths of a clause of v's contract are on entry.
func (w *World) places(v *core.Var, s *Summary, paths []types.Expr) (list []place.Place) {
	var resolve func(types.Expr) place.Place
	resolve = func(path types.Expr) place.Place {
		switch path := path.(type) {
		case *types.GetField:
			owner := resolve(path.Record)
			if path.Field.Model {
				return owner
			}
			return owner.Then(owner.Shape().Step(nil, path.Field.Index))
		case *types.Component:
			owner := resolve(path.Tuple)
			return owner.Then(owner.Shape().Step(nil, path.Index))
		case *types.Use:
			if n := slices.Index(v.Contract.Params, path.Value); n >= 0 {
				return w.at(s.Params[n], place.Entry)
			}
			return w.at(core.Resolve(path.Value), place.Entry)
		}
		return place.Place{Root: place.Root{Shape: w.Of(path.TypeOf())}} // a local tuple or function, which is no data of its own
	}
	for _, path := range paths {
		if p := resolve(path); slices.Contains(s.Formals(), p.Root.Var) {
			list = append(list, p)
		}
	}
	return list
}

func (w *World) addWrites(s *Summary, listed []place.Place) {
	for _, p := range listed {
		slots := p.Slots()
		if last := len(p.Path) - 1; last >= 0 && p.Path[last].Slot {
			slots = append(slots, place.Slot{Holder: place.Place{Root: p.Root, Tail: place.Tail{Path: p.Path[:last]}}, Step: p.Path[last]})
		}
		for _, slot := range slots {
			source.Stop(w.Context)
			slot.Ghost = slot.IsGhost()
			if !slot.Covered(s.Writes) {
				s.Writes = append(s.Writes, slot)
			}
		}
	}
}

// addFlows lets the wanted parts of the formals go to the result and to the
// parameters that are written. With once, each goes to one place at most.
func (w *World) addFlows(s *Summary, wanted func(*place.Shape) bool, once bool) {
	var sources, sinks []place.Place
	for _, formal := range s.Formals() {
		sources = append(sources, w.at(formal, place.Entry))
		if !s.WritesTo(formal) {
			continue
		}
		s.Links.Add(place.Link{A: w.now(formal), B: w.at(formal, place.Entry)})
		for _, slot := range s.Writes {
			slot.Holder.Root.Phase = place.Now
			if slot.Holder.Root.Var != formal {
				continue
			}
			s.Links = append(s.Links, place.Mix(w.Context, contents(slot), sources[len(sources)-1:], isCell)...)
			if core.IsState(formal) {
				s.Links = append(s.Links, place.Mix(w.Context, contents(slot), sources[:len(s.Params)], wanted)...)
			} else {
				sinks = append(sinks, contents(slot)...)
			}
		}
	}
	sinks = append(sinks, w.now(s.Results[0]))
	if !once {
		sources = append(sources, sinks...)
	}
	for _, l := range place.Mix(w.Context, sinks, sources, wanted) {
		source.Stop(w.Context)
		s.Links.Add(l)
	}
	holdsFunction := func(sink place.Place) bool {
		return sink.Shape().Any(func(part *place.Shape) bool { return core.IsFunction(part.Type) })
	}
	for _, param := range s.Params {
		for _, part := range w.Of(param.Type).All() {
			if part.IsVariable() && slices.ContainsFunc(sinks, holdsFunction) {
				s.Immutable = including(s.Immutable, part)
			}
		}
	}
	s.Immutable = including(s.Immutable, w.returnedVariables(s.Results[0].Type)...)
}

// returnedVariables returns the type variables that the functions in a value of
// type t return. If their code is not followed, such data may not be fresh.
func (w *World) returnedVariables(t *types.Type) (variables []*place.Shape) {
	for _, arrow := range w.Arrows(t) {
		for _, part := range w.Of(arrow.Type.Args[1]).All() {
			if part.IsVariable() {
				variables = including(variables, part)
			}
		}
	}
	return variables
}

func isCell(s *place.Shape) bool { return s.Cell }

// contents returns the places of what a slot holds.
func contents(slot place.Slot) (places []place.Place) {
	if slot.Step.Kind != place.Inside {
		return []place.Place{slot.Holder.Then(slot.Step)}
	}
	for _, held := range slot.Holder.Shape().Held {
		places = append(places, slot.Holder.Along(place.Tail{Within: held}))
	}
	return places
}

// addPart reads the library's [@@part "Some h view k head"]: the result, or what
// it holds under Some, is the part of the parameter h that these words lead to.
func (w *World) addPart(s *Summary, words []string) {
	result := w.now(s.Results[0])
	if words[0] == "Some" {
		result, words = result.Then(result.Shape().Steps[0]), words[1:]
	}
	param := func(name string) *core.Var {
		return s.Params[slices.IndexFunc(s.Params, func(v *core.Var) bool { return v.Name == name })]
	}
	part := w.now(param(words[0]))
	for _, word := range words[1:] {
		switch t := part.Shape().Type; {
		case core.IsFunction(t):
			part = part.Then(place.Step{Kind: place.Key, Index: place.Index{Var: param(word)}, Shape: w.Of(t.Args[1])})
		case core.IsAbstract(t):
			n := slices.IndexFunc(t.Decl.Models, func(m *types.Field) bool { return m.Name == word })
			model := types.Substitute(t.Decl.Models[n].Type, t.Decl.Params, t.Args)
			part = part.Then(place.Step{Kind: place.Model, Field: n, Shape: w.Of(model), Slot: true})
		default:
			part = part.Then(part.Shape().Steps[map[string]int{"head": 0, "Some": 0, "tail": 1}[word]])
		}
	}
	s.Links.Add(place.Link{A: result, B: part, Sure: true})
	part.Root.Phase = place.Entry
	s.Links.Add(place.Link{A: result, B: part})
}
