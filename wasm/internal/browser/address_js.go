package browser

import (
	"strings"
	"syscall/js"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
)

func currentLink() link.Address {
	location := window.Get("location")
	return link.Address{
		BuiltIn:       host.Get("builtIn").String(),
		Query:         location.Get("search").String(),
		Fragment:      location.Get("hash").String(),
		ReducedMotion: matches("(prefers-reduced-motion: reduce)"),
	}
}

func siteURL() string {
	url, _, _ := strings.Cut(window.Get("location").Get("href").String(), "#")
	url, _, _ = strings.Cut(url, "?")
	return url
}

func (p *program) site() page.Site {
	return page.Site{
		URL:        siteURL(),
		Local:      host.Get("local").Bool(),
		Sandboxed:  host.Get("sandboxed").Bool(),
		Single:     host.Get("single").Bool(),
		Small:      host.Get("small").Bool(),
		BuiltIn:    host.Get("builtIn").String(),
		ShareSheet: host.Get("shareSheet").Bool(),
		Framed:     host.Get("framed").Bool(),
		Languages:  strings.Fields(host.Get("readersLanguages").String()),
		Hosts:      p.homeworkHosts(),
	}
}

func matches(mediaQuery string) bool {
	return window.Call("matchMedia", mediaQuery).Get("matches").Bool()
}

// An address keeps the fragment in step with the state, except in an embed or a frame:
// Safari counts a frame's changes against the page around it. Each new place gets
// an entry in the history, unless they come faster than Safari allows.
type address struct {
	page             *page.Page
	updates, entries allowance
	waiting          bool
	onTurn           js.Func
}

func (a *address) start(p *page.Page) {
	a.page, a.updates, a.entries = p, forUpdates, forEntries
	a.onTurn = js.FuncOf(func(js.Value, []js.Value) any {
		if a.waiting = false; a.written() {
			a.replace()
		}
		return nil
	})
}

func (a *address) written() bool {
	return !a.page.App.Workspace().Looks.Embed && !host.Get("framed").Bool()
}

// flush is for work that a reload must not lose, however soon it comes.
func (a *address) flush() {
	if a.waiting && a.written() {
		host.Get("address").Call("replace", a.page.Link.Fragment())
	}
}

func (a *address) update() {
	model, left := a.page.Link, a.page.TakeDeparture()
	if !a.written() {
		return
	}
	if left != nil && a.push(model.FragmentOf(*left), model.Fragment()) || a.waiting {
		return
	}
	if model.App.Moving() || model.App.Lead().Walk().Len() > mostShapes { // The frame has enough to do without this.
		a.replaceAfter(0)
	} else {
		a.replace()
	}
}

func (a *address) replace() {
	if wait := a.updates.take(time.Now(), 1); wait > 0 {
		a.replaceAfter(wait + time.Millisecond)
		return
	}
	host.Get("address").Call("replace", a.page.Link.Fragment())
}

func (a *address) replaceAfter(wait time.Duration) {
	a.waiting = true
	window.Call("setTimeout", a.onTurn, wait.Milliseconds())
}

// push reports false if it may not add an entry now. It cannot wait its turn, since the
// old entry has to be brought up to date while it is still the current one.
func (a *address) push(left, fragment string) bool {
	changes := 2
	if host.Get("address").Call("holds", left).Bool() {
		changes = 1
	}
	allowed := a.entries.take(time.Now(), changes) == 0
	if allowed {
		host.Get("address").Call("push", left, fragment)
	}
	return allowed
}
