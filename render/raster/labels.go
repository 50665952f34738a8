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
		runs, err := fonts.Set(l, c.width)
		if err != nil {
			return err
		}
		for _, run := range runs {
			if err := c.run(run); err != nil {
				return err
			}
		}
	}
	return nil
}

func (c *Canvas) run(run fonts.Run) error {
	face, err := c.face(run)
	if err != nil {
		return err
	}
	ink, at := c.palette.TextColour(run.Ink), run.At.Mul(64*c.scale)
	pen := font.Drawer{
		Dst: c.Image, Src: image.NewUniform(color.RGBA{byte(ink >> 16), byte(ink >> 8), byte(ink), 255}), Face: face,
		Dot: fixed.Point26_6{X: fixed.Int26_6(at.X), Y: fixed.Int26_6(at.Y)},
	}
	pen.DrawString(run.Text)
	c.Draw(run.Rule())
	return nil
}

func (c *Canvas) width(run fonts.Run) (float64, error) {
	face, err := c.face(run)
	if err != nil {
		return 0, err
	}
	return float64(font.MeasureString(face, run.Text)) / 64 / c.scale, nil
}

func (c *Canvas) face(run fonts.Run) (font.Face, error) {
	return opentype.NewFace(run.Font.Parsed(), &opentype.FaceOptions{Size: run.Size * c.scale, DPI: 72})
}
