package encoder

import (
	"math"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// The sizes of a rig's pictures in a figure.
const rigWidth, discHeight, plotHeight = 500, 400, 280

// A rig is one disc on the shaft, with its sensors and its plot.
type rig struct {
	walk     walk.Walk
	encoder  *encoder.Encoder
	summary  encoder.Summary
	response *view.Response

	disc       view.Disc
	reading    encoder.Reading
	held       *view.Sensor
	onDisc     ui.Tracker
	onResponse ui.Tracker
}

// A rigLook is what tells the two rigs apart on the page.
type rigLook struct {
	id, title string
	column    float64
	oneRing   bool
}

func (r *rig) build(w walk.Walk, skew []float64) {
	r.walk, r.encoder = w, encoder.New(w, skew)
	r.summary, r.response = r.encoder.Misreads(), view.NewResponse(r.encoder, w.Len())
}

func (r *rig) render(a *app.Handle[sensors], look rigLook) *html.Node {
	return el("div#"+look.id+"-rig.stack.rig",
		el("div.rig-head", el("h3", look.title),
			el("p#"+look.id+"-summary", set("data-disc", look.title), r.verdict())),
		r.discPicture(a, look),
		r.responsePicture(a, look))
}

func (r *rig) discPicture(a *app.Handle[sensors], look rigLook) *html.Node {
	skew := offsets(a)
	picture := &html.Picture{
		OfBits: true,
		Draw: func(s *render.Scene) {
			r.reading = r.encoder.At(a.Cursor.Shaft())
			r.disc.Walk, r.disc.Cursor, r.disc.SingleTrack = r.walk, a.Cursor.Now(), look.oneRing
			r.disc.Skew, r.disc.Reading = skew, &r.reading
			r.disc.Draw(s)
		},
		Caption:  look.title,
		InFigure: render.XYWH(rigWidth*look.column, 0, rigWidth, discHeight),
	}
	return ui.Picture(say("{title}: {part}", look.title, r.describe(a)), picture,
		html.Class("grabbable"), set("tabindex", 0), r.onDisc.Handlers(r.gestures(a)),
		html.On("keydown", func(e *html.Event) { nudgeShaft(a, e) }))
}

func (r *rig) responsePicture(a *app.Handle[sensors], look rigLook) *html.Node {
	picture := &html.Picture{
		Draw: func(s *render.Scene) {
			r.response.Shaft, r.response.NoCursor = a.Cursor.Shaft(), a.Cursor.Now().Hidden
			r.response.Draw(s)
		},
		InFigure: render.XYWH(rigWidth*look.column, discHeight, rigWidth, plotHeight),
	}
	scrub := func(e *html.Event) { a.Cursor.TurnTo(r.response.ShaftAt(e.At)) }
	gestures := ui.Gestures{Tap: scrub, Drag: func(_ render.Point, e *html.Event) { scrub(e) }}
	return ui.Picture(lang.Join(say("The position read against the true angle."), r.verdict()), picture,
		html.Class("pointing response"), r.onResponse.Handlers(gestures))
}

func nudgeShaft(a *app.Handle[sensors], e *html.Event) {
	const nudge = 0.05 // sectors
	by, isArrow := map[string]float64{"ArrowLeft": -nudge, "ArrowRight": nudge}[e.Key]
	e.Consumed = isArrow && e.Shift
	if e.Consumed {
		a.Cursor.TurnTo(a.Cursor.Shaft() + by)
	}
}

func (r *rig) verdict() string {
	s := r.summary
	if s.Fraction == 0 {
		return say("It never misreads, because the sensors are in line.")
	}
	worst, degrees := lang.Positions(s.Worst), rounded(360*float64(s.Worst)/float64(r.walk.Len()), 4)
	share := rounded(100*s.Fraction, 3)
	switch {
	case s.Invalid > 0:
		return say("It misreads on {share}% of a turn, by up to {positions} ({angle}°), and reads no valid word on {invalid}%.",
			share, worst, degrees, rounded(100*s.Invalid, 3))
	case s.Worst == 1:
		return say("It misreads on {share}% of a turn, but only by {positions} ({angle}°).", share, worst, degrees)
	}
	return say("It misreads on {share}% of a turn, by up to {positions} ({angle}°).", share, worst, degrees)
}

// describe says what the sensors read where the shaft is to rest.
func (r *rig) describe(a *app.Handle[sensors]) string {
	reading := r.encoder.At(a.Cursor.Resting())
	switch step, word := a.Step(), r.walk.Format(reading.Word); {
	case reading.Position < 0:
		return say("At position {position} the sensors read {word}, which is invalid.", step, word)
	case reading.Wrong():
		return say("At position {position} the sensors read {word}, which is wrong: it means position {other}.", step, word, reading.Position)
	default:
		return say("At position {position} the sensors read {word}, which is right.", step, word)
	}
}

// gestures drag a sensor if the press is on one, and otherwise the disc.
func (r *rig) gestures(a *app.Handle[sensors]) ui.Gestures {
	turning := ui.DiscGestures(a.Scope, &r.disc)
	return ui.Gestures{
		Grab: func(e *html.Event) bool {
			r.held = nil
			if sensor, found := r.disc.SensorNear(e.At, ui.Reach(e)); found {
				r.held = &sensor
			}
			return r.held != nil || turning.Grab(e)
		},
		Drag: func(from render.Point, e *html.Event) {
			if r.held == nil {
				turning.Drag(from, e)
			} else if r.held.Bit < a.Walk().Bits {
				setOffset(a, r.held.Bit, math.Round(100*r.disc.SkewAt(*r.held, e.At))/100)
			}
		},
		Release: turning.Release,
	}
}
