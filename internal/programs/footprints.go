package programs

import (
	"slices"
	"strings"
)

// This file writes the callees of programs over shared cells, and the modules that own cells.

// call defines a function of two cells, p and q, and calls it.
func (s *sharer) call() {
	generic := 0
	if s.isGeneric {
		generic = 14
	}
	callees := []func(){s.callWriter, s.callMaker, s.callFollower, s.callLooper, s.callPredicate, s.callWalker, s.callRaiser, s.callGeneric}
	callees[s.choose(6, 4, 3, 2, 2, 1, 1, generic)]()
}

// define emits a function, and returns a call of it.
func (s *sharer) define(body string, clauses ...string) string {
	name := s.fresh("f")
	if strings.Contains(s.declaration, "Nil") {
		clauses = slices.Insert(clauses, 0, "requires p <> Nil && q <> Nil")
	}
	clauses = slices.DeleteFunc(clauses, func(clause string) bool { return clause == "" })
	s.emit("let $1 (p : cell) (q : cell) =\n  $2\n(*@ r = $1 p q\n      $3 *)", name, body, strings.Join(clauses, "\n      "))
	p := s.below(len(s.cells))
	q := (p + s.choose(1, 3, 1)) % len(s.cells)
	return fill("$1 $2 $3", name, s.cells[p], s.cells[q])
}

// either returns the truth, or at times one of the lies.
func (a *author) either(truth string, lies ...string) string {
	if a.lie(30) {
		return a.oneOf(lies...)
	}
	return truth
}

// modifies lists the values of some cells, in one of the ways to say so.
func (s *sharer) modifies(cells ...string) string {
	switch s.choose(6, 1, 1) {
	case 0:
		return "modifies " + strings.Join(cells, ".v, ") + ".v"
	case 1:
		return "modifies " + strings.Join(cells, ", ")
	}
	return "modifies (" + strings.Join(cells, " :: ") + " :: []).v"
}

// callWriter calls some writes, whose contract is worked out from them.
func (s *sharer) callWriter() {
	now := map[string]string{"p": "old " + s.value("p"), "q": "old " + s.value("q")}
	other := map[string]string{"p": "q", "q": "p"}
	takesApart := s.lie(15)
	var body, written []string
	for range 1 + s.below(2) {
		to, from, n := s.oneOf("p", "q"), s.oneOf("p", "q"), s.number()
		body = append(body, s.write(to, s.value(from)+" + "+n))
		now[to] = fill("($1 + $2)", now[from], n)
		if !takesApart {
			now[other[to]] = fill("(if p = q then $1 else $2)", now[to], now[other[to]])
		}
		if !slices.Contains(written, to) {
			written = append(written, to)
		}
	}
	listed := written
	if s.lie(30) {
		listed = []string{other[written[0]]}
	}
	ensures := ""
	for _, cell := range listed {
		ensures += fill(" && $1 = $2", s.value(cell), now[cell])
	}
	if s.chance(15) {
		body = append(body, fill("let t = $1 in $2", s.new("0"), s.write("t", "9")))
	}
	call := s.define(strings.Join(body, "; "), s.maybe(92, s.modifies(listed...)), "ensures "+ensures[len(" && "):])
	if s.chance(15) { // through a caller that says no more than which cells it writes
		s.doubtful = true
		name, _, _ := strings.Cut(call, " ")
		call = s.define(name+s.oneOf(" p q", " q p"), s.modifies(s.oneOf("p", "q")))
	}
	s.do(call)
}

func (s *sharer) callMaker() {
	made := s.new(s.value("p"))
	body := s.either(
		s.oneOf(made, fill("let t = $1 in $2; t", s.new("0"), s.write("t", s.value("p")))),
		"p", fill("if p == q then p else $1", made), fill("$1; $2", s.write("q", s.value("p")), made),
	)
	switch s.choose(4, 1, 1) {
	case 0:
		s.bindCell(s.define(body, fill("ensures fresh r && $1 = old $2", s.value("r"), s.value("p")), s.maybe(50, "modifies ()")))
	case 1: // both are fresh, and they may be one
		pair := s.bind("t", s.define(fill("let t = ($1) in (t, $2)", body, s.oneOf("t", made)), "ensures fresh r"))
		s.bindCell("fst " + pair)
		s.bindCell("snd " + pair)
	default: // the new cell is reached only through the heap
		s.do(s.define(fill("let t = ($1) in $2", body, s.point("p", "t")), "modifies p.next", "ensures fresh "+s.after("p")))
		s.bindCell(s.after(s.cell()))
		s.bindCell(s.new("5"))
	}
}

