package walk

import (
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const cubeName = "cube"

var cubeView = &ui.View{
	Name: cubeName, Label: "Cube", New: ui.New[cubePanel], Moves: true, Extra: true,
	Keys:      []state.Key{marksKey(), state.Choice(labels, namings)},
	Document:  figure,
	Shortcuts: slices.Concat(ui.CameraShortcuts, ui.SteeringShortcuts),
	Exports:   []ui.Export{ui.Lap(cubeName, ui.New[cubePanel])},
}

type cubePanel struct {
	cube     ui.Cube
	ends     endPicker
	marker   marker
	printing bool
	ringed   *codes.Facts // that the rings belong to
	rings    []view.Mark
}

func (c *cubePanel) Watch(a *app.App, change app.Change) {
	if codes.RecipeOf(a.State()) != codes.RecipeOf(change.Before) {
		c.ends = endPicker{}
	}
	if a.State().N != change.Before.N || !isMarking(a.State()) {
		c.marker.picker.Reset()
	}
}

// Illustrate refuses a figure that would silently lack some of its marks.
func (c *cubePanel) Illustrate(a *app.App, rendered []*html.Node, _ job.Pace) ([]*html.Node, error) {
	if err := undrawn(a); err != nil {
		return nil, phrase.Error("no figure was made, since {reason}. Change the number of bits, or take that mark out", err)
	}
	return rendered, nil
}

// whatWalks is for a phone's first screen, where the captions are out of sight.
func (c *cubePanel) whatWalks(s state.State) *html.Node {
	alone := slices.Equal(s.Views, []string{cubeName, "disc"}) && !s.Embed && !isFigure(s) && !s.Hides("cursor") && !c.printing
	return html.If(alone, el("p#what-walks.hint", say("The ringed dot is the word that the disc reads.")))
}

// Print leaves out the tools and the pointer.
func (c *cubePanel) Print(a *app.App, _ int) ui.Content {
	return (&cubePanel{printing: true}).Render(a)
}

func (c *cubePanel) Render(a *app.App) ui.Content {
	s, family := a.State(), codes.Of(a.State())
	options := ui.CubeOptions{
		Dress: dress(a), Description: describeFigure(a),
		Choose: func(word uint32) { ui.GoToWord(a, word) },
	}
	if !s.Hides("walk") {
		options.Trait, options.Marks = family.Trait, slices.Clip(c.walkMarks(a))
	}
	if aboutSplit(a) != "" {
		options.InFigure = render.XYWH(0, 0, 680, 400)
	}
	content := ui.Content{
		Title: say("The {n}-cube", a.Walk().Bits),
		Tools: c.cube.Camera.Tools(a, cubeName, markUpButton(a)),
		About: caption(a),
	}
	content.Tools = append(content.Tools, c.whatWalks(s))
	var notice *html.Node
	if err := undrawn(a); err != nil {
		notice = el("p#marks-undrawn.notice", say("Some marks are kept but not drawn: {reason}.", err))
	}
	switch {
	case isMarking(s) && !c.printing:
		c.marker.equip(a, &options)
		tools := c.marker.render(a, c.cube.Pointed(s.N))
		content.Body = el("div.columns.marked-up", el("div.stack", c.cube.Render(a, options), notice), tools)
		content.Beside = []*html.Node{tools}
	case family.Takes(codes.From.Name()) && !s.Hides("walk"):
		content.Body, content.Beside = c.renderWithEnds(a, options)
	case notice != nil:
		content.Body = el("div.stack.fill", c.cube.Render(a, options), notice)
	default:
		content.Body = c.cube.Render(a, options)
	}
	return content
}

// renderWithEnds lets the user pick the two ends of the walk.
func (c *cubePanel) renderWithEnds(a *app.App, options ui.CubeOptions) (body *html.Node, beside []*html.Node) {
	options.Marks = slices.Concat(c.ends.marks(a), options.Marks)
	options.Choose = func(word uint32) { c.ends.pick(a, word) }
	status := c.ends.status(a)
	return el("div.stack.fill", c.cube.Render(a, options), status), []*html.Node{status}
}

// walkMarks rings what is wrong with the walk.
func (c *cubePanel) walkMarks(a *app.App) []view.Mark {
	s := a.State()
	if !hasOwnFaults(s) && !codes.Of(s).Takes(codes.From.Name()) {
		return nil
	}
	if c.ringed != a.Facts() {
		c.ringed, c.rings = a.Facts(), faultMarks(a)
		if !hasOwnFaults(s) {
			c.rings = leftOut(a.Walk())
		}
	}
	return c.rings
}

func hasOwnFaults(s state.State) bool { return s.Code == codes.Custom || s.Code == codes.Ruled }

// faultMarks rings each word that the list is wrong to arrive at.
func faultMarks(a *app.App) (rings []view.Mark) {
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
