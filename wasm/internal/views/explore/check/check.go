// Package check is the view that reads a list from any text, and says whether it is a Gray code.
package check

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/draw"
)

var el, set, say = html.El, html.Set, lang.Say

// View is Check.
var View = &ui.View{
	Name: "check", Label: "Check", Panels: ui.Editing[panel](listKeys), Chooses: true, With: []string{"cube", "table"},
	Calls: []ui.Call{{Name: "check", MostBytes: wordlist.MaxBytes, Do: checkCall}},
	Shortcuts: []ui.Shortcut{
		{Keys: "Ctrl + Enter", Does: "Check the list, while you are typing it"},
		{Keys: "← / → / Enter", Does: "Move among the numbers of the marked text, and choose one"},
	},
}

const checking = "checking"

const exampleList = "000 001 011 111 110 101 100"

// A panel reports on the user's list. It keeps only the text that the list was read from, if there was one.
type panel struct {
	copier        ui.WalkCopier
	editor        ui.Editor[list]
	focusedNumber int    // the place of the one in the marked text that Tab stops at
	loaded        string // the text of the last walk that was taken for editing
	reading
}

// A reading is what came of the last check.
type reading struct {
	input          input
	way            string        // of reading it, if the user chose one
	list           wordlist.List // that the input was read as
	err            error         // or why it was not
	result         *codes.Drawn  // that the list became
	source         *wordlist.Source
	page, textPage int // of the faults, and of the source
}

// An input is a text or a file to check.
type input struct {
	name string // of a file, or empty for typed text
	data []byte
}

// Watch lets a link's list take the place of any that was checked before.
func (c *panel) Watch(a *app.Handle[list], change ui.Change) {
	l := a.Get()
	if change.Link || !a.Code().Same(change.Was.Code) {
		c.page = 0
		a.Jobs.Cancel(checking)
	}
	if change.Link && !c.resultOnShow(l) {
		*c = panel{}
	}
	if c.err != nil && l.typed.Text != a.In(change.Before).typed.Text {
		c.reading = reading{} // The fault was in a text that has gone.
	}
	if a.Step() != change.Was.Step {
		c.followCursor(a)
	}
}

func (c *panel) resultOnShow(l list) bool {
	return l.isOnShow() && l.words.String() == c.result.String()
}

func (c *panel) Render(a *app.Handle[list]) ui.Content {
	text := c.editor.Text(a.Get(), listEntry)
	checkText := func() {
		c.editor.Finish(a, listEntry)
		c.check(a, input{"", []byte(c.editor.Text(a.Get(), listEntry))}, "")
	}
	tryExample := func() {
		c.editor.Replace(a, listEntry, exampleList)
		checkText()
	}
	about := say("Paste words, a table, transitions, source code, a log or a VCD file. The limits are 16 bits, 65,536 words and 8 MB. " +
		"Nothing leaves your browser. Undo brings back the list before.")
	marked := c.markedText(a)
	if marked != nil { // which needs the room
		about = ""
	}
	return ui.Content{
		Title: say("Check a list"),
		About: about,
		Body: el("div.stack.fill", set("data-most-bytes", wordlist.MaxBytes),
			html.On("file", func(e *html.Event) { c.checkFile(a, e) }),
			c.field(a, checkText),
			el("div.row",
				ui.Button("check-list", say("Check"), checkText, ui.Primary),
				el("label.file", say("Open a file"), el("input#list-file", set("type", "file"))),
				c.loadButton(a, text),
				html.If(marked == nil && (text == "" || text == ownText(a.Get())),
					ui.Button("check-example", say("Try an example"), tryExample))),
			captureSetting(a),
			c.trouble(a),
			el("div#report.stack", set("role", "status"), c.report(a, c.pagedFaults(a))),
			marked,
			html.If(a.Get().isOnShow() && c.err == nil && !a.Looks().Embed, el("div#check-onward.row", ui.ScreenOnly,
				draw.ReshapeButton(a.Scope, "check-reshape"), html.If(marked != nil, c.copier.Render(a.Scope, "check")))),
		),
	}
}

