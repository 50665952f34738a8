package page

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// homeworkBar has the teacher's words, and the way to hand the work in.
func (p *Page) homeworkBar() *html.Node {
	s := p.App.State()
	text := state.Prompt.Get(s)
	if text == "" && p.course == nil && p.noCourse == nil {
		return nil
	}
	handIn := ui.Button("work-link", "Copy a link to my work", p.copyWork)
	marks := ""
	if p.course != nil {
		handIn = p.finishButton()
	}
	if lead, _ := p.Views.Lead(s.Views); p.course != nil && lead.Marking != nil {
		marks = lead.Marking.About
	}
	return el("section#homework", ui.Label("Task"),
		html.If(text != "", prompt(text, set("id", "prompt"), set("tabindex", 0), set("--length", len(text)))),
		html.If(marks != "", el("p#marking.hint", marks)),
		el("div.row", p.restartButton(), handIn))
}

func prompt(text string, parts ...any) *html.Node {
	return el("p.prompt", set("dir", "auto"), text, parts)
}

// copyWork shows the link too, for a browser that refuses to copy it.
func (p *Page) copyWork() {
	o := offer{
		message: "This link opens your work as it is now.", label: "Link",
		text: p.fullPage(), calm: true,
	}
	if !p.site.hasAddress() {
		o.message = "This page has no address of its own. Your teacher can open your work " +
			"by putting this, from the # on, after the address of their Graywalk."
	}
	p.makeOffer(o)
	p.App.Outbox.Ask(ui.CopyRequest(offerField, o.label, &p.offer.outcome))
}

// restartButton is for a page whose kept work a reload would not clear.
func (p *Page) restartButton() *html.Node {
	task, kept := p.keeper.set, p.keeper.name != ""
	if p.course != nil {
		task, kept = p.course.set, true
	}
	restart := func() { restart(p.App, task) }
	return html.If(kept && !p.isFinal(task), ui.Button("work-restart", "Start again", restart))
}

// restart goes back to the task as it was set. Help that was taken is not forgotten.
func restart(a *app.App, task state.State) {
	state.Helped.Set(&task, state.Helped.Get(a.State()))
	var pairs []state.Pair
	for _, k := range a.Keys {
		if k.Role != state.Looks {
			pairs = append(pairs, state.Pair{Name: k.Name, Text: k.Text(task)})
		}
	}
	a.Set(pairs, a.Outbox.Report)
}
