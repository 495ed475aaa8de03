package infer

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// A change is a reference or a field that a loop writes.
type change struct {
	value string // such as !i
	typ   *types.Type
	first string // what it was made with, if that is known
}

func (l *loop) changed() (list []change) {
	types.Walk(l.code, func(e types.Expr) {
		var c change
		if set, ok := e.(*types.SetField); ok {
			c = change{value: atom(text(set.Record)) + "." + set.Field.Name, typ: set.Value.TypeOf()}
		} else if args, _ := call(e, "%assign", "%incr", "%decr"); args != nil {
			c = change{value: "!" + atom(text(args[0])), typ: args[0].TypeOf().Head().Args[0], first: l.firstValue(args[0])}
		}
		if c.typ != nil && !slices.ContainsFunc(list, func(other change) bool { return other.value == c.value }) {
			list = append(list, c)
		}
	})
	return list
}

func (l *loop) firstValue(reference types.Expr) string {
	if use, ok := reference.(*types.Use); ok {
		if args, _ := call(l.definitions[use.Value], "%ref"); args != nil {
			return text(args[0])
		}
	}
	return ""
}

// A counter goes up by one from start, and the loop ends when it is one of ends.
type counter struct {
	value, start string
	ends         []ending
}

// An ending says what to put for a bound, to speak of the part that is done.
type ending struct{ bound, soFar string }

// spellings returns the text of e and, if it is a name, of what it was defined as.
func (l *loop) spellings(e types.Expr) []string {
	if use, ok := e.(*types.Use); ok && l.definitions[use.Value] != nil {
		return []string{text(e), text(l.definitions[use.Value])}
	}
	return []string{text(e)}
}

func (l *loop) counters(changed []change) (list []counter) {
	upTo := func(c counter, bound types.Expr, reached bool) counter {
		soFar := c.value
		if args, _ := call(bound, "%sub"); reached && len(args) == 2 && text(args[1]) == "1" {
			bound = args[0]
		} else if reached {
			soFar += " - 1"
		}
		for _, s := range l.spellings(bound) {
			c.ends = append(c.ends, ending{s, soFar})
		}
		return c
	}
	switch loop := l.code.(type) {
	case *types.For:
		if !loop.Down {
			list = append(list, upTo(counter{value: loop.Var.Name, start: text(loop.From)}, loop.To, true))
		}
	case *types.While:
		for _, part := range conjuncts(loop.Cond) {
			args, primitive := call(part, "%lt", "%le", "%neq")
			for _, c := range changed {
				if len(args) == 2 && c.value == text(args[0]) && c.first != "" && c.typ.Is(types.Int) {
					list = append(list, upTo(counter{value: c.value, start: c.first}, args[1], primitive == "%le"))
				}
			}
		}
	}
	return list
}

// invariantCandidates are the plainest first, so that trimming keeps those.
func (l *loop) invariantCandidates() []string {
	changed := l.changed()
	if l.callback != nil {
		return l.callbackCandidates(changed)
	}
	counters := l.counters(changed)
	if l.written.Invariants != nil { // the user has said what matters, and may have left out the plain bounds
		return l.bounds(changed, counters)
	}
	return slices.Concat(l.bounds(changed, counters), l.fromContract(changed, counters), l.fromBody(counters), l.fromSums(counters), relations(changed, counters))
}

func (l *loop) bounds(changed []change, counters []counter) (list []string) {
	for _, c := range changed {
		if !c.typ.Is(types.Int) {
			continue
		}
		list = append(list, "0 <= "+c.value)
		if c.first != "" {
			list = append(list, c.first+" <= "+c.value, c.value+" <= "+c.first)
		}
		for _, k := range counters {
			if k.value != c.value {
				list = append(list, c.value+" <= "+k.value, c.value+" < "+k.value)
			}
		}
	}
	if while, ok := l.code.(*types.While); ok {
		for _, part := range conjuncts(while.Cond) {
			for _, g := range gapsOf(part) {
				if !g.strict {
					g.high += " + 1"
				}
				list = append(list, g.low+" <= "+g.high)
			}
		}
	}
	return list
}

// relations tie each integer that changes to a counter, or to another.
func relations(changed []change, counters []counter) (list []string) {
	changed = slices.DeleteFunc(slices.Clone(changed), func(c change) bool { return c.first == "" || !c.typ.Is(types.Int) })
	for i, a := range changed {
		gain := minus(a.value, a.first)
		for _, k := range counters {
			if turns := minus(k.value, k.start); k.value != a.value {
				list = append(list, gain+" = "+turns, gain+" <= "+turns, gain+" = 2 * "+operand(turns))
			}
		}
		for _, b := range changed[i+1:] {
			list = append(list, gain+" = "+minus(b.value, b.first), gain+" = "+minus(b.first, b.value))
		}
	}
	return list
}

