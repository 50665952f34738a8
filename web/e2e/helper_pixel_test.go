package e2e

import (
	"fmt"
	"image"
	"image/color"
	"math"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// A shot is a screenshot that is probed in CSS pixels.
type shot struct {
	image.Image
	ratio float64
}

// shoot waits until the page is at rest, and takes a screenshot.
func (p *page) shoot() shot {
	p.t.Helper()
	p.settle()
	return shot{p.Screenshot(), eval[float64](p, `devicePixelRatio`)}
}

// ink returns the theme's colour for a name such as "paper" or "bit0".
func (p *page) ink(name string) color.RGBA {
	p.t.Helper()
	hex := eval[string](p, `getComputedStyle(document.documentElement).getPropertyValue("--%s")`, name)
	c := color.RGBA{A: 255}
	_, err := fmt.Sscanf(hex, "#%02x%02x%02x", &c.R, &c.G, &c.B)
	require.NoError(p.t, err, "the ink %s is %q", name, hex)
	return c
}

func bitInk(bit int) string { return fmt.Sprint("bit", bit) }

// colourGap returns the largest difference in any channel, from 0 to 255.
func colourGap(a, b color.Color) int {
	ar, ag, ab, _ := a.RGBA()
	br, bg, bb, _ := b.RGBA()
	gap := func(x, y uint32) uint32 { return max(x, y) - min(x, y) }
	return int(max(gap(ar, br), gap(ag, bg), gap(ab, bb)) >> 8)
}

func alike(a, b color.Color) bool { return colourGap(a, b) <= 8 }

func (s shot) colourAt(at point) color.Color { return s.At(int(at.X*s.ratio), int(at.Y*s.ratio)) }

// pixels returns the device pixels of a box that are in the shot.
func (s shot) pixels(b browser.Box) image.Rectangle {
	scale := func(v float64) int { return int(math.Round(v * s.ratio)) }
	return image.Rect(scale(b.X), scale(b.Y), scale(b.X+b.W), scale(b.Y+b.H)).Intersect(s.Bounds())
}

// find returns the device pixels of a box for which match holds.
func (s shot) find(b browser.Box, match func(x, y int) bool) (found []image.Point) {
	r := s.pixels(b)
	for y := r.Min.Y; y < r.Max.Y; y++ {
		for x := r.Min.X; x < r.Max.X; x++ {
			if match(x, y) {
				found = append(found, image.Pt(x, y))
			}
		}
	}
	return found
}

// inked returns the device pixels of a box that have a colour.
func (s shot) inked(b browser.Box, c color.Color) []image.Point {
	return s.find(b, func(x, y int) bool { return alike(s.At(x, y), c) })
}

// share returns how much of a box has a colour, from 0 to 1.
func (s shot) share(b browser.Box, c color.Color) float64 {
	size := s.pixels(b).Size()
	return float64(len(s.inked(b, c))) / float64(size.X*size.Y)
}

// litBy reports whether a colour is an ink in some light: a share of the ink, and some white.
func litBy(c color.Color, ink color.RGBA) bool {
	seen := color.RGBAModel.Convert(c).(color.RGBA)
	spread := func(c color.RGBA) float64 { return float64(max(c.R, c.G, c.B) - min(c.R, c.G, c.B)) }
	share := spread(seen) / spread(ink)
	white := func(seen, ink uint8) float64 { return float64(seen) - share*float64(ink) }
	r, g, b := white(seen.R, ink.R), white(seen.G, ink.G), white(seen.B, ink.B)
	return share > 0.4 && max(r, g, b)-min(r, g, b) < 10
}

// roundest returns the middle of the largest round patch of an ink in a box.
func (s shot) roundest(b browser.Box, ink color.RGBA) (middle point, found bool) {
	left, largest := map[image.Point]bool{}, 0
	inked := s.find(b, func(x, y int) bool { return litBy(s.At(x, y), ink) })
	for _, q := range inked {
		left[q] = true
	}
	for _, start := range inked {
		var box image.Rectangle
		size := 0
		for patch := []image.Point{start}; len(patch) > 0; patch = patch[1:] {
			if q := patch[0]; left[q] {
				delete(left, q)
				box, size = box.Union(image.Rect(q.X, q.Y, q.X+1, q.Y+1)), size+1
				patch = append(patch, image.Pt(q.X-1, q.Y), image.Pt(q.X+1, q.Y), image.Pt(q.X, q.Y-1), image.Pt(q.X, q.Y+1))
			}
		}
		// Smoothing can add a row or two of pixels to one side, and leaves specks round letters.
		const speck, rows = 12, 2
		short, long := min(box.Dx(), box.Dy()), max(box.Dx(), box.Dy())
		if size > max(largest, speck) && long-short <= rows && 3*size > 2*short*long {
			centre := box.Min.Add(box.Max)
			middle, largest = point{float64(centre.X) / 2 / s.ratio, float64(centre.Y) / 2 / s.ratio}, size
		}
	}
	return middle, largest > 0
}

// difference returns how many pixels of a box plainly differ between two shots,
// as a share of those that stand out from the paper in either.
func (s shot) difference(other shot, b browser.Box, paper color.Color) float64 {
	const plainly = 64 // more than two ways of smoothing an edge mostly differ by
	// The browser may round a picture's place the other way, so a pixel can have moved by one.
	missing := func(from, in shot, x, y int) bool {
		for i := range 9 {
			if colourGap(from.At(x, y), in.At(x+i%3-1, y+i/3-1)) <= plainly {
				return false
			}
		}
		return true
	}
	differing := s.find(b, func(x, y int) bool { return missing(s, other, x, y) || missing(other, s, x, y) })
	drawn := s.find(b, func(x, y int) bool {
		return max(colourGap(s.At(x, y), paper), colourGap(other.At(x, y), paper)) > plainly
	})
	return float64(len(differing)) / float64(len(drawn))
}
