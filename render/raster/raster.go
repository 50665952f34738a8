// Package raster paints a scene into an image, with no display or graphics card.
// It finds each pixel's coverage as the shaders of package gpu do.
package raster

import (
	"image"
	"math"

	"github.com/graywalk/graywalk/render"
)

// A Canvas is an image that starts out transparent.
type Canvas struct {
	Image *image.RGBA

	scale   float64 // pixels to a unit of the scene
	palette render.Palette
}

// New returns a canvas for a scene of the given size.
func New(size render.Point, scale float64, palette render.Palette) *Canvas {
	bounds := image.Rect(0, 0, int(math.Round(size.X*scale)), int(math.Round(size.Y*scale)))
	return &Canvas{image.NewRGBA(bounds), scale, palette}
}

// Fill covers the whole canvas.
func (c *Canvas) Fill(ink render.Ink) {
	colour := c.colour(ink)
	for i := 0; i < len(c.Image.Pix); i += 4 {
		blend(c.Image.Pix[i:], colour, 1)
	}
}

// Draw paints shapes in order.
func (c *Canvas) Draw(shapes []render.Shape) {
	for _, s := range shapes {
		ink, opacity := c.colour(s.Paint.Ink), float64(s.Paint.Alpha)/255
		s = scaled(s, c.scale)
		if s.Kind == render.Line && s.Width < 1 { // It would break up, so it is drawn fainter instead.
			s.Width, opacity = 1, opacity*s.Width
		}
		area := s.Bounds().Inset(-1)
		for y := max(0, int(area.Min.Y)); y < min(c.Image.Rect.Dy(), int(area.Max.Y)+1); y++ {
			left, right := span(s, area, float64(y)+0.5)
			for x := max(0, int(left)); x < min(c.Image.Rect.Dx(), int(right)+1); x++ {
				p, colour := render.Pt(float64(x)+0.5, float64(y)+0.5), ink
				covered := min(1, 0.5-outside(s, p))
				if covered <= 0 {
					continue
				}
				if s.Kind == render.Tube || s.Kind == render.Ball {
					colour = lit(s, p, ink, c.colour(render.Paper))
				}
				blend(c.Image.Pix[c.Image.PixOffset(x, y):], colour, covered*opacity)
			}
		}
	}
}

// An rgb has channels from 0 to 1.
type rgb [3]float64

func (c *Canvas) colour(ink render.Ink) (colour rgb) {
	colour[0], colour[1], colour[2] = c.palette.Colour(ink).Channels()
	return colour
}

func blend(pixel []byte, colour rgb, opacity float64) {
	for i, channel := range [...]float64{colour[0], colour[1], colour[2], 1} {
		pixel[i] = byte(float64(pixel[i])*(1-opacity) + 255*min(1, channel)*opacity + 0.5)
	}
}
