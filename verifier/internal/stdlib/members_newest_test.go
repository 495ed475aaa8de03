package stdlib

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

var stdlibFolder = flag.String("stdlib", "testdata/newest", "the stdlib folder of OCaml's sources, whose interfaces need no compiler here")

func TestMembersAreThoseOfTheSources(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(*stdlibFolder, "*.mli"))
	paths = slices.DeleteFunc(paths, func(path string) bool {
		return strings.HasPrefix(filepath.Base(path), "camlinternal") || filepath.Base(path) == "std_exit.mli"
	})
	if len(paths) == 0 {
		t.Fatalf("%s has no interface", *stdlibFolder)
	}
	count := 0
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		text, _ := source.Decode(path, data)
		file, problems := syntax.Parse(text)
		if problems != nil {
			t.Fatalf("%s: %s", path, problems[0].Message)
		}
		name := strings.TrimSuffix(filepath.Base(path), ".mli")
		name = strings.ToUpper(name[:1]) + name[1:]
		if !IsStandard(name) {
			t.Errorf("%s is not among the standard modules", name)
		}
		count += compareMembers(t, name, file.Items)
	}
	t.Logf("%d members of %d modules", count, len(paths))
}

// compareMembers holds a module's list against its signature, and returns how many members that has.
func compareMembers(t *testing.T, path string, items []syntax.Item) (count int) {
	t.Helper()
	var declared []Member
	for _, item := range items {
		declared = append(declared, declaredBy(item)...)
		if inner, signature := innerSignature(item); signature != nil && Members(path+"."+inner) != nil {
			count += compareMembers(t, path+"."+inner, signature.Items)
		}
	}
	listed := Members(path)
	for _, m := range declared {
		if !slices.Contains(listed, m) && !slices.Contains(listed, Member{m.Kind, m.Name, true}) {
			t.Errorf("members.txt lacks %s.%s", path, m.Name)
		}
	}
	for _, m := range listed {
		if !m.Varies && !slices.Contains(declared, m) {
			t.Errorf("members.txt says that every OCaml has %s.%s, but this one does not", path, m.Name)
		}
	}
	return count + len(declared)
}

func innerSignature(item syntax.Item) (name string, signature *syntax.Signature) {
	switch item := item.(type) {
	case *syntax.Module:
		signature, _ = item.Type.(*syntax.Signature)
		name = item.Name.Text
	case *syntax.ModuleTypeDecl:
		signature, _ = item.Type.(*syntax.Signature)
		name = item.Name.Text
	}
	return name, signature
}

func declaredBy(item syntax.Item) (list []Member) {
	add := func(kind MemberKind, name syntax.Name) { list = append(list, Member{Kind: kind, Name: name.Text}) }
	var constructors []*syntax.ConstructorDecl
	switch item := item.(type) {
	case *syntax.Val:
		add(Value, item.Name)
	case *syntax.Module:
		add(Module, item.Name)
	case *syntax.ModuleTypeDecl:
		add(ModuleType, item.Name)
	case *syntax.Exception:
		add(Constructor, item.Decl.Name)
	case *syntax.TypeExtension:
		constructors = item.Constructors
	case *syntax.Types:
		for _, decl := range item.Decls {
			add(Type, decl.Name)
			constructors = append(constructors, decl.Constructors...)
			for _, field := range decl.Fields {
				add(Field, field.Name)
			}
		}
	}
	for _, constructor := range constructors {
		add(Constructor, constructor.Name)
	}
	return list
}
