package raster

import (
	"image"
	"image/color"

	"golang.org/x/image/font"
	"golang.org/x/image/font/opentype"
	"golang.org/x/image/math/fixed"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/fonts"
)

// Label sets labels over what has been drawn. It fails if one has a letter that the fonts lack.
func (c *Canvas) Label(labels []render.Label) error {
	c.Draw(render.Plates(labels))
	for _, l := range labels {
		f, err := fonts.For(l)
		if err != nil {
			return err
		}
		face, err := opentype.NewFace(f.Parsed(), &opentype.FaceOptions{Size: l.Size * c.scale, DPI: 72})
		if err != nil {
			return err
		}
		width := func(text string) float64 { return float64(font.MeasureString(face, text)) / 64 / c.scale }
		x := fonts.Start(l, width(l.Text))
		for _, run := range l.Runs() {
			ink := c.palette.TextColour(run.Ink)
			pen := font.Drawer{
				Dst: c.Image, Src: image.NewUniform(color.RGBA{byte(ink >> 16), byte(ink >> 8), byte(ink), 255}), Face: face,
				Dot: fixed.Point26_6{X: fixed.Int26_6(64 * x * c.scale), Y: fixed.Int26_6(64 * l.Baseline() * c.scale)},
			}
			pen.DrawString(run.Text)
			if run.Underlined {
				c.Draw([]render.Shape{fonts.Underline(l, run, x, width(run.Text))})
			}
			x += width(run.Text)
		}
	}
	return nil
}
