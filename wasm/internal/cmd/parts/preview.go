package main

import (
	"bytes"
	"image/png"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/raster"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// preview returns the PNG that goes with a link in a chat or a post: the opening pictures side by
// side, most of the way through the walk. It has no labels, which would be too small to read there.
func preview(views ui.Catalogue) []byte {
	const scale, margin = 2, 14
	whole := &render.Scene{Size: render.Pt(600, 315)}
	a := app.New(views.Keys(), views.Documents(), state.Link{}).Still()
	a.Cursor.GoTo(a.Walk().Len() - 3)
	a = a.Still()
	width := (whole.Size.X - 2*margin) / float64(len(views.Opening))
	for i, name := range views.Opening {
		s := &render.Scene{Size: render.Pt(width, whole.Size.Y)}
		views.Named(name).New().Render(a).Body.Pictures()[0].Picture.Draw(s)
		at := render.Pt(margin+width*float64(i), 0)
		s.EachGroup(func(group string, shapes []render.Shape) {
			if group != "key" {
				whole.Add(&render.Scene{Shapes: shapes}, at)
			}
		})
	}
	picture := raster.New(whole.Size, scale, render.Dark)
	picture.Fill(render.Paper)
	picture.Draw(whole.Shapes)
	var file bytes.Buffer
	png.Encode(&file, picture.Image) // A buffer cannot fail.
	return file.Bytes()
}
