package ui

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// Copyable shows a text beside a button that copies it, and notes how that went.
func Copyable(a *app.App, id, label, text string, rows int, outcome *string) *html.Node {
	copyText := func() { a.Outbox.Ask(CopyRequest(id, outcome)) }
	return el("div.copyable",
		el("textarea#"+id, Label(label), set("readonly", ""), set("rows", rows), set("value", text)),
		Button(id+"-copy", say("Copy"), copyText, Label(say("Copy: {name}", label))))
}

// CopyRequest asks for the text of such a field to be copied.
func CopyRequest(id string, outcome *string) app.Copy {
	return app.Copy{FieldID: id, Done: func(err error) {
		*outcome = say("Copied.")
		if err != nil {
			*outcome = say("The browser would not let the page copy the text. It is now selected, so press Ctrl+C or ⌘C.")
		}
	}}
}
