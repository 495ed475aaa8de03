// Package core defines the language that Drover runs, analyses and proves.
//
// It is typed and in A-normal form: every operand is a variable, and each
// variable is bound once. Labels, optional arguments, operators, modules and
// nested patterns are gone, and so are the local functions that have no
// contract, which are inlined.
//
//	function ::= f (x…) captures (x…) = block
//	block    ::= stmt… yield x…
//	stmt     ::= [ghost] x… = op
//	op       ::= literal | g[T…]                 a constant, or a module-level one at some types
//	           | x                               a second name
//	           | make [K] (x…)                   a tuple, record, array, variant or exception
//	           | x.n | x.(x)                     a read
//	           | x.n <- x | x.(x) <- x           a write
//	           | %primitive (x…)
//	           | f[T…] (x…)                      a saturated call of a known function
//	           | apply x (x…)                    a call of a function value, which is pure
//	           | [lent] closure function         a function value
//	           | define [rec] function…          local functions that are known by contract
//	           | if x block block
//	           | match arm… | expect test…
//	           | try block then (x…) block with x arm…
//	           | raise x | exception K           each run of the latter makes a new exception
//	           | while block block spec | for x = x to|downto x block spec
//	           | for x, x in spec block spec     an iterator's loop: its index, the elements seen, and all of them
//	           | assert x | absurd
//	           | unordered (stmt…)…              operands whose order is open, and must not matter
//	           | choose block…                    the orders of operands that do not commute
//	           | term spec | ensure x contract
//	arm      ::= test… stmt… [when x] block
//	test     ::= x is [K] (x…) | x = literal | x in 'a'..'z' | (test…) or (test…)
//
// A variable is in scope for the rest of its block. Those that the operands of
// unordered bind stay in scope after it, and a function sees only its
// parameters and what it captures. Specifications are the terms of package
// types, over the variables of core.
//
// [Check] validates scopes and types, and runs after every lowering.
package core
