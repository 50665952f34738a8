package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// A page is Graywalk running in a tab.
type page struct {
	*browser.Page
	t *runningTest
}

// A runningTest is the test or subtest to which a page's failures now belong.
type runningTest struct{ testing.TB }

// watchFrames tracks the animation frames that the page asks for. It asks only
// while something moves, so none pending means that it is at rest.
const watchFrames = `{
	const request = requestAnimationFrame.bind(window);
	window.frameWatch = {pending: 0, asked: 0, next: () => new Promise(request)};
	window.requestAnimationFrame = callback => {
		frameWatch.pending++;
		frameWatch.asked++;
		return request(now => { frameWatch.pending--; callback(now); });
	};
}`

// inSVG is a query that outlasts changes of the fragment. With it, each shape in
// a picture is an element that can be found.
const inSVG = "?renderer=svg"

// open loads a fragment, such as "#n=3&play=0", in SVG, and waits until the page is ready.
func open(t *testing.T, fragment string, options ...browser.Option) *page {
	t.Helper()
	return openReady(t, inSVG+fragment, options...)
}

// openPainted loads a link to the full page, and waits until the painter has taken over.
func openPainted(t *testing.T, link string, options ...browser.Option) *page {
	t.Helper()
	p := openReady(t, link, options...)
	p.waitRenderer("ebitengine")
	return p
}

// openReady loads a link as it is given, and waits until the page is ready.
func openReady(t *testing.T, link string, options ...browser.Option) *page {
	t.Helper()
	p := openURL(t, siteURL+link, options...)
	p.waitReady()
	return p
}

// openURL does not wait for the program.
func openURL(t *testing.T, url string, options ...browser.Option) *page {
	t.Helper()
	running := &runningTest{t}
	options = append([]browser.Option{browser.BeforeLoad(watchFrames), browser.BeforeLoad(watchWorkers)}, options...)
	return &page{browser.Open(running, url, options...), running}
}

// reducedMotion makes every move a cut, so there is no glide to wait for. It
// also makes the page start paused.
func reducedMotion() browser.Option { return browser.Media("prefers-reduced-motion", "reduce") }

func (p *page) waitReady() {
	p.t.Helper()
	p.Run(`graywalk.ready`)
}

// subtest runs f on this page as it now is.
func (p *page) subtest(name string, f func(t *testing.T)) {
	parent := p.t.TB.(*testing.T)
	defer func() { p.t.TB = parent }()
	parent.Run(name, func(t *testing.T) {
		p.t.TB = t
		f(t)
	})
}

// subtestAt runs f on this page, paused at a fragment and with nothing in focus.
func (p *page) subtestAt(fragment, name string, f func(t *testing.T)) {
	p.subtest(name, func(t *testing.T) {
		p.Run(`document.activeElement.blur(); scrollTo(0, 0)`)
		p.follow("play=0&" + fragment)
		p.settle()
		f(t)
	})
}

// follow goes to a fragment as a link within the page would.
func (p *page) follow(fragment string) {
	p.t.Helper()
	// The page ignores the last key, which makes sure that the address changes.
	p.Run(fmt.Sprintf(`new Promise(resolve => {
		addEventListener("hashchange", () => resolve(), {once: true});
		location.hash = %q + "&visit=" + performance.now();
	})`, fragment))
}

// settle waits until all motion has ended and is drawn. The page must be
// neither playing nor spinning.
func (p *page) settle() {
	p.t.Helper()
	p.WaitFor(`(async () => {
		const asked = frameWatch.asked;
		await frameWatch.next();
		await frameWatch.next();
		return frameWatch.pending === 0 && frameWatch.asked === asked;
	})()`)
}

// choose picks an option of a menu by typing the start of its label.
func (p *page) choose(menu, start string) {
	p.t.Helper()
	p.Run(fmt.Sprintf(`document.querySelector(%q).focus()`, menu))
	p.Press(strings.Split(start, "")...)
	p.Run(`document.activeElement.blur()`)
}

// texts returns the text of each element that matches now.
func (p *page) texts(selector string) []string {
	p.t.Helper()
	return eval[[]string](p, `[...document.querySelectorAll(%q)].map(e => e.textContent)`, selector)
}

// eval formats a script and returns its value.
func eval[T any](p *page, format string, args ...any) T {
	p.t.Helper()
	return browser.Eval[T](p.Page, fmt.Sprintf(format, args...))
}

func (p *page) closeShare() {
	p.t.Helper()
	p.Click("#share-close")
	p.WaitFor(`!document.querySelector("#share-dialog")`)
}

// control returns the selector of one of the masthead's controls, after opening the menu that hides it, if one does.
func (p *page) control(id string) string {
	p.t.Helper()
	if eval[bool](p, `!!document.querySelector("#menu-%s") && !document.querySelector("nav:has(#tab-walk)").checkVisibility()`, id) {
		id = "menu-" + id
	}
	if menu := eval[string](p, `document.getElementById(%q).closest("details:not([open])")?.id ?? ""`, id); menu != "" {
		p.Click("#" + menu + "-button")
	}
	return "#" + id
}
