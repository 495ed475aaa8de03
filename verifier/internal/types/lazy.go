package types

import (
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/stdlib"
	"github.com/drover-ml/drover/verifier/internal/syntax"
)

// A program needs a tenth of the library modules that it names, so each item is parsed
// and typed once it is needed. It then has the names of its place in the text, and means
// what it would have. A fact that is never typed could have been used in no proof.

// A lazyItem stands in an environment for what an item of the library binds.
type lazyItem struct {
	stdlib.Item
	program *Program
	file    *source.File
	env     *Env

	exports   *module // nil until it is typed
	items     []Item
	needs     []*lazyItem
	delivered bool

	triggers [][]trigger // of a fact
}

// A trigger is one symbol that a fact waits for: an item, or one of a module that may not be read yet.
type trigger struct {
	item           *lazyItem
	module, member string
}

// laziness is a world's account of those items.
type laziness struct {
	typing      []*lazyItem // those under way, the innermost last
	undelivered []*lazyItem
	waiting     []*lazyItem // the facts that are not typed
	isBehind    bool        // something has been read or typed since the last delivery
	declaredBy  map[*Value]*lazyItem
}

// extensionality is the predicate that stands for an equality which is to be proved. No text need name it.
const extensionality = "same"

var lazySpaces = map[stdlib.ItemKind][]namespace{
	stdlib.Code: {codeSpace}, stdlib.Term: {termSpace}, stdlib.Both: {codeSpace, termSpace},
	stdlib.Submodule: {moduleSpace}, stdlib.Signature: {moduleTypeSpace},
}

// outlined returns the names of a library module, and types only its types and exceptions.
func (c *checker) outlined(file *source.File, env *Env) *module {
	b := newBuilder(env)
	outline := stdlib.Outline(file.Text)
	items := make([]lazyItem, len(outline))
	names := len(outline) * 5 / 4 // some items bind one for code and one for terms
	b.visible.reserve(names)
	b.exports.reserve(max(names, len(stdlib.Members(c.program.Name))+names/2))
	for i, item := range outline {
		l := &items[i]
		*l = lazyItem{Item: item, program: c.program, file: file, env: b.env()}
		switch item.Kind {
		case stdlib.Always:
			c.signatureItems(c.parse(l), b, &expectation{})
		case stdlib.Fact:
			c.waiting = append(c.waiting, l)
		default:
			b.ghost = item.Kind == stdlib.Term
			for _, space := range lazySpaces[item.Kind] {
				b.add(space, item.Name, l)
			}
		}
	}
	c.isBehind = true
	return b.exports
}

func (c *checker) parse(l *lazyItem) []syntax.Item {
	items, diagnostics := syntax.ParseSignature(source.Span{File: l.file, Start: l.Start, End: l.End})
	for _, d := range diagnostics {
		c.report(d)
	}
	return items
}

// force types an item, once.
func (l *lazyItem) force() {
	w := l.program.world
	if len(w.typing) > 0 {
		user := w.typing[len(w.typing)-1]
		user.needs = append(user.needs, l)
	}
	if l.exports != nil {
		return
	}
	l.exports, w.typing = &module{}, append(w.typing, l)
	defer func() { w.typing = w.typing[:len(w.typing)-1] }()
	c := &checker{World: w, program: l.program, definition: &definition{}}
	c.place = place{items: &l.items, origin: Library, prefix: stdlib.Public(l.program.Name) + "."}
	b := newBuilder(l.env)
	c.attempt(func() { c.signatureItems(c.parse(l), b, &expectation{}) })
	c.finish()
	identify(b.exports)
	for _, e := range b.exports.entries {
		if v, ok := e.thing.(*Value); ok {
			w.declaredBy[v] = l
		}
	}
	w.isBehind = true
	l.exports, l.program.Items, w.undelivered = b.exports, append(l.program.Items, l.items...), append(w.undelivered, l)
}

// meant returns e with what it binds, if that was left for later. It is nil if the item binds no such name after all.
func (e *entry) meant() *entry {
	l, isLazy := e.thing.(*lazyItem)
	if !isLazy {
		return e
	}
	l.force()
	meant := *e
	if meant.thing = l.exports.env().find(e.space, e.name); meant.thing == nil {
		return nil
	}
	return &meant
}

// pendingTerm returns the item that a logic symbol's name stands for, without typing it, or nil.
func (e *Env) pendingTerm(name string) *lazyItem {
	for ; e != nil && e.table != nil; e = e.parent {
		for _, place := range slices.Backward(e.table.index[key{termSpace, name}]) {
			if l, ok := e.table.entries[place].thing.(*lazyItem); int(place) < e.size {
				if ok && !strings.Contains(l.file.Text[l.Start:l.End], `"%`) { // a primitive is no symbol
					return l
				}
				return nil
			}
		}
	}
	return nil
}

func (l *lazyItem) readTriggers() {
	for names := range stdlib.Triggers(l.file.Text[l.Start:l.End]) {
		var symbols []trigger
		for _, name := range names {
			if module, member, isQualified := strings.Cut(name, "."); isQualified {
				symbols = append(symbols, trigger{module: module, member: member})
			} else if item := l.env.pendingTerm(name); item != nil {
				symbols = append(symbols, trigger{item: item})
			}
		}
		l.triggers = append(l.triggers, symbols)
	}
}

func (w *World) isTyped(t trigger) bool {
	if t.item == nil {
		if !stdlib.Has(t.module) {
			return true
		}
		p := w.library[t.module]
		if p == nil {
			return false
		}
		t.item = p.exports.env().pendingTerm(t.member)
	}
	return t.item == nil || t.item.exports != nil
}

// forceFacts types the facts that a proof may now need, and reports whether there were any.
func (w *World) forceFacts() (forced bool) {
	for i := 0; i < len(w.waiting); i++ { // typing one may read another module, which adds more
		fact := w.waiting[i]
		if fact.triggers == nil {
			fact.readTriggers()
		}
		if fact.exports == nil && slices.ContainsFunc(fact.triggers, func(symbols []trigger) bool { return all(symbols, w.isTyped) }) {
			fact.force()
			forced = true
		}
	}
	w.waiting = slices.DeleteFunc(w.waiting, func(fact *lazyItem) bool { return fact.exports != nil })
	return forced
}

// RequireFact types the library's fact of that name, if there is one.
func (w *World) RequireFact(module, name string) {
	p := w.Library(module)
	if i := slices.IndexFunc(w.waiting, func(fact *lazyItem) bool { return fact.program == p && fact.Name == name }); i >= 0 {
		w.waiting[i].force()
	}
}

// Deliver gives take each item of the library that is typed, or that a proof may
// need, and that it has not been given. An item comes after those that it mentions.
func (w *World) Deliver(take func(*Program, []Item)) {
	for w.isBehind {
		for w.forceFacts() {
			source.Stop(w.Context)
		}
		batch := w.undelivered
		w.undelivered, w.isBehind = nil, false
		for _, l := range batch {
			l.deliver(take)
		}
	}
}

// DeliverValue is like [World.Deliver], for the item of v and what that mentions. It may be called from take.
func (w *World) DeliverValue(v *Value, take func(*Program, []Item)) {
	if l := w.declaredBy[v]; l != nil {
		l.deliver(take)
	}
}

func (l *lazyItem) deliver(take func(*Program, []Item)) {
	if l.delivered {
		return
	}
	l.delivered = true
	for _, need := range l.needs {
		need.deliver(take)
	}
	take(l.program, l.items)
}
