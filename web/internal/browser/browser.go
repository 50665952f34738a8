// Package browser drives headless Chromium from tests, with real input events.
//
// A test binary calls [Main] from TestMain and shares one browser process;
// each [Open] gives a fresh tab in it. Whatever goes wrong fails the test that
// opened the page, so nothing here returns an error.
//
// Without a browser (see [Find]) the tests are skipped, unless CI or
// GRAYWALK_REQUIRE_BROWSER is set: then they fail.
package browser

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"sync"
	"testing"

	"github.com/chromedp/chromedp"
)

// shared is the browser process, started by the first test that needs it.
var shared struct {
	flags []string

	once sync.Once
	ctx  context.Context
	stop func()
	err  error
}

// SoftwareCompositing is a flag for [Main] that leaves only WebGL to the emulated graphics
// card. Pages look the same and take far less work, but their frames are timed differently.
const SoftwareCompositing = "disable-gpu-compositing"

// Main runs the tests in a browser with any extra flags, closes it and returns the exit code:
//
//	func TestMain(m *testing.M) { os.Exit(browser.Main(m)) }
func Main(m *testing.M, flags ...string) int {
	shared.flags = flags
	code := m.Run()
	if shared.stop != nil {
		shared.stop()
	}
	reportSkipped()
	return code
}

// sharedBrowser returns the browser's context, or else ends the test.
func sharedBrowser(t testing.TB) context.Context {
	t.Helper()
	shared.once.Do(func() { shared.ctx, shared.stop, shared.err = launch() })
	if errors.Is(shared.err, errNotFound) {
		skipUnlessRequired(t, shared.err)
	}
	if shared.err != nil {
		t.Fatal(shared.err)
	}
	return shared.ctx
}

func launch() (ctx context.Context, stop func(), err error) {
	path, err := Find()
	if err != nil {
		return nil, nil, err
	}
	allocator, stopAllocator := chromedp.NewExecAllocator(context.Background(), launchOptions(path)...)
	ctx, _ = chromedp.NewContext(allocator) // It ends with the allocator.
	if err := chromedp.Do(ctx); err != nil {
		stopAllocator()
		return nil, nil, fmt.Errorf("starting %s: %w", path, err)
	}
	return ctx, func() {
		// Asked to close, the browser takes its helper processes with it.
		closing, cancel := context.WithTimeout(ctx, patience)
		defer cancel()
		chromedp.Cancel(closing)
		stopAllocator()
	}, nil
}

func launchOptions(path string) []chromedp.ExecAllocatorOption {
	options := slices.Concat(chromedp.DefaultExecAllocatorOptions[:], []chromedp.ExecAllocatorOption{
		chromedp.ExecPath(path),
		chromedp.StartTimeout(patience),
		// Chromium will not start as root with its sandbox on.
		chromedp.Flag("no-sandbox", os.Geteuid() == 0),
		// Software WebGL needs no GPU and draws alike on every machine.
		chromedp.Flag("use-angle", "swiftshader"),
		chromedp.Flag("enable-unsafe-swiftshader", true),
		// Nothing leaves the machine, not even a name look-up.
		chromedp.Flag("host-resolver-rules", "MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost"),
		chromedp.Flag("no-proxy-server", true),
		chromedp.Flag("disable-component-update", true),
		chromedp.Flag("disable-quic", true),
		// Each tab is in a window of its own, for which the last four would start unseen pages.
		chromedp.Flag("disable-features", "Translate,SpareRendererForSitePerProcess,"+
			"InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton"),
	})
	for _, flag := range shared.flags {
		options = append(options, chromedp.Flag(flag, true))
	}
	return options
}
