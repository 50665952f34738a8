package draw

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/markup"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

// ownMarks are the drawing's copy. The key marks has always been the figure's.
const ownMarks link.Field[[]markup.Mark] = "draw-marks"

func marksKey() link.Key {
	k := markup.Key(ownMarks)
	k.Punctuation = ":"
	k.Implied = func(s link.State) bool {
		own := markup.Texts(ownMarks.Get(s))
		return len(own) == 0 || slices.Equal(own, markup.Texts(markup.FigureMarks.Get(s)))
	}
	return k
}

// OfferMarks gives the drawing a copy of the marks that come with a link or a call, if that shows Draw and gives it none of its own.
func OfferMarks(s *link.State, c link.Change, list []markup.Mark) {
	if s.Shows(constraint.DrawView) && !s.Is(constraint.Solved) && !c.Given(ownMarks.Name()) {
		ownMarks.Set(s, list)
	}
}

// takesMarks reports whether a change brings the drawing new marks.
func takesMarks(s link.State, c link.Change) bool {
	return len(ownMarks.Get(s)) > 0 && !ownMarks.Same(s, c.Before)
}

// A markedCube is a figure from another view.
type markedCube struct {
	marks  []markup.Mark
	n      int
	camera document.Camera
}

// marksIntake keeps a walk that is already on a cube of that size.
var marksIntake = document.NewIntake(drawingKind, constraint.DrawView, func(d *drawing, c markedCube) {
	if d.Code.N != c.n {
		d.take(nil)
		d.Code.Resize(c.n)
		d.constraints = constraint.Set{}
	}
	d.marks, d.Camera = c.marks, c.camera
	d.leaveRing()
})

// OnMarksButton copies another view's marks, with its size and its camera, onto the drawing's cube, and opens Draw.
// It is nil under a lock, since the cube is then the task's.
func OnMarksButton(a *app.Scope, id string, list []markup.Mark) *html.Node {
	drawable := len(list) > 0 && sizes.Contains(a.N())
	deliver := func() {
		if drawable {
			app.Deliver(a, marksIntake, markedCube{list, a.N(), a.Setting().Camera})
			a.Outbox.Ask(app.Focus{ID: "flip-0"}) // This button has gone.
			a.Outbox.Ask(app.ScrollTo{ID: constraint.DrawView})
		}
	}
	return html.If(a.Task().Lock == 0, ui.Button(id, say("Use in Draw"), deliver, ui.DisabledIf(!drawable)))
}

// Illustrate refuses a figure that would silently lack some of its marks.
func (*panel) Illustrate(a *app.Handle[drawing], rendered []*html.Node, _ job.Pace) ([]*html.Node, error) {
	return rendered, markup.CheckFigure(a.Get().marks, a.N())
}

// marksNotice says why any marks are not drawn, and lets them be cleared unless they are a task's.
func marksNotice(a *app.Handle[drawing]) *html.Node {
	list := a.Get().marks
	var notice *html.Node
	if err := markup.Undrawn(list, a.N()); err != nil {
		notice = el("p#draw-marks-undrawn.notice", say("Some marks are kept but not drawn: {reason}.", err))
	}
	drop := func() {
		a.Edit(func(d *drawing) { d.marks = nil })
		a.Outbox.Ask(app.Focus{ID: "clear"}) // This button has gone.
	}
	clearable := len(list) > 0 && !a.Task().IsSet()
	return html.If(notice != nil || clearable,
		el("div.row", notice, html.If(clearable, ui.Button("drop-marks", say("Clear the marks"), drop, ui.ScreenOnly))))
}

// withMarks returns the notes of some constraints together with those of marks. What is required stays on top,
// and a count of the even or the odd vertices takes the look that a mark gives them.
func withMarks(constraints, marks []view.Note) []view.Note {
	var counts, required []view.Note
	for _, n := range constraints {
		if n.Part.Kind < hypercube.Even {
			required = append(required, n)
			continue
		}
		for _, m := range marks {
			if m.Part.Kind == n.Part.Kind {
				n.Ink, n.Style = m.Ink, m.Style
			}
		}
		counts = append(counts, n)
	}
	return slices.Concat(counts, marks, required)
}
