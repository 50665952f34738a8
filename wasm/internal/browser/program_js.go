package browser

import (
	"syscall/js"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var (
	window   = js.Global()
	document = window.Get("document")
	host     = window.Get("graywalkHost") // see assets/types.d.ts
)

// A program joins the page to the browser.
type program struct {
	page     *page.Page
	tree     tree
	screen   screen
	handout  handout
	address  address
	notifier notifier
	pointing pointing

	onSlice, onFrame       js.Func
	sliceAsked, frameAsked bool

	language  string // the tag that was last asked for
	stage     stage
	overdue   bool    // rendering took all of the last frame, and left no time to draw
	lastFrame float64 // in milliseconds; 0 after a rest
	rendered  int     // the app's revision that the document shows
	patching  bool    // the document, which can itself send events
	returned  bool    // the last move in the history stayed within one visit
}

// Start takes over the element with the id "app", or else serves the figures of the page around this one.
func Start(views ui.Catalogue) {
	tuneCollector()
	offerLanguages()
	if host.Get("figures").Truthy() {
		serveFigures(views)
		return
	}
	p := &program{}
	p.page = page.New(views, latestLink(), p.site())
	if entry := currentLink(); entry != latestLink() {
		p.page.ReturnTo(entry)
	}
	p.page.App.Rasterise = rasterise
	host.Call("connect", js.ValueOf(map[string]any{
		"call":    p.callback(p.call),
		"refresh": p.callback(func([]js.Value) { p.invalidate() }),
		"setHidden": p.callback(func(args []js.Value) {
			p.screen.setHidden(args[0].Bool())
			p.invalidate()
		}),
		"setPrinting": p.callback(func(args []js.Value) { p.setPrinting(args[0].Bool()) }),
	}))
	p.onFrame = p.callback(func(args []js.Value) { p.frame(args[0].Float()) })
	p.onSlice = p.callback(func([]js.Value) { p.slice() })
	p.tree.start(p, document.Call("getElementById", "app"))
	p.screen.start(func() { p.need(drawing) })
	p.address.start(p.page)

	p.listen(window, "hashchange", p.followFragment)
	p.listen(window, "popstate", p.followHistory)
	p.listen(document, "fullscreenchange", p.followFullScreen)
	p.watchPointer()
	p.watchCourse()
	p.listen(window, "resize", func(js.Value) {})
	document.Call("addEventListener", "keydown", p.callback(func(args []js.Value) { p.key(args[0]) }))
	p.render()
	p.wake()
}

// callback wraps f for JavaScript. A panic would end the whole program, so it is
// reported instead.
func (p *program) callback(f func(args []js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		defer func() {
			if cause := recover(); cause != nil {
				job.LogPanic(cause)
				p.page.App.Outbox.Report(job.ErrFault)
			}
		}()
		f(args)
		return nil
	})
}

func (p *program) setPrinting(printing bool) {
	if !printing {
		p.handout.close()
	} else if !p.handout.open {
		p.handout.show(p.page)
	}
	p.invalidate() // A picture's hit tests answer for its last drawing.
}

// key offers the page a key that no element has consumed.
func (p *program) key(event js.Value) {
	if event.Get("defaultPrevented").Bool() {
		return
	}
	consumed := dispatch(html.On("keydown", p.page.Key), event, document, 1)
	if consumed {
		p.handled("keydown")
	}
}

// listen handles an event for good, and shows what it changed.
func (p *program) listen(target js.Value, eventType string, handle func(event js.Value)) {
	target.Call("addEventListener", eventType, p.callback(func(args []js.Value) {
		handle(args[0])
		p.handled(eventType)
	}))
}

// handled shows what an event changed. After a click or a key that cannot wait for
// a frame: the next one must meet fresh handlers, and a download or a copy must
// start while the browser counts it as the user's.
func (p *program) handled(eventType string) {
	p.invalidate()
	switch eventType {
	case "click", "keydown", "change", "pointerup":
		if !p.patching {
			p.render()
		}
	case "pointermove", "wheel":
		if p.rendered != p.page.App.Revision() { // a drag or a zoom, and no mere hover
			p.screen.stir()
			p.screen.dragged = true
		}
	}
}

func (p *program) invalidate() { p.need(rendering) }
