package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestUses(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	p.subtestAt("view=clocks&step=8", "the sampling edge and a delay can be dragged", func(t *testing.T) {
		p.WaitText("#sentence", "from 7 to 8. Sampled now, the binary counter reads 2, which is wrong. The Gray counter reads 7.")
		assert.Positive(t, p.Count(`#clocks-binary .bus [fill="var(--alarm)"]`))
		assert.Zero(t, p.Count(`#clocks-gray .bus [fill="var(--alarm)"]`))

		edge, wire := p.centres("#clocks-binary .clock circle")[0], p.centres("#clocks-binary .wire-3 circle")[0]
		p.Drag(edge.X, edge.Y, wire.X+10, edge.Y)
		p.WaitText("#sentence", "reads 8. The Gray counter reads 8.")
		p.Drag(wire.X, wire.Y, wire.X+25, wire.Y)
		p.WaitText("#sentence", "reads 0, which is wrong. The Gray counter reads 7.")
		assert.InDelta(t, wire.X+25, p.centres("#clocks-binary .wire-3 circle")[0].X, 2)
	})
	p.subtestAt("view=signal&snr=20", "noise scatters the symbols, and Gray loses fewer bits", func(t *testing.T) {
		assert.Zero(t, p.Count("#signal :is(.one-wrong, .more-wrong)"))
		noise := p.Box("#signal-noise")
		p.ClickAt(noise.X+0.65*noise.W, noise.Y+noise.H/2)
		p.WaitFor(`document.querySelector("#signal-binary .more-wrong")`)
		wrong := func(side string) int {
			return eval[int](p, `parseInt(document.querySelector("#signal-%s .verdict").textContent.match(/\d+/))`, side)
		}
		assert.Greater(t, wrong("binary"), wrong("gray"))
		assert.GreaterOrEqual(t, p.Count("#signal-gray .one-wrong circle"), wrong("gray")*8/10)

		corner := p.centres("#signal-gray .points circle")[15]
		p.ClickAt(corner.X, corner.Y)
		p.WaitText("#word", "1010")
		assert.InEpsilon(t, 0.0278713, eval[float64](p, `graywalk.bitErrorRate("16-qam", "reflected", 6)`), 1e-5)
	})
	p.subtestAt("view=hanoi&n=2", "discs move by drag, by tap and by key", func(t *testing.T) {
		towers := p.Box(".towers")
		x, y := func(peg float64) float64 { return towers.X + towers.W*(peg+0.5)/3 }, towers.Y+towers.H/2
		p.Drag(x(0), y, x(2), y)
		p.WaitText("#hanoi-status", "Move 1 was a wrong turn")
		assert.InDelta(t, x(2), p.centres(`.towers .discs [fill="var(--bit0)"]`)[0].X, 2)
		p.ClickAt(x(2), y)
		p.ClickAt(x(1), y)
		p.Press("a", "c", "b", "c")
		p.WaitText("#hanoi-status", "Solved in 4 moves")
		assert.Equal(t, []int{0, 1, 0, 2, 3}, p.walk())
		p.Click("#back")
		assert.InDelta(t, x(1), p.centres(`.towers .discs [fill="var(--bit0)"]`)[0].X, 2)
	})
}

func TestAPhoneShowsEachUseAndEveryTab(t *testing.T) {
	t.Parallel()
	onPhones(t, func(p *page) {
		for link, parts := range map[string][]string{
			"view=clocks":                         {"#sentence", "#clocks-binary", "#clocks-gray"},
			"view=signal":                         {"#signal-noise", "#signal-binary", "#signal-gray"},
			"view=hanoi":                          {".towers", "#peg-a", "#hanoi-status", ".hanoi > :last-child"},
			"view=kmap&output=own&ones=1,3,5,7,9": {"#own-function", ".own-map", "#own-formula"},
		} {
			p.subtestAt(link, link, func(t *testing.T) {
				p.assertInSight(parts...)
			})
		}
	})
}
