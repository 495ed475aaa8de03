package main

import (
	"errors"
	"fmt"
	"strconv"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"
)

// flagError words what is wrong with a flag. The library's own messages quote Go's parsers.
func flagError(cmd *cobra.Command, err error) error {
	if bad, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		err = fmt.Errorf("--%s takes %s, not %q", bad.GetFlag().Name, expected(bad.GetFlag(), bad.Unwrap()), bad.GetValue())
	} else if bare, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		err = fmt.Errorf("--%s needs %s", bare.GetFlag().Name, expected(bare.GetFlag(), nil))
	}
	return fmt.Errorf("%w\nRun %q for the flags", err, helpFor(cmd))
}

// expected describes the values of a flag, given why one was refused.
func expected(flag *pflag.Flag, cause error) string {
	switch flag.Value.Type() {
	case "int":
		if errors.Is(cause, strconv.ErrRange) {
			return "a number with fewer digits"
		}
		return "a whole number"
	case "duration":
		return "a time with its unit, such as 500ms, 10s or 2m"
	case "bool":
		return "true, false or no value"
	case "format":
		return "text, json, sarif or junit"
	case "stringSlice":
		return "names with commas between them"
	default:
		return "a value"
	}
}
