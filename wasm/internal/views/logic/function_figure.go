package logic

import (
	"cmp"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// formulaFigure has a line for each few terms, each with the letter of its group.
func formulaFigure(f karnaugh.Formula) *html.Node {
	const perLine, lineHeight, size = 4, 28, 17
	_, between := f.Joiners(karnaugh.Text)
	lines := []string{f.Name() + " = " + f.Constant(karnaugh.Text)}
	for i := 0; i < len(f.Cover) && f.Constant(karnaugh.Text) == ""; i++ {
		term := f.Term(f.Cover[i], karnaugh.Text)
		if letter := view.GroupLetter(i); letter != "" {
			term += " [" + letter + "]"
		}
		if i > 0 {
			term = cmp.Or(between, " ") + term
		}
		if i > 0 && i%perLine == 0 {
			lines = append(lines, "")
		}
		lines[len(lines)-1] += term
	}
	draw := func(s *render.Scene) {
		for i, line := range lines {
			label := render.Label{
				At: render.Pt(s.Size.X/2, (float64(i)+0.5)*lineHeight), Text: line,
				Size: size,
			}
			label.Size *= min(1, s.Size.X/label.Bounds().Dx())
			s.Label(label)
		}
	}
	box := render.XYWH(0, 490, 1040, float64(len(lines)+1)*lineHeight)
	return ui.Picture(f.Name()+" = "+f.In(karnaugh.Text), &html.Picture{Draw: draw, InFigure: box})
}
