package svg

import (
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/script"
	"github.com/graywalk/graywalk/render/internal/typeset"
)

// [render.Label.Bounds] assumes fonts no wider than these.
const (
	sansFonts = "Helvetica,Arial,Liberation Sans,sans-serif"
	monoFonts = "Menlo,Consolas,DejaVu Sans Mono,Liberation Mono,monospace"
)

// AppendLabels appends labels as a g element of the class "labels". Unless they are
// Themed, their halos are plates in a g element before it: many readers of files ignore
// paint-order, and would draw an outline over the letters.
func (o Options) AppendLabels(buf []byte, labels []render.Label) []byte {
	w := writer{o, buf}
	halo := ` paint-order="stroke" stroke-linejoin="round"`
	if !o.Themed {
		halo = ""
		w.plates(labels)
	}
	w.raw(`<g class="labels" font-family="` + sansFonts + `" text-anchor="middle"` + halo + `>`)
	for _, l := range labels {
		w.label(l)
	}
	w.raw("</g>")
	return w.buf
}

func (w *writer) plates(labels []render.Label) {
	if plates := render.Plates(labels); len(plates) > 0 {
		w.buf = w.AppendGroup(w.buf, "halos", plates)
	}
}

func (w *writer) label(l render.Label) {
	fonts, hasMaths := monoFonts, typeset.Needed(l.Text)
	if !w.Themed {
		// Some readers try only the first font, and anchor each span of a text on its own.
		l.Halo, fonts = false, "monospace"
		if l.Marked != 0 || hasMaths && len(estimate(l).Pieces) > 1 {
			l.At.X, l.Anchor = l.Bounds().Min.X, render.Start
		}
	}
	w.raw("<text")
	w.attribute("x", l.At.X)
	w.attribute("y", l.Baseline()) // dominant-baseline is ignored by many SVG editors
	w.attribute("font-size", l.Size)
	w.raw([...]string{render.Start: ` text-anchor="start"`, render.End: ` text-anchor="end"`}[l.Anchor])
	if l.Mono {
		w.raw(` font-family="` + fonts + `"`)
	}
	if l.Bold {
		w.raw(` font-weight="bold"`)
	}
	if l.Halo {
		w.paint("stroke", render.Paper.Solid())
		w.attribute("stroke-width", 0.3*l.Size)
	}
	if hasMaths {
		w.raw(` xml:space="preserve"`) // Or librsvg drops a space at the end of a span.
	}
	w.textFill(l.Ink)
	w.raw(">")
	switch {
	case l.Marked != 0:
		w.markedWord(l)
	case hasMaths:
		w.maths(l)
	default:
		w.text(script.Directed(l.Text))
	}
	w.raw("</text>")
}

func (w *writer) markedWord(l render.Label) {
	for i := range len(l.Text) {
		digit, bit := l.Text[i:i+1], len(l.Text)-1-i
		if l.Marked>>bit&1 == 0 {
			w.text(digit)
			continue
		}
		// The underline takes its paint from the outer span, and so gets no halo.
		w.raw(`<tspan text-decoration="underline" stroke="none"`)
		w.textFill(render.Bit(bit))
		w.raw("><tspan")
		if l.Halo {
			w.paint("stroke", render.Paper.Solid())
		}
		w.raw(">")
		w.text(digit)
		w.raw("</tspan></tspan>")
	}
}

func (w *writer) textFill(ink render.Ink) {
	if w.Themed {
		w.raw(` fill="var(--` + ink.String() + `-text)"`)
	} else {
		w.raw(` fill="` + w.Palette.TextColour(ink).String() + `"`)
	}
}
