package syntax

import "github.com/drover-ml/drover/verifier/internal/source"

// maxRecursion bounds the parser's own stack. One level of a tree, with its
// parentheses, takes it through several rules.
const maxRecursion = 8 * MaxDepth

// descend counts one more rule in progress. Pass its result to ascend.
func (p *parser) descend() int {
	p.depth++
	if p.depth > maxRecursion {
		p.tooDeep(p.token)
	}
	return p.depth - 1
}

func (p *parser) ascend(depth int) { p.depth = depth }

func (p *parser) tooDeep(at token) {
	p.stop(source.Errorf(source.Limit, p.spanOf(at), "This is nested deeper than the limit of %d levels", MaxDepth))
}

// A subtree is a finished node whose parent is not finished yet.
type subtree struct {
	root   *Loc
	height int
}

// measure holds a node that was just finished to [MaxDepth]. The depth of
// recursion would not do, as a + b + c grows in a loop. Nodes are finished from
// the leaves up, so its children are the latest subtrees that start within it.
func (p *parser) measure(node *Loc) {
	height, rest := 0, p.subtrees
	for ; len(rest) > 0 && rest[len(rest)-1].root.Span.Start >= node.Span.Start; rest = rest[:len(rest)-1] {
		child := rest[len(rest)-1]
		if child.root.Span != node.Span { // else it is the node itself, or the pair of x :: l
			child.height++
		}
		height = max(height, child.height)
	}
	if height > MaxDepth {
		p.tooDeep(p.tokens[p.index-1])
	}
	p.subtrees = append(p.subtrees[:len(rest)], subtree{node, height})
}

// limitParams holds a list of parameters to [MaxDepth], as each nests the type of the rest.
func (p *parser) limitParams(count int) {
	if count > MaxDepth {
		p.tooDeep(p.tokens[p.index-1])
	}
}
