package app

import (
	"math"

	"github.com/graywalk/graywalk/wasm/internal/state"
)

// These are in seconds.
const (
	textInterval     = 0.2  // the least time for which text stands during play
	firstStepDelay   = 0.15 // short, so that the Play button is seen to work
	longestPlayGlide = 0.5
)

// glideShare is the part of each beat in which the marker moves; for the rest it waits.
const glideShare = 0.55

// TogglePlay starts or stops walking.
func (c *Cursor) TogglePlay() {
	play := !c.app.state.Play
	c.app.adjust(func(s *state.State) { s.Play = play })
	c.beat = max(0, 1-firstStepDelay*c.app.state.Speed)
}

// Pause stops walking.
func (c *Cursor) Pause() {
	if c.app.state.Play {
		c.TogglePlay()
	}
}

// Hurried reports whether the walk is playing too fast for its text to keep up.
func (c *Cursor) Hurried() bool { return c.app.state.Play && c.app.state.Speed > 1/textInterval }

// advance reports whether play has moved the cursor.
func (c *Cursor) advance(seconds float64) (moved bool) {
	a := c.app
	c.lag.elapsed += seconds
	c.glow.elapsed += seconds
	if !a.state.Play {
		return false
	}
	revision, step := a.revision, a.state.Step
	moved = c.walkOn(seconds)
	// Text that changed in every frame would flash, and could not be read.
	a.revision = revision
	if c.textDue(seconds, a.state.Step != step) {
		a.touch()
	}
	return moved
}

func (c *Cursor) textDue(seconds float64, stepped bool) bool {
	if !c.Hurried() {
		return stepped
	}
	c.untold += seconds
	if c.untold < textInterval {
		return false
	}
	c.untold = 0
	return true
}

func (c *Cursor) walkOn(seconds float64) (moved bool) {
	s := c.app.state
	if s.Continuous {
		c.turn(float64(s.Step)+s.Phase+seconds*s.Speed, true)
		return true
	}
	steps, beat := math.Modf(c.beat + seconds*s.Speed)
	if steps > 0 {
		c.step(int(steps), min(longestPlayGlide, glideShare/s.Speed), func(*state.State) {})
		c.lag.elapsed = beat / s.Speed
	}
	c.beat = beat
	return steps > 0
}
