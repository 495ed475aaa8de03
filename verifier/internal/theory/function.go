package theory

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Function is what the logic knows of a module-level program function.
type Function struct {
	Home     Home
	Standing logic.Standing // just after its own goals; zero before
	Denotes  *types.Use     // in the logic it is this
	IsAlias  bool           // and it has no contract but that one's
	Inline   *types.Fun     // in the logic it is this code
	Bounded  bool           // its proof counts on its integers being in range
	// Impurity says why it is not a function of its arguments, or returns nothing.
	Impurity func() string

	published bool // its contract is a fact about its symbol
}

// Application applies a term of the source to any number of arguments.
func (x *Reader) Application(function types.Expr, args []*logic.Term, env *Env, v View) *logic.Term {
	use, ok := function.(*types.Use)
	if !ok {
		return Selects(x.Term(function, env, v), args)
	}
	switch known := env.lookup(use.Value); {
	case known == nil && use.Value.Kind != types.Local && !core.IsState(use.Value):
		return x.GlobalTerm(use.Value, env.typeArguments(use), env.resolve(use.Type), args, use.Span)
	case known == nil:
		return Selects(x.valueIn(v.Now, core.Resolve(use.Value), use.Span), args)
	case known.actual != nil:
		return Selects(x.valueIn(v.Now, known.actual, use.Span), args)
	case known.fun != nil:
		return Selects(x.Term(known.fun, known.outer.instantiating(use.Value.TypeParams, env.typeArguments(use)), v), args)
	default:
		return Selects(known.term, args)
	}
}

func (x *Reader) valueIn(state State, v *types.Value, at source.Span) *logic.Term {
	var t *logic.Term
	switch {
	case x.Refused[v]:
		source.Refuse(source.Unsupported, at, "This depends on %s, which is refused", v.Name)
	case state != nil:
		t = state.Value(v)
	case v.Kind != types.Local:
		source.Refuse(source.Effect, at, "%s is mutable, so it has no meaning outside a function's contract", v.Name)
	}
	if t == nil {
		source.Refuse(source.Unsupported, at, "%s has no value here", v.Name)
	}
	return t
}

// GlobalTerm applies a module-level value of type typ to any number of arguments.
func (x *Reader) GlobalTerm(v *types.Value, typeArgs []*types.Type, typ *types.Type, args []*logic.Term, at source.Span) *logic.Term {
	params, _ := core.Signature(typ, v.Arity)
	var missing []*logic.Var
	for _, param := range params[min(len(args), v.Arity):] {
		missing = append(missing, logic.NewVar("x", x.SortOf(param, at)))
	}
	args = slices.Concat(args, logic.Terms(missing))
	var applied *logic.Term
	switch f := x.Functions[v]; {
	case v.Primitive != "":
		applied = x.Meaning(v.Primitive, args[:v.Arity])
		if applied == nil {
			source.NotSupported(at, v.Name+" in a specification")
		}
	case f != nil && f.Denotes != nil:
		x.PublishContract(v)
		applied = x.GlobalTerm(f.Denotes.Value, Instantiation(v, typeArgs).typeArguments(f.Denotes), typ, args[:v.Arity], at)
	case f != nil && f.Inline != nil:
		applied = Selects(x.Term(f.Inline, Instantiation(v, typeArgs), View{}), args[:v.Arity])
	case x.Stateful[v]:
		source.Refuse(source.Effect, at, "%s has hidden state, so it has no meaning in the logic\nHint: If equal arguments give equal results, mark it [@pure] too.", v.Name)
	case core.IsState(v) && !x.Refused[v]:
		source.Refuse(source.Effect, at, "%s is mutable, so it has no meaning here", v.Name)
	default:
		passesChecks := x.defining && onlyChecks(v)
		if f != nil && !v.InLogic && (f.Standing.Scope == nil || f.Impurity() != "" && !passesChecks) {
			source.Refuse(source.Effect, at, "%s has no meaning in the logic", v.Name)
		}
		x.PublishContract(v)
		applied = logic.Apply(x.SymbolOf(v, at), x.SortsOf(typeArgs, at), args[:v.Arity]...)
		if applied.Symbol.Definition != nil && strings.HasPrefix(v.LibraryName(), stdlib.Loops+".") { // no user knows its name
			_, applied = logic.Unfold(applied)
		}
	}
	return lambdas(missing, Selects(applied, args[v.Arity:]))
}

