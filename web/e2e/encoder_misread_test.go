package e2e

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

type misreadSummary struct{ Worst, Fraction float64 }

func (p *page) sensorOffsets() []float64 {
	p.t.Helper()
	return eval[[]float64](p, `graywalk.getState().then(s => s.skew)`)
}

// enterInField types into a field that waits for Enter.
func (p *page) enterInField(field, text string) {
	p.t.Helper()
	p.Type(field, text)
	p.Press("Enter")
	p.settle()
}

// discReadout returns the value that a disc draws under a caption.
func (p *page) discReadout(view, caption string) string {
	p.t.Helper()
	texts := p.texts(pictureOf(view) + " text")
	i := slices.Index(texts, caption)
	require.GreaterOrEqual(p.t, i, 0, "no caption %q among %q", caption, texts)
	return texts[i+1]
}

func TestMisreads(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	p.subtest("the tab opens with offsets that make the point", func(t *testing.T) {
		p.Click("#tab-encoder")
		assert.Contains(t, p.Text("#binary-summary"), "by up to 8 positions")
		assert.Contains(t, p.Text("#coded-summary"), "only by 1 position")
	})
	for link, want := range map[string]misreadSummary{
		"n=4&skew=0,0,0,0.25":               {1, 0.03125},
		"n=4&skew=0,0,0,0.25&code=binary":   {8, 0.03125},
		"n=3&skew=0.1,-0.2,0.3":             {1, 0.175},
		"n=3&skew=0.1,-0.2,0.3&code=binary": {4, 0.25},
	} {
		p.subtestAt("view=misread&"+link, "the API and the page agree with the reference for "+link, func(t *testing.T) {
			got := eval[misreadSummary](p, `graywalk.misreads()`)
			assert.Equal(t, want.Worst, got.Worst)
			assert.InDelta(t, want.Fraction, got.Fraction, 1e-12)
			assert.Regexp(t, fmt.Sprintf(`on %.3g%% of a turn, .* %g position`, 100*want.Fraction, want.Worst), p.Text("#coded-summary"))
		})
	}
	p.subtestAt("view=misread&skew=0", "a typed offset applies, a bad one is explained, and Align clears them", func(t *testing.T) {
		p.enterInField("#skew-3", "0,25")
		assert.Contains(t, p.Text("#binary-summary"), "by up to 8 positions (180°)")
		p.enterInField("#skew-1", "wide")
		assert.Contains(t, p.Text(alert), "offset of bit 1")
		assert.Equal(t, []float64{0, 0, 0, 0.25}, p.sensorOffsets())
		p.Click("#align")
		p.WaitText("#binary-summary", "never misreads")
	})
	p.subtestAt("view=misread&skew=0", "dragging a sensor offsets it alone", func(t *testing.T) {
		// The sensors' digits are drawn first, from bit 0.
		outer, inner := p.labels("coded-rig")[0].centre(), p.labels("coded-rig")[3].centre()
		require.InDelta(t, outer.X, inner.X, 1)
		shaft := point{outer.X, p.label("coded-rig", "4").centre().Y}
		to := shaft.around(shaft.distance(outer), 0.4/16)
		p.Drag(outer.X, outer.Y, to.X, to.Y)
		p.settle()
		assert.InDeltaSlice(t, []float64{0.4, 0, 0, 0}, p.sensorOffsets(), 0.05)
		assert.Less(t, p.labels("coded-rig")[0].centre().distance(to), 2.0)
		assert.Zero(t, p.state().Step)
	})
	p.subtestAt("view=misread&n=8&skew=0", "random offsets keep within the tolerance, and differ each time", func(t *testing.T) {
		p.enterInField("#tolerance", "0,1")
		before := p.sensorOffsets()
		for range 3 {
			p.Click("#random-skew")
			offsets := p.sensorOffsets()
			assert.NotEqual(t, before, offsets)
			assert.InDeltaSlice(t, make([]float64, 8), offsets, 0.1)
			before = offsets
		}
	})
	p.subtestAt("view=misread&skew=0,0,0,0.25", "the worst misread is half a turn out, and a stray vertex of the cube", func(t *testing.T) {
		assert.NotContains(t, p.Text(pictureOf("stray")), "read:")
		p.Click("#worst-misread")
		s, step := p.shoot(), p.state().Step
		require.Contains(t, []int{7, 15}, step, "bit 3 flips early")
		assert.Equal(t, fmt.Sprint(step), p.discReadout("binary-rig", "true position"))
		assert.Equal(t, fmt.Sprint(step^8), p.discReadout("binary-rig", "misread as"))
		assert.Equal(t, fmt.Sprint((step+1)%16), p.discReadout("coded-rig", "off by one"))
		assert.NotEmpty(t, s.inked(p.label("stray", fmt.Sprintf("read: %04b", step^8)).Box, p.ink("alarm")))
		p.Click("#stray-coded")
		p.settle()
		p.label("stray", "read: "+paperTable[(step+1)%16])
	})
	p.subtestAt("view=misread&skew=0,0,0,0.25&step=7", "the shaft can rest anywhere within a sector", func(t *testing.T) {
		p.Click(pictureOf("binary-rig"))
		p.Press(slices.Repeat([]string{"Shift+ArrowRight"}, 4)...)
		p.settle()
		assert.Equal(t, "7", p.discReadout("binary-rig", "taken as"))
		p.Press("Shift+ArrowRight", "Shift+ArrowRight")
		p.settle()
		assert.Equal(t, "15", p.discReadout("binary-rig", "misread as"))
		assert.Equal(t, 7, p.state().Step)
	})
}

func TestSlowMotionTurnsTheShaftContinuously(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=misread&play=0")
	p.settle()
	start := p.label("coded-rig", "8").centre()
	sector := start.distance(p.label("coded-rig", "7").centre())
	p.Click("#slow-motion")
	p.waitState(`s.play && s.phase !== 0.5`)
	p.Click("#play")
	p.settle()
	assert.Less(t, p.state().Speed, 1.0)
	turned := eval[float64](p, `graywalk.getState().then(s => s.step + s.phase - 0.5)`)
	assert.NotZero(t, math.Mod(turned, 1), "it stops between the middles of sectors")
	assert.InDelta(t, turned, start.distance(p.label("coded-rig", "8").centre())/sector, 0.2, "and is drawn there")
}
