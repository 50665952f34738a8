package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestTransport(t *testing.T) {
	t.Parallel()
	p := open(t, "")
	p.subtest("the page starts walking by itself", func(t *testing.T) {
		assert.True(t, p.state().Play)
		p.waitState(`s.step > 0`)
	})
	p.subtestAt("", "keys step round both ends of the list", func(t *testing.T) {
		for _, press := range []struct {
			key  string
			step int
		}{
			{"ArrowRight", 1}, {"ArrowDown", 2}, {"ArrowUp", 1}, {"End", 15}, {"ArrowRight", 0},
			{"ArrowLeft", 15}, {"ArrowLeft", 14}, {"Home", 0}, {"Control+ArrowRight", 0},
		} {
			p.Press(press.key)
			assert.Equal(t, press.step, p.state().Step, "after %s", press.key)
		}
	})
	p.subtestAt("step=15", "step 0 has a flip only once the walk has come round", func(t *testing.T) {
		p.Press("ArrowRight")
		p.WaitText("#sentence", "Only bit 3 flips on the way back")
		assert.Equal(t, 1, p.Count("#word .flipped"))
		p.Press("ArrowRight", "Home")
		p.WaitText("#sentence", "This Gray code starts at 0000.")
		assert.Zero(t, p.Count("#word .flipped"))
	})
	p.subtestAt("speed=4", "space plays and pauses", func(t *testing.T) {
		p.Press(" ")
		p.waitState(`s.play && s.step >= 2`)
		p.Press(" ")
		assert.False(t, p.state().Play)
		p.assertDrawnAt(p.state().Step)
	})
	p.subtestAt("", "space on the play button acts once", func(t *testing.T) {
		p.Click("#play")
		p.WaitFor(`document.querySelector("#play").ariaLabel === "Pause"`)
		p.Press(" ")
		assert.False(t, p.state().Play)
	})
	p.subtestAt("step=5", "the buttons step, and stepping pauses", func(t *testing.T) {
		p.Click("#forward")
		assert.Equal(t, 6, p.state().Step)
		p.Click("#back")
		assert.Equal(t, 5, p.state().Step)
		p.Click("#play")
		p.Click("#back")
		assert.False(t, p.state().Play)
	})
	p.subtestAt("", "the scrubber follows a drag and its own keys", func(t *testing.T) {
		b := p.Box("#step")
		_, y := b.Centre()
		p.Drag(b.X+5, y, b.X+b.W*10/15, y)
		p.assertDrawnAt(10)
		p.Press("ArrowRight")
		p.settle()
		assert.Equal(t, "11 / 15", p.Text(".scrubber .count"))
	})
	p.subtestAt("", "the menus set the speed and the code", func(t *testing.T) {
		p.choose("#speed", "16")
		p.choose("#code", "p")
		assert.Equal(t, 16.0, p.state().Speed)
		assert.Equal(t, "binary", p.state().Code)
	})
	p.subtestAt("step=15", "the bit count changes the cube", func(t *testing.T) {
		p.Click("#more-bits")
		p.WaitText("#cube-title", "5-cube")
		assert.Equal(t, "01000", p.Text("#word"))
		p.Type("#n", "2")
		p.Press("Enter")
		p.WaitText("#cube-title", "2-cube")
		assert.Equal(t, "3 / 3", p.Text(".scrubber .count"))
		p.Click("#fewer-bits")
		p.WaitText("#cube-title", "1-cube")
		p.Click("#fewer-bits")
		assert.Equal(t, 1, p.state().N)
	})
	p.subtestAt("", "a bit count out of range is refused with a message", func(t *testing.T) {
		p.Type("#n", "17")
		p.Press("Enter")
		assert.Contains(t, p.Text(alert), "1 to 16")
		assert.Equal(t, 4, p.state().N)
	})
}
