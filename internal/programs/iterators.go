package programs

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// OCaml runs a program of this area twice. The rehearsal records the state after
// each turn of each walk, and that becomes the walk's invariant. The second run
// gives the result. Where the author lies, the rehearsal follows some mistaken
// idea of the iterator, so a verifier that shares it proves the wrong result.

// iterators walks collections with functions that have effects.
func (a *author) iterators() string {
	w := &walk{author: a}
	code := w.inner()
	if a.chance(85) {
		code = "(try " + code + " with Exit -> 50)"
	} else {
		a.doubtful = a.doubtful || strings.Contains(code, "raise")
	}
	result := "r"
	for i, leaf := range w.written {
		result += fmt.Sprintf(" + %d * %s", 7+4*i, leaf)
	}
	body := fill("let r = $1 in\n$2", code, result)
	// Most programs need few of these, and each costs the prover time.
	for _, v := range []struct{ name, value string }{
		{"b", a.oneOf("a", "a", "[|4; 5; 6|]")}, {"a", "[|1; 2; 3|]"}, {"d", "ref 4"}, {"c", "ref 2"}, {"m", a.oneOf("n", "ref 1")}, {"n", "ref 0"},
	} {
		if slices.Contains(strings.FieldsFunc(body, isNotInName), v.name) || a.isTraced(v.name) {
			body = fill("let $1 = $2 in\n$3", v.name, v.value, body)
		}
	}
	return a.slot("let run rehearsal = (", nil) + body + a.slot(") in (try ignore (run true) with _ -> ()); run false", nil)
}

func isNotInName(r rune) bool { return r != '_' && (r < 'a' || r > 'z') && (r < '0' || r > '9') }

// isTraced reports whether the code that only OCaml runs mentions a name.
func (a *author) isTraced(name string) bool {
	return slices.ContainsFunc(a.slots, func(s slot) bool { return slices.Contains(strings.FieldsFunc(s.traced, isNotInName), name) })
}

// rehearsed returns code, which has a rival in the rehearsal.
func (a *author) rehearsed(rival, code string) string {
	return a.slot(fill("(if rehearsal then $1 else $2)", rival, code), func(trace) string { return code })
}

// A mistake is how a rehearsal differs from the real run.
type mistake int

const (
	noMistake mistake = iota
	inOrder           // the elements come as they were made, and as they were at the start
	inReverse
	neverStops
	startsOff // the state differs before the first turn
	drifts    // or after some turn
	endsEarly // the invariant leaves out the last state
)

// A walk is a call of an iterator that is being written.
type walk struct {
	*author
	collection
	outer   *walk
	id      string // ends the names of its variables
	mistake mistake
	after   bool     // the invariant follows the call
	written []string // code for each int that its function may change
}

func (w *walk) depth() int {
	if w.outer == nil {
		return 0
	}
	return 1 + w.outer.depth()
}

func (w *walk) mayWrite(leaves ...string) {
	for ; w != nil; w = w.outer {
		for _, leaf := range leaves {
			if !slices.Contains(w.written, leaf) {
				w.written = append(w.written, leaf)
			}
		}
	}
}

// inner returns the code of a walk inside w, which yields an int.
func (w *walk) inner() string {
	defer w.span()()
	in := &walk{author: w.author, outer: w, id: w.fresh("")}
	in.collection = w.author.collection([]int{2, 3, 1, 0}[w.choose(14, 3*(1-w.depth()), 2, 1)])
	mayFollow := !in.straight && (in.yield == ignores || in.yield == threads)
	in.after = mayFollow && (w.after || w.chance(25))
	if !in.straight && in.honest == "" && w.lie(36) {
		in.mistake = inOrder + mistake(w.choose(3, 3, 6*boolean(in.stops() != ""), 2, 1, 1))
	}
	return in.code()
}

func boolean(b bool) int {
	if b {
		return 1
	}
	return 0
}

// stops returns the result of the function at which the walk ends, if there is one.
func (w *walk) stops() string {
	return map[yield]string{stopsAtTrue: "true", stopsAtFalse: "false"}[w.yield]
}

// named gives the walk's own names to the variables of a template.
func (w *walk) named(template string) string { return strings.ReplaceAll(template, "#", w.id) }

func (w *walk) element() string { return fill(w.value, "x"+w.id) }

