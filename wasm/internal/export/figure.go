package export

import (
	"cmp"
	"io"
	"strings"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/svg"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Figure is a view's pictures, to stand alone.
type Figure struct {
	Name, Title, Description string
	Scene                    *render.Scene
}

// NewFigure draws the pictures of some elements, each in its place.
func NewFigure(name, title string, pictures []*html.Node) Figure {
	scene := new(render.Scene)
	var descriptions []string
	for _, n := range pictures {
		addPicture(scene, n.Picture)
		description, _ := n.Attr("aria-label")
		descriptions = append(descriptions, description)
	}
	return Figure{name, title, strings.Join(descriptions, " "), scene}
}

func addPicture(figure *render.Scene, p *html.Picture) {
	const usualWidth, usualHeight, margin, captionSize = 680, 560, 12, 16
	box := cmp.Or(p.InFigure, render.XYWH(0, 0, usualWidth, usualHeight))
	figure.Size = render.Pt(max(figure.Size.X, box.Max.X), max(figure.Size.Y, box.Max.Y))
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

// File returns the figure on white, as "svg" or "png".
func (f Figure) File(a *app.App, format string) File {
	const bytesPerWord = 30
	document := svg.Document{
		Options: svg.Options{Palette: render.Print},
		Title:   f.Title, Description: f.Description, Opaque: true,
	}
	mediaType := SVGType
	if format == "png" {
		mediaType = app.PNGFromSVG
	}
	write := func(out io.Writer) error { return document.Write(out, f.Scene) }
	return File{Name(a, f.Name, format), mediaType, bytesPerWord * a.Walk().Len(), write}
}
