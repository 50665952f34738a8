package uses

import (
	"math/bits"
	"strings"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/hanoi"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const hanoiName = "hanoi"

var hanoiView = &ui.View{
	Name: hanoiName, Label: "Hanoi", Panels: ui.Editing[hanoiPanel](gameKeys), Moves: true,
	Bits: plain.Range[int]{Min: 1, Max: 8}, Families: []link.Family{playedFamily()},
	Shortcuts: append([]ui.Shortcut{
		{Keys: "A / B / C", Does: "Lift a disc from that peg, or put it there"},
	}, ui.CameraShortcuts...),
}

type hanoiPanel struct {
	towers  view.Towers
	tracker ui.Tracker
	cube    ui.Cube

	held    *hanoi.Peg
	hand    *render.Point
	refusal string
}

func (p *hanoiPanel) Watch(a *app.Handle[game], c ui.Change) {
	if a.Step() != c.Was.Step || !a.Code().Same(c.Was.Code) {
		p.held, p.hand, p.refusal = nil, nil, ""
	}
}

func (p *hanoiPanel) Retranslate(*app.Handle[game]) { p.refusal = "" }

func (p *hanoiPanel) Render(a *app.Handle[game]) ui.Content {
	g := boardOf(a)
	var notice *html.Node
	if a.Code().Family != played {
		notice = ui.ReflectedOnly(a.Scope, "hanoi")
	}
	cube := p.cube.Render(a.Scope, ui.CubeOptions{
		Walk: g.walk, Unfinished: true, InFigure: render.XYWH(640, 0, 460, 440), Caption: say("The walk"),
		Choose: func(word uint32) { ui.GoToWordOf(a.Scope, g.walk, word) },
	})
	controls := p.controls(a, g)
	return ui.Content{
		Title: say("Tower of Hanoi"), Tools: p.cube.Camera.Tools(a.Scope, "hanoi"), Headline: moveHeadline(g),
		About: say("Move the tower from A to C, one disc at a time and never onto a smaller one. " +
			"The bit that flips in the Gray code names the disc to move. In binary it is the highest of the bits that flip. " +
			"Disc 0 always goes round the pegs the same way, and any other disc has only one place to go."),
		Usage:  say("Press Play, or move the discs yourself."),
		Beside: []*html.Node{controls},
		Body:   el("div.stack.fill", notice, el("div.hanoi", p.picture(a, g), controls, cube)),
	}
}

func moveHeadline(g board) *html.Node {
	word := g.walk.Format(g.walk.Words[g.made])
	if g.made == 0 {
		return ui.Headline(word, 0, say("Every disc is on A, and no bit has flipped."))
	}
	flip, m := g.walk.Changed(g.made), g.moves[g.made-1]
	disc := bits.TrailingZeros32(flip)
	return ui.Headline(word, flip, phrase.New("Move {number}: {bit} flips, and {disc} goes from {from} to {to}.", g.made,
		el("b", ui.Ink(disc), say("bit {bit}", disc)), el("b", ui.Ink(disc), say("disc {number}", disc)), m.From, m.To))
}

// counts sets the move's number in binary beside its Gray word.
func counts(g board) *html.Node {
	n, count := len(g.position), uint32(min(g.made, g.agreed))
	before := max(count, 1) - 1
	change := func(name lang.Message, from, to uint32) []any {
		word := func(w, flipped uint32) *html.Node {
			return el("span.bits", ui.Digits(gray.Format(uint64(w), n), flipped))
		}
		earlier := html.If(count > 0, el("span", word(from, 0), " → "))
		return []any{el("strong", name), el("span", html.LeftToRight, earlier, word(to, from^to))}
	}
	return html.If(g.made <= g.agreed, el("p#hanoi-counts",
		change("Binary", before, count), change("Gray", g.walk.Words[before], g.walk.Words[count])))
}

func (p *hanoiPanel) controls(a *app.Handle[game], g board) *html.Node {
	var pegs []*html.Node
	label := lang.Message("From {peg}")
	if p.held != nil {
		label = "To {peg}"
	}
	for peg := range hanoi.C + 1 {
		pegs = append(pegs, ui.Button("peg-"+strings.ToLower(peg.String()), say(label, peg),
			func() { p.press(a, peg) }))
	}
	goBack := func(step int) func() {
		return func() {
			a.Cursor.Pause()
			a.Edit(func(g *game) { g.followSolution(step) })
			a.Outbox.Ask(app.Focus{ID: "peg-a"})
		}
	}
	says := el("p", g.standing())
	if p.refusal != "" {
		says = el("p.fault", p.refusal)
	}
	// A screen reader would never catch up with play.
	live := html.If(!a.Playback().Play, set("role", "status"))
	return el("div.stack.hanoi-controls",
		ui.Group("pegs", say("Pegs"), html.LeftToRight, ui.ScreenOnly, pegs),
		el("div#hanoi-status", live, says),
		el("div.row", counts(g),
			html.If(g.made > g.agreed, ui.Button("hanoi-return", say("Back to the shortest way"), goBack(g.agreed))),
			resumeButton(a),
			ui.Button("hanoi-restart", say("Start again"), goBack(0))))
}

// press lifts a disc from a peg, or puts the one that is held there.
func (p *hanoiPanel) press(a *app.Handle[game], peg hanoi.Peg) {
	a.Cursor.Pause()
	from, dragged := p.held, p.hand != nil
	p.held, p.hand, p.refusal = nil, nil, ""
	switch {
	case from == nil && boardOf(a).position.Top(peg) < 0:
		p.refusal = say("Peg {peg} has no disc to lift.", peg)
	case from == nil:
		p.held = &peg
	case *from != peg:
		if err := play(a, hanoi.Move{From: *from, To: peg}); err != nil {
			p.refusal = say("Not allowed: {reason}.", err)
		} else if dragged {
			a.Cursor.TurnTo(a.Cursor.Resting()) // The disc is there already.
		} else {
			a.Cursor.Arrive()
		}
	}
}

func (p *hanoiPanel) Key(a *app.Handle[game], e *html.Event) {
	if peg := strings.Index("abc", strings.ToLower(e.Key)); peg >= 0 && len(e.Key) == 1 &&
		!e.Control && !e.Alt {
		p.press(a, hanoi.Peg(peg))
		e.Consumed = true
	}
}

func (p *hanoiPanel) picture(a *app.Handle[game], g board) *html.Node {
	draw := func(s *render.Scene) {
		t := &p.towers
		t.Discs, t.Moves, t.Cursor, t.Held, t.Hand = len(g.position), g.moves, a.Cursor.Now(), p.held, p.hand
		t.Draw(s)
	}
	gestures := ui.Gestures{
		Tap: func(e *html.Event) { p.press(a, p.towers.PegAt(e.At)) },
		Drag: func(from render.Point, e *html.Event) {
			if p.hand == nil {
				p.held = nil
				p.press(a, p.towers.PegAt(from))
			}
			p.hand = &e.At
		},
		Release: func() {
			if p.hand != nil && p.held != nil {
				p.press(a, p.towers.PegAt(*p.hand))
			}
			p.hand = nil
		},
		Cancel: func() { p.held, p.hand = nil, nil },
	}
	description := say("Three pegs.")
	for disc, peg := range g.position {
		description = lang.Join(description, say("Disc {number} is on {peg}.", disc, peg))
	}
	picture := &html.Picture{
		Draw: draw, OfBits: true,
		InFigure: render.XYWH(0, 0, 620, 440), Caption: say("The towers"),
	}
	return ui.Picture(description, picture, html.Class("towers grabbable"), p.tracker.Handlers(gestures))
}
