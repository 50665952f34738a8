package browser

import (
	"time"

	"github.com/chromedp/cdproto/input"
)

// Tap touches a point with one finger. Like the other touch gestures, it is
// for a page opened with [Touch].
func (p *Page) Tap(x, y float64) {
	p.t.Helper()
	p.touch(input.DispatchTouchEventTypeTouchStart, finger(0, x, y))
	p.touch(input.DispatchTouchEventTypeTouchEnd)
}

// Swipe moves one finger along a line.
func (p *Page) Swipe(x0, y0, x1, y1 float64) {
	p.t.Helper()
	p.gesture(oneFinger(x0, y0, x1, y1))
}

// CancelledSwipe is a swipe that the system takes away at its end, as it does for a call.
func (p *Page) CancelledSwipe(x0, y0, x1, y1 float64) {
	p.t.Helper()
	p.move(oneFinger(x0, y0, x1, y1))
	p.touch(input.DispatchTouchEventTypeTouchCancel)
}

func oneFinger(x0, y0, x1, y1 float64) func(step int) []*input.TouchPoint {
	return func(step int) []*input.TouchPoint {
		return []*input.TouchPoint{finger(0, between(x0, x1, step), between(y0, y1, step))}
	}
}

// Pinch changes the gap between two fingers to the left and right of a point.
func (p *Page) Pinch(x, y, fromGap, toGap float64) {
	p.t.Helper()
	p.gesture(func(step int) []*input.TouchPoint {
		reach := between(fromGap, toGap, step) / 2
		return []*input.TouchPoint{finger(0, x-reach, y), finger(1, x+reach, y)}
	})
}

func (p *Page) move(fingersAt func(step int) []*input.TouchPoint) {
	p.t.Helper()
	p.touch(input.DispatchTouchEventTypeTouchStart, fingersAt(0)...)
	for step := 1; step <= gestureSteps; step++ {
		p.touch(input.DispatchTouchEventTypeTouchMove, fingersAt(step)...)
	}
}

func (p *Page) gesture(fingersAt func(step int) []*input.TouchPoint) {
	p.t.Helper()
	p.move(fingersAt)
	// Fingers that seem to have rested start no fling, which would swallow the next tap.
	rested := input.TimeSinceEpoch(time.Now().UnixMilli())/1000 + 0.1
	call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{
		Type: input.DispatchTouchEventTypeTouchEnd, Timestamp: rested,
	})
}

func (p *Page) touch(kind input.DispatchTouchEventType, fingers ...*input.TouchPoint) {
	p.t.Helper()
	call(p, input.DispatchTouchEvent, input.DispatchTouchEventParams{Type: kind, TouchPoints: fingers})
}

func finger(id, x, y float64) *input.TouchPoint {
	return &input.TouchPoint{ID: &id, X: x, Y: y}
}
