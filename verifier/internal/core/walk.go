package core

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// A Visitor is told of the variables of some code, in the order in which they
// are bound and used. It does not go inside functions, but uses what they capture.
type Visitor struct {
	Bind, Use func(*Var)
	Scope     func(inside func())          // wraps a stretch whose variables end with it
	Stmt      func(s *Stmt, inside func()) // wraps a statement
	Function  func(*Function)
	Result    func(*Var) // if set, is told too of each use that is a block's result
}

// Block visits b, with before bound at its start.
func (v *Visitor) Block(b *Block, before ...*Var) {
	v.Scope(func() {
		each(before, v.Bind)
		v.stmts(b.Stmts)
		v.results(b)
	})
}

func (v *Visitor) results(b *Block) {
	each(b.Results, v.Use)
	if v.Result != nil {
		each(b.Results, v.Result)
	}
}

func each(vars []*Var, do func(*Var)) {
	for _, v := range vars {
		if v != nil {
			do(v)
		}
	}
}

func (v *Visitor) stmts(list []*Stmt) {
	for _, s := range list {
		v.Stmt(s, func() {
			each(Operands(s), v.Use)
			read, written := Heaps(s)
			each(read, v.Use)
			each(written, v.Use)
			v.inside(s.Op)
			each(s.Vars, v.Bind)
		})
	}
}

func (v *Visitor) inside(op Op) {
	switch op := op.(type) {
	case *Closure:
		v.functions(op.Function)
	case *Define:
		for _, f := range op.Functions {
			v.Bind(f.Value)
		}
		v.functions(op.Functions...)
	case *Expect:
		v.tests(op.Tests)
	case *While:
		v.Block(op.Cond)
		v.Block(op.Body)
	case *For:
		if op.Walk != nil {
			v.Block(op.Body, op.Index, op.Walk.Seen)
		} else {
			v.Block(op.Body, op.Index)
		}
	case *Unordered:
		for _, operand := range op.Operands {
			v.stmts(operand.Stmts)
		}
	case *If:
		v.Block(op.Then)
		v.Block(op.Else)
	case *Match:
		v.arms(op.Arms)
	case *Try:
		v.Block(op.Body)
		v.Block(op.Then, op.Returned...)
		v.Scope(func() {
			v.Bind(op.Raised)
			v.arms(op.Handlers)
		})
	case *Choose:
		for _, order := range op.Orders {
			v.Block(order)
		}
	}
}

func (v *Visitor) functions(list ...*Function) {
	for _, f := range list {
		each(f.Captures, v.Use)
		v.Function(f)
	}
}

func (v *Visitor) arms(list []*Arm) {
	for _, arm := range list {
		v.Scope(func() {
			v.tests(arm.Tests)
			v.stmts(arm.Setup)
			each([]*Var{arm.Guard}, v.Use)
			v.stmts(arm.Body.Stmts)
			v.results(arm.Body)
		})
	}
}

func (v *Visitor) tests(list []*Test) {
	for _, t := range list {
		if t.Kind == Either {
			v.Scope(func() { v.tests(t.Left) })
			v.Scope(func() { v.tests(t.Right) })
			continue
		}
		v.Use(t.Of)
		each(t.Heaps(), v.Use)
		each(t.Parts, v.Bind)
	}
}

