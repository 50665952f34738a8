package explore

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var drawView = &ui.View{
	Name: drawName, Label: "to draw a walk::Draw", New: ui.New[drawPanel], Moves: true, Chooses: true,
	Bits: state.Range[int]{Min: 1, Max: walk.MaxSearchBits},
	BitsIn: func(s state.State) state.Range[int] {
		if s.Code == codes.Solved {
			return state.Range[int]{Min: 1, Max: hamilton.MaxBits}
		}
		return state.Range[int]{Min: 1, Max: walk.MaxSearchBits}
	},
	Keys:  append([]state.Key{goalKey()}, constraintKeys()...),
	Calls: []ui.Call{{Name: "solve", Do: solveCall}},
	Opens: openDrawing, Document: ownWalk,
	Shortcuts: append([]ui.Shortcut{
		{Keys: "0 to 7", Does: "Flip that bit"},
		{Keys: "X", Does: "Cut the walk after the current step"},
		{Keys: "S", Does: "Swap the current step, or go to one that can be swapped"},
		{Keys: "Backspace", Does: "Undo"},
	}, ui.CameraShortcuts...),
}

type drawPanel struct {
	cube   ui.Cube
	answer answer
	aimed  aim
	asker  asker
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

func (d *drawPanel) Watch(a *app.App, c app.Change) {
	s := a.State()
	changed := codes.RecipeOf(s) != codes.RecipeOf(c.Before) || goal.Get(s) != goal.Get(c.Before)
	if changed || state.Hints.Get(s) != state.Hints.Get(c.Before) {
		d.answer, d.aimed = answer{}, aim{}
		a.Jobs.Cancel(finishing)
		d.asker.picker.Reset()
	}
}

func (d *drawPanel) Retranslate(*app.App) { d.answer = answer{} }

func (d *drawPanel) Prepare(a *app.App) { d.asker.prepare(a) }

func (d *drawPanel) Render(a *app.App) ui.Content {
	if a.State().Code == codes.Solved {
		return d.asker.render(a, &d.cube, &d.copier)
	}
	now := standingOf(a)
	status := d.status(a, now)
	moves := el("div.stack.moves", d.flipButtons(a), reversals(a), d.actions(a), d.reshaping(a))
	return ui.Content{
		Title: say("Draw your own"),
		Tools: d.cube.Camera.Tools(a, "draw"),
		About: aboutGoals(a.State()),
		Usage: say("To extend the walk, pick a ringed neighbour of its end, or press the number of a bit. " +
			"Picking a dashed ring reverses the tail of the walk. Pick a step to cut the walk there or to swap that step."),
		Beside: []*html.Node{status, moves},
		Body: el("div.columns",
			d.picture(a, now),
			el("div.stack.draw-controls", drawingModes(a), goalField(a), status, moves, constraintsNotice(a), cutShort(a), d.copier.Render(a, drawName))),
	}
}

func (d *drawPanel) actions(a *app.App) *html.Node {
	hints := state.Hints.Get(a.State())
	return el("div.row",
		html.If(hints, ui.Button("hint", say("Hint"), func() { d.search(a, d.hint) })),
		html.If(hints, ui.Button("finish", say("Finish"), func() { d.search(a, d.finish) })),
		ui.Button("clear", say("Clear"), func() { draw(a, given(a)) }))
}

// flipButtons has one for each bit. One that would reverse the tail shows that change
// on the cube while it has the pointer or the focus.
func (d *drawPanel) flipButtons(a *app.App) *html.Node {
	w, target := a.Walk(), rulesOf(a.State())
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

func (d *drawPanel) Key(a *app.App, e *html.Event) {
	bit, err := strconv.Atoi(e.Key)
	switch w := a.Walk(); {
	case e.Alt || e.Control || a.State().Code == codes.Solved:
		return
	case e.Key == "Backspace":
		a.Undo(ownWalk)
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
func (d *drawPanel) move(a *app.App, word uint32) {
	w, target := a.Walk(), rulesOf(a.State())
	if w.Bits > walk.MaxSearchBits || a.State().Code == codes.Solved { // The event was on its way when the cube changed.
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
func draw(a *app.App, words []uint32) {
	reached := func() bool { return a.Walk().Bits <= walk.MaxSearchBits && rulesOf(a.State()).Reached(a.Walk()) }
	before := reached()
	drawn := codes.NewDrawn(words)
	a.Edit(ownWalk, func(s *state.State) { codes.Adopt(s, drawn, s.N, max(0, len(words)-1)) })
	if reached() && !before {
		details := map[string]any{"helped": state.Helped.Get(a.State())}
		a.Outbox.Ask(app.Announce{Event: "solved", Details: details})
	}
}
