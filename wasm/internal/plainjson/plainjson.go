// Package plainjson writes the API's results as JSON. Package encoding/json would add
// to the download.
package plainjson

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// Text is a result as JSON. One long string crosses into JavaScript far quicker than
// 65,536 short ones.
type Text []byte

// Encode returns a value as JSON, and a walk as a list of bit strings. It panics on a
// type that no result has.
func Encode(value any) Text { return appendJSON(nil, value) }

func appendJSON(buf []byte, value any) []byte {
	switch v := value.(type) {
	case Text:
		return append(buf, v...)
	case string:
		return appendString(buf, v)
	case bool:
		return strconv.AppendBool(buf, v)
	case uint32:
		return strconv.AppendUint(buf, uint64(v), 10)
	case int, int64, float64:
		return append(buf, plain.Text(v)...)
	case []string:
		return appendList(buf, v)
	case []uint32:
		return appendList(buf, v)
	case walk.Walk:
		return appendWords(buf, v)
	case []float64:
		return appendList(buf, v)
	case []Text:
		return appendList(buf, v)
	case map[string]any:
		return appendObject(buf, v)
	}
	panic(fmt.Sprintf("plainjson: no JSON for %T", value))
}

// appendWords writes bit strings without making 65,536 of them.
func appendWords(buf []byte, v walk.Walk) []byte {
	buf = append(slices.Grow(buf, v.Len()*(v.Bits+3)+2), '[')
	for _, word := range v.Words {
		buf = append(buf, '"')
		for bit := v.Bits - 1; bit >= 0; bit-- {
			buf = append(buf, '0'+byte(word>>bit&1))
		}
		buf = append(buf, '"', ',')
	}
	return append(bytes.TrimSuffix(buf, []byte(",")), ']')
}

func appendObject(buf []byte, v map[string]any) []byte {
	buf = append(buf, '{')
	for i, name := range slices.Sorted(maps.Keys(v)) {
		if i > 0 {
			buf = append(buf, ',')
		}
		buf = appendJSON(append(appendString(buf, name), ':'), v[name])
	}
	return append(buf, '}')
}

func appendList[T any](buf []byte, list []T) []byte {
	buf = append(buf, '[')
	for i, item := range list {
		if i > 0 {
			buf = append(buf, ',')
		}
		buf = appendJSON(buf, item)
	}
	return append(buf, ']')
}

func appendString(buf []byte, text string) []byte {
	buf = append(buf, '"')
	for _, c := range []byte(text) {
		if c < ' ' || c == '"' || c == '\\' {
			buf = fmt.Appendf(buf, `\u%04x`, c)
		} else {
			buf = append(buf, c)
		}
	}
	return append(buf, '"')
}
