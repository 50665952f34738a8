package homework

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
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
	s := d.live.State()
	return []*html.Node{promptOf(s), html.If(isHandIn(s), el("p.prompt", d.aboutHandIn(s)))}
}

func promptOf(s link.State, parts ...any) *html.Node {
	text := s.Prompt
	return html.If(text != "", el("p.prompt", set("dir", "auto"), text, parts))
}

func (d *Desk) taskBar() *html.Node {
	s := d.live.State()
	if !s.IsSet() && d.course == nil && d.joinErr == nil {
		return nil
	}
	prompt := promptOf(s, set("id", "prompt"), set("tabindex", 0), set("--length", len(s.Prompt)))
	var marks, handIn *html.Node
	switch {
	case d.course != nil:
		marks, handIn = d.course.aboutMarks(), d.course.finishButton()
	case d.standing(s) != handedIn:
		handIn = d.workLinkButton("work-link")
	case prompt == nil:
		return nil
	}
	return el("section#homework", ui.Label(say("Task")), prompt, marks, el("div.row", d.restartButton(), handIn))
}

func (d *Desk) workLinkButton(id string) *html.Node {
	link := func() (string, bool) {
		s := asHandIn(d.live.State())
		s.Embed, s.Controls = false, true
		return d.shell.Address(s)
	}
	copyLink := func() {
		message := say("This link opens your work as it is now.")
		if _, whole := link(); !whole {
			message = say("This page has no address of its own. To open your work, your teacher can put this text, " +
				"from the # on, after the address of their own Graywalk.")
		}
		d.shell.OfferLink(message, func() string {
			text, _ := link()
			return text
		})
	}
	return ui.Button(id, say("Copy a link to my work"), copyLink)
}

// restartButton goes back to the task as it was set. Help that was taken is not forgotten.
func (d *Desk) restartButton() *html.Node {
	task, known := d.keeper().task()
	restart := func() {
		task.Helped = d.live.State().Helped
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
