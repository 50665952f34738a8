package ui

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// An Entry says how a document, or a part of one, is typed.
type Entry struct {
	ID       string
	Document *document.Kind

	// Usual returns the text to show when the user has given none.
	Usual func(state.State) string
	// Subject returns what a text is about. The user's text shows until that changes, or
	// for good if Subject is nil.
	Subject func(state.State) string
	// Read returns the edit that a finished text asks for, or why it is refused. If it is nil,
	// the text is only kept, for the view to read when it is asked to.
	Read func(s state.State, text string) (func(*state.State), error)
	// Complete may add to a text that has been taken, and is given the state that it made. It may be nil.
	Complete func(s state.State, text string) string
}

// An Editor is the text field of an [Entry]. What is being typed is only a draft. Enter, or
// leaving the field, finishes it: then it is read, and is kept with the document whether or
// not it was refused, so that Undo can bring it back. The zero Editor is ready for use.
type Editor struct {
	draft *string
}

// Draft returns what is being typed, if anything is.
func (ed *Editor) Draft() (text string, typing bool) {
	if ed.draft == nil {
		return "", false
	}
	return *ed.draft, true
}

// Text returns what the field holds.
func (ed *Editor) Text(s state.State, e Entry) string {
	if ed.draft != nil {
		return *ed.draft
	}
	if typed, stands := e.typed(s); stands {
		return typed.Text
	}
	return e.Usual(s)
}

// Typed returns the user's finished text, if that is what the field holds.
func (ed *Editor) Typed(s state.State, e Entry) (text string, holds bool) {
	typed, stands := e.typed(s)
	return typed.Text, stands && ed.draft == nil
}

// Fault returns a sentence on why the text in the field was refused, or "".
func (ed *Editor) Fault(s state.State, e Entry) string {
	if typed, stands := e.typed(s); stands && ed.draft == nil && typed.Fault != nil {
		return lang.Explain(typed.Fault)
	}
	return ""
}

// Field returns the field. Each key that is typed in it calls drafted, if that is not nil.
func (ed *Editor) Field(a *app.App, e Entry, rows int, drafted func(), parts ...any) *html.Node {
	typed := func(text string) {
		ed.draft = &text
		if drafted != nil {
			drafted()
		}
	}
	leave := func(event *html.Event) {
		if !event.WindowLeft { // The user may only be looking up what comes next.
			ed.Finish(a, e)
		}
	}
	enter := func(event *html.Event) {
		if event.Key == "Enter" && !event.Shift && e.Read != nil {
			event.Consumed = true
			ed.Finish(a, e)
		}
	}
	return TextArea(e.ID, rows, ed.Text(a.State(), e), typed,
		html.On("change", leave), html.On("blur", leave), html.On("keydown", enter),
		html.If(e.Read != nil, set("enterkeyhint", "done")),
		html.If(ed.Fault(a.State(), e) != "", set("aria-invalid", true)),
		html.If(ed.draft == nil, html.Settled), parts)
}

// Finish reads the draft, if there is one.
func (ed *Editor) Finish(a *app.App, e Entry) {
	if ed.draft != nil {
		text := *ed.draft
		ed.draft = nil
		e.take(a, text)
	}
}

// Replace finishes any draft, and then gives a text as if the user had typed it.
func (ed *Editor) Replace(a *app.App, e Entry, text string) {
	ed.Finish(a, e)
	e.take(a, text)
}

func (e Entry) take(a *app.App, text string) {
	typed := document.Typed{Field: e.ID, Text: text}
	keep := func(s *state.State) {
		typed.Subject = e.subject(*s)
		e.Document.Typed().Set(s, typed)
	}
	if e.Read == nil {
		a.Update(keep)
		return
	}
	edit, err := e.Read(a.State(), text)
	if err != nil {
		typed.Fault = err
		a.Update(keep)
		return
	}
	a.Edit(e.Document, func(s *state.State) {
		if edit(s); e.Complete != nil {
			typed.Text = e.Complete(*s, text)
		}
		keep(s)
	})
}

func (e Entry) typed(s state.State) (typed document.Typed, stands bool) {
	typed = e.Document.Typed().Get(s)
	return typed, typed.Field == e.ID && typed.Subject == e.subject(s)
}

func (e Entry) subject(s state.State) string {
	if e.Subject == nil {
		return ""
	}
	return e.Subject(s)
}
