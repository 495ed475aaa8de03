package verifier

// A Cache lets a run reuse the work of the one before it, so that only the
// goals that an edit changed are proved again. It never changes a verdict.
// The zero Cache is ready to use, by several goroutines at once.
type Cache struct{}
