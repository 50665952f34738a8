package explore

import (
	"fmt"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// The classes of a status.
const solved, stuck = "solved", "stuck"

// A standing is how near the drawing is to its goal.
type standing struct {
	text     []any
	class    string
	stranded []uint32 // the words that make a dead end
}

func standingOf(a *app.App) standing {
	s, w := a.State(), a.Walk()
	target := goalOf(s)
	if s.Code != codes.Custom {
		advice := ui.OnScreen(" Reshape it, or press Clear to start afresh.")
		return standing{text: []any{"This is not your own walk yet.", advice}}
	}
	if target.Reached(w) {
		format := "✓ Solved: a %s of %s on the %d-cube."
		if homework.IsTask(s) && state.Helped.Get(s) {
			format = "✓ Solved with help: a %s of %s on the %d-cube."
		}
		return standing{
			text:  []any{fmt.Sprintf(format, goal.Get(s), ui.Counted(w.Len(), "word"), w.Bits)},
			class: solved,
		}
	}
	if reason, words := target.Obstacle(w); reason != "" {
		text := "Dead end: " + reason + "."
		if cutOff := target.CutOff(w); a.Facts().Gray && !slices.Equal(cutOff, words) && cutOff != nil {
			text, words = text+" The corners in red are cut off.", cutOff
		}
		return standing{[]any{text}, stuck, words}
	}
	progress := fmt.Sprintf("%d of %s. The walk ends at %s.",
		w.Len(), ui.Counted(target.Words(w.Bits), "word"), w.Format(w.At(-1)))
	if homework.IsTask(s) && state.Helped.Get(s) {
		progress += " Help has been used."
	}
	return standing{
		text: []any{progress, html.If(w.Len() == lastGiven(a)+1, ui.OnScreen(" Pick a ringed corner to go on."))},
	}
}

func (d *drawPanel) status(a *app.App, now standing) *html.Node {
	lost := (now.class == stuck || d.answer.stuck) && a.Walk().Len() > lastGiven(a)+1
	back := ui.Button("retreat", "Go back to where it can be finished", func() { d.retreat(a) })
	return el("div#draw-status.status", set("role", "status"), html.If(now.class != "", html.Class(now.class)),
		el("p", now.text),
		record(goalOf(a.State()), a.Walk()),
		el("p", html.If(d.answer.refusal, html.Class("fault")), d.answer.text),
		html.If(lost && state.Hints.Get(a.State()), back))
}

// record measures a snake or a coil in edges, as the published records do.
func record(target walk.Goal, w walk.Walk) *html.Node {
	edges, most := w.Len()-1, target.Words(w.Bits)
	switch {
	case target == walk.SnakeGoal:
		most--
	case target != walk.CoilGoal || most == 0:
		return nil
	case w.Len() > 2 && w.Closes():
		edges++
	}
	text := fmt.Sprintf("Length: %s. The record is %d.", ui.Counted(edges, "edge"), most)
	return html.If(w.IsInduced(), el("p#record", text,
		el("progress", ui.Label("Length against the record"), set("max", most), set("value", edges))))
}
