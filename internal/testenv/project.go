package testenv

import (
	"fmt"
	"strings"
)

// Each shape has its number N, and calls PREVIOUS, the function before it.
var shapes = []string{`
let fN (a : int array) x =
  let best = ref (x + N) in
  if Array.length a > 0 then a.(0) <- x;
  for i = 0 to Array.length a - 1 do
    (*@ invariant !best >= x
        invariant forall j. 0 <= j < i -> a.(j) <= !best *)
    if a.(i) > !best then best := a.(i)
  done;
  PREVIOUS a !best
(*@ r = fN a x
      ensures r >= x
      ensures Array.length a = old (Array.length a) *)
`, `
let fN (a : int array) x =
  let rec search lo hi =
    if lo >= hi then lo
    else
      let mid = lo + ((hi - lo) / 2) in
      if a.(mid) < x + N then search (mid + 1) hi else search lo mid
  (*@ r = search lo hi
        requires 0 <= lo <= hi <= Array.length a
        variant hi - lo
        ensures lo <= r <= hi *)
  in
  PREVIOUS a (x + search 0 (Array.length a))
(*@ r = fN a x ensures r >= x *)
`, `
(*@ function rec totalN (l: int list) : integer =
      match l with [] -> N | y :: rest -> abs y + totalN rest *)
(*@ lemma total_naturalN: forall l. totalN l >= 0 *)

let fN (a : int array) x =
  let rec sum acc = function [] -> acc + N | y :: rest -> sum (acc + abs y) rest
  (*@ r = sum acc l ensures r = acc + totalN l *)
  in
  PREVIOUS a (sum x (Array.to_list a))
(*@ r = fN a x ensures r >= x *)
`, `
type counterN = { mutable count : int; limit : int }
(*@ invariant 0 <= count <= limit *)

let fN (a : int array) x =
  let c = { count = 0; limit = Array.length a + N } in
  while c.count < c.limit && c.count < x do
    (*@ invariant 0 <= c.count <= c.limit
        variant c.limit - c.count *)
    c.count <- c.count + 1
  done;
  PREVIOUS a (x + c.count)
(*@ r = fN a x ensures r >= x *)
`}

// Project returns the files of a correct program with this many specified
// functions, each of which calls the one before it.
func Project(functions, perFile int) map[string]string {
	files, previous := map[string]string{}, "(fun _ y -> y)"
	for first := 0; first < functions; first += perFile {
		var text strings.Builder
		for n := first; n < min(first+perFile, functions); n++ {
			text.WriteString(strings.NewReplacer("N", fmt.Sprint(n), "PREVIOUS", previous).Replace(shapes[n%len(shapes)]))
			previous = fmt.Sprint("f", n)
		}
		files[fmt.Sprintf("part%d.ml", first)], previous = text.String(), fmt.Sprintf("Part%d.%s", first, previous)
	}
	return files
}
