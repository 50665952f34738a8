package fonts

import (
	"cmp"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/typeset"
)

// A Run is a part of a label in one font, size and ink.
type Run struct {
	render.Run
	Font        *Font
	Size, Width float64
	At          render.Point // the start of its baseline
	barred      bool
}

// Rule returns the line under the run or the bar over it, if it has either.
func (r Run) Rule() []render.Shape {
	from, width := render.Pt(0, 0.12*r.Size), r.Width
	switch {
	case r.barred: // The fonts' own macron would need shaping to clear a tall letter.
		from, width = render.Pt(0.2*r.Width, -(r.Font.height(r.Text)+0.17)*r.Size), 0.8*r.Width
	case !r.Underlined:
		return nil
	}
	top := r.At.Add(from)
	return []render.Shape{{Kind: render.Box, Paint: r.Ink.Solid(), A: top, B: top.Add(render.Pt(width, r.Size/12))}}
}

// A Measure returns the width that a back end gives to a run's text, in the run's font and size.
type Measure func(Run) (float64, error)

// Set returns the runs of a label in their places. It fails if the label has a letter that the fonts lack.
func Set(l render.Label, measure Measure) ([]Run, error) {
	set := setText
	if l.Marked == 0 && typeset.Needed(l.Text) {
		set = setMaths
	}
	runs, width, err := set(l, measure)
	if err != nil {
		return nil, err
	}
	start := render.Pt(l.At.X-width*[...]float64{render.Start: 0, render.Middle: 0.5, render.End: 1}[l.Anchor], l.Baseline())
	for i := range runs {
		runs[i].At = runs[i].At.Add(start)
	}
	return runs, nil
}

func setText(l render.Label, measure Measure) (runs []Run, width float64, err error) {
	font, err := familyOf(l, typeset.Piece{}).fontFor(l, l.Text)
	if err != nil {
		return nil, 0, err
	}
	for _, part := range l.Runs() {
		run := Run{Run: part, Font: font, Size: l.Size, At: render.Pt(width, 0)}
		if run.Width, err = measure(run); err != nil {
			return nil, 0, err
		}
		runs, width = append(runs, run), width+run.Width
	}
	return runs, width, nil
}

func setMaths(l render.Label, measure Measure) (runs []Run, width float64, err error) {
	runOf := func(p typeset.Piece) Run {
		font, problem := familyOf(l, p).fontFor(l, p.Text)
		err = cmp.Or(err, problem)
		return Run{
			Run: render.Run{Text: p.Text, Ink: l.Ink}, Font: font, barred: p.Barred,
			Size: p.Size * l.Size, Width: p.Width * l.Size, At: render.Pt(p.X, -p.Rise).Mul(l.Size),
		}
	}
	line := typeset.Set(l.Text, func(p typeset.Piece) (ems float64) {
		if run := runOf(p); err == nil && run.Size > 0 {
			ems, err = measure(run)
			ems /= run.Size
		}
		return ems
	})
	for _, p := range line.Pieces {
		runs = append(runs, runOf(p))
	}
	return runs, line.Width * l.Size, err
}

func familyOf(l render.Label, p typeset.Piece) family {
	switch {
	case p.Italic:
		return italic
	case l.Mono && !p.Maths:
		return mono
	}
	return sans
}
