// Package lower turns the typed tree into core.
//
// It evaluates at translation time what has no run-time meaning. A function
// whose code is known is no value until it is stored or passed to unknown code:
// until then its partial applications are only noted, and a local one without a
// contract is inlined at each call. Tuples stay apart in the same way.
//
// It also follows ghost data, marks the statements that such data decides, and
// refuses ghost data in a real result.
package lower

import (
	"context"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Known is what earlier definitions decide about later ones.
type Known struct {
	Inlined map[*types.Value]*types.Fun // the functions whose calls run their bodies
	Same    map[*types.Value]*types.Use // the values that are only names for others
	// Parameters are those of the code of module-level functions, which say if they are ghost.
	Parameters map[*types.Value][]*types.Value
	Unfoldable map[*types.Value]*types.Fun   // the functions whose calls may run their bodies
	Listers    map[*types.Value]*types.Value // of iterators; see [types.Lister]
	Stateful   map[*types.Value]bool         // the constants that are functions with hidden state
	LoadLoops  func()                        // makes the library's loops known
}

// NewKnown returns what is known before the first definition.
func NewKnown() Known {
	return Known{
		Inlined: map[*types.Value]*types.Fun{}, Same: map[*types.Value]*types.Use{}, Parameters: map[*types.Value][]*types.Value{},
		Unfoldable: map[*types.Value]*types.Fun{}, Listers: map[*types.Value]*types.Value{}, Stateful: map[*types.Value]bool{},
	}
}

// Options adjust one lowering.
type Options struct {
	Known
	Context context.Context
	World   *types.World
	// Conflicts are the operands that do not commute with another beside them.
	Conflicts map[source.Span]bool
	// SplitFunctions copies the code that uses a function into each branch that
	// chooses it, so that the function need not be a value.
	SplitFunctions bool
	// IsRun says that OCaml may run the code, so that what is marked [@pure] must be safe.
	IsRun bool
	// Transparent holds the functions without a contract whose every call runs their bodies.
	Transparent []*types.Value
	// Unfolded has an entry for each call that can either pass a function as a
	// value or be unfolded, and says whether it is. Lowering adds those it meets.
	Unfolded map[source.Span]bool
}

// The limits of one definition.
const (
	MaxWork     = 500_000 // expressions, counting each inlining and each order
	MaxInlining = 200     // the depth of calls to local functions without contracts
	MaxOrders   = 48      // copies of an operand, one for each order around it
)

type lowerer struct {
	Options
	stmts     []*core.Stmt // of the block that is being made
	emitted   tally
	functions []*core.Function
	ghost     bool
	work      int
	depth     int // of inlining
	copies    int // that are made of the current code, for orders
	splits    int // likewise, for branches

	takenApart map[*types.Tuple][]types.Pattern // by a let, with the pattern of each component

	site      source.Span // of the call whose text is being unfolded
	walking   *walk       // the call of an iterator whose loop comes next
	recording bool        // the code is that of an iterator with a contract
	diverging int         // counts the calls that may diverge
}

// Functions lowers module-level functions that are defined together.
func Functions(o Options, bindings []*types.Binding, rec bool) *core.Definition {
	return lowered(o, rec, func(l *lowerer) (list []*core.Function) {
		for _, b := range bindings {
			v, fun := b.Value(), b.Expr.(*types.Fun)
			if core.ContractOf(v).Iterator == nil {
				list = append(list, l.named(v, fun, nil))
				continue
			}
			list = append(list, l.iterator(v, fun.Params, v.Span, func(args []value, env *scope) value {
				return l.expr(fun.Body, withParts(env, fun.Params, value{parts: args}))
			}))
		}
		return list
	})
}

// Constants lowers a module-level let that defines no function.
func Constants(o Options, bindings []*types.Binding, span source.Span) *core.Definition {
	return initialiser(o, span, func(l *lowerer) (vars, results []*core.Var) {
		env := l.bindAll(&types.Let{Bindings: bindings}, nil)
		for _, b := range bindings {
			vars = append(vars, types.Variables(b.Pattern)...)
		}
		for _, v := range vars {
			bound, _ := env.lookup(v)
			if bound.isGhost() && !v.Ghost && !v.Type.Is(types.Unit) {
				source.Refuse(source.Ghost, v.Span, "The value of %s depends on ghost data\nHint: If only proofs use it, mark it [@ghost].", v.Name)
			}
			results = append(results, l.atom(bound, v.Span))
		}
		return vars, results
	})
}

// ConstantRefinement lowers the check that a constant meets the contract of its signature.
func ConstantRefinement(o Options, v *types.Value, site source.Span) *core.Definition {
	return initialiser(o, site, func(l *lowerer) (vars, results []*core.Var) {
		l.ensure(v.Contract, l.use(v.Impl, nil), site)
		return nil, nil
	})
}

// Refinement lowers a signature's function to a call of its implementation. If
// body is set, that is run in place of the call.
func Refinement(o Options, v *types.Value, body *types.Fun, site source.Span) *core.Definition {
	return lowered(o, false, func(l *lowerer) []*core.Function {
		call := func(args []value) value {
			callee := l.use(v.Impl, nil)
			if c := callee.closure; body != nil && c != nil && c.callee != nil {
				callee.closure = &closure{fun: body, env: instantiation(c.callee, c.typeArgs), ghost: c.ghost}
			}
			return l.apply(callee, args, site)
		}
		if core.ContractOf(v).Iterator == nil {
			return []*core.Function{l.function(v, core.ContractOf(v).Params, site, call)}
		}
		return []*core.Function{l.iterator(v, v.Contract.Params, site, func(args []value, _ *scope) value { return call(args) })}
	})
}

func initialiser(o Options, span source.Span, body func(*lowerer) (vars, results []*core.Var)) *core.Definition {
	return lowered(o, false, func(l *lowerer) []*core.Function {
		f := &core.Function{Value: &core.Var{Name: "this definition", Span: span}, Span: span, Body: &core.Block{}}
		f.Body.Stmts = l.collect(func() { f.Results, f.Body.Results = body(l) })
		l.functions = append(l.functions, f)
		return []*core.Function{f}
	})
}

func lowered(o Options, rec bool, functions func(*lowerer) []*core.Function) *core.Definition {
	l := &lowerer{Options: o, copies: 1, splits: 1, takenApart: map[*types.Tuple][]types.Pattern{}}
	d := &core.Definition{Functions: functions(l), Rec: rec}
	l.capture()
	return d
}

// capture lists what each function captures. One that calls a function of this
// definition needs all that the other does, and recursion makes that a fixed point.
func (l *lowerer) capture() {
	byValue := map[*core.Var]*core.Function{}
	for _, f := range l.functions {
		byValue[f.Value] = f
	}
	for again := true; again; {
		again = false
		for _, f := range l.functions {
			source.Stop(l.Context)
			captures := core.Free(f)
			for i := 0; i < len(captures); i++ {
				if callee := byValue[captures[i]]; callee != nil {
					captures = appendNew(captures, callee.Captures)
				}
			}
			again = again || len(captures) > len(f.Captures) && len(l.functions) > 1
			f.Captures = captures
		}
	}
}

func appendNew(list, more []*core.Var) []*core.Var {
	for _, v := range more {
		if !slices.Contains(list, v) {
			list = append(list, v)
		}
	}
	return list
}

func (l *lowerer) spend(at source.Span) {
	source.Stop(l.Context)
	l.work++
	source.LimitWork(l.work, MaxWork, at)
}

// collect returns the statements that do emits.
func (l *lowerer) collect(do func()) []*core.Stmt {
	outer := l.stmts
	l.stmts = nil
	do()
	inner := l.stmts
	l.stmts = outer
	return inner
}

func (l *lowerer) variable(name string, typ *types.Type, ghost bool, at source.Span) *core.Var {
	return &core.Var{Name: name, Type: typ, Span: at, Ghost: ghost || l.ghost}
}

// emit adds a statement.
func (l *lowerer) emit(op core.Op, ghost bool, at source.Span, vars ...*core.Var) {
	l.emitted.count(op)
	l.stmts = append(l.stmts, &core.Stmt{Vars: vars, Op: op, Span: l.located(at), Ghost: ghost || l.ghost})
}

// compute adds a statement that yields one temporary.
func (l *lowerer) compute(op core.Op, typ *types.Type, ghost bool, at source.Span) value {
	v := l.variable("", typ, ghost, at)
	l.emit(op, ghost, at, v)
	if typ.Is(types.Unit) {
		return l.unit()
	}
	return value{typ: typ, held: v, ghost: ghost}
}

// ghostIf runs do as ghost code, if ghost is set.
func (l *lowerer) ghostIf(ghost bool, do func() value) value {
	outer := l.ghost
	l.ghost = outer || ghost
	v := do()
	l.ghost = outer
	return v.ghostIf(ghost && !v.typ.Is(types.Unit))
}
