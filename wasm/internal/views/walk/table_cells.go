package walk

import (
	"math/bits"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func columns(code codes.Source) []string {
	word := say("Gray")
	if code.Family.NotGray {
		word = say("Word")
	}
	return []string{say("Step"), say("Binary"), word, say("Min-term"), say("Flipped bit")}
}

// stepInBinary returns a step's number, as wide as the walk's words or its last step.
func stepInBinary(w walk.Walk, step int) string {
	return gray.Format(uint64(step), max(w.Bits, bits.Len(uint(w.Len()-1))))
}

// flippedBits returns the bits that change on the way to a step.
func flippedBits(w walk.Walk, step int) (flipped []int) {
	for changed := w.Arrival(step); changed != 0; changed &= changed - 1 {
		flipped = append(flipped, bits.TrailingZeros32(changed))
	}
	return flipped
}

// exportedFlips has no comma, so that a CSV file needs no quotes.
func exportedFlips(a *app.Scope, step int) (cell string) {
	for i, bit := range flippedBits(a.Walk(), step) {
		if i == 0 {
			cell = strconv.Itoa(bit)
		} else {
			cell = say("{items} and {last}", cell, bit)
		}
	}
	if earlier, repeats := a.Facts().Repeats(step); repeats {
		return strings.TrimSpace(say("{bits} (same word as step {step})", cell, earlier))
	}
	return cell
}

func tableExport(format, label string, syntax export.Syntax) ui.Export {
	file := func(s ui.Still, _ job.Pace) (export.File, error) {
		a, w := s.Scope, s.Walk()
		row := func(step int) []string {
			return []string{
				strconv.Itoa(step),
				syntax.Bits(stepInBinary(w, step)),
				syntax.Bits(w.Format(w.Words[step])),
				strconv.Itoa(int(w.Words[step])),
				exportedFlips(a, step),
			}
		}
		return syntax.File(a, "table", columns(a.Code()), row), nil
	}
	return ui.Export{Format: format, Label: label, File: file}
}
