package core

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// stmt checks the types of one statement, apart from those inside its blocks.
func (c *checker) stmt(s *Stmt) {
	yields := func(list ...*types.Type) { c.sameTypes(list, s.Vars) }
	branches := func(list ...*Block) {
		for _, b := range list {
			yields(typesOf(b.Results)...)
		}
	}
	switch op := s.Op.(type) {
	case *Literal:
		if c.require(len(s.Vars) == 1, "a literal is one value") {
			c.is(s.Vars[0], op.Const.Of)
		}
	case *Global:
		c.require(op.Value.Kind != types.Local && op.Value.Arity == 0 && !IsState(op.Value), "%s is no constant", op.Value.Name)
		yields(c.instance(op.Value, op.TypeArgs))
	case *Name:
		yields(op.Of.Type)
	case *Make:
		if c.require(len(s.Vars) == 1, "make yields one value") {
			c.parts(s.Vars[0].Type, op.Constructor, op.Args)
		}
	case *Read:
		yields(c.part(op.Part))
	case *Write:
		c.sameTypes([]*types.Type{c.part(op.Part)}, []*Var{op.Value})
		c.require(c.problem != nil || IsSlot(op.Part), "this part is not mutable")
		yields()
	case *Primitive:
		arity, known := Primitives[op.Name]
		if c.require(known && arity == len(op.Args) && len(s.Vars) == 1, "%s is no primitive of %d arguments", op.Name, len(op.Args)) {
			c.primitive(op, s.Vars[0])
		}
	case *Call:
		c.require(len(op.Args) == op.Callee.Arity && op.Callee.Arity > 0, "the call of %s is not saturated", op.Callee.Name)
		c.require(op.Callee.Kind != types.Local || c.local[op.Callee] != nil, "%s is no known function", op.Callee.Name)
		yields(c.applied(c.instance(op.Callee, op.TypeArgs), op.Args))
	case *Apply:
		yields(c.applied(op.Func.Type, op.Args))
	case *Closure:
		c.signature(op.Function)
		yields(op.Value.Type)
	case *Define:
		for _, f := range op.Functions {
			c.signature(f)
			c.local[f.Value] = f
		}
		yields()
	case *Term:
		yields(op.Expr.TypeOf())
	case *Expect:
		c.tests(op.Tests)
		yields()
	case *Assert:
		c.is(op.Cond, types.Bool)
		yields()
	case *Raise:
		c.is(op.Exception, types.Exn)
		yields()
	case *While:
		if c.require(len(op.Cond.Results) == 1, "a condition is one value") {
			c.is(op.Cond.Results[0], types.Bool)
		}
		branches(op.Body)
	case *For:
		each([]*Var{op.Index, op.From, op.To}, func(v *Var) { c.is(v, types.Int) })
		branches(op.Body)
	case *If:
		c.is(op.Cond, types.Bool)
		branches(op.Then, op.Else)
	case *Match:
		branches(c.arms(op.Arms)...)
	case *Try:
		c.sameTypes(typesOf(op.Body.Results), op.Returned)
		c.is(op.Raised, types.Exn)
		branches(append(c.arms(op.Handlers), op.Then)...)
	case *Choose:
		branches(op.Orders...)
	case *Unordered, *Ensure, *Claim, *NewException:
		yields()
	}
}

