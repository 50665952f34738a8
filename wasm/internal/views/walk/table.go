package walk

import (
	"fmt"
	"strconv"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var tableView = &ui.View{
	Name: "table", Label: "Table", Panels: ui.Plain[tablePanel](), Extra: true, Text: true,
	Exports: []ui.Export{
		tableExport("csv", "CSV", export.CSV),
		tableExport("markdown", "Markdown", export.Markdown),
		tableExport("latex", "LaTeX", export.LaTeX),
	},
}

const (
	rowHeight   = 28 // pixels, the heading's too
	spareRows   = 6  // beyond each end of those in sight
	contextRows = 2  // kept in sight on each side of the cursor
	longWords   = 9  // bits, from which a narrow table leaves out some columns
	shortRows   = 16 // up to which a table on the full page does not scroll
)

// A tablePanel has elements only for the rows in sight, so that 65,536 are quick.
type tablePanel struct {
	top, height float64 // of what is in sight
	copier      ui.WalkCopier

	figure  view.Table
	tracker ui.Tracker
}

const aboutTable lang.Message = "Each row has a step and the code's word for it. Where there is room, it also has the step in plain binary " +
	"and the min-term, which is the word read as an ordinary number."

func (t *tablePanel) Render(a *app.Scope) ui.Content {
	w := a.Walk()
	first := max(0, int(t.top/rowHeight)-spareRows)
	end := min(w.Len(), int((t.top+t.height)/rowHeight)+spareRows)
	short := isShort(a)
	if short {
		first, end = 0, w.Len()
	}
	resized := func(e *html.Event) {
		t.height = e.Size.Y
		t.follow(a)
	}
	return ui.Content{
		Title: say("The table"),
		About: aboutTable.String(),
		Usage: say("Click a row to go there."),
		Body: el("div.stack.listing", ui.Group("scroller", say("Table of words"), set("tabindex", 0),
			set("--row", fmt.Sprint(rowHeight, "px")), set("--digits", w.Bits),
			html.If(short, html.Class("short")), set("--rows", w.Len()),
			set("--above", first), set("--below", w.Len()-end),
			table(a, tableRows(a, first, end)),
			set("scrollTop", t.top),
			html.On("scroll", func(e *html.Event) { t.scrollTo(a, e.ScrollTop) }),
			html.On("resize", resized),
			html.On("keydown", func(e *html.Event) { ui.MoveByKey(a, e) }),
		), t.copier.Render(a, "table")),
	}
}

func isShort(a *app.Scope) bool { return a.Walk().Len() <= shortRows && !a.Looks().Embed }

func (t *tablePanel) Print(a *app.Scope, mostRows int) ui.Content {
	all := a.Walk().Len()
	rows := tableRows(a, 0, min(all, mostRows))
	return ui.Content{Title: say("The table"), About: aboutTable.String(), Body: el("div",
		ui.RowsLeftOut(len(rows), all, say("Export the table as CSV to have them all.")),
		ui.Blocks(rows, func(rows []*html.Node) *html.Node { return table(a, rows) }))}
}

// Watch scrolls to a new step, and otherwise leaves the user's scrolling alone.
func (t *tablePanel) Watch(a *app.Scope, c ui.Change) {
	if a.Step() != c.Was.Step || !a.Code().Same(c.Was.Code) {
		t.follow(a)
	}
}

func (t *tablePanel) follow(a *app.Scope) {
	margin := min(contextRows*rowHeight, t.height/4)
	row := float64(a.Step() * rowHeight)
	t.scrollTo(a, max(min(t.top, row-margin), row+2*rowHeight+margin-t.height))
}

func (t *tablePanel) scrollTo(a *app.Scope, top float64) {
	t.top = max(0, min(top, float64((a.Walk().Len()+1)*rowHeight)-t.height))
}

func table(a *app.Scope, rows []*html.Node) *html.Node {
	var headings []*html.Node
	for _, name := range columns(a.Code()) {
		headings = append(headings, el("th", set("scope", "col"), name))
	}
	return el("table.words", html.If(a.Walk().Bits >= longWords, html.Class("long-words")), set("aria-rowcount", a.Walk().Len()+1),
		el("thead", el("tr", set("aria-rowindex", 1), headings)),
		el("tbody", rows))
}

func tableRows(a *app.Scope, first, end int) (rows []*html.Node) {
	for step := first; step < end; step++ {
		rows = append(rows, tableRow(a, step))
	}
	return rows
}

func tableRow(a *app.Scope, step int) *html.Node {
	w := a.Walk()
	return el("tr", html.Identity(strconv.Itoa(step)), set("aria-rowindex", step+2),
		html.If(step == a.Step() && !a.Setting().Hides("cursor"), set("aria-current", "step")),
		html.OnClick(func() { a.Cursor.GoTo(step) }),
		el("th", set("scope", "row"), strconv.Itoa(step)),
		el("td.binary", stepInBinary(w, step)),
		el("td.word", ui.Digits(w.Format(w.Words[step]), w.Arrival(step))),
		el("td", ui.Minterm(w.Words[step])),
		flipCell(a, step),
	)
}

// flipCell names the bit that a step flips, or else what is wrong with the step.
func flipCell(a *app.Scope, step int) *html.Node {
	if fault := faultAt(a, step); fault != "" {
		return el("td.flip.ink-alarm", fault)
	}
	if flipped := flippedBits(a.Walk(), step); flipped != nil {
		return el("td.flip", ui.Ink(flipped[0]), strconv.Itoa(flipped[0]))
	}
	return el("td.flip", "–")
}

// faultAt returns a few words on what is wrong with a step, or "".
func faultAt(a *app.Scope, step int) string {
	const mostNamed = 3 // The word beside them marks them all.
	flipped := flippedBits(a.Walk(), step)
	earlier, repeats := a.Facts().Repeats(step)
	switch {
	case len(flipped) > mostNamed:
		return say("jump: {bits}", lang.Bits(len(flipped)))
	case len(flipped) > 1:
		return say("jump: {bits}", phrase.List(flipped...))
	case repeats:
		return say("repeats {step}", earlier)
	}
	return ""
}
