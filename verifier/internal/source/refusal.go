package source

// A refusal unwinds to the nearest [Attempt].
type refusal struct{ *Diagnostic }

// Refuse gives up the definition that is being translated.
func Refuse(code Code, span Span, format string, args ...any) {
	Errorf(code, span, format, args...).Raise()
}

// NotSupported refuses a construct that Drover does not model.
func NotSupported(span Span, what string) {
	Refuse(Unsupported, span, "Drover does not support %s", what)
}

// Raise is [Refuse] for a diagnostic that is already made.
func (d *Diagnostic) Raise() { panic(refusal{d}) }

// Noting returns d with one more note.
func (d *Diagnostic) Noting(span Span, message string) *Diagnostic {
	d.Notes = append(d.Notes, Note{Span: span, Message: message})
	return d
}

// Attempt returns the refusal that stopped do, or nil.
func Attempt(do func()) (problem *Diagnostic) {
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case refusal:
			problem = cause.Diagnostic
		default:
			panic(cause)
		}
	}()
	do()
	return nil
}
