// Package draw is the view in which the user draws a walk by hand.
package draw

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

var el, set, say = html.El, html.Set, lang.Say

var sizes = plain.Range[int]{Min: 1, Max: walk.MaxSearchBits}

// View is Draw.
var View = &ui.View{
	Name: constraint.DrawView, Label: "to draw a walk::Draw", Panels: ui.Editing[panel](drawingKeys),
	Moves: true, Still: true, Bits: sizes,
	Keys: link.Table{goalKey(), marksKey()}, Opens: openDrawing,
	Shortcuts: append([]ui.Shortcut{
		{Keys: "0 to 7", Does: "Flip that bit"},
		{Keys: "X", Does: "Cut the walk after the current step"},
		{Keys: "S", Does: "Swap the current step, or go to one that can be swapped"},
		{Keys: "Backspace", Does: "Undo"},
	}, ui.CameraShortcuts...),
}

type panel struct {
	cube   ui.Cube
	answer answer
	aimed  aim
	copier ui.WalkCopier
}

// An answer is to the user's last move or question. It stands until the walk or the
// goal changes.
type answer struct {
	text    string
	refusal bool
	marks   []view.Mark
	stuck   bool // a search has not found a way on
}

func (d *panel) Watch(a *app.Handle[drawing], c ui.Change) {
	now, before := a.Get(), a.In(c.Before)
	sameRules := now.goal == before.goal && now.constraints.Equal(before.constraints) && a.Task().Hints == c.Before.Task.Hints
	if !sameRules || !now.Code.Same(before.Code) {
		d.answer, d.aimed = answer{}, aim{}
		a.Jobs.Cancel(finishing)
	}
}

func (d *panel) Leave(a *app.Handle[drawing]) {
	d.aimed = aim{}
	a.Jobs.Cancel(finishing)
}

func (d *panel) Retranslate(*app.Handle[drawing]) { d.answer = answer{} }

func (d *panel) Render(a *app.Handle[drawing]) ui.Content {
	now := standingOf(a)
	status := d.status(a, now)
	moves := el("div.stack.moves", d.flipButtons(a), reversals(a), d.actions(a), d.reshaping(a))
	return ui.Content{
		Title: say("Draw your own"),
		Tools: d.cube.Camera.Tools(a.Scope, "draw"),
		About: aboutGoals(a),
		Usage: say("To extend the walk, pick a ringed neighbour of its end, or press the number of a bit. " +
			"Picking a dashed ring reverses the tail of the walk. Pick a step to cut the walk there or to swap that step."),
		Beside: []*html.Node{status, moves},
		Body: el("div.columns",
			d.picture(a, now),
			el("div.stack.draw-controls", constraint.Switch(a.Scope, constraint.DrawView), goalField(a), status, moves, ui.CutShort(a.Scope), constraintsNotice(a),
				marksNotice(a), d.copier.Render(a.Scope, "draw"))),
	}
}

func (d *panel) actions(a *app.Handle[drawing]) *html.Node {
	hints := a.Task().Hints
	return el("div.row",
		html.If(hints, ui.Button("hint", say("Hint"), func() { d.search(a, d.hint) })),
		html.If(hints, ui.Button("finish", say("Finish"), func() { d.search(a, d.finish) })),
		ui.Button("clear", say("Clear"), func() { draw(a, given(a)) }),
		html.If(helpCosts(a), el("span#hint-cost.hint", ui.ScreenOnly, say("Hint or Finish halves your mark."))))
}

// flipButtons has one for each bit. One that would reverse the tail shows that change
// on the cube while it has the pointer or the focus.
func (d *panel) flipButtons(a *app.Handle[drawing]) *html.Node {
	w, target := a.Walk(), a.Get().rules()
	var buttons []*html.Node
	for bit := w.Bits - 1; bit >= 0; bit-- {
		next := w.At(-1) ^ 1<<bit
		label := say("Flip bit {bit}, to {word}", bit, w.Format(next))
		pivot, turns := pivotAt(a, next)
		if turns {
			label = say("Flip bit {bit}, to {word}, which reverses the tail to end at {end}", bit, w.Format(next), w.Format(w.Words[pivot+1]))
		}
		buttons = append(buttons, ui.Button(fmt.Sprint("flip-", bit), strconv.Itoa(bit),
			func() { d.move(a, next) },
			ui.Ink(bit), ui.Label(label), html.If(turns, html.Class("turns")),
			ui.DisabledIf(!turns && !target.allows(w, next)),
			d.aiming(aim{flip: 1 << bit})))
	}
	return ui.Group("row.flips", say("Flip a bit"), ui.ScreenOnly, el("span.hint", say("before a row of numbers::Flip bit")),
		el("div", html.LeftToRight, buttons))
}

func (d *panel) Key(a *app.Handle[drawing], e *html.Event) {
	bit, err := strconv.Atoi(e.Key)
	switch w := a.Walk(); {
	case e.Alt || e.Control:
		return
	case e.Key == "Backspace":
		a.Undo()
	case strings.EqualFold(e.Key, "x"):
		d.cut(a)
	case strings.EqualFold(e.Key, "s"):
		d.swapOrSeek(a)
	case err == nil && bit < w.Bits:
		d.move(a, w.At(-1)^1<<bit)
	default:
		return
	}
	e.Consumed = true
}

// move adds a word to the current walk, or reverses its tail there, or says why that is not allowed.
func (d *panel) move(a *app.Handle[drawing], word uint32) {
	w, target := a.Walk(), a.Get().rules()
	if w.Bits > walk.MaxSearchBits { // The event was on its way when the cube changed.
		return
	}
	pivot, turns := pivotAt(a, word)
	switch reason := target.WhyNot(w, word); {
	case turns:
		d.reverseTail(a, pivot)
	case target.Reached(w):
		d.answer = answer{text: say("There is nothing to add. Clear the cube to draw another.")}
	case !reason.IsZero():
		d.answer = answer{text: say("Not allowed: {reason}.", reason), refusal: true}
	default:
		draw(a, append(slices.Clip(w.Words), word))
		a.Cursor.Arrive()
	}
}

// draw replaces the user's walk with words on the current cube.
func draw(a *app.Handle[drawing], words []uint32) {
	reached := func() bool { return a.Walk().Bits <= walk.MaxSearchBits && a.Get().rules().Reached(a.Walk()) }
	before := reached()
	a.Cursor.Pause()
	a.Edit(func(d *drawing) { d.take(words) })
	if reached() && !before {
		details := map[string]any{"helped": a.Task().Helped}
		a.Outbox.Ask(app.Announce{Event: "solved", Details: details})
	}
}
