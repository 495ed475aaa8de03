package smtlib

import (
	"strings"
	"testing"
	"time"

	"github.com/drover-ml/drover/internal/testenv"
	"github.com/drover-ml/drover/verifier/external"
	"github.com/drover-ml/drover/verifier/internal/logic/fol"
)

func TestRead(t *testing.T) {
	for output, want := range map[string]Answer{
		"unsat\n": Unsat, "success\r\n; note\r\nunsat\r\n": Unsat, "sat": Sat, "unknown\n": Unknown, "timeout\n": Timeout,
	} {
		if got, err := Read([]byte(output)); got != want || err != nil {
			t.Errorf("%q: got %v, %v; want %v", output, got, err, want)
		}
	}
	for _, output := range []string{
		"", "(error \"x\")\nunsat\n", "unsat\n(error \"x\")\n", "unsupported\nunsat\n", "sat\nunsat\n", "unsatisfied\n",
	} {
		if got, err := Read([]byte(output)); got != Unknown || err == nil {
			t.Errorf("%q: got %v, %v; want an error", output, got, err)
		}
	}
}

func over(vars ...*fol.Term) fol.Binder { return fol.Binder{Vars: vars} }

// tower returns a term of 2^height leaves and few distinct subterms.
func tower(tb *fol.Table, f *fol.Func, leaf *fol.Term, height int) *fol.Term {
	for range height {
		leaf = tb.Apply(f, leaf, leaf)
	}
	return leaf
}

var goals = []struct {
	name  string
	valid bool
	build func(tb *fol.Table) *fol.Term
}{
	{"division rounds toward zero", true, func(tb *fol.Table) *fol.Term {
		var facts []*fol.Term
		for _, pair := range [][2]int64{{7, 2}, {-7, 2}, {7, -2}, {-7, -2}, {-6, 3}, {0, -1}} {
			a, b := tb.Number(pair[0]), tb.Number(pair[1])
			facts = append(facts, tb.Eq(tb.Div(a, b), tb.Number(pair[0]/pair[1])), tb.Eq(tb.Mod(a, b), tb.Number(pair[0]%pair[1])))
		}
		return tb.And(facts...)
	}},
	{"nothing is known of division by zero", false, func(tb *fol.Table) *fol.Term {
		one, minus, zero := tb.Number(1), tb.Number(-1), tb.Number(0)
		return tb.Or(tb.Eq(tb.Div(minus, zero), tb.Neg(tb.Div(one, zero))), tb.Eq(tb.Mod(minus, zero), tb.Neg(tb.Mod(one, zero))))
	}},
	{"equal and awkward names stay apart", false, func(tb *fol.Table) *fol.Term {
		var equalities []*fol.Term
		for _, name := range []string{"", "x", "x'", "( + )", "assert", "|é|", "0", "quotient", ")\n(assert false)"} {
			sort := tb.NewSort(name)
			equalities = append(equalities, tb.Eq(tb.NewConst(name, sort), tb.NewConst(name, sort)))
		}
		return tb.Or(equalities...)
	}},
	{"mutual datatypes inside an array inside a record", true, func(tb *fol.Table) *fol.Term {
		tree, forest, record := tb.NewDatatype("tree"), tb.NewDatatype("forest"), tb.NewDatatype("record")
		node := tb.AddConstructor(tree, "Node", fol.Field{Sort: tb.NewSort("'a")}, fol.Field{Sort: forest})
		empty := tb.AddConstructor(forest, "[]")
		cons := tb.AddConstructor(forest, "::", fol.Field{Sort: tree}, fol.Field{Sort: forest})
		build := tb.AddConstructor(record, "", fol.Field{Sort: tb.ArrayOf(fol.Int, tree)})
		trees := tb.Store(tb.Apply(build.Fields[0], tb.NewConst("r", record)), tb.Number(0), tb.NewConst("t", tree))
		children := tb.Apply(node.Fields[1], tb.Select(trees, tb.NewConst("i", fol.Int)))
		return tb.Or(tb.Eq(children, tb.Apply(empty)), tb.Is(cons, children))
	}},
	{"triggers, usable or not", true, func(tb *fol.Table) *fol.Term {
		f, x, c := tb.NewFunc("f", []*fol.Sort{fol.Int}, fol.Int), tb.NewVar("x", fol.Int), tb.NewConst("c", fol.Int)
		triggers := [][]*fol.Term{{tb.Div(x, c)}, {x}, {tb.Apply(f, x)}}
		grows := tb.Forall(fol.Binder{Vars: []*fol.Term{x}, Triggers: triggers, Weight: 2}, tb.Lt(x, tb.Apply(f, x)))
		return tb.Implies(grows, tb.Lt(c, tb.Apply(f, tb.Apply(f, c))))
	}},
	{"shared terms", true, func(tb *fol.Table) *fol.Term {
		f := tb.NewFunc("f", []*fol.Sort{fol.Int, fol.Int}, fol.Int)
		x, c := tb.NewVar("x", fol.Int), tb.NewConst("c", fol.Int)
		return tb.Forall(over(x), tb.Implies(tb.Eq(x, c), tb.Eq(tower(tb, f, x, 10), tower(tb, f, c, 10))))
	}},
	{"a shared term under a second binding of its variable", false, func(tb *fol.Table) *fol.Term {
		x := tb.NewVar("x", fol.Int)
		positive := tb.Lt(tb.Number(0), tower(tb, tb.NewFunc("f", []*fol.Sort{fol.Int, fol.Int}, fol.Int), x, 5))
		return tb.Forall(over(x), tb.Implies(positive, tb.Forall(over(x), positive)))
	}},
}

