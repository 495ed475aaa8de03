package source

import (
	"context"
	"errors"
	"testing"
)

func TestStopPassesThroughContain(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	reached := 0
	err := Stoppable(func() {
		_ = Contain(Span{}, func() {
			Stop(ctx)
			reached++
			cancel()
			Stop(ctx)
			reached++
		})
		reached++
	})
	if reached != 1 || !errors.Is(err, context.Canceled) {
		t.Errorf("%d places were reached, with the error %v", reached, err)
	}
}

func TestStoppablePassesOnFaults(t *testing.T) {
	if Contain(Span{}, func() { _ = Stoppable(func() { panic("fault") }) }) == nil {
		t.Error("the fault is lost")
	}
}
