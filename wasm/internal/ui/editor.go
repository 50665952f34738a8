package ui

import (
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// An Entry says how a document, or a part of one, is typed.
type Entry[T any] struct {
	ID string
	// Typed returns where the document keeps the text.
	Typed func(*T) *document.Typed

	// Usual returns the text to show when the user has given none.
	Usual func(T) string
	// Subject returns what a text is about. The user's text shows until that changes, or
	// for good if Subject is nil.
	Subject func(T) string
	// Read returns the edit that a finished text asks for, or why it is refused. If it is nil,
	// the text is only kept, for the view to read when it is asked to.
	Read func(d T, text string) (func(*T), error)
	// Complete may add to a text that has been taken, and is given the document that it made. It may be nil.
	Complete func(d T, text string) string
	// GoesOn reports whether a text is the first lines of something longer, so that Enter starts another. It may be nil.
	GoesOn func(text string) bool
}

// An Editor is the text field of an [Entry]. What is being typed is only a draft. Enter, or
// leaving the field, finishes it: then it is read, and is kept with the document whether or
// not it was refused, so that Undo can bring it back. The zero Editor is ready for use.
type Editor[T any] struct {
	draft  *string
	broken bool // Enter has started a line of the draft
}

// GoesOn reports whether Enter would start a line. It finishes any text whose lines were pasted.
func (ed *Editor[T]) GoesOn(d T, e Entry[T]) bool {
	text := ed.Text(d, e)
	pasted := ed.draft != nil && !ed.broken && strings.Contains(text, "\n")
	return e.GoesOn != nil && !pasted && e.GoesOn(text)
}

// Draft returns what is being typed, if anything is.
func (ed *Editor[T]) Draft() (text string, typing bool) {
	if ed.draft == nil {
		return "", false
	}
	return *ed.draft, true
}

// Text returns what the field holds.
func (ed *Editor[T]) Text(d T, e Entry[T]) string {
	if ed.draft != nil {
		return *ed.draft
	}
	if typed, stands := e.typed(d); stands {
		return typed.Text
	}
	return e.Usual(d)
}

// Typed returns the user's finished text, if that is what the field holds.
func (ed *Editor[T]) Typed(d T, e Entry[T]) (text string, holds bool) {
	typed, stands := e.typed(d)
	return typed.Text, stands && ed.draft == nil
}

// Fault returns a sentence on why the text in the field was refused, or "".
func (ed *Editor[T]) Fault(d T, e Entry[T]) string {
	if typed, stands := e.typed(d); stands && ed.draft == nil && typed.Fault != nil {
		return lang.Explain(typed.Fault)
	}
	return ""
}

// Field returns the field. Each key that is typed in it calls drafted, if that is not nil.
func (ed *Editor[T]) Field(a *app.Handle[T], e Entry[T], rows int, drafted func(), parts ...any) *html.Node {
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
		switch {
		case event.Key != "Enter" || e.Read == nil:
		case event.Shift || !event.Control && ed.GoesOn(a.Get(), e):
			ed.broken = true
		default:
			event.Consumed = true
			ed.Finish(a, e)
		}
	}
	return TextArea(e.ID, rows, ed.Text(a.Get(), e), typed,
		html.On("change", leave), html.On("blur", leave), html.On("keydown", enter),
		html.If(e.Read != nil && e.GoesOn == nil, set("enterkeyhint", "done")),
		html.If(ed.Fault(a.Get(), e) != "", set("aria-invalid", true)),
		html.If(ed.draft == nil, html.Settled), parts)
}

// Finish reads the draft, if there is one.
func (ed *Editor[T]) Finish(a *app.Handle[T], e Entry[T]) {
	if ed.draft != nil {
		text := *ed.draft
		ed.draft, ed.broken = nil, false
		e.take(a, text)
	}
}

// Replace finishes any draft, and then gives a text as if the user had typed it.
func (ed *Editor[T]) Replace(a *app.Handle[T], e Entry[T], text string) {
	ed.Finish(a, e)
	e.take(a, text)
}

func (e Entry[T]) take(a *app.Handle[T], text string) {
	typed := document.Typed{Field: e.ID, Text: text}
	var edit func(*T)
	if e.Read != nil {
		edit, typed.Fault = e.Read(a.Get(), text)
	}
	a.Cursor.Pause()
	a.Edit(func(d *T) {
		if edit != nil && typed.Fault == nil {
			if edit(d); e.Complete != nil {
				typed.Text = e.Complete(*d, text)
			}
		}
		typed.Subject = e.subject(*d)
		*e.Typed(d) = typed
	})
}

func (e Entry[T]) typed(d T) (typed document.Typed, stands bool) {
	typed = *e.Typed(&d)
	return typed, typed.Field == e.ID && typed.Subject == e.subject(d)
}

func (e Entry[T]) subject(d T) string {
	if e.Subject == nil {
		return ""
	}
	return e.Subject(d)
}
