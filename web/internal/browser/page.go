package browser

import (
	"bytes"
	"context"
	"image"
	"image/png"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/cdp"
	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/cdproto/page"
	"github.com/chromedp/chromedp"
)

// patience bounds every wait. It allows for software WebGL on a busy machine.
const patience = time.Minute

// A Page is a tab with storage and a cache of its own. Use it only from the
// goroutine of the test that opened it. Coordinates are CSS pixels from the top
// left corner of the viewport.
type Page struct {
	t        testing.TB
	ctx      context.Context
	patience time.Duration
	events   recorder
}

// Open loads url in a new tab, which is closed when the test ends. The test
// then fails if the page has logged an error, thrown an uncaught exception or
// printed a Go panic.
func Open(t testing.TB, url string, options ...Option) *Page {
	t.Helper()
	s := newSettings(options)
	p := &Page{t: t, patience: patience}
	ctx, closeTab := chromedp.NewContext(sharedBrowser(t),
		chromedp.WithNewBrowserContext(), chromedp.WithListener(p.events.record))
	t.Cleanup(closeTab)
	p.ctx = ctx
	// The tab lives as long as the context of its first call, so no timeout here.
	if err := chromedp.Do(ctx); err != nil {
		t.Fatalf("opening a tab: %v", err)
	}
	if !s.allowErrors {
		t.Cleanup(p.reportErrors)
	}
	p.apply(s)
	p.Navigate(url)
	return p
}

func (p *Page) apply(s settings) {
	p.t.Helper()
	p.setViewport(s.width, s.height, s.pixelRatio)
	// Only one window has the real focus, and tests may run in parallel.
	call(p, emulation.SetFocusEmulationEnabled, emulation.SetFocusEmulationEnabledParams{Enabled: true})
	if s.touch {
		call(p, emulation.SetTouchEmulationEnabled, emulation.SetTouchEmulationEnabledParams{Enabled: true, MaxTouchPoints: 5})
	}
	var features []*emulation.MediaFeature
	for name, value := range s.media {
		features = append(features, &emulation.MediaFeature{Name: name, Value: value})
	}
	call(p, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Features: features})
	for _, js := range s.scripts {
		call(p, page.AddScriptToEvaluateOnNewDocument, page.AddScriptToEvaluateOnNewDocumentParams{Source: js})
	}
}

func (p *Page) reportErrors() {
	// The reply to any command comes after the events already on their way.
	if _, err := try(p, chromedp.Evaluate[chromedp.Void]("0")); err != nil {
		p.t.Errorf("the page no longer answers: %v", err)
	}
	if errs := p.events.errors(); len(errs) > 0 {
		p.t.Errorf("the page reported errors:\n%s", strings.Join(errs, "\n"))
	}
}

// Context returns the tab's context, for use with chromedp itself.
func (p *Page) Context() context.Context {
	return p.ctx
}

// Navigate goes to url and waits for the load event. As in any browser, a
// change of the fragment alone keeps the document.
func (p *Page) Navigate(url string) {
	p.t.Helper()
	if result := call(p, page.Navigate, page.NavigateParams{URL: url}); result.ErrorText != "" {
		p.t.Fatalf("loading %s: %s", url, result.ErrorText)
	}
	p.WaitFor(`document.readyState === "complete"`)
}

// Reload loads the page again and waits for the load event.
func (p *Page) Reload() {
	p.t.Helper()
	must(p, "reloading", chromedp.Reload())
}

// Resize changes the viewport and the pixel ratio, and waits until the page
// can see the change.
func (p *Page) Resize(width, height int, ratio float64) {
	p.t.Helper()
	p.setViewport(width, height, ratio)
	p.WaitFor(script(`innerWidth === %s && innerHeight === %s && Math.abs(devicePixelRatio - %s) < 1e-4`, width, height, ratio))
}

func (p *Page) setViewport(width, height int, ratio float64) {
	p.t.Helper()
	call(p, emulation.SetDeviceMetricsOverride, emulation.SetDeviceMetricsOverrideParams{
		Width: int64(width), Height: int64(height), DeviceScaleFactor: ratio,
	})
}

// Screenshot returns the viewport in device pixels.
func (p *Page) Screenshot() image.Image {
	p.t.Helper()
	shot := call(p, page.CaptureScreenshot, page.CaptureScreenshotParams{FromSurface: new(true), OptimizeForSpeed: new(true)})
	picture, err := png.Decode(bytes.NewReader(shot.Data))
	if err != nil {
		p.t.Fatalf("decoding a screenshot: %v", err)
	}
	return picture
}

// Requests returns the URLs that the tab has asked for so far, in order.
func (p *Page) Requests() []string {
	return p.events.requests()
}

func try[T any](p *Page, action chromedp.Action[T]) (T, error) {
	ctx, cancel := context.WithTimeout(p.ctx, p.patience)
	defer cancel()
	return chromedp.Run(ctx, action)
}

func must[T any](p *Page, doing string, action chromedp.Action[T]) T {
	p.t.Helper()
	result, err := try(p, action)
	if err != nil {
		p.t.Fatalf("%s: %v", doing, err)
	}
	return result
}

// call sends one command of the DevTools protocol.
func call[P, R any](p *Page, command cdp.Command[P, R], params P) R {
	p.t.Helper()
	return must(p, command.Method, func(ctx context.Context, tab *chromedp.Target) (R, error) {
		return cdp.Call(ctx, tab, command, params)
	})
}
