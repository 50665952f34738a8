package explore

import (
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var propertiesView = &ui.View{
	Name: "properties", Label: "Properties", New: ui.New[propertiesPanel],
	Companion: true, Extra: true,
}

type propertiesPanel struct{}

func (propertiesPanel) Render(a *app.App) ui.Content {
	const perPage = 64
	return properties(a, perPage)
}

func (propertiesPanel) Print(a *app.App, mostRows int) ui.Content { return properties(a, mostRows) }

func properties(a *app.App, mostTransitions int) ui.Content {
	f := a.Facts()
	induced := "Snake"
	if f.Cyclic && a.Walk().Len() > 2 {
		induced = "Coil"
	}
	run := "no bit flips twice"
	if f.MinRun() > 0 {
		run = ui.Counted(f.MinRun(), "step")
	}
	return ui.Content{
		Title: "Properties",
		About: "A run is how long a bit holds still between flips. " +
			"The transitions name the bit that each step flips; × is a step that is no edge.",
		Body: el("div.stack.fill",
			el("ul.checklist",
				property("gray", "Gray", "one flip a step, no repeats", f.Gray),
				property("cyclic", "Cyclic", "one more flip closes it", f.Cyclic),
				property("complete", "Complete", "visits every word", f.Complete()),
				property("monotone", "Monotone", "climbs layer by layer", f.Monotone()),
				property("induced", induced, "never touches itself", f.Induced()),
				property("reflected", "Reflected", "up to the cube's symmetries", f.Reflected())),
			el("h3", "Flips of each bit"),
			flipChart(f.Flips()),
			el("p#min-run", el("b", "Minimum run: "), run),
			transitions(f.Transitions(), a.State().Step, mostTransitions),
		),
	}
}

func property(id, name, meaning string, holds bool) *html.Node {
	answer := el("span.answer", "no")
	if holds {
		answer = el("span.answer.yes", "yes")
	}
	return el("li#is-"+id, answer, el("b", name), el("span.hint", meaning))
}

func flipChart(flips []int) *html.Node {
	const figureWidth, figureHeading, figureRow = 560, 50, 30
	var counts []string
	for bit, count := range flips {
		counts = append(counts, fmt.Sprintf("bit %d, %d", bit, count))
	}
	chart := &html.Picture{
		OfBits:   true,
		Draw:     (&view.Bars{Counts: flips}).Draw,
		Caption:  "Flips of each bit",
		InFigure: render.XYWH(0, 0, figureWidth, figureHeading+figureRow*float64(len(flips))),
	}
	return ui.Picture("A bar chart of flips: "+strings.Join(counts, "; ")+".", chart,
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
	title := "Transitions: "
	if len(flips) > perPage {
		title = fmt.Sprintf("Transitions %s to %s of %s: ",
			ui.Grouped(first+1), ui.Grouped(end), ui.Grouped(len(flips)))
	}
	return el("p", el("b", title), el("span#transitions.bits.transitions", ui.Separated(items, " ")))
}
