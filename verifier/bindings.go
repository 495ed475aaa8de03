package verifier

import (
	"bytes"
	"encoding/json"
	"errors"
)

// A Binding gives a variable its value, written as OCaml source.
type Binding struct{ Name, Value string }

// Bindings are variables in the order of the source. In JSON they are one
// object, from name to value.
type Bindings []Binding

// MarshalJSON writes the bindings as an object, keeping their order.
func (bindings Bindings) MarshalJSON() ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	out.WriteByte('{')
	for i, b := range bindings {
		if i > 0 {
			out.WriteByte(',')
		}
		if err := encoder.Encode(b.Name); err != nil {
			return nil, err
		}
		out.WriteByte(':')
		if err := encoder.Encode(b.Value); err != nil {
			return nil, err
		}
	}
	out.WriteByte('}')
	return out.Bytes(), nil
}

// UnmarshalJSON reads what MarshalJSON writes.
func (bindings *Bindings) UnmarshalJSON(data []byte) error {
	decoder := json.NewDecoder(bytes.NewReader(data))
	opening, err := decoder.Token()
	if err != nil || opening == nil {
		return err
	}
	if opening != json.Delim('{') {
		return errors.New("bindings must be a JSON object")
	}
	*bindings = nil
	for decoder.More() {
		name, err := decoder.Token()
		if err != nil {
			return err
		}
		var b Binding
		b.Name, _ = name.(string)
		if err := decoder.Decode(&b.Value); err != nil {
			return err
		}
		*bindings = append(*bindings, b)
	}
	return nil
}