// fromBody says of the turns so far that no test fired in them, and that their writes stand.
func (l *loop) fromBody(counters []counter) (list []string) {
	var claims []string
	if while, ok := l.code.(*types.While); ok {
		for _, part := range conjuncts(while.Cond)[1:] {
			claims = append(claims, text(part))
		}
	}
	types.Walk(l.code, func(e types.Expr) {
		if test, ok := e.(*types.If); ok {
			claims = append(claims, "not "+atom(text(test.Cond)))
		} else if args, _ := call(e, "%set"); len(args) == 3 {
			claims = append(claims, atom(text(args[0]))+".("+text(args[1])+") = "+text(args[2]))
		}
	})
	for _, k := range counters {
		for _, claim := range claims {
			if general := replaced(claim, k.value, "k'"); general != claim {
				list = append(list, "forall k'. "+k.start+" <= k' < "+k.value+" -> "+general)
			}
		}
		types.Walk(l.code, func(e types.Expr) {
			if args, _ := call(e, "%set"); len(args) == 3 && text(args[1]) == k.value {
				a := atom(text(args[0]))
				list = append(list, "forall k'. "+k.value+" <= k' < Array.length "+a+" -> "+a+".(k') = old "+a+".(k')")
			}
		})
	}
	return list
}

// fromSums says that adding the same amount at each turn multiplies it.
func (l *loop) fromSums(counters []counter) (list []string) {
	types.Walk(l.code, func(e types.Expr) {
		args, _ := call(e, "%assign")
		if len(args) != 2 {
			return
		}
		total := "!" + atom(text(args[0]))
		sum, _ := call(args[1], "%add")
		if len(sum) != 2 || text(sum[0]) != total {
			return
		}
		for _, start := range append(l.copiesOf(total), l.firstValue(args[0])) {
			for _, k := range counters {
				list = append(list, total+" = "+start+" + "+operand(minus(k.value, k.start))+" * "+operand(text(sum[1])))
			}
		}
	})
	return list
}

// copiesOf returns the names that are defined as a text.
func (l *loop) copiesOf(written string) (names []string) {
	for v, definition := range l.definitions {
		if v != nil && v.Kind == types.Local && text(definition) == written {
			names = append(names, v.Name)
		}
	}
	slices.Sort(names)
	return names
}

// fromContract restates each postcondition of what the function will return, for
// the part that is done; and each precondition of the references that start as parameters.
func (l *loop) fromContract(changed []change, counters []counter) (list []string) {
	if l.owner == nil {
		return nil
	}
	k := l.owner.written
	posts := slices.Clone(k.Ensures)
	for _, r := range k.Raises {
		posts = append(posts, r.Post)
	}
	returned := text(lastOf(l.owner.body))
	for i, clause := range posts {
		for _, part := range types.Conjuncts(clause) {
			claim := text(part)
			if i < len(k.Ensures) {
				claim = replaced(replaced(claim, k.Result.Name, returned), "result", returned)
			}
			list = slices.Concat(list, []string{claim}, soFar(claim, counters), l.outsideGuard(part))
			if sides, _ := call(part, "%eq"); len(sides) == 2 && text(sides[0]) == k.Result.Name {
				list = append(list, towards(text(sides[1]), returned, changed, counters)...)
			}
		}
	}
	for _, clause := range k.Requires {
		for _, part := range types.Conjuncts(clause) {
			if claim := current(text(part), changed); claim != text(part) {
				list = append(list, claim)
			}
		}
	}
	return list
}

// soFar restates a text about a whole range for the part that each counter has passed.
func soFar(s string, counters []counter) (list []string) {
	for _, c := range counters {
		for _, end := range c.ends {
			whole := s
			if c.value[0] != '!' { // a variable of that name in a contract is another one
				whole = replaced(s, c.value, c.value+"'")
			}
			if part := replaced(whole, end.bound, end.soFar); part != whole {
				list = append(list, part)
			}
		}
	}
	return list
}

// current puts each reference in the place of the name that it started as.
func current(s string, changed []change) string {
	for _, c := range changed {
		if c.first != "" && !strings.ContainsAny(c.first[:1], "0123456789[") {
			s = replaced(s, c.first, c.value)
		}
	}
	return s
}

// towards guesses how the changing values stand to the one that is to be returned in the end.
func towards(whole, returned string, changed []change, counters []counter) (list []string) {
	if rest := current(whole, changed); rest != whole { // what is left to do, with what is done
		list = append(list, rest+" = "+whole, returned+" + "+operand(rest)+" = "+whole, returned+" * "+operand(rest)+" = "+whole)
	}
	for _, k := range counters {
		for _, end := range k.ends {
			for _, c := range changed {
				if ahead := replaced(whole, end.bound, end.soFar+" + 1"); ahead != whole && c.value != k.value {
					list = append(list, c.value+" = "+replaced(whole, end.bound, end.soFar), c.value+" = "+ahead)
				}
			}
		}
	}
	return list
}

// outsideGuard restates a claim about all integers for those that a shrinking range has left behind.
func (l *loop) outsideGuard(claim types.Expr) (list []string) {
	q, isQuantified := claim.(*types.Quantifier)
	while, isWhile := l.code.(*types.While)
	if !isQuantified || !isWhile || q.Exists || len(q.Vars) != 1 {
		return nil
	}
	k := q.Vars[0].Name
	for _, part := range conjuncts(while.Cond) {
		for _, g := range gapsOf(part) {
			above := " < "
			if g.strict {
				above = " <= "
			}
			list = append(list, "forall "+k+". "+k+" < "+g.low+" || "+g.high+above+k+" -> "+text(q.Body))
		}
	}
	return list
}

// lastOf returns the expression that gives the result of some code, if no exception does.
func lastOf(e types.Expr) types.Expr {
	switch e := e.(type) {
	case *types.Let:
		return lastOf(e.Body)
	case *types.Block:
		return lastOf(e.Exprs[len(e.Exprs)-1])
	case *types.Match:
		if e.Cases == nil {
			return lastOf(e.Subject)
		}
	}
	return e
}
