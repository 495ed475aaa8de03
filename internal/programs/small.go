package programs

import (
	"fmt"
	"strings"
)

// A small program has two references a and b, and a holder m of two more, whose
// slots are written M0 and M1. It takes some steps, writes one reference, and reads another.

// An operation binds a variable anew or, if it names none, is a statement. N is a new integer.
type operation struct{ binds, code string }

var operations = []operation{
	{"a", "ref N"}, {"a", "b"}, {"a", "M0"}, {"b", "M1"}, {"a", "if yes () then b else a"},
	{"m", "MAKE(a, b)"}, {"m", "MAKE(a, a)"}, {"m", "MAKE(M1, M0)"}, {"m", "let c = ref N in MAKE(c, c)"},
	{"m", "let c = ref N in let m = MAKE(c, c) in m"},
	{"", "M0 <- a"}, {"", "M1 <- a"}, {"", "M0 <- M1"}, {"", "M0 <- ref N"}, {"", "a := N"}, {"", "M0 := N"},
	{"", "let c = M0 in M0 <- M1; M1 <- c"}, {"", "let c = M0 in M0 <- ref N; c := 9 * N"}, {"", "let c = ref N in M0 <- c; M1 <- c"},
}

// A setting is where an operation takes place.
type setting int

const (
	directly setting = iota
	inCall
	inLoop // this and the next are for statements only
	inBranch
)

type step struct {
	operation
	setting setting
}

var steps = func() (list []step) {
	for _, op := range operations {
		for where := directly; where <= inBranch; where++ {
			if op.binds == "" || where < inLoop {
				list = append(list, step{op, where})
			}
		}
	}
	return list
}()

var (
	smallCell    = &typ{refKind, intType, 1}
	smallPlaces  = []string{"a", "b", "M0", "M1"}
	smallHolders = []struct {
		typ  *typ
		make *strings.Replacer
	}{
		{&typ{arrayKind, smallCell, 2}, holderSyntax("[| %s; %s |]", "m.(0)", "m.(1)")},
		{&typ{recordKind, smallCell, 2}, holderSyntax("{ left2 = %s; right2 = %s }", "m.left2", "m.right2")},
		{&typ{arrayKind, smallCell, 2}, holderSyntax("[| %s; %s |]", "m.(1 - one ())", "m.(one ())")},
	}
)

func holderSyntax(literal, first, second string) *strings.Replacer {
	pieces := strings.Split(literal, "%s")
	var pairs []string
	for _, args := range [][2]string{{"a", "b"}, {"a", "a"}, {"c", "c"}, {"M1", "M0"}, {"ref 3", "ref 4"}} {
		made := pieces[0] + args[0] + pieces[1] + args[1] + pieces[2]
		pairs = append(pairs, "MAKE("+args[0]+", "+args[1]+")", strings.NewReplacer("M0", first, "M1", second).Replace(made))
	}
	return strings.NewReplacer(append(pairs, "M0", first, "M1", second)...)
}

// SmallCount returns how many small programs have at most this many steps.
// They are those with the lowest indices.
func SmallCount(length int) int {
	count := 0
	for range length + 1 {
		count = count*len(steps) + len(smallHolders)*len(smallPlaces)*(len(smallPlaces)-1)
	}
	return count
}

// Small returns the program with this index among all those that allocate,
// name, store, overwrite and swap references, each directly or in a call, a loop
// of one turn or a branch, and then write one and read another. It is named Small_INDEX.
func Small(index int) Program {
	rest := index
	digit := func(base int) int {
		d := rest % base
		rest /= base
		return d
	}
	holder, written := smallHolders[digit(len(smallHolders))], digit(len(smallPlaces))
	read := (written + 1 + digit(len(smallPlaces)-1)) % len(smallPlaces)
	w := &smallWriter{vars: []variable{{name: "a", typ: smallCell}, {name: "b", typ: smallCell}, {name: "m", typ: holder.typ}}}
	lines := []string{"let a = ref 1 in", "let b = ref 2 in", holder.make.Replace("let m = MAKE(ref 3, ref 4) in")}
	for n := 1; rest > 0; n++ {
		rest-- // a bijective numeral, so that each length has its own indices
		s := steps[digit(len(steps))]
		s.code = strings.ReplaceAll(holder.make.Replace(s.code), "N", fmt.Sprint(10*n))
		lines = append(lines, w.step(s, fmt.Sprint("f", n)))
	}
	lines = append(lines, holder.make.Replace(smallPlaces[written]+" := 7;"), holder.make.Replace("!("+smallPlaces[read]+")"))
	decls := ""
	if holder.typ.decl != "" {
		decls = holder.typ.instance(holder.typ.decl, "") + "\n"
	}
	text := withHelpers(decls, w.functions+w.entry(strings.Join(lines, "\n"), nil))
	return Program{Name: fmt.Sprint("Small_", index), text: text, slots: w.slots}
}

type smallWriter struct {
	writer
	vars      []variable
	functions string
}

// step returns the statement for s. If that is a call, it defines the function with this name.
func (w *smallWriter) step(s step, name string) string {
	var used []variable
	var result *typ
	for _, v := range w.vars {
		if words(s.code)[v.name] && !strings.Contains(s.code, "let "+v.name+" ") {
			used = append(used, v)
		}
		if v.name == s.binds {
			result = v.typ
		}
	}
	code := "(" + s.code + ")"
	switch s.setting {
	case inLoop:
		code = "for i = 0 to 0 do\n" + w.loopBody("  "+s.code, "i", "i + 1", "", used) + "\ndone"
	case inBranch:
		code = "if yes () then " + code
	case inCall:
		code = name
		declared := name
		for _, v := range used {
			code += " " + v.name
			declared += fmt.Sprintf(" (%s : %s)", v.name, v.typ)
		}
		if used == nil {
			code, declared = name+" ()", name+" ()"
		}
		c := contract{header: code, before: used, after: used, result: result}
		if result != nil {
			c.header = "r = " + code
		}
		w.functions += "let " + declared + " = " + w.functionBody(s.code, c) + "\n"
	}
	if s.binds == "" {
		return code + ";"
	}
	return "let " + s.binds + " = " + code + " in"
}
