package e2e

import (
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

// watchReason keeps what the page last told the console about its painter.
const watchReason = `console.info = text => window.reason = text`

func (p *page) assertWorksInSVG(reason string) {
	p.t.Helper()
	p.WaitFor(`window.reason`)
	assert.Contains(p.t, eval[string](p, `reason`), reason)
	p.assertBackEnd("svg")
	p.Press("Home", "ArrowRight")
	p.assertDrawnAt(1)
	assert.Zero(p.t, p.Count(alert))
	assert.True(p.t, eval[bool](p, `(window.workers ?? []).every(w => w.ended)`), "no worker is left")
}

func TestAPainterThatCannotStartLeavesThePageInSVG(t *testing.T) {
	t.Parallel()
	const noWorkers = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'none'"
	cutShort := func(w http.ResponseWriter, _ *http.Request) { w.Write(builtSite[packedPainter][:1e5]) }
	dropped := func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }
	for _, c := range []struct {
		name           string
		host           http.Handler
		script, reason string
	}{
		{"no workers", staticHost(), `delete window.Worker`, "cannot use WebGL2 in a worker"},
		{"no OffscreenCanvas", staticHost(), `delete window.OffscreenCanvas`, "cannot use WebGL2 in a worker"},
		{"no WebGL2", hostWithPrelude(`OffscreenCanvas.prototype.getContext = () => null`), "", "no WebGL2"},
		{"blank bitmaps", hostWithPrelude(blankTransfer + `createImageBitmap = canvas => canvas.transferToImageBitmap()`), "", "no picture"},
		{"a policy against workers", withHeader("Content-Security-Policy", noWorkers, staticHost()), "", "without its painter"},
		{"no script", hostWith(http.NotFound, builtSite.Name(site.Worker)), "", "its worker could not run"},
		{"no program", hostWithPainter(http.NotFound), "", "answered 404"},
		{"a dropped connection", hostWithPainter(dropped), "", "without its painter"},
		{"a program cut short", hostWithPainter(cutShort), "", "without its painter"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := openOn(t, c.host, "", reducedMotion(), browser.AllowErrors(), browser.BeforeLoad(watchReason), browser.BeforeLoad(c.script))
			p.assertWorksInSVG(c.reason)
		})
	}
}

func TestAPainterThatStopsLeavesThePageInSVG(t *testing.T) {
	t.Parallel()
	const loseContextOnRequest = `const getContext = OffscreenCanvas.prototype.getContext;
		OffscreenCanvas.prototype.getContext = function (...args) {
			const context = getContext.apply(this, args), loser = context.getExtension?.("WEBGL_lose_context");
			if (loser) self.channel = Object.assign(new BroadcastChannel("test"), {onmessage: () => loser.loseContext()});
			return context;
		}`
	for _, c := range []struct{ name, script, reason string }{
		{"a lost context", `new BroadcastChannel("test").postMessage(0)`, "context was lost"},
		{"a silent death", `workers[0].terminate()`, "stopped answering"},
	} {
		t.Run(c.name, func(t *testing.T) {
			p := openOn(t, hostWithPrelude(loseContextOnRequest), "#speed=4", browser.BeforeLoad(watchReason))
			p.waitRenderer("ebitengine")
			loaded := eval[float64](p, `performance.timeOrigin`)
			p.Run(c.script)
			p.WaitFor(`window.reason`)
			p.Press(" ")
			p.assertWorksInSVG(c.reason)
			assert.Equal(t, loaded, eval[float64](p, `performance.timeOrigin`), "the page has not reloaded")
		})
	}
}

func TestSVGIsThinnedOnlyWhileItMoves(t *testing.T) {
	t.Parallel()
	const lines = `[...document.querySelectorAll("#cube .picture path")].reduce((sum, e) => sum + e.getAttribute("d").split("L").length - 1, 0)`
	const edges, steps = 9 << 8, 1<<9 - 1
	p := open(t, "#view=cube&n=9&step=256&play=0", browser.Size(600, 600))
	assertWhole := func() {
		p.settle()
		assert.Greater(t, eval[int](p, lines), edges+steps)
	}
	assertWhole()
	for _, motion := range []string{"spin", "play"} {
		p.setState(`{` + motion + `: true}`)
		p.WaitFor(`!document.querySelector("#cube .edges")`)
		assert.InDelta(t, steps, eval[int](p, lines), 100, "the whole walk is still there")
		p.setState(`{` + motion + `: false}`)
		assertWhole()
	}
}
