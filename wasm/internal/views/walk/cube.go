package walk

import (
	"slices"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/markup"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const cubeName = "cube"

var cubeView = &ui.View{
	Name: cubeName, Label: "Cube", Panels: ui.Editing[cubePanel](figureKeys), Moves: true, Extra: true,
	Keys:      link.Table{marksKey(), link.Indexed(link.Labels, document.Namings), besideKey()},
	Shortcuts: slices.Concat(ui.CameraShortcuts, ui.SteeringShortcuts),
	Exports:   []ui.Export{ui.Lap()},
}

type cubePanel struct {
	cube     ui.Cube
	ends     endPicker
	marker   marker
	printing bool
	ringed   *codes.Facts // that the rings belong to
	rings    []view.Mark
}

func (c *cubePanel) Watch(a *app.Handle[figure], change ui.Change) {
	if !a.Code().Same(change.Was.Code) {
		c.ends = endPicker{}
	}
	if a.N() != change.Was.Code.N || !isMarking(a) {
		c.marker.picker.Reset()
	}
}

// Illustrate refuses a figure that would silently lack some of its marks.
func (c *cubePanel) Illustrate(a *app.Handle[figure], rendered []*html.Node, _ job.Pace) ([]*html.Node, error) {
	return rendered, markup.CheckFigure(shownMarks(a), a.N())
}

// whatWalks is for a phone's first screen, where the captions are out of sight.
func (c *cubePanel) whatWalks(a *app.Handle[figure]) *html.Node {
	alone := slices.Equal(a.Workspace().Views, []string{cubeName, "disc"}) && !a.Looks().Embed && !a.InDocument() &&
		!a.Setting().Hides("cursor") && !c.printing
	return html.If(alone, el("p#what-walks.hint", say("The ringed dot is the word that the disc reads.")))
}

// Print leaves out the tools and the pointer.
func (c *cubePanel) Print(a *app.Handle[figure], _ int) ui.Content {
	return (&cubePanel{printing: true}).Render(a)
}

func (c *cubePanel) Render(a *app.Handle[figure]) ui.Content {
	s, family := a.Setting(), a.Code().Family
	options := ui.CubeOptions{
		Dress: dress(a), Description: describeFigure(a),
		Choose: func(word uint32) { ui.GoToWord(a.Scope, word) },
	}
	if !s.Hides("walk") {
		options.Trait, options.Marks = family.Trait, slices.Clip(c.walkMarks(a.Scope))
	}
	if aboutSplit(a.Scope) != "" {
		options.InFigure = render.XYWH(0, 0, 680, 400)
		if a.N() >= 4 {
			options.Least = render.Pt(420, 280) // A smaller one would lose its labels.
		}
	}
	content := ui.Content{
		Title: say("The {n}-cube", a.Walk().Bits),
		Tools: c.cube.Camera.Tools(a.Scope, cubeName, markUpButton(a)),
		About: caption(a.Scope),
	}
	content.Tools = append(content.Tools, c.whatWalks(a))
	var notice *html.Node
	if err := markup.Undrawn(shownMarks(a), a.N()); err != nil {
		notice = el("p#marks-undrawn.notice", say("Some marks are kept but not drawn: {reason}.", err))
	}
	switch {
	case isMarking(a) && !c.printing:
		c.marker.equip(a, &options)
		tools := c.marker.render(a, c.cube.Pointed(a.N()))
		content.Body = el("div.columns.marked-up", el("div.stack", c.cube.Render(a.Scope, options), notice), tools)
		content.Beside = []*html.Node{tools}
	case s.Code.Takes(codes.Ends) && !s.Hides("walk"):
		content.Body, content.Beside = c.renderWithEnds(a, options)
	case notice != nil:
		content.Body = el("div.stack.fill", c.cube.Render(a.Scope, options), notice)
	default:
		content.Body = c.cube.Render(a.Scope, options)
	}
	return content
}

// renderWithEnds lets the user pick the two ends of the walk.
func (c *cubePanel) renderWithEnds(a *app.Handle[figure], options ui.CubeOptions) (body *html.Node, beside []*html.Node) {
	options.Marks = slices.Concat(c.ends.marks(a.Scope), options.Marks)
	options.Choose = func(word uint32) { c.ends.pick(a.Scope, word) }
	status := c.ends.status(a.Scope)
	return el("div.stack.fill", c.cube.Render(a.Scope, options), status), []*html.Node{status}
}

// walkMarks rings what is wrong with the walk.
func (c *cubePanel) walkMarks(a *app.Scope) []view.Mark {
	code := a.Code()
	if !code.Family.Fallible && !code.Takes(codes.Ends) {
		return nil
	}
	if c.ringed != a.Facts() {
		c.ringed, c.rings = a.Facts(), faultMarks(a)
		if !code.Family.Fallible {
			c.rings = leftOut(a.Walk())
		}
	}
	return c.rings
}

// faultMarks rings each word that the list is wrong to arrive at.
func faultMarks(a *app.Scope) (rings []view.Mark) {
	w := a.Walk()
	ringed := make([]bool, 1<<w.Bits)
	for _, f := range a.Facts().Faults {
		if word := w.Words[f.Index]; !ringed[word] {
			ringed[word] = true
			rings = append(rings, view.Mark{Word: word, Ink: render.Alarm})
		}
	}
	return rings
}
