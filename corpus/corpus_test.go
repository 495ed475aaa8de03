package corpus

import (
	"testing"

	"github.com/drover-ml/drover/verifier"
	"github.com/drover-ml/drover/verifier/verifytest"
)

func TestProofs(t *testing.T) { verifytest.Replay(t, ".", verifier.Options{}) }
