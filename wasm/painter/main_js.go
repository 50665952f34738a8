package main

import (
	"syscall/js"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/gpu"
	"github.com/graywalk/graywalk/wasm/internal/wire"
)

func main() {
	scene := new(render.Scene)
	err := gpu.Run(func() gpu.Frame {
		frame := gpu.Frame{Scenes: []gpu.Placed{{Scene: scene}}, Scale: 1}
		batch := js.Global().Get("graywalkBatch") // see assets/worker/types.d.ts
		if batch.IsUndefined() {
			rehearse(scene)
			return frame
		}
		shapes := batch.Get("shapes")
		scene.Size = render.Pt(batch.Get("width").Float(), batch.Get("height").Float())
		scene.Shapes = wire.Room(scene.Shapes, shapes.Length())
		js.CopyBytesToGo(wire.Bytes(scene.Shapes), shapes)
		frame.Scale = batch.Get("scale").Float()
		frame.Palette = render.Palette(batch.Get("palette").Int())
		return frame
	})
	js.Global().Call("reportFailure", err.Error())
}

// rehearse draws a shape for each shader, so that no real frame waits for one to be
// compiled.
func rehearse(s *render.Scene) {
	s.Reset(render.Pt(16, 16))
	centre, paint := s.Bounds().Centre(), render.Text.Solid()
	s.Dot(centre, 4, paint)
	s.Ring(centre, 6, 1, paint)
	s.Line(centre, s.Size, 1, paint)
	s.Ball(render.Section{At: centre, Radius: 4}, paint.Ink)
}
