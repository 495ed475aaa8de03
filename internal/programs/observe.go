package programs

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// A Run is a program, with what OCaml made of it.
type Run struct {
	Program
	// Results are the distinct values of the entry function: that of ocamlc and,
	// if the order matters, that of ocamlopt.
	Results []int
	// Raised names the exception that it raised instead, under either compiler.
	Raised string

	seen trace
}

// Source returns the module, with contracts and invariants that are true of
// ocamlc's run. The entry function ensures each claim about its result r, on a
// line of its own, and allows no exception.
func (r Run) Source(claims ...string) string { return r.specified(r.seen, claims) }

const tracer = `module Trace = struct
  let row probe values = print_int probe; List.iter (fun n -> print_char ' '; print_int n) values; print_char '\n'
  let run test = print_endline (match test () with n -> "= " ^ string_of_int n | exception e -> "! " ^ Printexc.exn_slot_name e)
  ` + aimer + `
end
`

// Observe compiles and runs the programs with ocamlc, and those whose order
// matters with ocamlopt too.
func Observe(ctx context.Context, list []Program) ([]Run, error) {
	runs := make([]Run, len(list))
	var all, native []*Run
	for i, p := range list {
		runs[i] = Run{Program: p, seen: trace{}}
		if p.Absurd {
			continue
		}
		all = append(all, &runs[i])
		if p.OrderMatters {
			native = append(native, &runs[i])
		}
	}
	if err := execute(ctx, all, Program.traced, "ocamlc"); err != nil {
		return nil, err
	}
	return runs, execute(ctx, native, Program.Source, "ocamlopt", "-linscan")
}

func execute(ctx context.Context, runs []*Run, source func(Program) string, compiler string, flags ...string) error {
	if len(runs) == 0 {
		return nil
	}
	dir, err := os.MkdirTemp("", "programs")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	text := bytes.NewBufferString(tracer)
	for _, r := range runs {
		// The directive makes an error name its program. A local module keeps the compiler's work linear.
		module := strings.Replace(source(r.Program), claimsMark, "", 1)
		fmt.Fprintf(text, "# 1 %q\nlet () = (fun [@inline never] () -> let %s in Trace.run %s) ()\n", r.Name, module, r.Entry())
	}
	file, binary := filepath.Join(dir, "batch.ml"), filepath.Join(dir, "batch.exe")
	if err := os.WriteFile(file, text.Bytes(), 0o600); err != nil {
		return err
	}
	compile := exec.CommandContext(ctx, compiler, append(flags, "-w", "-a", "-o", binary, file)...)
	compile.Env = append(os.Environ(), "OCAMLRUNPARAM=s=4M,o=400")
	if out, err := compile.CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s%s", compiler, err, out, blamed(runs, source, string(out)))
	}
	out, err := exec.CommandContext(ctx, binary).Output()
	if err != nil {
		return fmt.Errorf("the batch of %s, compiled by %s: %w", runs[0].Name, compiler, err)
	}
	return readTrace(runs, string(out))
}

// blamed returns the source of the program that a compiler's message names.
func blamed(runs []*Run, source func(Program) string, message string) string {
	for _, r := range runs {
		if strings.Contains(message, strconv.Quote(r.Name)) {
			return source(r.Program)
		}
	}
	return ""
}

func readTrace(runs []*Run, output string) error {
	for line := range strings.Lines(output) {
		r, fields := runs[0], strings.Fields(line)
		switch fields[0] {
		case "!":
			r.Raised, runs = fields[1], runs[1:]
		case "=":
			result, err := strconv.Atoi(fields[1])
			if err != nil {
				return err
			}
			if !slices.Contains(r.Results, result) {
				r.Results = append(r.Results, result)
			}
			runs = runs[1:]
		default:
			probe, err := strconv.Atoi(fields[0])
			if err != nil {
				return err
			}
			if !slices.ContainsFunc(r.seen[probe], func(row []string) bool { return slices.Equal(row, fields[1:]) }) {
				r.seen[probe] = append(r.seen[probe], fields[1:])
			}
		}
	}
	if len(runs) > 0 {
		return fmt.Errorf("%s printed no result", runs[0].Name)
	}
	return nil
}
