package bench

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

func pause(milliseconds int) string {
	return fmt.Sprintf("new Promise(resolve => setTimeout(resolve, %d))", milliseconds)
}

// All script includes Go's calls to the DOM, which have no target of their own.
func BenchmarkFrameTime(b *testing.B) {
	p := open(b, serve(b, nil)+"#n=8&step=128&spin=1&play=1")
	defer leave(p)
	waitForPainter(p)
	p.Run(pause(3000))
	const frames = 200
	watch := fmt.Sprintf(`new Promise(resolve => {
		const post = Worker.prototype.postMessage;
		let left = %d;
		Worker.prototype.postMessage = function (...args) {
			post.apply(this, args);
			if (--left === 0) resolve(void (Worker.prototype.postMessage = post));
		};
	})`, frames)
	before := p.Metrics()["ScriptDuration"]
	p.Run(watch)
	script := p.Metrics()["ScriptDuration"] - before
	var inGo []float64
	for range 3 {
		inGo = append(inGo, 1000*p.WebAssemblyTime(watch).Seconds()/frames)
	}
	require.Positive(b, median(inGo))
	report(fmt.Sprintf("Go time in a frame, n = 8 (all script: %.2f ms)", 1000*script/frames), median(inGo), "ms", atMost(2))
}

func BenchmarkRest(b *testing.B) {
	url := serve(b, site.Site{"far.html": []byte(`<!doctype html><link rel="icon" href="data:,">
		<iframe src="index.html#embed=1&play=1&spin=1" width="640" height="400"></iframe><div style="height: 9000px"></div>`)})
	busy := func(p *browser.Page) float64 {
		defer leave(p)
		p.Run(pause(2000))
		before := p.Metrics()
		p.Run(pause(5000))
		after := p.Metrics()
		return 100 * (after["TaskDuration"] - before["TaskDuration"]) / (after["Timestamp"] - before["Timestamp"])
	}
	paused := func(url string) float64 {
		p := open(b, url+"#play=0")
		waitForPainter(p)
		return busy(p)
	}
	report("Main thread, paused", paused(url), "%", atMost(1))

	p := browser.Open(b, url+"far.html")
	p.WaitFor(`await frames[0].graywalk.renderer() === "ebitengine"`)
	p.Run("scrollTo(0, 5000)")
	report("Main thread, off screen", busy(p), "%", atMost(1))
}

// watchTasks keeps in window.longest the longest task that starts once the page is ready.
const watchTasks = `window.longest = 50;
	addEventListener("DOMContentLoaded", async () => {
		await window.graywalk?.ready;
		const ready = performance.now();
		new PerformanceObserver(list => {
			for (const task of list.getEntries()) if (task.startTime > ready) longest = Math.max(longest, task.duration);
		}).observe({type: "longtask"});
	})`

// Chromium reports only tasks of 50 ms or more, so that is the least figure here.
func BenchmarkLongestTask(b *testing.B) {
	url := serve(b, nil)
	set := func(states ...string) (steps []string) {
		for _, s := range states {
			steps = append(steps, "graywalk.setState({"+s+"})")
		}
		return steps
	}
	var rising []string
	for n := 5; n <= 16; n++ {
		rising = append(rising, fmt.Sprintf("n: %d, step: %d", n, 1<<(n-1)))
	}
	const list = `Array.from({length: 65536}, (_, i) => (i ^ i >> 1).toString(2).padStart(16, "0")).join("\n")`
	for _, c := range []struct {
		measure, link, setUp string
		steps                []string
	}{
		{"hand-over", "play=1", "", nil},
		{"changing n up to 16", "view=cube,disc,table", "", set(rising...)},
		{"changing n from 4 to 16", "view=cube,disc,table", "", set("n: 16, step: 32768")},
		{"changing n from 4 to 16, in SVG", "view=cube,disc,table&renderer=svg", "", set("n: 16, step: 32768")},
		{"changing family", "view=families,cube,properties&n=16", "",
			set(`code: "balanced"`, `code: "monotone"`, `code: "long-run"`, `code: "binary"`, `code: "random", n: 12`)},
		{"searching", "view=families,cube,properties", "", set(`code: "beckett", n: 5`, `code: "snake", n: 8`, `code: "coil"`, `view: "count", n: 4`)},
		{"checking 65,536 words", "view=check,cube,table", "window.words = " + list, []string{
			"graywalk.check(words)",
			`(() => {
				const dataTransfer = new DataTransfer();
				dataTransfer.items.add(new File([words], "list.txt"));
				dispatchEvent(new DragEvent("drop", {dataTransfer}));
				return new Promise(function check(resolve) { document.querySelector("#verdict") ? resolve() : setTimeout(check, 50, resolve); });
			})()`,
		}},
	} {
		var runs []float64
		for range 3 {
			p := open(b, url+"#play=0&"+c.link, browser.BeforeLoad(watchTasks))
			if !strings.Contains(c.link, "renderer=svg") {
				waitForPainter(p)
			}
			p.Run(c.setUp + "; " + pause(1000))
			if c.steps != nil {
				p.Run("longest = 50") // The hand-over has a row of its own.
			}
			for _, step := range c.steps {
				// From a timer, since the debugger's own tasks are not reported.
				p.Run(strings.Join([]string{pause(0), ".then(() => ", step, ").then(() => ", pause(900), ")"}, ""))
			}
			runs = append(runs, browser.Eval[float64](p, "longest"))
			leave(p)
		}
		report(fmt.Sprintf("Longest task, %s, of %.0f", c.measure, runs), median(runs), "ms", atMost(100))
	}
}
