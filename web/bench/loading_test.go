package bench

import (
	"maps"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/download"
	"github.com/graywalk/graywalk/web/internal/site"
)

// A link is a network to load over. The zero link is the loopback.
type link struct {
	bitsPerSecond float64
	latency       time.Duration
}

var slowLink, fairLink = link{1.6e6, 150 * time.Millisecond}, link{9e6, 40 * time.Millisecond}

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

// loadingTime returns the seconds until a moment of timeLoading, from an empty cache.
func loadingTime(b *testing.B, url, moment string, over link) float64 {
	p := browser.Open(b, "about:blank", browser.BeforeLoad(timeLoading))
	defer leave(p)
	if over != (link{}) {
		p.Throttle(over.bitsPerSecond, over.latency)
	}
	p.Navigate(url)
	return browser.Eval[float64](p, moment) / 1000
}

// Both pages are served with gzip, unless a row says that both have Brotli. The site is the one
// that other hosts are given, so its program comes packed, but for the row of Graywalk's own server.
func BenchmarkLoading(b *testing.B) {
	built, err := builtSite()
	require.NoError(b, err)
	hosted, err := built.ForHost("")
	require.NoError(b, err)
	files := threeJS(b)
	for _, name := range site.Opening() {
		files[name] = hosted[name]
	}
	gzip := serve(b, files)
	compressed, err := download.Brotli(b.Context(), files)
	require.NoError(b, err)
	maps.Copy(files, compressed)
	brotli := serve(b, files)
	for _, c := range []struct {
		name, url string
		over      link
	}{
		{"loopback, Graywalk's own server", serve(b, threeJS(b)), link{}}, {"loopback, another host", gzip, link{}},
		{"9 Mbit/s", gzip, fairLink}, {"9 Mbit/s in Brotli", brotli, fairLink},
	} {
		var ours, shown, theirs []float64
		for range 9 {
			ours = append(ours, loadingTime(b, c.url, "liveAt", c.over))
			shown = append(shown, loadingTime(b, c.url, "shownAt", c.over))
			theirs = append(theirs, loadingTime(b, c.url+"cube.html", "liveAt", c.over))
		}
		compare("Time until input works, "+c.name, median(ours), "s", "three.js", median(theirs), atMost(3))
		if c.over == fairLink {
			compare("First screen, "+c.name, median(shown), "s", "three.js", median(theirs), atMost(0.5))
		}
	}
	var slow []float64
	for range 5 {
		slow = append(slow, loadingTime(b, gzip, "shownAt", slowLink))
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
