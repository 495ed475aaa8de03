package programs

import (
	"fmt"
	"slices"
	"strings"
)

// Sample returns the random program of a seed and an index. It is named
// Sample_SEED_INDEX.
func Sample(seed uint64, index int) Program {
	return sample(fmt.Sprintf("Sample_%d_%d", seed, index), newTape(seed, index), false)
}

// A sampler writes one program. It works with a few types only, so that the
// data of one statement is likely to meet that of the next.
type sampler struct {
	*tape
	writer
	types     []*typ // each holds int or an earlier one
	vars      []*variable
	functions []*function
	names     int
	literals  int

	reuse        int  // the weight of old data against new, where a value is needed
	tidiness     int  // how often, in percent, a variable is left alone once it is stored
	variety      int  // how often, in percent, a template is not the plainest
	higherOrder  bool // functions and exceptions may pass mutable data, which is often refused
	common       bool // the types are references, arrays and mutable records
	aimed        bool
	unordered    bool // operands may have effects
	orderMatters bool
	mayRaise     bool // Stop is caught, or declared
	nesting      int  // of statements
	depth        int  // of expressions
}

func sample(name string, t *tape, aimed bool) Program {
	s := &sampler{tape: t, aimed: aimed}
	s.reuse, s.tidiness = pick(t, []int{8, 1, 1, 3}), pick(t, []int{0, 100, 100})
	s.unordered = !aimed && s.chance(2)
	s.common = s.chance(20 + weightIf(aimed, 40))
	s.variety, s.higherOrder = pick(t, []int{10, 30, 55}), s.chance(20)
	decls := s.declareTypes()
	var items []string
	if s.chance(20) {
		s.several(1, 3, 55, func() { items = append(items, s.global()) })
	}
	s.several(weightIf(aimed && s.chance(60), 1), 2, 30, func() { items = append(items, s.define(false)) })
	globals := s.mentioned(strings.Join(items, " "))
	items = append(items, s.entry(s.testBody(), globals))
	text := withHelpers(decls, strings.Join(items, "\n"))
	again := func(name string, t *tape) Program { return sample(name, t, aimed) }
	return Program{Name: name, OrderMatters: s.orderMatters, text: text, slots: s.slots, tape: t, again: again}
}

// several calls add at least least times, and then again with some chance.
func (s *sampler) several(least, most, percent int, add func()) {
	for n := range most {
		end := s.span()
		if n >= least && !s.chance(percent) {
			return
		}
		add()
		end()
	}
}

func (s *sampler) declareTypes() string {
	var decls []string
	for len(s.types) == 0 || len(s.types) < 3 && s.chance([]int{0, 88 + weightIf(s.aimed, 11), 25}[len(s.types)]) {
		elem := intType
		if len(s.types) > 0 {
			elem = pick(s.tape, s.types)
		}
		weights := make([]int, len(kinds))
		for i, k := range kinds {
			switch {
			case elem == intType && k.set == nil:
			case strings.Contains(k.name, "->") && !s.higherOrder:
			case s.common && k.key == "" && k != arrayKind:
			case k.flat && (elem.elem != intType || elem.key == ""):
			case elem == intType && k.key != "":
				weights[i] = 3 * k.weight
			default:
				weights[i] = k.weight
			}
		}
		t := &typ{kinds[s.choose(weights...)], elem, len(s.types) + 1}
		s.types = append(s.types, t)
		if decl := t.instance(t.decl, "") + "\n"; t.decl != "" && !slices.Contains(decls, decl) {
			decls = append(decls, decl)
		}
	}
	return strings.Join(decls, "")
}

func (s *sampler) global() string {
	if len(s.vars) > 0 && s.chance(15) {
		return "let () = " + s.write()
	}
	// Both compilers must start test from the same state.
	defer func(unordered bool) { s.unordered = unordered }(s.unordered)
	s.unordered = false
	t := pick(s.tape, s.types)
	value := s.expression(t)
	return fmt.Sprintf("let %s : %s = %s", s.bind("g", t), t, value)
}

// testBody makes some data, moves it about, writes to it, and returns a digest of what it then reads.
func (s *sampler) testBody() string {
	var lines []string
	for _, t := range s.types {
		if s.chance(70) {
			lines = append(lines, s.let(t))
		}
	}
	pending := slices.Clone(s.functions)
	s.mayRaise = s.chance(3)
	s.several(weightIf(len(pending) == 0, 1), 4, 50, func() { lines = append(lines, s.statement()) })
	for _, f := range pending {
		if !f.called {
			lines = append(lines, s.call(f))
		}
	}
	if len(s.holders(s.types[0])) == 0 {
		lines = append(lines, s.let(s.types[len(s.types)-1]))
	}
	if s.aimed {
		return strings.Join(append(lines, s.aimedEnding()), "\n")
	}
	s.several(0, 2, 55, func() { lines = append(lines, s.writeTo(s.types[0])+";") })
	var terms []string
	if s.chance(10) {
		s.orderMatters = true
		lines = append(lines, s.letRead(conflicts))
	}
	for _, v := range s.vars {
		if v.typ == intType {
			terms = append(terms, v.name)
		}
	}
	s.several(1, 4, 55, func() { terms = append(terms, fmt.Sprintf("%d * %s", 2*len(terms)+1, atom(s.place(intType)))) })
	return strings.Join(append(lines, strings.TrimPrefix(strings.Join(terms, " + "), "1 * ")), "\n")
}

func (s *sampler) name(prefix string) string {
	s.names++
	return fmt.Sprint(prefix, s.names)
}

// bind brings a new variable into scope.
func (s *sampler) bind(prefix string, t *typ) string {
	v := &variable{name: s.name(prefix), typ: t}
	s.vars = append(s.vars, v)
	return v.name
}

// scope returns the function that forgets what is bound from now on.
func (s *sampler) scope() func() {
	vars, functions, mayRaise := len(s.vars), len(s.functions), s.mayRaise
	s.nesting++
	return func() {
		s.vars, s.functions, s.mayRaise = s.vars[:vars], s.functions[:functions], mayRaise
		s.nesting--
	}
}

// mentioned returns the variables in scope that code names, or that the functions it names capture.
func (s *sampler) mentioned(code string) (list []variable) {
	named := words(code)
	for _, f := range s.functions {
		if named[f.name] {
			for _, v := range f.captured {
				named[v.name] = true
			}
		}
	}
	for _, v := range s.vars {
		if named[v.name] {
			list = append(list, *v)
		}
	}
	return list
}

// blurred makes a few of the variables vague. What Drover then believes of them is its own frame.
func (s *sampler) blurred(vars []variable) []variable {
	vars = slices.Clone(vars)
	if s.chance(15) && len(vars) > 0 {
		vars[s.below(len(vars))].vague = true
	}
	return vars
}
