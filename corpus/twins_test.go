package corpus

import (
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/drover-ml/drover/verifier"
)

// A twin is a program of the corpus with one fault put in, and the goals of which one must then fail.
type twin struct {
	file, fault, right, wrong, goals string
}

var twins = []twin{
	{"linked_list.ml", "the link is read after it is turned", "rest := cell.next;\n    cell.next <- !reversed;", "cell.next <- !reversed;\n    rest := cell.next;", "reverse/invariant-preservation"},
	{"linked_list.ml", "no link is turned", "cell.next <- !reversed;", "", "reverse/invariant-preservation"},
	{"linked_list.ml", "the order is said to stay", "chain r (List.rev cells)", "chain r cells", "reverse/postcondition"},
	{"linked_list.ml", "the lists may overlap", "requires forall c. List.mem c xs -> not (List.mem c ys)", "", "append/postcondition"},
	{"linked_list.ml", "the other list is said to be written", "modifies xs.next", "modifies ys.next", "append/frame"},
	{"linked_list.ml", "the first cell is linked", "!last.next <- back", "first.next <- back", "append/postcondition"},

	{"linked_queue.ml", "the new cell is not linked", "last.next <- Some cell", "ignore last", "push/postcondition"},
	{"linked_queue.ml", "the new cell closes a cycle", "item = x; next = None", "item = x; next = q.first", "push/postcondition"},
	{"linked_queue.ml", "an empty queue keeps its last cell", "if Option.is_none cell.next then q.last <- None;", "", "pop/type-invariant"},
	{"two_queues.ml", "the queues are said to be one", "a = 1 && b = 2 && c = 3", "a = 1 && b = 3 && c = 2", "interleaved/postcondition"},
	{"two_queues.ml", "one queue is taken to fill the other", "Linked_queue.push 2 even", "Linked_queue.push 2 odd", "interleaved/unexpected-exception"},

	{"linked_union_find.ml", "compression ties a knot", "node.parent <- Some root;", "node.parent <- Some node;", "find/postcondition"},
	{"linked_union_find.ml", "no path is compressed", "node.parent <- Some root;", "", "find/postcondition"},
	{"linked_union_find.ml", "the search does not climb", "find f above", "find f node", "find/termination"},
	{"linked_union_find.ml", "only one parent is said to be written", "modifies f.nodes.parent\n      ensures  root", "modifies node.parent\n      ensures  root", "find/frame"},
	{"linked_union_find.ml", "ranks never grow", "root.rank <- root.rank + 1", "root.rank <- root.rank", "link/postcondition"},
	{"linked_union_find.ml", "a root is linked to itself", "if x != y then ", "", "union/precondition"},

	{"doubly_linked.ml", "the new node does not point back", "prev = l.last", "prev = None", "add_last/postcondition"},
	{"doubly_linked.ml", "the next node still points back", "after.prev <- node.prev", "ignore after", "remove/postcondition"},
	{"doubly_linked.ml", "the last node stays last", "l.last <- node.prev", "()", "remove/type-invariant"},
	{"doubly_linked.ml", "the node may be of another list", "requires List.mem node l.nodes", "", "remove/frame"},

	{"floyd.ml", "the hare is as slow as the tortoise", "hare := step (step !hare)", "hare := step !hare", "has_cycle/invariant-preservation"},
	{"floyd.ml", "the meeting is missed", " && not (same !tortoise !hare)", "", "has_cycle/invariant-preservation"},
	{"floyd.ml", "any two cells are taken for one", "a == b", "a == a || b == b", "same/postcondition"},
	{"floyd.ml", "every list is said to end", "r <-> endless head", "not (endless head)", "has_cycle/postcondition"},
}

// folder returns the corpus with the fault in it.
func (w twin) folder(t *testing.T) fstest.MapFS {
	t.Helper()
	fsys := fstest.MapFS{}
	names, _ := fs.Glob(Files, "*.ml*")
	for _, name := range names {
		data, _ := Files.ReadFile(name)
		fsys[name] = &fstest.MapFile{Data: data}
	}
	text := string(fsys[w.file].Data)
	if n := strings.Count(text, w.right); n != 1 {
		t.Fatalf("%q is there %d times", w.right, n)
	}
	fsys[w.file].Data = []byte(strings.Replace(text, w.right, w.wrong, 1))
	return fsys
}

func TestBrokenTwinsFail(t *testing.T) {
	for _, twin := range twins {
		t.Run(twin.file+"/"+twin.fault, func(t *testing.T) {
			t.Parallel()
			definition, _, _ := strings.Cut(twin.goals, "/")
			options := verifier.Options{Only: []string{definition}, AssumeSiblings: true, NoSession: true, Steps: 100_000}
			report, err := verifier.Prove(t.Context(), twin.folder(t), []string{twin.file}, options)
			if err != nil {
				t.Fatal(err)
			}
			file := report.Files[0]
			fails := func(g verifier.Goal) bool { return strings.HasPrefix(g.ID, twin.goals) && g.Status != verifier.Proved }
			if !slices.ContainsFunc(file.Goals, fails) {
				t.Errorf("no goal %s fails; the file is %s with %v", twin.goals, file.Status, file.Diagnostics)
			}
		})
	}
}
