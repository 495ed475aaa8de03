package vcgen

import (
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A function is something that calls know by its contract and its summary.
type function struct {
	value    *types.Value // nil if anonymous
	name     string
	span     source.Span
	contract *types.Contract
	fun      *types.Fun // nil if it has no code
	env      *scope     // where it is defined
	ghost    bool

	params     []*root // one for each parameter, mutable or not
	result     *root
	newest     int                            // the roots up to this one are outside it
	body       func(*executor, []value) value // nil until it is needed, for a declared one
	group      *group                         // nil unless it is recursive
	recast     Kind
	framed     bool // it may write only what modifies lists, even if that is nothing
	bounded    bool // its proof counts on its integers being in range
	summarised bool
	summary

	// Of a module-level function.
	home      *position
	standing  logic.Standing // just after its own goals; zero before
	same      *types.Use     // it is only another name for this
	denotes   *types.Use     // in the logic it is this
	inline    bool           // calls run its body
	published bool           // its contract is a fact about its symbol
}

var emptyContract = &types.Contract{}

func (f *function) spec() *types.Contract {
	if f.contract == nil {
		return emptyContract
	}
	return f.contract
}

func (f *function) typeParams() []*types.Type {
	if f.value == nil {
		return nil
	}
	return f.value.TypeParams
}

func (g *Generator) newFunction(v *types.Value, fun *types.Fun, env *scope) *function {
	f := &function{value: v, fun: fun, env: env, newest: g.roots, home: g.position}
	var typ *types.Type
	var names []*types.Value
	arity := 0
	if fun != nil {
		f.name, f.span, f.contract, typ, names, arity = "this function", fun.Span, fun.Contract, fun.Type, fun.Params, len(fun.Params)
		f.body = func(x *executor, args []value) value { return x.eval(fun.Body, f.env.withAll(fun.Params, args)) }
	}
	if v != nil {
		f.name, f.span, f.contract, f.ghost, typ, arity = v.Name, v.Span, v.Contract, v.Ghost, v.Type, v.Arity
	}
	if names == nil {
		names = f.spec().Params
	}
	params, result := signature(env.resolve(typ), arity)
	for i, t := range params {
		r := g.newRoot("arg", t)
		if r.ghost = f.ghost; names != nil {
			r.name, r.ghost = names[i].Name, f.ghost || names[i].Ghost
		}
		if r.name == "arg" && f.contract != nil {
			r.name = f.contract.Params[i].Name
		}
		f.params = append(f.params, r)
	}
	f.result = g.newRoot("result", result)
	if f.contract != nil {
		f.result.name = f.contract.Result.Name
	}
	return f
}

// untilStable runs do again, dropping its goals, for as long as it asks to.
func (x *executor) untilStable(do func() (again bool)) {
	goals, probes := len(x.goals), len(x.probes)
	for do() {
		x.goals, x.probes = x.goals[:goals], x.probes[:probes]
	}
}

// verifyAll verifies functions that are defined together.
func (x *executor) verifyAll(members []*function, recursive bool) {
	g, first := &group{members: members}, len(x.goals)
	for _, f := range members {
		if f.summarised = true; recursive {
			f.group = g
		}
	}
	outermost := x.entry == nil
	x.untilStable(func() (again bool) {
		thawed := len(x.thawed)
		for _, f := range members {
			captured, size := len(f.captured), f.size()
			x.verify(f)
			again = again || len(f.captured) > captured || (recursive || f.captured != nil && !outermost) && f.size() > size
		}
		return again || outermost && len(x.thawed) > thawed
	})
	x.inferVariants(g, x.goals[first:])
}

// verify runs a function's body on any arguments that its contract allows.
func (x *executor) verify(f *function) {
	k, outerState, outer := f.spec(), x.state, x.activation
	if len(k.GhostParams)+len(k.GhostResults) > 0 {
		unsupported(k.Span, "ghost parameters and results in a header\nHint: Make them parameters of the code, marked [@ghost].")
	}
	if f.value != nil && f.value.Kind == types.Global {
		x.definition, x.subject, x.passed = f.value.Qualified, f.value, nil
	}
	bases := make([]*logic.Term, len(f.captured))
	for i, r := range f.captured {
		if bases[i] = r.initial; bases[i] == nil {
			bases[i] = x.contents(r)
		}
	}
	x.state = &state{context: x.context, store: map[*root]*logic.Term{}, shares: x.shared, checked: x.checked, dead: x.dead}
	x.activation = &activation{mayDiverge: k.Diverges, ghostly: f.ghost || outer.ghostly, recast: f.recast}
	defer func() { x.state, x.activation = outerState, outer }()
	f.bounded = x.bounded() && (f.fun != nil || f.recast != "")
	x.enterCaptured(f, bases)
	args := x.enterParameters(f)
	env := f.env.withAll(k.Params, args)
	x.assumeAll("Requires", k.Requires, env, nil)
	if x.entry = x.fork(); k.Requires != nil && f.recast == "" && !outerState.dead {
		x.probe(spanOf(k.Requires), "The precondition of "+f.name+" is contradictory, so its proof says nothing", x.task(x.context, logic.False))
	}
	if f.group != nil {
		f.group.enter(x, f, args, env)
		defer func() { f.group.current = nil }()
	}
	checks := logic.And(x.specs(k.Checks, env, view{x.state, nil})...)
	result := f.body(x, args)
	x.leave(f, args, result, env)
	x.leaveRaising(f, args, checks, env)
	x.summarise(f, env)
}

func (x *executor) enterParameters(f *function) []value {
	args, terms := make([]value, len(f.params)), make([]*logic.Term, len(f.params))
	for i, r := range f.params {
		terms[i] = x.unknown(r.name, r.typ, f.span)
		if r.name != "arg" && r.name != "param" && terms[i].Op == logic.OpVar {
			delete(x.unclaimed, terms[i].Var)
		}
		if args[i] = (value{typ: r.typ, term: terms[i], ghost: r.ghost}); x.mutable(r.typ) {
			args[i].term, args[i].place, x.store[r] = nil, &place{root: r}, terms[i]
		}
		x.probeInvariant(r.typ.Head())
		x.assumeValid(terms[i], r.typ, allInvariants)
		x.inRange(args[i])
	}
	if f.value == x.subject {
		x.inputs = terms
	}
	return args
}

func (x *executor) probeInvariant(t *types.Type) {
	if t.Kind == types.NamedKind && t.Decl.Invariants != nil && x.unit.owns(t.Decl.Span) && !x.probed[t.Decl] {
		x.probed[t.Decl] = true
		self := logic.NewVar("self", x.sortOf(t, t.Decl.Span)).Term
		task := x.task(nil, logic.False).Assuming("TypeInvariant", x.valid(self, t, allInvariants))
		if x.item != nil && x.proves(x.item.Info()) {
			message := "The invariant of the type " + t.Decl.Name + " is contradictory, so it has no value"
			x.unit.Probes = append(x.unit.Probes, &Probe{x.definition, spanOf(t.Decl.Invariants), message, task})
		}
	}
}

// localFunctions defines functions inside an expression. One that has no
// contract and is not recursive is inlined at each call instead.
func (x *executor) localFunctions(bindings []*types.Binding, recursive bool, env *scope) *scope {
	var members []*function
	inner := env
	for _, b := range bindings {
		v, fun := b.Value(), b.Expr.(*types.Fun)
		if v.Trusted || v.Lemma && v.Contract == nil {
			unsupported(v.Span, "local functions that are [@trusted], or lemmas without a contract")
		}
		c := &closure{fun: fun, env: env, ghost: v.Ghost}
		if recursive || v.Contract != nil {
			c.function = x.newFunction(v, fun, env)
			members = append(members, c.function)
		}
		inner = inner.with(v, value{typ: env.resolve(v.Type), closure: c})
	}
	for _, f := range members {
		if recursive {
			f.env = inner
		}
	}
	x.verifyAll(members, recursive)
	return inner
}

func (x *executor) evalFun(e *types.Fun, env *scope) value {
	typ, c := env.resolve(e.Type), &closure{fun: e, env: env}
	if effects := len(x.effects); e.Pure {
		if t := x.spec(e, env, nil); len(x.effects) > effects { // it keeps what it read, which no real function does
			return x.fromLogic(t, typ, e.Span)
		}
	}
	if e.Contract != nil {
		c.function = x.newFunction(nil, e, env)
		x.verifyAll([]*function{c.function}, false)
	}
	return value{typ: typ, closure: c}
}
