package check

import (
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A longer walk is left to the table, since a text field would be slow to lay out.
const mostWordsInField = 4096

// listEntry is read only when the user presses Check, since that can take a while.
var listEntry = ui.Entry[list]{ID: "list", Usual: ownText, Typed: func(l *list) *document.Typed { return &l.typed }}

// ownText returns the words of the list, if that is on show.
func ownText(l list) string {
	if !l.isOnShow() || len(l.words.Words()) > mostWordsInField {
		return ""
	}
	return strings.Join(l.words.On(l.Code.N).Strings(), " ")
}

func (c *panel) field(a *app.Handle[list], check func()) *html.Node {
	return c.editor.Field(a, listEntry, 3, nil,
		ui.Label(say("List of words")), set("placeholder", say("Paste a list here, or drop a file")),
		html.On("keydown", func(e *html.Event) {
			e.Consumed = e.Control && e.Key == "Enter"
			if e.Consumed {
				check()
			}
		}))
}

// loadButton offers the page's walk while that is another than the one on show.
func (c *panel) loadButton(a *app.Handle[list], text string) *html.Node {
	label, w := say("Edit this walk"), a.Walk()
	if page := a.Workspace().Page.Code; c.err == nil && !page.Same(a.Code()) && a.PageWalk().Len() > 0 {
		label, w = say("Start from “{code}”", a.Workspace().TitleOf(page)), a.PageWalk()
	}
	return ui.Button("check-load", label, func() { c.load(a, w) }, ui.DisabledIf(c.isUnchecked(a.Get(), text) || w.Len() == 0))
}

// load puts a walk in the field. After a text has been refused, that text
// is the walk that the user means, so they are taken to its fault instead.
func (c *panel) load(a *app.Handle[list], w walk.Walk) {
	text := c.editor.Text(a.Get(), listEntry)
	switch {
	case c.err != nil && text == string(c.input.data):
		a.Outbox.Ask(c.selection(text))
	case w.Len() > mostWordsInField:
		a.Outbox.Report(phrase.Error("the box takes a walk of up to {words}. Export the table of this one as CSV, edit that, and open it here",
			lang.Words(mostWordsInField)))
	default:
		c.loaded = strings.Join(w.Strings(), " ")
		c.editor.Replace(a, listEntry, c.loaded)
	}
}

// isUnchecked reports whether a text is the user's own, and has yet to be read as a walk.
func (c *panel) isUnchecked(l list, text string) bool {
	return text != "" && text != c.loaded && text != string(c.input.data) && text != ownText(l)
}

// refused returns where the word is that could not be read, or an empty stretch.
func (r *reading) refused() (start, end int) {
	if r.source == nil {
		return 0, 0
	}
	return r.source.Refused()
}

// selection finds the refused word in the field. The reader has tidied its own copy of the
// text, so the word is known by how often its spelling comes before it.
func (r *reading) selection(text string) app.Select {
	start, end := r.refused()
	if start == end {
		return app.Select{ID: listEntry.ID}
	}
	word := r.source.Text[start:end]
	earlier := strings.Count(r.source.Text[:start], word)
	parts := strings.SplitAfterN(text, word, earlier+2)
	if len(parts) < earlier+2 {
		return app.Select{ID: listEntry.ID}
	}
	to := len(strings.Join(parts[:earlier+1], ""))
	return app.SelectIn(listEntry.ID, text, to-len(word), to)
}
