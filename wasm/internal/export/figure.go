package export

import (
	"cmp"
	"io"
	"math"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/svg"
	"github.com/graywalk/graywalk/render/tikz"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// TikZ is the name of that format in the API.
const TikZ = "tikz"

// A Figure is a view's pictures, to stand alone.
type Figure struct {
	Name, Title, Description string
	Scene                    *render.Scene
}

// A Fit says how large a figure is. The zero Fit gives it its usual size, which suits a screen or a whole page.
type Fit struct {
	// Size is that of the whole figure, in pixels, if it is not zero.
	Size render.Point
	// Snug makes a figure without a Size suit a column of text, and leaves no empty border round it.
	Snug bool
	// Width is that of the column, if it is known.
	Width float64
}

// MostSide is the longest side of a figure, in pixels.
const MostSide = 4000

// Whole lays some parts out, and draws them. Unless the fit has a size, it grows until nothing is left out.
func Whole(parts []Part, fit Fit, pace job.Pace) (Layout, *render.Scene, error) {
	const growth = 1.2
	l := Arrange(parts, fit)
	for size := cmp.Or(fit.Size, l.Size); ; {
		l = l.Stretch(size)
		scene, side := l.Scene(false), max(size.X, size.Y)
		switch {
		case !scene.Crowded:
			return l, scene, nil
		case fit.Size != render.Point{}:
			return l, nil, phrase.Error("at {width} by {height} pixels some of the figure would be left out. Give a larger size, or none", size.X, size.Y)
		case side >= MostSide:
			return l, nil, phrase.Error("even at {limit} pixels some of the figure would be left out. Ask for fewer labels or fewer bits", MostSide)
		case !pace(side / MostSide):
			return l, nil, job.ErrCancelled
		}
		size = size.Mul(min(growth, MostSide/side))
		size = render.Pt(math.Round(size.X), math.Round(size.Y))
	}
}

// NewFigure draws the whole of some parts, or says why it cannot. The first part gives it its name.
func NewFigure(parts []Part, fit Fit, pace job.Pace) (Figure, error) {
	const border = 4
	l, scene, err := Whole(parts, fit, pace)
	if err != nil {
		return Figure{}, err
	}
	if extent := scene.Extent().Inset(-border); fit.Snug && fit.Size == (render.Point{}) && extent.Dx() > 0 {
		whole := scene
		scene = &render.Scene{Size: render.Pt(math.Ceil(extent.Dx()), math.Ceil(extent.Dy()))}
		scene.Add(whole, extent.Min.Mul(-1))
	}
	var titles []string
	for _, p := range parts {
		titles = append(titles, p.Title)
	}
	return Figure{parts[0].Name, lang.Put(phrase.List(titles...)), l.Description(), scene}, nil
}

// WriteSVG writes the figure in the colours of paper.
func (f Figure) WriteSVG(out io.Writer, opaque bool) error {
	options := svg.Options{Palette: render.Print}
	return svg.Document{Options: options, Title: f.Title, Description: f.Description, Opaque: opaque}.Write(out, f.Scene)
}

// File returns the figure on white, as "svg", "png" or "tikz".
func (f Figure) File(a *app.Scope, format string) File {
	const bytesPerWord = 30
	if format == TikZ {
		write := func(out io.Writer) error { return tikz.Document{Title: f.Title, Opaque: true}.Write(out, f.Scene) }
		return File{Name: Name(a, f.Name, "tex"), Type: "text/x-tex", Write: write}
	}
	mediaType := SVGType
	if format == "png" {
		mediaType = app.PNGFromSVG
	}
	write := func(out io.Writer) error { return f.WriteSVG(out, true) }
	return File{Name(a, f.Name, format), mediaType, bytesPerWord * a.Walk().Len(), write}
}
