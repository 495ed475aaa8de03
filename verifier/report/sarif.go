package report

import (
	"fmt"
	"io"
	"slices"

	"github.com/drover-ml/drover/verifier"
)

// An object is a JSON object. SARIF nests too deeply to be worth a type for each level.
type object = map[string]any

// SARIF writes the open goals and the diagnostics as a SARIF 2.1.0 log, the
// format of code-scanning services. A rule is a goal kind or a diagnostic code.
// Locations are relative to the working folder or, if a file of the report lies
// outside it, to the nearest folder that holds them all.
func SARIF(w io.Writer, r *verifier.Report) error {
	log := sarifLog{tree: treeOf(r), rules: []object{}, results: []object{}}
	for i := range r.Files {
		file := &r.Files[i]
		for _, d := range file.Diagnostics {
			log.addDiagnostic(file, d)
		}
		for _, goal := range file.Goals {
			if goal.Status != verifier.Proved {
				log.addGoal(file, goal)
			}
		}
	}
	run := object{
		"tool":               object{"driver": object{"name": "Drover", "rules": log.rules}},
		"originalUriBaseIds": object{baseID: log.tree.base()},
		"columnKind":         "unicodeCodePoints",
		"results":            log.results,
	}
	if log.failures != nil {
		run["invocations"] = []object{{"executionSuccessful": false, "toolExecutionNotifications": log.failures}}
	}
	return writeJSON(w, object{"$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": []object{run}})
}

type sarifLog struct {
	tree           sourceTree
	rules, results []object
	failures       []object // errors of no file: services refuse a result without a location
}

func (log *sarifLog) addGoal(file *verifier.File, goal verifier.Goal) {
	d := Diagnostic(goal)
	if hasSite(goal) && goal.Site.Path == file.Path && goal.Span.Path != file.Path {
		// A review shows results only in the files that it covers.
		d.Span, d.Notes = goal.Site, []verifier.Note{{Span: goal.Span, Message: "This is the clause."}}
	}
	log.add(goalRule(goal.Kind), file, d)["partialFingerprints"] = object{"goal/v1": goal.ID}
}

func (log *sarifLog) addDiagnostic(file *verifier.File, d verifier.Diagnostic) {
	if file.Path == "" {
		log.failures = append(log.failures, object{"level": d.Severity, "message": object{"text": d.Message}})
		return
	}
	log.add(diagnosticRule(d.Code), file, d)
}

func (log *sarifLog) add(broken rule, file *verifier.File, d verifier.Diagnostic) object {
	if !slices.ContainsFunc(log.rules, func(known object) bool { return known["id"] == broken.id }) {
		log.rules = append(log.rules, broken.object())
	}
	d = log.movedInside(d, file)
	var related []object
	for _, note := range d.Notes {
		switch {
		case log.tree.has(note.Span):
			place := log.tree.location(note.Span)
			place["id"], place["message"] = len(related), object{"text": note.Message}
			related = append(related, place)
		case note.Span.Path != "":
			d.Message += fmt.Sprintf("\n%s:%d: %s", note.Span.Path, note.Span.Line, note.Message)
		default:
			d.Message += "\n" + note.Message
		}
	}
	result := object{
		"ruleId":    broken.id,
		"level":     d.Severity,
		"message":   object{"text": d.Message},
		"locations": []object{log.tree.location(d.Span)},
	}
	if related != nil {
		result["relatedLocations"] = related
	}
	log.results = append(log.results, result)
	return result
}

// movedInside puts a diagnostic that lies outside the tree at its first note inside, or else on the file as a whole.
func (log *sarifLog) movedInside(d verifier.Diagnostic, file *verifier.File) verifier.Diagnostic {
	if log.tree.has(d.Span) {
		return d
	}
	origin := d.Span
	d.Span, d.Notes = verifier.Span{Path: file.Path}, slices.Clone(d.Notes)
	if i := slices.IndexFunc(d.Notes, func(note verifier.Note) bool { return log.tree.has(note.Span) }); i >= 0 {
		d.Span = d.Notes[i].Span
	}
	if origin.Path != "" {
		d.Notes = append(d.Notes, verifier.Note{Span: origin, Message: "It comes from here."})
	}
	return d
}
