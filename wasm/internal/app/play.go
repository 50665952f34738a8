package app

import (
	"math"

	"github.com/graywalk/graywalk/wasm/internal/document"
)

// These are in seconds.
const (
	textInterval     = 0.2  // the least time for which text stands during play
	firstStepDelay   = 0.15 // short, so that the Play button is seen to work
	longestPlayGlide = 0.5
)

// glideShare is the part of each beat in which the marker moves; for the rest it waits.
const glideShare = 0.55

// TogglePlay starts or stops walking. Starting is work on the document that the cursor is in.
func (c Cursor) TogglePlay() {
	play := !c.scope.Playback().Play
	if play {
		c.scope.Claim()
	}
	c.scope.SetPlayback(func(p *document.Playback) { p.Play = play })
	c.marker().beat = max(0, 1-firstStepDelay*c.scope.Playback().Speed)
}

// Pause stops walking.
func (c Cursor) Pause() {
	if c.scope.Playback().Play {
		c.TogglePlay()
	}
}

// Hurried reports whether the walk is playing too fast for its text to keep up.
func (c Cursor) Hurried() bool {
	p := c.scope.Playback()
	return p.Play && p.Speed > 1/textInterval
}

// advance reports whether play has moved the cursor.
func (c Cursor) advance(seconds float64) (moved bool) {
	a := c.scope.app
	a.marker.lag.elapsed += seconds
	a.marker.glow.elapsed += seconds
	if !a.now.Playback.Play {
		return false
	}
	revision, step := a.revision, c.scope.Step()
	moved = c.walkOn(seconds)
	// Text that changed in every frame would flash, and could not be read.
	a.revision = revision
	if c.textDue(seconds, c.scope.Step() != step) {
		a.touch()
	}
	return moved
}

func (c Cursor) textDue(seconds float64, stepped bool) bool {
	if !c.Hurried() {
		return stepped
	}
	m := c.marker()
	if m.untold += seconds; m.untold < textInterval {
		return false
	}
	m.untold = 0
	return true
}

func (c Cursor) walkOn(seconds float64) (moved bool) {
	s, speed, m := c.scope.Setting(), c.scope.Playback().Speed, c.marker()
	if c.scope.app.now.IsContinuous() {
		c.turn(float64(s.Step)+s.Phase+seconds*speed, byClock)
		return true
	}
	steps, beat := math.Modf(m.beat + seconds*speed)
	if steps > 0 {
		c.step(int(steps), s.Phase, min(longestPlayGlide, glideShare/speed), byClock)
		m.lag.elapsed = beat / speed
	}
	m.beat = beat
	return steps > 0
}
