// Package interp runs core on a real heap, as OCaml would, and evaluates
// contracts. Where it cannot tell what OCaml or the logic would give, it gives
// up on the run or calls the formula unknown; it never guesses.
package interp

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// Code is the core of some items.
type Code struct {
	functions map[*types.Value]*core.Function
	constants map[*types.Value]*core.Function // what initialises each
	items     map[types.Item]*core.Function   // what each runs when its module is loaded

	// Loops is the library's text of the iterators, once some code has needed it.
	Loops *types.Program
}

// NewCode returns code that has no item yet.
func NewCode() *Code {
	return &Code{functions: map[*types.Value]*core.Function{}, constants: map[*types.Value]*core.Function{}, items: map[types.Item]*core.Function{}}
}

// Add takes in a definition of an item, in place of an earlier lowering of it.
func (c *Code) Add(item types.Item, d *core.Definition) {
	for _, f := range d.Functions {
		if len(f.Params) > 0 {
			c.functions[f.Value] = f
			continue
		}
		c.items[item] = f
		for _, v := range f.Results {
			c.constants[v] = f
		}
	}
}

// A Program holds the definitions of a unit and of all that it uses. It never
// changes, so machines may share it.
type Program struct {
	*Code
	logic      map[*types.Value]*types.LogicDef
	exceptions map[string]*types.Constructor
}

// Load indexes a unit, whose code has been lowered.
func Load(world *types.World, unit *types.Program, code *Code) *Program {
	p := &Program{Code: code, logic: map[*types.Value]*types.LogicDef{}, exceptions: map[string]*types.Constructor{}}
	for _, name := range []string{"Invalid_argument", "Failure"} {
		p.exceptions[name] = world.Exception(name)
	}
	programs := []*types.Program{unit}
	if code.Loops != nil {
		programs = append(programs, code.Loops)
	}
	for i := 0; i < len(programs); i++ {
		p.add(programs[i].Items)
		for _, used := range programs[i].Uses {
			if !slices.Contains(programs, used) {
				programs = append(programs, used)
			}
		}
	}
	return p
}

func (p *Program) add(items []types.Item) {
	for _, item := range items {
		if scope, ok := item.(*types.Scope); ok {
			p.add(scope.Items)
		} else if group, ok := item.(*types.LogicDefs); ok && !group.Refused {
			for _, def := range group.Defs {
				p.logic[def.Value] = def
			}
		}
	}
}

// A Check is a clause, or a built-in condition, at the place that asks for it.
// Its Kind is that of the goals.
type Check struct {
	Kind         string
	Clause, Site source.Span
}

// A Machine does one run.
type Machine struct {
	*Program
	Fuel int // steps that are left

	// Watches says which checks matter. The run stops when one of them fails.
	Watches func(Check) bool
	// Globals holds the constants that have been evaluated, or that the run is given.
	Globals map[*types.Value]Value
	// Meanings interprets the symbols and values of a functor's parameters.
	Meanings map[*types.Value]Value
	// Samples are integers worth trying where a quantifier has no bounds.
	Samples []int64
	// Reversed takes the last order of operands that core allows, and not ocamlc's.
	Reversed bool
	// Chose is set once the run has depended on an order that OCaml leaves open.
	Chose bool
	// Made counts the shared records that the run has made.
	Made int
	// Observe, if set, is given each statement to run, and can read its variables.
	Observe func(s *core.Stmt, value func(*core.Var) Value, run func())

	journal  []write
	frame    *frame
	depth    int
	sites    []site // up to depth, those of the calls in progress
	belated  int    // how many constants are being computed out of their turn
	chosen   int    // counts the choices among orders
	forCode  bool   // a contract is being read for what a call of code returns
	inSpec   bool
	ending   bool // the clauses at the end of the current frame are being checked
	inFlight bool // an exception is on its way up

	madeUpAccumulator bool // a user's fold has listed its elements without the real function

	breakable map[*types.Type]bool
}

// A frame is a call of a function that has a contract.
type frame struct {
	outer   *frame
	fun     *core.Function
	entry   int  // the length of the journal
	library bool // old only reads models, which are replaced whole and must keep the very elements
	variant []types.Expr
	measure []Value

	contract    *types.Contract
	env         *scope
	made, depth int // those of the machine on entry
}

type write struct {
	data  *Data
	index int
	value Value // the one that the slot does not hold now
}

type site = source.Span

// These unwind a run.
type (
	undecided struct{}
	raised    struct {
		exception *Data
		at        site
	}
	violation struct{ Outcome }
)

// A Verdict says how a run ended.
type Verdict uint8

