package programs

import (
	"fmt"
	"strconv"
	"strings"
)

// Aimed returns a random program, named Aimed_SEED_INDEX, that ends by writing
// along one path and reading along another. [Observe] picks two that lead to the
// same data, if there are any, so an alias that Drover has lost is sure to show.
// The results of a run are therefore those of [Run.Source] alone.
func Aimed(seed uint64, index int) Program {
	return sample(fmt.Sprintf("Aimed_%d_%d", seed, index), newTape(^seed, index), true)
}

// aimer is the OCaml function that picks the nth pair of paths, and records it.
// It favours two that start at one variable. A path is a function, as one through a call may give a new cell each time.
const aimer = `let aim probe n owners cells =
    let indices = List.init (Array.length cells) Fun.id in
    let pairs = List.concat_map (fun i -> List.map (fun j -> (i, j)) indices) indices in
    let apart = List.filter (fun (i, j) -> i <> j) pairs in
    let shared = List.filter (fun (i, j) -> cells.(i) () == cells.(j) ()) apart in
    let within = List.filter (fun (i, j) -> n mod 3 = 0 && owners.(i) = owners.(j)) shared in
    let best = List.find (fun list -> list <> []) [ within; shared; apart; pairs ] in
    let i, j = List.nth best (n / 3 mod List.length best) in
    row probe [ i; j ]; (cells.(i), cells.(j))`

// paths returns code for each value of type t within v.
func paths(v variable, t *typ) (list []string) {
	if v.typ == t {
		return []string{v.name}
	}
	for _, part := range v.typ.parts {
		list = append(list, paths(v.part(part), t)...)
	}
	return list
}

// aimedEnding gives 1 if the write changes what is read, and else 0. So Drover needs to know no contents.
func (s *sampler) aimedEnding() string {
	t := s.types[0]
	var cells, owners []string
	for i, v := range s.holders(t) {
		for _, path := range paths(*v, t) {
			cells, owners = append(cells, path), append(owners, strconv.Itoa(i))
		}
	}
	ending := func(written, read string) string {
		read = variable{name: read, typ: t}.part(t.parts[0]).name
		write := strings.NewReplacer("$E", "(before + 1)", "$x", "x", "$y", "y").Replace(t.instance(t.set[0], written))
		return fmt.Sprintf("let before = %s in\n  %s;\n  %[1]s - before", read, write)
	}
	probe := s.probe()
	aim := fmt.Sprintf("let written, read = Trace.aim %d %d [| %s |] [| (fun () -> %s) |] in ",
		probe, s.below(1000), strings.Join(owners, "; "), strings.Join(cells, "); (fun () -> "))
	return s.slot(aim+ending("(written ())", "(read ())"), func(seen trace) string {
		i, j := 0, len(cells)-1
		if rows := seen[probe]; rows != nil {
			i, _ = strconv.Atoi(rows[0][0])
			j, _ = strconv.Atoi(rows[0][1])
		}
		return ending(cells[i], cells[j])
	})
}
