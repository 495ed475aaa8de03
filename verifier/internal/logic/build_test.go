package logic

import "testing"

func TestSelectCapturesNothingInItsKey(t *testing.T) {
	x, y, a := NewVar("x", Int), NewVar("y", Int), NewVar("a", Int)
	second := Select(Lambda(x, Lambda(y, y.Term)), Plus(a.Term, 1))
	if got := Select(second, x.Term); got.Op != OpLet || got.Vars[0] == x || got.Args[1] != x.Term {
		t.Errorf("(fun x y -> y) (a + 1) x is %s", got)
	}
}
