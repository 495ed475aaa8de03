package core

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"github.com/drover-ml/drover/verifier/internal/types"
)

// String writes d in the grammar of the package comment. Specifications are
// given as their source text.
func (d *Definition) String() string {
	p := &printer{names: map[*Var]string{}, taken: map[string]int{}}
	for _, f := range d.Functions {
		p.function(f)
	}
	return p.String()
}

type printer struct {
	strings.Builder
	depth int
	names map[*Var]string
	taken map[string]int
}

func (p *printer) line(format string, args ...any) {
	p.WriteString(strings.Repeat("  ", p.depth) + strings.TrimRight(fmt.Sprintf(format, args...), " ") + "\n")
}

func (p *printer) indented(do func()) {
	p.depth++
	do()
	p.depth--
}

func (p *printer) name(v *Var) string {
	switch {
	case v == nil:
		return "_"
	case v.Kind != types.Local:
		return v.Qualified
	case p.names[v] == "":
		stem := cmp.Or(strings.ReplaceAll(v.Name, " ", "_"), "%")
		p.taken[stem]++
		p.names[v] = stem
		if n := p.taken[stem]; n > 1 || v.Name == "" {
			p.names[v] = strings.Replace(stem+"%"+strconv.Itoa(n), "%%", "%", 1)
		}
	}
	return p.names[v]
}

func (p *printer) list(vars []*Var) string {
	names := make([]string, len(vars))
	for i, v := range vars {
		names[i] = p.name(v)
	}
	return strings.Join(names, ", ")
}

func (p *printer) function(f *Function) {
	p.line("%s (%s) captures (%s) =", p.name(f.Value), p.list(f.Params), p.list(f.Captures))
	p.block(f.Body)
}

func (p *printer) block(b *Block) {
	p.stmts(b.Stmts)
	p.indented(func() { p.line("yield %s", p.list(b.Results)) })
}

func (p *printer) stmts(list []*Stmt) {
	p.indented(func() {
		for _, s := range list {
			head := ""
			if s.Ghost {
				head = "ghost "
			}
			if len(s.Vars) > 0 {
				head += p.list(s.Vars) + " = "
			}
			p.line("%s%s", head, p.op(s.Op))
			p.inside(s.Op)
		}
	})
}

func (p *printer) instance(v *Var, typeArgs []*types.Type) string {
	if len(typeArgs) == 0 {
		return p.name(v)
	}
	return p.name(v) + fmt.Sprint(typeArgs)
}

func (p *printer) part(part Part) string {
	if part.Index != nil {
		return p.name(part.Of) + ".(" + p.name(part.Index) + ")"
	}
	return p.name(part.Of) + "." + strconv.Itoa(part.Field)
}

func (p *printer) built(k *types.Constructor, parts []*Var) string {
	if k == nil {
		return "(" + p.list(parts) + ")"
	}
	return k.Name + " (" + p.list(parts) + ")"
}

func literal(k *types.Const) string {
	switch k.Of {
	case types.Unit:
		return "()"
	case types.Bool:
		return strconv.FormatBool(k.Bool)
	case types.Int:
		return k.Int.String()
	case types.Char:
		return strconv.QuoteRuneToASCII(rune(k.Int.Int64()))
	case types.Float:
		return k.Text
	}
	return strconv.Quote(k.Text)
}

func quoted(terms ...types.Expr) (text string) {
	for _, term := range terms {
		text += " {" + strings.Join(strings.Fields(term.Pos().Text()), " ") + "}"
	}
	return text
}

func word(present bool, text string) string {
	if present {
		return text
	}
	return ""
}

