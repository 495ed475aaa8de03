package types

import "testing"

func TestTheTextOfTheIteratorsIsWhole(t *testing.T) {
	loops := NewWorld(Config{Context: t.Context()}).Loops()
	if len(loops.Items) == 0 || loops.Diagnostics != nil {
		t.Errorf("%d items, and %v", len(loops.Items), loops.Diagnostics)
	}
}
