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

func TestAwaitLeavesWorkThatCannotStop(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	if got := Await(ctx, func() int { return 7 }); got != 7 {
		t.Errorf("got %d", got)
	}
	if Contain(Span{}, func() { Await(ctx, func() int { panic("fault") }) }) == nil {
		t.Error("the fault is lost")
	}
	stuck := func() struct{} {
		cancel()
		return <-t.Context().Done()
	}
	if err := Stoppable(func() { Await(ctx, stuck) }); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
