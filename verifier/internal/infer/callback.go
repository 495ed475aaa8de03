package infer

import (
	"regexp"
	"slices"

	"github.com/drover-ml/drover/verifier/internal/types"
)

const seenSoFar = "Sequence.length seen"

// callbackCandidates take the elements seen so far for the part that is done, and the accumulator for a reference.
func (l *loop) callbackCandidates(changed []change) []string {
	call, c := l.code.(*types.Apply), l.callback
	turns, result := counter{value: seenSoFar, start: "0"}, ""
	var tests, collections []string
	for i, arg := range call.Args {
		if i != c.Callback && i != c.Accumulator {
			collections = append(collections, atom(text(arg)))
		}
	}
	for i, p := range c.Params {
		switch {
		case c.Roles[i] == types.Accumulated && c.Accumulator < len(call.Args):
			result = p.Name
			changed = append(changed, change{p.Name, p.Type, text(call.Args[c.Accumulator])})
		case c.Roles[i] == types.Element:
			tests = append(tests, l.untested(p.Name)...)
		}
	}
	list := l.bounds(changed, []counter{turns})
	for _, claim := range l.postconditions(result) {
		for _, collection := range collections {
			list = append(list, aboutSeen(claim, collection))
		}
	}
	return slices.Concat(list, tests, relations(changed, []counter{turns}))
}

// untested says that no test of the function has fired on an element so far.
func (l *loop) untested(element string) (list []string) {
	types.Walk(l.callback.Body, func(e types.Expr) {
		if test, ok := e.(*types.If); ok {
			list = append(list, "forall k'. 0 <= k' < "+seenSoFar+" -> not "+atom(replaced(text(test.Cond), element, "seen[k']")))
		}
	})
	return list
}

// postconditions returns those of the enclosing function, of an accumulator if it is named, or else of what is returned.
func (l *loop) postconditions(accumulator string) (list []string) {
	if l.owner == nil {
		return nil
	}
	k, returned := l.owner.written, accumulator
	if returned == "" {
		returned = text(lastOf(l.owner.body))
	}
	for _, clause := range k.Ensures {
		for _, part := range types.Conjuncts(clause) {
			list = append(list, replaced(replaced(text(part), k.Result.Name, returned), "result", returned))
		}
	}
	return list
}

// aboutSeen restates a claim about the size or the members of a collection.
func aboutSeen(claim, collection string) string {
	name := regexp.QuoteMeta(collection) + `($|[^\w'])`
	claim = regexp.MustCompile(`\b\w+\.(?:length|cardinal) `+name).ReplaceAllString(claim, seenSoFar+"$1")
	return regexp.MustCompile(`\b(?:List|Array)\.mem ([\w']+) `+name).ReplaceAllString(claim, "Sequence.mem seen $1$2")
}