func (c *panel) Print(a *app.Handle[list], mostRows int) ui.Content {
	all := a.Facts().Faults
	printed := all[:min(len(all), mostRows)]
	faults := el("div.stack",
		ui.RowsLeftOut(len(printed), len(all), say("The other faults can be read on the screen.")), FaultList(a.Scope, printed))
	report := c.report(a, faults)
	if report == nil {
		report = []any{el("p", say("No list has been checked."))}
	}
	return ui.Content{Title: say("Check a list"), Body: el("div.stack.fill", report)}
}

func captureSetting(a *app.Handle[list]) *html.Node {
	allow := func(allowed bool) { a.Edit(func(l *list) { l.words.Capture = allowed }) }
	return ui.Checkbox("capture", say("These are samples from a sensor: allow repeats and changes of direction"),
		a.Get().words.Capture, allow)
}

func (c *panel) checkFile(a *app.Handle[list], e *html.Event) {
	name := plain.Excerpt(e.Value)
	if e.Data == nil {
		c.reading = reading{err: phrase.Error("the browser could not read “{name}”", name)}
		return
	}
	c.check(a, input{name, e.Data}, "")
}

func (c *panel) check(a *app.Handle[list], in input, way string) {
	job.Start(a.Jobs, checking, "Checking the list…", reader(in, way), func(next reading, err error) {
		if errors.Is(err, job.ErrCancelled) {
			return
		}
		next.input, next.way, next.err = in, way, cmp.Or(err, next.err)
		if c.reading = next; c.err == nil {
			c.adopt(a)
		} else if start, end := c.refused(); start < end {
			c.textPage = pageOf(c.source.Text, start)
		}
		if way == wordlist.ReadingAt(c.focusedNumber) { // The element that was pressed has been replaced.
			a.Outbox.Ask(app.Focus{ID: numberID(c.focusedNumber)})
		}
	})
}

func reader(in input, way string) func(job.Pace) (reading, error) {
	return func(pace job.Pace) (next reading, _ error) {
		next.list, next.source, next.err = wordlist.ReadSourceIn(lang.Language(), in.data, way, pace)
		return next, nil
	}
}

// Retranslate reads the input again, since the reader describes what it finds as it goes.
func (c *panel) Retranslate(a *app.Handle[list]) {
	if was := c.source; was != nil {
		job.Start(a.Jobs, "rereading", "Checking the list…", reader(c.input, c.way), func(next reading, err error) {
			if err == nil && c.source == was {
				c.list, c.source, c.err = next.list, next.source, next.err
			}
		})
	}
}

// adopt makes what was read the user's list, and shows its first fault or else its end.
func (c *panel) adopt(a *app.Handle[list]) {
	w := c.list.Walk
	if w.Len() == 0 { // The click was on its way when the reading went.
		return
	}
	step := w.Len() - 1
	for fault := range w.Faults() {
		if fault.Kind == walk.Distance || !a.Get().words.Capture {
			step = fault.Index
			break
		}
	}
	c.result = codes.NewDrawn(w.Words)
	a.Cursor.Pause()
	a.Edit(func(l *list) { l.show(c.result, w.Bits, step) })
	c.followCursor(a)
}

// trouble says why the input could not be read, with the choices if it was ambiguous.
func (c *panel) trouble(a *app.Handle[list]) *html.Node {
	if c.err == nil {
		return nil
	}
	message := lang.Explain(c.err)
	var choices []*html.Node
	if ambiguous, ok := errors.AsType[*wordlist.AmbiguousError](c.err); ok {
		message = say("This can be read in more than one way. Which do you mean?")
		for i, r := range ambiguous.Readings {
			choose := func() { c.check(a, c.input, r.ID) }
			label := lang.Capitalised(r.Description)
			choices = append(choices, ui.Button(fmt.Sprint("reading-", i), label, choose))
		}
	}
	return el("div#check-trouble.stack",
		el("p.fault", set("role", "alert"), message),
		el("div.row", choices), ruleOffer(c.input.data))
}
