package pipeline

import (
	"context"
	"fmt"
	"sync"

	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/session"
	"github.com/drover-ml/drover/verifier/internal/strategy"
)

// A Cache lets a run reuse the work of the one before it, so that only the
// goals that an edit changed are proved again. It never changes a verdict.
// The zero Cache is ready to use, by several goroutines at once.
type Cache struct {
	mu            sync.Mutex
	recent, older map[cacheKey]outcome
	functions     map[functionKey]*provedFunction // those of the last run that ended
	recalled      int                             // the goals that it did not generate
}

// cacheSize is how many outcomes are kept before the older half may go.
const cacheSize = 200_000

type cacheKey struct {
	fingerprint logic.Fingerprint
	hinted      logic.Fingerprint // of the task with its hints, which may bring in more facts
	recipe      string
	settings    string
	probe       bool
}

func describe(config strategy.Config) string {
	text := fmt.Sprint(config.Builtin, config.Steps, config.NoAuto)
	for _, solvers := range [][]strategy.Solver{config.Preferred, config.Fallback, config.Installed} {
		for _, solver := range solvers {
			text += " " + solver.Name()
		}
		text += ";"
	}
	return text
}

func (r *run) cacheKey(fingerprint logic.Fingerprint, entry *session.Entry, loans ...session.Loan) cacheKey {
	key := cacheKey{fingerprint: fingerprint, settings: r.settings}
	if entry != nil && r.Cache != nil {
		key.recipe = string((&session.Session{Entries: []*session.Entry{entry}}).Bytes())
	}
	for _, loan := range loans {
		key.recipe += fmt.Sprintf("\n%t %t %s", loan.Exact, loan.Likely, loan.Recipe)
	}
	return key
}

func (c *Cache) get(key cacheKey) (outcome, bool) {
	if c == nil {
		return outcome{}, false
	}
	c.mu.Lock()
	known, ok := c.recent[key]
	if !ok {
		known, ok = c.older[key]
	}
	c.mu.Unlock()
	return known, ok
}

func (c *Cache) function(key functionKey) *provedFunction {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.functions[key]
}

// keepFunctions ignores a run that got to none, such as one with a syntax error.
func (c *Cache) keepFunctions(known map[functionKey]*provedFunction, recalled int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.recalled = recalled
	if len(known) > 0 {
		c.functions = known
	}
}

// Usage returns how many outcomes the cache holds, and how many goals it spared the last run from generating.
func (c *Cache) Usage() (outcomes, recalled int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	return len(c.recent) + len(c.older), c.recalled
}

// put ignores a cancelled run, whose stages may have been left half done.
func (c *Cache) put(ctx context.Context, key cacheKey, known outcome) {
	if c == nil || ctx.Err() != nil {
		return
	}
	c.mu.Lock()
	defer c.mu.Unlock()
	if c.recent == nil || len(c.recent) >= cacheSize {
		c.recent, c.older = map[cacheKey]outcome{}, c.recent
	}
	c.recent[key] = known
}
