package app

import (
	"math"

	"github.com/graywalk/graywalk/wasm/internal/state"
)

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
	if a.link.ReducedMotion || from == 0 {
		return tween{}
	}
	return tween{from: from, duration: seconds}
}

// Moving reports whether time changes anything.
func (a *App) Moving() bool { return a.state.Play || a.animated() }

func (a *App) animated() bool {
	for _, glide := range a.glides {
		if glide.running() {
			return true
		}
	}
	return a.state.Spin || a.Cursor.lag.running() || a.Cursor.glow.running() || a.Camera.morph.running()
}

// Advance lets some seconds pass, and reports whether a picture has changed.
func (a *App) Advance(seconds float64) (changed bool) {
	changed = a.animated()
	for key, glide := range a.glides {
		glide.elapsed += seconds
		a.glides[key] = glide
	}
	a.Camera.advance(seconds)
	walked := a.Cursor.advance(seconds)
	return changed || walked
}

// Glided returns how far pictures have come on the way to a field's value. The
// field's key must have a Glide.
func (a *App) Glided(f state.Field[int]) float64 {
	return float64(f.Get(a.state)) - a.Behind(f.Name())
}

// Glide has pictures take some seconds to follow a value that has just changed by an
// amount, and that has no key to say so. With no seconds, they catch up at once.
func (a *App) Glide(name string, by, seconds float64) {
	a.glides[name] = a.ease(by+a.Behind(name), seconds)
}

// Behind returns how far pictures still have to go in a [App.Glide].
func (a *App) Behind(name string) float64 { return a.glides[name].value() }

func (a *App) startGlides(before, next state.State) {
	for _, k := range a.Keys {
		if k.Glide == 0 {
			continue
		}
		switch by := k.Value(next).(int) - k.Value(before).(int); by {
		case 0:
		case 1, -1:
			a.glides[k.Name] = a.ease(float64(by), k.Glide)
		default:
			delete(a.glides, k.Name)
		}
	}
}
