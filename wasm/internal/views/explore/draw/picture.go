package draw

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/markup"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

// An aim is the button that has the pointer or the focus.
type aim struct {
	flip uint32 // its bit, as a mask
	swap bool
}

// aiming returns the handlers of a button whose change the picture shows beforehand.
func (d *panel) aiming(at aim) []any {
	take := func(*html.Event) { d.aimed = at }
	drop := func(*html.Event) { d.aimed = aim{} }
	return []any{
		html.On("pointerenter", take), html.On("focus", take),
		html.On("pointerleave", drop), html.On("blur", drop),
	}
}

// A preview shows a change before it is made.
type preview struct {
	added, dropped, opposite []walk.Edge
	marks                    []view.Mark
}

func (p preview) dress(c *view.Cube) {
	c.Added, c.Dropped, c.Highlight = p.added, p.dropped, append(c.Highlight, p.opposite...)
	if p.dropped != nil {
		c.Picked = 0 // The button of a reversal is also that of a bit, which would dim the tail.
	}
}

func (d *panel) picture(a *app.Handle[drawing], now standing) *html.Node {
	p, target := d.preview(a), a.Get().rules()
	var trait view.Trait
	if target.Goal == walk.SnakeGoal {
		trait = view.Aloof
	}
	var q hamilton.Question
	if target.question != nil {
		q = *target.question
	}
	dress, notes := constraint.Dress(q, false), markup.Notes(a.Get().marks, a.N())
	return d.cube.Render(a.Scope, ui.CubeOptions{
		Marks:       slices.Concat(p.marks, d.marks(a, now), constraint.EndMarks(q)),
		Trait:       trait,
		Description: describe(a),
		Unfinished:  !target.Reached(a.Walk()),
		Dress: func(c *view.Cube) {
			dress(c)
			if c.WalkOnTop = len(notes) > 0; c.WalkOnTop {
				c.Notes = withMarks(c.Notes, notes)
			}
			p.dress(c)
		},
		Choose:     func(word uint32) { d.chooseVertex(a, word) },
		ChooseStep: func(step int) { d.chooseStep(a, step) },
	})
}

// describe is for a screen reader. It is empty for a cube without marks, which has the usual description.
func describe(a *app.Handle[drawing]) string {
	w, marks := a.Walk(), markup.Describe(a.Get().marks, a.N())
	if marks == "" {
		return ""
	}
	return lang.Join(say("The {n}-cube with a walk through {words}.", w.Bits, lang.Words(w.Len())),
		say("The marker is at vertex {word}, at step {step}.", ui.CurrentWord(a.Scope), a.Step()), marks)
}

// marks rings the dead end, the legal moves, and the vertices that would reverse the tail.
func (d *panel) marks(a *app.Handle[drawing], now standing) []view.Mark {
	w, target := a.Walk(), a.Get().rules()
	marks := slices.Clone(d.answer.marks)
	for _, word := range now.stranded {
		marks = append(marks, view.Mark{Word: word, Ink: render.Alarm})
	}
	for bit := range w.Bits {
		next := w.At(-1) ^ 1<<bit
		_, turns := pivotAt(a, next)
		marked := slices.ContainsFunc(marks, func(m view.Mark) bool { return m.Word == next })
		if !marked && (turns || target.allows(w, next)) {
			marks = append(marks, view.Mark{Word: next, Ink: render.Bit(bit), Broken: turns})
		}
	}
	return marks
}

// preview is of the reversal that the user is pointing at, or else of the current step's swaps.
func (d *panel) preview(a *app.Handle[drawing]) (p preview) {
	w, end := a.Walk(), a.Walk().At(-1)
	word, hovering := d.cube.Hovered(w.Bits)
	if !hovering {
		word = end ^ d.aimed.flip
	}
	if pivot, turns := pivotAt(a, word); turns {
		newEnd := w.Words[pivot+1]
		return preview{
			added:   []walk.Edge{{From: end, To: word}},
			dropped: []walk.Edge{{From: word, To: newEnd}},
			marks:   []view.Mark{{Word: newEnd, Ink: render.Muted, Text: say("new end {word}", w.Format(newEnd)), Glow: true}},
		}
	}
	step := a.Step()
	if step == w.Len()-1 && !d.aimed.swap { // The user is drawing, and has chosen no step.
		return p
	}
	for _, other := range swapsOf(a, step) {
		p.opposite = append(p.opposite, edgeOf(w, other))
		p.added = append(p.added,
			walk.Edge{From: w.Words[step-1], To: w.Words[other-1]},
			walk.Edge{From: w.Words[step], To: w.Words[other]})
	}
	if step > 0 {
		p.opposite = append(p.opposite, edgeOf(w, step))
	}
	return p
}

func edgeOf(w walk.Walk, step int) walk.Edge {
	return walk.Edge{From: w.Words[step-1], To: w.Words[step]}
}
