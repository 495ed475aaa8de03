package logic

// SizeOf is the symbol of [Size]. Like all symbols it never changes once it is
// in a task, and no fact is filed under it.
var SizeOf = func() *Symbol {
	a := &Sort{}
	return &Symbol{Name: "size", Kind: Size, Library: true, TypeParams: []*Sort{a}, Params: []*Sort{a}, Result: Int}
}()

// Measure returns an integer as it is, and the size of anything else.
func Measure(t *Term) *Term {
	if t.Sort == Int {
		return t
	}
	return Apply(SizeOf, []*Sort{t.Sort}, t)
}

// Decreases returns the formula "after is below before" in a well-founded
// lexicographic order.
func Decreases(after, before []*Term) *Term {
	if len(after) == 0 || len(before) == 0 {
		return False
	}
	a, b := Measure(after[0]), Measure(before[0])
	below := Lt(a, b)
	if before[0].Sort == Int {
		below = And(Le(Number(0), b), below)
	}
	return Or(below, And(Eq(a, b), Decreases(after[1:], before[1:])))
}
