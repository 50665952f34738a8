// Package monkey uses the page at random, and weighs its memory afterwards.
package monkey

import (
	_ "embed"
	"fmt"
	"maps"
	"slices"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

//go:embed monkey.js
var script string

//go:embed memory.js
var watchMemory string

// Install is the option for a page that is to be used.
func Install() browser.Option { return browser.BeforeLoad(watchMemory + script) }

// Watched returns a copy of a site whose painter lets its memory be weighed.
func Watched(s site.Site) site.Site {
	s = maps.Clone(s)
	worker := s.Name(site.Worker)
	s[worker] = slices.Concat([]byte(watchMemory), s[worker])
	return s
}

// Act makes that many random user actions. The seed decides which, though what they
// meet also depends on how far the page's searches and play have got.
func Act(p *browser.Page, seed, actions int) {
	const batch = 20 // well within the harness's patience
	p.Run(fmt.Sprintf("monkey.seed(%d)", seed))
	for ; actions > 0; actions -= batch {
		p.Run(fmt.Sprintf("monkey.act(%d)", min(batch, actions)))
	}
}

// Collect has the page's program let go of the elements that it has dropped. The garbage
// that this takes would count in a [Weight]'s Program, so do without it to weigh that.
func Collect(p *browser.Page) { p.Run("monkey.rest().then(monkey.collect)") }

// A Weight is what a page holds.
type Weight struct {
	Program, Scripts float64 // bytes of WebAssembly memory, which never shrinks, and of JavaScript heap
	Painter          float64 // both of those, in its worker
	Nodes, Listeners float64
}

// Weigh returns the page to its opening view, and collects its scripts' garbage first.
// The site must be [Watched].
func Weigh(p *browser.Page) Weight {
	p.Run("monkey.rest()")
	p.WaitFor(`await graywalk.renderer() === "ebitengine"`)
	p.CollectGarbage()
	m := p.Metrics()
	w := Weight{
		Program: browser.Eval[float64](p, "programMemory()"), Scripts: m["JSHeapUsedSize"],
		Nodes: m["Nodes"], Listeners: m["JSEventListeners"],
	}

	worker := p.Worker()
	worker.CollectGarbage()
	w.Painter = browser.Eval[float64](worker, "programMemory()") + worker.HeapSize()
	return w
}
