package browser

import (
	"strings"
	"syscall/js"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// Safari throws after 100 changes of address in 30 seconds. A burst lets single
// actions show at once; then changes wait their turn.
const (
	addressBurst    = 16
	addressInterval = 400 * time.Millisecond
)

func currentLink() state.Link {
	location := window.Get("location")
	return state.Link{
		BuiltIn:       host.Get("builtIn").String(),
		Query:         location.Get("search").String(),
		Fragment:      location.Get("hash").String(),
		ReducedMotion: matches("(prefers-reduced-motion: reduce)"),
	}
}

func currentSite() page.Site {
	url, _, _ := strings.Cut(window.Get("location").Get("href").String(), "#")
	url, _, _ = strings.Cut(url, "?")
	return page.Site{
		URL:       url,
		Local:     host.Get("local").Bool(),
		Sandboxed: host.Get("sandboxed").Bool(),
		Single:    host.Get("single").Bool(),
		Small:     host.Get("small").Bool(),
		BuiltIn:   host.Get("builtIn").String(),
		Framed:    host.Get("framed").Bool(),
		Storage:   storage{},
		Course:    courseAPI,
	}
}

func matches(mediaQuery string) bool {
	return window.Call("matchMedia", mediaQuery).Get("matches").Bool()
}

// An address keeps the fragment in step with the state, except in an embed or a frame:
// Safari counts a frame's changes against the page around it. Each new place gets
// an entry in the history.
type address struct {
	page     *page.Page
	paidUpTo time.Time // when the changes so far would have ended, one to an interval
	waiting  bool
	onTurn   js.Func
}

func (a *address) start(p *page.Page) {
	a.page = p
	a.onTurn = js.FuncOf(func(js.Value, []js.Value) any {
		a.waiting = false
		a.update()
		return nil
	})
}

func (a *address) written() bool { return !a.page.App.State().Embed && !host.Get("framed").Bool() }

// flush is for work that a reload must not lose, however soon it comes.
func (a *address) flush() {
	if a.waiting && a.written() {
		host.Get("address").Call("replace", a.page.App.Fragment())
	}
}

func (a *address) update() {
	model, left := a.page.App, a.page.TakeDeparture()
	if !a.written() {
		return
	}
	now := time.Now()
	if a.paidUpTo.Before(now) {
		a.paidUpTo = now
	}
	if left != nil {
		// This cannot wait its turn, and the old entry may still be waiting for its own.
		a.paidUpTo = a.paidUpTo.Add(2 * addressInterval)
		host.Get("address").Call("push", model.FragmentOf(*left), model.Fragment())
		return
	}
	if a.waiting {
		return
	}
	if wait := a.paidUpTo.Sub(now) - addressBurst*addressInterval; wait > 0 {
		a.waiting = true
		window.Call("setTimeout", a.onTurn, wait.Milliseconds()+1)
		return
	}
	a.paidUpTo = a.paidUpTo.Add(addressInterval)
	host.Get("address").Call("replace", model.Fragment())
}
