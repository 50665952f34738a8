package homework

import (
	"cmp"
	"errors"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// WorkChoice offers to share the work too. It is nil if there is none.
func (f *Form) WorkChoice(w document.Workspace) *html.Node {
	d := f.desk
	s := d.live.StateOf(d.atTask(w))
	worked := d.substance(s) != d.substance(d.withoutWork(s, s.Lock))
	return el("div.stack",
		html.If(f.leavesTaskOut(w) && !f.withWork, el("p#share-elsewhere.hint",
			say("This link has the view on show, without the task. To share the task, go back to its view."))),
		html.If((worked || f.withWork) && (d.isHomework(s) || s.IsSet()),
			ui.Checkbox("share-work", say("Include my answers and progress"), f.withWork, func(on bool) { f.withWork = on })))
}

// Render returns the form for the workspace that is being shared. Trial is a link that opens the task in a new tab,
// a package is given to save, and leave closes Share.
func (f *Form) Render(w document.Workspace, trial *html.Node, save func(app.Save, error), leave func()) *html.Node {
	if f.withWork {
		return nil
	}
	c, s, m := f.chosenIn(w), f.task(w), f.desk.marking(f.page(w))
	choose := func(change func(*choices)) { f.choose(w, change) }
	// It stays open once it has been used, so that no task goes out unnoticed.
	return el("details#share-task", html.If(c.view != nil, set("open", "")), el("summary", say("Set a task")), el("div.stack",
		el("label", set("for", "share-prompt"),
			say("What students should do, in up to {limit} characters of plain text", document.MostPrompt)),
		ui.TextArea("share-prompt", 3, *cmp.Or(c.typed, &s.Prompt), func(text string) { choose(func(c *choices) { c.typePrompt(s, text) }) },
			set("spellcheck", true), set("dir", "auto"),
			set("aria-invalid", c.fault != ""), set("aria-describedby", "share-prompt-fault")),
		el("p#share-prompt-fault.fault", set("role", "status"), c.fault),
		// A student who has none would get them in the preview.
		html.If(w.Task.Hints, ui.Checkbox("share-hints", say("Offer Hint, Finish and worked answers"),
			s.Hints, func(on bool) { choose(func(c *choices) { c.hints = &on }) })),
		f.lockChoice(w, s.Lock),
		html.If(m != nil && m.Personal, ui.Checkbox("share-personal", say("Give each student questions of their own, which follow from their name"),
			s.Personal, func(on bool) { choose(func(c *choices) { c.personal = &on }) })),
		f.changeNotice(w),
		html.If(s.IsSet() && f.desk.isDone(s), el("p#share-finished.fault", set("role", "status"),
			say("This is finished already, and would leave students nothing to do. Lock fewer words, or undo some."))),
		f.warning(s),
		html.If(m != nil && s.IsSet() && s.Lock == 0, el("p#share-unlocked.hint", say("Without the lock, students can change the task and make it easier."))),
		el("p.hint", say("The link gives students every tab, including the converter. An embed or a package has only the task.")),
		html.If(s.IsSet() && trial != nil, el("p", trial)),
		f.classPart(leave),
		f.packagePart(s, save)))
}

func (f *Form) warning(s link.State) *html.Node {
	m := f.desk.marking(s)
	if !s.IsSet() || m == nil || m.Warning == nil {
		return nil
	}
	text := m.Warning(s)
	return html.If(text != "", el("p#share-task-warning.fault", set("role", "status"), text))
}

func (c *choices) typePrompt(s link.State, text string) {
	typed, err := link.PromptKey.Check(text)
	c.typed, c.prompt, c.fault = &text, typed.Prompt, ""
	if problem, refused := errors.AsType[link.Problem](err); refused {
		c.prompt, c.fault = s.Prompt, say("This is too long: {reason}. The link has the last text that fitted.", problem.Why)
	}
}

// lockAll locks the page as it is, with all of a walk that the teacher has drawn.
func (f *Form) lockAll(w document.Workspace) {
	page := f.page(w)
	f.choose(w, func(c *choices) { c.held, c.lock = &page, new(lockable(page)) })
}

func (f *Form) lockChoice(w document.Workspace, lock int) *html.Node {
	page := *cmp.Or(f.chosenIn(w).held, new(f.page(w)))
	setLocked := func(on bool) {
		if f.choose(w, func(c *choices) { c.held, c.lock = nil, new(0) }); on {
			f.lockAll(w)
		}
	}
	setWords := func(text string) {
		if words, err := strconv.Atoi(text); err == nil {
			f.choose(w, func(c *choices) { c.held, c.lock = &page, new(max(1, words)) })
		}
	}
	words := ui.TextField("share-lock-words", say("How many words"), strconv.Itoa(lock), setWords,
		set("inputmode", "numeric"), set("size", 4))
	return el("div.row",
		ui.Checkbox("share-lock", say("Lock the bits, the goal, the constraints, the questions and the first words"), lock > 0, setLocked),
		html.If(lock > 0 && lockable(page) > 1, words))
}

// changeNotice is for a page that locking would now make another task of.
func (f *Form) changeNotice(w document.Workspace) *html.Node {
	d, c, page := f.desk, f.chosenIn(w), f.page(w)
	if c.held == nil {
		return nil
	}
	whole := func(s link.State) string {
		all := c
		all.lock = new(lockable(s))
		return d.substance(d.set(s, all))
	}
	return html.If(whole(page) != whole(*c.held), el("div#share-changed.notice.row",
		el("p", say("The task is as you locked it, without what you have done since.")),
		ui.Button("share-relock", say("Lock it as it is now"), func() { f.lockAll(w) })))
}

func (f *Form) classPart(leave func()) *html.Node {
	v := f.desk.Class.view
	show := func() {
		leave()
		f.desk.live.App.Lead().Show(v.Name)
	}
	return html.If(v != nil, el("div.row.parted",
		ui.Button("share-class", say("Mark the hand-ins"), show),
		el("p.hint", say("Students send you links, and a class table marks them all."))))
}

func (f *Form) packagePart(s link.State, save func(app.Save, error)) []any {
	d := f.desk
	about := say("Write a prompt first, or share the tour, the practice questions or a drawing.")
	if m := d.marking(s); m != nil {
		about = m.About.String()
	} else if d.isHomework(s) {
		about = say("This view cannot mark itself, so handing it in earns full marks.")
	}
	typed := *cmp.Or(f.topGrade, new(plain.Text(FullMarks)))
	graded, err := topGradeKey.Check(typed)
	topGrade.Set(&s, topGrade.Get(graded))
	download := func() {
		if err == nil {
			save(d.pack(s))
		}
	}
	var fault string
	if err != nil {
		fault = say("The maximum grade must be a whole number from 1 to {full}.", FullMarks)
	}
	return []any{
		el("div.row.parted",
			ui.Button("share-scorm", say("Download a SCORM package"), download, ui.DisabledIf(!d.isHomework(s) || d.isDone(s) || err != nil)),
			el("label.field", el("span", say("The activity's maximum grade")),
				el("input#share-grade", set("type", "text"), set("inputmode", "numeric"), set("autocomplete", "off"), set("size", 3),
					set("value", typed), set("aria-invalid", err != nil), set("aria-describedby", "share-grade-fault"),
					html.On("input", func(e *html.Event) { f.topGrade = &e.Value })))),
		el("p#share-grade-fault.fault", set("role", "status"), fault),
		el("p#share-marking.hint", lang.Join(
			say("Upload the zip as it is to a course system that takes SCORM 1.2, and the marks go to its grade book."), about)),
	}
}
