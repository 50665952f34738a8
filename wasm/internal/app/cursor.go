package app

import (
	"math"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/document"
)

const (
	manualGlide  = 0.22 // seconds
	afterglow    = 0.45 // seconds from the end of a glide
	longestGlide = 16   // steps; a longer move is a cut

	// A sector does not include its far edge, where the next one begins.
	lastPhase = 1 - 1e-9
)

// A marker is the motion of the leading cursor, which is not in the workspace.
type marker struct {
	lag    tween
	glow   tween
	lapped bool
	beat   float64 // the share of the wait for the next step that has passed
	untold float64 // seconds of hurried play since the text last caught up
}

// A Cursor is the one place in a walk that all its pictures show.
type Cursor struct{ scope *Scope }

func (c Cursor) leads() bool { return c.scope.owner() == c.scope.app.now.Lead() }

// marker returns the cursor's motion, of which there is none unless it leads.
func (c Cursor) marker() *marker {
	if !c.leads() {
		return new(marker)
	}
	return &c.scope.app.marker
}

// Now returns the current word and where the marker is on its way there.
func (c Cursor) Now() view.Cursor {
	m := c.marker()
	now := view.Cursor{Step: c.scope.Step(), Lag: m.lag.value() + 0.5 - c.phase(), Glow: m.glow.value()}
	setting := c.scope.Setting()
	now.Hidden, now.NoReadout = setting.Hides("cursor"), setting.Hides("readout")
	if p := c.scope.Playback(); p.Play && c.leads() {
		now.Speed = p.Speed
	}
	return now
}

// phase returns how far through the current sector the shaft comes to rest.
func (c Cursor) phase() float64 {
	if !c.scope.app.now.IsContinuous() {
		return 0.5
	}
	return min(c.scope.Setting().Phase, lastPhase)
}

// Resting returns where the shaft comes to rest, in sectors from the start of the first.
func (c Cursor) Resting() float64 { return float64(c.scope.Step()) + c.phase() }

// Shaft returns where the shaft is now, on its way to [Cursor.Resting].
func (c Cursor) Shaft() float64 {
	count := float64(c.count())
	at := c.Resting() - c.marker().lag.value()
	return at - count*math.Floor(at/count)
}

// count returns the places that the cursor has, which is one even where there is no walk.
func (c Cursor) count() int { return max(1, c.scope.Walk().Len()) }

// Lapped reports whether the last move went on from the last word to the first.
func (c Cursor) Lapped() bool { return c.marker().lapped }

// Move pauses, and goes some steps on or back, round the ends of the list.
func (c Cursor) Move(steps int) { c.step(steps, c.scope.Setting().Phase, manualGlide, byHand) }

// GoTo pauses at the word with the given index.
func (c Cursor) GoTo(index int) { c.Move(index - c.scope.Step()) }

// Arrive has the marker glide in from the word before, as after a move of one step.
func (c Cursor) Arrive() { c.glide(1, manualGlide) }

// Drag pauses, and moves the marker by some steps, which need not be whole. It
// stays there until [Cursor.Release].
func (c Cursor) Drag(steps float64) {
	if c.scope.app.now.IsContinuous() {
		c.TurnTo(c.Shaft() + steps)
		return
	}
	ahead := steps - c.marker().lag.value()
	whole := math.Round(ahead)
	c.Move(int(whole))
	c.marker().lag = held(whole - ahead)
}

// Release lets the marker settle on the current word.
func (c Cursor) Release() { c.marker().lag = c.scope.app.ease(c.marker().lag.value(), manualGlide) }

// TurnTo pauses with the shaft at x, in sectors.
func (c Cursor) TurnTo(x float64) {
	c.turn(x, byHand)
	c.marker().lag = tween{}
}

func (c Cursor) turn(x float64, by mover) {
	sector := math.Floor(x)
	if steps := int(sector) - c.scope.Step(); steps != 0 {
		c.step(steps, x-sector, 0, by)
	} else {
		c.place(c.scope.Step(), x-sector, by)
	}
}

// A mover makes a change to the cursor of a document, or of the page.
type mover func(w *document.Workspace, owner document.AnyKind, move func(*document.Setting))

func byHand(w *document.Workspace, owner document.AnyKind, move func(*document.Setting)) {
	w.Playback.Play = false
	w.Adjust(owner, move) // Only a change of size can fail.
}

// byClock moves the page's cursor for a document that is only following the page's walk.
func byClock(w *document.Workspace, owner document.AnyKind, move func(*document.Setting)) {
	if w.SettingOf(owner).Code.Same(w.Page.Code) {
		w.Drift(owner, move)
	} else {
		w.Adjust(owner, move)
	}
}

func (c Cursor) place(step int, phase float64, by mover) {
	owner := c.scope.owner()
	c.scope.app.Quietly(func(w *document.Workspace) {
		by(w, owner, func(s *document.Setting) { s.Step, s.Phase = step, phase })
	})
}

func (c Cursor) step(steps int, phase, glide float64, by mover) {
	count, to := c.count(), c.scope.Step()+steps
	lag := c.marker().lag.value() + float64(steps)
	c.place((to%count+count)%count, phase, by)
	// Only here is it known which way round the marker went.
	c.marker().lapped = to >= count
	c.glide(lag, glide)
}

func (c Cursor) glide(lag, seconds float64) {
	if math.Abs(lag) > longestGlide {
		lag = 0
	}
	a, m := c.scope.app, c.marker()
	m.lag, m.glow = a.ease(lag, seconds), tween{}
	if m.lag.running() && c.scope.Camera.Solid() && c.scope.N() <= view.MaxSolidBits {
		m.glow = a.ease(math.Copysign(1, lag), seconds+afterglow)
	}
}

// followCursor starts the motion to the next workspace.
func (a *App) followCursor(before, next document.Workspace) {
	was, will, m := before.SettingOf(before.Lead()), next.SettingOf(next.Lead()), &a.marker
	steps := will.Step - was.Step
	sameWalk := was.Code.Same(will.Code) && (before.Lead() == next.Lead() || steps == 0)
	m.lapped = m.lapped && sameWalk && steps == 0
	if !sameWalk {
		m.lag, m.glow = tween{}, tween{}
	} else if steps != 0 {
		a.Lead().Cursor.glide(m.lag.value()+float64(steps), manualGlide)
	}
	if steps != 0 || next.Playback.Play != before.Playback.Play {
		m.beat = 0
	}
}
