package types

import (
	"slices"
	"strings"
	"unicode"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// This file has what is known of text that Drover gives up: the words in it.

func wordsIn(text string) []string {
	words := strings.FieldsFunc(text, func(c rune) bool { return c != '_' && c != '\'' && !unicode.IsLetter(c) && !unicode.IsDigit(c) })
	for _, word := range words {
		// A name may come right after a character, whose closing quote is among the word's first five bytes.
		for i := range min(len(word)-1, len(`o377'`)) {
			if word[i] == '\'' {
				words = append(words, word[i+1:])
			}
		}
	}
	return words
}

// leaveUnread records the text that defines a name, where its code is not followed.
func (c *checker) leaveUnread(name string, text source.Span) {
	if key := keyOf(name); c.origin != Library && !slices.Contains(c.unread[key], text) {
		c.unread[key] = append(c.unread[key], text)
	}
}

// leaveUnfollowed marks the place of text that may run code, though it leaves no definition.
func (c *checker) leaveUnfollowed(text source.Span) {
	if c.items != nil && c.origin != Library {
		*c.items = append(*c.items, &Unfollowed{ItemInfo: ItemInfo{Span: text, Origin: c.origin}})
	}
}

// letOrUnfollowed is [checker.letItems] for code, which runs even if its typing is given up.
func (c *checker) letOrUnfollowed(item *syntax.Values, b *builder) {
	start := len(c.itemsSoFar())
	c.letItems(item, b, false)
	isDefinition := func(item Item) bool { _, ok := item.(*Define); return ok }
	isFunction := func(b *syntax.Binding) bool { _, ok := b.Value.(*syntax.Fun); return ok }
	if !slices.ContainsFunc(c.itemsSoFar()[start:], isDefinition) && !all(item.Bindings, isFunction) {
		c.leaveUnfollowed(item.Span)
	}
}

// mayState reports whether a text holds a specification, or spells the name of a module type that does.
func (w *World) mayState(text source.Span) bool {
	file := w.files[text.File]
	if file.File == nil || file.isLibrary {
		return false
	}
	return file.Specifies(text) || slices.ContainsFunc(wordsIn(text.Text()), func(word string) bool { return w.specifiedTypes[word] })
}

// moduleItem is like [checker.nested]. If an error gives the module up, the specifications in its text still count.
func (c *checker) moduleItem(item *syntax.Module, elaborate func() *module) *module {
	c.noteModule(item.Name.Text, item.Span)
	return c.nested(item.Name, func() *module {
		c.unmatched = item.Span
		m := elaborate()
		if c.unmatched == item.Span {
			c.unmatched = source.Span{}
		}
		return m
	})
}

// namesUnknownFunction reports whether a trusted binding only gives a name to a function that Drover does not know.
// As a constant, it would be taken to be pure.
func (b *pending) namesUnknownFunction() bool {
	_, isName := b.syntax.Value.(*syntax.Ident)
	_, isRefused := b.Expr.(*Const)
	return isName && isRefused && b.Value().Trusted && b.Expr.TypeOf().Head().Kind == ArrowKind
}

// refuseGuessedConstant keeps verified code from a trusted constant that holds a value whose type is only
// a guess. Each use would be taken for a new value, though it may be one cell or an impure function.
func (c *checker) refuseGuessedConstant(v *Value) {
	var written []*Type
	for _, t := range c.typeVars {
		written = generics(t, -1, written)
	}
	general := generics(v.Type, v.level, nil)
	var holdsGuess func(*Type) bool
	holdsGuess = func(t *Type) bool {
		if t = t.resolve(); t.Kind == VarKind {
			return slices.Contains(general, t) && !slices.Contains(written, t)
		}
		return t.Kind != ArrowKind && slices.ContainsFunc(t.Args, holdsGuess)
	}
	if holdsGuess(v.Type) {
		v.unusable = "The type of " + v.Name + " is not known to Drover\nHint: Write it in the definition, or give the definition its parameters."
	}
}

// leaveBindingsUnread does [checker.leaveUnread] for each name of a let.
func (c *checker) leaveBindingsUnread(item *syntax.Values) {
	for _, binding := range item.Bindings {
		for _, name := range syntax.PatternNames(binding.Pattern) {
			c.leaveUnread(name.Text, binding.Span)
		}
	}
	if d := c.definitions[len(c.definitions)-1]; d.isTrusted && d.emitted != nil {
		for _, path := range syntax.ModulePaths(item.Span) {
			c.loadPath(d.emitted[len(d.emitted)-1].Names, path, item.Span)
		}
	}
}

// loadPath reads the files that a path in unread text leads to, so that their globals are known by the time that text is searched.
func (c *checker) loadPath(env *Env, path []string, at source.Span) {
	for _, name := range path {
		found := innermost(env, codeView, moduleSpace, syntax.Path{Name: syntax.Name{Text: name, Span: at}})
		if found == nil && c.mayBeUnit(env, name) {
			if loaded, ok := c.Load(env.unit, name); ok {
				found = c.loaded(name, loaded)
			}
		}
		m, ok := c.resolved(found).(*module)
		if !ok {
			return
		}
		env = m.env()
	}
}
