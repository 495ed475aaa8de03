package place

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// These tests hold the operations against their meaning: sets of paths, listed to some depth.

const depth = 5

// A universe is all the short paths from a root, with a value for one index variable.
type universe struct {
	*rand.Rand
	paths    []Place // every index is a number
	variable *core.Var
	value    int64
}

// parameter returns the place of the parameter of the last function in text.
func parameter(t *testing.T, text string) Place {
	file, _ := syntax.Parse(&source.File{Text: text})
	program := types.NewWorld(types.Config{}).Check(&types.CompilationUnit{Name: "A", Implementation: file})
	if program.Failed {
		t.Fatal(program.Diagnostics[0].Message)
	}
	x := program.Items[len(program.Items)-1].(*types.Define).Bindings[0].Expr.(*types.Fun).Params[0]
	return Place{Root: Root{Var: x, Shape: new(Shapes).Of(x.Type)}}
}

func newUniverse(t *testing.T) *universe {
	u := &universe{Rand: rand.New(rand.NewPCG(1, 2)), variable: &core.Var{Name: "i"}}
	u.add(parameter(t, `type t = { mutable next : t option; one : int ref; many : int ref array } let f (x : t) = ()`))
	return u
}

func (u *universe) add(p Place) {
	u.paths = append(u.paths, p)
	for _, step := range p.Shape().Steps {
		for n := range int64(2) {
			if step.Kind == Element {
				step.Index = Index{Number: n, IsNumber: true}
			}
			if len(p.Path) < depth && step.Shape.Mutable() && (n == 0 || step.Kind == Element) {
				u.add(Place{p.Root, Tail{Path: append(slices.Clip(p.Path), step)}})
			}
		}
	}
}

func (u *universe) place() Place {
	p := u.paths[u.IntN(len(u.paths))]
	p.Path = slices.Clone(p.Path[:min(len(p.Path), 1+u.IntN(depth))])
	for i, step := range p.Path {
		if step.Kind == Element {
			p.Path[i].Index = []Index{step.Index, {}, {Var: u.variable}}[u.IntN(3)]
		}
	}
	if u.IntN(3) == 0 {
		p.Tail = Tail{p.Path[:u.IntN(len(p.Path)+1)], p.Shape()}
	}
	return p
}

func (u *universe) link() Link {
	for {
		if l := (Link{A: u.place(), B: u.place()}); l.A.Shape() == l.B.Shape() {
			l.Sure = l.A.Definite() && l.B.Definite() && u.IntN(2) == 0
			return l
		}
	}
}

func (u *universe) links() (list Links) {
	for range 1 + u.IntN(4) {
		list.Add(u.link())
	}
	return list
}

// has reports whether p stands for a path.
func (u *universe) has(p, path Place) bool {
	takes := func(step, actual Step) bool {
		if step.Index.Var != nil {
			step.Index = Index{Number: u.value, IsNumber: true}
		} else if !step.Index.IsNumber {
			step.Index = actual.Index
		}
		return step == actual
	}
	if len(path.Path) < len(p.Path) || !slices.EqualFunc(p.Path, path.Path[:len(p.Path)], takes) {
		return false
	}
	return p.Within == path.Shape() || p.Within == nil && len(p.Path) == len(path.Path)
}

func (u *universe) of(p Place) []Place {
	return slices.DeleteFunc(slices.Clone(u.paths), func(path Place) bool { return !u.has(p, path) })
}

func prefix(path Place, n int) Place { return Place{path.Root, Tail{Path: path.Path[:n]}} }

// allows reports whether some link allows two paths.
func (u *universe) allows(links Links, a, b Place) bool {
	for i, j := len(a.Path), len(b.Path); ; i, j = i-1, j-1 {
		for l := range links.Ends {
			if u.has(l.A, prefix(a, i)) && u.has(l.B, prefix(b, j)) {
				return true
			}
		}
		if i == 0 || j == 0 || a.Path[i-1] != b.Path[j-1] || a.ShapeAt(i-1) != b.ShapeAt(j-1) {
			return false
		}
	}
}

// includes reports whether wider allows each pair of different paths that l names.
func (u *universe) includes(wider Links, l Link) bool {
	for _, a := range u.of(l.A) {
		if slices.ContainsFunc(u.of(l.B), func(b Place) bool { return !a.Equal(b) && !u.allows(wider, a, b) }) {
			return false
		}
	}
	return true
}

