package types

import (
	"math/big"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/stdlib"
)

// An index out of bounds makes OCaml raise Invalid_argument. Drover asks that it
// never happen, except where that is the only way for a function to meet its
// checks. There the test is written out, so that later stages see an ordinary raise.

// checkByBounds writes out the tests of a function whose checks count on them.
func (c *checker) checkByBounds(v *Value) {
	code := v.binding.code
	if code == nil || v.Contract.Checks == nil || v.Ghost || v.InLogic || c.origin == Library || c.raisesInvalidArgument(code) {
		return
	}
	c.seeing(false, func() {
		for _, access := range checkedAccesses(code.Body) {
			access.Func = c.testingBounds(access)
		}
	})
}

func (c *checker) raisesInvalidArgument(code *Fun) (raises bool) {
	invalid := c.Exception("Invalid_argument")
	Walk(code, func(e Expr) {
		switch e := e.(type) {
		case *Construct:
			raises = raises || e.Constructor == invalid
		case *Use:
			k := e.Value.Contract
			if k == nil || e.Value.binding != nil && e.Value.binding.code == code {
				return
			}
			raises = raises || k.Checks != nil || slices.ContainsFunc(k.Raises, func(r *Raises) bool { return r.Pattern.Constructor == invalid })
		}
	})
	return raises
}

// accessArity has the accesses that OCaml checks, unlike unsafe_get.
var accessArity = map[string]int{"Array.get": 2, "Array.set": 3, "String.get": 2}

// checkedAccesses returns those of real code, outside loops and inner functions.
func checkedAccesses(e Expr) (accesses []*Apply) {
	parts := children(e)
	switch e := e.(type) {
	case *Fun, *While, *For, *Ghost, *Pure, *Assert:
		return nil
	case *Let:
		parts = []Expr{e.Body}
		for _, b := range e.Bindings {
			if !b.Ghost {
				parts = append(parts, b.Expr)
			}
		}
	case *Apply:
		if f, ok := e.Func.(*Use); ok && accessArity[f.Value.LibraryName()] == len(e.Args) && !mentionsGhost(e) {
			accesses = append(accesses, e)
		}
	}
	for _, part := range parts {
		accesses = append(accesses, checkedAccesses(part)...)
	}
	return accesses
}

func mentionsGhost(code Expr) (found bool) {
	Walk(code, func(e Expr) {
		switch e := e.(type) {
		case *Use:
			found = found || e.Value.Ghost
		case *GetField:
			found = found || e.Field.Ghost
		}
	})
	return found
}

// testingBounds builds: fun a i -> if 0 <= i && i < length a then get a i else raise (Invalid_argument "...").
func (c *checker) testingBounds(access *Apply) Expr {
	at := access.Span
	f := &Fun{exprNode: node(at, access.Func.TypeOf())}
	var args []Expr
	for i, arg := range access.Args {
		param := &Value{Name: [...]string{"indexed", "index", "stored"}[i], Span: at, Type: arg.TypeOf(), Origin: Library, level: monomorphic}
		f.Params, args = append(f.Params, param), append(args, c.useOf(param, at))
	}
	library := func(home, name string, args ...Expr) Expr { return c.call(at, c.libraryValue(at, home, name), args...) }
	home := "Array"
	if args[0].TypeOf().Is(String) {
		home = "String"
	}
	zero, message := c.constant(at, Int), c.constant(at, String)
	zero.Int, message.Text = new(big.Int), "index out of bounds"
	inBounds := library(stdlib.Opened, "&&",
		library(stdlib.Opened, "<=", zero, args[1]),
		library(stdlib.Opened, "<", args[1], library(home, "length", args[0])))
	failure := library(stdlib.Opened, "raise", &Construct{node(at, c.Builtin(Exn)), c.Exception("Invalid_argument"), []Expr{message}})
	c.expect(at, failure.TypeOf(), access.Type)
	f.Body = &If{node(at, access.Type), inBounds, &Apply{node(at, access.Type), access.Func, args}, failure}
	return f
}
