package types

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

var programCount = flag.Int("programs", 60, "how many programs to generate")

// A site is a use of a value, constructor or field, or a variable that has a type.
type site struct {
	kind     string
	from, to int
}

// A meaning is where a name is declared (at -1 in another file), or a type.
type meaning struct {
	from, to int
	typ      string
}

type resolution map[site]meaning

// resolve returns what Drover makes of the code that it does not refuse.
func resolve(text string) (resolution, error) {
	file := &source.File{Path: "test.ml", Text: text}
	tree, problems := syntax.Parse(file)
	if len(problems) > 0 {
		return nil, fmt.Errorf("at %q: %s", problems[0].Span.Text(), problems[0].Message)
	}
	p := NewWorld(Config{}).Check(&CompilationUnit{Name: "Test", Implementation: tree})
	if p.Failed {
		return nil, fmt.Errorf("at %q: %s", p.Diagnostics[0].Span.Text(), p.Diagnostics[0].Message)
	}
	r := recorder{resolution{}, file}
	r.items(p.Items)
	return r.resolution, nil
}

type recorder struct {
	resolution
	file *source.File
}

func (r recorder) record(kind string, at, declared source.Span) {
	m := meaning{from: -1, to: -1}
	if declared.File == r.file {
		m = meaning{from: declared.Start, to: declared.End}
	}
	place := site{kind, at.Start, at.End}
	if _, taken := r.resolution[place]; !taken { // by the node that stands for the text
		r.resolution[place] = m
	}
}

func (r recorder) items(items []Item) {
	for _, item := range items {
		switch item := item.(type) {
		case *Scope:
			r.items(item.Items)
		case *Define:
			if item.Refused || item.Origin != Here {
				continue
			}
			for _, b := range item.Bindings {
				Walk(b.Expr, r.expr)
				for _, v := range Variables(b.Pattern) {
					if v.binding.approximate {
						continue // ghost code takes OCaml's Seq for the logic's
					}
					r.resolution[site{"type", v.Span.Start, v.Span.End}] = meaning{typ: skeleton(v.scheme, new([]*Type))}
				}
			}
		}
	}
}

func (r recorder) expr(e Expr) {
	switch e := e.(type) {
	case *Use:
		r.record("value", e.Span, e.Value.Span)
	case *Const:
		r.record("constructor", e.Span, source.Span{})
	case *Construct:
		r.record("constructor", e.Span, e.Constructor.Span)
	case *GetField:
		r.record("field", e.Span, e.Field.Span)
	case *SetField:
		r.record("field", e.Span, e.Field.Span)
	case *Record:
		r.record("field", e.Span, e.Decl.Fields[0].Span)
	case *Let:
		for _, b := range e.Bindings {
			r.patterns(b.Pattern)
		}
	case *Match:
		for _, arm := range slices.Concat(e.Cases, e.Handlers) {
			r.patterns(arm.Pattern)
		}
	}
}

func (r recorder) patterns(list ...Pattern) {
	for _, p := range list {
		switch p := p.(type) {
		case *ConstructPattern:
			r.record("constructor", p.Span, p.Constructor.Span)
			r.patterns(p.Args...)
		case *RecordPattern:
			r.record("field", p.Span, p.Decl.Fields[0].Span)
			r.patterns(p.Fields...)
		case *TuplePattern:
			r.patterns(p.Elems...)
		case *OrPattern:
			r.patterns(p.Left, p.Right)
		case *AliasPattern:
			r.patterns(p.Pattern)
		}
	}
}

// skeleton spells a type as testdata/typedtree.ml does.
func skeleton(t *Type, variables *[]*Type) string {
	t = t.expand()
	name := map[Kind]string{ArrowKind: "->", TupleKind: "*"}[t.Kind]
	switch t.Kind {
	case VarKind:
		if !slices.Contains(*variables, t) {
			*variables = append(*variables, t)
		}
		return strconv.Itoa(slices.Index(*variables, t))
	case NamedKind:
		name = t.Decl.Name
	}
	var args []string
	for _, arg := range t.Args {
		args = append(args, skeleton(arg, variables))
	}
	return name + "(" + strings.Join(args, ",") + ")"
}

func runOCaml(t *testing.T, args ...string) string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), testenv.Need(t, "ocaml"), args...).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return string(out)
}

