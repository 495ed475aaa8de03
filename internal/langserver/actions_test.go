package langserver

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier"
)

func (c *client) save(name, text string) {
	if err := os.WriteFile(filepath.Join(c.folder, name), []byte(text), 0o666); err != nil {
		c.Fatal(err)
	}
}

func (c *client) askActions(line int) {
	c.send(`"id":9,"method":"textDocument/codeAction","params":{"textDocument":{"uri":%q},"context":{"diagnostics":[]},`+
		`"range":{"start":{"line":%d,"character":0},"end":{"line":%[2]d,"character":0}}}`, c.uri("a.ml"), line)
}

func (c *client) applyToLemma(version int, tactic string) {
	c.send(`"id":8,"method":"workspace/executeCommand","params":{"command":"drover.tactic","arguments":[{"uri":%q,"version":%d,"goal":%q,"tactic":%q}]}`,
		c.uri("a.ml"), version, "positive/lemma/1", tactic)
}

func TestATacticIsRecordedOnlyForSavedText(t *testing.T) {
	const goal = "positive/lemma/1"
	const text = "(*@ function rec size (l: int list) : int = match l with [] -> 0 | _ :: r -> 1 + size r *)\n(*@ lemma positive: forall l. size l >= 0 *)\n"
	c := connectTo(t, `"capabilities":{}`, verifier.Options{NoAuto: true})
	session := filepath.Join(c.folder, "a.proof.yaml")
	c.save("a.ml", "")
	c.open("a.ml", text)
	c.await(`"code":"lemma"`)
	c.askActions(1)
	c.await(`"id":9`, "Apply 'induction l' to "+goal)
	c.ask(2, "hover", "a.ml", 1, 30)
	c.await(`"id":2`, "function size", "Goal "+goal+" is unproved", "---")

	c.applyToLemma(1, "induction l")
	c.await("save a.ml first")
	c.save("a.ml", "\uFEFF"+strings.ReplaceAll(text, "\n", "\r\n"))
	c.applyToLemma(0, "induction l")
	c.await("the file has changed")
	c.applyToLemma(1, "induction k")
	c.await("Nothing was recorded", "no variable")
	if _, err := os.Stat(session); err == nil {
		t.Fatal("a refused step wrote the session")
	}

	c.applyToLemma(1, "induction l")
	c.await(`"diagnostics":[]`)
	if stored, _ := os.ReadFile(session); !strings.Contains(string(stored), "induction l") {
		t.Errorf("the session is\n%s", stored)
	}
	c.askActions(1)
	c.await(`"id":9`, "Undo 'induction l'")
	c.applyToLemma(1, "")
	c.await(`"code":"lemma"`)
}

func TestAMissingRaisesGoesToTheContractThatLacksIt(t *testing.T) {
	for _, test := range []struct{ ml, mli, file, edit string }{
		{"let f q = Queue.pop q\n(*@ r = f q\n    modifies q *)", "", "a.ml", `"line":2,"character":14}},"newText":"\n    raises Queue.Empty"`},
		{"exception Odd of int let f n = if n = 1 then raise (Odd n)\n(*@ f n *)", "", "a.ml", `"newText":"\n      raises Odd"`},
		{"let f n = if n = 1 then raise Exit", "val f : int -> unit\n(*@ f n requires n > 0 *)", "a.mli", `"newText":"\n        raises Exit"`},
	} {
		c := connect(t)
		if test.mli != "" {
			c.save("a.mli", test.mli)
		}
		c.open("a.ml", test.ml)
		c.await("unexpected-exception")
		c.askActions(0)
		c.await(`"id":9`, "/"+test.file+`":[`, test.edit)
	}
}

func TestAClauseThatWouldNotTypeIsNotOffered(t *testing.T) {
	c := connect(t)
	c.open("a.ml", "let f () = let exception Local in raise Local\n(*@ f () *)")
	c.await("unexpected-exception")
	c.askActions(0)
	c.await(`"id":9`, `"result":[]`)
}

func TestAnInferredInvariantIsOffered(t *testing.T) {
	c := connect(t)
	c.open("a.ml", "let size l = let n = ref 0 in l |> List.iter (fun _ ->\n  incr n); !n\n(*@ r = size l ensures r >= 0 *)\n"+
		"let f n = (* 𝛼 *) let i = ref 0 in while !i < n do\n  incr i done\n(*@ f n *)")
	c.askActions(0)
	c.await(`"id":9`, "Insert the inferred 'invariant", `"start":{"line":0,"character":54}`)
	c.askActions(4)
	c.await(`"id":9`, "Insert the inferred 'variant n - !i'", `"start":{"line":3,"character":51}`)
}

func TestCompletionIsForSpecifications(t *testing.T) {
	c := connect(t)
	c.open("a.ml", "let f l = 1 :: l\n(*@ r = f l ensures (* 𝛼 *) List.")
	c.ask(2, "completion", "a.ml", 1, 34)
	c.await(`"id":2`, `"label":"length","kind":3,"detail":"'a list -`)
	c.ask(3, "completion", "a.ml", 0, 10)
	c.await(`"id":3`, `"result":[]`)
}

func TestVerdictsAndGoalsServeAPanel(t *testing.T) {
	c := connectTo(t, `"capabilities":{},"initializationOptions":{"verdicts":true}`, verifier.Options{})
	c.open("a.ml", "let f n = n + 1\n(*@ r = f n\n    ensures r > n\n    ensures r > 0 *)")
	c.await("drover/verdicts", `{"line":0,"status":"refuted"`, `{"line":2,"status":"proved"`, `{"line":3,"status":"refuted"`)
	c.send(`"id":2,"method":"drover/goals","params":{"textDocument":{"uri":%q},"position":{"line":3,"character":5}}`, c.uri("a.ml"))
	c.await(`"result":[{"id":"f/postcondition/2","status":"refuted"`, "n = -1", "---")
	c.ask(3, "hover", "a.ml", 2, 5)
	c.await(`"id":3`, "Goal f/postcondition/1 is proved")
}
