package types

import (
	"slices"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

func positional(list ...syntax.Expr) []syntax.Arg {
	args := make([]syntax.Arg, len(list))
	for i, e := range list {
		args[i].Value = e
	}
	return args
}

// Primitive returns the primitive that e names, or is empty.
func Primitive(e Expr) string {
	if use, ok := e.(*Use); ok {
		return use.Value.Primitive
	}
	return ""
}

// ShortCircuits reports whether e is && or ||, which skip an operand only when one application gives both.
func ShortCircuits(e Expr) bool { return Primitive(e) == "%and" || Primitive(e) == "%or" }

func (c *checker) application(e *syntax.Apply, env *Env, want *Type) Expr {
	function := c.infer(e.Func, env)
	// A label makes no operand: its argument goes to what the operator returns.
	if len(e.Args) == 2 && e.Spec == nil && !slices.ContainsFunc(e.Args, isLabelled) {
		left, right := e.Args[0].Value, e.Args[1].Value
		switch Primitive(function) {
		case "%apply":
			return c.apply(e.Span, c.infer(left, env), positional(right), env)
		case "%revapply":
			return c.pipe(e.Span, left, right, env)
		}
		if c.inSpec {
			if term := c.overloaded(e.Span, function, left, right, env, want); term != nil {
				return term
			}
		}
	}
	return c.apply(e.Span, function, c.specifiedArguments(e, function), env)
}

// typed lets an expression that is already typed stand among syntax.
type typed struct {
	*syntax.Unsupported
	Expr Expr
}

func asSyntax(e Expr) syntax.Expr {
	return &typed{&syntax.Unsupported{Loc: syntax.Loc{Span: e.Pos()}}, e}
}

// pipe types x |> f from left to right, so that f learns the type of x.
func (c *checker) pipe(span source.Span, argument, function syntax.Expr, env *Env) Expr {
	x := c.infer(argument, env)
	if partial, ok := function.(*syntax.Apply); ok {
		if _, isName := partial.Func.(*syntax.Ident); isName && !slices.ContainsFunc(partial.Args, isLabelled) {
			if f := c.infer(partial.Func, env); Primitive(f) != "%apply" && Primitive(f) != "%revapply" && !ShortCircuits(f) && !c.hasLabels(f.TypeOf()) {
				return c.apply(span, f, slices.Concat(c.specifiedArguments(partial, f), positional(asSyntax(x))), env)
			}
		}
	}
	return c.apply(span, c.infer(function, env), positional(asSyntax(x)), env)
}

func (c *checker) hasLabels(t *Type) bool {
	t = c.head(t)
	return t.Kind == ArrowKind && (t.label.name != "" || c.hasLabels(t.Args[1]))
}

func isLabelled(a syntax.Arg) bool { return a.Label.Name != "" }

// A slot is one parameter of a call, with the argument that it gets.
type slot struct {
	arrow   *Type
	arg     *syntax.Arg // nil if there is none
	omitted bool        // an optional parameter that gets None
}

// slots gives each argument to a parameter, by OCaml's rules for labels.
func (c *checker) slots(function Expr, given []syntax.Arg) (slots []slot, result *Type) {
	args, t := slices.Clone(given), function.TypeOf()
	inOrder := c.inSpec && !slices.ContainsFunc(args, isLabelled) || c.labelsOmitted(t, args)
	for len(args) > 0 {
		arrow := c.head(t)
		if arrow.Kind != ArrowKind {
			arrow = labelled(args[0].Label, c.fresh(), c.fresh())
			if args[0].Label.Optional {
				arrow.Args[0] = c.Builtin(Option, c.fresh())
			}
			if !c.unify(arrow, t) {
				c.notAFunction(function, args[0], len(slots) > 0)
			}
		}
		s := slot{arrow: arrow}
		i := slices.IndexFunc(args, func(a syntax.Arg) bool {
			return a.Label.Name == arrow.label.name || inOrder && (c.inSpec || !arrow.label.optional)
		})
		if i >= 0 {
			arg := args[i]
			s.arg, args = &arg, slices.Delete(args, i, i+1)
		} else {
			s.omitted = arrow.label.optional && !all(args, isLabelled)
		}
		slots, t = append(slots, s), arrow.Args[1]
	}
	return slots, t
}

// labelsOmitted reports whether args, all without labels, saturate a function that has some.
func (c *checker) labelsOmitted(t *Type, args []syntax.Arg) bool {
	required := 0
	for t = c.head(t); t.Kind == ArrowKind; t = c.head(t.Args[1]) {
		if !t.label.optional {
			required++
		}
	}
	return required == len(args) && t.Kind != VarKind && !slices.ContainsFunc(args, isLabelled)
}

func (c *checker) notAFunction(function Expr, arg syntax.Arg, applied bool) {
	switch {
	case applied && isLabelled(arg):
		c.fail(arg.Value.Pos(), "The function applied to this argument has type %s\nThis argument cannot be applied with label ~%s", function.TypeOf(), arg.Label.Name)
	case applied:
		c.fail(function.Pos(), "This function has type %s\nIt is applied to too many arguments; maybe you forgot a ';'.", function.TypeOf())
	}
	c.fail(function.Pos(), "This expression has type %s\nThis is not a function; it cannot be applied.", function.TypeOf())
}

func (c *checker) apply(span source.Span, function Expr, given []syntax.Arg, env *Env) Expr {
	slots, result := c.slots(function, given)
	args := make([]Expr, len(slots))
	for i, s := range slots {
		param, option := s.arrow.Args[0], c.builtins[Option].Constructors
		switch {
		case s.omitted:
			args[i] = &Construct{node(span, param), option[0], nil}
		case s.arg == nil:
		case s.arrow.label.optional && !s.arg.Label.Optional && isLabelled(*s.arg):
			args[i] = &Construct{node(s.arg.Value.Pos(), param), option[1], []Expr{c.argument(s.arg.Value, env, param.Head().Args[0])}}
		default:
			args[i] = c.argument(s.arg.Value, env, param)
		}
	}
	c.attachIteration(function, args)
	c.checkJoinedByExternal(function, args)
	if first := slices.Index(args, nil); first >= 0 {
		c.checkDeferred(function, slots[:first], args[:first])
		return c.awaiting(span, function, slots, args, result)
	}
	return joined(span, result, function, args)
}

// argument also drops the optional parameters of a function that is passed
// where one without them is expected.
func (c *checker) argument(e syntax.Expr, env *Env, want *Type) Expr {
	_, isName := e.(*syntax.Ident)
	_, isCall := e.(*syntax.Apply)
	if head := c.head(want); !isName && !isCall || head.Kind != ArrowKind || head.label.name != "" {
		return c.expr(e, env, want)
	}
	f := c.infer(e, env)
	var slots []slot
	var nones []Expr
	t := c.head(f.TypeOf())
	for ; t.Kind == ArrowKind && t.label.optional; t = c.head(t.Args[1]) {
		slots, nones = append(slots, slot{arrow: t}), append(nones, &Construct{node(e.Pos(), t.Args[0]), c.builtins[Option].Constructors[0], nil})
	}
	switch {
	case nones == nil:
	case waitsFor(f, len(nones)+1) || t.Kind != ArrowKind:
		f = joined(e.Pos(), t, f, nones)
	default: // OCaml passes them at each call
		f = c.awaiting(e.Pos(), f, append(slots, slot{arrow: t}), append(nones, nil), t.Args[1])
	}
	return c.fit(f, want, env)
}

// joined applies a function to args, together with those that it was given
// before. A call that is whole without args stays an operand of its own: OCaml
// may make it before or after it evaluates them.
func joined(span source.Span, result *Type, function Expr, args []Expr) Expr {
	function = asCompiled(function)
	if inner, ok := function.(*Apply); ok && !ShortCircuits(inner.Func) && !isWhole(inner) {
		function, args = inner.Func, slices.Concat(inner.Args, args)
	}
	if use, ok := function.(*Use); ok && use.Value.Primitive != "" && use.Value.Primitive != "%printf" && len(args) > use.Value.Arity {
		rest, n := use.Type, use.Value.Arity
		for range n {
			rest = rest.Head().Args[1]
		}
		return joined(span, result, &Apply{node(use.Span.To(args[n-1].Pos()), rest), use, args[:n]}, args[n:])
	}
	return &Apply{node(span, result), function, args}
}

// asCompiled removes a primitive that leaves no code around an application, to which OCaml then adds further arguments.
func asCompiled(function Expr) Expr {
	call, ok := function.(*Apply)
	if !ok {
		return function
	}
	switch name, args := Primitive(call.Func), call.Args; {
	case name == "%identity" && len(args) == 1:
		if inner, ok := args[0].(*Apply); ok {
			return asCompiled(inner)
		}
	case name == "%apply" && len(args) == 2:
		return asCompiled(joined(call.Span, call.Type, args[0], args[1:]))
	case name == "%revapply" && len(args) == 2:
		return asCompiled(joined(call.Span, call.Type, args[1], args[:1]))
	}
	return function
}

// checkDeferred looks at the arguments before the first parameter that a call
// skips. If all are optional, OCaml 4.13 evaluates and passes them at each later
// call, and newer versions do not, so the time must not matter.
func (c *checker) checkDeferred(function Expr, slots []slot, args []Expr) {
	if len(slots) == 0 || c.inSpec || !all(slots, func(s slot) bool { return s.arrow.label.optional }) {
		return
	}
	for _, arg := range args {
		if !timeless(arg) {
			c.refuse(arg.Pos(), "Versions of OCaml differ in when they evaluate this optional argument, as the call skips the next parameter\n"+
				"Hint: Bind it with let first.")
		}
	}
	if v, _ := calledValue(function); v != nil && v.Arity > 0 && !waitsFor(function, len(args)+1) {
		c.refuse(function.Pos(), "Versions of OCaml differ in when this function gets its optional arguments, as the call skips the next parameter\n"+
			"Hint: Write the call inside a fun that takes the missing arguments.")
	}
}

// awaiting builds the function that a call leaves when it skips parameters.
func (c *checker) awaiting(span source.Span, function Expr, slots []slot, args []Expr, result *Type) Expr {
	var early []*Binding
	variable := func(t *Type) (*Value, Expr) {
		v := &Value{Name: "arg", Span: span, Type: t, level: monomorphic}
		return v, c.useOf(v, span)
	}
	evaluated := func(e Expr) Expr {
		if _, isName := e.(*Use); isName {
			return e
		}
		v, use := variable(e.TypeOf())
		early = append(early, &Binding{Span: e.Pos(), Pattern: &VarPattern{shape(span, v.Type), v}, Expr: e})
		return use
	}
	rest := &Fun{exprNode: node(span, result)}
	if first := slices.Index(args, nil); !waitsFor(function, len(args)) { // OCaml passes what it can at once
		if rest.Eager = 1; slices.ContainsFunc(slots[:first], func(s slot) bool { return !s.arrow.label.optional }) {
			function, slots, args = joined(span, slots[first].arrow, function, args[:first]), slots[first:], args[first:]
		}
	}
	function = evaluated(function)
	for i, arg := range args {
		if arg != nil {
			args[i] = evaluated(arg)
		}
	}
	for i, arg := range slices.Backward(args) {
		if arg != nil {
			continue
		}
		var param *Value
		param, args[i] = variable(slots[i].arrow.Args[0])
		rest.Params, rest.Type = append([]*Value{param}, rest.Params...), Arrow(param.Type, rest.Type)
		rest.Type.label = slots[i].arrow.label
	}
	rest.Body = &Apply{node(span, result), function, args}
	return &Let{rest.exprNode, false, early, rest}
}

// call applies a function to arguments that are already typed.
func (c *checker) call(span source.Span, function Expr, args ...Expr) Expr {
	list := make([]syntax.Expr, len(args))
	for i, arg := range args {
		list[i] = asSyntax(arg)
	}
	return c.apply(span, function, positional(list...), c.predefined)
}

// isWhole reports whether a call gives a known function all its parameters.
func isWhole(call *Apply) bool {
	callee, given := calledValue(call)
	return callee != nil && callee.Arity > 0 && callee.Primitive != "%printf" && len(given) >= callee.Arity
}
