package state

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
