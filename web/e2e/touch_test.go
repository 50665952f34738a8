package e2e

import (
	"fmt"
	"strings"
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

func TestGroupsAreDrawnByTouch(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion(), browser.Touch(), browser.Size(390, phoneHeight))
	for _, c := range []struct {
		name     string
		from, to int
		swipe    func(x0, y0, x1, y1 float64)
		want     []string
	}{
		{"downwards", 1, 5, p.Swipe, []string{"0-01"}},
		{"upwards", 9, 1, p.Swipe, []string{"--01"}},
		{"diagonally", 5, 15, p.Swipe, []string{"-1-1"}},
		{"cancelled", 5, 7, p.CancelledSwipe, []string{}},
	} {
		p.subtestAt("view=kmap&output=own&ones=1,5&grouping=1", c.name, func(t *testing.T) {
			from, to := p.cell("kmap", c.from), p.cell("kmap", c.to)
			c.swipe(from.X, from.Y, to.X, to.Y)
			p.settle()
			assert.Zero(t, eval[float64](p, `scrollY`))
			p.Tap(p.Box("#own-judge").Centre())
			p.WaitFor(`document.querySelector("#own-verdict").textContent`)
			assert.Equal(t, c.want, eval[[]string](p, `graywalk.getState().then(s => s.groups)`))
		})
	}
	p.subtestAt("view=kmap&output=own&ones=1,3", "a tap comes after what was being typed", func(*testing.T) {
		p.Type("#own-function", "F(a,b,c,d) = m(1,2)")
		at := p.cell("kmap", 15)
		p.Tap(at.X, at.Y)
		p.waitState(`s.ones.join() === "1,2,15"`)
	})
	p.subtestAt("view=kmap&output=own&ones=1,5&grouping=1", "Judge takes a group that has only been tapped", func(*testing.T) {
		for _, cell := range []int{1, 5} {
			at := p.cell("kmap", cell)
			p.Tap(at.X, at.Y)
		}
		p.settle()
		p.Tap(p.Box("#own-judge").Centre())
		p.WaitText("#own-verdict", "That is minimal")
	})
}

func TestATapInDrawPicksTheStepOrTheVertexUnderIt(t *testing.T) {
	t.Parallel()
	walk := paperMinterms[:20]
	p := open(t, "#view=draw&n=5&goal=snake&walk="+strings.Join(walk, ","), reducedMotion(), browser.Touch(), browser.Size(390, phoneHeight))
	var vertices []point
	for step := range walk {
		p.setState(fmt.Sprintf(`{step: %d}`, step))
		vertices = append(vertices, p.centres("#draw .marker circle")[0])
	}
	picked := func(at point) int {
		p.setState(`{step: 0}`)
		p.settle()
		p.Tap(at.X, at.Y)
		p.settle()
		return p.state().Step
	}
	for step := 1; step < len(walk); step++ {
		from, to := vertices[step-1], vertices[step]
		assert.Equal(t, step, picked(point{(from.X + to.X) / 2, (from.Y + to.Y) / 2}), "the middle of a step")
		assert.Equal(t, step, picked(point{to.X + 2, to.Y - 2}), "just off a vertex")
	}
}
