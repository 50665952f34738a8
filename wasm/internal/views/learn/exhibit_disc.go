package learn

import (
	"fmt"
	"math"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	discBits   = 4
	sectors    = 1 << discBits
	firstShaft = 7.5  // in sectors: the middle of position 7
	fineTurn   = 0.01 // sectors; every reading lasts longer
	turnTime   = 0.35 // seconds
	mostTrail  = 7    // readings
)

// badSensors are the offsets of both discs' sensors, in sectors. The top bit's is the
// earliest, which costs binary half a turn.
var badSensors = []float64{0.15, -0.2, 0.05, 0.3}

var (
	binaryDisc = newWheel(0, "A binary disc at position {position}.", counting())
	grayDisc   = newWheel(1, "A Gray disc at position {position}.", reflected(discBits))
)

func counting() walk.Walk {
	w := walk.Walk{Bits: discBits}
	for word := range uint32(sectors) {
		w.Words = append(w.Words, word)
	}
	return w
}

// A wheel is a disc under the bad sensors.
type wheel struct {
	description lang.Message
	walk        walk.Walk
	encoder     *encoder.Encoder
	index       int // among the turnings of the tour
}

// A turning is what the reader has done to a wheel.
type turning struct {
	by      float64           // sectors from firstShaft
	trail   []encoder.Reading // the latest, without repeats; nil before the first turn
	settled int               // where all sensors last agreed, in sectors from the first
	crossed uint16            // bit k: the edge between positions k-1 and k
}

func (t turning) position() int { return int(math.Floor(firstShaft+t.by)) & (sectors - 1) }

func newWheel(index int, description lang.Message, w walk.Walk) *wheel {
	return &wheel{description, w, encoder.New(w, badSensors), index}
}

func (w *wheel) exhibit() exhibit {
	crossed := func(t tour) uint16 { return t.turnings[w.index].crossed }
	return exhibit{
		newDisplay: func() display { return &wheelDisplay{wheel: w} },
		goals: map[string]func(tour) bool{
			"seven-to-eight": func(t tour) bool { return crossed(t)>>8&1 == 1 },
			"five-edges":     func(t tour) bool { return bits.OnesCount16(crossed(t)) >= 5 },
		},
	}
}

func (w *wheel) read(by float64) encoder.Reading { return w.encoder.At(firstShaft + by) }

func (w *wheel) trail(t turning) []encoder.Reading {
	if t.trail == nil {
		return []encoder.Reading{w.read(0)}
	}
	return t.trail
}

// turn passes through every reading on the way, so that a quick hand misses none.
func (w *wheel) turn(t *turning, by float64) {
	t.trail = slices.Clone(w.trail(*t))
	parts := math.Ceil(math.Abs(by) / fineTurn)
	for range int(parts) {
		t.by += by / parts
		if r := w.read(t.by); r.Word != t.trail[len(t.trail)-1].Word {
			t.trail = append(t.trail, r)
		} else if last := &t.trail[len(t.trail)-1]; r.Error > last.Error {
			*last = r // The shaft has moved on, and the reading has not.
		}
		t.settle()
	}
	t.trail = t.trail[max(0, len(t.trail)-mostTrail):]
}

// settle counts an edge as crossed once the last sensor is over it.
func (t *turning) settle() {
	shaft := firstShaft + t.by
	first, last := math.Floor(shaft+slices.Max(badSensors)), math.Floor(shaft+slices.Min(badSensors))
	const home = int(firstShaft - 0.5)
	if now := int(first) - home; first == last && now != t.settled {
		t.crossed |= 1 << ((home + max(now, t.settled)) & (sectors - 1))
		t.settled = now
	}
}

// toNextReading returns the turn, one way or the other, to the middle of the next reading.
func (w *wheel) toNextReading(from, way float64) float64 {
	endOf := func(by float64) float64 {
		word := w.read(by).Word
		for w.read(by).Word == word {
			by += way * fineTurn
		}
		return by
	}
	start := endOf(from)
	return (start+endOf(start))/2 - from
}

type wheelDisplay struct {
	*wheel
	disc    view.Disc
	reading encoder.Reading
	tracker ui.Tracker
}

func (d *wheelDisplay) show(a *app.Handle[tour]) shown {
	t := a.Get().turnings[d.index]
	description := lang.Join(say(d.description, t.position()), say("Its sensors read {number}. The arrow keys turn it.", d.read(t.by).Position))
	picture := &html.Picture{Draw: func(s *render.Scene) { d.draw(a, s) }}
	return shown{
		picture: ui.Picture(description, picture, html.Class("grabbable"), set("tabindex", 0),
			d.tracker.Handlers(d.gestures(a)), html.On("keydown", func(e *html.Event) { d.key(a, e) })),
		work: trailList(d.trail(t), t.position()),
		actions: []*html.Node{
			ui.Button("tour-turn", say("Turn a little"), func() { d.nudge(a, 1) }, ui.Primary),
			ui.Button("tour-turn-back", say("Turn back"), func() { d.nudge(a, -1) }),
		},
	}
}

func (d *wheelDisplay) draw(a *app.Handle[tour], s *render.Scene) {
	by := a.Get().turnings[d.index].by - a.Behind(string(d.description))
	d.reading = d.read(by)
	d.disc.Walk, d.disc.Skew, d.disc.Reading = d.walk, badSensors, &d.reading
	d.disc.Cursor = view.Cursor{Lag: 0.5 - firstShaft - by}
	d.disc.Draw(s)
}

func (d *wheelDisplay) nudge(a *app.Handle[tour], way float64) {
	by := d.toNextReading(a.Get().turnings[d.index].by, way)
	edit(a, func(t *tour) { d.turn(&t.turnings[d.index], by) })
	a.Glide(string(d.description), by, turnTime)
}

func (d *wheelDisplay) key(a *app.Handle[tour], e *html.Event) {
	way, isArrow := map[string]float64{"ArrowLeft": -1, "ArrowRight": 1}[e.Key]
	if isArrow && !e.Alt && !e.Control {
		d.nudge(a, way)
		e.Consumed = true
	}
}

func (d *wheelDisplay) gestures(a *app.Handle[tour]) ui.Gestures {
	turnsTo := func(p render.Point) float64 {
		turns, _ := d.disc.Grip(p)
		return turns
	}
	return ui.Gestures{
		Grab: func(e *html.Event) bool {
			_, onDisc := d.disc.Grip(e.At)
			return onDisc
		},
		// Later positions come from the right.
		Tap: func(e *html.Event) { d.nudge(a, math.Copysign(1, math.Remainder(turnsTo(e.At), 1))) },
		Drag: func(from render.Point, e *html.Event) {
			by := sectors * math.Remainder(turnsTo(from)-turnsTo(e.At), 1)
			edit(a, func(t *tour) { d.turn(&t.turnings[d.index], by) })
		},
	}
}

// trailList shows the latest readings, and tells a screen reader of the last.
func trailList(trail []encoder.Reading, position int) *html.Node {
	var items []*html.Node
	spoken := ""
	for _, r := range trail {
		wild := r.Error > 1
		items = append(items, el("li", html.If(wild, html.Class("wild")), fmt.Sprint(r.Position)))
		spoken = say("Reads {number}", r.Position)
		if wild {
			spoken = say("Reads {number}, but it is at {position}", r.Position, position)
		}
	}
	return el("div.trail",
		el("span.hint", say("Readings:")), el("ol#tour-trail", ui.Label(say("Readings")), items),
		el("span#tour-reading.unseen", ui.ScreenOnly, set("role", "status"), spoken))
}
