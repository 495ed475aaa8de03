package vcgen

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

func (g *Generator) define(item *types.Define) {
	if item.Rec && each(item.Bindings, definesFunction) {
		g.defineFunctions(item, item.Bindings)
		return
	}
	var constants []*types.Binding
	for _, b := range item.Bindings {
		if definesFunction(b) {
			g.defineFunctions(item, []*types.Binding{b})
		} else {
			constants = append(constants, b)
		}
	}
	if constants != nil {
		g.defineConstants(item, constants)
	}
}

func (g *Generator) defineFunctions(item *types.Define, bindings []*types.Binding) {
	members, subjects := make([]*function, len(bindings)), make([]subject, len(bindings))
	for i, b := range bindings {
		members[i], subjects[i] = g.newFunction(b.Value(), b.Expr.(*types.Fun), nil), subjectOf(b.Value())
		g.functions[b.Value()] = members[i]
	}
	first := members[0]
	bare := !item.Rec && first.contract == nil && !first.value.InLogic && !first.value.Trusted
	var executed *executor
	remembers, recalled := g.Memory != nil && len(item.Bindings) == 1, false
	ok := g.translate(item, subjects, func(x *executor) {
		if executed, recalled = x, remembers && x.recall(item, first); recalled {
			x.complete(members)
			return
		}
		if first.inline = bare && first.fun.Forwards; first.inline { // it has the contract of what it names
			return
		}
		if slices.ContainsFunc(members, func(f *function) bool { return f.value.Trusted }) {
			x.trust(members, item)
		} else {
			x.verifyGlobal(members, item.Rec)
		}
		first.inline = bare && first.ghost && first.impurity() == ""
		x.complete(members)
	})
	if remembers && !ok {
		g.Memory.Note(item, nil, nil, nil)
	} else if remembers && !recalled {
		var effects *Effects
		_ = attempt(func() { effects = executed.effectsOf(first) })
		g.Memory.Note(item, effects, executed.goals, executed.probes)
	}
	for _, f := range members {
		if !ok { // its callers make do with its contract
			f.summary, f.summarised, f.inline, f.group, f.standing = summary{}, false, false, nil, g.next()
			g.refused[f.value] = f.value.InLogic
		}
	}
}

// trust takes functions at their contracts, and at the effects that their bodies may have.
func (x *executor) trust(members []*function, item *types.Define) {
	if !each(members, func(f *function) bool { return f.value.Trusted }) {
		unsupported(item.Span, "a recursive group in which only some functions are [@trusted]")
	}
	unknown := item.Opaque || attempt(func() { x.newExecutor(nil).verifyAll(members, item.Rec) }) != nil
	for _, f := range members {
		x.assumed(&item.ItemInfo, "trusted", f.value.Qualified, f.span)
		x.summariseDeclared(f, unknown && !f.value.InLogic && !f.ghost)
	}
}

// complete gives verified functions their meaning in the logic, if they have one.
func (x *executor) complete(members []*function) {
	var defined []*definition
	for _, f := range members {
		v := f.value
		if reason := f.impurity(); reason != "" && (v.InLogic || v.Lemma) {
			refuse(source.Effect, v.Span, "%s is used in the logic, but it %s", v.Name, reason)
		}
		if v.InLogic && f.fun != nil {
			defined = append(defined, x.definitionOf(v, f.fun.Params, f.fun.Body, x.termOfCode))
		}
	}
	if len(defined) == len(members) && each(defined, func(d *definition) bool { return d.Body != nil }) {
		x.install(defined, x.recursiveCalls(defined))
	}
	for _, f := range members {
		if f.standing = x.next(); f.value.Lemma {
			x.publishLemma(f)
		} else if f.value.InLogic {
			x.publishContract(f)
		}
	}
}

// requireMeaning refuses a function that cannot stand in a term.
func (x *executor) requireMeaning(f *function, at source.Span) {
	if !f.value.InLogic {
		if x.ready(f); f.impurity() != "" || f.standing.Scope == nil {
			refuse(source.Effect, at, "%s has no meaning in the logic", f.name)
		}
	}
	x.publishContract(f)
}

// contractFormula returns the parameters, precondition and postcondition of a
// pure function or a logic function, given its result.
func (x *executor) contractFormula(v *types.Value, result func([]*logic.Term) *logic.Term) (vars []*logic.Var, pre, post *logic.Term) {
	k := v.Contract
	vars, env := x.variables(k.Params, nil)
	returned := result(logic.Terms(vars))
	pre = logic.And(append([]*logic.Term{x.domain(k.Params, logic.Terms(vars), nil)}, x.specs(k.Requires, env, view{})...)...)
	post = logic.And(x.specs(k.Ensures, env.withTerm(k.Result, returned), view{})...)
	if v.Kind == types.Global {
		post = logic.And(post, x.valid(returned, k.Result.Type, allInvariants))
	}
	return vars, pre, post
}

