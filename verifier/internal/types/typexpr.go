package types

import "github.com/drover-ml/drover/verifier/internal/syntax"

// typeOf translates a type expression. A named variable stands for the same
// type throughout the definition.
func (c *checker) typeOf(t syntax.Type, env *Env) *Type {
	switch t := t.(type) {
	case nil, *syntax.AnyType:
		return c.fresh()
	case *syntax.VarType:
		return c.namedVariable(t.Name)
	case *syntax.ArrowType:
		param := c.typeOf(t.Param, env)
		if t.Label.Optional {
			param = c.Builtin(Option, param)
		}
		return labelled(t.Label, param, c.typeOf(t.Result, env))
	case *syntax.TupleType:
		return Product(c.typesOf(t.Elems, env)...)
	case *syntax.NamedType:
		return c.namedType(t, env)
	case *syntax.AliasType:
		inner := c.typeOf(t.Type, env)
		if !c.unify(c.namedVariable(t.Name.Text), inner) {
			return c.unreadType("Drover does not support cyclic types")
		}
		return inner
	case *syntax.PolyType:
		for _, v := range t.Vars {
			if t.Abstract {
				env = env.with(typeSpace, v.Text, c.fresh())
			}
		}
		return c.typeOf(t.Body, env)
	case *syntax.AttributedType:
		return c.typeOf(t.Type, env)
	default:
		c.approximate = true
		return c.unreadType(unmodelled("Drover does not support " + t.(*syntax.Unsupported).What))
	}
}

// unreadType is an unknown type whose text may mention any type that is declared so far.
func (c *checker) unreadType(reason unmodelled) *Type {
	unknown := unknownType(reason)
	unknown.Decl.age = c.age
	return unknown
}

func labelled(l syntax.Label, param, result *Type) *Type {
	t := Arrow(param, result)
	t.label = label{l.Name, l.Optional}
	return t
}

func (c *checker) typesOf(list []syntax.Type, env *Env) []*Type {
	result := make([]*Type, len(list))
	for i, t := range list {
		result[i] = c.typeOf(t, env)
	}
	return result
}

func (c *checker) namedVariable(name string) *Type {
	if c.typeVars[name] == nil {
		if c.typeVars == nil {
			c.typeVars = map[string]*Type{}
		}
		c.typeVars[name] = c.fresh()
		c.typeVars[name].Name, c.typeVars[name].level = name, 1
	}
	return c.typeVars[name]
}

func (c *checker) namedType(t *syntax.NamedType, env *Env) *Type {
	found := c.lookup(env, typeSpace, t.Path)
	if local, ok := found.(*Type); ok {
		return local
	}
	args := c.typesOf(t.Args, env)
	decl, ok := found.(*TypeDecl)
	if ok && !c.inSpec && !c.inGhostField && decl.libraryName == "Seq.t" {
		ok, found = false, notSpecified("OCaml's lazy Seq.t")
	}
	if !ok {
		c.approximate = true
		unknown := unknownType(found.(unmodelled))
		unknown.Decl.conceals = args
		return unknown
	}
	if len(args) == 1 && len(decl.Params) > 1 {
		if _, isAny := t.Args[0].(*syntax.AnyType); isAny {
			args = c.freshTypes(len(decl.Params))
		}
	}
	if len(args) != len(decl.Params) {
		c.fail(t.Span, "The type constructor %s expects %d argument(s), but is here applied to %d argument(s)", t.Path, len(decl.Params), len(args))
	}
	return decl.Apply(args...)
}
