package logic

import (
	"cmp"
	"errors"
	"strings"

	"github.com/graywalk/graywalk/gray/logic/parse"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// example wraps round both edges, and gains from its don't-cares.
const example = "F(a,b,c,d) = Σm(0,2,5,7,8,13,14) + d(10,15)"

var (
	termsEntry = ui.Entry[function]{
		ID: "own-function", Typed: typedIn, Usual: writeTerms, Subject: writeWhole,
		Read: readFunction, Complete: withHeading, GoesOn: isUnfinishedTable,
	}
	namesEntry = ui.Entry[function]{ID: "own-names", Typed: typedIn, Usual: writeNames, Subject: writeWhole, Read: readNames}
)

func typedIn(d *function) *document.Typed { return &d.typed }

func writeTerms(d function) string {
	if f, _ := functionOf(d); isBlank(f) && d.all == nil {
		return ""
	}
	var lines []string
	for _, t := range allFunctions(d) {
		d.ones = t.ones
		d.eithers = t.eithers
		f, _ := functionOf(d)
		lines = append(lines, t.name+"("+writeNames(d)+") = "+karnaugh.WriteFunction(f))
	}
	return strings.Join(lines, "\n")
}

func writeNames(d function) string { return strings.Join(namesOf(d), ",") }

func writeWhole(d function) string { return writeNames(d) + " " + writeTerms(d) }

func readNames(_ function, text string) (func(*function), error) {
	given, err := karnaugh.ReadNames(text)
	return func(d *function) { d.names = given.Spread(d.Code.N) }, err
}

// A functionEntry is the fields in which a function is typed and its variables are named.
type functionEntry struct{ terms, names ui.Editor[function] }

// previewed returns the function with what is being typed, if that can be read and fits the map.
// Only a text of the map's own size is shown, since 4 and 47 may be on the way to 4,7.
func (e *functionEntry) previewed(d function) function {
	if drafted, typing, err := e.drafted(d); typing && err == nil && drafted.Code.N == d.Code.N {
		drafted.Step = d.Step
		return drafted
	}
	return d
}

// drafted returns the function that what is being typed would give.
func (e *functionEntry) drafted(d function) (next function, typing bool, err error) {
	entry := termsEntry
	text, typing := e.terms.Draft()
	if !typing {
		entry = namesEntry
		text, typing = e.names.Draft()
	}
	if !typing {
		return d, false, nil
	}
	edit, err := entry.Read(d, text)
	if err == nil {
		edit(&d)
	}
	return d, true, err
}

func (e *functionEntry) render(a *app.Handle[function], drafted func()) *html.Node {
	d := a.Get()
	f, leftOut := functionOf(d)
	locked := a.Task().Lock > 0
	label, text := say("Clear"), ""
	if isBlank(f) && e.terms.Text(d, termsEntry) == "" {
		label, text = say("Example"), example
	}
	start := ui.Button("own-clear", label, func() { e.terms.Replace(a, termsEntry, text) })
	fault := cmp.Or(e.terms.Fault(d, termsEntry), e.names.Fault(d, namesEntry))
	described := set("aria-describedby", "own-progress")
	return el("div.own-entry",
		el("label.hint", set("for", termsEntry.ID), say("Function"), ui.OnScreen(say("(a formula, min-terms or a table)"))),
		e.terms.Field(a, termsEntry, 1, drafted, described,
			set("placeholder", outputName(d)+"("+writeNames(d)+") = Σm(1,3) + d(0)"), html.If(locked, set("readonly", ""))),
		html.If(fault != "", el("p#own-fault.fault", set("role", "alert"), lang.Join(fault, say("The function has not changed.")))),
		el("p#own-progress.hint", ui.ScreenOnly, e.progress(d)),
		e.aboutText(a),
		html.If(leftOut != nil, el("p#own-left-out.hint",
			say("This map has no room for the terms {terms}. Add bits to bring them back.", plain.Excerpt(karnaugh.Numbers(leftOut))))),
		el("div.row",
			el("label.field", el("span", say("Variables")), e.names.Field(a, namesEntry, 1, drafted, described)),
			html.If(!locked, start)),
		functionChoice(a))
}

// aboutText shows where the user's finished text is at fault, or else what was made of it.
func (e *functionEntry) aboutText(a *app.Handle[function]) *html.Node {
	text, typed := e.terms.Typed(a.Get(), termsEntry)
	if !typed || strings.TrimSpace(text) == "" {
		return nil
	}
	read, err := parsed(text)
	if fault, is := errors.AsType[*parse.Error](err); is {
		return placeOf(a, fault, text)
	}
	var notes []*html.Node
	for _, note := range notesOn(read) {
		notes = append(notes, el("li", note))
	}
	choices := e.tableChoices(a, text, read.Table)
	return html.If(notes != nil || choices != nil,
		el("div.own-notes", html.If(notes != nil, el("ul#own-notes.hint", ui.ScreenOnly, set("role", "status"), notes)), choices))
}

// placeOf returns the fault amid its line. Pressing that selects it in the field.
func placeOf(a *app.Handle[function], fault *parse.Error, text string) *html.Node {
	const context = 14 // characters on each side
	before := []rune(text[strings.LastIndex(text[:fault.Start], "\n")+1 : fault.Start])
	rest, _, _ := strings.Cut(text[fault.End:], "\n")
	if len(before) > context {
		before = append([]rune("…"), before[len(before)-context:]...)
	}
	after := []rune(rest)
	if len(after) > context {
		after = append(after[:context], '…')
	}
	show := func() { a.Outbox.Ask(app.SelectIn(termsEntry.ID, text, fault.Start, fault.End)) }
	line := html.If(strings.Contains(strings.TrimSpace(text), "\n"),
		el("span", say("Line {number}:", strings.Count(text[:fault.Start], "\n")+1), " "))
	return html.If(fault.Start < fault.End, ui.Button("own-place", "", show, set("title", say("Select this in the field")),
		line, el("code", string(before), el("mark", plain.Excerpt(text[fault.Start:fault.End])), string(after))))
}

// progress says what will become of the text that is being typed.
func (e *functionEntry) progress(d function) string {
	text, _ := e.terms.Draft()
	switch drafted, typing, err := e.drafted(d); {
	case !typing:
		if text, typed := e.terms.Typed(d, termsEntry); typed && text != "" && e.terms.Fault(d, termsEntry) == "" {
			return whatWasRead(d)
		}
		return ""
	case text != "" && (e.terms.GoesOn(d, termsEntry) || strings.HasSuffix(text, "\n") && isUnfinishedTable(strings.TrimSpace(text))):
		return say("An empty line ends the table.")
	case err != nil && strings.HasSuffix(strings.TrimSpace(text), ")"):
		return lang.Explain(err)
	case err != nil:
		return say("Press Enter when you have finished.")
	case drafted.Code.N != d.Code.N:
		return lang.Count(drafted.Code.N, "Press Enter for a map of {count} variable.", "Press Enter for a map of {count} variables.")
	}
	return say("This is a preview. Press Enter to keep it.")
}

func whatWasRead(d function) string {
	return lang.Count(len(allFunctions(d)), "Read as a function of {variables}.", "Read as {count} functions of {variables}.",
		phrase.List(namesOf(d)...))
}
