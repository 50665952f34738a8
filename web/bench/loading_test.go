package bench

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/download"
	"github.com/graywalk/graywalk/web/internal/site"
)

// A link is a network to load over.
type link struct {
	bitsPerSecond float64
	latency       time.Duration
}

var (
	slowLink = link{1.6e6, 150 * time.Millisecond}
	fairLink = link{9e6, 40 * time.Millisecond}
	fastLink = link{30e6, 40 * time.Millisecond}
)

// timeLoading notes when the first screen has been painted, and when the page is live.
const timeLoading = `
	window.shownAt = new Promise(resolve => new MutationObserver(() => {
		if (document.getElementById("app")?.hidden !== false) return;
		// A message sent from an animation frame arrives just after that frame is painted.
		const channel = new MessageChannel();
		channel.port1.onmessage = () => resolve(performance.now());
		requestAnimationFrame(() => channel.port2.postMessage(null));
	}).observe(document, {subtree: true, attributeFilter: ["hidden"]}));
	window.liveAt = new Promise(resolve => addEventListener("DOMContentLoaded", () =>
		(window.graywalk ?? window).ready?.then(() => resolve(performance.now()))));`

// A visit has the seconds until the moments of timeLoading. A peer has no first screen.
type visit struct{ Shown, Live float64 }

// visits loads a page with an empty cache, and then comes back to it.
func visits(b *testing.B, url string, over link) (first, again visit) {
	p := browser.Open(b, "about:blank", browser.BeforeLoad(timeLoading))
	p.Throttle(over.bitsPerSecond, over.latency)
	load := func() visit {
		defer leave(p)
		p.Navigate(url)
		return browser.Eval[visit](p, `liveAt.then(async live => ({Live: live / 1000, Shown: window.graywalk ? await shownAt / 1000 : 0}))`)
	}
	return load(), load()
}

// Both pages are on one host, which compresses with gzip, and has the site as other hosts are given it.
func BenchmarkLoading(b *testing.B) {
	built, err := builtSite()
	require.NoError(b, err)
	hosted, err := built.ForHost("")
	require.NoError(b, err)
	files := threeJS(b)
	files[site.Index] = hosted[site.Index]
	url := serve(b, files)
	visits(b, url, fastLink) // The host compresses each file on its first use.
	visits(b, url+"cube.html", fastLink)
	for _, c := range []struct {
		name string
		over link
		most float64
	}{{"9 Mbit/s", fairLink, 4}, {"30 Mbit/s", fastLink, 2.5}} {
		var shown, ours, theirs, oursAgain, theirsAgain []float64
		for range 9 {
			first, again := visits(b, url, c.over)
			shown, ours, oursAgain = append(shown, first.Shown), append(ours, first.Live), append(oursAgain, again.Live)
			first, again = visits(b, url+"cube.html", c.over)
			theirs, theirsAgain = append(theirs, first.Live), append(theirsAgain, again.Live)
		}
		compare("First screen, "+c.name, median(shown), "s", "three.js", median(theirs), atMost(0.5))
		compare("Time until input works, "+c.name, median(ours), "s", "three.js", median(theirs), atMost(c.most))
		compare("The same on a return visit", median(oursAgain), "s", "three.js", median(theirsAgain), atMost(1.6))
	}
	var slow []float64
	for range 3 {
		first, _ := visits(b, url, slowLink)
		slow = append(slow, first.Shown)
	}
	report("First screen, 1.6 Mbit/s", median(slow), "s", atMost(1))
}

func BenchmarkDownload(b *testing.B) {
	built, err := builtSite()
	require.NoError(b, err)
	compressed, err := download.Brotli(b.Context(), built)
	require.NoError(b, err)
	for _, w := range download.Weigh(built, compressed) {
		report("Download, "+w.Name, float64(w.Size)/1e6, "MB", atMost(float64(w.Budget)/1e6))
	}
}
