package svg

import (
	"math"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/outline"
)

// solid writes a tube or a ball.
func (w *writer) solid(s render.Shape) {
	if plain, enough := outline.Plain(s); enough || w.Sketch {
		w.shapes([]render.Shape{plain})
		return
	}
	for _, l := range outline.Layers(s) {
		if l.Path == nil {
			w.openCircle(l.Centre, l.Radius)
		} else {
			w.openPath(l.Path)
		}
		if l.Tint == outline.NoTint {
			w.paint("fill", l.Paint)
		} else {
			w.raw([...]string{outline.Black: ` fill="#000"`, outline.White: ` fill="#fff"`}[l.Tint])
			w.attribute("fill-opacity", float64(l.Paint.Alpha)/255)
		}
		w.raw("/>")
	}
}

// openPath takes arcs of up to half a turn.
func (w *writer) openPath(path outline.Path) {
	command := `<path d="M`
	for _, a := range path {
		w.point(command, a.At(a.From))
		if command = "L"; a.From == a.To {
			continue
		}
		w.point("A", render.Pt(a.V.Len(), a.U.Len()))
		w.raw(" ")
		w.number(math.Atan2(a.V.Y, a.V.X) * 180 / math.Pi)
		flags := " 0 0 "
		if (a.U.X*a.V.Y-a.U.Y*a.V.X)*(a.To-a.From) > 0 {
			flags = " 0 1 "
		}
		w.point(flags, a.At(a.To))
	}
	w.raw(`"`)
}
