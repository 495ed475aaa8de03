// Package smtlib prints first-order problems as SMT-LIB 2.6 scripts, and reads
// what solvers answer. The scripts set no option, so that any solver with
// datatypes, arrays and quantifiers can take them.
package smtlib

import (
	"bytes"
	"fmt"
	"strconv"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

// SMT-LIB divides with a non-negative remainder, while we round toward zero.
// Division by zero has functions of its own, or the change of sign would say
// something about it.
const (
	quotientDefinition = `(declare-fun quotient-by-zero (Int) Int)
(define-fun quotient ((a Int) (b Int)) Int
  (ite (= b 0) (quotient-by-zero a) (ite (>= a 0) (div a b) (- (div (- a) b)))))
`
	remainderDefinition = `(declare-fun remainder-by-zero (Int) Int)
(define-fun remainder ((a Int) (b Int)) Int
  (ite (= b 0) (remainder-by-zero a) (ite (>= a 0) (mod a b) (- (mod (- a) b)))))
`
)

// maxNameLength bounds the readable part of a symbol.
const maxNameLength = 48

type printer struct {
	bytes.Buffer
	triggers bool
	symbols  int // how many names were given out
	sorts    map[*fol.Sort]string
	funcs    map[*fol.Func]string
	declared map[fol.Op]bool // the operators whose definitions are printed

	// By term ID:
	size    []int    // the number of nodes as a tree, capped above sharingSize
	uses    []int    // the number of parents
	defined []string // the name that define-fun gave to a closed term
}

// Print returns a script whose answer is unsat if the assertions of problem
// contradict each other. Its size is linear in the number of distinct terms.
func Print(problem *fol.Problem) []byte { return script(problem, true) }

// PrintBare is like [Print], and leaves the choice of triggers to the solver.
func PrintBare(problem *fol.Problem) []byte { return script(problem, false) }

func script(problem *fol.Problem, triggers bool) []byte {
	terms := problem.Table.NumTerms()
	p := &printer{
		triggers: triggers,
		sorts:    map[*fol.Sort]string{fol.Bool: "Bool", fol.Int: "Int"},
		funcs:    map[*fol.Func]string{},
		declared: map[fol.Op]bool{},
		size:     make([]int, terms),
		uses:     make([]int, terms),
		defined:  make([]string, terms),
	}
	p.WriteString("(set-logic ALL)\n")
	problem.Walk(func(t *fol.Term) {
		p.declare(t)
		p.measure(t)
	})
	problem.Walk(p.defineIfShared)
	for _, a := range problem.Assertions {
		if a.Name != "" {
			p.printf("; %s\n", strings.Map(commentRune, a.Name))
		}
		p.WriteString("(assert ")
		p.scope(a.Formula)
		p.WriteString(")\n")
	}
	p.WriteString("(check-sat)\n")
	return p.Bytes()
}

func (p *printer) printf(format string, args ...any) { fmt.Fprintf(p, format, args...) }

// commentRune keeps a name from ending its comment line.
func commentRune(r rune) rune {
	if r < ' ' || r > '~' {
		return '?'
	}
	return r
}

// symbol returns a new name that resembles hint. The number at its end keeps it
// apart from our other names and from those that solvers reserve.
func (p *printer) symbol(hint string) string {
	name := strings.Map(func(r rune) rune {
		if 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9' {
			return r
		}
		return '_'
	}, hint)
	name = strings.Trim(name[:min(len(name), maxNameLength)], "_")
	if name == "" || name[0] <= '9' {
		name = "s" + name
	}
	p.symbols++
	return name + "_" + strconv.Itoa(p.symbols)
}

// declare prints what the outermost operator of t needs, unless that is done.
func (p *printer) declare(t *fol.Term) {
	p.declareSort(t.Sort)
	switch {
	case t.Op == fol.OpVar:
		p.funcs[t.Func] = p.symbol(t.Func.Name)
	case t.Op == fol.OpApply && p.funcs[t.Func] == "":
		p.funcs[t.Func] = p.symbol(t.Func.Name)
		params := make([]string, len(t.Args))
		for i, arg := range t.Args {
			params[i] = p.sortName(arg.Sort)
		}
		p.printf("(declare-fun %s (%s) %s)\n", p.funcs[t.Func], strings.Join(params, " "), p.sortName(t.Sort))
	case t.Op == fol.OpDiv && !p.declared[t.Op]:
		p.declared[t.Op] = true
		p.WriteString(quotientDefinition)
	case t.Op == fol.OpMod && !p.declared[t.Op]:
		p.declared[t.Op] = true
		p.WriteString(remainderDefinition)
	}
}
