package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
)

// currentRowInSight holds when nothing hides the middle of the current row.
const currentRowInSight = `(row => {
	const r = row.getBoundingClientRect();
	return row.contains(document.elementFromPoint(r.x + r.width / 2, r.y + r.height / 2));
})(document.querySelector("#table [aria-current]"))`

func TestTableAndTracks(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	p.subtestAt("view=cube,disc,table", "a click on a row takes the pictures there", func(*testing.T) {
		p.Click("#table tbody tr:nth-child(8)")
		p.assertDrawnAt(7)
	})
	p.subtestAt("view=table&n=16", "65,536 words take few rows, which follow the cursor", func(t *testing.T) {
		for _, step := range []int{65535, 40000, 39999, 0} {
			p.setState(fmt.Sprintf(`{step: %d}`, step))
			p.settle()
			assert.Equal(t, fmt.Sprintf("%016b", step^step>>1), p.Text("#table [aria-current] .word"))
			assert.True(t, eval[bool](p, currentRowInSight), "step %d is in sight", step)
			assert.Less(t, p.Count("#table tr"), 50)
		}
	})
	p.subtestAt("view=table&n=16", "scrolling shows other rows and leaves the cursor", func(t *testing.T) {
		x, y := p.Box("#table .scroller").Centre()
		p.Wheel(x, y, 5000)
		p.WaitFor(`Number(document.querySelector("#table tbody th").textContent) > 100`)
		p.settle()
		assert.Zero(t, p.state().Step)
		under := eval[int](p, `Number(document.elementFromPoint(%f, %f).closest("tr").cells[0].textContent)`, x, y)
		p.ClickAt(x, y)
		assert.Equal(t, under, p.state().Step)
	})
	p.subtestAt("view=tracks", "the tracks are high where the paper's words have a 1", func(t *testing.T) {
		s, paper := p.shoot(), p.ink("paper")
		first, last := p.label("tracks", "0").centre().X, p.label("tracks", "15").centre().X
		for bit := range 4 {
			y := p.label("tracks", fmt.Sprint("bit ", bit)).centre().Y
			for step := 1; step < 16; step++ { // The cursor shades step 0.
				filled := !alike(s.colourAt(point{first + (last-first)*float64(step)/15, y}), paper)
				assert.Equal(t, paperTable[step][3-bit] == '1', filled, "bit %d at step %d", bit, step)
			}
		}
	})
	p.subtestAt("view=tracks", "a click or a drag on the tracks moves the cursor", func(t *testing.T) {
		_, y := p.Box(pictureOf("tracks")).Centre()
		five, twelve := p.label("tracks", "5").centre().X, p.label("tracks", "12").centre().X
		p.ClickAt(five, y)
		assert.Equal(t, 5, p.state().Step)
		p.Drag(five, y, twelve, y)
		p.settle()
		assert.InDelta(t, twelve, p.label("tracks", paperTable[12]).centre().X, 2)
	})
	p.subtestAt("view=table", "views come and go, but the last one stays", func(t *testing.T) {
		p.Click(p.control("show-tracks"))
		p.settle()
		p.Click(p.control("show-table"))
		p.settle()
		p.Click(p.control("show-tracks"))
		assert.Equal(t, []string{"tracks"}, p.state().View)
		assert.Zero(t, p.Count("#table"))
	})
}
