package theory

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/drover-ml/drover/verifier/internal/core"
	"github.com/drover-ml/drover/verifier/internal/logic"
	"github.com/drover-ml/drover/verifier/internal/source"
	"github.com/drover-ml/drover/verifier/internal/types"
)

// offerBuilders lets the search make witnesses for the variables that are sequences.
func (g *Theory) offerBuilders(vars []*logic.Var) {
	for _, v := range vars {
		decl := v.Sort().Decl
		if d := g.origins[decl]; d == nil || d.Builtin != types.Sequence || decl.Builders != nil || g.Scope.Library {
			continue
		}
		for _, name := range []string{"empty", "cons", "snoc", "append"} {
			decl.Builders = append(decl.Builders, g.librarySymbol("Sequence", name))
		}
	}
}

var notations = map[string]logic.Symbol{
	"List.append":     {Notation: logic.Infix, Operator: "@"},
	"Sequence.append": {Notation: logic.Infix, Operator: "++"},
	"String.cat":      {Notation: logic.Infix, Operator: "^"},
	"Array.get":       {Notation: logic.ArrayIndex},
	"Sequence.get":    {Notation: logic.SequenceIndex},
	"String.get":      {Notation: logic.SequenceIndex},
	"Array.update":    {Notation: logic.Update},
	"Sequence.set":    {Notation: logic.Update},
	"Char.chr":        {Notation: logic.Character},
}

// SymbolOf returns the symbol of a logic function, a pure function or a constant.
func (g *Theory) SymbolOf(v *types.Value, at source.Span) *logic.Symbol {
	if g.Refused[v] {
		source.Refuse(source.Unsupported, at, "This depends on %s, which is refused", v.Name)
	}
	if f := g.symbols[v]; f != nil {
		return f
	}
	home := g.Home
	if f := g.Functions[v]; f != nil {
		home = f.Home
	}
	params, result := core.Signature(v.Type, v.Arity)
	f := &logic.Symbol{Library: home.Scope.Library, TypeParams: g.SortsOf(v.TypeParams, at), Params: g.SortsOf(params, at), Result: g.SortOf(result, at)}
	for _, s := range f.TypeParams {
		g.generic[s] = true
	}
	if made := g.symbols[v]; made != nil { // by the library module that one of its sorts brought in
		return made
	}
	if f.Name = v.Qualified; f.Library {
		f.Notation, f.Operator = notations[f.Name].Notation, notations[f.Name].Operator
		if v.Name == "same" {
			f.Params[0].Decl.Same = f
		}
	} else {
		f.Name = home.Qualified(f.Name)
	}
	f.Name, g.symbols[v] = g.unique(home.Scope, f.Name), f
	return f
}

// Library applies a logic function of the library at the sorts that its arguments fix.
func (g *Theory) Library(home, name string, args ...*logic.Term) *logic.Term {
	f := g.librarySymbol(home, name)
	sorts := make([]*logic.Sort, len(f.TypeParams))
	for i, arg := range args {
		f.Params[i].Match(arg.Sort, f.TypeParams, sorts)
	}
	return logic.Apply(f, sorts, args...)
}

func (g *Theory) librarySymbol(home, name string) *logic.Symbol {
	key := [2]string{home, name}
	if g.named[key] == nil {
		g.Load(home)
		v := g.World.Logic(home, name)
		g.Require(v)
		g.named[key] = g.symbols[v]
	}
	return g.named[key]
}

// arbitrary returns a value about which nothing is known.
func (g *Theory) arbitrary(s *logic.Sort) *logic.Term {
	return logic.Apply(g.librarySymbol("List", "arbitrary"), []*logic.Sort{s}, logic.Number(0))
}

// Indexed applies length or get to an array, a sequence or a string.
func (g *Theory) Indexed(name string, args ...*logic.Term) *logic.Term {
	return g.Library(homes[g.origins[args[0].Sort.Decl].Builtin], name, args...)
}

// InBounds returns the formula that i is an index of an array, a sequence or a string.
func (g *Theory) InBounds(container, i *logic.Term) *logic.Term {
	return logic.And(logic.Le(logic.Number(0), i), logic.Lt(i, g.Indexed("length", container)))
}

// Constant returns the term of a literal.
func (g *Theory) Constant(k *types.Const) *logic.Term {
	switch k.Of {
	case types.Unit:
		return g.Tuple()
	case types.Bool:
		return logic.Truth(k.Bool)
	case types.Int:
		return logic.BigNumber(k.Int)
	case types.Char:
		return g.Library("Char", "chr", logic.BigNumber(k.Int))
	case types.Format:
		source.NotSupported(k.Span, "formats outside a call of Printf")
	}
	name := k.Text
	if k.Of == types.String {
		name = strconv.Quote(name)
	}
	if g.literals[name] == nil {
		g.literals[name] = &logic.Symbol{Name: name, Library: true, Result: g.SortOf(g.World.Builtin(k.Of), k.Span)}
		if k.Of == types.String {
			g.describeString(logic.Apply(g.literals[name], nil), k.Text)
		} else {
			g.describeFloat(logic.Apply(g.literals[name], nil), k.Text)
		}
	}
	return logic.Apply(g.literals[name], nil)
}

