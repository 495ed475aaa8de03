package source

import "fmt"

// A Severity says whether a diagnostic stands in the way of a proof.
type Severity uint8

// The severities.
const (
	Error Severity = iota
	Warning
)

// A Code names a kind of diagnostic. Codes appear in the JSON report.
type Code string

// The codes. Input, Syntax, Type and Limit errors mean bad input; Unsupported,
// Alias, Effect and Ghost errors refuse one definition; Internal is our fault.
const (
	Input       Code = "input"
	Syntax      Code = "syntax"
	Type        Code = "type"
	Limit       Code = "limit"
	Unsupported Code = "unsupported"
	Alias       Code = "alias"
	Effect      Code = "effect"
	Ghost       Code = "ghost"
	Vacuous     Code = "vacuous"
	Session     Code = "session"
	Internal    Code = "internal"
)

// A Diagnostic is a located message for the user.
type Diagnostic struct {
	Severity Severity
	Code     Code
	Span     Span
	Message  string
	Notes    []Note
}

// A Note points at a second place that explains a diagnostic.
type Note struct {
	Span    Span
	Message string
}

// Errorf returns an error diagnostic.
func Errorf(code Code, span Span, format string, args ...any) *Diagnostic {
	return &Diagnostic{Code: code, Span: span, Message: fmt.Sprintf(format, args...)}
}

// Warningf returns a warning diagnostic.
func Warningf(code Code, span Span, format string, args ...any) *Diagnostic {
	d := Errorf(code, span, format, args...)
	d.Severity = Warning
	return d
}

func (d *Diagnostic) Error() string { return d.Message }
