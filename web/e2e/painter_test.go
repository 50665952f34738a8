package e2e

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// watchLayers counts the frames in which a picture has its shapes twice or not at all.
// An observer is called after all of a frame's animation callbacks, before it is painted.
const watchLayers = `window.blinks = 0;
	const observer = new ResizeObserver(() => {
		for (const picture of document.querySelectorAll(".live .picture")) {
			if (!picture.querySelector("canvas") === !picture.querySelector("svg").firstChild) blinks++;
		}
	});
	(async () => {
		for (;; await frameWatch.next()) {
			observer.disconnect();
			observer.observe(document.body);
		}
	})(); 0`

func TestSVGThenEbitengineThenSVG(t *testing.T) {
	t.Parallel()
	asked, allowed := make(chan struct{}, 8), make(chan struct{})
	p := openOn(t, hostWithPainter(func(w http.ResponseWriter, r *http.Request) {
		asked <- struct{}{}
		select {
		case <-allowed:
			staticHost().ServeHTTP(w, r)
		case <-r.Context().Done():
		}
	}), "")
	p.Run(watchLayers)
	var before shot
	assertUnchanged := func(t *testing.T) {
		now := p.shoot()
		for _, view := range []string{"cube", "disc"} {
			assert.Less(t, now.difference(before, p.Box(pictureOf(view)), p.ink("paper")), 0.01, view)
		}
	}

	p.subtest("the page walks and takes input before the painter has come", func(t *testing.T) {
		p.waitState(`s.step > 0`)
		p.Press("Home", "ArrowRight", "ArrowRight")
		p.assertBackEnd("svg")
		p.assertDrawnAt(2)
		assert.NotEmpty(t, asked, "the painter is being fetched")
		before = p.shoot()
	})
	p.subtest("Ebitengine takes over the same picture", func(t *testing.T) {
		close(allowed)
		p.assertBackEnd("ebitengine")
		assertUnchanged(t)
		p.Press("ArrowRight")
		p.assertDrawnAt(3)
		before = p.shoot()
	})
	p.subtest("SVG takes it back when the painter panics", func(t *testing.T) {
		p.Run(`workers[0].postMessage({orders: [{batches: [new Uint8Array(1)], width: 9, height: 9, scale: 1, palette: 0, paper: [1, 1, 1]}]})`)
		p.assertBackEnd("svg")
		assertUnchanged(t)
		p.Press("ArrowRight")
		p.assertDrawnAt(4)
		assert.Equal(t, []bool{true}, eval[[]bool](p, `workers.map(w => w.ended)`))
	})
	assert.Zero(t, eval[int](p, `blinks`))
}

func TestNoKeyIsLostWhileThePainterTakesOver(t *testing.T) {
	t.Parallel()
	p := openOn(t, staticHost(), "#play=0")
	p.Run(watchLayers)
	presses := 0
	for after := 0; after < 3; presses++ {
		require.Less(t, presses, 5000, "the painter never came")
		p.Press("ArrowRight")
		if eval[string](p, `graywalk.renderer()`) == "ebitengine" {
			after++
		}
	}
	p.assertDrawnAt(presses % 16)
	assert.Zero(t, eval[int](p, `blinks`))
}

const slowPainter = `const post = postMessage; postMessage = (...args) => setTimeout(post, 150, ...args)`

func TestNoPictureIsBlankOrMiscolouredWhileThePainterWorks(t *testing.T) {
	t.Parallel()
	p := openOn(t, hostWithPrelude(slowPainter), "#step=5", reducedMotion())
	p.waitRenderer("ebitengine")
	p.Run(watchLayers)
	p.Click("#tab-encoder")
	p.settle()
	p.Click("#tab-walk")
	p.assertBackEnd("ebitengine")
	assert.Zero(t, eval[int](p, `blinks`))

	assert.Zero(t, eval[int](p, `graywalk.setState({theme: "dark"}).then(async () => {
		await frameWatch.next();
		return document.querySelectorAll("canvas").length;
	})`), "the light bitmaps go with the light theme")
	p.assertBackEnd("ebitengine")
	p.assertDrawnAt(5)
}

func TestThePainterHasThePagesBackgroundInForcedColours(t *testing.T) {
	t.Parallel()
	p := openPainted(t, "", reducedMotion(), browser.Media("forced-colors", "active"), browser.Media("prefers-color-scheme", "dark"))
	s, canvas := p.shoot(), p.Box("#disc canvas")
	assert.Zero(t, colourGap(s.colourAt(point{canvas.X - 3, canvas.Y + 3}), s.colourAt(point{canvas.X + 3, canvas.Y + 3})))
}

// blankTransfer does as some builds of WebKit do.
const blankTransfer = `const transfer = OffscreenCanvas.prototype.transferToImageBitmap;
	OffscreenCanvas.prototype.transferToImageBitmap = function () { transfer.call(this); return transfer.call(this); };`

func TestThePainterCopiesItsCanvasWhereATransferIsBlank(t *testing.T) {
	t.Parallel()
	p := openOn(t, hostWithPrelude(blankTransfer), "#step=5", reducedMotion())
	p.assertBackEnd("ebitengine")
	p.assertDrawnAt(5)
}

