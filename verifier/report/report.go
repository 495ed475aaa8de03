// Package report writes a [verifier.Report] for people and for machines: as
// text in the OCaml compiler's style, as JSON, as SARIF and as JUnit XML.
// No format holds a time, so the same report always gives the same bytes.
package report

import (
	"encoding/json"
	"io"

	"github.com/drover-ml/drover/verifier"
)

// JSON writes the report as one JSON document.
func JSON(w io.Writer, r *verifier.Report) error { return writeJSON(w, r) }

func writeJSON(w io.Writer, document any) error {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(document)
}
