package explore

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var propertiesView = &ui.View{
	Name: "properties", Label: "Properties", Panels: ui.Plain[propertiesPanel](),
	Companion: true, Extra: true,
}

type propertiesPanel struct{ copier ui.WalkCopier }

func (p *propertiesPanel) Render(a *app.Scope) ui.Content {
	const perPage = 64
	content := properties(a, perPage)
	content.Body.Children = append(content.Body.Children, p.copier.Render(a, "properties"))
	return content
}

func (*propertiesPanel) Print(a *app.Scope, mostRows int) ui.Content { return properties(a, mostRows) }

func properties(a *app.Scope, mostTransitions int) ui.Content {
	f := a.Facts()
	induced := lang.Message("Snake")
	if f.Cyclic && a.Walk().Len() > 2 {
		induced = "Coil"
	}
	run := say("no bit flips twice")
	if f.MinRun() > 0 {
		run = lang.Put(lang.Steps(f.MinRun()))
	}
	return ui.Content{
		Title: say("Properties"),
		About: say("A run is the number of steps from one flip of a bit to its next. " +
			"The transitions name the bit that each step flips, with × for a step that is not an edge."),
		Body: el("div.stack.fill",
			el("ul.checklist",
				property("gray", "Gray", "one flip at each step, and no repeats", f.Gray),
				property("cyclic", "Cyclic", "one more flip closes it", f.Cyclic),
				property("complete", "Complete", "visits every vertex", f.Complete()),
				property("monotone", "Monotone", "climbs layer by layer", f.Monotone()),
				property("induced", induced, "never touches itself", f.Induced()),
				property("reflected", "Reflected", "up to the cube's symmetries", f.Reflected())),
			el("h3", say("Flips of each bit")),
			flipChart(f.Flips()),
			el("p#min-run", el("b", say("Minimum run:")), " ", run),
			transitions(f.Transitions(), a.Step(), mostTransitions),
		),
	}
}

func property(id string, name, meaning lang.Message, holds bool) *html.Node {
	answer := el("span.answer", say("no"))
	if holds {
		answer = el("span.answer.yes", say("yes"))
	}
	return el("li#is-"+id, answer, el("b", name), el("span.hint", meaning))
}

func flipChart(flips []int) *html.Node {
	const figureWidth, figureHeading, figureRow = 560, 50, 30
	var counts []phrase.Phrase
	for bit, count := range flips {
		counts = append(counts, phrase.Count(count, "bit {bit} once", "bit {bit} {count} times", bit))
	}
	chart := &html.Picture{
		OfBits:   true,
		Draw:     (&view.Bars{Counts: flips}).Draw,
		Caption:  say("Flips of each bit"),
		InFigure: render.XYWH(0, 0, figureWidth, figureHeading+figureRow*float64(len(flips))),
	}
	return ui.Picture(say("A bar chart of how often the bits flip: {counts}.", phrase.List(counts...)), chart,
		set("id", "flips"), html.Class("bars"), set("--rows", len(flips)))
}

// transitions shows the page of the sequence that has the step into the current word.
func transitions(flips []int, step, perPage int) *html.Node {
	first := max(0, step-1) / perPage * perPage
	end := min(len(flips), first+perPage)
	var items []*html.Node
	for i := first; i < end; i++ {
		text, colour := "×", html.Class("ink-alarm")
		if flips[i] >= 0 {
			text, colour = fmt.Sprint(flips[i]), ui.Ink(flips[i])
		}
		items = append(items, el("span", colour, html.If(i+1 == step, html.Class("flipped")), text))
	}
	title := say("Transitions:")
	if len(flips) > perPage {
		title = say("Transitions {first} to {last} of {all}:",
			lang.Number(first+1), lang.Number(end), lang.Number(len(flips)))
	}
	return el("p", el("b", title), " ", el("span#transitions.bits.transitions", ui.Separated(items, " ")))
}
