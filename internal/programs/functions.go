package programs

import (
	"fmt"
	"slices"
	"strings"
)

// A function is one that the sampler has written.
type function struct {
	name      string
	params    []*typ
	result    *typ // nil for unit
	captured  []variable
	recursive bool // its first argument counts the calls that remain
	delayed   bool // its last argument is ()
	raises    bool
	called    bool
}

// define writes a function, and brings it into scope.
func (s *sampler) define(local bool) string {
	f := &function{name: s.name("f"), recursive: s.chance(10), raises: s.chance(10)}
	// What the body does with outer variables happens only when it is called.
	outer := slices.Clone(s.vars)
	for i, v := range outer {
		s.vars[i] = new(*v)
	}
	end := s.scope()
	s.mayRaise = f.raises
	params, declared := s.parameters(f, local)
	if s.chance(60) {
		f.result = pick(s.tape, append(slices.Clip(s.types), s.types[len(s.types)-1], intType))
	}
	header, keyword := f.name, "let"
	if f.result != nil {
		header = "r = " + header
	}
	for _, p := range params {
		header += " " + p.name
	}
	if f.delayed {
		header += " ()"
	}
	body := s.body(f, params)
	if f.recursive {
		keyword, header = "let rec", header+" variant "+params[0].name
	}
	end()
	s.vars = outer
	f.captured = s.mentioned(body)
	f.raises = f.raises && (words(body)["Stop"] || slices.ContainsFunc(s.functions, func(g *function) bool { return g.raises }))
	s.functions = append(s.functions, f)
	if f.recursive || !s.chance(5+weightIf(local, 45)) {
		before := slices.Concat(params, f.captured)
		body = s.functionBody(body, contract{header, before, s.blurred(before), f.result, f.raises})
	}
	return fmt.Sprintf("%s %s %s =\n%s", keyword, f.name, strings.Join(declared, " "), body)
}

// parameters binds those of f, and returns them with their patterns.
func (s *sampler) parameters(f *function, local bool) (params []variable, declared []string) {
	if f.recursive {
		params = []variable{{name: s.name("n"), typ: intType}}
		declared = []string{params[0].name}
	}
	s.several(weightIf(!local && len(s.vars) == 0, 1), 3, 45, func() {
		t := pick(s.tape, s.types)
		name := s.bind("p", t)
		pattern := name
		if t.patterns != nil && s.chance(15) {
			pattern = s.pattern(t.patterns, t) + " as " + name
		}
		f.params, params = append(f.params, t), append(params, variable{name: name, typ: t})
		declared = append(declared, fmt.Sprintf("(%s : %s)", pattern, t))
	})
	f.delayed = len(params) == 0 || s.chance(15)
	if f.delayed {
		declared = append(declared, "()")
	}
	return params, declared
}

func (s *sampler) body(f *function, params []variable) string {
	result := func() string {
		if f.result != nil && s.chance(25) {
			defer s.scope()()
			binding := s.let(f.result)
			return "(" + binding + " " + s.vars[len(s.vars)-1].name + ")"
		}
		if f.result == nil {
			return "()"
		}
		if s.chance(25) {
			return s.place(f.result)
		}
		return s.expression(f.result)
	}
	if !f.recursive {
		return indent(strings.Join(append(s.statements(weightIf(f.result == nil, 1)), result()), "\n"))
	}
	base, lines := result(), s.statements(0)
	again := append([]string{f.name, "(" + params[0].name + " - 1)"}, s.arguments(f)...)
	step := indent(strings.Join(append(lines, strings.Join(again, " ")), "\n"))
	return indent(fmt.Sprintf("if %s <= 0 then %s else begin\n%s\nend", params[0].name, atom(base), step))
}

// arguments returns those of a call, but for the count of a recursive function.
func (s *sampler) arguments(f *function) (args []string) {
	for _, t := range f.params {
		arg := s.place(t)
		if s.chance(15) || slices.Contains(args, atom(arg)) && s.chance(s.tidiness*4/5+15) {
			arg = s.expression(t)
		}
		args = append(args, atom(arg))
	}
	if f.delayed {
		args = append(args, "()")
	}
	return args
}

// call returns a statement that calls f, at once or in two steps.
func (s *sampler) call(f *function) string {
	f.called = true
	terms, prefix := []string{f.name}, ""
	if f.recursive {
		terms = append(terms, pick(s.tape, []string{"1", "2"}))
	}
	terms = append(terms, s.arguments(f)...)
	if last := len(terms) - 1; last > 1 && s.chance(6+weightIf(f.delayed, 40)) {
		partial := s.name("k")
		prefix = fmt.Sprintf("let %s = %s in\n%s;\n", partial, strings.Join(terms[:last], " "), s.write())
		terms = []string{partial, terms[last]}
	}
	call := strings.Join(terms, " ")
	if f.raises && !s.mayRaise {
		fallback := "()"
		if f.result != nil {
			fallback = s.expression(f.result)
		}
		call = fmt.Sprintf("(try %s with Stop -> %s)", call, fallback)
	}
	if f.result == nil {
		return prefix + call + ";"
	}
	return fmt.Sprintf("%slet %s = %s in", prefix, s.bind("v", f.result), call)
}
