// Package types resolves names, infers types and elaborates modules away. Its
// result is a [Program]: a list of items over unique symbols, with one
// expression tree for code and specifications alike.
//
// An [Env] holds two environments. Code is resolved in the one that OCaml has, and
// no specification comment can add to that. Specifications see what they declare
// as well, and so does ghost code, for a name that OCaml finds nowhere. A module
// of the library has all of OCaml's members, and those without a contract are refused.
//
// Each definition is checked in two phases. First its code is inferred as OCaml
// would, and the scheme that OCaml gives it is set aside for later code to use.
// Then its specifications are typed. They may bind the definition's type
// variables, which specialises it; a last pass carries that to
// every use, records the type arguments there, and refuses a use that no longer
// fits.
//
// There is no substitution on modules. A signature or a functor is its syntax
// with its environment, and is elaborated afresh, with fresh symbols, at each
// use. A signature elaborated against a module yields the module as seen through
// it, and the refinement items that justify this view.
//
// A [World] types each unit and library module once, on first mention.
//
// A construct that OCaml accepts and Drover does not model refuses the
// definition that holds it. Types that depend on such a construct are only
// approximate, so a clash that involves them is a refusal too, not a type error.
package types
