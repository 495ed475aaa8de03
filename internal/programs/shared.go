package programs

import (
	"fmt"
	"strings"
)

// A program of this area makes a few shared cells, aliases and links them, and hands
// them to callees. Its result tells what each cell holds and which are the same.

// A layout is one way to declare a cell, as templates. Those that read are also terms.
type layout struct {
	declaration          string
	make, get, set, link string
	next                 string // the cell itself, if it has no other
	isGeneric            bool
}

const (
	plainFields = "{ mutable v : $1; mutable next : $2 option }"
	sharedMark  = "\n(*@ shared *)"
)

func (a *author) layout() layout {
	l := layout{
		make: "{ v = $1; next = None }", get: "$1.v", set: "$1.v <- $2", link: "$1.next <- Some $2",
		next: "(match $1.next with Some n -> n | None -> $1)",
	}
	switch a.choose(3, 2, 3, 3) {
	case 0:
		l.declaration = "type cell = " + fill(plainFields, "int", "cell") + a.maybe(20, sharedMark)
	case 1: // it reaches itself only through another record
		l.declaration = "type cell = { mutable v : int; mutable next : hop option }" + sharedMark + "\nand hop = { target : cell }"
		l.link, l.next = "$1.next <- Some { target = $2 }", "(match $1.next with Some h -> h.target | None -> $1)"
	case 2:
		l.declaration, l.isGeneric = "type 'a box = "+fill(plainFields, "'a", "'a box")+"\ntype cell = int box", true
	default:
		l = layout{
			declaration: "type cell = Nil | Cell of { mutable v : int; mutable next : cell }",
			make:        "(Cell { v = $1; next = Nil })", get: "(match $1 with Cell k -> k.v | Nil -> 0)",
			set:  "(match $1 with Cell k -> k.v <- $2 | Nil -> ())",
			link: "(match $1 with Cell k -> k.next <- $2 | Nil -> ())",
			next: "(match $1 with Cell { next = Cell _ as n } -> n | _ -> $1)",
		}
	}
	return l
}

// A sharer writes the entry function of a program over shared cells.
type sharer struct {
	*author
	layout
	cells   []string
	numbers []string // that go into the result
	code    []string
}

func (a *author) shared() string {
	if a.chance(12) {
		return a.owners()
	}
	if a.chance(8) {
		return pick(a.tape, []func() string{a.ownerBySideDoor, a.ageInClosure, a.madeElement, a.equalParts, a.youngElement})()
	}
	s := &sharer{author: a, layout: a.layout()}
	s.emit(s.declaration)
	s.bindCell(s.new("1"))
	s.bindCell(s.oneOf(s.new("2"), s.new("2"), s.cells[0]))
	s.repeat(2, 45, s.move)
	s.call()
	s.repeat(2, 45, func() { pick(s.tape, []func(){s.move, s.call})() })
	for _, cell := range s.cells {
		s.numbers = append(s.numbers, s.value(cell))
	}
	s.numbers = append(s.numbers, s.oneOf(s.value(s.after(s.cell())), fill("(if $1 == $2 then 1 else 0)", s.cells[len(s.cells)-1], s.cell())))
	for i, n := range s.numbers {
		s.numbers[i] = fmt.Sprintf("%d * %s", 1+10*i*i, n)
	}
	return strings.Join(append(s.code, strings.Join(s.numbers, " + ")), "\n")
}

func (s *sharer) cell() string                 { return pick(s.tape, s.cells) }
func (s *sharer) number() string               { return fmt.Sprint(3 + s.below(7)) }
func (s *sharer) new(n string) string          { return fill(s.make, n) }
func (s *sharer) value(cell string) string     { return fill(s.get, cell) }
func (s *sharer) after(cell string) string     { return fill(s.next, cell) }
func (s *sharer) write(cell, n string) string  { return fill(s.set, cell, n) }
func (s *sharer) point(from, to string) string { return fill(s.link, from, to) }

func (s *sharer) do(template string, args ...any) {
	s.code = append(s.code, fill(template, args...)+";")
}

func (s *sharer) bind(prefix, value string) string {
	name := s.fresh(prefix)
	s.code = append(s.code, fill("let $1 = $2 in", name, value))
	return name
}

func (s *sharer) bindCell(value string)   { s.cells = append(s.cells, s.bind("c", value)) }
func (s *sharer) bindNumber(value string) { s.numbers = append(s.numbers, s.bind("n", value)) }

// move does something to the cells without a callee.
func (s *sharer) move() {
	x, y := s.cell(), s.cell()
	switch s.choose(3, 6, 2, 2, 1, 2, 2, 1, 1) {
	case 0:
		s.do(s.write(x, s.value(y)+" + "+s.number()))
	case 1:
		s.do(s.point(x, y))
	case 2:
		s.bindCell(s.after(x))
	case 3:
		s.bindCell(s.new(s.number()))
	case 4:
		s.do("if $1 != $2 then $3", x, y, s.write(s.after(y), s.number()))
	case 5:
		s.countingLoop(x)
	case 6:
		s.allocatingLoop(x)
	case 7:
		s.do("(try $1; if $2 == $3 then raise Exit; $4 with Exit -> ())", s.write(x, s.number()), x, y, s.write(y, s.number()))
	default:
		f := s.bind("f", "fun () -> "+s.write(x, s.value(x)+" + 1"))
		s.do("$1; $2 ()", s.write(y, s.number()), f)
	}
}

// countingLoop adds to a cell. Its invariant may leave cells out, or take them to be apart.
func (s *sharer) countingLoop(x string) {
	clauses := []string{"true"}
	for _, cell := range s.cells {
		if s.chance(15) {
			continue
		}
		gain := fill("(if $1 = $2 then i - 1 else 0)", cell, x)
		if cell != x && s.lie(15) {
			gain = "0"
		}
		clauses = append(clauses, fill("$1 = $2 + $3", s.value(cell), s.bind("s", s.value(cell)), gain))
	}
	s.do("for i = 1 to 2 do\n  (*@ invariant $1 *)\n  $2\ndone", strings.Join(clauses, " && "), s.write(x, s.value(x)+" + 1"))
}

// allocatingLoop keeps the cells of its last two turns.
func (s *sharer) allocatingLoop(x string) {
	last, previous := s.bind("r", "ref "+x), s.bind("r", "ref "+x)
	invariant := fill("i > 1 -> !$1 <> !$2 && $3 = 4", last, previous, s.value("(!"+last+")"))
	if s.lie(20) {
		invariant = s.oneOf(fill("!$1 = !$2", last, previous), fill("!$1 = $2", last, x))
	}
	s.do("for i = 1 to 2 do\n  (*@ invariant $1 *)\n  $2 := !$3; $3 := $4\ndone", invariant, previous, last, s.new("4"))
	s.bindCell("!" + s.oneOf(last, previous))
}