func (p *printer) op(op Op) string {
	switch op := op.(type) {
	case *Literal:
		return literal(op.Const)
	case *Global:
		return p.instance(op.Value, op.TypeArgs)
	case *Name:
		return p.name(op.Of)
	case *Make:
		return "make " + p.built(op.Constructor, op.Args)
	case *Read:
		return p.part(op.Part)
	case *Write:
		return p.part(op.Part) + " <- " + p.name(op.Value)
	case *Primitive:
		return op.Name + " (" + p.list(op.Args) + ")"
	case *Call:
		return p.instance(op.Callee, op.TypeArgs) + " (" + p.list(op.Args) + ")"
	case *Apply:
		return "apply " + p.name(op.Func) + " (" + p.list(op.Args) + ")"
	case *Closure:
		return word(op.Lent, "lent ") + "closure"
	case *Term:
		return "term" + quoted(op.Expr)
	case *Define:
		return "define" + word(op.Rec, " rec")
	case *Expect:
		return "expect " + p.tests(op.Tests)
	case *Assert:
		return "assert " + p.name(op.Cond)
	case *Ensure:
		return "ensure " + p.name(op.Of) + quoted(op.Contract.Ensures...)
	case *Raise:
		return "raise " + p.name(op.Exception)
	case *While:
		return "while" + quoted(op.Invariants...) + quoted(op.Variant...)
	case *For:
		if w := op.Walk; w != nil {
			return fmt.Sprintf("for %s, %s in%s%s", p.name(op.Index), p.name(w.Seen), quoted(w.Over), quoted(op.Invariants...))
		}
		return fmt.Sprintf("for %s = %s %sto %s%s", p.name(op.Index), p.name(op.From), word(op.Down, "down"), p.name(op.To), quoted(op.Invariants...))
	case *Claim:
		if op.Formula == nil {
			return "use " + op.Lemma + quoted(op.Args...)
		}
		return "claim" + quoted(op.Formula)
	case *Unordered:
		return "unordered"
	case *If:
		return "if " + p.name(op.Cond)
	case *Match:
		return "match"
	case *Try:
		return "try"
	case *NewException:
		return "exception " + op.Exception.Name
	case *Choose:
		return "choose"
	}
	return "absurd"
}

func (p *printer) inside(op Op) {
	switch op := op.(type) {
	case *Closure:
		p.indented(func() { p.function(op.Function) })
	case *Define:
		for _, f := range op.Functions {
			p.indented(func() { p.function(f) })
		}
	case *While:
		p.blocks("do", op.Cond, op.Body)
	case *For:
		p.block(op.Body)
	case *Unordered:
		for i, operand := range op.Operands {
			if i > 0 {
				p.line("and")
			}
			p.stmts(operand.Stmts)
		}
	case *If:
		p.blocks("else", op.Then, op.Else)
	case *Match:
		p.arms(op.Arms)
	case *Try:
		p.blocks("then ("+p.list(op.Returned)+")", op.Body, op.Then)
		p.line("with %s", p.name(op.Raised))
		p.arms(op.Handlers)
	case *Choose:
		p.blocks("or", op.Orders...)
	}
}

func (p *printer) blocks(between string, list ...*Block) {
	for i, b := range list {
		if i > 0 {
			p.line("%s", between)
		}
		p.block(b)
	}
}

func (p *printer) arms(list []*Arm) {
	for _, arm := range list {
		p.line("| %s", p.tests(arm.Tests))
		p.stmts(arm.Setup)
		if arm.Guard != nil {
			p.line("when %s", p.name(arm.Guard))
		}
		p.block(arm.Body)
	}
}

func (p *printer) tests(list []*Test) string {
	words := make([]string, len(list))
	for i, t := range list {
		switch t.Kind {
		case HasParts:
			words[i] = p.name(t.Of) + " is " + p.built(t.Constructor, t.Parts)
		case Equals:
			words[i] = p.name(t.Of) + " = " + literal(t.Const)
		case InRange:
			words[i] = fmt.Sprintf("%s in %q..%q", p.name(t.Of), t.Low, t.High)
		case Either:
			words[i] = "(" + p.tests(t.Left) + ") or (" + p.tests(t.Right) + ")"
		}
	}
	return strings.Join(words, "; ")
}
