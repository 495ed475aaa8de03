package course

import (
	"unicode"
	"unicode/utf8"

	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// brokenRules lists what the learner wrote that their parts may not hold.
func brokenRules(start, answer *sheet) (refusals []*Refusal) {
	taken := start.takenNames()
	refused := map[*node]bool{}
	for _, n := range answer.nodes() {
		if refused[n.parent] {
			refused[n] = true
			continue
		}
		if refusal := answer.brokenRule(n, taken); refusal != nil {
			refusals, refused[n] = append(refusals, refusal), true
		}
	}
	return refusals
}

func (s *sheet) brokenRule(n *node, taken map[string]bool) *Refusal {
	if s.isFixed(n.span) {
		return nil
	}
	if n.isList() {
		return s.forbiddenFlag(n)
	}
	if s.kindAt(n.span) == fixedPart {
		return nil
	}
	for _, refusal := range []*Refusal{assumption(n), s.forbiddenConstruct(n), s.misplaced(n), redefinition(n, taken)} {
		if refusal != nil {
			return refusal
		}
	}
	return nil
}

// forbiddenFlag looks at the clauses that are one word, and so have no node.
func (s *sheet) forbiddenFlag(n *node) *Refusal {
	switch spec := n.value.(type) {
	case *syntax.Contract:
		if spec.Diverges {
			return refuse(codeForbidden, n.span, "With diverges, code that never ends would meet any contract. Show that it ends.")
		}
		if spec.Coercion {
			return refuse(codeForbidden, n.span, "A coercion could change what the fixed text means. Apply the function by its name.")
		}
	case *syntax.TypeSpec:
		if spec.Shared || spec.Ephemeral || len(spec.Models) > 0 {
			return refuse(codeForbidden, n.span, "You may give this type an invariant, but not change what kind of type it is.")
		}
	}
	return nil
}

func assumption(n *node) *Refusal {
	switch v := n.value.(type) {
	case *syntax.Axiom:
		if !v.Lemma {
			return refuse(codeAssumed, n.span, "An axiom is assumed, and nothing here may be. State it as a lemma, which is proved.")
		}
	case *syntax.Val:
		return refuse(codeAssumed, n.span, "%s has no code, so its contract would be assumed. Define it with let.", v.Name.Text)
	case *syntax.LogicDecl:
		if v.Body == nil {
			return refuse(codeAssumed, n.span, "%s has no body, so what is said of it would be assumed. Give it one.", v.Name.Text)
		}
	case *syntax.Attribute:
		if v.Name == "trusted" {
			return refuse(codeAssumed, n.span, "[@trusted] skips the proof, and the proof is the exercise.")
		}
	}
	return nil
}

func (s *sheet) forbiddenConstruct(n *node) *Refusal {
	switch v := n.value.(type) {
	case *syntax.Attribute:
		_, onBinding := n.parent.value.(*syntax.Binding)
		forProofs := v.Name == "ghost" || onBinding && (v.Name == "lemma" || v.Name == "logic")
		if !forProofs || !s.isLearners(n.parent.span) {
			return refuse(codeForbidden, n.span, "An answer may have [@ghost], [@lemma] and [@logic] on its own definitions, and no other attribute.")
		}
	case *syntax.Values, *syntax.Exception, *syntax.LogicDecls, *syntax.Axiom, *syntax.Inductive, *syntax.Val:
	case syntax.Item:
		if n.isToplevel() {
			return refuse(codeForbidden, n.span, "This could change what the fixed text means. "+
				"An answer may add functions, exceptions, predicates and lemmas, but no type, module, open or include.")
		}
	}
	return nil
}

// misplaced refuses what belongs in a part of another kind.
func (s *sheet) misplaced(n *node) *Refusal {
	kind := s.kindAt(n.span)
	if kind != codePart && !s.tree.Specifies(n.span) {
		return refuse(codeForbidden, n.span, "This part is for your %s, which goes in (*@ ... *) comments. The code stays as it is.", kind)
	}
	if kind != contractPart && s.specifiesFixed(n) {
		return refuse(codeForbidden, n.span, "This adds to the specification of a fixed definition, but this part is for your %s. "+
			"Meet the specification as it stands.", kind)
	}
	return nil
}

// specifiesFixed reports whether n is a clause, other than a variant, about a definition that is not the learner's.
func (s *sheet) specifiesFixed(n *node) bool {
	if n.parent == nil || n.field == "Variant" || n.field == "Header" {
		return false
	}
	switch n.parent.value.(type) {
	case *syntax.Contract, *syntax.TypeSpec:
		owner := n.parent.parent
		if _, anonymous := owner.value.(*syntax.Fun); anonymous { // it may be all of a fixed definition's body
			owner = owner.parent
		}
		return !s.isLearners(owner.span)
	}
	return false
}

func redefinition(n *node, taken map[string]bool) *Refusal {
	name, ok := definedBy(n)
	if !ok {
		return nil
	}
	if first, _ := utf8.DecodeRuneInString(name.Text); !unicode.IsLetter(first) && first != '_' {
		return refuse(codeFixed, name.Span, "Defining the operator %s could change what the fixed text means. Use a plain name.", name.Text)
	}
	if taken[name.Text] {
		return refuse(codeFixed, name.Span, "The fixed text already uses the name %s, and yours would hide it. Choose another.", name.Text)
	}
	return nil
}

// definedBy returns the name that n defines for the rest of its module, if any.
func definedBy(n *node) (name syntax.Name, ok bool) {
	switch v := n.value.(type) {
	case *syntax.LogicDecl:
		return v.Name, true
	case *syntax.Inductive:
		return v.Name, true
	case *syntax.Exception:
		return v.Decl.Name, n.isToplevel()
	case *syntax.VarPattern:
		return v.Name, n.inToplevelPattern()
	case *syntax.AliasPattern:
		return v.Name, n.inToplevelPattern()
	}
	return name, false
}

func (n *node) inToplevelPattern() bool {
	for ; n != nil; n = n.parent {
		if _, ok := n.value.(syntax.Pattern); !ok {
			_, isBinding := n.value.(*syntax.Binding)
			return isBinding && n.parent.isToplevel()
		}
	}
	return false
}

// takenNames returns the names that fixed text uses or defines, but for those
// that the starting point leaves to the learner to define.
func (s *sheet) takenNames() map[string]bool {
	taken, given := map[string]bool{}, []string{}
	for _, n := range s.nodes() {
		name, defines := definedBy(n)
		path, uses := n.value.(syntax.Path)
		switch fixed := s.kindAt(n.span) == fixedPart; {
		case defines && fixed:
			taken[name.Text] = true
		case defines:
			given = append(given, name.Text)
		case uses && fixed && len(path.Modules) == 0:
			taken[path.Name.Text] = true
		}
	}
	for _, name := range given {
		delete(taken, name)
	}
	return taken
}