// forAll tries a property, which says whether its premise held, and so whether it tested anything.
func forAll(t *testing.T, property func(*universe) bool) {
	u, tested := newUniverse(t), 0
	for n := 0; n < 5000 && !t.Failed(); n++ {
		if u.value = int64(n % 2); property(u) {
			tested++
		}
	}
	if !t.Failed() && tested < 100 {
		t.Errorf("only %d cases met the premise", tested)
	}
}

func TestCoversMeansInclusion(t *testing.T) {
	forAll(t, func(u *universe) bool {
		p, q := u.place(), u.place()
		if p.Covers(q) && slices.ContainsFunc(u.of(q), func(path Place) bool { return !u.has(p, path) }) {
			t.Errorf("%v does not cover %v", p, q)
		}
		return p.Covers(q)
	})
}

func TestMayHoldMissesNoPath(t *testing.T) {
	forAll(t, func(u *universe) bool {
		p, inner := u.place(), u.place()
		for _, path := range u.of(inner) {
			for n := range len(path.Path) + 1 {
				if u.has(p, prefix(path, n)) && !p.MayHold(inner) {
					t.Errorf("%v holds %v, at %v", p, inner, path)
				}
			}
		}
		return !p.MayHold(inner)
	})
}

func TestAlongAndCutLoseNoPath(t *testing.T) {
	forAll(t, func(u *universe) bool {
		p, rest := u.place(), u.place()
		cut := p.Cut(u.IntN(len(p.Path) + 1))
		for _, start := range u.of(p) {
			if !u.has(cut, start) {
				t.Errorf("%v, cut to %v, loses %v", p, cut, start)
			}
			for _, end := range u.of(rest) {
				whole := Place{p.Root, Tail{Path: slices.Concat(start.Path, end.Path)}}
				if p.Shape() == rest.Root.Shape && !u.has(p.Along(rest.Tail), whole) {
					t.Errorf("%v along %v loses %v", p, rest, whole)
				}
			}
		}
		return p.Shape() == rest.Root.Shape
	})
}

func TestAllowMeansInclusion(t *testing.T) {
	forAll(t, func(u *universe) bool {
		links, l := u.links(), u.link()
		if links.Allow(l) && !u.includes(links, l) {
			t.Errorf("%v does not allow %v", links, l)
		}
		return links.Allow(l)
	})
}

func TestJoinHoldsAfterEitherBranch(t *testing.T) {
	forAll(t, func(u *universe) bool {
		first, second := u.links(), u.links()
		if len(first) > 0 {
			second.Add(first[0])
		}
		joined := Join(first, second)
		for _, l := range slices.Concat(first, second) {
			if !u.includes(joined, l) {
				t.Errorf("%v loses %v", joined, l)
			}
		}
		isUnsure := func(l Link) bool { return !l.Sure }
		sure := slices.DeleteFunc(joined, isUnsure)
		for _, branch := range []Links{first, second} {
			known := slices.DeleteFunc(slices.Clone(branch), isUnsure)
			if slices.ContainsFunc(sure, func(l Link) bool { return !u.includes(known, l) }) {
				t.Errorf("%v are not all sure in %v", sure, branch)
			}
		}
		return len(sure) > 0
	})
}

func TestOthersFindsEveryHolder(t *testing.T) {
	forAll(t, func(u *universe) bool {
		links, p := u.links(), u.place()
		others := links.Others(p)
		for _, a := range u.of(p) {
			for _, b := range u.paths {
				isFound := func(l Link) bool { return u.has(l.B, b) }
				if a.Shape() == b.Shape() && !a.Equal(b) && u.allows(links, a, b) && !slices.ContainsFunc(others, isFound) {
					t.Errorf("by %v, %v may be %v", links, a, b)
				}
			}
		}
		return others != nil
	})
}

// Pairing each part of a wide type with each other would take hours.
func TestMixOfWideDataIsSmall(t *testing.T) {
	whole := parameter(t, `type 'a four = 'a * 'a * 'a * 'a let f (x : int ref four four four) = ()`)
	isCell := func(s *Shape) bool { return s.Cell }
	links, cells := Mix(t.Context(), []Place{whole}, []Place{whole}, isCell), whole.Spots(isCell)
	if len(links) != 1 || len(cells) != 64 || !links.Allow(Link{A: cells[0], B: cells[63]}) {
		t.Errorf("%d cells have %d links", len(cells), len(links))
	}
}
