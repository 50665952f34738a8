package homework

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Bar returns what stands above the views: the teacher's words, the way to hand the work in,
// and any notice of how it is kept.
func (d *Desk) Bar() []*html.Node { return []*html.Node{d.keeper().notice(), d.taskBar()} }

// Farewell returns what takes the place of the whole page once work has been handed in to a
// course, where more would no longer be recorded. Until then it is nil.
func (d *Desk) Farewell() *html.Node {
	if d.course == nil || !d.course.finished {
		return nil
	}
	return d.course.farewell()
}

// OnPaper returns what a handout has in the place of the bar.
func (d *Desk) OnPaper() []*html.Node {
	s := d.work()
	return []*html.Node{promptOf(s), html.If(isHandIn(s), el("p.prompt", d.aboutHandIn(s)))}
}

func promptOf(s link.State, parts ...any) *html.Node {
	text := s.Prompt
	return html.If(text != "", el("p.prompt", set("dir", "auto"), text, parts))
}

func (d *Desk) taskBar() *html.Node {
	s := d.work()
	if !s.IsSet() && d.course == nil && d.joinErr == nil {
		return nil
	}
	prompt := promptOf(s, set("id", "prompt"), set("tabindex", 0), set("--length", len(s.Prompt)))
	var marks, handIn *html.Node
	switch {
	case d.course != nil:
		marks, handIn = d.course.aboutMarks(), d.course.finishButton()
	case !isHandIn(s) && d.Gate() == nil:
		marks, handIn = d.markSoFar(s), d.workLinkButton()
	case prompt == nil && d.returnButton() == nil:
		return nil
	}
	return el("section#homework", ui.Label(say("Task")), prompt, marks, d.helpCost(s), el("div.row", d.returnButton(), d.restartButton(), handIn))
}

func (d *Desk) markSoFar(s link.State) *html.Node {
	m := d.marking(s)
	if m == nil {
		return nil
	}
	return el("p#work-mark.hint", say("Mark: {mark} out of {full}", plain.Text(m.Grade(s).Score), FullMarks))
}

// helpCost warns a student who is in another view of what would lower the mark there.
func (d *Desk) helpCost(s link.State) *html.Node {
	m := d.marking(s)
	if m == nil || m.HelpElsewhere == "" || s.Helped || isHandIn(s) || !d.isElsewhere(d.live.App.Workspace()) {
		return nil
	}
	return el("p#help-cost.hint", m.HelpElsewhere.String())
}

// returnButton leads back to the task from any other view.
func (d *Desk) returnButton() *html.Node {
	w := d.live.App.Workspace()
	back := func() { d.live.App.Lead().Show(w.Task.Where()...) }
	return html.If(d.isElsewhere(w), ui.Button("work-return", say("Back to the task"), back))
}

// restartButton goes back to the task as it was set. The name, and help that was taken, are not forgotten.
func (d *Desk) restartButton() *html.Node {
	task, known := d.keeper().task()
	restart := func() {
		task.Helped, task.Student = d.live.State().Helped, d.live.State().Student
		goTo(d.live, task)
	}
	return html.If(known && !d.isFinal(task), ui.Button("work-restart", say("Start again"), restart))
}

// remark returns a notice that nothing has gone wrong to cause.
func remark(id, text string, buttons ...*html.Node) *html.Node {
	return el("div#"+id+".alerts.work-notice.calm", el("p", set("role", "status"), text), el("div.row", buttons))
}

func warning(id, text string, buttons ...*html.Node) *html.Node {
	return el("div#"+id+".alerts.work-notice", el("p", set("role", "alert"), text), el("div.row", buttons))
}
