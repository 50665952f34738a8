package app

import (
	"math"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

const (
	manualGlide  = 0.22 // seconds
	afterglow    = 0.45 // seconds from the end of a glide
	longestGlide = 16   // steps; a longer move is a cut

	// A sector does not include its far edge, where the next one begins.
	lastPhase = 1 - 1e-9
)

// A Cursor is the one place in the walk that all views show, with the motion of its
// marker, which is not in the state.
type Cursor struct {
	app    *App
	lag    tween
	glow   tween
	lapped bool
	beat   float64 // the share of the wait for the next step that has passed
	untold float64 // seconds of hurried play since the text last caught up
}

// Now returns the current word and where the marker is on its way there.
func (c *Cursor) Now() view.Cursor {
	s := c.app.state
	now := view.Cursor{Step: s.Step, Lag: c.lag.value() + 0.5 - c.phase(), Glow: c.glow.value()}
	if s.Play {
		now.Speed = s.Speed
	}
	return now
}

// phase returns how far through the current sector the shaft comes to rest.
func (c *Cursor) phase() float64 {
	if !c.app.state.Continuous {
		return 0.5
	}
	return min(c.app.state.Phase, lastPhase)
}

// Resting returns where the shaft comes to rest, in sectors from the start of the first.
func (c *Cursor) Resting() float64 { return float64(c.app.state.Step) + c.phase() }

// Shaft returns where the shaft is now, on its way to [Cursor.Resting].
func (c *Cursor) Shaft() float64 {
	count := float64(c.app.walk.Len())
	at := c.Resting() - c.lag.value()
	return at - count*math.Floor(at/count)
}

// Lapped reports whether the last move went on from the last word to the first.
func (c *Cursor) Lapped() bool { return c.lapped }

// Move pauses, and goes some steps on or back, round the ends of the list.
func (c *Cursor) Move(steps int) { c.step(steps, manualGlide, pause) }

// GoTo pauses at the word with the given index.
func (c *Cursor) GoTo(index int) { c.Move(index - c.app.state.Step) }

// Arrive has the marker glide in from the word before, as after a move of one step.
func (c *Cursor) Arrive() { c.glide(1, manualGlide) }

// Drag pauses, and moves the marker by some steps, which need not be whole. It
// stays there until [Cursor.Release].
func (c *Cursor) Drag(steps float64) {
	if c.app.state.Continuous {
		c.TurnTo(c.Shaft() + steps)
		return
	}
	ahead := steps - c.lag.value()
	whole := math.Round(ahead)
	c.Move(int(whole))
	c.lag = held(whole - ahead)
}

// Release lets the marker settle on the current word.
func (c *Cursor) Release() { c.lag = c.app.ease(c.lag.value(), manualGlide) }

// TurnTo pauses with the shaft at x, in sectors.
func (c *Cursor) TurnTo(x float64) { c.turn(x, false) }

func (c *Cursor) turn(x float64, play bool) {
	sector := math.Floor(x)
	steps := int(sector) - c.app.state.Step
	edit := func(s *state.State) { s.Phase, s.Play = x-sector, play }
	if steps == 0 {
		c.app.adjust(edit)
	} else {
		c.step(steps, 0, edit)
	}
	if !play {
		c.lag = tween{}
	}
}

func pause(s *state.State) { s.Play = false }

// step moves the cursor, and makes another change with it.
func (c *Cursor) step(steps int, glide float64, also func(*state.State)) {
	count, to := c.app.walk.Len(), c.app.state.Step+steps
	lag := c.lag.value() + float64(steps)
	c.app.adjust(func(s *state.State) {
		s.Step = (to%count + count) % count
		also(s)
	})
	// Only here is it known which way round the marker went.
	c.lapped = to >= count
	c.glide(lag, glide)
}

func (c *Cursor) glide(lag, seconds float64) {
	if math.Abs(lag) > longestGlide {
		lag = 0
	}
	c.lag, c.glow = c.app.ease(lag, seconds), tween{}
	if c.lag.running() && c.app.Camera.Solid() && c.app.state.N <= view.MaxSolidBits {
		c.glow = c.app.ease(math.Copysign(1, lag), seconds+afterglow)
	}
}

// follow starts the motion to the next state.
func (c *Cursor) follow(before, next state.State, sameWalk bool) {
	steps := next.Step - before.Step
	c.lapped = c.lapped && sameWalk && steps == 0
	if !sameWalk {
		c.lag, c.glow = tween{}, tween{}
	} else if steps != 0 {
		c.glide(c.lag.value()+float64(steps), manualGlide)
	}
	if steps != 0 || next.Play != before.Play {
		c.beat = 0
	}
}
