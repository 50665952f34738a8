package explore

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func (c *checkPanel) report(a *app.App, faults *html.Node) []any {
	s := a.State()
	switch {
	case c.err != nil:
		return nil
	case c.result != nil && !c.resultOnShow(s):
		return []any{el("p.notice", "The pictures have moved on to another walk.",
			ui.Button("check-again", "Show the list again", func() { c.adopt(a) }))}
	case !ownOnShow(s):
		return nil
	}
	faulty := html.If(len(a.Facts().Faults) > 0, html.Class("ink-alarm"))
	return []any{el("h3#verdict.ruling", faulty, verdict(a.Walk(), a.Facts())), c.readAs(a), faults}
}

// readAs says how the input was read, and offers the other ways.
func (c *checkPanel) readAs(a *app.App) []any {
	size := func(w walk.Walk) string {
		return ui.Counted(w.Len(), "word") + " of " + ui.Counted(w.Bits, "bit")
	}
	if c.result == nil {
		return []any{el("p#read-as.hint", "This list has "+size(a.Walk())+".")}
	}
	var notes []*html.Node
	for _, note := range c.list.Notes {
		notes = append(notes, el("p.notice", note))
	}
	var readings []ui.Option
	for _, r := range append([]wordlist.Reading{c.list.Reading}, c.list.Others...) {
		readings = append(readings, ui.Option{Value: r.ID, Label: ui.Capitalised(r.Description)})
	}
	readAs := fmt.Sprintf("%s was read as %s: %s.", c.input.source, c.list.ReadAs, size(c.list.Walk))
	choose := func(id string) { c.check(a, c.input, id) }
	return []any{
		el("p#read-as.hint", readAs),
		html.If(len(readings) > 1, ui.Menu("reading", "Read as", c.list.Reading.ID, readings, choose)),
		el("div.stack", notes),
	}
}

func verdict(w walk.Walk, f *app.Facts) string {
	switch faults := ui.Counted(len(f.Faults), "fault"); {
	case f.Gray:
	case !f.Capture:
		return "Not a Gray code: " + faults
	case len(f.Faults) > 0:
		return "Not a clean capture: " + faults
	default:
		return "A clean capture: no step flips more than one bit"
	}
	text := "A Gray code, " + extent(f.Cyclic, f.Complete())
	switch {
	case !f.Induced() || w.Len() <= 2:
		return text
	case f.Cyclic:
		return text + ": a coil"
	}
	return text + ": a snake"
}

func extent(cyclic, complete bool) string {
	switch {
	case cyclic && complete:
		return "cyclic and complete"
	case cyclic:
		return "cyclic but not complete"
	case complete:
		return "complete but not cyclic"
	}
	return "neither cyclic nor complete"
}

func (c *checkPanel) pagedFaults(a *app.App) *html.Node {
	const perPage = 5
	all := a.Facts().Faults
	pages := (len(all) + perPage - 1) / perPage
	first := min(len(all), c.page*perPage)
	return el("div.stack",
		faultList(a, all[first:min(len(all), first+perPage)]),
		ui.Pager("faults", "Earlier faults", "Later faults", &c.page, pages))
}

func faultList(a *app.App, faults []walk.Fault) *html.Node {
	var items []*html.Node
	for _, f := range faults {
		label := fmt.Sprintf("Step %d: %s", f.Index, a.Walk().Explain(f))
		items = append(items, el("li", ui.Button("", label, func() { a.Cursor.GoTo(f.Index) }, ui.PrintedToo)))
	}
	return el("ul#faults.faults", items)
}
