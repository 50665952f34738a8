package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestTouch(t *testing.T) {
	t.Parallel()
	// A tall phone has both pictures in sight.
	p := openPainted(t, "", reducedMotion(), browser.Touch(), browser.Size(360, 1300))
	p.subtestAt("step=9", "a tap on a vertex goes to it", func(*testing.T) {
		at := p.assertDrawnAt(9)
		p.setState(`{step: 0}`)
		p.Tap(at.X, at.Y)
		p.assertDrawnAt(9)
	})
	p.subtestAt("", "a swipe turns the disc, and the cube follows", func(*testing.T) {
		d := p.disc()
		from, to := d.on(0, 1), d.on(0, -1)
		p.Swipe(from.X, from.Y, to.X, to.Y)
		p.waitState(`s.step === 2`)
		p.assertDrawnAt(2)
	})
	p.subtestAt("", "a swipe turns the cube", func(*testing.T) {
		x, y := p.Box(pictureOf("cube")).Centre()
		p.Swipe(x-50, y, x+50, y)
		p.waitState(`s.camera[0] > 0`)
	})
	p.subtestAt("", "a pinch to twice the gap doubles the cube", func(t *testing.T) {
		x, y := p.Box(pictureOf("cube")).Centre()
		p.Pinch(x, y, 100, 200)
		p.settle()
		assert.InDelta(t, 1, p.state().Camera[zoom], 0.1)
	})
}
