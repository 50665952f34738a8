package walk

import (
	"strconv"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// mostRowsInFigure keeps the blocks of the table within the widest figure.
const mostRowsInFigure = 256

// Illustrate draws the table, which on the page is text.
func (t *tablePanel) Illustrate(a *app.Scope, _ []*html.Node, _ job.Pace) ([]*html.Node, error) {
	const margins = 24
	w := a.Walk()
	if w.Len() > mostRowsInFigure {
		return nil, phrase.Error("a figure of the table can have {limit} rows. Export this one as CSV, Markdown or LaTeX", mostRowsInFigure)
	}
	table := &t.figure
	table.Headings, table.Rows, table.Current = columns(a.Code()), nil, a.Step()
	if a.Cursor.Now().Hidden {
		table.Current = -1
	}
	for step, word := range w.Words {
		flip := render.Label{Text: faultAt(a, step), Ink: render.Alarm}
		if flipped := flippedBits(w, step); flip.Text == "" && flipped != nil {
			flip = render.Label{Text: strconv.Itoa(flipped[0]), Ink: render.Bit(flipped[0]), Bold: true}
		} else if flip.Text == "" {
			flip = render.Label{Text: "–", Ink: render.Muted}
		}
		table.Rows = append(table.Rows, []render.Label{
			{Text: strconv.Itoa(step), Ink: render.Muted},
			{Text: stepInBinary(w, step), Ink: render.Muted, Mono: true},
			{Text: w.Format(word), Mono: true, Bold: true, Marked: w.Arrival(step)},
			{Text: strconv.Itoa(int(word))},
			flip,
		})
	}
	tap := func(e *html.Event) {
		if step, found := table.RowAt(e.At); found {
			a.Cursor.GoTo(step)
		}
	}
	size := table.Size().Add(render.Pt(margins, margins))
	description := say("A table of {words}, in this order: {list}.", lang.Words(w.Len()), phrase.List(w.Strings()...))
	return []*html.Node{ui.Picture(description, &html.Picture{Draw: table.Draw, InFigure: render.Rect{Max: size}, Least: size},
		html.Class("pointing"), t.tracker.Handlers(ui.Gestures{Tap: tap}))}, nil
}
