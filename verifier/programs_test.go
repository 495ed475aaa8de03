package verifier

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"strings"
)

// helpers are what generated programs may call, beside the library.
const helpers = `
type box = { mutable n : int; mutable cell : int ref; cells : int array }
exception Stop of int
let global = ref 0
let bump r k = r := !r + k
(*@ bump r k modifies r ensures !r = old !r + k *)
let both a b = a := 1; b := 2; !a
(*@ v = both a b ensures v = !a = 1 && !b = 2 *)
let tick () = incr global; !global
(*@ v = tick () ensures v = !global = old !global + 1 *)
let id x = x
(*@ y = id x ensures y = x *)
let pick c a b = if c then a else b
(*@ r = pick c a b ensures r = if c then a else b *)
let twin x = (x, x)
(*@ a, b = twin x ensures a = x && b = x *)
let keep b r = b.cell <- r
(*@ keep b r ensures !(b.cell) = !r *)
let release b = let r = b.cell in b.cell <- ref 0; r
(*@ r = release b ensures !r = old !(b.cell) && !(b.cell) = 0 *)
let flip (m : int array array) = let row = m.(0) in m.(0) <- m.(1); m.(1) <- row
(*@ flip m requires Array.length m = 2 ensures m.(0) = old m.(1) && m.(1) = old m.(0) *)
let copy (r : int ref) = ref !r
(*@ c = copy r ensures !c = !r *)
let checked r = if !r < 0 then (r := 0; raise (Stop 1)); !r
(*@ v = checked r ensures v = !r = old !r >= 0 raises Stop k -> k = 1 && !r = 0 && old !r < 0 *)
`

