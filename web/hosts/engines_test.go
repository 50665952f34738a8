//go:build hosts && linux

package hosts

import (
	"fmt"
	"image"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/site"
)

func TestFirefox(t *testing.T) {
	send := firefox(t).send
	useEveryForm(t, func(t *testing.T) *engine { return &engine{t, send} })
}

// With this feature on, WebKitGTK can crash as it leaves a page, so each has its own browser.
func TestWebKit(t *testing.T) {
	useEveryForm(t, func(t *testing.T) *engine { return webKit(t, "--features=+AllowWebGLInWorkers") })
}

func TestWebKitWithoutWebGLInWorkersDrawsInSVG(t *testing.T) {
	e := webKit(t, "--features=-AllowWebGLInWorkers")
	e.open(siteURL + "#play=0&step=5")
	use(e, "svg")
}

func useEveryForm(t *testing.T, tab func(*testing.T) *engine) {
	t.Run("the site", func(t *testing.T) {
		e := tab(t)
		e.open(siteURL + "#play=0&step=5")
		use(e, "ebitengine")
	})
	t.Run("the single file, from disk", func(t *testing.T) {
		e := tab(t)
		dir := t.TempDir()
		write(t, dir, site.SingleFile, string(builtSite[site.SingleFile]))
		e.open("file://" + filepath.Join(dir, site.SingleFile) + "#play=0&step=5")
		use(e, "ebitengine")
	})
	t.Run("a bare figure", func(t *testing.T) {
		e := tab(t)
		e.open(course(t, `<script src="`+siteURL+`graywalk-figure.js"></script><p><a href="#step=3">Three</a></p>
			<graywalk-figure id="f" link="#view=cube&n=3"></graywalk-figure>`))
		e.waitFor(`await window.f.drawn.then(() => true)`)
		e.click("a")
		e.waitFor(`(await window.f.getState()).step === 3`)
		box := e.box("#f")
		e.drag(centre(box), centre(box).Add(image.Pt(20, 0)), centre(box).Add(image.Pt(60, 10)))
		e.waitFor(`(await window.f.getState()).camera.some(angle => Math.abs(angle) > 5)`)
		assert.Greater(t, count(e.screenshot(), box, coloured), 500)
	})
	t.Run("a sandboxed embed", func(t *testing.T) {
		e := tab(t)
		e.open(course(t, iframe("site/"+site.SingleFile+"#embed=1&step=5", `sandbox="allow-scripts"`)))
		e.waitFor(`window.ready === 1`)
		e.do(switchToFrame, object{"id": 0}, nil)
		use(e, "ebitengine")

		var address string
		e.eval(`location.hash`, &address)
		assert.Equal(t, "#embed=1&step=5", address)
		e.click("#full-page")
		e.waitFor(`document.querySelector("#offer-text").value.includes("graywalk.html#")`)
	})
}

// use takes a page that is paused at step 5 through a click, a key and two drags.
func use(e *engine, renderer string) {
	const arrowRight = "\ue014"
	waitWord := func(word string) { e.waitFor(`document.querySelector("#word").textContent === "` + word + `"`) }
	e.waitFor(`await window.graywalk.ready.then(() => true)`)
	waitWord("0111")
	e.click("#forward")
	waitWord("0101")
	e.press(arrowRight)
	waitWord("0100")

	// A quarter turn anticlockwise brings the sensors four sectors on.
	_, ring := find(e.screenshot(), e.box("#disc .picture"), ofBit1)
	middle, reach := centre(ring), max(ring.Dx(), ring.Dy())/2
	e.drag(middle.Add(image.Pt(reach, 0)), middle.Add(image.Pt(reach, -reach)), middle.Add(image.Pt(0, -reach)))
	waitWord("1110")

	cube := centre(e.box("#cube .picture"))
	e.drag(cube, cube.Add(image.Pt(20, 0)), cube.Add(image.Pt(60, 10)))
	e.waitFor(`(await window.graywalk.getState()).camera.some(angle => Math.abs(angle) > 5)`)

	e.waitFor(`await window.graywalk.renderer() === "` + renderer + `"`)
	requireLikeSVG(e)
}

// requireLikeSVG compares what is drawn with what the engine's own SVG then shows.
func requireLikeSVG(e *engine) {
	const leastInk, tolerance = 500, 0.03
	pictures := []image.Rectangle{e.box("#cube .picture"), e.box("#disc .picture")}
	settled := func() (shot image.Image) {
		shot = e.screenshot()
		eventually(e.t, "the pictures to rest", func() error {
			e.eval(`new Promise(resolve => requestAnimationFrame(() => requestAnimationFrame(resolve)))`, nil)
			before := shot
			shot = e.screenshot()
			if gap := unlike(before, shot, pictures[0].Union(pictures[1])); gap > tolerance/10 {
				return fmt.Errorf("%.1f%% has moved", 100*gap)
			}
			return nil
		})
		return shot
	}
	painted := settled()
	e.eval(`window.graywalk.setState({renderer: "svg"})`, nil)
	e.waitFor(`!document.querySelector("canvas")`)
	model := settled()
	for _, box := range pictures {
		require.Greater(e.t, count(painted, box, coloured), leastInk)
		require.Less(e.t, max(unlike(painted, model, box), unlike(model, painted, box)), tolerance)
	}
}
