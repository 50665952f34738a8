package api

import (
	"errors"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const readHandIns = "readHandIns"

func markHandIns(desk *homework.Desk, arg any, reply Reply) {
	data, isBytes := arg.([]byte)
	if text, isText := arg.(string); isText {
		data = []byte(text)
	} else if !isBytes {
		reply(nil, errors.New("readHandIns takes a string, or the bytes of a file"))
		return
	}
	desk.ReadHandIns(data, func(all []homework.Marked, err error) {
		results := []map[string]any{}
		for _, h := range all {
			results = append(results, resultOf(h))
		}
		reply(ui.Encode(results), err)
	})
}

// resultOf gives null for a score that is not known, which must never be taken for 0.
func resultOf(h homework.Marked) map[string]any {
	result := map[string]any{
		"name": h.Name(), "task": h.Task, "score": nil, "done": false, "helped": h.Helped, "link": h.Link,
		"damaged": h.Damaged, "time": nil,
	}
	if h.Grade != nil {
		result["score"], result["done"] = h.Grade.Score, h.Grade.Done
	}
	if !h.Time.IsZero() {
		result["time"] = h.Time.Format(time.RFC3339)
	}
	return result
}
