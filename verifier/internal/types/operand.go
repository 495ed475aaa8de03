package types

import "github.com/drover-ml/drover/verifier/internal/source"

// An Operand is the functor or the argument of an application, such as F (A) or B in F (A) (B).
// The items of the functor come first, but OCaml may run either side first.
type Operand struct {
	Application source.Span
	Other       *Operand
}

func (c *checker) itemsSoFar() []Item {
	if c.items == nil || c.origin == Library {
		return nil
	}
	return *c.items
}

func markOperands(application source.Span, ofFunctor, ofArgument []Item) {
	if len(ofFunctor) == 0 || len(ofArgument) == 0 {
		return
	}
	left := &Operand{Application: application}
	left.Other = &Operand{application, left}
	left.mark(ofFunctor)
	left.Other.mark(ofArgument)
}

func (o *Operand) mark(items []Item) {
	for _, item := range items {
		switch code := item.(type) {
		case *Define:
			code.Operands = append(code.Operands, o)
		case *Unfollowed:
			code.Operands = append(code.Operands, o)
		}
	}
}
