package ui

import (
	"math"
	"slices"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// These are in pixels.
const (
	tapSlack    = 5 // how far a press may stray and still be a tap
	mouseReach  = 16
	fingerReach = 26
)

// Gestures say what a picture does with the pointer. Any may be nil.
type Gestures struct {
	Grab    func(e *html.Event) bool // whether to follow this press; nil follows all
	Hover   func(e *html.Event)
	Leave   func()
	Tap     func(e *html.Event)
	Drag    func(from render.Point, e *html.Event)
	Release func()
	Cancel  func() // the browser has taken the pointer away; nil calls Release

	// AnyWay lets a finger drag up and down too, which would otherwise scroll the page.
	AnyWay bool

	// Pinch is given the point between the fingers, before and after.
	Pinch func(from, to, size render.Point, factor float64)
}

// Reach returns how near to a small target, in pixels, the pointer has to be.
func Reach(e *html.Event) float64 {
	if e.Touch {
		return fingerReach
	}
	return mouseReach
}

// A Tracker remembers the pointers that are down on a picture.
type Tracker struct {
	presses  []press
	dragging bool
}

type press struct {
	pointer int
	at      render.Point
}

// Handlers returns the event handlers that recognise the gestures.
func (t *Tracker) Handlers(g Gestures) []any {
	return []any{
		html.If(g.AnyWay, html.Class("any-way")),
		html.On("pointerdown", func(e *html.Event) { t.down(g, e) }),
		html.On("pointermove", func(e *html.Event) { t.move(g, e) }),
		html.On("pointerup", func(e *html.Event) { t.up(g, e) }),
		html.On("pointercancel", func(e *html.Event) { t.cancel(g, e) }),
		html.On("pointerleave", func(*html.Event) {
			if g.Leave != nil {
				g.Leave()
			}
		}),
	}
}

func (t *Tracker) find(e *html.Event) int {
	return slices.IndexFunc(t.presses, func(p press) bool { return p.pointer == e.Pointer })
}

func (t *Tracker) down(g Gestures, e *html.Event) {
	if !e.Touch {
		t.presses = nil // A mouse let go while its picture was hidden sent no event.
	}
	if e.Button != 0 || g.Grab != nil && !g.Grab(e) {
		return
	}
	t.presses = append(t.presses, press{e.Pointer, e.At})
	t.dragging = len(t.presses) > 1
	e.Consumed = true
}

func (t *Tracker) move(g Gestures, e *html.Event) {
	i := t.find(e)
	if i < 0 {
		if g.Hover != nil {
			g.Hover(e)
		}
		return
	}
	from := t.presses[i].at
	by := e.At.Sub(from)
	scrolling := e.Touch && !g.AnyWay && math.Abs(by.Y) > math.Abs(by.X)
	if !t.dragging && (by.Len() <= tapSlack || scrolling) {
		return
	}
	t.dragging, t.presses[i].at = true, e.At
	switch {
	case len(t.presses) == 1 && g.Drag != nil:
		g.Drag(from, e)
	case len(t.presses) == 2 && g.Pinch != nil:
		other := t.presses[1-i].at
		factor := max(1, e.At.Sub(other).Len()) / max(1, from.Sub(other).Len())
		g.Pinch(from.Lerp(other, 0.5), e.At.Lerp(other, 0.5), e.Size, factor)
	}
}

func (t *Tracker) up(g Gestures, e *html.Event) {
	i := t.find(e)
	tapped := i >= 0 && !t.dragging && e.At.Sub(t.presses[i].at).Len() <= tapSlack
	if tapped && g.Tap != nil {
		g.Tap(e)
	}
	t.lift(g, e)
}

func (t *Tracker) cancel(g Gestures, e *html.Event) {
	if g.Cancel != nil {
		g.Release = g.Cancel
	}
	t.lift(g, e)
}

func (t *Tracker) lift(g Gestures, e *html.Event) {
	i := t.find(e)
	if i < 0 {
		return
	}
	t.presses = slices.Delete(t.presses, i, i+1)
	if len(t.presses) == 0 && g.Release != nil {
		g.Release()
	}
}
