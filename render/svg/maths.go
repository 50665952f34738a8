package svg

import (
	"math"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/script"
	"github.com/graywalk/graywalk/render/internal/typeset"
)

func estimate(l render.Label) typeset.Line {
	return typeset.Font{Mono: l.Mono, Bold: l.Bold}.Set(l.Text)
}

// maths writes a span for each piece of a label. Each is placed from the end of the one before,
// since only the reader knows how wide that is. Firefox has no baseline-shift, so scripts use dy.
func (w *writer) maths(l render.Label) {
	var last typeset.Piece
	for _, p := range estimate(l).Pieces {
		w.raw("<tspan")
		w.shift("dx", l.Size*(p.X-last.X-last.Width))
		w.shift("dy", l.Size*(last.Rise-p.Rise))
		if p.Size != 1 {
			w.attribute("font-size", l.Size*p.Size)
		}
		if p.Italic {
			w.raw(` font-style="italic"`)
		}
		if p.Maths && l.Mono {
			w.raw(` font-family="` + sansFonts + `"`)
		}
		w.raw(">")
		w.text(script.Isolated(p.Text))
		if p.Barred {
			w.raw("\u0304") // This is the combining macron.
		}
		w.raw("</tspan>")
		last = p
	}
}

func (w *writer) shift(name string, pixels float64) {
	if math.Abs(pixels) >= 0.005 {
		w.attribute(name, pixels)
	}
}
