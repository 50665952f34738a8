package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

const phoneHeight = 740

// onPhones runs f on a touch screen of each common width.
func onPhones(t *testing.T, f func(p *page)) {
	for _, width := range []int{390, 360} {
		t.Run(fmt.Sprint(width, " wide"), func(t *testing.T) {
			f(open(t, "", reducedMotion(), browser.Touch(), browser.Size(width, phoneHeight)))
		})
	}
}

// assertInSight checks that the whole of each element is on the screen, above the bar.
func (p *page) assertInSight(selectors ...string) {
	p.t.Helper()
	const slack = 1 // pixel
	floor := p.Box(".transport").Y
	for _, selector := range selectors {
		b := p.Box(selector)
		assert.Positive(p.t, b.H, selector)
		assert.GreaterOrEqual(p.t, b.Y+slack, 0.0, "the top of %s", selector)
		assert.LessOrEqual(p.t, b.Y+b.H-slack, floor, "the bottom of %s", selector)
	}
}

// tapInPlace taps an element without scrolling to it, so it misses one that is out of sight.
func (p *page) tapInPlace(selector string) {
	p.t.Helper()
	p.Tap(p.Box(selector).Centre())
}

func TestJourneyOnAPhone(t *testing.T) {
	t.Parallel()
	const leastPicture = 180 // pixels high
	onPhones(t, func(p *page) {
		p.subtestAt("", "the frame is slim", func(t *testing.T) {
			assert.Less(t, p.Box(".masthead").H, 45.0)
			assert.Less(t, p.Box(".transport").H, 48.0)
			assert.Greater(t, p.Box("#sentence").X, p.Box("#word").X+p.Box("#word").W)
		})
		for _, link := range []string{"n=1", "n=4", "n=6"} {
			p.subtestAt(link, "the cube and the disc are in sight together at "+link, func(t *testing.T) {
				p.tapInPlace("#forward")
				p.waitState(`s.step === 1`)
				p.assertInSight("#word", pictureOf("cube"), pictureOf("disc"))
				assert.Greater(t, p.Box(pictureOf("disc")).H, float64(leastPicture))
				assert.Greater(t, p.Box("#cube .about").Y, p.Box(pictureOf("disc")).Y)
			})
		}
		p.subtestAt("", "the 4-cube has room to name its vertices", func(t *testing.T) {
			assert.Greater(t, len(p.labels("cube")), 12)
		})
		p.subtestAt("view=misread", "both discs are in sight at the worst misread", func(t *testing.T) {
			p.tapInPlace("#worst-misread")
			p.WaitFor(`document.querySelector("#binary-rig .picture").ariaLabel.includes("wrong")`)
			p.assertInSight("#binary-rig .picture", "#coded-rig .picture")
			assert.Greater(t, p.Box("#coded-rig .picture").H, float64(leastPicture))
			assert.Greater(t, p.Box("#binary-summary").Y, p.Box("#coded-rig .picture").Y)
		})
	})
}

func TestAPhoneShowsWhatATapChanges(t *testing.T) {
	t.Parallel()
	onPhones(t, func(p *page) {
		for n, last := range map[int]int{4: 10, 6: 16} {
			p.subtestAt(fmt.Sprint("view=build&n=", n), fmt.Sprint("Next in Build at n=", n), func(*testing.T) {
				for stage := 1; stage <= last; stage++ {
					p.tapInPlace("#build-next")
					p.waitState(fmt.Sprint(`s.stage === `, stage))
					p.settle()
					p.assertInSight("#sentence", "#build .mirror", pictureOf("build"))
				}
			})
		}
		p.subtestAt("view=draw", "a flip, Hint and Undo in Draw", func(*testing.T) {
			together := []string{pictureOf("draw"), "#draw-status", "#flip-0", "#undo", "#hint", "#reversals", "#cut", "#swap"}
			p.tapInPlace("#flip-0")
			p.WaitText("#draw-status", "2 of 16")
			p.tapInPlace("#hint")
			p.WaitFor(`document.querySelector("#draw-status p:last-child").textContent !== ""`)
			p.assertInSight(together...)
			p.tapInPlace("#undo")
			p.WaitText("#draw-status", "1 of 16")
			p.assertInSight(together...)
		})
		p.subtestAt("view=draw&walk=0,1,3,7,5,4", "a reversal, a swap and a cut by touch", func(t *testing.T) {
			p.WaitText("#reversals", "bit 2 → 0001")
			p.Tap(p.Box("#draw .marks path").Centre())
			p.WaitText("#draw-status", "The new end is 0001")
			p.tapInPlace("#back")
			p.tapInPlace("#cut")
			p.WaitText("#draw-status", "1 step has been cut off")
			assert.Equal(t, []int{0, 4, 5, 7, 3}, p.walk())
			p.assertInSight(pictureOf("draw"), "#draw-status", "#undo")
		})
		for _, view := range []string{"lens", "compare"} {
			p.subtestAt("n=6&view="+view, "both pictures of "+view, func(*testing.T) {
				p.waitSearch()
				p.assertInSight("#"+view+" .pair", "#word")
			})
		}
		for view, body := range map[string]string{"table": "#table .scroller", "tracks": pictureOf("tracks")} {
			p.subtestAt("", "showing the "+view, func(*testing.T) {
				p.tapInPlace(p.control("show-" + view))
				p.WaitFor(`scrollY > 0`)
				p.assertInSight("#"+view+"-title", body)
			})
		}
		p.subtestAt("view=cube", "a view that opens in sight scrolls nothing", func(t *testing.T) {
			p.tapInPlace(p.control("show-disc"))
			p.waitState(`s.view.length === 2`)
			p.settle()
			assert.Zero(t, eval[float64](p, `scrollY`))
		})
		p.subtestAt("", "Camera holds the projection and the spin", func(t *testing.T) {
			assert.Zero(t, p.Box("#cube-projection").W)
			p.tapInPlace("#cube-move summary")
			p.WaitFor(`document.querySelector("#cube-move").open`)
			assert.Empty(t, p.cutOff())
			p.choose("#cube-narrow-projection", "f")
			p.waitState(`s.projection === "petrie"`)
			p.tapInPlace("#cube-narrow-spin")
			p.waitState(`s.spin`)
		})
	})
}

func TestAShortTableDoesNotScrollInsideItself(t *testing.T) {
	t.Parallel()
	const hiddenHeight = `(e => e.scrollHeight - e.clientHeight)(document.querySelector("#table .scroller"))`
	p := open(t, "", reducedMotion())
	for _, size := range [][2]int{{390, phoneHeight}, {1280, 720}} {
		p.Resize(size[0], size[1], 1)
		for _, views := range []string{"table", "cube,disc,table", "cube,disc,table,tracks"} {
			p.subtestAt("step=15&view="+views, fmt.Sprint(size, views), func(t *testing.T) {
				assert.Equal(t, 16, p.Count("#table tbody tr"))
				assert.Zero(t, eval[int](p, hiddenHeight))
			})
		}
	}
	p.subtestAt("view=table&n=5", "a longer one does", func(t *testing.T) {
		assert.Positive(t, eval[int](p, hiddenHeight))
	})
	p.subtestAt("view=table&embed=1", "and so does one in a small embed", func(t *testing.T) {
		p.Resize(640, 400, 1)
		p.settle()
		assert.Positive(t, eval[int](p, hiddenHeight))
	})
}
