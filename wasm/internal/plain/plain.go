// Package plain reads and writes the small values of links and fields: numbers, names and lists.
package plain

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
)

// Text returns a value as a link writes it.
func Text(value any) string {
	switch v := value.(type) {
	case string:
		return v
	case int:
		return strconv.Itoa(v)
	case bool:
		if v {
			return "1"
		}
		return "0"
	case float64:
		return strconv.FormatFloat(v+0, 'f', -1, 64) // adding 0 clears the sign of -0
	case []string:
		return strings.Join(v, ",")
	case []float64:
		texts := make([]string, len(v))
		for i, item := range v {
			texts[i] = Text(item)
		}
		return strings.Join(texts, ",")
	}
	return fmt.Sprint(value)
}

// ParseNumber reads one finite number.
func ParseNumber(text string) (float64, bool) {
	v, err := strconv.ParseFloat(text, 64)
	return v, err == nil && !math.IsNaN(v) && !math.IsInf(v, 0)
}

// ParseNumbers reads finite numbers with commas or spaces between them.
func ParseNumbers(text string) (numbers []float64, ok bool) {
	for _, item := range Items(text) {
		v, ok := ParseNumber(item)
		if !ok {
			return nil, false
		}
		numbers = append(numbers, v)
	}
	return numbers, true
}

// Items returns the parts of a list with commas or spaces between them.
func Items(text string) []string {
	return strings.Fields(strings.ReplaceAll(phrase.Plain(text), ",", " "))
}

// Excerpt shortens a user's text for quoting in a message.
func Excerpt(text string) string {
	const most = 40
	if short := fmt.Sprintf("%.*s", most, text); len(short) < len(text) {
		text = short + "…"
	}
	return strings.ToValidUTF8(text, "�")
}

// Tidy returns a name as it is compared: without case, or spaces around it.
func Tidy(text string) string { return strings.ToLower(strings.TrimSpace(text)) }

// A Range includes both its ends.
type Range[T int | float64] struct{ Min, Max T }

// Contains reports whether v is in the range, which NaN never is.
func (r Range[T]) Contains(v T) bool { return r.Min <= v && v <= r.Max }

// Clamp returns the value in the range that is nearest to v.
func (r Range[T]) Clamp(v T) T { return max(r.Min, min(r.Max, v)) }

// Phrase returns “1 to 16”.
func (r Range[T]) Phrase() phrase.Phrase {
	return phrase.New("{least} to {most}", Text(r.Min), Text(r.Max))
}
