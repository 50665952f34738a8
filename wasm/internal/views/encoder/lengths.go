package encoder

import (
	"math"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

var lengths = plain.Range[float64]{Max: 10000} // millimetres

var millimetresPer = map[string]float64{
	"": 1, "mm": 1, "cm": 10, "m": 1000, "um": 0.001, "µm": 0.001, "μm": 0.001,
	"in": 25.4, "in.": 25.4, "inch": 25.4, "inches": 25.4, `"`: 25.4, "”": 25.4, "″": 25.4,
	"mil": 0.0254, "thou": 0.0254,
}

func lengthKey(f link.Field[float64], fallback string) link.Key {
	accepts := phrase.New("a length from {range} mm, such as 50.5, 50,5 or 2 in", lengths)
	k := link.NewKey(f, fallback, accepts, func(text string) (float64, bool) {
		mm, ok := parseLength(text)
		return mm, ok && lengths.Contains(mm) && !looksLikeThousands(text)
	})
	k.Why = func(text string) phrase.Phrase {
		if looksLikeThousands(text) {
			return phrase.New("a comma is read as a decimal point, so write thousands without one")
		}
		return phrase.Phrase{}
	}
	return k
}

// looksLikeThousands is true of 1,200, which nobody would write for 1.2.
func looksLikeThousands(text string) bool {
	whole, rest, _ := strings.Cut(text, ",")
	decimals := rest[:len(rest)-len(strings.TrimLeft(rest, "0123456789"))]
	return strings.Trim(whole, "0") != "" && len(decimals) == 3 && strings.HasSuffix(decimals, "00")
}

// parseLength reads a number, or a fraction such as 1 1/2, and then perhaps a unit.
func parseLength(text string) (mm float64, ok bool) {
	text = plain.Tidy(text)
	end := strings.LastIndexAny(text, "0123456789") + 1
	scale, known := millimetresPer[strings.TrimSpace(text[end:])]
	terms := strings.Fields(text[:end])
	if !known || len(terms) == 0 || len(terms) > 2 {
		return 0, false
	}
	for i, term := range terms {
		top, bottom, isFraction := strings.Cut(term, "/")
		value, ok := parseDecimal(top)
		if isFraction {
			divisor, valid := plain.ParseNumber(bottom)
			value, ok = value/divisor, ok && valid
		}
		if !ok || value < 0 || len(terms) == 2 && isFraction != (i == 1) {
			return 0, false
		}
		mm += value * scale
	}
	return math.Round(mm*1e6) / 1e6, true
}

// parseDecimal reads one number as a person types it, with a decimal point or comma.
func parseDecimal(text string) (float64, bool) {
	return plain.ParseNumber(strings.NewReplacer(",", ".", "−", "-").Replace(text))
}

// rounded writes a number to some significant digits.
func rounded(number float64, digits int) string { return strconv.FormatFloat(number, 'g', digits, 64) }
