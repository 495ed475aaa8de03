package fol

import (
	"fmt"
	"strings"
)

// printLimit bounds the text of one term, which sharing can make exponential.
const printLimit = 1 << 16

// String returns the operator's name in printed terms.
func (op Op) String() string {
	return [...]string{
		OpTrue: "true", OpFalse: "false", OpNot: "not", OpAnd: "and", OpOr: "or", OpImplies: "=>", OpEq: "=",
		OpIte: "ite", OpForall: "forall", OpExists: "exists", OpVar: "var", OpApply: "apply",
		OpConstruct: "construct", OpField: "field", OpIs: "is", OpSelect: "select", OpStore: "store",
		OpNumber: "number", OpAdd: "+", OpSub: "-", OpNeg: "-", OpMul: "*", OpDiv: "div", OpMod: "mod",
		OpLe: "<=", OpLt: "<", OpWitness: "witness",
	}[op]
}

// String prints t as an S-expression, for debugging and tests.
func (t *Term) String() string {
	var b strings.Builder
	t.print(&b)
	return b.String()
}

// String prints one assertion a line.
func (p *Problem) String() string {
	var b strings.Builder
	for _, a := range p.Assertions {
		role := "assume"
		if a.Goal {
			role = "refute"
		}
		fmt.Fprintf(&b, "%s %s: %s\n", role, a.Name, a.Formula)
	}
	return b.String()
}

func (t *Term) print(b *strings.Builder) {
	switch {
	case b.Len() > printLimit:
		b.WriteString("...")
	case t.Op == OpNumber:
		b.WriteString(t.Value.String())
	case t.Op == OpWitness:
		fmt.Fprintf(b, "%s!%d", t.Args[0].Binder.Vars[t.Value.Int64()], t.ID)
	case len(t.Args) == 0:
		b.WriteString(t.head())
	default:
		b.WriteString("(" + t.head())
		for _, arg := range t.Args {
			b.WriteByte(' ')
			arg.print(b)
		}
		b.WriteByte(')')
	}
}

func (t *Term) head() string {
	switch {
	case t.Op == OpIs:
		return "is-" + t.Func.Name
	case t.Func != nil:
		return t.Func.Name
	case t.Binder == nil:
		return t.Op.String()
	}
	head := t.Op.String()
	for _, v := range t.Binder.Vars {
		head += fmt.Sprintf(" (%s %s)", v, v.Sort.Name)
	}
	for _, trigger := range t.Binder.Triggers {
		head += fmt.Sprint(" ", trigger)
	}
	if t.Binder.Weight != 0 {
		head += fmt.Sprint(" :weight ", t.Binder.Weight)
	}
	return head
}
