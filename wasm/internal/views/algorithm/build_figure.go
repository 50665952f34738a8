package algorithm

import (
	"fmt"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// The figure's layout, in pixels.
const (
	figureHeight = 560
	stepsWidth   = 340
	listWidth    = 330
	cubeWidth    = 560
	textSize     = 15
	lineHeight   = 27
)

// Illustrate sets the listing and the list, which on screen are text, beside the cube.
func (b *buildPanel) Illustrate(a *app.Handle[progress], rendered []*html.Node, _ job.Pace) ([]*html.Node, error) {
	cube := rendered[0]
	cube.Picture.InFigure = render.XYWH(stepsWidth+listWidth, 0, cubeWidth, figureHeight)
	n := a.Walk().Bits
	now := stageOf(a)
	m := momentOf(now, n)
	steps := &html.Picture{
		Draw:     func(s *render.Scene) { drawListing(s, m, n) },
		Caption:  say("Stage {stage} of {last}, k = {k}", now, lastStage(n), m.k),
		InFigure: render.XYWH(0, 0, stepsWidth, figureHeight),
	}
	list := &html.Picture{
		Draw:     func(s *render.Scene) { drawList(s, m, b.round(m.k)) },
		Caption:  say("The list V"),
		InFigure: render.XYWH(stepsWidth, 0, listWidth, figureHeight),
	}
	return []*html.Node{
		ui.Picture(narration(m, b.round(m.k)), steps),
		ui.Picture(say("The list, in decimal and in binary."), list),
		cube,
	}, nil
}

func drawListing(s *render.Scene, m moment, n int) {
	const margin, indent = 10, 20
	s.Group("listing")
	for i, line := range lines(n, "V", "k", "n", "2ᵏ⁻¹") {
		top := lineHeight * (float64(i) + 0.5)
		if line.phase == m.phase {
			s.Box(render.XYWH(0, top, s.Size.X, lineHeight), 0, render.Wash.Solid())
			s.Box(render.XYWH(0, top, 3, lineHeight), 0, render.Text.Solid())
		}
		label := render.Label{At: render.Pt(margin, top+lineHeight/2.0), Text: lang.Put(line.text), Size: textSize, Anchor: render.Start}
		if line.inLoop {
			label.At.X += indent
		}
		label.Size *= min(1, (s.Size.X-label.At.X)/label.Bounds().Dx())
		s.Label(label)
	}
}

// drawList has V above the mirror, and the new half below it.
func drawList(s *render.Scene, m moment, v []uint32) {
	s.Group("list")
	y := float64(lineHeight)
	for _, start := range []int{0, m.half()} {
		for _, i := range shortened(m.half(), mostListRows) {
			if i == gap {
				at := render.Pt(s.Size.X/2, y)
				s.Label(render.Label{At: at, Text: m.hiddenRows(), Size: textSize, Ink: render.Muted})
			} else {
				drawRow(s, y, m, m.entry(v[start+i]))
			}
			y += lineHeight
		}
		if mirror := y - lineHeight/2.0; start == 0 && m.pending() {
			s.Dashes(render.Pt(0, mirror), render.Pt(s.Size.X, mirror), 1.5, render.Muted.Solid())
		} else if start == 0 && m.phase == appending {
			s.Line(render.Pt(0, mirror), render.Pt(s.Size.X, mirror), 1.5, render.Rule.Solid())
		}
	}
}

func drawRow(s *render.Scene, y float64, m moment, e entry) {
	const between, widest = 14, 9 // pixels; bits, before the text must shrink
	size := textSize * min(1, (widest+8)/float64(m.k+8))
	middle := s.Size.X/2 + between/2
	value := render.Label{At: render.Pt(middle-between, y), Size: size, Anchor: render.End}
	word := render.Label{
		At: render.Pt(middle, y), Size: size, Anchor: render.Start,
		Mono: true, Marked: e.added,
	}
	value.Text, word.Text = e.sum+fmt.Sprint(e.word), gray.Format(uint64(e.word), e.bits)
	s.Label(value)
	s.Label(word)
}
