package source

import (
	"slices"
	"strings"
)

// Suggest returns a line that proposes the known names nearest to a misspelt
// one, to append to a message, or nothing if none is near.
func Suggest(name string, known []string) string {
	best, nearest := min((len(name)-1)/2, 3), []string(nil)
	for _, candidate := range known {
		if candidate == name || max(len(candidate)-len(name), len(name)-len(candidate)) > best {
			continue
		}
		switch d := distance(name, candidate); {
		case d < best:
			best, nearest = d, []string{candidate}
		case d == best && !slices.Contains(nearest, candidate):
			nearest = append(nearest, candidate)
		}
	}
	if len(nearest) == 0 {
		return ""
	}
	return "\nHint: Did you mean " + strings.Join(nearest[:min(len(nearest), 3)], " or ") + "?"
}

// distance counts the insertions, deletions, changes and swaps that turn a into b.
func distance(a, b string) int {
	const longest = 64
	a, b = a[:min(len(a), longest)], b[:min(len(b), longest)]
	var d [longest + 1][longest + 1]uint8
	for i := range len(a) + 1 {
		for j := range len(b) + 1 {
			switch {
			case i == 0 || j == 0:
				d[i][j] = uint8(i + j)
			case a[i-1] == b[j-1]:
				d[i][j] = d[i-1][j-1]
			case i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1]:
				d[i][j] = 1 + min(d[i-2][j-2], d[i-1][j], d[i][j-1])
			default:
				d[i][j] = 1 + min(d[i-1][j-1], d[i-1][j], d[i][j-1])
			}
		}
	}
	return int(d[len(a)][len(b)])
}
