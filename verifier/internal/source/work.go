package source

// LimitWork refuses a definition that has taken more than limit steps.
func LimitWork(steps, limit int, at Span) {
	if steps > limit {
		Refuse(Unsupported, at, "This definition unfolds to more than the limit of %d steps\n"+
			"Hint: Give its local functions contracts, or move nested loops into functions.", limit)
	}
}
