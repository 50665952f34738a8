package walk

import (
	"slices"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var cubeView = &ui.View{
	Name: "cube", Label: "Cube", New: ui.New[cubePanel], Moves: true, Extra: true,
	Shortcuts: ui.CameraShortcuts,
	Exports:   []ui.Export{ui.Lap("cube", ui.New[cubePanel])},
}

type cubePanel struct {
	cube   ui.Cube
	ends   endPicker
	marked *codes.Facts // that the marks belong to
	marks  []view.Mark
}

func (c *cubePanel) Watch(a *app.App, change app.Change) {
	if codes.RecipeOf(a.State()) != codes.RecipeOf(change.Before) {
		c.ends = endPicker{}
	}
}

func (c *cubePanel) Render(a *app.App) ui.Content {
	family := codes.Of(a.State())
	options := ui.CubeOptions{
		Trait: family.Trait, Marks: c.walkMarks(a),
		Choose: func(word uint32) { ui.GoToWord(a, word) },
	}
	content := ui.Content{
		Title: say("The {n}-cube", a.Walk().Bits),
		Tools: c.cube.Camera.Tools(a, "cube"),
		About: caption(a),
	}
	if !family.Takes(codes.From.Name()) {
		content.Body = c.cube.Render(a, options)
		return content
	}
	options.Marks = slices.Concat(c.ends.marks(a), options.Marks)
	options.Choose = func(word uint32) { c.ends.pick(a, word) }
	status := c.ends.status(a)
	content.Body, content.Beside = el("div.stack.fill", c.cube.Render(a, options), status), []*html.Node{status}
	return content
}

// walkMarks rings what is wrong with the walk.
func (c *cubePanel) walkMarks(a *app.App) []view.Mark {
	s := a.State()
	if s.Code != codes.Custom && !codes.Of(s).Takes(codes.From.Name()) {
		return nil
	}
	if c.marked != a.Facts() {
		c.marked, c.marks = a.Facts(), faultMarks(a)
		if s.Code != codes.Custom {
			c.marks = leftOut(a.Walk())
		}
	}
	return c.marks
}

// faultMarks rings each word that the list is wrong to arrive at.
func faultMarks(a *app.App) (marks []view.Mark) {
	w := a.Walk()
	ringed := make([]bool, 1<<w.Bits)
	for _, f := range a.Facts().Faults {
		if word := w.Words[f.Index]; !ringed[word] {
			ringed[word] = true
			marks = append(marks, view.Mark{Word: word, Ink: render.Alarm})
		}
	}
	return marks
}
