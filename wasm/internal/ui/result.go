package ui

import (
	"encoding/json"
	"reflect"
)

// A Result is what a [Call] gives, as JSON. One long string crosses into JavaScript far quicker than 65,536 short ones.
type Result = json.RawMessage

// Encode returns a value as a result. It panics on one that JSON cannot hold.
func Encode(value any) Result {
	result, err := json.Marshal(withEmptyLists(value))
	if err != nil {
		panic(err)
	}
	return result
}

// withEmptyLists replaces each nil slice among some fields, since a caller expects [] and never null.
func withEmptyLists(value any) any {
	if fields, isObject := value.(map[string]any); isObject {
		filled := make(map[string]any, len(fields))
		for name, field := range fields {
			filled[name] = withEmptyLists(field)
		}
		return filled
	}
	if v := reflect.ValueOf(value); v.Kind() == reflect.Slice && v.IsNil() {
		return []any{}
	}
	return value
}