// A grammar gives the forms of each kind of expression. In a form, <kind> is a
// part, and <kind:name> a part that may use a new variable of the kind that
// follows the name's underscore.
var grammar = map[string][]string{
	"int": {
		"(<int> + <int>)", "(<int> - <int>)", "(<int> * <small>)", "(<int> / <divisor>)", "(<int> mod <divisor>)", "(<int> / <int>)",
		"!(<ref>)", "!(<ref>)", "!(<ref>)", "<array>.(<index>)", "<box>.n", "<matrix>.(<index>).(<index>)", "<array>.(<int>)",
		"(if <bool> then <int> else <int>)", "(<unit>; <int>)", "(try <int> with Stop x_int -> <int:x_int>)",
		"(match <int> with 0 -> <int> | x_int when <bool:x_int> -> <int:x_int> | _ -> <int> | exception Stop _ -> <int>)",
		"(both <ref> <ref>)", "(checked <ref>)", "(tick ())", "(let f x_int = <int:x_int> in let a = f <int> in a + f <int>)",
		"(List.fold_left (fun a x_int -> a + <int:x_int>) 0 [<small>; <small>])", "(abs <int>)", "(max <int> <int>)",
		"(let exception Local in try if <bool> then raise Local; <int> with Local -> <int>)",
	},
	"bool": {"(<int> < <int>)", "(<int> = <int>)", "(<bool> && <bool>)", "(<bool> || <bool>)", "(not <bool>)", "(<ref> = <ref>)", "(<ref> == <ref>)"},
	"unit": {
		"(<ref> := <int>)", "(<ref> := <int>)", "(incr <ref>)", "(bump <ref> <int>)", "(<array>.(<index>) <- <int>)", "(<box>.n <- <int>)",
		"(<box>.cell <- <ref>)", "(keep <box> <ref>)", "(<matrix>.(<index>) <- <array>)", "(<matrix>.(<index>).(<index>) <- <int>)",
		"(if <bool> then <unit>)", "(if <bool> then <unit> else <unit>)", "(<unit>; <unit>)", "(if <bool> then raise (Stop <int>))",
		"(for x_int = <small> to <small> do <unit:x_int> done)", "(try <unit> with Stop _ -> <unit>)", "(let f () = <unit> in f (); f ())",
		"(let r = <ref> and s = ref 0 in for i = 1 to 3 do (*@ invariant !s = (i - 1) * !r *) s := !s + !r done; r := !s)",
		"(let k = ref 2 in while !k > 0 do (*@ variant !k *) <unit>; decr k done)", "(Array.fill <array> 0 1 <int>)",
		"(let rec f k = if k > 0 then (<unit>; f (k - 1)) (*@ f k variant k *) in f 2)",
		"(match Some <ref> with Some x_ref -> <unit:x_ref> | None -> ())", "(let x_ref, y = twin <ref> in incr y; <unit:x_ref>)",
	},
	// A callee does anything, and then makes its contract true by writing or by replacing.
	"call": {
		"(let f x_box = <touch:x_box>; x_box.cell := 5 (*@ f b ensures !(b.cell) = 5 *) in f <box>)",
		"(let f x_box = <touch:x_box>; x_box.cell <- ref 5 (*@ f b ensures !(b.cell) = 5 *) in f <box>)",
		"(let f x_ref = <touch:x_ref>; x_ref := 6 (*@ f r ensures !r = 6 *) in f <ref>)",
		"(let f x_array = <touch:x_array>; Array.fill x_array 0 2 7 (*@ f a requires Array.length a = 2 ensures a.(0) = a.(1) = 7 *) in f <array>)",
		"(let f x_matrix = <touch:x_matrix>; x_matrix.(0) <- [|8; 8|]; x_matrix.(1) <- [|9; 9|] (*@ f m requires Array.length m = 2 " +
			"ensures Array.length m.(0) = Array.length m.(1) = 2 && m.(0).(0) = m.(0).(1) = 8 && m.(1).(0) = m.(1).(1) = 9 *) in f <matrix>)",
		"(let f r a = r := 6; Array.fill a 0 2 7 (*@ f r a requires Array.length a = 2 ensures !r = 6 && a.(0) = a.(1) = 7 *) in " +
			"let holder = ref v_box in f !holder.cell v_box.cells)",
		"(let f () = <touch>; 4 (*@ v = f () ensures v = 4 *) in let v = f () in <ref> := v)",
		"(let f { contents = a } b = a + b in let g = f <ref> in <touch>; let v = g 1 in <ref> := v)",
		"(let f a = <touch>; fun ~b ~c -> a + b + c in ignore (f 1 ~c:2))",
		"(for i = 1 to 2 do <touch> done)", "(try <touch>; raise (Stop 0) with Stop _ -> <touch>)", "<touch>",
		"(let f x_matrix = <touch:x_matrix>; <touch:x_matrix> (*@ f m requires Array.length m = 2 *) in f <matrix>)",
		"(let f x_box = <touch:x_box>; <touch:x_box> (*@ f b ensures true *) in f <box>)",
	},
	"touch": {
		"(<ref> := <small>)", "(<box>.cell := <small>)", "(<box>.cell <- <ref>)", "(keep <box> <ref>)", "(release <box> := <small>)",
		"(<array>.(<index>) <- <small>)", "(<matrix>.(<index>).(<index>) <- <small>)", "(<matrix>.(<index>) <- <array>)", "(<touch>; <touch>)",
		"(flip <matrix>)", "(let m = <matrix> in let row = m.(0) in m.(0) <- m.(1); m.(1) <- row)", "(let b = <box> in let r = b.cell in b.cell <- <ref>; r := <small>)",
	},
	"ref": {
		"(ref <int>)", "(ref <int>)", "<box>.cell", "(id <ref>)", "(pick <bool> <ref> <ref>)", "(if <bool> then <ref> else <ref>)",
		"(copy <ref>)", "(release <box>)", "(fst (<ref>, <ref>))", "(List.hd [<ref>])", "global",
	},
	"array":  {"[|<int>; <int>|]", "(Array.make 2 <int>)", "<box>.cells", "<matrix>.(<index>)", "(Array.copy <array>)", "(id <array>)"},
	"box":    {"{ n = <int>; cell = <ref>; cells = <array> }", "{ <box> with n = <int> }"},
	"matrix": {"(Array.make_matrix 2 2 <int>)", "(Array.make 2 <array>)", "[|<array>; <array>|]", "(Array.init 2 (fun _ -> <array>))"},
}

