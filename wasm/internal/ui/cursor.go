package ui

import (
	"math"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// CurrentWord returns the cursor's word as binary digits.
func CurrentWord(a *app.Scope) string { return a.Walk().Format(a.Walk().Words[a.Step()]) }

// GoToWord moves the cursor to the first step that has a word, if any has.
func GoToWord(a *app.Scope, word uint32) { GoToWordOf(a, a.Walk(), word) }

// GoToWordOf is as [GoToWord] for another walk, as far as the current one has steps.
func GoToWordOf(a *app.Scope, w walk.Walk, word uint32) {
	if step := slices.Index(w.Words, word); 0 <= step && step < a.Walk().Len() {
		a.Cursor.GoTo(step)
	}
}

// MoveByKey moves the cursor if the key is an arrow, Home or End.
func MoveByKey(a *app.Scope, e *html.Event) {
	switch e.Key {
	case "ArrowRight", "ArrowDown":
		a.Cursor.Move(1)
	case "ArrowLeft", "ArrowUp":
		a.Cursor.Move(-1)
	case "Home":
		a.Cursor.GoTo(0)
	case "End":
		a.Cursor.GoTo(a.Walk().Len() - 1)
	default:
		return
	}
	e.Consumed = true
}

// GoToReflected pauses at a step of the whole reflected code, switching to that
// code if need be.
func GoToReflected(a *app.Scope, step int) {
	if !a.Code().IsReflected() {
		a.Choose(func(s *document.Setting) { s.Code.Choose(codes.Reflected, nil) })
	}
	if a.Code().IsReflected() { // A lock may have refused that.
		a.Cursor.GoTo(min(step, a.Walk().Len()-1))
	}
}

// ReflectedOnly warns in a view about the reflected code when the cursor is in another.
func ReflectedOnly(a *app.Scope, id string) *html.Node {
	if a.Code().IsReflected() {
		return nil
	}
	change := func() { GoToReflected(a, a.Step()) }
	return el("p.notice",
		say("This view is about the full reflected Gray code, but another list is chosen."),
		Button(id+"-reflected", say("Switch to the reflected code"), change))
}

// DiscGestures turn a disc, and with it the cursor.
func DiscGestures(a *app.Scope, disc *view.Disc) Gestures {
	count := func() float64 { return float64(a.Walk().Len()) }
	sectorsTo := func(p render.Point) float64 {
		turns, _ := disc.Grip(p)
		return turns * count()
	}
	return Gestures{
		Grab: func(e *html.Event) bool {
			_, onDisc := disc.Grip(e.At)
			return onDisc
		},
		Tap: func(e *html.Event) {
			a.Cursor.Move(int(math.Round(sectorsTo(e.At) - a.Cursor.Now().Lag)))
		},
		Drag: func(from render.Point, e *html.Event) {
			a.Cursor.Drag(math.Remainder(sectorsTo(from)-sectorsTo(e.At), count()))
		},
		Release: a.Cursor.Release,
	}
}
