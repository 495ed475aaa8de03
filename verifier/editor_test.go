package verifier_test

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/drover-ml/drover/verifier"
)

// completions returns "name : type" for each word offered at the § of a text.
func completions(t *testing.T, path, text string) (offered []string) {
	before, after, _ := strings.Cut(text, "§")
	lines := strings.Split(before, "\n")
	at := verifier.Span{Path: path, Line: len(lines), Column: len([]rune(lines[len(lines)-1])) + 1}
	fsys := fstest.MapFS{path: {Data: []byte(before + after)}, "other.mli": {Data: []byte("(*@ predicate even (n: int) *)")}}
	found, err := verifier.Complete(t.Context(), fsys, at, verifier.Options{})
	if err != nil {
		t.Fatalf("%s\n%v", text, err)
	}
	for _, c := range found {
		offered = append(offered, strings.TrimSuffix(c.Name+" : "+c.Type, " : "))
	}
	return offered
}

func TestCompletion(t *testing.T) {
	const f = "let limit = 3\nlet f (a : int array) n = n + 1\n"
	const loop = "let g n =\n  let sum = ref 0 in\n  for i = 1 to n do\n    (*@ invariant "
	for _, test := range []struct{ text, want, unwanted string }{
		{f + "(*@ r = f a n ensures § *)", "r : int;a : int array;limit : int;forall;requires;List", "int"},
		{f + "(*@ r = f a n requires li§ *)", "n : int;limit : int", "r : int"},
		{f + "(*@ r = f a n ensures forall k. 0 <= k -> (a.(§", "k : int;r : int", ""},
		{f + "(*@ r = f a n ensures if §\n\nlet later = 1 (* é *)", "r : int", "later : int"},
		{f + "(*@ r = f a n ensures let m = n in m > § *)", "m : int", ""},
		{f + "(*@ r = f a n ensures nonsense ensures forall k: bool. 1 + true = § *)", "k : bool;r : int", ""},
		{f + "(*@ r = f a n ensures ) + § *)", "r : int", ""},
		{f + "(*@ r = f a n\n  ens§ *)", "ensures", ""},
		{f + "(*@ r = f a n ensures List.le§ *)", "length : 'a list -> int", "forall;r : int"},
		{f + "(*@ r = f a n ensures Other.§ *)", "even : int -> bool", "limit : int"},
		{f + "(*@ r = f a n ensures forall k: § *)", "int;Set", "r : int"},
		{f + "(*@ § *)", "requires;lemma", ""},
		{f + "(*@ lemma l: § *)", "limit : int", "requires"},
		{"let broken = (\nlet x = 1 (*@ ensures ) *)\nlet y = 1 + true\n" + f + "(*@ r = f a n ensures § *)\nlet = =", "r : int;x : int", ""},
		{"let broken = (\nlet f n = n + 1\n(*@ r = f n ensures § *)", "r : int", ""},
		{loop + "§ *)\n    sum := !sum + i\n  done", "i : int;sum : int ref;variant", "ensures"},
		{"let g n = try for i = 1 to n do (*@ invariant match §", "i : int", ""},
		{"let g n : int = for i = 1 to n do (*@ invariant §", "i : int", ""},
		{loop + "!§\n", "i : int;sum : int ref", ""},
		{loop + "§ *)\n    sum := ) done", "i : int", ""},
		{"let g l = List.iter (fun x -> (*@ with seen invariant § *) ignore (x + 1)) l", "l : int list", ""},
		{"type 'a t = { top : 'a; size : int }\nlet f (s : bool t) = 1\n(*@ r = f s ensures s.§ *)", "top : bool;size : int", "r : int"},
		{"module M = struct\n  type t = A of int\n  (*@ function twice (n: int) : int = § *)\nend", "n : int;A : int -> M.t", ""},
		{"let x = § 1", "", "forall"},
		{"let x = 1 (* § *)", "", "forall"},
		{"let x = \"(*@ §\"", "", "forall"},
	} {
		offered := completions(t, "a.ml", test.text)
		for want := range strings.SplitSeq(test.want, ";") {
			if want != "" && !slices.Contains(offered, want) {
				t.Errorf("%s\n%q is not among %.12q", test.text, want, offered[:min(len(offered), 8)])
			}
		}
		for unwanted := range strings.SplitSeq(test.unwanted, ";") {
			if slices.Contains(offered, unwanted) {
				t.Errorf("%s\n%q is offered", test.text, unwanted)
			}
		}
	}
	const signature = "type t\n(*@ model size : int *)\nval f : t -> int\n(*@ r = f s ensures s.§"
	if offered := completions(t, "a.mli", signature); !slices.Equal(offered, []string{"size : int"}) {
		t.Errorf("a model is completed to %q", offered)
	}
}

