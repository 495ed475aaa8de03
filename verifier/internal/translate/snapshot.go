package translate

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A snapshot is a ghost function value that reads mutable data. Specifications
// see the data as it was when the function was made, and OCaml as it is at each
// call. So code that is run may keep one in a field, but must never call it.

type snapshots struct {
	kept, called map[*types.Field]bool
	inert        map[*types.Value]bool // the functions that neither call nor keep a function that they are given
}

func newSnapshots() snapshots {
	return snapshots{map[*types.Field]bool{}, map[*types.Field]bool{}, map[*types.Value]bool{}}
}

// A functionFlow follows the function values of one definition.
type functionFlow struct {
	*snapshots
	group      *core.Definition
	isRun      bool
	isSnapshot map[*core.Var]bool
	readFrom   map[*core.Var]*types.Field
	handles    bool // some function value is called or kept
	spared     bool // were it run, it might be refused
}

// checkGhosts refuses code that is run and may call a snapshot.
func (t *Translator) checkGhosts(d *core.Definition, isRun bool) {
	flow := &functionFlow{snapshots: &t.snapshots, group: d, isRun: isRun, isSnapshot: map[*core.Var]bool{}, readFrom: map[*core.Var]*types.Field{}}
	visitor := &core.Visitor{Bind: func(*core.Var) {}, Use: func(*core.Var) {}, Scope: func(inside func()) { inside() }}
	visitor.Stmt = func(s *core.Stmt, inside func()) {
		flow.patterns(s)
		inside()
		flow.stmt(s)
	}
	visitor.Result = func(v *core.Var) { flow.escapes(v, v.Span) }
	visitor.Function = func(f *core.Function) { visitor.Block(f.Body) }
	for _, f := range d.Functions {
		visitor.Function(f)
	}
	for _, f := range d.Functions {
		t.inert[f.Value] = !flow.handles
		t.unrunnable[f.Value] = t.unrunnable[f.Value] || !isRun && flow.spared
	}
}

func (f *functionFlow) patterns(s *core.Stmt) {
	var note func([]*core.Test)
	note = func(tests []*core.Test) {
		for _, test := range tests {
			note(slices.Concat(test.Left, test.Right))
			for i, part := range test.Parts {
				if field := core.FieldOf(test.Of.Type, i); part != nil && field != nil {
					f.readFrom[part] = field
				}
			}
		}
	}
	switch op := s.Op.(type) {
	case *core.Expect:
		note(op.Tests)
	case *core.Match:
		for _, arm := range op.Arms {
			note(arm.Tests)
		}
	}
}

func (f *functionFlow) stmt(s *core.Stmt) {
	readsState := func(vars []*core.Var) bool {
		return slices.ContainsFunc(vars, func(v *core.Var) bool { return core.HoldsMutable(v.Type) })
	}
	switch op := s.Op.(type) {
	case *core.Term:
		f.isSnapshot[s.Vars[0]] = core.IsFunction(s.Vars[0].Type) && readsState(core.Mentioned(op.Expr))
	case *core.Closure:
		f.isSnapshot[s.Vars[0]] = s.Ghost && !op.Lent && readsState(op.Captures)
	case *core.Name:
		f.isSnapshot[s.Vars[0]], f.readFrom[s.Vars[0]] = f.isSnapshot[op.Of], f.readFrom[op.Of]
	case *core.Read:
		f.readFrom[s.Vars[0]] = fieldAt(op.Part)
	case *core.Write:
		f.stores(op.Value, fieldAt(op.Part), s.Span)
	case *core.Make:
		for i, arg := range op.Args {
			f.stores(arg, core.FieldOf(s.Vars[0].Type, i), s.Span)
		}
	case *core.Apply:
		f.escape(core.Operands(s), s.Span)
		f.isSnapshot[s.Vars[0]] = core.IsFunction(s.Vars[0].Type) && readsState(op.Args)
	case *core.Call:
		f.call(op, s.Span)
	}
}

func (f *functionFlow) call(op *core.Call, at source.Span) {
	if op.Callee.Kind == types.Logic {
		return
	}
	isMember := slices.ContainsFunc(f.group.Functions, func(g *core.Function) bool { return g.Value == op.Callee })
	staysInert := isMember && !slices.ContainsFunc(op.Args, func(v *core.Var) bool { return f.isSnapshot[v] || f.readFrom[v] != nil })
	formals, _ := core.Signature(op.Callee.Type, op.Callee.Arity)
	for i, arg := range op.Args {
		// The callee did not follow what it knows only as a value of a type variable.
		if !f.inert[op.Callee] && !staysInert || !core.IsFunction(formals[i]) {
			f.escapes(arg, at)
		}
	}
}

func fieldAt(p core.Part) *types.Field {
	if p.Index != nil {
		return nil
	}
	return core.FieldOf(p.Of.Type, p.Field)
}

func (f *functionFlow) stores(v *core.Var, field *types.Field, at source.Span) {
	switch {
	case field == nil || !core.IsFunction(field.Type):
		f.escapes(v, at)
	case f.isSnapshot[v] && f.isRun:
		f.kept[field] = true
		f.forbid(f.called[field], at)
	case f.readFrom[v] != field:
		f.escapes(v, at)
	}
}

func (f *functionFlow) escape(vars []*core.Var, at source.Span) {
	for _, v := range vars {
		f.escapes(v, at)
	}
}

// escapes notes that v is called, or goes where it is no longer followed.
func (f *functionFlow) escapes(v *core.Var, at source.Span) {
	if !core.IsFunction(v.Type) {
		return
	}
	f.handles = true
	f.spared = f.spared || f.isSnapshot[v] || f.readFrom[v] != nil
	if field := f.readFrom[v]; field != nil && f.isRun {
		f.called[field] = true
	}
	f.forbid(f.isSnapshot[v] || f.kept[f.readFrom[v]], at)
}

func (f *functionFlow) forbid(mayCall bool, at source.Span) {
	if mayCall && f.isRun {
		source.Refuse(source.Ghost, at, "OCaml may call a ghost function that reads mutable data, and it would not see the data as proofs do\n"+
			"Hint: Copy what the function reads into variables first, or use it in specifications only.")
	}
}
