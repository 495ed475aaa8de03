package audit

import (
	"strings"
	"testing"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/memory/check"
	"github.com/drover-ml/drover/verifier/internal/translate"
)

func TestCoreIsPrinted(t *testing.T) {
	world, program := typed(t, `exception Stop of int
let find a x =
  let seen = ref 0 in
  try
    for i = 0 to Array.length a - 1 do
      (*@ invariant !seen = i *)
      match a.(i) with Some y when y = x + 1 -> raise (Stop i) | _ -> seen := !seen + 1
    done;
    !seen
  with Stop i -> i
let both r = (r := 1; 2) + !r`)
	const want = `find (a, x) captures () =
  %1 = 0
  %2 = make (%1)
  seen = %2
  %3 = try
    %5 = 0
    %6 = %length (a)
    %7 = 1
    %8 = %sub (%6, %7)
    for i = %5 to %8 {!seen = i}
      %9 = a.(i)
      match
      | %9 is Some (y)
        %10 = 1
        %11 = %add (x, %10)
        %12 = %eq (y, %11)
      when %12
        %13 = make Stop (i)
        raise %13
        absurd
        yield
      |
        %14 = seen.0
        %15 = 1
        %16 = %add (%14, %15)
        seen.0 <- %16
        yield
      yield
    %17 = seen.0
    yield %17
  then (%4)
    yield %4
  with %18
  | %18 is Stop (i%2)
    yield i%2
  yield %3
both (r) captures () =
  %1, %2 = choose
    %3 = r.0
    %4 = 1
    r.0 <- %4
    %5 = 2
    yield %5, %3
  or
    %6 = 1
    r.0 <- %6
    %7 = 2
    %8 = r.0
    yield %7, %8
  %9 = %add (%1, %2)
  yield %9
`
	var got strings.Builder
	audit := &translate.Audit{Checked: func(_ *check.World, d *core.Definition, _ *check.Guess, _ check.Options) {
		if d.Functions[0].Span.File.Path == "a.ml" {
			got.WriteString(d.String())
		}
	}}
	translate.New(t.Context(), world, translate.Options{Audit: audit}).Translate(program)
	if got.String() != want {
		t.Errorf("got\n%s", &got)
	}
}
