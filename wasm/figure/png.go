package figure

import (
	"cmp"
	"fmt"
	"io"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/raster"
	"github.com/graywalk/graywalk/wasm/internal/export"
)

func writePNG(out io.Writer, f export.Figure, o Options) error {
	scale := cmp.Or(o.Scale, 3)
	if size := f.Scene.Size.Mul(scale); !(min(size.X, size.Y) >= 1 && size.X*size.Y <= mostPixels) {
		return fmt.Errorf("at a scale of %g the PNG would be %.0f by %.0f pixels, and it can have from 1 to %d million",
			scale, size.X, size.Y, mostPixels>>20)
	}
	canvas := raster.New(f.Scene.Size, scale, render.Print)
	if !o.Transparent {
		canvas.Fill(render.Paper)
	}
	canvas.Draw(f.Scene.Shapes)
	if err := canvas.Label(f.Scene.Labels); err != nil {
		return err
	}
	return canvas.WritePNG(out)
}