// Operands returns what a statement itself uses, apart from its blocks, tests and functions.
func Operands(s *Stmt) []*Var {
	var list []*Var
	switch op := s.Op.(type) {
	case *Name:
		return []*Var{op.Of}
	case *Make:
		return op.Args
	case *Primitive:
		return op.Args
	case *Call:
		return append([]*Var{op.Callee}, op.Args...)
	case *Apply:
		return append([]*Var{op.Func}, op.Args...)
	case *Read:
		list = []*Var{op.Of, op.Index}
	case *Write:
		list = []*Var{op.Of, op.Index, op.Value}
	case *Closure:
		if op.Domain != nil {
			return slices.DeleteFunc(Mentioned(op.Domain), func(v *Var) bool { return slices.Contains(op.Params, v) })
		}
	case *Match:
		list = []*Var{op.Subject}
	case *Term:
		return Mentioned(op.Expr)
	case *Assert:
		return []*Var{op.Cond}
	case *Ensure:
		return append(MentionedBy(op.Contract), op.Of)
	case *Claim:
		return Mentioned(append([]types.Expr{op.Formula}, op.Args...)...)
	case *Raise:
		return []*Var{op.Exception}
	case *If:
		return []*Var{op.Cond}
	case *While:
		return Mentioned(slices.Concat(op.Invariants, op.Variant)...)
	case *For:
		list = Mentioned(op.Invariants...)
		if w := op.Walk; w != nil {
			list = slices.DeleteFunc(slices.Concat(list, Mentioned(w.Over), Mentioned(w.Own...), w.Fixed, w.Frozen), func(v *Var) bool { return v == w.Seen })
		}
		list = slices.DeleteFunc(list, func(v *Var) bool { return v == op.Index })
		list = append(list, op.From, op.To)
	}
	return slices.DeleteFunc(list, func(v *Var) bool { return v == nil })
}

// Mentioned returns the local variables and the state that some terms name and do not bind.
func Mentioned(terms ...types.Expr) []*Var { return mentioned(terms, nil) }

// MentionedBy is [Mentioned] for the clauses of a contract, which may be nil.
func MentionedBy(k *types.Contract) []*Var {
	if k == nil {
		return nil
	}
	terms := slices.Concat(k.Requires, k.Checks, k.Ensures, k.Variant, k.Modifies)
	bound := slices.Concat(k.Params, k.VariantParams, k.GhostParams, k.GhostResults, []*Var{k.Result})
	for _, f := range k.Footprints {
		terms = append(terms, f.Nodes)
	}
	for _, r := range k.Raises {
		terms, bound = append(terms, r.Post), append(bound, types.Variables(r.Pattern)...)
	}
	return mentioned(terms, bound)
}

func mentioned(terms []types.Expr, bound []*Var) (list []*Var) {
	add := func(v *Var) {
		if (v.Kind == types.Local || IsState(v)) && !slices.Contains(bound, v) && !slices.Contains(list, v) {
			list = append(list, v)
		}
	}
	visit := func(e types.Expr) {
		types.HeapsReadBy(e, add)
		switch e := e.(type) {
		case *types.Use:
			add(Resolve(e.Value))
		case *types.Quantifier:
			bound = append(bound, e.Vars...)
		case *types.Fun:
			bound = append(bound, e.Params...)
		case *types.Let:
			for _, b := range e.Bindings {
				bound = append(bound, types.Variables(b.Pattern)...)
			}
		case *types.Match:
			for _, arm := range slices.Concat(e.Cases, e.Handlers) {
				bound = append(bound, types.Variables(arm.Pattern)...)
			}
		}
	}
	for _, term := range terms {
		types.Walk(term, visit)
	}
	return list
}

// Resolve returns the state that a signature's constant stands for, or else v.
func Resolve(v *Var) *Var {
	for v.Impl != nil && IsState(v) {
		v = v.Impl.Value
	}
	return v
}

// Free returns what a function's body and contract use and do not bind.
func Free(f *Function) (free []*Var) {
	seen := map[*Var]bool{}
	bind := func(v *Var) { seen[v] = true }
	use := func(v *Var) {
		if !seen[v] {
			seen[v], free = true, append(free, v)
		}
	}
	visitor := Visitor{
		Bind: bind, Use: use, Function: func(*Function) {},
		Scope: func(inside func()) { inside() },
		Stmt:  func(_ *Stmt, inside func()) { inside() },
	}
	visitor.Block(f.Body, f.Params...)
	each(MentionedBy(f.Value.Contract), use)
	return free
}