func TestSolversReadOurScripts(t *testing.T) {
	for _, name := range []string{"z3", "cvc5"} {
		t.Run(name, func(t *testing.T) {
			testenv.Need(t, name)
			solver, err := external.New(name, "", external.Limits{Time: time.Minute})
			if err != nil {
				t.Fatal(err)
			}
			for _, goal := range goals {
				problem := &fol.Problem{Table: fol.NewTable()}
				problem.AssertGoal("goal\n(assert false)", goal.build(problem.Table))
				script := Print(problem)
				output, err := solver.Solve(t.Context(), script)
				if err != nil {
					t.Fatalf("%s: %v\n%s", goal.name, err, script)
				}
				if answer, err := Read(output); err != nil || (answer == Unsat) != goal.valid {
					t.Errorf("%s: got %v, %v\n%s", goal.name, answer, err, script)
				}
			}
		})
	}
}

func TestScriptsAreLinear(t *testing.T) {
	tb := fol.NewTable()
	f, x := tb.NewFunc("f", []*fol.Sort{fol.Int, fol.Int}, fol.Int), tb.NewVar("x", fol.Int)
	problem := &fol.Problem{Table: tb}
	problem.AssertGoal("goal", tb.Forall(over(x), tb.Lt(tower(tb, f, x, 100), tower(tb, f, tb.Number(0), 100))))
	if script := Print(problem); len(script) > 20_000 {
		t.Errorf("200 terms take %d bytes", len(script))
	}
}

func TestTriggersArePrinted(t *testing.T) {
	tb := fol.NewTable()
	x := tb.NewVar("x", fol.Int)
	p := tb.Apply(tb.NewFunc("List.mem'", []*fol.Sort{fol.Int}, fol.Bool), x)
	problem := &fol.Problem{Table: tb}
	problem.Assert("all", tb.Forall(fol.Binder{Vars: []*fol.Term{x}, Triggers: [][]*fol.Term{{p}}}, p))
	const want = "; all\n(assert (forall ((x_1 Int)) (! (List_mem_2 x_1) :pattern ((List_mem_2 x_1)))))\n"
	if script := string(Print(problem)); !strings.Contains(script, want) {
		t.Errorf("got\n%swant\n%s", script, want)
	}
}
