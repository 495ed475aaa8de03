package pipeline

import (
	"context"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/strategy"
	"github.com/drover-ml/drover/verifier/internal/vcgen"
)

func (r *run) probe(ctx context.Context, probe *vcgen.Probe) (result *strategy.Result) {
	_ = source.Contain(probe.Span, func() { // a fault here costs only a warning
		var key cacheKey
		if r.Cache != nil {
			key = r.cacheKey(r.fingerprint(new(logic.Fingerprinter), probe.Task), nil)
			key.probe = true
		}
		known, ok := r.Cache.get(key)
		if job := r.job(ctx, nil); !ok {
			known.result = job.Contradicts(probe.Task)
			if known.result.Candidate = nil; job.Err == nil {
				r.Cache.put(ctx, key, known)
			}
		}
		result = known.result
	})
	return result
}

// warnVacuous reports each contradiction once: not again where it is only inherited.
func (r *run) warnVacuous(u *unit, results []*strategy.Result) (vacuous []*vcgen.Probe) {
	blamed := map[string]bool{}
	for i, probe := range u.goals.Probes {
		if results[i] == nil || !results[i].Proved {
			continue
		}
		vacuous = append(vacuous, probe)
		inherited := slices.ContainsFunc(results[i].Facts, func(name string) bool { return blamed[name] || r.openLemmas[name] != "" })
		if blamed[u.Name+"."+probe.Definition] = true; !inherited {
			u.diagnostics = append(u.diagnostics, source.Warningf(source.Vacuous, probe.Span, "%s", probe.Message))
		}
	}
	return vacuous
}
