package ui

import (
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// Copyable shows a text beside a button that copies it, and notes how that went.
func Copyable(a *app.Scope, id, label, text string, rows int, outcome *string) *html.Node {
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

// A WalkCopier has the buttons that copy the current walk. The zero WalkCopier is ready for use.
type WalkCopier struct {
	outcome string
	of      codes.Recipe // the walk that was copied
}

// Render returns the buttons, whose ids start with the given one. An embed has no room for them.
func (c *WalkCopier) Render(a *app.Scope, id string) *html.Node {
	if a.Looks().Embed {
		return nil
	}
	button := func(name string, label lang.Message, items func(walk.Walk) []string, separator string) *html.Node {
		return Button(id+"-copy-"+name, label.String(), func() {
			c.of = a.Code().Recipe()
			a.Outbox.Ask(app.CopyText{Text: strings.Join(items(a.Walk()), separator), Done: func(err error) {
				if c.outcome = say("Copied."); err != nil {
					c.outcome = say("The browser would not let the page copy. Save the table from Share instead.")
				}
			}})
		}, html.Class("link"), DisabledIf(!a.HasWalk()))
	}
	outcome := ""
	if c.of == a.Code().Recipe() {
		outcome = c.outcome
	}
	return el("div.row.copier", ScreenOnly,
		button("words", "Copy the words", walk.Walk.Strings, "\n"),
		button("transitions", "Copy the transitions", transitionTexts, " "),
		el("span#"+id+"-copied.hint", set("role", "status"), outcome))
}

// transitionTexts has × for a step that is not an edge.
func transitionTexts(w walk.Walk) (texts []string) {
	for _, bit := range w.Transitions() {
		if texts = append(texts, strconv.Itoa(bit)); bit < 0 {
			texts[len(texts)-1] = "×"
		}
	}
	return texts
}