func TestLabelsWaitForTheirShapes(t *testing.T) {
	t.Parallel()
	p := openOn(t, hostWithPrelude(slowPainter), "#view=cube", reducedMotion(), browser.Size(500, 500))
	p.waitRenderer("ebitengine")
	p.Run(`window.seen = new Map(); // the pixels that each set of labels was seen over
		(async () => {
			for (const copy = document.createElement("canvas");; await frameWatch.next()) {
				const canvas = document.querySelector("#cube canvas"), labels = document.querySelector("#cube .labels").textContent;
				Object.assign(copy, {width: canvas.width, height: canvas.height}).getContext("2d").drawImage(canvas, 0, 0);
				seen.set(labels, (seen.get(labels) ?? new Set()).add(copy.toDataURL()));
			}
		})(); 0`)
	for range 4 {
		p.Press("ArrowRight")
		p.settle()
	}
	assert.Equal(t, []int{1, 1, 1, 1, 1}, eval[[]int](p, `[...seen.values()].map(pictures => pictures.size)`))
	assert.Equal(t, 5, eval[int](p, `new Set([...seen.values()].flatMap(pictures => [...pictures])).size`))
}

func TestThePainter(t *testing.T) {
	t.Parallel()
	const noteGlobals = `window.globals = () => [requestAnimationFrame, addEventListener, ResizeObserver,
			document.createElement, navigator.getGamepads, Object.getOwnPropertyNames(document).join()];
		window.atFirst = globals()`
	p := openPainted(t, "#play=0", browser.BeforeLoad(noteGlobals))

	p.subtest("leaves the page's window and document alone", func(t *testing.T) {
		assert.True(t, eval[bool](p, `globals().every((value, i) => value === atFirst[i])`))
		assert.Empty(t, eval[[]string](p, `Object.getOwnPropertyNames(document.body)`))
		assert.Equal(t, p.Count(".picture > canvas"), p.Count("canvas"))
	})
	p.subtestAt("", "is sent nothing at rest", func(t *testing.T) {
		const activity = `[framesOrdered, frameWatch.asked]`
		before := eval[[2]int](p, activity)
		p.passFrames(30)
		assert.Equal(t, before, eval[[2]int](p, activity))
		p.Press("ArrowRight")
		p.settle()
		assert.Greater(t, eval[int](p, `framesOrdered`), before[0])
	})
	p.subtestAt("step=5", "follows the size and the pixel ratio", func(t *testing.T) {
		for _, screen := range []struct {
			width, height int
			ratio         float64
		}{{1000, 700, 1}, {1000, 700, 2}, {1100, 650, 1.25}, {1280, 720, 1}} {
			p.Resize(screen.width, screen.height, screen.ratio)
			// An emulated ratio reaches the page's media queries only once a screenshot has been taken.
			p.shoot()
			p.WaitFor(`(c => Math.abs(c.width - c.getBoundingClientRect().width * devicePixelRatio) < 1)(document.querySelector("#cube canvas"))`)
			p.assertDrawnAt(5)
			canvas, picture := p.Box("#cube canvas"), p.Box(pictureOf("cube"))
			assert.InDeltaSlice(t, []float64{picture.W, picture.H}, []float64{canvas.W, canvas.H}, 1.5, "%v", screen)
			assert.InDeltaSlice(t, []float64{canvas.W * screen.ratio, canvas.H * screen.ratio},
				eval[[]float64](p, `(c => [c.width, c.height])(document.querySelector("#cube canvas"))`), 0.1, "%v", screen)
		}
	})
	p.subtestAt("theme=dark", "paints on the page's own paper", func(t *testing.T) {
		canvas := p.Box("#disc canvas")
		assert.Zero(t, colourGap(p.ink("paper"), p.shoot().colourAt(point{canvas.X + 3, canvas.Y + 3})))
	})
	p.subtestAt("view=misread", "serves every view that comes and goes", func(t *testing.T) {
		assert.Equal(t, 5, p.Count("#misread .picture > canvas"))
		p.setState(`{view: ["table"]}`)
		p.settle()
		assert.Zero(t, p.Count("canvas"))
		p.setState(`{view: ["cube", "disc"], n: 11}`)
		p.setState(`{n: 4, step: 7}`)
		p.assertBackEnd("ebitengine")
		p.assertDrawnAt(7)
		assert.Equal(t, 1, eval[int](p, `workers.length`))
	})
}

func TestASmallDrawingBufferDoesNotStretchThePicture(t *testing.T) {
	t.Parallel()
	const narrowGPU = `Object.defineProperty(WebGL2RenderingContext.prototype, "drawingBufferWidth",
		{get() { return Math.min(this.canvas.width, 700); }})`
	p := openOn(t, hostWithPrelude(narrowGPU), "#step=5&renderer=svg", reducedMotion(), browser.PixelRatio(2))
	want := p.assertDrawnAt(5)
	p.setState(`{renderer: "auto"}`)
	p.assertBackEnd("ebitengine")
	assert.InDelta(t, 700, eval[int](p, `document.querySelector("#cube canvas").width`), 1)
	assert.Less(t, p.assertDrawnAt(5).distance(want), 1.5)
}