// onlyChecks reports whether v is a function of the library that is pure where its
// checks hold. The goals of [@logic] code show that they do.
func onlyChecks(v *types.Value) bool {
	k := core.ContractOf(v)
	return v.Origin == types.Library && k.Checks != nil && k.Raises == nil && k.Modifies == nil && !v.Nondeterministic
}

// TermOfCode returns the term that pure code computes, or nil if it is more than a term.
func (x *Reader) TermOfCode(e types.Expr, env *Env, v View) (t *logic.Term) {
	if source.Attempt(func() { t = x.Term(e, env, v) }) != nil {
		return nil
	}
	return t
}

// ContractFormula returns the parameters, precondition and postcondition of a
// pure function or a logic function, given its result.
func (x *Reader) ContractFormula(v *types.Value, result func([]*logic.Term) *logic.Term) (vars []*logic.Var, pre, post *logic.Term) {
	k := v.Contract
	vars, env := x.Variables(k.Params, nil)
	returned := result(logic.Terms(vars))
	heaps, env := x.Variables(slices.DeleteFunc(core.MentionedBy(k), func(named *types.Value) bool { return named.Maps == nil }), env)
	pre = logic.And(append([]*logic.Term{x.Domain(k.Params, logic.Terms(vars), nil)}, x.Terms(k.Requires, env, View{})...)...)
	if onlyChecks(v) {
		pre = logic.And(pre, logic.And(x.Terms(k.Checks, env, View{})...))
	}
	post = logic.And(x.Terms(k.Ensures, env.With(k.Result, returned), View{})...)
	if v.Kind == types.Global {
		post = logic.And(post, x.Valid(returned, k.Result.Type, AllInvariants))
	}
	if len(heaps) > 0 && !v.Lemma {
		source.Refuse(source.Effect, k.Span, "The contract of %s reads shared data, so it has no meaning in the logic", v.Name)
	}
	return append(vars, heaps...), pre, post
}

// PublishContract states the contract of a pure program function as a fact about its symbol.
func (x *Reader) PublishContract(v *types.Value) {
	f := x.Functions[v]
	if f == nil || f.published || f.Standing.Scope == nil || v.Contract == nil || f.IsAlias {
		return
	}
	f.published = true
	var applied *logic.Term
	vars, pre, post := x.ContractFormula(v, func(args []*logic.Term) *logic.Term {
		applied = x.GlobalTerm(v, v.TypeParams, v.Type, args, v.Span)
		return applied
	})
	if f.Bounded {
		pre = logic.And(pre, allInRange(vars, v.Contract.Params))
	}
	fact := x.NewFact(f.Home, f.Standing, v.Qualified+"'contract", v.TypeParams, logic.Implies(pre, post), v.Span)
	if applied.Op == logic.OpApply {
		fact.Formula, fact.Keys = logic.Forall(vars, fact.Formula, []*logic.Term{applied}), [][]*logic.Term{{applied}}
	} else {
		fact.Formula = logic.Forall(vars, fact.Formula)
	}
	x.Publish(fact)
}

// PublishLemma states the contract of a lemma function, if it has one, and returns that fact.
func (x *Reader) PublishLemma(v *types.Value) *logic.Fact {
	if v.Contract == nil {
		return nil
	}
	var witnesses []*logic.Var
	vars, pre, post := x.ContractFormula(v, func([]*logic.Term) *logic.Term {
		if v.Contract.Result.Type.Is(types.Unit) {
			return x.Tuple()
		}
		witnesses = []*logic.Var{x.Variable(v.Contract.Result, nil)}
		return witnesses[0].Term
	})
	body := logic.Implies(pre, logic.Exists(witnesses, post))
	vars = slices.DeleteFunc(vars, func(v *logic.Var) bool { return !logic.Occurs(body, v) })
	f := x.Functions[v]
	fact := x.NewFact(f.Home, f.Standing, v.Qualified, v.TypeParams, logic.Forall(vars, body), v.Span)
	fact.Lemma = true
	x.Publish(fact)
	return fact
}