// callFollower calls a function that writes through a link, which it may have set itself.
func (s *sharer) callFollower() {
	write := fill("let t = $1 in $2", s.after("p"), s.write("t", "7"))
	if s.chance(50) {
		s.do(s.define(write, s.either(s.modifies(s.after("p")), s.modifies("p"), s.modifies("q")), fill("ensures $1 = 7", s.value("(old "+s.after("p")+")"))))
		return
	}
	modifies := s.either("modifies p.next, q.v", fill("modifies p.next, $1.v", s.after("p")), "modifies p", "modifies q.v")
	s.do(s.define(s.point("p", "q")+"; "+write, modifies, fill("ensures $1 = q", s.after("p")), s.maybe(70, fill("ensures $1 = 7", s.value("q")))))
}

// callLooper calls a loop whose frame comes from the modifies clause.
func (s *sharer) callLooper() {
	step := s.write("p", s.value("p")+" + 1") + s.either("", "; if p != q then "+s.write("q", "0"))
	invariant := fill("$1 = old $1 + $2", s.value("p"), s.oneOf("!i", "!i", "!i + 0"))
	loop := fill("let i = ref 0 in\n  while !i < 2 do\n    (*@ variant 2 - !i invariant !i <= 2 && $1 *)\n    $2; incr i\n  done", invariant, step)
	s.do(s.define(loop, s.modifies("p"), fill("ensures $1 = old $1 + $2", s.value("p"), s.either("2", "0"))))
}

func (s *sharer) callPredicate() {
	s.need(fill("(*@ function content (c: cell) : integer = $1 *)\n(*@ predicate holds (c: cell) (n: integer) = content c = n *)", s.value("c")))
	kept := s.either("p <> q -> holds q (old (content q))", "holds q (old (content q))", "old (holds p 8)", "content p = old (content p)")
	s.do(s.define(s.write("p", "8"), s.maybe(70, s.modifies("p")), "ensures holds p 8", "ensures "+kept))
}

func (s *sharer) callWalker() {
	s.do(s.define(fill("List.iter (fun c -> $1) [p; $2]", s.write("c", "6"), s.either("p", "q", s.after("p"))), s.modifies("p")))
	s.do(s.write(s.cell(), s.number()))
}

func (s *sharer) callRaiser() {
	body := fill("$1; if p != q then ($2raise Exit)", s.write("p", "5"), s.either("", s.write("q", "6")+"; "))
	s.do("(try $1 with Exit -> ())", s.define(body, s.modifies("p"), fill("ensures $1 = 5", s.value("p")), fill("raises Exit -> $1 = 5", s.value("p"))))
}

// callGeneric calls a function of boxes at two types, which are one at this call.
func (s *sharer) callGeneric() {
	name := s.fresh("f")
	second, kept := s.oneOf("'b", "int", "'a"), s.either("true", "r = old q.v", "q.v = old q.v")
	s.emit("let $1 (p : 'a box) (q : $2 box) (x : 'a) = p.v <- x; q.v\n(*@ r = $1 p q x\n      $3\n      ensures p.v = x && r = q.v && $4 *)",
		name, second, s.maybe(80, "modifies p.v"), kept)
	x := s.cell()
	s.bindNumber(fill("$1 $2 $3 $4", name, x, s.oneOf(x, s.cell()), s.number()))
	if s.chance(25) {
		flag := s.bind("b", s.new("true"))
		s.do("$1.v <- not $1.v", flag)
		s.bindNumber(fill("(if $1.v then 1 else 0)", flag))
	}
}

