package main

import (
	"bytes"
	"image/png"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/raster"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// preview returns the PNG that goes with a link in a chat or a post: the opening pictures side by
// side, most of the way through the walk. It has no labels, which would be too small to read there.
func preview(views ui.Catalogue) []byte {
	const scale = 2
	whole := &render.Scene{Size: render.Pt(600, 315)}
	a := link.NewSession(views.Border(), link.Address{}).App
	a.Lead().Cursor.GoTo(a.Lead().Walk().Len() - 3)
	a = a.Still()
	width := whole.Size.X / float64(len(views.Opening))
	for i, name := range views.Opening {
		size := render.Pt(1.05*width, whole.Size.Y)
		s, shown := &render.Scene{Size: size}, &render.Scene{Size: size}
		views.Named(name).Mount(a).Render().Body.Pictures()[0].Picture.Draw(s)
		s.EachGroup(func(group string, shapes []render.Shape) {
			if group != "key" {
				shown.Shapes = append(shown.Shapes, shapes...)
			}
		})
		whole.Add(shown, render.Pt(width*(float64(i)+0.5), whole.Size.Y/2).Sub(shown.Extent().Centre()))
	}
	picture := raster.New(whole.Size, scale, render.Dark)
	picture.Fill(render.Paper)
	picture.Draw(whole.Shapes)
	var file bytes.Buffer
	png.Encode(&file, picture.Image) // A buffer cannot fail.
	return file.Bytes()
}
