package ui

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// Steps say how far a view with steps of its own has come, and move it.
type Steps struct {
	ID       string       // the buttons are ID-back and ID-next
	Label    lang.Message // names the steps, such as “Chapters”
	At, Last int          // counted from 0
	Says     string       // to a screen reader, at this step
	Go       func(to int)

	// Titles name each step, if they have names. Each then has a button, and stands alone
	// on a page without controls. Otherwise there is a slider, and the number of bits.
	Titles []string
	// Needed keeps those buttons on a page without controls.
	Needed bool
	// Outcomes say how the reader has done at each of those, if that is known.
	Outcomes []Outcome
}

// An Outcome is a word for how a step went, or empty for one that is still to do.
type Outcome string

// The outcomes, which the style sheet knows too.
const (
	Done  Outcome = "done"
	Right Outcome = "right"
	Wrong Outcome = "wrong"
)

// TitleOf adds the outcome to the title of its step.
func (o Outcome) TitleOf(step string) string {
	switch o {
	case Done:
		return say("{title}, done", step)
	case Right:
		return say("{title}, right", step)
	case Wrong:
		return say("{title}, wrong", step)
	}
	return step
}

// GoTo goes to the step that is nearest to the one given.
func (s Steps) GoTo(to int) { s.Go(max(0, min(to, s.Last))) }

// MoveByKey steps if the key is a sideways arrow, Home or End.
func (s Steps) MoveByKey(e *html.Event) {
	switch e.Key {
	case "ArrowRight":
		s.GoTo(s.At + 1)
	case "ArrowLeft":
		s.GoTo(s.At - 1)
	case "Home":
		s.GoTo(0)
	case "End":
		s.GoTo(s.Last)
	default:
		return
	}
	e.Consumed = true
}
