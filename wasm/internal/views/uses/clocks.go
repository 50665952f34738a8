package uses

import (
	"math"
	"strconv"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var clocksView = &ui.View{
	Name: "clocks", Label: "Clocks", Panels: ui.Editing[clocksPanel](counterKeys), Moves: true, Continuous: true,
	Bits:  plain.Range[int]{Min: 2, Max: mostWires},
	Keys:  link.Table{delaysKey(), link.Choice(trim, []string{bothEnds, lastWords})},
	Still: true, // A sweeping edge cannot be read.
}

// These are in counts. The clocks are unrelated, so the period is no simple fraction.
const windowWidth, samplingPeriod = 4, 1.37

type clocksPanel struct {
	pictures [2]view.Timing
	trackers [2]ui.Tracker
	drag     *drag
}

// A drag holds the window still, so that the picture does not jump under the hand.
type drag struct {
	window float64
	wire   int // or -1 for the sampling edge
	count  float64
}

func (p *clocksPanel) Render(a *app.Handle[counter]) ui.Content {
	c := a.Get()
	counters := [...]*encoder.Counter{c.side(binarySide), c.side(graySide)}
	var notice *html.Node
	if !c.Code.Takes(codes.Positions) {
		notice = ui.ReflectedOnly(a.Scope, "clocks")
	}
	return ui.Content{
		Title:    say("Crossing clocks"),
		Headline: sampleHeadline(counters, a.Cursor.Resting()),
		Tools:    []*html.Node{falseCountButton(a, counters)},
		About: say("A counter's wires never change at quite the same time, and a circuit on another clock may sample them at any moment. " +
			"In binary it can catch some wires changed and others not, and so read a count that the counter never had. " +
			"In a cyclic Gray code only one wire changes, so it reads either the old count or the new."),
		Usage: say("Drag the solid sampling edge, or the dot on a wire."),
		Body: el("div.stack.fill", notice,
			el("div.pair.sides", p.side(a, counters[binarySide], binarySide),
				p.side(a, counters[graySide], graySide)),
			lengthControls(a), timeControls(a)),
	}
}

func sampleHeadline(counters [2]*encoder.Counter, at float64) *html.Node {
	old, now := counters[graySide].Counts(at)
	read := func(side int, right, wrong phrase.Text) phrase.Phrase {
		r, isFalse := counters[side].Sample(at)
		if isFalse {
			return phrase.New(wrong, el("b.ink-alarm", strconv.Itoa(r.Position)))
		}
		return phrase.New(right, el("b", strconv.Itoa(r.Position)))
	}
	w := counters[graySide].Walk()
	r, _ := counters[graySide].Sample(at)
	return ui.Headline(w.Format(r.Word), r.Word^w.Words[old], say("The counter is going from {old} to {new}.", old, now), " ",
		read(binarySide, "Sampled now, the binary counter reads {number}.", "Sampled now, the binary counter reads {number}, which is wrong."), " ",
		read(graySide, "The Gray counter reads {number}.", "The Gray counter reads {number}, which is wrong."))
}

// falseCountButton prefers a fault of the Gray counter, which is the rarer.
func falseCountButton(a *app.Handle[counter], counters [2]*encoder.Counter) *html.Node {
	next, found := counters[graySide].NextFalse(a.Cursor.Resting())
	if !found {
		next, found = counters[binarySide].NextFalse(a.Cursor.Resting())
	}
	jump := func() {
		if found {
			a.Cursor.TurnTo(next)
		}
	}
	return ui.Button("false-count", say("Next wrong count"), jump, ui.DisabledIf(!found))
}

func (p *clocksPanel) side(a *app.Handle[counter], c *encoder.Counter, side int) *html.Node {
	t, late := &p.pictures[side], a.Get().delaysOf(c.Walk().Bits)
	draw := func(s *render.Scene) {
		t.Walk, t.Delays, t.Read, t.Period = c.Walk(), late, c.Sample, samplingPeriod
		t.NoCursor = a.Cursor.Now().Hidden
		t.From, t.Edge = p.window(a.Cursor.Shaft(), float64(c.Walk().Len()))
		t.To = t.From + windowWidth
		t.Draw(s)
	}
	verdict := say("never wrong")
	if share := c.FalseShare(); share > 0 {
		verdict = say("wrong {share} of the time", percent(share))
	}
	r, _ := c.Sample(a.Cursor.Resting())
	description := say("{code}: a timing diagram of the counter. The sample is {word}, which is count {number}.",
		sideNames[side], c.Walk().Format(r.Word), r.Position)
	return figure("clocks", side, verdict, description, draw, render.XYWH(560*float64(side), 0, 540, 380),
		html.Class("grabbable"), p.trackers[side].Handlers(p.gestures(a, t)))
}

// window returns the start of the counts on show, and a time as it is among them. Its
// middle is a multiple of 4, or the wrap, where binary changes most.
func (p *clocksPanel) window(at, lap float64) (from, edge float64) {
	const half = windowWidth / 2
	from = windowWidth*math.Round(at/windowWidth) - half
	if p.drag != nil {
		from = p.drag.window
	} else if at >= lap-half {
		from = -half
	}
	return from, at - lap*math.Floor((at-from)/lap)
}

func (p *clocksPanel) gestures(a *app.Handle[counter], t *view.Timing) ui.Gestures {
	follow := func(e *html.Event) {
		if at := t.TimeAt(e.At); p.drag != nil && p.drag.wire >= 0 {
			setDelay(a, p.drag.wire, at-p.drag.count)
		} else {
			a.Cursor.TurnTo(at)
		}
	}
	return ui.Gestures{
		Grab: func(e *html.Event) bool {
			p.drag = &drag{window: t.From, wire: -1}
			if wire, count, found := t.ChangeNear(e.At, ui.Reach(e)*0.6); found {
				p.drag.wire, p.drag.count = wire, count
			}
			return true
		},
		Tap:     func(e *html.Event) { a.Cursor.TurnTo(t.TimeAt(e.At)) },
		Drag:    func(_ render.Point, e *html.Event) { follow(e) },
		Release: func() { p.drag = nil },
	}
}

// Watch lets go of a drag whose picture has changed.
func (p *clocksPanel) Watch(a *app.Handle[counter], c ui.Change) {
	if c.Link || !a.Code().Same(c.Was.Code) {
		p.drag = nil
	}
}

func (p *clocksPanel) Leave(*app.Handle[counter]) { p.drag = nil }