// primitive checks the types of the operands and the result of a primitive that has its arity.
func (c *checker) primitive(op *Primitive, result *Var) {
	all := append(slices.Clone(op.Args), result)
	switch op.Name {
	case "%add", "%sub", "%mul", "%div", "%mod", "%neg", "%succ", "%pred":
		each(all, func(v *Var) { c.is(v, types.Int) })
	case "%not", "%and", "%or":
		each(all, func(v *Var) { c.is(v, types.Bool) })
	case "%min", "%max":
		c.sameTypes([]*types.Type{result.Type, result.Type}, op.Args)
	case "%eq", "%neq", "%lt", "%le", "%gt", "%ge", "%same", "%notsame":
		c.sameTypes(typesOf(op.Args[:1]), op.Args[1:])
		c.is(result, types.Bool)
	case "%length":
		c.is(op.Args[0], types.Array, types.String)
		c.is(result, types.Int)
	case "%get":
		c.is(op.Args[0], types.String)
		c.is(op.Args[1], types.Int)
		c.is(result, types.Char)
	case "%width":
		c.is(op.Args[0], types.Int)
		c.is(result, types.Unit)
	case "%channel":
	case "%printf", "%printed":
		c.is(result, types.Unit, types.String)
	default:
		c.require(false, "%s has no type", op.Name)
	}
}

// IsSlot reports whether a part can be overwritten.
func IsSlot(p Part) bool {
	if p.Index != nil {
		return true
	}
	field := FieldOf(p.Of.Type, p.Field)
	return field != nil && field.Mutable
}

func (c *checker) instance(v *Var, typeArgs []*types.Type) *types.Type {
	if !c.require(len(typeArgs) == len(v.TypeParams), "%s has %d type parameters", v.Name, len(v.TypeParams)) {
		return v.Type
	}
	return types.Substitute(v.Type, v.TypeParams, typeArgs)
}

func (c *checker) applied(t *types.Type, args []*Var) *types.Type {
	for _, arg := range args {
		if !c.require(IsFunction(t), "%s is no function type", t) {
			break
		}
		c.sameTypes(t.Head().Args[:1], []*Var{arg})
		t = t.Head().Args[1]
	}
	return t
}

func (c *checker) signature(f *Function) {
	c.require(len(f.Params) == f.Value.Arity, "%s takes %d parameters", f.Value.Name, f.Value.Arity)
	c.sameTypes([]*types.Type{c.applied(f.Value.Type, f.Params)}, f.Results)
}

func (c *checker) part(p Part) *types.Type {
	t := p.Of.Type.Head()
	if p.Index != nil {
		c.is(p.Index, types.Int)
		c.require(t.Is(types.Array), "%s has no elements", t)
	} else {
		c.require(t.Kind == types.TupleKind || t.Decl != nil && t.Decl.Fields != nil, "%s has no fields", t)
	}
	members := types.Members(t)
	if !c.require(p.Field < len(members), "%s has no part %d", t, p.Field) {
		return t
	}
	return members[p.Field]
}

// parts checks what a value of type t is made from, or taken apart into.
func (c *checker) parts(t *types.Type, k *types.Constructor, vars []*Var) {
	switch t = t.Head(); {
	case k != nil:
		if c.require(t.Decl == k.Decl, "%s does not make a %s", k.Name, t) {
			c.sameTypes(PartTypes(t, k), vars)
		}
	case t.Is(types.Array):
		c.sameTypes(slices.Repeat(t.Args, len(vars)), vars)
	default:
		c.require(t.Kind == types.TupleKind || t.Decl != nil && t.Decl.Fields != nil, "%s has no fields", t)
		c.sameTypes(PartTypes(t, nil), vars)
	}
}

func (c *checker) arms(list []*Arm) (bodies []*Block) {
	for i, arm := range list {
		c.tests(arm.Tests)
		if arm.Guard != nil {
			c.is(arm.Guard, types.Bool)
		}
		for _, earlier := range arm.After {
			c.require(earlier < i && list[earlier].Guard == nil, "an arm counts on one that may not have failed")
		}
		bodies = append(bodies, arm.Body)
	}
	return bodies
}

func (c *checker) tests(list []*Test) {
	for _, t := range list {
		switch t.Kind {
		case HasParts:
			c.parts(t.Of.Type, t.Constructor, t.Parts)
		case Equals:
			c.is(t.Of, t.Const.Of)
		case InRange:
			c.is(t.Of, types.Char)
		case Either:
			c.tests(t.Left)
			c.tests(t.Right)
		}
	}
}