func TestCompletionSurvivesUnfinishedText(t *testing.T) {
	const text = "let f l = for i = 0 to 1 do (*@ invariant i > 0 *) () done\n(*@ f l raises Exit -> match l with [] -> \"*)\" = {|é|} (* c *) | _ -> l.x *)"
	for i, c := range text {
		if c == ' ' {
			completions(t, "a.ml", text[:i]+"§")
		}
	}
}

// Each text has between « and » what inference finds and Annotate writes, and between ‹ and › what that replaces.
func TestInferredClausesAreWrittenInPlace(t *testing.T) {
	const upto, contract = "let upto n =\n  let i = ref 0 in\n  while !i < n do", ";\n  !i\n(*@ r = upto n requires n >= 0 ensures r = n *)"
	for _, marked := range []string{
		upto + "«\n    (*@ invariant !i <= n\n        variant n - !i *)»\n    incr i\n  done" + contract,
		upto + "‹ ›«\n    (*@ invariant !i <= n\n        variant n - !i *)\n    »incr i done" + contract,
		upto + "\n\t(*@ invariant !i <= n«\n\t    variant n - !i» *)\n\tincr i\n  done" + contract,
		upto + "\r\n    (*@ «invariant !i <= n\r\n        »variant n - !i *)\r\n    incr i\r\n  done" + contract,
		"let rec down n = if n <= 0 then 0 else down (n - 1)\n(*@ r = down n\n      ensures r = 0«\n      variant n» *)",
		"let f m =\n  let rec down n = if n <= 0 then 0 else down (n - 1)«\n  (*@ variant n *)» in\n  down m\n(*@ r = f m *)",
		"(*@ function rec sum (n: int) : int =\n      if n <= 0 then 0 else n + sum (n - 1)«\n    variant n» *)",
		"let count l =\n  let n = ref 0 in\n  List.iter (fun _ ->‹ ›«\n    (*@ with seen\n        invariant !n = Sequence.length seen *)\n    »incr n) l;\n  !n\n" +
			"(*@ r = count l ensures r = List.length l *)",
	} {
		text, want := without(marked, "«", "»", "‹", "›"), without(marked, "‹", "›", "«", "»")
		fsys := fstest.MapFS{"a.ml": {Data: []byte(text)}}
		report, err := verifier.Prove(t.Context(), fsys, []string{"a.ml"}, verifier.Options{})
		if err != nil || len(report.Files[0].Inferred) == 0 {
			t.Errorf("%s\nnothing is inferred: %v", text, err)
			continue
		}
		var clauses []string
		for _, inferred := range report.Files[0].Inferred {
			clauses = append(clauses, inferred.Clause)
		}
		at, insertion, err := verifier.Annotate(t.Context(), fsys, report.Files[0].Inferred[0].Span, clauses...)
		if err != nil || at.Line == 0 {
			t.Errorf("%s\n%q have no place: %v", text, clauses, err)
			continue
		}
		start := len(strings.Join(strings.SplitAfter(text, "\n")[:at.Line-1], "")) - 1
		got := text[:start+at.Column] + insertion + text[start+at.EndColumn:]
		if got != want {
			t.Errorf("got\n%s\nwant\n%s", got, want)
		}
		report, _ = verifier.Prove(t.Context(), fstest.MapFS{"a.ml": {Data: []byte(got)}}, []string{"a.ml"}, verifier.Options{})
		if file := report.Files[0]; file.Status != verifier.Proved || file.Inferred != nil {
			t.Errorf("%s\nis %s, with %v %v", got, file.Status, file.Inferred, file.Diagnostics)
		}
	}
}

// without drops what lies between one pair of marks, and only the marks of another.
func without(text, from, to, keptFrom, keptTo string) string {
	if before, rest, found := strings.Cut(text, from); found {
		_, after, _ := strings.Cut(rest, to)
		text = before + after
	}
	return strings.NewReplacer(keptFrom, "", keptTo, "").Replace(text)
}
