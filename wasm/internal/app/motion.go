package app

import "math"

// A tween is a value that eases to 0. The zero tween is at rest.
type tween struct{ from, elapsed, duration float64 }

func held(value float64) tween { return tween{from: value, duration: math.Inf(1)} }

func (t tween) running() bool { return t.elapsed < t.duration && !math.IsInf(t.duration, 1) }

func (t tween) value() float64 {
	if t.elapsed >= t.duration {
		return 0
	}
	x := t.elapsed / t.duration
	return t.from * (1 - x*x*(3-2*x))
}

// ease returns a tween from a value, or none for a reader who wants less motion.
func (a *App) ease(from, seconds float64) tween {
	if a.ReducedMotion || from == 0 {
		return tween{}
	}
	return tween{from: from, duration: seconds}
}

// Moving reports whether time changes anything.
func (a *App) Moving() bool { return a.now.Playback.Play || a.animated() }

// Endless reports whether the movement will go on until the user stops it.
func (a *App) Endless() bool { return a.now.Playback.Play || a.spinning() }

func (a *App) animated() bool {
	for _, glide := range a.glides {
		if glide.running() {
			return true
		}
	}
	return a.spinning() || a.marker.lag.running() || a.marker.glow.running() || a.turn.morph.running() || a.turn.swing.running()
}

// Advance lets some seconds pass, and reports whether a picture has changed.
func (a *App) Advance(seconds float64) (changed bool) {
	changed = a.animated()
	for key, glide := range a.glides {
		glide.elapsed += seconds
		a.glides[key] = glide
	}
	a.turn.swing.elapsed += seconds
	if a.turn.morph.elapsed += seconds; a.spinning() {
		a.turn.spun += seconds
	}
	walked := a.Lead().Cursor.advance(seconds)
	return changed || walked
}

// Glide has pictures take some seconds to follow a value that has just changed by an amount.
// With no seconds, they catch up at once.
func (s *Scope) Glide(name string, by, seconds float64) {
	s.app.glides[name] = s.app.ease(by+s.Behind(name), seconds)
}

// Behind returns how far pictures still have to go in a [Scope.Glide].
func (s *Scope) Behind(name string) float64 { return s.app.glides[name].value() }
