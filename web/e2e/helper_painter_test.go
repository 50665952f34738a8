package e2e

import (
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

// watchWorkers lists in window.workers those that the page has made, and counts
// the frames that it has ordered from them.
const watchWorkers = `{
	window.workers = [];
	window.framesOrdered = 0;
	window.Worker = class extends Worker {
		constructor(...args) { super(...args); workers.push(this); }
		postMessage(message, ...rest) { if (message.orders) framesOrdered++; super.postMessage(message, ...rest); }
		terminate() { this.ended = true; super.terminate(); }
	};
}`

// backEnds has the way to open a page that each one draws.
var backEnds = map[string]func(*testing.T, string, ...browser.Option) *page{"ebitengine": openPainted, "svg": open}

// A spy is a host that notes which programs are fetched from it.
type spy struct {
	http.Handler
	mu      sync.Mutex
	fetched []string
}

func (s *spy) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	if r.Method == http.MethodGet && strings.Contains(r.URL.Path, ".wasm") {
		s.mu.Lock()
		s.fetched = append(s.fetched, strings.TrimPrefix(r.URL.Path, "/"))
		s.mu.Unlock()
	}
	s.Handler.ServeHTTP(w, r)
}

func (s *spy) programs() []string {
	s.mu.Lock()
	defer s.mu.Unlock()
	return slices.Clone(s.fetched)
}

// hostWith is a static host that has another handler for some files.
func hostWith(h http.HandlerFunc, names ...string) http.Handler {
	mux := http.NewServeMux()
	mux.Handle("/", staticHost())
	for _, name := range names {
		mux.Handle("/"+name, h)
	}
	return mux
}

func hostWithPainter(h http.HandlerFunc) http.Handler {
	return hostWith(h, plainPainter, packedPainter)
}

// hostWithPrelude runs a script in the painter's worker, ahead of its own.
func hostWithPrelude(js string) http.Handler {
	return hostWith(func(w http.ResponseWriter, _ *http.Request) {
		w.Header().Set("Content-Type", "text/javascript")
		io.WriteString(w, "{"+js+"}\n")
		w.Write(builtSite[builtSite.Name(site.Worker)])
	}, builtSite.Name(site.Worker))
}

// openOn waits until the page is ready, but not for its painter.
func openOn(t *testing.T, h http.Handler, link string, options ...browser.Option) *page {
	t.Helper()
	p := openURL(t, startHost(t, h)+link, options...)
	p.waitReady()
	return p
}

func (p *page) waitRenderer(name string) {
	p.t.Helper()
	p.WaitFor(fmt.Sprintf(`await graywalk.renderer() === %q`, name))
}

// assertBackEnd waits for "ebitengine" or "svg", and checks that it alone has the shapes.
func (p *page) assertBackEnd(want string) {
	p.t.Helper()
	p.waitRenderer(want)
	p.settle()
	for _, view := range []string{"cube", "disc"} {
		assert.Equal(p.t, want == "ebitengine", p.Count(pictureOf(view)+" > canvas") == 1, "the %s has a canvas", view)
	}
	for _, group := range []string{"#cube .marker", "#disc .sensors", "#disc .track-0"} {
		assert.Equal(p.t, want == "svg", p.Count(group) > 0, "there is an SVG group %s", group)
	}
}