// owners uses two values whose invariant reads their cells, behind a signature or not.
func (a *author) owners() string {
	if a.chance(30) {
		return a.ownerOfRef()
	}
	create := a.either("{ cell = { v = 0 }; total = 0 }", "common.v <- 0; { cell = common; total = 0 }")
	items := []string{
		"type cell = { mutable v : int }" + sharedMark,
		"type t = { cell : cell; mutable total : int }\n(*@ invariant cell.v = total *)",
	}
	if strings.Contains(create, "common") {
		items = append(items, "let common = { v = 0 }")
	}
	type function struct{ name, typ, params, body, contract string }
	functions := []function{
		{"create", "unit -> t", "()", create, "t = create () ensures t.total = 0"},
		{"bump", "t -> unit", "t", "t.cell.v <- t.cell.v + " + a.either("1", "2") + "; t.total <- t.total + 1", "bump t modifies t ensures t.total = old t.total + 1"},
		{"read", "t -> int", "t", "t.cell.v", "r = read t ensures r = t.total"},
	}
	declared := []string{"type t\n(*@ mutable model total : int *)"}
	isSealed, second, meddling := a.chance(70), "O.create ()", ""
	switch {
	case !a.lie(40):
	case isSealed && a.chance(30): // the cell leaves in a type that does not name it
		items = append(items, "module Cells = Set.Make (struct type t = cell let[@logic] compare (_ : cell) (_ : cell) = 0 end)", "type cells = Cells.t")
		functions = append(functions,
			function{"cells", "t -> cells", "t", "Cells.singleton t.cell", "r = cells t"},
			function{"spoil", "cells -> unit", "s", "match Cells.choose_opt s with Some c -> c.v <- 9 | None -> ()", "spoil s"})
		declared, meddling = append(declared, "type cells"), "O.spoil (O.cells a);\n"
	case a.chance(40):
		functions = append(functions, function{"twin", "t -> t", "t", "{ cell = t.cell; total = t.total }", "r = twin t ensures r.total = t.total"})
		second = "O.twin a"
	case isSealed:
		functions = append(functions, function{"spoiler", "t -> (unit -> unit) option", "t", "let c = t.cell in Some (fun () -> c.v <- 9)", "r = spoiler t"})
		meddling = "(match O.spoiler a with Some f -> f () | None -> ());\n"
	default:
		meddling = "a.O.cell.O.v <- 9;\n"
	}
	for _, f := range functions {
		declared = append(declared, fill("val $1 : $2\n(*@ $3 *)", f.name, f.typ, f.contract))
		items = append(items, fill("let $1 $2 = $3", f.name, f.params, f.body))
		if !isSealed {
			items = append(items, "(*@ "+f.contract+" *)")
		}
	}
	if isSealed {
		a.emit("module O : $1 = $2", signature(declared...), structure(items...))
	} else {
		a.emit("module O = $1", structure(items...))
	}
	bumps := ""
	a.repeat(3, 75, func() { bumps += "O.bump " + a.oneOf("a", "b") + ";\n" })
	return fill("let a = O.create () in\nlet b = $1 in\n$2$3let n = O.read a in\nn + 10 * O.read b", second, meddling, bumps)
}

// ownerOfRef hides an invariant that ties a cell to an owned reference, which the client may reach too.
func (a *author) ownerOfRef() string {
	kept, shown, made := a.either("ref !r", "r"), a.either("ref !(t.total)", "t.total"), a.either("0", "1")
	result, created := "t", "O.create r"
	if a.lie(30) {
		result, created = "u", "(O.create r :> O.t)"
	}
	second := a.maybe(50, "\n(*@ model tag : int with t invariant t.tag = 1 *)") // the record then has invariants from two places
	a.emit("module O : $1 = $2", signature(
		"type t"+second, "type u = private t",
		"val create : int ref -> "+result+"\n(*@ t = create r requires !r = 0 *)",
		"val total : t -> int ref",
		"val gap : t -> int\n(*@ n = gap t ensures n = 0 *)",
	), structure(
		"type cell = { mutable v : int }"+sharedMark,
		"type t = { cell : cell; mutable total : int ref; tag : int }\n(*@ invariant cell.v = !total *)", "type u = t",
		fill("let create r = { cell = { v = $1 }; total = $2; tag = 1 }", made, kept),
		"let total t = "+shown,
		"let gap t = !(t.total) - t.cell.v",
	))
	return fill("let r = ref 0 in\nlet t = $1 in\n$2 := 5;\nO.gap t", created, a.oneOf("r", "O.total t"))
}

// fieldWithoutValue has ghost code come by a shared field of a type that has no valid value.
func (a *author) fieldWithoutValue() string {
	a.emit("type never = { z : int }\n(*@ invariant z * z < 0 *)\nlet use (_ : never) = ()\n(*@ ensures false *)")
	if a.chance(50) {
		a.emit("type cell = { mutable v : never$1 }"+sharedMark, a.maybe(50, " [@ghost]"))
		a.emit("let[@lemma] none (c : cell) = use c.v\n(*@ ensures false *)")
		return a.contradict("1 = 2")
	}
	a.emit("type 'a box = { mutable v : 'a [@ghost] }" + sharedMark)
	a.emit("(*@ function any : 'a *)\nlet make () : 'a box = { v = any }")
	a.emit("let wrong () = let b = make () in (use b.v) [@ghost]\n(*@ ensures false *)")
	return absurd
}
