package export

import (
	"cmp"
	"io"
	"math"
	"strings"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/svg"
	"github.com/graywalk/graywalk/render/tikz"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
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
}

var usualBox = render.XYWH(0, 0, 680, 560)

// NewFigure draws the pictures of some elements, each in its place.
func NewFigure(name, title string, pictures []*html.Node, fit Fit) Figure {
	const columnWidth, border = 476, 4
	var usual render.Rect
	for _, n := range pictures {
		usual = usual.Union(cmp.Or(n.Picture.InFigure, usualBox))
	}
	scene := &render.Scene{Size: cmp.Or(fit.Size, usual.Max)}
	snug := fit.Snug && fit.Size == render.Point{}
	if snug && usual.Dx() == usualBox.Dx() && len(pictures) == 1 {
		scene.Size = scene.Size.Mul(columnWidth / usual.Dx())
	}
	stretch := func(p render.Point) render.Point {
		return render.Pt(p.X*scene.Size.X/usual.Max.X, p.Y*scene.Size.Y/usual.Max.Y)
	}
	var descriptions []string
	for _, n := range pictures {
		box := cmp.Or(n.Picture.InFigure, usualBox)
		addPicture(scene, n.Picture, render.Rect{Min: stretch(box.Min), Max: stretch(box.Max)})
		description, _ := n.Attr("aria-label")
		descriptions = append(descriptions, description)
	}
	if extent := scene.Extent().Inset(-border); snug && extent.Dx() > 0 {
		whole := scene
		scene = &render.Scene{Size: render.Pt(math.Ceil(extent.Dx()), math.Ceil(extent.Dy()))}
		scene.Add(whole, extent.Min.Mul(-1))
	}
	return Figure{name, title, strings.Join(descriptions, " "), scene}
}

func addPicture(figure *render.Scene, p *html.Picture, box render.Rect) {
	const margin, captionSize = 12, 16
	box = box.Inset(margin)
	if p.Caption != "" {
		at := render.Pt(box.Centre().X, box.Min.Y+captionSize/2)
		figure.Label(render.Label{At: at, Text: p.Caption, Size: captionSize, Bold: true})
		box.Min.Y += 1.5 * captionSize
	}
	part := &render.Scene{Size: box.Max.Sub(box.Min), Language: lang.Language()}
	p.Draw(part)
	figure.Add(part, box.Min)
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
