package verifier

import (
	"context"

	"github.com/drover-ml/drover/verifier/internal/strategy"
)

func (r *run) refute(ctx context.Context, w *work, c *strategy.Candidate) bool { return false }
func (r *run) describeStuck(w *work)                                           {}