// spelt is how many characters of a string literal the logic knows one by one.
const spelt = 256

func (g *Theory) describeString(s *logic.Term, text string) {
	scope := g.Load("String")
	publish := func(formula *logic.Term, key ...*logic.Term) {
		(&logic.Fact{Standing: logic.Standing{Scope: scope}, Name: "literal", Formula: formula, Keys: [][]*logic.Term{key}}).Publish()
	}
	number := new(big.Int).SetBytes([]byte("\x01" + text))
	publish(logic.And(
		logic.Eq(g.Library("String", "number", s), logic.BigNumber(number)),
		logic.Eq(g.Indexed("length", s), logic.Number(int64(len(text))))), s)
	var letters []*logic.Term
	for i := range min(len(text), spelt) {
		letters = append(letters, logic.Eq(g.Indexed("get", s, logic.Number(int64(i))), g.Library("Char", "chr", logic.Number(int64(text[i])))))
	}
	if letters != nil {
		publish(logic.And(letters...), s, letters[0].Args[0])
	}
}

// extremum returns min or max on integers.
func (g *Theory) extremum(name string, a, b *logic.Term) *logic.Term {
	if g.literals[name] == nil {
		params := []*logic.Var{logic.NewVar("x", logic.Int), logic.NewVar("y", logic.Int)}
		branches := logic.Terms(params)
		if name == "max" {
			slices.Reverse(branches)
		}
		body := logic.Ite(logic.Le(params[0].Term, params[1].Term), branches[0], branches[1])
		g.literals[name] = &logic.Symbol{
			Name: name, Library: true, Params: []*logic.Sort{logic.Int, logic.Int}, Result: logic.Int,
			Definition: &logic.Definition{Params: params, Guard: logic.True, Body: body},
		}
	}
	return logic.Apply(g.literals[name], nil, a, b)
}

var arithmetic = map[string]logic.Op{
	"%add": logic.OpAdd, "%sub": logic.OpSub, "%mul": logic.OpMul, "%div": logic.OpDiv, "%mod": logic.OpMod, "%neg": logic.OpNeg,
}

// Meaning returns what a primitive computes, or nil if it is more than a function.
func (g *Theory) Meaning(primitive string, args []*logic.Term) *logic.Term {
	if op, ok := arithmetic[primitive]; ok {
		return logic.Arithmetic(op, args...)
	}
	switch primitive {
	case "%eq":
		return logic.Eq(args[0], args[1])
	case "%neq":
		return logic.Not(logic.Eq(args[0], args[1]))
	case "%lt":
		return g.ordered(logic.OpLt, args[0], args[1], false)
	case "%le":
		return g.ordered(logic.OpLe, args[0], args[1], false)
	case "%gt":
		return g.ordered(logic.OpLt, args[1], args[0], true)
	case "%ge":
		return g.ordered(logic.OpLe, args[1], args[0], true)
	case "%min", "%max":
		if args[0].Sort == logic.Int {
			return g.extremum(primitive[1:], args[0], args[1])
		}
		low, high := args[0], args[1]
		if primitive == "%max" {
			low, high = high, low
		}
		return logic.Ite(g.ordered(logic.OpLe, args[0], args[1], false), low, high)
	case "%not":
		return logic.Not(args[0])
	case "%and":
		return logic.And(args...)
	case "%or":
		return logic.Or(args...)
	case "%identity":
		return args[0]
	case "%ignore":
		return g.Tuple()
	case "%fst", "%deref":
		return logic.Field(Only(args[0].Sort).Selectors[0], args[0])
	case "%snd":
		return logic.Field(Only(args[0].Sort).Selectors[1], args[0])
	case "%length", "%get":
		return g.Indexed(primitive[1:], args...)
	case "%apply":
		return logic.Select(args[0], args[1])
	case "%revapply":
		return logic.Select(args[1], args[0])
	case "%map_update":
		return logic.Store(args[0], args[1], args[2])
	}
	return nil
}

func (g *Theory) ordered(op logic.Op, a, b *logic.Term, flipped bool) *logic.Term {
	switch d := g.origins[a.Sort.Decl]; {
	case a.Sort == logic.Int:
	case d != nil && d.Builtin == types.Char:
		a, b = g.Library("Char", "code", a), g.Library("Char", "code", b)
	case flipped:
		a, b = logic.Number(0), g.Library("Stdlib", "compare", b, a)
	default:
		a, b = g.Library("Stdlib", "compare", a, b), logic.Number(0)
	}
	comparison := logic.Arithmetic(op, a, b)
	comparison.Flipped = flipped
	return comparison
}

// InRange returns the formula that a character lies from low to high.
func (g *Theory) InRange(char *logic.Term, low, high byte) *logic.Term {
	code := g.Library("Char", "code", char)
	return logic.And(logic.Le(logic.Number(int64(low)), code), logic.Le(code, logic.Number(int64(high))))
}
