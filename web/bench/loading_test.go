package bench

import (
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/download"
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

// Both pages are served with gzip.
func BenchmarkLoading(b *testing.B) {
	url := serve(b, threeJS(b))
	for _, c := range []struct {
		name string
		over link
	}{{"loopback", link{}}, {"9 Mbit/s", fairLink}} {
		var ours, shown, theirs []float64
		for range 9 {
			ours = append(ours, loadingTime(b, url, "liveAt", c.over))
			shown = append(shown, loadingTime(b, url, "shownAt", c.over))
			theirs = append(theirs, loadingTime(b, url+"cube.html", "liveAt", c.over))
		}
		compare("Time until input works, "+c.name, median(ours), "s", "three.js", median(theirs), atMost(3))
		if c.over == fairLink {
			compare("First screen, "+c.name, median(shown), "s", "three.js", median(theirs), atMost(0.5))
		}
	}
	var slow []float64
	for range 5 {
		slow = append(slow, loadingTime(b, url, "shownAt", slowLink))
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
