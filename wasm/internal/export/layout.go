package export

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Part is the pictures that one view gives to a figure.
type Part struct {
	Name, Title string
	Pictures    []*html.Node
}

// A Layout has a place for each picture of a figure.
type Layout struct {
	Size   render.Point
	Places []Place
}

// A Place is the box of a picture, with its margin and any caption.
type Place struct {
	Node *html.Node
	Box  render.Rect
}

// These are in pixels.
const margin, captionSize = 12, 16

// These are shares of a part's usual width: that of a lone one in a column of text, the least for one
// picture, and the least for several.
const inColumn, leastReadable, leastCrowded = 0.7, 0.4, 0.6

var usualBox = render.XYWH(0, 0, 680, 560)

// Inner returns the rectangle that the picture is drawn in.
func (p Place) Inner() render.Rect {
	box := p.Box.Inset(margin)
	if p.Node.Picture.Caption != "" {
		box.Min.Y += 1.5 * captionSize
	}
	return box
}

// Arrange puts the parts in rows, at a size that suits the fit. It leaves the fit's Size to [Layout.Stretch].
func Arrange(parts []Part, fit Fit) (l Layout) {
	const screenWidth, textWidth = 1400, 760 // of a row
	const lowestShrunk = 160
	width := float64(screenWidth)
	if fit.Snug {
		width = cmp.Or(fit.Width, textWidth)
	}
	if fit.Width > 0 {
		parts = takeApart(parts, width)
	}
	var rows [][]Layout
	used := math.Inf(1)
	for _, part := range parts {
		own := arrangeAlone(part)
		size := own.Size.Mul(fit.scaleOf(own.Size.X, width, len(parts)))
		size.Y = max(size.Y, min(own.Size.Y, lowestShrunk))
		own = own.Stretch(own.atLeast(size))
		if used += own.Size.X; used > width+1 {
			rows, used = append(rows, nil), own.Size.X
		}
		rows[len(rows)-1], l.Size.X = append(rows[len(rows)-1], own), max(l.Size.X, used)
	}
	for _, row := range rows {
		var size render.Point
		for _, own := range row {
			size = render.Pt(size.X+own.Size.X, max(size.Y, own.Size.Y))
		}
		left := (l.Size.X - size.X) / 2
		for _, own := range row {
			at := render.Pt(left, l.Size.Y+(size.Y-own.Size.Y)/2)
			for _, p := range own.Places {
				l.Places = append(l.Places, Place{p.Node, render.Rect{Min: p.Box.Min.Add(at), Max: p.Box.Max.Add(at)}})
			}
			left += own.Size.X
		}
		l.Size.Y += size.Y
	}
	return l
}

// scaleOf returns how much a part of some usual width is shrunk, to go in a row with others or alone.
func (fit Fit) scaleOf(usual, row float64, parts int) float64 {
	switch paired := row / 2 / usual; {
	case !fit.Snug:
		return 1
	case usual == usualBox.Dx() && parts > 1 && paired >= leastReadable:
		return min(inColumn, paired)
	case parts > 1 && fit.Width > 0 && paired >= inColumn:
		return min(1, paired)
	case usual == usualBox.Dx():
		return max(leastReadable, min(inColumn, row/usual))
	case parts == 1 && fit.Width == 0:
		return 1
	}
	return min(1, row/usual)
}

// takeApart gives each picture a part of its own where a view's could not be read side by side.
func takeApart(parts []Part, row float64) (apart []Part) {
	for _, part := range parts {
		if usual := arrangeAlone(part).Size.X; usual <= usualBox.Dx() || usual*leastCrowded <= row {
			apart = append(apart, part)
			continue
		}
		for _, n := range part.Pictures {
			apart = append(apart, Part{Pictures: []*html.Node{n}})
		}
	}
	return apart
}

// arrangeAlone gives a part's pictures their usual places. It closes the gaps that any which were not chosen would leave.
func arrangeAlone(part Part) (l Layout) {
	for _, n := range part.Pictures {
		l.Places = append(l.Places, Place{n, cmp.Or(n.Picture.InFigure, usualBox)})
	}
	closeGaps(l.Places, func(p *render.Point) *float64 { return &p.X })
	closeGaps(l.Places, func(p *render.Point) *float64 { return &p.Y })
	for _, p := range l.Places {
		l.Size = render.Pt(max(l.Size.X, p.Box.Max.X), max(l.Size.Y, p.Box.Max.Y))
	}
	return l
}

func closeGaps(places []Place, along func(*render.Point) *float64) {
	const widestKept = 60 // A view leaves no more than this between its own pictures.
	var boxes []*render.Rect
	for i := range places {
		boxes = append(boxes, &places[i].Box)
	}
	slices.SortFunc(boxes, func(a, b *render.Rect) int { return cmp.Compare(*along(&a.Min), *along(&b.Min)) })
	reached, closed := 0.0, 0.0
	for _, box := range boxes {
		if gap := *along(&box.Min) - closed - reached; gap > widestKept {
			closed += gap
		}
		*along(&box.Min) -= closed
		*along(&box.Max) -= closed
		reached = max(reached, *along(&box.Max))
	}
}

// atLeast returns a size, or a larger one if some picture needs that.
func (l Layout) atLeast(size render.Point) render.Point {
	for _, p := range l.Places {
		least := p.Node.Picture.Least
		size = render.Pt(max(size.X, least.X*l.Size.X/p.Box.Dx()), max(size.Y, least.Y*l.Size.Y/p.Box.Dy()))
	}
	return size
}

// Stretch returns the layout at another size.
func (l Layout) Stretch(size render.Point) Layout {
	stretch := func(p render.Point) render.Point { return render.Pt(p.X*size.X/l.Size.X, p.Y*size.Y/l.Size.Y) }
	places := slices.Clone(l.Places)
	for i, p := range places {
		places[i].Box = render.Rect{Min: stretch(p.Box.Min), Max: stretch(p.Box.Max)}
	}
	return Layout{size, places}
}

// Scene draws every picture in its place.
func (l Layout) Scene(sketch bool) *render.Scene {
	whole := &render.Scene{Size: l.Size, Sketch: sketch}
	for _, p := range l.Places {
		box := p.Inner()
		if caption := p.Node.Picture.Caption; caption != "" {
			whole.Label(render.Label{At: render.Pt(box.Centre().X, box.Min.Y-captionSize), Text: caption, Size: captionSize, Bold: true})
		}
		part := &render.Scene{Size: box.Max.Sub(box.Min), Language: lang.Language(), Sketch: sketch}
		p.Node.Picture.Draw(part)
		whole.Add(part, box.Min)
	}
	return whole
}

// Description says what the pictures show, for someone who cannot see them.
func (l Layout) Description() string {
	var all []string
	for _, p := range l.Places {
		description, _ := p.Node.Attr("aria-label")
		all = append(all, description)
	}
	return strings.Join(all, " ")
}
