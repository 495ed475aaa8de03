package programs

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// detours are expressions of any type, whose value is one of their $S.
var detours = []string{
	"(let $x = $S in $x)", "id $S", "(if $B then $S else $S)", "(if $B then $S else $S)", "pick $B $S $S", "fst ($S, 0)", "snd (dup $S)",
	"(match $I with 0 -> $S | _ -> $S)", "(match ($I, $S, $S) with (0, $x, _) | (_, _, $x) -> $x)", "(match $S with _ as $x when $B -> $x | $y -> $y)",
	"(match Some $S with Some $x -> $x | None -> $S)", "!(ref $S)", "[| $S |].(0)", "List.hd [ $S ]", "Fun.id $S", "renamed $S",
	"apply (fun $x -> $x) $S", "apply id $S", "(let $x = $S in apply (fun () -> $x) ())", "(fun $x -> $x) $S", "($S |> id)",
	"(let $x = $S in let $y () = $x in $y ())", "(let $y = pick $B $S in $y $S)", "(let $y = constant $S in $y ())",
	"labelled ~value:$S ()", "labelled ~other:$S ~value:$S ()", "(try if $B then raise Stop else $S with Stop -> $S)",
	"(let exception Local in try if $B then raise Local else $S with Local -> $S)",
	"(let exception Carry of $U in try raise (Carry $S) with Carry $x -> $x)",
	"(match $S with $x -> $x | exception Stop -> $S)",
	"(let $y $x = $x (*@ r = $y $x ensures r = $x *) in $y $S)",
	"(let $x = $S in let $y () = $x (*@ r = $y () ensures r = $x *) in $y ())",
}

// fill makes the choices that a template of the type t leaves open.
func (s *sampler) fill(template string, t *typ, holder string) string {
	template = strings.ReplaceAll(template, "$K", strconv.Itoa(t.id))
	pieces, locals := strings.Split(template, "$"), map[byte]string{}
	for i := 1; i < len(pieces); i++ {
		var text string
		switch hole := pieces[i][0]; hole {
		case 'C':
			text = holder
		case 'E':
			text = s.expression(t.elem)
		case 'S':
			text = s.expression(t)
		case 'P':
			text = s.place(t)
		case 'N':
			text = s.expression(intType)
		case 'I':
			text = s.index()
		case 'B':
			text = s.condition()
		case 'U':
			text = t.String()
		case 'W':
			text = s.write()
		default:
			if locals[hole] == "" {
				locals[hole] = s.name(string(hole))
			}
			text = locals[hole]
		}
		pieces[i] = atom(text) + pieces[i][1:]
	}
	return strings.Join(pieces, "")
}

// plainest picks the first template more often than the others.
func (s *sampler) plainest(templates []string) string {
	if !s.chance(s.variety + 20) {
		return templates[0]
	}
	return s.template(templates)
}

var higherOrder = regexp.MustCompile(`fun [^>]*\$x[^>]*->|fun (\(\)|\$y) -> \$x|apply|constant|Carry|let rec`)

// template picks one that the program's style allows, or else the first.
func (s *sampler) template(templates []string) string {
	template := pick(s.tape, templates)
	if !s.higherOrder && higherOrder.MatchString(template) {
		return templates[0]
	}
	return template
}

// expression returns a value to store, pass or name. Unless s.unordered, it writes to no older data.
func (s *sampler) expression(t *typ) string {
	defer s.span()()
	s.depth++
	defer func() { s.depth-- }()
	shallow := weightIf(s.depth <= 2, 1+s.variety/30)
	if s.unordered && s.depth <= 2 && s.chance(15) {
		s.orderMatters = true
		return s.fill("($W; $S)", t, "")
	}
	if t == intType {
		return s.integer()
	}
	reuse := s.reuse
	if s.aimed && s.nesting > 0 { // an alias that is made in a function or a loop is the likeliest to be lost
		reuse = 30
	}
	outer := slices.IndexFunc(s.types, func(other *typ) bool { return other.elem == t })
	switch s.choose(10, weightIf(len(s.holders(t)) > 0, reuse), shallow, weightIf(t.same != nil, shallow), weightIf(outer >= 0 && s.depth == 1, 1)) {
	case 0:
		return s.fill(s.plainest(t.build), t, "")
	case 1:
		return s.taken(t)
	case 2:
		return s.fill(s.template(detours), t, "")
	case 3:
		return s.fill(s.template(t.same), t, "")
	}
	return s.part(s.expression(s.types[outer]), s.types[outer])
}

func weightIf(condition bool, weight int) int {
	if condition {
		return weight
	}
	return 0
}

// integer is mostly a literal that no other is equal to, so that a wrong belief shows.
func (s *sampler) integer() string {
	if s.depth <= 2 && len(s.holders(intType)) > 0 && s.chance(12) {
		return s.place(intType) + " + 100"
	}
	s.literals++
	return strconv.Itoa(s.literals + 1)
}

func (s *sampler) index() string {
	indices := []string{"0", "1", "one ()", "1 - one ()"}
	for _, v := range s.vars {
		if strings.HasPrefix(v.name, indexPrefix) {
			indices = append(indices, v.name, v.name, "1 - "+v.name)
		}
	}
	return pick(s.tape, indices)
}

func (s *sampler) condition() string {
	switch s.choose(6, 6, 1, 3, 3) {
	case 0:
		return "yes ()"
	case 1:
		return "not (yes ())"
	case 2:
		return "unknown ()"
	case 3:
		return s.index() + " = 0"
	}
	return s.place(intType) + " > 4"
}

// holders returns the variables from which a value of type t can be read, the newest first.
func (s *sampler) holders(t *typ) (list []*variable) {
	for _, v := range slices.Backward(s.vars) {
		if !v.moved && v.typ.holds(t) {
			list = append(list, v)
		}
	}
	return list
}

// place returns a path to data of type t that exists already, or else new data.
func (s *sampler) place(t *typ) string {
	holders := s.holders(t)
	if len(holders) == 0 {
		return s.expression(t)
	}
	return s.path(pick(s.tape, holders), t)
}

// taken is like place, for data that is about to get another owner.
func (s *sampler) taken(t *typ) string {
	v := pick(s.tape, s.holders(t))
	path := s.path(v, t)
	if s.chance(s.tidiness - weightIf(s.aimed && s.nesting > 0, s.tidiness)) {
		v.moved = true
	}
	return path
}

func (s *sampler) path(v *variable, t *typ) string {
	s.depth += 2
	defer func() { s.depth -= 2 }()
	path := v.name
	for at := v.typ; at != t; at = at.elem {
		path = s.part(path, at)
	}
	return path
}

// part returns one of the things that a holder of type t holds.
func (s *sampler) part(holder string, t *typ) string {
	if t.get != nil && s.depth <= 4 && s.chance(s.variety/2) {
		return s.fill(s.template(t.get), t, holder)
	}
	return s.fill(pick(s.tape, t.parts), t, holder)
}
