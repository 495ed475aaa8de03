package testenv

import (
	"fmt"
	"strings"
)

func repeated(n int, separator string, part func(i int) string) string {
	parts := make([]string, n)
	for i := range parts {
		parts[i] = part(i)
	}
	return strings.Join(parts, separator)
}

// LongDefinitions make one definition of n parts. Its contract is false unless off is 0.
var LongDefinitions = map[string]func(n, off int) string{
	"writes": func(n, off int) string {
		writes := repeated(n, ";\n", func(i int) string { return fmt.Sprintf("  a.(%d) <- %d", i, i) })
		return fmt.Sprintf("let f (a : int array) =\n%s\n(*@ f a requires Array.length a >= %d ensures a.(0) = %d && a.(%d) = %[4]d *)\n", writes, n, off, n-1)
	},
	"cases": func(n, off int) string {
		constructors := repeated(n, " | ", func(i int) string { return fmt.Sprintf("C%d", i) })
		cases := repeated(n, "\n", func(i int) string { return fmt.Sprintf("  | C%d -> %d", i, i) })
		return fmt.Sprintf("type t = %s\nlet f x = match x with\n%s\n(*@ r = f x ensures 0 <= r < %d *)\n", constructors, cases, n-off)
	},
	"elements": func(n, off int) string {
		elements := repeated(n, "; ", func(i int) string { return fmt.Sprint(i) })
		return fmt.Sprintf("let f () = [%s]\n(*@ r = f () ensures List.length r = %d *)\n", elements, n+off)
	},
	"increments": func(n, off int) string {
		return fmt.Sprintf("let f r =\n%s  ()\n(*@ f r ensures !r = old !r + %d *)\n", strings.Repeat("  incr r;\n", n), n+off)
	},
}
