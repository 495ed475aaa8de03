package logic

import (
	"fmt"
	"strconv"
	"strings"
)

// The precedence levels, loosest first.
const (
	levelBinder = iota
	levelImplies
	levelOr
	levelAnd
	levelNot
	levelCompare
	levelConcat
	levelAdd
	levelMul
	levelApply
	levelAtom
)

// width is how long a formula may be before it is broken into lines.
const width = 72

// String writes the constants and hypotheses above a line, and the goal below.
func (t Task) String() string {
	var out strings.Builder
	names := NamesOf(t)
	for i := 0; i < len(names.Constants); {
		sort, line := names.Constants[i].Sort(), []string(nil)
		for ; i < len(names.Constants) && names.Constants[i].Sort().Equal(sort) && len(line) < 8; i++ {
			line = append(line, names.Of(names.Constants[i]))
		}
		fmt.Fprintf(&out, "%s : %s\n", strings.Join(line, ", "), names.Sort(sort))
	}
	list, labels := t.Hypotheses()
	if len(list) > 0 && out.Len() > 0 {
		out.WriteByte('\n')
	}
	for i, h := range list {
		out.WriteString(beside(labels[i]+":", names.Term(h.Formula)) + "\n")
	}
	return out.String() + strings.Repeat("-", width) + "\n" + names.Term(t.Goal) + "\n"
}

func (t *Term) String() string { return NamesOf(Task{Goal: t}).Term(t) }

// Term writes a term in GOSPEL syntax.
func (n *Names) Term(t *Term) string { return n.at(levelBinder, t) }

func (n *Names) at(level int, t *Term) string {
	text, own := n.write(t)
	return parenthesised(own < level, text)
}

func fits(text string) bool { return len(text) <= width && !strings.Contains(text, "\n") }

// beside puts body after head, or else indented below it.
func beside(head, body string) string {
	if fits(head + " " + body) {
		return head + " " + body
	}
	return head + "\n  " + strings.ReplaceAll(body, "\n", "\n  ")
}

// lines joins parts with spaces if they fit, and else with line breaks.
func lines(parts ...string) string {
	if flat := strings.Join(parts, " "); fits(flat) {
		return flat
	}
	return strings.Join(parts, "\n")
}

func (n *Names) each(level int, terms []*Term) []string {
	texts := make([]string, len(terms))
	for i, t := range terms {
		texts[i] = n.at(level, t)
	}
	return texts
}

func (n *Names) infix(left int, a *Term, operator string, right int, b *Term) string {
	return beside(n.at(left, a)+" "+operator, n.at(right, b))
}

func (n *Names) write(t *Term) (text string, level int) {
	switch t.Op {
	case OpTrue, OpFalse:
		return strconv.FormatBool(t == True), levelAtom
	case OpVar:
		return n.Of(t.Var), levelAtom
	case OpNumber:
		return parenthesised(t.Int.Sign() < 0, t.Int.String()), levelAtom
	case OpNot:
		if p := t.Args[0]; p.Op == OpEq && p.Args[0].Sort != Bool {
			return n.infix(levelConcat, p.Args[0], "<>", levelConcat, p.Args[1]), levelCompare
		}
		return "not " + n.at(levelAtom, t.Args[0]), levelNot
	case OpAnd:
		return n.conjunction(t.Args)
	case OpOr:
		return connected(n.each(levelAnd, t.Args), `\/`), levelOr
	case OpImplies:
		return lines(n.at(levelOr, t.Args[0])+" ->", n.at(levelImplies, t.Args[1])), levelImplies
	case OpEq:
		if t.Args[0].Sort == Bool {
			return n.infix(levelOr, t.Args[0], "<->", levelOr, t.Args[1]), levelBinder
		}
		return n.infix(levelConcat, t.Args[0], "=", levelConcat, t.Args[1]), levelCompare
	case OpLe, OpLt:
		if t.Flipped {
			return n.infix(levelConcat, t.Args[1], strings.Replace(operators[t.Op], "<", ">", 1), levelConcat, t.Args[0]), levelCompare
		}
		return n.infix(levelConcat, t.Args[0], operators[t.Op], levelConcat, t.Args[1]), levelCompare
	case OpAdd, OpSub:
		return n.infix(levelAdd, t.Args[0], operators[t.Op], levelMul, t.Args[1]), levelAdd
	case OpMul, OpDiv, OpMod:
		return n.infix(levelMul, t.Args[0], operators[t.Op], levelApply, t.Args[1]), levelMul
	case OpNeg:
		return "-" + n.at(levelAtom, t.Args[0]), levelAdd
	case OpSelect:
		return n.at(levelApply, t.Args[0]) + " " + n.at(levelAtom, t.Args[1]), levelApply
	case OpStore:
		return n.update(t.Args), levelAtom
	case OpApply:
		return n.application(t)
	case OpIs:
		return n.test(t)
	default:
		return n.binder(t), levelBinder
	}
}

var operators = map[Op]string{OpAdd: "+", OpSub: "-", OpMul: "*", OpDiv: "/", OpMod: "mod", OpLe: "<=", OpLt: "<"}

func connected(parts []string, connective string) string {
	for i := range len(parts) - 1 {
		parts[i] += " " + connective
	}
	return lines(parts...)
}

