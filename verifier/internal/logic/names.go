package logic

import (
	"slices"
	"strconv"
	"strings"
)

// Names gives distinct names to the constants and sort variables of a task.
type Names struct {
	Constants []*Var // in order of first occurrence
	SortVars  []*Sort

	home  string
	of    map[*Var]string
	taken map[string]bool
	tried map[string]int // the numbers up to this one are taken after a name
}

// NamesOf names the constants of t. Where the source has one name for several,
// as for the successive states of a reference, the later ones get a number.
func NamesOf(t Task) *Names {
	n := &Names{Constants: Free(t.Terms()...), home: t.Home, of: map[*Var]string{}, taken: map[string]bool{}, tried: map[string]int{}}
	var clashing []*Var
	for _, v := range n.Constants {
		if n.taken[v.Name] || v.Name == "_" {
			clashing = append(clashing, v)
		} else {
			n.bind(v)
		}
	}
	for _, v := range clashing {
		n.bind(v)
	}
	return n
}

// Of returns the name of a variable.
func (n *Names) Of(v *Var) string {
	if name, ok := n.of[v]; ok {
		return name
	}
	return v.Name
}

// Short returns a qualified name as the task's own module would write it.
func (n *Names) Short(name string) string {
	for home := n.home; home != ""; home = home[:strings.LastIndex(home[:len(home)-1], ".")+1] {
		if rest, ok := strings.CutPrefix(name, home); ok {
			return rest
		}
	}
	return strings.TrimPrefix(strings.TrimPrefix(name, "Stdlib."), "Pervasives.")
}

// Constant returns the constant of that name, or nil.
func (n *Names) Constant(name string) *Var {
	if i := slices.IndexFunc(n.Constants, func(v *Var) bool { return n.of[v] == name }); i >= 0 {
		return n.Constants[i]
	}
	return nil
}

// Prefer gives a name to the constant with the given index, whatever had it before.
func (n *Names) Prefer(name string, index int) {
	if index < 0 || index >= len(n.Constants) {
		return
	}
	other := n.Constant(name)
	n.of[n.Constants[index]], n.taken[name] = name, true
	if other != nil && other != n.Constants[index] {
		n.bind(other)
	}
}

func (n *Names) bind(v *Var) string {
	base := v.Name
	if base == "" || base == "_" || !strings.ContainsRune("abcdefghijklmnopqrstuvwxyz_", rune(base[0])) {
		base = "x"
	}
	name := base
	if last := base[len(base)-1]; last >= '0' && last <= '9' {
		base += "_"
	}
	for n.taken[name] {
		n.tried[base]++
		name = base + strconv.Itoa(n.tried[base])
	}
	n.of[v], n.taken[name] = name, true
	return name
}

func (n *Names) release(vars []*Var) {
	clear(n.tried)
	for _, v := range vars {
		delete(n.taken, n.of[v])
	}
}

// Sort writes a sort as an OCaml type.
func (n *Names) Sort(s *Sort) string { return n.sort(s, 0) }

func (n *Names) sort(s *Sort, level int) string {
	parts := func(level int) []string {
		list := make([]string, len(s.Args))
		for i, arg := range s.Args {
			list[i] = n.sort(arg, level)
		}
		return list
	}
	switch {
	case s.Decl == nil:
		if !slices.Contains(n.SortVars, s) {
			n.SortVars = append(n.SortVars, s)
		}
		i := slices.Index(n.SortVars, s)
		return "'" + string(rune('a'+i%26)) + strings.Repeat("a", i/26)
	case s.IsMap():
		return parenthesised(level > 0, n.sort(s.Args[0], 1)+" -> "+n.sort(s.Args[1], 0))
	case len(s.Args) == 0:
		return n.Short(s.Decl.Name)
	case s.Decl.Shape == Tuple:
		return parenthesised(level > 1, strings.Join(parts(2), " * "))
	case len(s.Args) == 1:
		return parts(2)[0] + " " + n.Short(s.Decl.Name)
	}
	return "(" + strings.Join(parts(0), ", ") + ") " + n.Short(s.Decl.Name)
}

func parenthesised(needed bool, text string) string {
	if needed {
		return "(" + strings.ReplaceAll(text, "\n", "\n ") + ")"
	}
	return text
}
