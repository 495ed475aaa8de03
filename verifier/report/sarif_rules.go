package report

// A rule is how a SARIF log describes a goal kind or a diagnostic code.
type rule struct{ id, short, full, help string }

func (r rule) object() object {
	return object{
		"id":               r.id,
		"shortDescription": object{"text": r.short},
		"fullDescription":  object{"text": r.short + " " + r.full},
		"help":             object{"text": r.help},
	}
}

func goalRule(kind string) rule {
	return rule{
		kind, wordingOf(kind).rule,
		"Drover reports each goal of this kind that it has not proved, with a counterexample if it found one.",
		"If a counterexample is confirmed, mend the code or the contract. If a state is shown, a precondition or an invariant may say too little. " +
			`Otherwise "drover task FILE GOAL" shows what is known, and "drover tactic FILE GOAL TACTIC" takes a step of the proof.`,
	}
}

var diagnosticRules = map[string]struct{ short, help string }{
	"input":       {"Every file can be read, and every session saved.", "Check the path, the file's permissions and its encoding."},
	"syntax":      {"Code is valid OCaml, and specifications are valid GOSPEL.", `Mend the text at this place. "drover check" parses and types without proving.`},
	"type":        {"Code and specifications are well typed, and their names are bound.", `Mend the name or the type. "-L DIR" looks for modules in another folder.`},
	"limit":       {"The input is within Drover's limits of size and depth.", "Split the file or the expression."},
	"unsupported": {"Verified code uses only what Drover models.", "Rewrite the construct, or mark the definition [@trusted] to assume its contract."},
	"alias":       {"Mutable data is shared only in ways that Drover can follow.", "Copy the data, or reach it through one name only."},
	"effect":      {"Effects occur only where they are allowed and declared.", "Declare the effect in the contract, or move it out of what must be pure."},
	"ghost":       {"Ghost code has no influence on the program.", "Keep ghost values out of real code, and real writes out of ghost code."},
	"vacuous":     {"What a proof assumes can be true.", "Look for a contradiction in the preconditions, invariants and axioms: anything follows from one."},
	"session":     {"A proof session is well formed, and fits its source.", `Mend or delete what the message names, then run "drover prove --save".`},
	"internal":    {"Drover works without a fault of its own.", "This is a bug in Drover. Please report it, with the file that shows it."},
}

func diagnosticRule(code string) rule {
	words, known := diagnosticRules[code]
	if !known {
		words.short, words.help = "Drover finds no problem of the kind "+code+".", "The message says what to mend."
	}
	return rule{code, words.short, "An error of this kind keeps the code that it concerns from being proved; a warning does not.", words.help}
}