// compile returns what OCaml makes of each program: nothing, if it rejects it.
func compile(t *testing.T, programs []string) []resolution {
	dir, args := t.TempDir(), []string{"testdata/typedtree.ml"}
	for i, text := range programs {
		args = append(args, filepath.Join(dir, fmt.Sprintf("p%d.ml", i)))
		if err := os.WriteFile(args[i+1], []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	var list []resolution
	for line := range strings.Lines(runOCaml(t, args...)) {
		var at site
		var m meaning
		var err error
		switch {
		case strings.HasPrefix(line, "file "):
			list = append(list, resolution{})
			continue
		case strings.HasPrefix(line, "type "):
			_, err = fmt.Sscan(line, &at.kind, &at.from, &at.to, &m.typ)
		default:
			_, err = fmt.Sscan(line, &at.kind, &at.from, &at.to, &m.from, &m.to)
		}
		if err != nil {
			t.Fatalf("%q: %v", line, err)
		}
		list[len(list)-1][at] = m
	}
	return list
}

// compare reports the first site of a program that has two meanings, and counts those that have one.
func compare(t *testing.T, text string, got, want resolution) (agreed int) {
	t.Helper()
	line := func(offset int) int { return 1 + strings.Count(text[:max(offset, 0)], "\n") }
	describe := func(m meaning) string {
		switch {
		case m.typ != "":
			return m.typ
		case m.from < 0:
			return "the library's"
		}
		return fmt.Sprint("that of line ", line(m.from))
	}
	for _, at := range slices.SortedFunc(maps.Keys(want), func(a, b site) int { return a.from - b.from }) {
		ours, ok := got[at]
		if !ok {
			continue
		}
		theirs := want[at]
		if ours.typ != theirs.typ || ours.from > theirs.to || theirs.from > ours.to {
			t.Errorf("line %d: the %s %q is %s, and should be %s, in\n%s", line(at.from), at.kind, text[at.from:at.to], describe(ours), describe(theirs), text)
			break
		}
		agreed++
	}
	return agreed
}

func writtenPrograms(t *testing.T) (programs []string) {
	for _, pattern := range []string{"../../../corpus/*.ml", "../../testdata/right/*.ml", "../../testdata/wrong/*.ml", "../../testdata/language/*.ml"} {
		paths, _ := filepath.Glob(pattern)
		for _, path := range paths {
			text, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			if _, err := resolve(string(text)); err == nil { // some are meant to be rejected, or need a sibling
				programs = append(programs, string(text))
			}
		}
	}
	return programs
}

func generatedPrograms(words vocabulary) (programs []string) {
	for seed := range *programCount {
		programs = append(programs, generate(uint64(seed), words))
	}
	return programs
}

// checkAll compares each program with what it should mean, where that is known.
// So that refusing is no way to pass, most sites must have been compared.
func checkAll(t *testing.T, programs []string, wanted []resolution) {
	var valid, sites, agreed int
	for i, text := range programs {
		if len(wanted[i]) == 0 {
			continue
		}
		got, err := resolve(text)
		if err != nil {
			t.Errorf("%v, in\n%s", err, text)
			continue
		}
		valid, sites, agreed = valid+1, sites+len(wanted[i]), agreed+compare(t, text, got, wanted[i])
	}
	t.Logf("%d of %d programs are valid; %d of their %d names and types agree", valid, len(programs), agreed, sites)
	if valid*2 <= len(programs) || agreed*2 <= sites {
		t.Error("too little was compared")
	}
}

func TestNamesAndTypesAreTheCompilers(t *testing.T) {
	t.Run("written", func(t *testing.T) {
		programs := writtenPrograms(t)
		checkAll(t, programs, compile(t, programs))
	})
	t.Run("generated", func(t *testing.T) {
		words := vocabulary{}
		for line := range strings.Lines(runOCaml(t, append([]string{"../stdlib/testdata/members.ml"}, standardPaths...)...)) {
			member := strings.Fields(line)
			words.add(member[0], member[1], member[2])
		}
		programs := generatedPrograms(words)
		checkAll(t, programs, compile(t, programs))
	})
}

func TestSpecificationsDoNotChangeCode(t *testing.T) {
	words, kinds := vocabulary{}, map[stdlib.MemberKind]string{stdlib.Value: "values", stdlib.Constructor: "constructors", stdlib.Field: "fields"}
	for _, path := range standardPaths {
		words.add(path, "values", "w")
		for _, member := range stdlib.Members(path) {
			words.add(path, kinds[member.Kind], member.Name)
		}
	}
	for name, programs := range map[string][]string{"written": writtenPrograms(t), "generated": generatedPrograms(words)} {
		t.Run(name, func(t *testing.T) {
			plain := make([]resolution, len(programs))
			for i, text := range programs {
				plain[i], _ = resolve(strings.ReplaceAll(text, "(*@", "(* ")) // ghost code may need its specifications
			}
			checkAll(t, programs, plain)
		})
	}
}
