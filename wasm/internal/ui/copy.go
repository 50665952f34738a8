package ui

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// Copyable shows a text beside a button that copies it, and notes how that went.
func Copyable(a *app.App, id, label, text string, rows int, outcome *string) *html.Node {
	copyText := func() { a.Outbox.Ask(CopyRequest(id, label, outcome)) }
	return el("div.copyable",
		el("textarea#"+id, Label(label), set("readonly", ""), set("rows", rows), set("value", text)),
		Button(id+"-copy", "Copy", copyText, Label("Copy "+label)))
}

// CopyRequest asks for the text of such a field to be copied.
func CopyRequest(id, label string, outcome *string) app.Copy {
	return app.Copy{FieldID: id, Done: func(err error) {
		*outcome = label + " copied."
		if err != nil {
			*outcome = "The browser would not let the page copy. " +
				"The text is selected: press Ctrl+C, or ⌘C."
		}
	}}
}
