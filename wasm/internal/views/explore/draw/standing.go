package draw

import (
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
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

var achievements = [...]lang.Message{
	walk.CycleGoal: "a Hamiltonian cycle of {words} on the {n}-cube",
	walk.PathGoal:  "a Hamiltonian path of {words} on the {n}-cube",
	walk.SnakeGoal: "a snake of {words} on the {n}-cube",
	walk.CoilGoal:  "a coil of {words} on the {n}-cube",
}

func standingOf(a *app.Handle[drawing]) standing {
	w, target, helped := a.Walk(), a.Get().rules(), a.Task().IsSet() && a.Task().Helped
	if a.Code().Family != codes.Custom {
		advice := ui.OnScreen(say("Reshape it, or press Clear to start afresh."))
		return standing{text: []any{say("This is not your own walk yet."), advice}}
	}
	if target.Reached(w) {
		made := say(achievements[target.Goal], lang.Words(w.Len()), w.Bits)
		if target.question != nil {
			made = say("a walk of {words} that meets the constraints", lang.Words(w.Len()))
		}
		if helped {
			return standing{text: []any{say("✓ Solved with help: {walk}.", made)}, class: solved}
		}
		return standing{text: []any{say("✓ Solved: {walk}.", made)}, class: solved}
	}
	if reason, words := target.WhyStuck(w); !reason.IsZero() {
		text := say("Dead end: {reason}.", reason)
		if cutOff := target.CutOff(w); a.Facts().Gray && !slices.Equal(cutOff, words) && cutOff != nil {
			text, words = lang.Join(text, say("The vertices in red are cut off.")), cutOff
		}
		return standing{[]any{text}, stuck, words}
	}
	progress := say("The walk has {length} of {words}, and ends at {word}.",
		w.Len(), lang.Words(target.Words(w.Bits)), w.Format(w.At(-1)))
	if helped {
		progress = lang.Join(progress, say("Help has been used."))
	}
	return standing{
		text: []any{progress, html.If(w.Len() == lastGiven(a)+1, ui.OnScreen(say("Pick a ringed vertex to go on.")))},
	}
}

func (d *panel) status(a *app.Handle[drawing], now standing) *html.Node {
	lost := (now.class == stuck || d.answer.stuck) && a.Walk().Len() > lastGiven(a)+1
	back := ui.Button("retreat", say("Go back to where it can be finished"), func() { d.retreat(a) })
	return el("div#draw-status.status", set("role", "status"), html.If(now.class != "", html.Class(now.class)),
		el("p", now.text),
		record(a.Get().goal, a.Walk()),
		el("p", html.If(d.answer.refusal, html.Class("fault")), d.answer.text),
		html.If(lost && a.Task().Hints, back),
		html.If(lost && helpCosts(a), el("p#retreat-cost.hint", ui.ScreenOnly, say("This button counts as help, and halves your mark."))))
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
	text := lang.Count(edges, "It has {count} edge, and the record is {record}.", "It has {count} edges, and the record is {record}.", most)
	return html.If(w.IsInduced(), el("p#record", text,
		el("progress", ui.Label(say("Length against the record")), set("max", most), set("value", edges))))
}