func (w *walk) code() string {
	body, first, probe := w.body(), strconv.Itoa(w.below(3)), w.probe()
	if w.mistake == startsOff || w.mistake == drifts {
		w.mayWrite("!n")
	}
	invariant := w.invariant(probe)
	before, after := "", ""
	switch {
	case w.straight:
	case w.after:
		after = w.slot("", func(seen trace) string {
			keyword := map[bool]string{true: "folds", false: "iters"}[w.yield == threads]
			return fill("\n(*@ $1 ~inv:(fun $2 -> $3)\n    ~collection:$4 ~convergence:(fun _ _ -> 0) *)", keyword, w.arguments(), invariant(seen), w.name)
		})
	default:
		before = w.slot("", func(seen trace) string {
			return w.named("(*@ with seen#") + w.named(map[bool]string{true: ", out#"}[w.hasOutput()]) + " invariant " + invariant(seen) + " *)\n"
		})
	}
	body = "\n" + indent(before+w.slot(w.startOfTurn(), nil)+body+w.slot(w.endOfTurn(probe), nil))
	params := strings.Join(strings.Fields(w.params), "# ") + "#"
	if w.keyed {
		params = strings.Replace(params, "x#", "_ x#", 1)
	}
	setup, function := w.setup+w.slot(w.start(probe, first), nil), "(fun "+w.named(params)+" ->"+body+")"
	if !w.after && w.chance(25) {
		setup, function = setup+w.named("let f# "+params+" =")+body+" in\n", "f"+w.id
	}
	walked := w.name
	if w.copy != "" && w.mistake == inOrder {
		walked = w.rehearsed(w.copy+" "+w.name, w.name)
	}
	call := fill(w.template, function, walked, first)
	if partial, isLast := strings.CutSuffix(w.template, " $2"); isLast && !w.after && w.chance(25) {
		call = walked + " |> " + fill(partial, function, "", first)
	}
	return "(" + setup + fill(w.digest, "("+call+after+")") + ")"
}

// arguments returns the parameters of an invariant that follows the call.
func (w *walk) arguments() string {
	own := w.named(map[bool]string{true: "acc# "}[w.yield == threads] + "seen#")
	if w.outer.after {
		return own + " " + w.outer.arguments()
	}
	return own
}

func (w *walk) hasOutput() bool { return w.yield == gathers || w.yield == selects }

// body returns that of the function.
func (w *walk) body() string {
	statements := []string{w.statement()}
	w.repeat(2, 35, func() { statements = append(statements, w.statement()) })
	var result string
	switch w.yield {
	case ignores:
		result = "()"
	case threads:
		result = w.named(w.oneOf("2 * acc# + ", "acc# + ", "1 - acc# + ")) + w.operand()
	case gathers:
		result = w.operand()
	default:
		result = w.condition()
	}
	return strings.Join(append(statements, result), ";\n")
}

func (w *walk) operand() string {
	switch w.choose(8, 2, 1, 3*boolean(strings.HasPrefix(w.params, "i ")), 3*boolean(w.depth() > 1)) {
	case 1:
		return w.oneOf("!n", "!n", "!m", "1")
	case 2:
		return w.oneOf("a.(1)", "!c")
	case 3:
		return "i" + w.id
	case 4:
		return w.outer.element()
	}
	return w.element()
}

func (w *walk) condition() string {
	return fill("$1 $2 $3", w.operand(), w.oneOf("=", ">", "<", "<>"), 1+w.below(3))
}

func (w *walk) statement() string {
	defer w.span()()
	onArray := boolean(slices.Contains(w.elements, "a.(0)"))
	mayNest := boolean(w.depth() == 1 && !w.straight)
	switch w.choose(20, 3, 1+22*onArray, 20*boolean(w.cells), 8*boolean(w.writes != nil), 4, 1, 2*mayNest, 1) {
	case 1:
		w.mayWrite("!n", "!m")
		return fill("(if $1 then m := !m + $2)", w.condition(), w.operand())
	case 2:
		array := w.oneOf("a", "a", "a", "b")
		w.mayWrite("a.(0)", "a.(1)", "a.(2)")
		if array == "b" || strings.Contains(w.setup, "= b in") {
			w.mayWrite("b.(0)", "b.(1)", "b.(2)")
		}
		return fill("$1.($2) <- $3 + 4", array, w.oneOf("1", "2", "0"), w.operand())
	case 3:
		w.mayWrite("!c", "!"+w.elements[1])
		return fill("$1 := $2 + 1", w.oneOf("x"+w.id, "x"+w.id, "c", w.elements[1]), w.operand())
	case 4:
		w.doubtful = true
		return "(" + strings.Replace(pick(w.tape, w.writes), "$x", w.element(), 1) + ");\n" + w.accumulate()
	case 5:
		return fill("(if $1 then raise Exit)", w.condition())
	case 6:
		w.doubtful = true
		return fill(w.oneOf("ignore (6 / ($1 - 3))", "ignore a.($1)", "assert ($1 <> 2)"), w.element())
	case 7:
		w.mayWrite("!n")
		return fill("(let part = $1 in\nn := !n + part)", w.inner())
	case 8:
		w.mayWrite("!n")
		return w.recursion()
	}
	return w.accumulate()
}

