package class

import (
	"cmp"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// rowsPerPage keeps the page quick with a large class.
const rowsPerPage = 100

func (p *panel) pagedTable(a *app.Scope, t *homework.Table) []*html.Node {
	pages := (len(t.Rows) + rowsPerPage - 1) / rowsPerPage
	p.page = max(0, min(p.page, pages-1))
	first := p.page * rowsPerPage
	rows := t.Rows[first:min(first+rowsPerPage, len(t.Rows))]
	return []*html.Node{
		ui.Pager("class-page", say("Earlier rows"), say("Later rows"), &p.page, pages,
			el("span.hint", say("Rows {first} to {last}", first+1, first+len(rows)))),
		ui.Group("class-scroll", say("Marks"), set("tabindex", 0), p.table(a, t, rows, true)),
	}
}

// table returns the marks of some rows. With mayFlow, each row takes several lines on paper and on a phone.
func (p *panel) table(a *app.Scope, t *homework.Table, rows []homework.Row, mayFlow bool) *html.Node {
	questions := t.Tallies()
	headings := []*html.Node{
		p.heading(t, "name", say("Student"), homework.ByName), p.heading(t, "mark", say("a grade::Mark"), homework.ByMark),
	}
	for _, q := range questions {
		headings = append(headings, el("th.question-cell", set("scope", "col"), set("title", q.Title.String()), strconv.Itoa(q.Number)))
	}
	headings = append(headings, p.heading(t, "help", say("that a student used::Help"), homework.ByHelp), p.heading(t, "time", say("of a hand-in::Time"), homework.ByTime),
		el("th.notes", set("scope", "col"), say("Notes")), el("td.remove", ui.ScreenOnly))
	var body []*html.Node
	for _, r := range rows {
		body = append(body, p.row(a, t, r, len(questions)))
	}
	return el("table#class-table.marks-table", html.If(mayFlow, html.Class("flowing")), el("thead", el("tr", headings)), el("tbody", body))
}

func (p *panel) heading(t *homework.Table, id, label string, by homework.Column) *html.Node {
	direction := "ascending"
	if t.Order.Descending {
		direction = "descending"
	}
	sort := func() {
		p.class.Sort(by)
		p.page = 0
	}
	return el("th.by-"+id, set("scope", "col"), html.If(t.Order.By == by, set("aria-sort", direction)),
		ui.Button("class-sort-"+id, label, sort, ui.PrintedToo))
}

var signs = map[ui.Outcome]string{ui.Right: "✓", ui.Done: "✓", ui.Wrong: "✗", "": "–"}

func (p *panel) row(a *app.Scope, t *homework.Table, r homework.Row, questions int) *html.Node {
	name := el("bdi", nameOf(r.Marked))
	if r.Link != "" {
		name = el("a", set("href", p.class.Href(r.Marked)), name)
	}
	cells := []*html.Node{el("th", set("scope", "row"), name), el("td.number", markOf(r))}
	for i := range questions {
		outcome := r.Outcome(i)
		cells = append(cells, el("td.question-cell", html.If(r.Counts,
			el("span", set("role", "img"), ui.Label(wordFor(outcome)), html.Class("sign-"+string(outcome)), signs[outcome]))))
	}
	var others []*html.Node
	for _, h := range r.Others {
		others = append(others, el("li", el("a", set("href", p.class.Href(h)), aboutOther(t, h))))
	}
	return el("tr", html.If(!r.Counts, html.Class("uncounted")), cells,
		el("td.help", helpOf(r)), el("td.when", html.LeftToRight, timeOf(r.Marked)),
		el("td.notes", notesOn(r), html.If(others != nil, el("ul", others))),
		el("td.remove", ui.ScreenOnly, ui.IconButton("", say("Remove {name}", nameOf(r.Marked)), ui.CloseIcon, func() { p.remove(a, r) })))
}

func nameOf(h homework.Marked) string { return cmp.Or(h.Name(), say("No name")) }

// markOf is empty for a row that does not count, since a 0 would be false.
func markOf(r homework.Row) string {
	if !r.Counts || r.Grade == nil {
		return ""
	}
	return plain.Text(r.Grade.Score)
}

func helpOf(r homework.Row) string {
	if !r.Counts || !r.Helped {
		return ""
	}
	return say("help::Used")
}

func timeOf(h homework.Marked) string {
	if h.Time.IsZero() {
		return ""
	}
	return homework.LocalTime(h.Time)
}

func wordFor(outcome ui.Outcome) string {
	switch outcome {
	case "":
		return say("not answered")
	case ui.Wrong:
		return say("of an answer::wrong")
	}
	return say("of an answer::right")
}

// notesOn points out all that the teacher should know of a row.
func notesOn(r homework.Row) string {
	var notes []string
	note := func(applies bool, sentence string) {
		if applies {
			notes = append(notes, sentence)
		}
	}
	note(r.Link == "", say("The submission has no hand-in in it."))
	note(r.Damaged, say("The link is damaged. Ask for it again."))
	note(r.IsWhole() && !r.Counts, say("This is for another task."))
	note(r.Counts && r.Grade != nil && !r.Grade.Done, say("It is not finished."))
	note(r.Differs, say("It has {bits}. Others have another size, another goal or other constraints.", lang.Bits(r.Bits)))
	note(r.Altered, say("It was changed after it was handed in."))
	note(r.IsWhole() && r.Signed != "" && document.FoldName(r.Signed) != document.FoldName(r.Name()),
		say("The link has the name {name}.", homework.AtSentenceEnd(r.Signed)))
	note(r.Others != nil, lang.Count(len(r.Others), "This student has one more hand-in.", "This student has {count} more hand-ins."))
	return lang.Join(notes...)
}

// aboutOther describes one of a student's other hand-ins.
func aboutOther(t *homework.Table, h homework.Marked) string {
	about := say("The same task")
	switch {
	case h.Damaged:
		about = say("of a hand-in::Damaged")
	case h.Task != t.Task.Task:
		about = say("Another task")
	case h.Grade != nil && h.Helped:
		about = say("{mark} out of {full}, with help", plain.Text(h.Grade.Score), homework.FullMarks)
	case h.Grade != nil:
		about = say("{mark} out of {full}", plain.Text(h.Grade.Score), homework.FullMarks)
	}
	if h.Time.IsZero() {
		return about
	}
	return about + " (" + homework.Isolated(timeOf(h)) + ")"
}