// leaves are the forms without parts, or with simpler ones.
var leaves = map[string][]string{
	"int": {"<small>"}, "bool": {"true", "false"}, "unit": {"(incr <ref>)"}, "touch": {"(<ref> := <small>)"}, "ref": {"(ref <small>)"},
	"array": {"[|<small>; <small>|]"}, "box": {"{ n = 0; cell = <ref>; cells = <array> }"}, "matrix": {"(Array.make_matrix 2 2 1)"},
	"small": {"0", "1", "2", "3", "(-1)", "(-7)"}, "divisor": {"2", "3", "(-2)"}, "index": {"0", "1"},
	"position": {"0", "1", "2", "3", "(-1)"}, "char": {"'a'", "'Z'", "' '", "'\\200'"}, "string": {`""`, `"a"`, `"a Za"`, `" b "`},
	"list":   {"[]", "[<small>]", "[<small>; <small>]", "[<small>; <small>; <small>]"},
	"option": {"None", "(Some <small>)"}, "result": {"(Ok <small>)", "(Error <small>)"},
	"test": {"(fun x -> x > <small>)", "(fun x -> x mod 2 = 0)"}, "map": {"(fun x -> x + <small>)", "(fun x -> 2 * x)"},
	"pairs": {"[]", "[(<small>, <small>); (<small>, <small>)]"}, "vector": {"[||]", "[|<small>|]", "[|<small>; <small>; <small>|]"},
}

var hole = regexp.MustCompile(`<([a-z]+)(:\w+)?>`)

type author struct{ *rand.Rand }

func (a author) oneOf(forms []string) string { return forms[a.IntN(len(forms))] }

// fill expands the parts of a form. A variable's kind is the end of its name.
func (a author) fill(form string, depth int, variables []string) string {
	return hole.ReplaceAllStringFunc(form, func(text string) string {
		m, inScope, usable := hole.FindStringSubmatch(text), variables, []string(nil)
		if m[2] != "" {
			inScope = append([]string{m[2][1:]}, variables...)
		}
		for _, v := range inScope {
			if strings.HasSuffix(v, "_"+m[1]) {
				usable = append(usable, v)
			}
		}
		switch isData := m[1] != "int"; {
		case usable != nil && (depth <= 0 || isData && a.IntN(4) > 0):
			return a.oneOf(usable)
		case depth <= 0 || grammar[m[1]] == nil:
			return a.fill(a.oneOf(leaves[m[1]]), 0, inScope)
		}
		return a.fill(a.oneOf(grammar[m[1]]), depth-1-a.IntN(2), inScope)
	})
}

// program returns an expression of type int.
func (a author) program() string {
	text, variables := "global := 0;\n", []string(nil)
	for i := range 3 + a.IntN(5) {
		if kind := a.oneOf([]string{"ref", "ref", "array", "box", "matrix", "int"}); i < 2 || a.IntN(2) == 0 {
			name := fmt.Sprintf("v%d_%s", i, kind)
			text, variables = text+"let "+name+" = "+a.fill("<"+kind+">", 1, variables)+" in\n", append(variables, name)
		} else {
			text += a.fill("<unit>", 2, variables) + ";\n"
		}
	}
	return text + a.fill("let last = <int> in last + 10 * !(<ref>) + 100 * <array>.(<index>)", 1, variables)
}

// tangle returns a short program whose data share from the start, and which then looks at one cell.
func (a author) tangle() string {
	variables := []string{"v_ref", "v_array", "v_box", "v_matrix"}
	text := "global := 0; let v_ref = ref 10 and v_matrix = [|[|11; 12|]; [|13; 14|]|] in let v_array = " + a.oneOf([]string{"v_matrix.(0)", "[|15; 16|]"}) +
		" in let v_box = { n = 17; cell = " + a.oneOf([]string{"v_ref", "ref 18"}) + "; cells = " + a.oneOf([]string{"v_array", "[|19; 20|]"}) + " } in\n"
	for range 1 + a.IntN(3) {
		text += a.fill(a.oneOf(grammar["call"]), 1, variables) + ";\n"
	}
	return text + a.oneOf([]string{"!v_ref", "!(v_box.cell)", "v_array.(0)", "v_box.cells.(1)", "v_matrix.(0).(0)", "v_matrix.(1).(1)"})
}
