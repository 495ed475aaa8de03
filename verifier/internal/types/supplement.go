package types

import (
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// supplemented looks in a library module's supplement for a member that the
// module's own text leaves out. It returns nil if there is none.
func (c *checker) supplemented(scope *Env, space namespace, path syntax.Path, found []any) any {
	home := ""
	switch {
	case space == codeSpace && len(found) > 0:
		reason, _ := found[0].(unmodelled)
		home = homeOfUnspecified(reason, path.Name.Text)
	case space == termSpace && len(found) == 0 && len(path.Modules) > 0:
		home = scope.library
	case space == termSpace && len(found) == 0:
		home = stdlib.Opened
	}
	name, ok := stdlib.Supplement(home, path.Name.Text)
	if !ok {
		return nil
	}
	p := c.Library(name)
	if p.exports == nil {
		return nil
	}
	member := p.exports.env().find(space, path.Name.Text)
	if member != nil {
		c.use(p)
	}
	return member
}

// homeOfUnspecified returns the module whose member is refused for this reason, or is empty.
func homeOfUnspecified(reason unmodelled, member string) string {
	if reason == notSpecified(member) {
		return stdlib.Opened
	}
	if home, ok := strings.CutSuffix(string(reason), string(notSpecified("."+member))); ok {
		return home
	}
	return ""
}

// lastResort finds a logic symbol that Cameleer has in scope, once no other meaning is left.
func (c *checker) lastResort(path syntax.Path) any {
	home, ok := stdlib.LastResort(path.Name.Text)
	if !ok || len(path.Modules) > 0 {
		return nil
	}
	return c.use(c.Library(home)).env().find(termSpace, path.Name.Text)
}

// addDerivedFields lets specifications write s.dom and m.view, as Cameleer's do,
// for the logic functions of those names that a library signature has.
func addDerivedFields(m *module) {
	decl, ok := m.env().find(typeSpace, "t").(*TypeDecl)
	if !ok {
		return
	}
	for _, name := range []string{"dom", "view"} {
		function, ok := m.env().find(termSpace, name).(*Value)
		if !ok || function.unusable != "" {
			continue
		}
		arrow := function.Type.Head()
		owner := arrow.Args[0].resolve()
		if owner.Decl != decl {
			continue
		}
		field := &Field{Name: name, Decl: decl, Model: true, Type: Substitute(arrow.Args[1], generics(owner, function.level, nil), decl.Params)}
		field.realise = func(c *checker, record Expr, span source.Span) Expr {
			return c.call(span, c.useOf(function, span), record)
		}
		m.add(entry{key: key{fieldSpace, name}, thing: field, ghost: true})
	}
}
