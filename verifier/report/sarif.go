package report

import (
	"io"
	"net/url"
	"slices"
	"strings"

	"github.com/drover-ml/drover/verifier"
)

// An object is a JSON object. SARIF nests too deeply to be worth a type for each level.
type object = map[string]any

// SARIF writes the open goals and the diagnostics as a SARIF 2.1.0 log, the
// format of code-scanning services. A rule is a goal kind or a diagnostic code.
func SARIF(w io.Writer, r *verifier.Report) error {
	log := sarifLog{rules: []object{}, results: []object{}}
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
	return writeJSON(w, object{
		"$schema": "https://json.schemastore.org/sarif-2.1.0.json",
		"version": "2.1.0",
		"runs": []object{{
			"tool":       object{"driver": object{"name": "Drover", "rules": log.rules}},
			"columnKind": "unicodeCodePoints",
			"results":    log.results,
		}},
	})
}

type sarifLog struct{ rules, results []object }

func (log *sarifLog) addGoal(file *verifier.File, goal verifier.Goal) {
	words := wordingOf(goal.Kind)
	primary, related := goal.Span, verifier.Note{Span: goal.Site, Message: words.site}
	if hasSite(goal) && goal.Site.Path == file.Path && goal.Span.Path != file.Path {
		// A review shows results only in the files that it covers.
		primary, related = goal.Site, verifier.Note{Span: goal.Span, Message: "This is the clause."}
	}
	result := log.add(goal.Kind, words.rule, verifier.SeverityError, Message(goal), orFile(primary, file))
	result["partialFingerprints"] = object{"goal/v1": goal.ID}
	if hasSite(goal) {
		relate(result, []verifier.Note{related})
	}
}

func (log *sarifLog) addDiagnostic(file *verifier.File, d verifier.Diagnostic) {
	rule := "Drover finds no problem of the kind " + d.Code + "."
	relate(log.add(d.Code, rule, d.Severity, d.Message, orFile(d.Span, file)), d.Notes)
}

func (log *sarifLog) add(rule, description string, level verifier.Severity, message string, span verifier.Span) object {
	if !slices.ContainsFunc(log.rules, func(known object) bool { return known["id"] == rule }) {
		log.rules = append(log.rules, object{"id": rule, "shortDescription": object{"text": description}})
	}
	result := object{
		"ruleId":    rule,
		"level":     level,
		"message":   object{"text": message},
		"locations": []object{location(span)},
	}
	log.results = append(log.results, result)
	return result
}

func relate(result object, notes []verifier.Note) {
	var related []object
	for i, note := range notes {
		place := location(note.Span)
		place["id"], place["message"] = i, object{"text": note.Message}
		related = append(related, place)
	}
	if related != nil {
		result["relatedLocations"] = related
	}
}

func orFile(span verifier.Span, file *verifier.File) verifier.Span {
	if span.Path == "" {
		return verifier.Span{Path: file.Path}
	}
	return span
}

func location(span verifier.Span) object {
	if span.Path == "" {
		return object{}
	}
	physical := object{"artifactLocation": object{"uri": uriOf(span.Path)}}
	if span.Line > 0 {
		physical["region"] = object{
			"startLine": span.Line, "startColumn": span.Column,
			"endLine": span.EndLine, "endColumn": span.EndColumn,
		}
	}
	return object{"physicalLocation": physical}
}

func uriOf(path string) string {
	uri := url.URL{Path: path}
	if hasDrive := strings.Index(path, ":/") == 1; hasDrive {
		uri.Path = "/" + path
	}
	if strings.HasPrefix(uri.Path, "/") {
		uri.Scheme = "file"
	}
	return uri.String()
}
