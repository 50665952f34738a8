package walk

import (
	"fmt"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var cubeView = &ui.View{
	Name: "cube", Label: "Cube", New: ui.New[cubePanel], Moves: true, Extra: true,
	Shortcuts: ui.CameraShortcuts,
}

type cubePanel struct {
	cube   ui.Cube
	marked *app.Facts // that faults belong to
	faults []view.Mark
}

func (c *cubePanel) Render(a *app.App) ui.Content {
	n := a.Walk().Bits
	return ui.Content{
		Title: fmt.Sprintf("The %d-cube", n),
		Tools: c.cube.Camera.Tools(a, "cube"),
		About: aboutCube(n, a.Camera.Projection()),
		Body: c.cube.Render(a, ui.CubeOptions{
			Marks:  c.faultMarks(a),
			Choose: func(word uint32) { ui.GoToWord(a, word) },
		}),
	}
}

// faultMarks rings each word that the user's own list is wrong to arrive at.
func (c *cubePanel) faultMarks(a *app.App) []view.Mark {
	if a.State().Code != codes.Custom {
		return nil
	}
	if c.marked == a.Facts() {
		return c.faults
	}
	c.marked, c.faults = a.Facts(), nil
	w := a.Walk()
	ringed := make([]bool, 1<<w.Bits)
	for _, f := range c.marked.Faults {
		if word := w.Words[f.Index]; !ringed[word] {
			ringed[word] = true
			c.faults = append(c.faults, view.Mark{Word: word, Ink: render.Alarm})
		}
	}
	return c.faults
}