// The verdicts.
const (
	Undecided Verdict = iota // it ran out of fuel, left the precondition, or met something unknown
	Returned
	Raised
	Violated
)

// An Outcome is the end of a run.
type Outcome struct {
	Verdict   Verdict
	Value     Value     // what it returned or raised; for a violation, that or nil
	Raising   bool      // of a violation: Value is an exception
	Witnesses []Binding // of a violation: the quantified variables at which the clause is false
	Part      string    // of a violation: the conjunct of a predicate that is false, if it is one
	Globals   []Binding // of a violation, for the caller to set: the mutable globals that the run was not given, on entry
	State     []Binding // of a violation: the local variables that the clause mentions
}

// A Binding is a variable with its value.
type Binding struct {
	Variable *types.Value
	Value    Value
}

func (m *Machine) guarded(do func() Value) (outcome Outcome) {
	defer func() {
		switch cause := recover().(type) {
		case nil, undecided:
		case raised:
			outcome = Outcome{Verdict: Raised, Value: cause.exception}
		case violation:
			outcome = cause.Outcome
		default:
			panic(cause)
		}
	}()
	return Outcome{Verdict: Returned, Value: do()}
}

// Call applies a module-level function to arguments that meet its precondition.
func (m *Machine) Call(f *types.Value, args []Value) Outcome {
	return m.guarded(func() Value { return m.apply(m.global(f, f.TypeParams), args, site{}) })
}

// Global gives a constant as a run would first find it.
func (m *Machine) Global(v *types.Value) Outcome {
	return m.guarded(func() Value { return m.global(v, nil) })
}

// Initialise runs the definitions of a module, up to and including the last of items.
func (m *Machine) Initialise(items []types.Item) Outcome {
	return m.guarded(func() Value {
		for _, item := range items {
			define, ok := item.(*types.Define)
			if !ok || !slices.ContainsFunc(define.Bindings, func(b *types.Binding) bool { return b.Value() == nil || b.Value().Arity == 0 }) {
				continue
			}
			m.escapes(func() { m.initialise(m.items[item]) })
		}
		return unit
	})
}

// escapes notes an exception that do lets through, as nothing may raise one there.
func (m *Machine) escapes(do func()) {
	if r := m.catch(do); r != nil {
		m.fails(Check{"unexpected-exception", r.at, r.at}, Outcome{Value: r.exception, Raising: true})
		panic(m.raising(*r))
	}
}

// raising returns r, to panic with.
func (m *Machine) raising(r raised) raised {
	m.inFlight = true
	return r
}

// catch returns the exception that do raises, or nil.
func (m *Machine) catch(do func()) (caught *raised) {
	frame, depth := m.frame, m.depth
	defer func() {
		if m.inFlight { // passing on any other panic from each of many frames would take quadratic time
			r := recover().(raised)
			caught, m.frame, m.depth, m.inFlight = &r, frame, depth, false
		}
	}()
	do()
	return nil
}

func (m *Machine) watches(c Check) bool { return !m.inSpec && m.Watches != nil && m.Watches(c) }

// fails ends the run if the check that just failed is one that matters.
func (m *Machine) fails(c Check, outcome Outcome) {
	if m.watches(c) {
		outcome.Verdict = Violated
		panic(violation{outcome})
	}
}

// stop ends the run at a built-in condition that fails.
func (m *Machine) stop(kind string, clause, at site, state ...Binding) {
	m.fails(Check{kind, clause, at}, Outcome{State: state})
	panic(undecided{})
}

func (m *Machine) spend(steps int) {
	if m.Fuel -= steps; m.Fuel < 0 {
		panic(undecided{})
	}
}

func (m *Machine) set(d *Data, index int, v Value) {
	m.journal, d.Fields[index] = append(m.journal, write{d, index, d.Fields[index]}), v
}

// before evaluates do in the state that the journal had at a mark.
func (m *Machine) before(mark int, do func() Value) Value {
	changes, journal, start := m.journal[mark:], m.journal, m.Fuel
	swap := func(w *write) { w.data.Fields[w.index], w.value = w.value, w.data.Fields[w.index] }
	m.spend(len(changes) / 4)
	for i := range slices.Backward(changes) {
		swap(&changes[i])
	}
	m.journal = slices.Clone(m.journal[:mark])
	defer func() {
		m.journal = journal
		for i := range changes {
			swap(&changes[i])
		}
	}()
	v := do()
	if f, ok := v.(*Function); ok && f.born != 0 && f.born < start { // it would go on to read the present state
		panic(undecided{})
	}
	if m.frame != nil && m.frame.library {
		return v
	}
	return Copy(v)
}