func (w *walk) accumulate() string {
	w.mayWrite("!n")
	return fill(w.oneOf("n := 2 * !n + $1", "n := 2 * !n + $1", "n := !n + $1", "n := $1", "incr n"), w.operand())
}

// recursion calls a function that calls itself from inside an iterator.
func (w *walk) recursion() string {
	name, total, below := w.fresh("spread"), "6", "3"
	if w.lie(30) {
		total, below = "4", w.oneOf("2", "3")
	}
	w.emit(`let rec $1 n depth =
  if depth > 0 then List.iter (fun _ ->
    (*@ with seen invariant !n = old !n + if depth = 1 then Sequence.length seen else $3 * Sequence.length seen *)
    incr n; $1 n (depth - 1)) [0; 0]
(*@ $1 n depth
      requires 0 <= depth <= 2
      variant depth
      ensures !n = old !n + if depth = 0 then 0 else if depth = 1 then 2 else $2 *)`, name, total, below)
	return name + " n 2"
}

// The rest is the rehearsal. A row holds the turns so far, those of the walk outside,
// the accumulator, what is written, the elements seen, and the output.

func (w *walk) record(probe int, accumulator string) string {
	outside := "0"
	if w.depth() > 1 {
		outside = w.outer.named("List.length !seen#")
	}
	state := strings.Join(append([]string{"List.length !seen#", outside, accumulator}, w.written...), "; ")
	return fill("Trace.row $1 ([$2] @ !seen# @ !out#)", probe, state)
}

func (w *walk) start(probe int, first string) string {
	rivals := slices.Clone(w.elements)
	if w.mistake == inReverse {
		slices.Reverse(rivals)
	}
	return w.named(fill("let seen# = ref [] and out# = ref [] and rivals# = [$1] in if rehearsal then ($2$3);\n",
		strings.Join(rivals, "; "), map[bool]string{true: "incr n; "}[w.mistake == startsOff], w.record(probe, first)))
}

func (w *walk) startOfTurn() string {
	text := "let given# = " + fill(w.value, "x#") + " in let result# = ("
	if w.mistake == inOrder || w.mistake == inReverse {
		text = "let x# = if rehearsal then List.nth rivals# (List.length !seen#) else x# in " + text
	}
	return w.named(text)
}

func (w *walk) endOfTurn(probe int) string {
	accumulator, steps, goesOn, result := "0", "seen# := !seen# @ [given#]; ", "true", "result#"
	switch {
	case w.yield == threads:
		accumulator = result
	case w.yield == gathers:
		steps += "out# := !out# @ [result#]; "
	case w.yield == selects:
		steps += "if result# then out# := !out# @ [given#]; "
	case w.mistake == neverStops:
		result = "if rehearsal then not " + w.stops() + " else result#"
	case w.stops() != "":
		goesOn = "result# <> " + w.stops()
	}
	if w.mistake == drifts {
		steps += "if List.length !seen# = 2 then incr n; "
	}
	return w.named(fill(") in if rehearsal && $1 then ($2$3); $4", goesOn, steps, w.record(probe, accumulator), result))
}

// invariant returns what writes the formula that the state is one that the rehearsal recorded.
func (w *walk) invariant(probe int) func(trace) string {
	namesElements := w.seen != "" && w.chance(50)
	formula := func(row []string) string {
		turns, _ := strconv.Atoi(row[0])
		facts := []string{"Sequence.length seen# = " + row[0]}
		if w.depth() > 1 {
			facts = append(facts, w.outer.named("Sequence.length seen# = ")+row[1])
		}
		if w.yield == threads {
			facts = append(facts, "acc# = "+row[2])
		}
		for i, leaf := range w.written {
			facts = append(facts, leaf+" = "+row[3+i])
		}
		history := row[3+len(w.written):]
		if namesElements && turns > 0 {
			facts = append(facts, fill(w.seen, fill("seen#[$1]", turns-1))+" = "+history[turns-1])
		}
		if w.hasOutput() {
			facts = append(facts, fill("Sequence.length out# = $1", len(history)-turns))
			for i, item := range history[turns:] {
				facts = append(facts, fill("out#[$1] = $2", i, item))
			}
		}
		return w.named(conjunction(facts))
	}
	return func(seen trace) string {
		rows := seen[probe]
		if seen == nil {
			return "true"
		}
		if w.mistake == endsEarly && len(rows) > 0 {
			rows = rows[:len(rows)-1]
		}
		return anyOf(rows, formula)
	}
}