// publishContract states the contract of f as a fact about its symbol.
func (x *executor) publishContract(f *function) {
	if f.published || f.standing.Scope == nil || f.contract == nil || f.same != nil {
		return
	}
	f.published = true
	v := f.value
	var applied *logic.Term
	vars, pre, post := x.contractFormula(v, func(args []*logic.Term) *logic.Term {
		applied = x.globalTerm(v, v.TypeParams, v.Type, args, v.Span)
		return applied
	})
	if f.bounded {
		pre = logic.And(pre, allInRange(vars, f.params))
	}
	fact := x.newFact(f.home, f.standing, v.Qualified+"'contract", v.TypeParams, logic.Implies(pre, post), v.Span)
	if applied.Op == logic.OpApply {
		fact.Formula, fact.Keys = logic.Forall(vars, fact.Formula, []*logic.Term{applied}), [][]*logic.Term{{applied}}
	} else {
		fact.Formula = logic.Forall(vars, fact.Formula)
	}
	x.publish(fact)
}

func (x *executor) publishLemma(f *function) {
	v := f.value
	if f.contract == nil {
		return
	}
	var witnesses []*logic.Var
	vars, pre, post := x.contractFormula(v, func([]*logic.Term) *logic.Term {
		if f.result.typ.Is(types.Unit) {
			return x.tupleOf()
		}
		witnesses = []*logic.Var{x.variable(f.contract.Result, nil)}
		return witnesses[0].Term
	})
	body := logic.Implies(pre, logic.Exists(witnesses, post))
	vars = slices.DeleteFunc(vars, func(v *logic.Var) bool { return !logic.Occurs(body, v) })
	fact := x.newFact(f.home, f.standing, v.Qualified, v.TypeParams, logic.Forall(vars, body), v.Span)
	fact.Lemma, x.lemmas[v.Qualified] = true, fact
	x.publish(fact)
}

func (g *Generator) declare(item *types.Declare) {
	v := item.Value
	if item.Origin != types.Library && v.Primitive == "" {
		g.assumed(&item.ItemInfo, "trusted", v.Qualified, v.Span)
	}
	switch {
	case v.Primitive != "":
	case v.Arity > 0:
		f := g.newFunction(v, nil, nil)
		f.standing, g.functions[v] = g.next(), f
		if v.Lemma || v.InLogic && item.Origin != types.Library {
			g.refused[v] = !g.translate(item, []subject{subjectOf(v)}, func(x *executor) { x.ready(f); x.complete([]*function{f}) })
		}
	default:
		g.refused[v] = !g.translate(item, []subject{subjectOf(v)}, func(x *executor) { x.declareConstant(v) })
	}
}

func (g *Generator) refine(item *types.Refinement) {
	v := item.Value
	f := g.newFunction(v, nil, nil)
	g.functions[v] = f
	if v.Meaning == nil && !item.Argument && (item.Inherited || v.Contract == nil) || v.Arity == 0 {
		f.same, f.denotes = v.Impl, v.Impl
	} else if f.denotes = v.Meaning; f.denotes == nil && (v.InLogic || v.Impl.Value.InLogic && v.Impl.Value.Arity == v.Arity) {
		f.denotes = v.Impl
	}
	ok := g.translate(item, []subject{{v.Qualified, item.Site}}, func(x *executor) {
		if v.Arity == 0 && item.Argument {
			x.forbidHiddenState(v)
			x.lend(v, item.Site)
		}
		switch {
		case v.Arity == 0 && v.Contract != nil && !item.Inherited:
			x.initialise(func() {
				x.recast = Refinement
				x.checkConstant(v.Contract, x.use(v.Impl, nil), nil, item.Site)
			})
		case f.same == nil:
			f.recast, f.framed, f.span = Refinement, item.Argument, item.Site
			f.body = func(x *executor, args []value) value { return x.implement(v, args, item.Site) }
			if x.verifyGlobal([]*function{f}, false); item.Argument {
				x.forbidHiddenWrites(f, item.Site)
				for _, r := range f.captured {
					r.watcher = v.Qualified
				}
			}
			x.complete([]*function{f})
		}
	})
	if !ok && f.same == nil {
		f.summary, f.summarised, f.standing = summary{}, false, g.next()
	}
}

// implement calls the implementation of v. Without a contract, its body is all there is to go by.
func (x *executor) implement(v *types.Value, args []value, at source.Span) value {
	callee := x.use(v.Impl, nil)
	if c := callee.closure; c != nil && c.function != nil && c.function.contract == nil && c.function.group == nil &&
		c.function.fun != nil && c.function.summarised && !c.global.InLogic {
		callee.closure = &closure{fun: c.function.fun, env: instantiation(c.global, c.typeArgs), ghost: c.global.Ghost}
	}
	result := x.apply(callee, args, at)
	if v.Meaning != nil {
		terms := make([]*logic.Term, len(args))
		for i, arg := range args {
			terms[i] = x.termOf(arg, at)
		}
		x.require(Refinement, logic.Eq(x.termOf(result, at), x.application(v.Meaning, terms, nil, view{})), at, at)
	}
	return result
}