// conjunction writes a <= b /\ b < c as a chain.
func (n *Names) conjunction(args []*Term) (string, int) {
	var parts []string
	ascends := func(t *Term) bool { return (t.Op == OpLe || t.Op == OpLt) && !t.Flipped }
	for i, t := range args {
		if i > 0 && ascends(t) && ascends(args[i-1]) && Equal(args[i-1].Args[1], t.Args[0]) {
			parts[len(parts)-1] += " " + operators[t.Op] + " " + n.at(levelConcat, t.Args[1])
		} else {
			parts = append(parts, n.at(levelNot, t))
		}
	}
	return connected(parts, `/\`), levelAnd
}

func (n *Names) update(args []*Term) string {
	return fmt.Sprintf("%s[%s -> %s]", n.at(levelAtom, args[0]), n.at(levelOr, args[1]), n.at(levelOr, args[2]))
}

func (n *Names) application(t *Term) (string, int) {
	f, args := t.Symbol, t.Args
	switch {
	case f.Kind == Constructor:
		if f.Notation == Infix {
			return n.infix(levelAdd, args[0], f.Operator, levelConcat, args[1]), levelConcat
		}
		return construction(f, n.each(levelAtom, args), n.each(levelOr, args))
	case f.Notation == Infix:
		return n.infix(levelAdd, args[0], f.Operator, levelAdd, args[1]), levelConcat
	case f.Notation == Dotted:
		return n.at(levelAtom, args[0]) + "." + f.Name[strings.LastIndex(f.Name, ".")+1:], levelAtom
	case f.Notation == Dereference:
		return "!" + parenthesised(args[0].Op != OpVar, n.Term(args[0])), levelAtom
	case f.Notation == ArrayIndex:
		return n.at(levelAtom, args[0]) + ".(" + n.Term(args[1]) + ")", levelAtom
	case f.Notation == SequenceIndex:
		return n.at(levelAtom, args[0]) + "[" + n.Term(args[1]) + "]", levelAtom
	case f.Notation == Update:
		return n.update(args), levelAtom
	case f.Notation == Character && args[0].Op == OpNumber && args[0].Int.IsInt64() && args[0].Int.Int64() >= ' ' && args[0].Int.Int64() <= '~':
		return strconv.QuoteRune(rune(args[0].Int.Int64())), levelAtom
	case len(args) == 0:
		return n.Short(f.Name), levelAtom
	}
	return beside(n.Short(f.Name), lines(n.each(levelAtom, args)...)), levelApply
}

// construction writes a constructor, given its arguments as atoms and as list members.
func construction(f *Symbol, atoms, members []string) (string, int) {
	switch shape := f.Result.Decl.Shape; {
	case f.Notation == Infix:
		return atoms[0] + " " + f.Operator + " " + atoms[1], levelConcat
	case shape == Tuple:
		return "(" + strings.Join(members, ", ") + ")", levelAtom
	case f.Notation == Dereference:
		return "ref " + atoms[0], levelApply
	case shape == Record:
		for i, selector := range f.Selectors {
			members[i] = selector.Name + " = " + members[i]
		}
		return "{ " + strings.ReplaceAll(strings.ReplaceAll(connected(members, ";"), " ;", ";"), "\n", "\n  ") + " }", levelAtom
	case len(atoms) == 0:
		return f.Name, levelAtom
	case len(atoms) == 1:
		return f.Name + " " + atoms[0], levelApply
	}
	return f.Name + " (" + strings.Join(members, ", ") + ")", levelApply
}

func (n *Names) test(t *Term) (string, int) {
	constructors := t.Args[0].Sort.Decl.Constructors
	if len(t.Symbol.Params) == 0 {
		return n.at(levelConcat, t.Args[0]) + " = " + t.Symbol.Name, levelCompare
	}
	if len(constructors) == 2 && len(constructors[1-t.Symbol.Index].Params) == 0 {
		return n.at(levelConcat, t.Args[0]) + " <> " + constructors[1-t.Symbol.Index].Name, levelCompare
	}
	return "match " + n.Term(t.Args[0]) + " with " + t.Symbol.Name + " _ -> true | _ -> false", levelBinder
}

func (n *Names) binder(t *Term) string {
	switch t.Op {
	case OpIte:
		return lines(beside("if "+n.Term(t.Args[0])+" then", n.at(levelOr, t.Args[1])), beside("else", n.Term(t.Args[2])))
	case OpMatch:
		return lines(append([]string{"match " + n.Term(t.Args[0]) + " with"}, n.each(levelBinder, t.Args[1:])...)...)
	}
	names := make([]string, len(t.Vars))
	for i, v := range t.Vars {
		names[i] = n.bind(v)
	}
	defer n.release(t.Vars)
	switch t.Op {
	case OpLet:
		return lines(beside("let "+names[0]+" =", n.Term(t.Args[0]))+" in", n.Term(t.Args[1]))
	case OpLambda:
		return beside("fun "+names[0]+" ->", n.Term(t.Args[0]))
	case OpCase:
		pattern := "_"
		if t.Symbol != nil {
			pattern, _ = construction(t.Symbol, names, names)
		}
		return beside("| "+pattern+" ->", n.at(levelImplies, t.Args[0]))
	case OpForall:
		return beside("forall "+strings.Join(names, " ")+".", n.Term(t.Args[0]))
	default:
		return beside("exists "+strings.Join(names, " ")+".", n.Term(t.Args[0]))
	}
}
