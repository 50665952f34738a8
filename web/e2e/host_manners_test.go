package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// inEmbed returns the middle of an element of the first frame, which must have the page's origin.
func (p *page) inEmbed(selector string) (x, y float64) {
	p.t.Helper()
	frame := p.Box("iframe")
	x, y = eval[browser.Box](p, `(r => ({X: r.x, Y: r.y, W: r.width, H: r.height}))(
		frames[0].document.querySelector(%q).getBoundingClientRect())`, selector).Centre()
	return frame.X + x, frame.Y + y
}

func TestAnEmbedKeepsOutOfThePagesWay(t *testing.T) {
	t.Parallel()
	const (
		focused = `document.activeElement.id`
		before  = `<input id="before"><script>before.focus()</script><br>`
		after   = `<br><input id="after"><div style="height: 4000px"></div>`
	)
	p := openCourse(t, before+iframe("site/"+embedAtStep5, `id="embed"`)+after,
		browser.Touch(), browser.Size(700, 600))
	p.waitEmbeds(1)

	p.subtest("it takes no focus", func(t *testing.T) {
		p.Run(`call("setState", {view: ["draw"]}).then(() => call("setState", {view: ["cube", "disc"], code: "reflected", n: 4, step: 5}))`)
		p.passFrames(3)
		p.Press("a", " ", "b")
		assert.Equal(t, "a b", eval[string](p, `before.value`))
	})
	p.subtest("Tab goes through it, either way", func(t *testing.T) {
		for _, way := range [][2]string{{"Tab", "after"}, {"Shift+Tab", "before"}} {
			p.Press(way[0])
			for stops := 0; eval[string](p, focused) == "embed"; stops++ {
				require.Less(t, stops, 40, "%s is trapped", way[0])
				p.Press(way[0])
			}
			assert.Equal(t, way[1], eval[string](p, focused))
		}
	})
	for _, gesture := range []struct {
		name string
		make func(x, y float64)
	}{
		{"the wheel", func(x, y float64) { p.Wheel(x, y, 100) }},
		{"a vertical swipe", func(x, y float64) { p.Swipe(x, y+60, x, y-60) }},
	} {
		for _, view := range []string{"cube", "disc"} {
			p.subtest(gesture.name+" on the "+view+" scrolls the page", func(t *testing.T) {
				was := p.embedState()
				p.Run(`window.scrolled = false; addEventListener("scrollend", () => scrolled = scrollY > 50)`)
				gesture.make(p.inEmbed(pictureOf(view)))
				p.WaitFor(`scrolled`)
				assert.Equal(t, was, p.embedState())
				p.Run(`scrollTo(0, 0)`)
				p.passFrames(3)
			})
		}
	}
	p.subtest("it rests off screen, and goes on when it is back", func(t *testing.T) {
		const activity = `frames[0].framesOrdered + frames[0].frameWatch.asked`
		p.Run(`call("setState", {play: true, spin: true, speed: 20})`)
		p.WaitFor(`await call("renderer") === "ebitengine"`)
		p.Run(`scrollTo(0, 3000)`)
		p.WaitFor(`frames[0].frameWatch.pending === 0`)
		resting := eval[int](p, activity)
		p.passFrames(30)
		assert.Equal(t, resting, eval[int](p, activity))

		step := p.embedState().Step
		p.Run(`scrollTo(0, 0)`)
		p.WaitFor(fmt.Sprintf(`%s > %d && (await call("getState")).step !== %d`, activity, resting, step))
	})
}

func TestAnEmbedPausesWhileRevealShowsAnotherSlide(t *testing.T) {
	t.Parallel()
	p := openCourse(t, fmt.Sprintf(`<style>%s</style><script>%s</script>
		<div class="reveal"><div class="slides"><section>%s</section><section>The end</section></div></div>
		<script>Reveal.initialize({transition: "none"})</script>`,
		browser.NodeFile(t, "reveal.js/dist/reveal.css"), browser.NodeFile(t, "reveal.js/dist/reveal.js"),
		iframe(otherSite()+inSVG+"#embed=1&play=1&spin=1")))
	p.waitEmbeds(1)
	require.True(t, p.embedState().Play)

	p.Press("ArrowRight")
	p.WaitFor(`call("getState").then(s => !s.play && !s.spin)`)
	p.Press("ArrowLeft")
	p.WaitFor(`call("getState").then(s => s.play && s.spin)`)

	p.Run(`call("setState", {play: false})`)
	p.Press("ArrowRight")
	p.WaitFor(`call("getState").then(s => !s.spin)`)
	p.Press("ArrowLeft")
	p.WaitFor(`call("getState").then(s => s.spin)`)
	assert.False(t, p.embedState().Play, "what was paused stays paused")
}
