package explore

import (
	"fmt"
	"math/bits"
	"strconv"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A lensSize is the bits of the small cube.
type lensSize int

const lensBits link.Field[int] = "lens"

var lensKeys = &link.Document[lensSize]{
	Kind:    &document.Kind[lensSize]{Name: "lens", Initial: 4},
	Options: []link.Binding[lensSize]{link.Bind(lensBits, func(size *lensSize) *int { return (*int)(size) })},
}

var lensView = &ui.View{
	Name: "lens", Label: "Lens", Panels: ui.Editing[lensPanel](lensKeys), Moves: true, AnyCode: true,
	Keys:      link.Table{link.Whole(lensBits, "4", plain.Range[int]{Min: 3, Max: 4})},
	Shortcuts: ui.CameraShortcuts,
}

type lensPanel struct {
	lens    view.Lens
	tracker ui.Tracker
	whole   ui.Cube
}

func (l *lensPanel) Render(a *app.Handle[lensSize]) ui.Content {
	l.aim(a)
	size := func(text string) {
		bits, _ := strconv.Atoi(text) // The buttons have only numbers.
		a.Edit(func(size *lensSize) { *size = lensSize(bits) })
	}
	sizes := []ui.Option{{Value: "3", Label: lang.Put(lang.Bits(3))}, {Value: "4", Label: lang.Put(lang.Bits(4))}}
	now := l.lens.At(a.Step())
	says := el("p#lens-says", saysOf(a.Walk(), now))
	return ui.Content{
		Title: say("A closer look"),
		Tools: append([]*html.Node{ui.Segments("lens", say("Size of the small cube"), plain.Text(l.lens.Size), sizes, size)},
			l.whole.Camera.Tools(a.Scope, "lens")...),
		About: say("For a while a walk flips only a few bits, and so stays in one small subcube. " +
			"Only those bits label its vertices. They are boxed in the word above it, and the grey bits stay fixed. " +
			"The picture of the whole cube shows where the subcube is."),
		Beside: []*html.Node{says},
		Body:   el("div.stack.fill", el("div.pair", l.small(a, now), l.large(a)), says),
	}
}

func (l *lensPanel) aim(a *app.Handle[lensSize]) {
	l.lens.Walk, l.lens.Cursor, l.lens.Size = a.Walk(), a.Cursor.Now(), int(a.Get())
	l.lens.Picked = a.Camera.Picked()
}

func (l *lensPanel) small(a *app.Handle[lensSize], now view.Stretch) *html.Node {
	draw := func(s *render.Scene) {
		l.aim(a)
		l.lens.Draw(s)
	}
	tap := func(e *html.Event) {
		if step, found := l.lens.StepAt(e.At, ui.Reach(e)); found && step < a.Walk().Len() {
			a.Cursor.GoTo(step)
		}
	}
	description := say("The small cube that holds steps {first} to {last}. The marker is at {word}.",
		now.Start, now.End-1, ui.CurrentWord(a.Scope))
	picture := &html.Picture{Draw: draw, Caption: say("The small cube"), InFigure: leftFigure}
	return ui.Picture(description, picture, l.tracker.Handlers(ui.Gestures{Tap: tap}))
}

func (l *lensPanel) large(a *app.Handle[lensSize]) *html.Node {
	return l.whole.Render(a.Scope, ui.CubeOptions{
		Caption: say("Its place in the whole cube"), InFigure: rightFigure,
		Choose: func(word uint32) { ui.GoToWord(a.Scope, word) },
		Dress: func(c *view.Cube) {
			l.aim(a)
			c.Subcube = nil
			if c.Walk.Bits > l.lens.Size {
				c.Subcube = l.lens.Current().Edges(c.Walk)
			}
		},
	})
}

// The places of two pictures that are exported side by side.
var leftFigure, rightFigure = render.XYWH(0, 0, 600, 560), render.XYWH(600, 0, 600, 560)

func saysOf(w walk.Walk, t view.Stretch) []any {
	if t.Free == 1<<w.Bits-1 {
		return []any{say("This cube is small enough to be seen whole. Add bits to see the lens move.")}
	}
	says := []any{phrase.New("Steps {first} to {last} stay in the cube of {bits}.", lang.Number(t.Start), lang.Number(t.End-1), bitList(t.Free))}
	if t.End-t.Start == 1 {
		says[0] = phrase.New("Step {step} is alone in the cube of {bits}.", lang.Number(t.Start), bitList(t.Free))
	}
	if t.End < w.Len() {
		says = append(says, " ", phrase.New("The walk leaves it by flipping {bits}.", bitList(w.Changed(t.End)&^t.Free)))
	}
	return says
}

// bitList names the bits of a mask, highest first, each in its colour.
func bitList(mask uint32) phrase.Phrase {
	var names []*html.Node
	for b := bits.Len32(mask) - 1; b >= 0; b-- {
		if mask>>b&1 == 1 {
			names = append(names, el("b", ui.Ink(b), fmt.Sprint(b)))
		}
	}
	return phrase.Count(len(names), "bit {numbers}", "bits {numbers}", phrase.And(names...))
}
