package exercises

import "testing"

func TestSolutionsSolveAndStartsDoNot(t *testing.T) {
	all, err := Load("")
	if err != nil {
		t.Fatal(err)
	}
	for _, e := range all {
		t.Run(e.ID, func(t *testing.T) {
			if err := e.Test(t.Context()); err != nil {
				t.Error(err)
			}
			if len(e.Hints) < 2 {
				t.Errorf("it has %d hints", len(e.Hints))
			}
		})
	}
}
