package interp

import (
	"github.com/drover-ml/drover/verifier/internal/types"
)

// A scope binds local variables, type variables and local exceptions.
type scope struct {
	outer *scope
	// Either one variable of a term, or the variables of a call or a closure of core.
	variable *types.Value
	value    Value
	frame    map[*types.Value]Value

	params, args []*types.Type
	exceptions   *madeException
}

// A madeException is what one run of a local exception's declaration made.
type madeException struct {
	declared, made *types.Constructor
	earlier        *madeException
}

// extended returns a scope that binds nothing more yet.
func (s *scope) extended() *scope {
	if s == nil {
		return &scope{}
	}
	return &scope{outer: s, params: s.params, args: s.args, exceptions: s.exceptions}
}

func (s *scope) with(v *types.Value, value Value) *scope {
	inner := s.extended()
	inner.variable, inner.value = v, value
	return inner
}

func (s *scope) withAll(vars []*types.Value, values []Value) *scope {
	for i, v := range vars {
		s = s.with(v, values[i])
	}
	return s
}

func (s *scope) lookup(v *types.Value) Value {
	for ; s != nil; s = s.outer {
		if s.variable == v {
			return s.value
		}
		if value := s.frame[v]; value != nil {
			return value
		}
	}
	return nil
}

func (s *scope) resolve(t *types.Type) *types.Type {
	if s == nil {
		return t.Head()
	}
	return types.Substitute(t, s.params, s.args).Head()
}

func (s *scope) resolveAll(list []*types.Type) []*types.Type {
	resolved := make([]*types.Type, len(list))
	for i, t := range list {
		resolved[i] = s.resolve(t)
	}
	return resolved
}

// constructor returns the exception that k stands for in this run, or else k.
func (s *scope) constructor(k *types.Constructor) *types.Constructor {
	if s != nil {
		for e := s.exceptions; e != nil; e = e.earlier {
			if e.declared == k {
				return e.made
			}
		}
	}
	return k
}
