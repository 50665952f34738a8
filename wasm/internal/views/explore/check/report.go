package check

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func (c *panel) report(a *app.Handle[list], faults *html.Node) []any {
	l := a.Get()
	switch {
	case c.err != nil:
		return nil
	case c.result != nil && !c.resultOnShow(l):
		return []any{el("p.notice", say("The pictures now show another walk."),
			ui.Button("check-again", say("Show the list again"), func() { c.adopt(a) }))}
	case !l.isOnShow() && l.words.Drawn != nil:
		again := func() { a.Edit(func(l *list) { l.show(l.words.Drawn, max(l.Code.N, l.words.Bits()), 0) }) }
		return []any{el("p.notice", say("The pictures now show another walk."), ui.Button("check-again", say("Show the list again"), again))}
	case !l.isOnShow():
		return nil
	}
	faulty := html.If(len(a.Facts().Faults) > 0, html.Class("ink-alarm"))
	return []any{el("h3#verdict.ruling", faulty, Verdict(a.Walk(), a.Facts())), c.readAs(a), faults}
}

// readAs says how the input was read, and offers the other ways.
func (c *panel) readAs(a *app.Handle[list]) []any {
	words, bits := lang.Words(a.Walk().Len()), lang.Bits(a.Walk().Bits)
	if c.result == nil {
		return []any{el("p#read-as.hint", say("This list has {words} of {bits}.", words, bits)), OtherKind(a.Walk())}
	}
	var notes []*html.Node
	for _, note := range c.list.Notes {
		notes = append(notes, el("p.notice", note))
	}
	var readings []ui.Option
	for _, r := range append([]wordlist.Reading{c.list.Reading}, c.list.Others...) {
		readings = append(readings, ui.Option{Value: r.ID, Label: lang.Capitalised(r.Description)})
	}
	readAs := say("Your text was read as {reading}: {words} of {bits}.", c.list.ReadAs, words, bits)
	if c.input.name != "" {
		readAs = say("“{name}” was read as {reading}: {words} of {bits}.", c.input.name, c.list.ReadAs, words, bits)
	}
	choose := func(id string) { c.check(a, c.input, id) }
	return []any{
		el("p#read-as.hint", readAs),
		html.If(len(readings) > 1, ui.Menu("reading", say("Read as"), c.list.Reading.ID, readings, choose)),
		el("div.stack", notes),
	}
}

// Verdict says in a few words what sort of code a walk is.
func Verdict(w walk.Walk, f *codes.Facts) string {
	switch induced := f.Gray && w.Len() > 2 && f.Induced(); {
	case !f.Gray && !f.Capture:
		return lang.Count(len(f.Faults), "Not a binary Gray code: {count} fault", "Not a binary Gray code: {count} faults")
	case len(f.Faults) > 0:
		return lang.Count(len(f.Faults), "Not clean samples: {count} fault", "Not clean samples: {count} faults")
	case !f.Gray:
		return say("Clean samples: no step flips more than one bit")
	case f.Cyclic && f.Complete() && w.Len() > 2:
		return say("A Gray code, cyclic and complete: a Hamiltonian cycle")
	case f.Cyclic && f.Complete():
		return say("A Gray code, cyclic and complete")
	case f.Complete():
		return say("A Gray code, complete but not cyclic: a Hamiltonian path")
	case f.Cyclic && induced:
		return say("A Gray code, cyclic but not complete: a coil")
	case f.Cyclic:
		return say("A Gray code, cyclic but not complete")
	case induced:
		return say("A Gray code, neither cyclic nor complete: a snake")
	}
	return say("A Gray code, neither cyclic nor complete")
}

// OtherKind says what a walk is if it is a revolving door. The reader says so itself of a list that it has read.
func OtherKind(w walk.Walk) *html.Node {
	return html.If(w.IsRevolvingDoor(),
		el("p.notice", say("Each step swaps a 0 and a 1. That makes it a revolving-door code, which is a Gray code for combinations.")))
}

func (c *panel) pagedFaults(a *app.Handle[list]) *html.Node {
	const perPage = 5
	all := a.Facts().Faults
	pages := (len(all) + perPage - 1) / perPage
	first := min(len(all), c.page*perPage)
	return el("div.stack",
		FaultList(a.Scope, all[first:min(len(all), first+perPage)]),
		ui.Pager("faults", say("Earlier faults"), say("Later faults"), &c.page, pages))
}

// FaultList has a button for each fault, which goes to its step.
func FaultList(a *app.Scope, faults []walk.Fault) *html.Node {
	var items []*html.Node
	for _, f := range faults {
		label := say("Step {step}: {fault}", f.Index, a.Walk().Describe(f))
		items = append(items, el("li", ui.Button("", label, func() { a.Cursor.GoTo(f.Index) }, ui.PrintedToo)))
	}
	return el("ul#faults.faults", items)
}
