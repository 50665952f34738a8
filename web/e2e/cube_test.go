package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestCubeWithAMouse(t *testing.T) {
	t.Parallel()
	p := openPainted(t, "#play=0")
	p.settle()
	box := p.Box(pictureOf("cube"))
	x, y := box.Centre()
	marker := func() point { return p.marker(p.shoot(), bitInk(flippedAt(6))) }
	p.setState(`{step: 6}`)
	home := marker()

	p.subtestAt("", "hover names a vertex, and a click goes to it", func(t *testing.T) {
		p.Hover(home.X, home.Y)
		p.WaitText(pictureOf("cube"), "0101 · step 6")
		p.Hover(1, 1)
		p.settle()
		assert.NotContains(t, p.Text(pictureOf("cube")), "step 6")
		p.ClickAt(home.X, home.Y)
		p.assertDrawnAt(6)
	})
	p.subtestAt("step=6", "a click beside the cube does nothing", func(t *testing.T) {
		p.ClickAt(box.X+3, box.Y+3)
		assert.Equal(t, 6, p.state().Step)
	})
	p.subtestAt("step=6", "a drag turns it, and reset turns it back", func(t *testing.T) {
		p.Drag(x, y, x+90, y+40)
		c := p.state().Camera
		assert.Positive(t, c[yaw])
		assert.Positive(t, c[pitch])
		assert.Zero(t, c[twistX])
		assert.Greater(t, marker().distance(home), 10.0)
		p.Click("#cube-reset")
		assert.Less(t, marker().distance(home), 1.0)
	})
	p.subtestAt("step=6", "a drag with Shift turns it through the fourth dimension", func(t *testing.T) {
		p.Drag(x, y, x+90, y+40, browser.Shift)
		c := p.state().Camera
		assert.Positive(t, c[twistX])
		assert.Positive(t, c[twistY])
		assert.Zero(t, c[yaw])
		assert.Greater(t, marker().distance(home), 10.0)
	})
	p.subtestAt("step=6", "a drag with Control pans it with the pointer", func(t *testing.T) {
		p.Drag(x, y, x+24, y-16, browser.Control)
		assert.Less(t, marker().distance(point{home.X + 24, home.Y - 16}), 1.5)
	})
	p.subtestAt("step=6", "the Camera buttons move it, and R resets it", func(t *testing.T) {
		assert.Equal(t, "Camera", p.Text("#cube-move summary"))
		p.Click("#cube-move summary")
		p.Click("#cube-drag-pan")
		p.Click("#cube-left")
		p.Click("#cube-drag-turn")
		p.Click("#cube-move summary")
		assert.Less(t, marker().X, home.X-10)
		p.ClickAt(box.X+3, box.Y+3)
		p.Press("r")
		assert.Less(t, marker().distance(home), 1.0)
	})
	p.subtestAt("step=6", "the wheel zooms", func(t *testing.T) {
		p.Wheel(x, y, 100)
		p.waitState(`s.camera[4] < 0`)
		assert.Less(t, marker().distance(point{x, y}), 0.9*home.distance(point{x, y}))
	})
	p.subtestAt("step=6", "spin turns it until stopped, and leaves it there", func(t *testing.T) {
		before := p.label("cube", "0101").Box
		p.Click("#cube-spin")
		p.WaitFor(fmt.Sprintf(`[...document.querySelectorAll("#cube text")].some(e => {
			const r = e.getBoundingClientRect();
			return e.textContent === "0101" && Math.hypot(r.x - %f, r.y - %f) > 10;
		})`, before.X, before.Y))
		p.Click("#cube-spin")
		assert.False(t, p.state().Spin)
		assert.NotZero(t, p.state().Camera)
		p.assertDrawnAt(6)
	})
	p.subtestAt("step=6", "the Petrie polygon moves the vertices", func(t *testing.T) {
		p.choose("#cube-projection", "f")
		assert.Equal(t, "petrie", p.state().Projection)
		assert.Greater(t, p.assertDrawnAt(6).distance(home), 10.0)
	})
	p.subtestAt("", "layers put words with as many ones on one level", func(t *testing.T) {
		p.choose("#cube-projection", "l")
		level := func(step int) float64 {
			p.setState(fmt.Sprintf(`{step: %d}`, step))
			return p.assertDrawnAt(step).Y
		}
		one, two, three := level(1), level(2), level(5) // 0001, 0011, 0111
		assert.InDelta(t, two, level(4), 1.5)           // 0110
		assert.Positive(t, (two-one)*(three-two), "the levels are in order")
	})
}
