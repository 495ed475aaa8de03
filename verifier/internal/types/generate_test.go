package types

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
)

// A vocabulary lists the names of the standard library by module, and then by kind.
type vocabulary map[string]map[string][]string

func (v vocabulary) add(module, kind, name string) {
	if v[module] == nil {
		v[module] = map[string][]string{}
	}
	v[module][kind] = append(v[module][kind], name)
}

var standardPaths = strings.Fields("Stdlib Array Bool Char Fun Hashtbl Int List Option Pervasives Queue Random Result Seq Stack String Sys Set.S Map.S")

// A generator writes a program that binds a few names over and over, in every
// way, and uses them in between. Some of the names are a standard module's.
type generator struct {
	*rand.Rand
	library                      string
	values, constructors, fields []string
	count                        int // makes names unique
}

func generate(seed uint64, words vocabulary) string {
	g := &generator{Rand: rand.New(rand.NewPCG(seed, 0))}
	g.library = g.pick(standardPaths...)
	own := words[g.library]
	g.values = []string{"v", g.pick(own["values"]...), g.pick(own["values"]...)}
	for i, name := range g.values {
		if name[0] < '_' || name[0] > 'z' || slices.Contains(strings.Fields("mod land lor lxor lsl lsr asr or"), name) {
			g.values[i] = "( " + name + " )"
		}
	}
	g.constructors = []string{"A", "B", g.pick("C", "()", "true", "[]")}
	if k := g.pick(append(own["constructors"], "D")...); k[0] >= 'A' && k[0] <= 'Z' {
		g.constructors = append(g.constructors, k)
	}
	g.fields = []string{"f", "g", g.pick(append(own["fields"], "h")...)}

	var text strings.Builder
	if home, isSignature := strings.CutSuffix(g.library, ".S"); isSignature {
		g.library = "P"
		fmt.Fprintf(&text, "module F (P : %s.S) = struct\n", home)
	} else {
		text.WriteString("module F = struct\n")
	}
	fmt.Fprintf(&text, "type first = %s\ntype all = { %s : int }\ntype ty = all\n", strings.Join(g.constructors, " | "), strings.Join(g.fields, " : int; "))
	fmt.Fprintf(&text, "%s\nmodule Leaf = struct %s end\n", g.everyValue(), g.everyValue())
	text.WriteString("module Rest = struct\n" + g.structure(14, 2, nil) + "end end\n")
	return text.String()
}

func (g *generator) pick(among ...string) string { return among[g.IntN(len(among))] }

func (g *generator) unique(prefix string) string {
	g.count++
	return fmt.Sprint(prefix, g.count)
}

func (g *generator) some(among []string) []string {
	list := slices.Clone(among)
	g.Shuffle(len(list), func(i, j int) { list[i], list[j] = list[j], list[i] })
	return list[:1+g.IntN(len(list))]
}

func (g *generator) everyValue() string {
	return "let " + strings.Join(g.values, " = 0 let ") + " = 0"
}

func (g *generator) typeDefinition() string {
	if g.IntN(2) == 0 {
		return "type " + g.unique("t") + " = " + strings.Join(g.some(g.constructors), " | ")
	}
	return "type " + g.unique("t") + " = { " + strings.Join(g.some(g.fields), " : int; ") + " : int }"
}

// structure writes some items. The modules that it may open are given.
func (g *generator) structure(items, depth int, modules []string) string {
	var lines []string
	modules = slices.Clone(modules)
	once := func(start, rest string) string { // a structure cannot declare these twice
		if slices.ContainsFunc(lines, func(line string) bool { return strings.HasPrefix(line, start+" ") }) {
			return ""
		}
		return start + " " + rest
	}
	for range items {
		module := g.pick(append([]string{g.library, "Stdlib"}, slices.Repeat(modules, 2)...)...)
		line := ""
		switch g.IntN(13) {
		case 0:
			line = "let " + g.pick(g.values...) + " = 0"
		case 1:
			line = g.typeDefinition()
		case 2:
			if k := g.pick(g.constructors...); k[0] >= 'A' && k[0] <= 'Z' {
				line = once("exception "+k, "")
			}
		case 3:
			line = once("module "+g.pick("Leaf", strings.Replace(g.library, "Stdlib", "Leaf", 1)), "= struct "+g.everyValue()+" end")
		case 4:
			line = once("type ty", "= "+g.pick("first", "all", "int"))
		case 5, 6:
			if depth > 0 {
				name := g.unique("M")
				line = "module " + name + g.pick("", "", "", " : sig end") + " = struct\n" + g.structure(6, depth-1, modules) + "end"
				modules = append(modules, name)
			}
		case 7, 8:
			line = g.pick("open ", "open ", "include ") + module
		case 9:
			line = "(*@ open " + module + " *)"
		case 10:
			line = "(*@ " + g.pick(g.typeDefinition(), "type ty", "val v : int", "function v : integer") + " *)"
		case 11:
			line = "type " + g.unique("t") + "\n(*@ model " + g.pick(g.fields...) + " : integer *)"
		}
		lines = append(lines, line, "let "+g.unique("p")+" = "+g.use(module))
	}
	return strings.Join(lines, "\n") + "\n"
}

// use writes an expression that has a type whatever its names mean, or nearly always.
func (g *generator) use(module string) string {
	k, f := g.pick(g.constructors...)+" _", g.pick(g.fields...)
	if k[0] < 'A' || k[0] > 'Z' {
		k = strings.TrimSuffix(k, " _")
	}
	switch g.IntN(12) {
	case 0:
		return g.pick(g.values...)
	case 1:
		return g.pick("Leaf."+g.values[0], g.library+"."+g.values[1])
	case 2:
		return "(function " + k + " -> 0 | _ -> 1)"
	case 3:
		return "(function " + module + ".(" + k + ") -> 0 | _ -> 1)"
	case 4:
		return "(fun (x : first) -> match x with " + k + " -> 0 | _ -> 1)"
	case 5:
		return "(fun r -> r." + f + ")"
	case 6:
		return "(fun { " + strings.Join(g.some(g.fields[:2]), " = _; ") + " = _; _ } -> 0)"
	case 7:
		return "{ " + strings.Join(g.fields, " = 0; ") + " = 0 }"
	case 8:
		return "(fun (x : ty) -> x)"
	case 9:
		return "(fun x -> match x with " + g.aliased(2) + " as y -> y | _ -> assert false)"
	}
	return g.pick(module+".(", "(let open "+module+" in ") + g.use(module) + ")"
}

func (g *generator) aliased(depth int) string {
	if depth == 0 {
		return g.pick("_", "Stdlib.Error 0", "Stdlib.Ok _", "(Stdlib.Ok _ : (_, int) result)")
	}
	return g.pick("("+g.aliased(depth-1)+", "+g.aliased(depth-1)+")", "Stdlib.Ok ("+g.aliased(depth-1)+")", g.aliased(0))
}
