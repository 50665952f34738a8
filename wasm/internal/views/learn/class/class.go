// Package class is the view in which a teacher marks a whole class's hand-ins.
package class

import (
	"cmp"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/homework/collect"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var el, set, say = html.El, html.Set, lang.Say

// View is the class table. It is reached from Set a task.
var View = &ui.View{
	Name: "class", Label: "Class table", Panels: ui.Plain[panel](), Companion: true, Cursorless: true, Still: true,
	Shortcuts: []ui.Shortcut{{Keys: "Ctrl + Enter", Does: "Add the hand-ins that you have pasted"}},
}

type panel struct {
	class *homework.Class // nil in a panel that is only for a figure
	text  string          // that has been pasted, and not yet added
	page  int
}

func (p *panel) Show(c *homework.Class) { p.class = c }

func (p *panel) Prepare(*app.Scope) {
	if p.class != nil {
		p.class.Prepare()
	}
}

func (p *panel) Render(a *app.Scope) ui.Content {
	content := ui.Content{Title: say("Class table")}
	if p.class == nil {
		content.Body = el("div")
		return content
	}
	t := p.class.Table()
	content.About = say("Each mark is worked out again from the answers in the link. A determined student can change those, so the marks suit low stakes. " +
		"Nothing leaves this browser, which keeps the table until you clear it.")
	if len(t.Rows) > 0 {
		content.Tools = []*html.Node{
			ui.Button("class-csv", say("Save as CSV"), func() { a.Outbox.Ask(csvOf(t)) }),
			ui.Button("class-print", say("Print"), func() { a.Outbox.Ask(app.Print{}) }),
			ui.Button("class-clear", say("Clear"), func() { p.remove(a, t.Rows...) }),
		}
	}
	content.Body = el("div.class", set("data-most-bytes", collect.MostBytes), set("data-many", ""),
		html.On("file", func(e *html.Event) { p.class.Add(cmp.Or(e.Value, "?"), e.Data, func(bool) {}) }),
		p.intake(len(t.Rows) == 0),
		el("div#class-outcome.stack", set("role", "status"), p.outcomes()),
		p.notices(a),
		html.If(len(t.Rows) > 0, el("div.class-results",
			el("div.stack", p.taskLine(t), summary(t), p.pagedTable(a, t)),
			hardest(t))))
	return content
}

func (p *panel) Print(a *app.Scope, mostRows int) ui.Content {
	t := p.class.Table()
	if len(t.Rows) == 0 {
		return ui.Content{Title: say("Class table"), Body: el("p", say("There are no hand-ins yet."))}
	}
	const mostColumns = 12 // of questions, that fit across a sheet
	rows := t.Rows[:min(len(t.Rows), mostRows)]
	return ui.Content{Title: say("Class table"), Body: el("div.class",
		el("p", taskTitle(t.Task)), summary(t), ui.RowsLeftOut(len(rows), len(t.Rows), say("Save the table as CSV to have them all.")),
		p.table(a, t, rows, len(t.Tallies()) > mostColumns), hardest(t))}
}

func (p *panel) intake(empty bool) *html.Node {
	add := func() {
		text := p.text
		p.class.Add("", []byte(text), func(found bool) {
			if found && p.text == text {
				p.text = ""
			}
		})
	}
	rows := 1
	if empty {
		rows = 6
	}
	return el("div.class-intake", html.If(empty, html.Class("empty")),
		html.If(empty, el("p", say("Paste or drop whatever has your students' links in it: e-mails, a form's CSV, HTML files, or Moodle's zip of all submissions."))),
		ui.TextArea("class-text", rows, p.text, func(text string) { p.text = text },
			ui.Label(say("Text with hand-ins")), set("placeholder", say("Paste hand-ins here, or drop files")),
			html.On("keydown", func(e *html.Event) {
				if e.Consumed = e.Control && e.Key == "Enter"; e.Consumed {
					add()
				}
			})),
		el("div.row",
			ui.Button("class-add", say("Add"), add, html.If(empty || p.text != "", ui.Primary)),
			el("label.file", say("Open files"), el("input#class-files", set("type", "file"), set("multiple", "")))))
}

// outcomes counts the hand-ins of all the files together, and names only those that gave none.
func (p *panel) outcomes() (lines []*html.Node) {
	const mostNamed = 5
	added, known, faults := 0, 0, 0
	for _, o := range p.class.Outcomes {
		if added, known = added+o.Added, known+o.Known; o.Added+o.Known > 0 {
			continue
		}
		if faults++; faults <= mostNamed {
			lines = append(lines, el("p.fault", fault(o)))
		}
	}
	if faults > mostNamed {
		lines = append(lines, el("p.fault", lang.Count(faults-mostNamed, "One more file gave no hand-in.", "{count} more files gave no hand-in.")))
	}
	var sentences []string
	if added > 0 {
		sentences = append(sentences, lang.Count(added, "One hand-in was added.", "{count} hand-ins were added."))
	}
	if known > 0 {
		sentences = append(sentences, lang.Count(known, "One hand-in was in the table already.", "{count} hand-ins were in the table already."))
	}
	return append([]*html.Node{html.If(sentences != nil, el("p.hint", lang.Join(sentences...)))}, lines...)
}

func fault(o homework.Outcome) string {
	file := homework.Isolated(plain.Excerpt(o.File))
	switch {
	case o.Err != nil && o.File != "":
		return say("“{name}” was not read: {reason}.", file, o.Err)
	case o.Err != nil:
		return say("The text was not read: {reason}.", o.Err)
	case o.File != "":
		return say("No hand-in was found in “{name}”.", file)
	}
	return say("No hand-in was found in that text. A hand-in is the link that a student gets from “Copy a link to my work”, and not the one that sets the task.")
}

// remove leaves the focus on the button that undoes it, since its own has gone.
func (p *panel) remove(a *app.Scope, rows ...homework.Row) {
	p.class.Remove(rows...)
	a.Outbox.Ask(app.Focus{ID: "class-restore"})
}

func (p *panel) notices(a *app.Scope) *html.Node {
	c := p.class
	restore := func() {
		c.Restore()
		a.Outbox.Ask(app.Focus{ID: "class-clear"})
	}
	return el("div.stack",
		html.If(c.Removed() > 0, el("p#class-removed.notice",
			lang.Count(c.Removed(), "One hand-in has been removed.", "{count} hand-ins have been removed."), " ",
			ui.Button("class-restore", say("Undo"), restore))),
		html.If(c.Unmarked() > 0 && a.Jobs.Current() == nil, el("p#class-unmarked.notice",
			lang.Count(c.Unmarked(), "One hand-in has not been marked.", "{count} hand-ins have not been marked."), " ",
			ui.Button("class-resume", say("Go on"), c.Resume))),
		html.If(c.Unkept, el("p#class-unkept.fault", set("role", "alert"),
			say("This browser will not keep the table. Save it as CSV before you leave."))))
}
