package explore

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var drawView = &ui.View{
	Name: "draw", Label: "Draw", New: ui.New[drawPanel], Moves: true,
	Bits:  state.Range[int]{Min: 1, Max: walk.MaxSearchBits},
	Keys:  []state.Key{goalKey()},
	Opens: openDrawing, Closes: closeDrawing,
	Shortcuts: append([]ui.Shortcut{
		{Keys: "0 to 7", Does: "Flip that bit"},
		{Keys: "Backspace, Ctrl + Z", Does: "Undo"},
		{Keys: "Ctrl + Y", Does: "Redo"},
	}, ui.CameraShortcuts...),
}

type drawPanel struct {
	cube    ui.Cube
	history history
	answer  answer
}

// An answer is to the user's last move or question. It stands until the walk or the
// goal changes.
type answer struct {
	text    string
	refusal bool
	marks   []view.Mark
}

func (d *drawPanel) Watch(a *app.App, c app.Change) {
	s := a.State()
	d.history.watch(s, c)
	if codes.RecipeOf(s) != codes.RecipeOf(c.Before) || goal.Get(s) != goal.Get(c.Before) {
		d.answer = answer{}
		a.Tasks.Cancel(finishing)
	}
}

func (d *drawPanel) Render(a *app.App) ui.Content {
	s := a.State()
	status, marks := d.assess(a)
	setGoal := func(name string) { a.Enter(goal.Name(), name) }
	return ui.Content{
		Title: "Draw your own",
		Tools: d.cube.Camera.Tools(a, "draw"),
		About: "A cycle or a path must visit every corner once. " +
			"A snake or a coil must never come within one edge of itself, and be as long as the record, the longest there is.",
		Usage:  "Click a ringed corner to move there, or press a bit's number to flip it.",
		Beside: []*html.Node{status, el("div.stack", d.flipButtons(a), d.actions(a))},
		Body: el("div.columns",
			d.cube.Render(a, ui.CubeOptions{
				Marks:      marks,
				Unfinished: !goalOf(s).Reached(a.Walk()),
				Choose:     func(word uint32) { d.move(a, word) },
			}),
			el("div.stack.draw-controls",
				el("div.field", el("span", "Goal"),
					ui.Segments("goal", "Goal", goal.Get(s), ui.Titled(goals), setGoal)),
				status,
				d.flipButtons(a),
				d.actions(a),
				cutShort(a))),
	}
}

func (d *drawPanel) actions(a *app.App) *html.Node {
	h := &d.history
	return el("div.row",
		ui.Button("undo", "Undo", func() { h.undo(a) }, ui.DisabledIf(!h.canUndo(a.State()))),
		ui.Button("redo", "Redo", func() { h.redo(a) }, ui.DisabledIf(!h.canRedo())),
		ui.Button("hint", "Hint", func() { d.search(a, d.hint) }),
		ui.Button("finish", "Finish", func() { d.search(a, d.finish) }),
		ui.Button("clear", "Clear", func() { draw(a, nil) }))
}

// assess says how the drawing stands, and marks the legal moves or the dead end.
func (d *drawPanel) assess(a *app.App) (status *html.Node, marks []view.Mark) {
	w, target := a.Walk(), goalOf(a.State())
	text, class, stranded := standing(a.State(), w)
	marks = slices.Clone(d.answer.marks)
	for _, word := range stranded {
		marks = append(marks, view.Mark{Word: word, Ink: render.Alarm})
	}
	for bit := range w.Bits {
		next := w.At(-1) ^ 1<<bit
		marked := slices.ContainsFunc(marks, func(m view.Mark) bool { return m.Word == next })
		if !marked && target.Refusal(w, next) == "" {
			marks = append(marks, view.Mark{Word: next, Ink: render.Bit(bit)})
		}
	}
	return el("div#draw-status", set("role", "status"), html.If(class != "", html.Class(class)),
		el("p", text),
		el("p", html.If(d.answer.refusal, html.Class("fault")), d.answer.text)), marks
}

// standing returns a sentence, its class, and any words that make a dead end.
func standing(s state.State, w walk.Walk) (text []any, class string, stranded []uint32) {
	target := goalOf(s)
	if s.Code != codes.Custom {
		advice := ui.OnScreen(" Go on from its end, or press Clear to start afresh.")
		return []any{"This is not your own walk yet.", advice}, "", nil
	}
	if target.Reached(w) {
		const format = "✓ Solved: a %s of %s on the %d-cube."
		return []any{fmt.Sprintf(format, goal.Get(s), ui.Counted(w.Len(), "word"), w.Bits)}, "solved", nil
	}
	if reason, words := target.Obstacle(w); reason != "" {
		return []any{"Dead end: " + reason + ".", ui.OnScreen(" Undo takes you back.")}, "stuck", words
	}
	progress := fmt.Sprintf("%d of %s. The walk ends at %s.",
		w.Len(), ui.Counted(target.Words(w.Bits), "word"), w.Format(w.At(-1)))
	return []any{progress, html.If(w.Len() == 1, ui.OnScreen(" Click a ringed corner to go on."))}, "", nil
}

func (d *drawPanel) flipButtons(a *app.App) *html.Node {
	w, target := a.Walk(), goalOf(a.State())
	var buttons []*html.Node
	for bit := w.Bits - 1; bit >= 0; bit-- {
		next := w.At(-1) ^ 1<<bit
		button := ui.Button(fmt.Sprint("flip-", bit), strconv.Itoa(bit), func() { d.move(a, next) },
			ui.Ink(bit), ui.Label(fmt.Sprintf("Flip bit %d, to %s", bit, w.Format(next))),
			ui.DisabledIf(target.Refusal(w, next) != ""))
		buttons = append(buttons, button)
	}
	return ui.Group("row.flips", "Flip a bit", ui.ScreenOnly, el("span.hint", "Flip bit"), buttons)
}

func (d *drawPanel) Key(a *app.App, e *html.Event) {
	bit, err := strconv.Atoi(e.Key)
	switch w := a.Walk(); {
	case e.Alt:
		return
	case e.Control && (e.Key == "y" || e.Shift && (e.Key == "z" || e.Key == "Z")):
		d.history.redo(a)
	case e.Control && e.Key == "z", !e.Control && e.Key == "Backspace":
		d.history.undo(a)
	case !e.Control && err == nil && bit < w.Bits:
		d.move(a, w.At(-1)^1<<bit)
	default:
		return
	}
	e.Consumed = true
}

// move adds a word to the current walk, or says why that is not allowed.
func (d *drawPanel) move(a *app.App, word uint32) {
	w, target := a.Walk(), goalOf(a.State())
	switch reason := target.Refusal(w, word); {
	case target.Reached(w):
		d.answer = answer{text: "There is nothing to add. Clear the cube to draw another."}
	case reason != "":
		d.answer = answer{text: "Not allowed: " + reason + ".", refusal: true}
	default:
		draw(a, append(slices.Clip(w.Words), word))
		a.Cursor.Arrive()
	}
}

// draw replaces the user's walk with words on the current cube.
func draw(a *app.App, words []uint32) {
	drawing{codes.NewDrawn(words), a.Walk().Bits}.show(a)
	if goalOf(a.State()).Reached(a.Walk()) {
		a.Outbox.Ask(app.Announce{Event: "solved"})
	}
}
