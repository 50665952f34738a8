package e2e

import (
	"fmt"
	"io"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

// serveProgramWith serves the site with another handler for each form of the program, and returns its URL.
func serveProgramWith(t *testing.T, program http.HandlerFunc) string {
	return startHost(t, hostWith(program, plainProgram, packedProgram))
}

func TestLoading(t *testing.T) {
	t.Parallel()
	program := builtSite[packedProgram]
	half := len(program) / 2
	rest := make(chan struct{})
	url := serveProgramWith(t, func(w http.ResponseWriter, r *http.Request) {
		w.Write(program[:half])
		w.(http.Flusher).Flush()
		select {
		case <-rest:
			w.Write(program[half:])
		case <-r.Context().Done():
		}
	})
	p := openURL(t, url+"#play=0")
	const barShows = `document.querySelector("#progress").checkVisibility()`

	p.subtest("the bar shows how much has come", func(t *testing.T) {
		// The bar counts unpacked bytes, and the start of a program packs less well than its end.
		p.WaitFor(`document.querySelector("#progress").position > 0.35`)
		assert.Less(t, eval[float64](p, `document.querySelector("#progress").position`), 0.55)
		assert.True(t, eval[bool](p, barShows))
	})
	p.subtest("a call made early waits for the program", func(t *testing.T) {
		p.Run(`void (window.early = graywalk.setState({step: 9}))`)
		close(rest)
		p.Run(`early`)
		p.waitReady()
		assert.False(t, eval[bool](p, barShows))
		p.assertDrawnAt(9)
	})
	p.subtest("nothing is asked of another host", func(t *testing.T) {
		require.Contains(t, p.Requests(), url+packedProgram)
		for _, request := range p.Requests() {
			assert.True(t, strings.HasPrefix(request, url), request)
		}
	})
}

func TestAFailureToLoadIsExplained(t *testing.T) {
	t.Parallel()
	for _, failure := range []struct {
		name    string
		program http.HandlerFunc
		script  string
		message string
	}{
		{name: "missing program", program: http.NotFound, message: "answered 404"},
		{name: "dropped connection", message: "could not be downloaded",
			program: func(http.ResponseWriter, *http.Request) { panic(http.ErrAbortHandler) }},
		{name: "program cut short", message: "damaged or cut short",
			program: func(w http.ResponseWriter, _ *http.Request) { w.Write(builtSite[plainProgram][:1000]) }},
		{name: "no WebAssembly", program: http.NotFound, script: `delete window.WebAssembly`, message: "WebAssembly is turned off"},
	} {
		t.Run(failure.name, func(t *testing.T) {
			p := openURL(t, serveProgramWith(t, failure.program), browser.AllowErrors(), browser.BeforeLoad(failure.script))
			assert.Contains(t, p.rejection(`graywalk.ready`), failure.message)
			assert.Contains(t, p.rejection(`graywalk.getState()`), failure.message)
			assert.Contains(t, eval[string](p, `document.body.innerText`), failure.message)
			assert.Contains(t, p.Text(`#loading [role="alert"]`), failure.message)
			assert.False(t, eval[bool](p, `document.querySelector("#progress").checkVisibility()`))
			assert.True(t, eval[bool](p, offersAnotherTry))
		})
	}
}

const offersAnotherTry = `document.querySelector("#try-again").checkVisibility({visibilityProperty: true})`

func catchAllPage(w http.ResponseWriter, _ *http.Request) {
	io.WriteString(w, "<!doctype html><h1>Blocked</h1>")
}

func TestAPackedProgramThatIsNoneFallsBackOnThePlainOne(t *testing.T) {
	t.Parallel()
	sending := func(change func([]byte) []byte) http.HandlerFunc {
		return func(w http.ResponseWriter, r *http.Request) { w.Write(change(slices.Clone(builtSite[r.URL.Path[1:]]))) }
	}
	for name, packed := range map[string]http.HandlerFunc{
		"a page":    catchAllPage,
		"cut short": sending(func(file []byte) []byte { return file[:len(file)-100] }),
		"damaged": sending(func(file []byte) []byte {
			file[len(file)-1000] ^= 1
			return file
		}),
	} {
		t.Run(name, func(t *testing.T) {
			host := &spy{Handler: hostWith(packed, packedProgram, packedPainter)}
			p := openOn(t, host, "#step=5&play=0")
			p.assertBackEnd("ebitengine")
			p.assertDrawnAt(5)
			assert.Equal(t, []string{packedProgram, plainProgram, packedPainter, plainPainter}, host.programs())
		})
	}
}

func TestAMissingScriptOrAStalledDownloadCanBeTriedAgain(t *testing.T) {
	t.Parallel()
	stall := func(w http.ResponseWriter, r *http.Request) {
		w.Write(builtSite[r.URL.Path[1:]][:2000])
		w.(http.Flusher).Flush()
		<-r.Context().Done()
	}
	kept := func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "max-age=31536000, immutable")
		catchAllPage(w, r)
	}
	silence := func(_ http.ResponseWriter, r *http.Request) { <-r.Context().Done() }
	script, styles, program := []string{builtSite.Name(site.Script)}, []string{builtSite.Name(site.Styles)}, []string{packedProgram, plainProgram}
	for _, c := range []struct {
		name          string
		files         []string
		link, message string
		fault         http.HandlerFunc
	}{
		{"a missing script", script, "#step=5&play=0", "script has not arrived", http.NotFound},
		{"a page in place of the script", script, "#step=5&play=0", "script has not arrived", catchAllPage},
		{"such a page that the browser keeps", script, "#step=5&play=0", "script has not arrived", kept},
		{"such a page in place of the program", program, "#step=5&play=0", "damaged or cut short", kept},
		{"such a page in place of the styles", styles, "#step=5&play=0", "style sheet has not arrived", kept},
		{"missing styles", styles, "", "style sheet has not arrived", http.NotFound},
		{"stalled styles", styles, "#step=5&play=0", "style sheet has not arrived", silence},
		{"a stalled program", program, "#step=5&play=0", "has stalled", stall},
		{"a stalled program, behind the first screen", program, "", "has stalled", stall},
		{"a stalled catalogue", []string{builtSite.Name("assets/lang/es.txt")}, "#step=5&play=0&lang=es", "has stalled", stall},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Parallel()
			var mended atomic.Bool
			host := hostWith(func(w http.ResponseWriter, r *http.Request) {
				if mended.Load() {
					staticHost().ServeHTTP(w, r)
				} else {
					c.fault(w, r)
				}
			}, c.files...)
			p := openURL(t, startHost(t, host)+inSVG+c.link, browser.AllowErrors(), reducedMotion())
			p.WaitFor(offersAnotherTry)
			p.WaitFor(fmt.Sprintf(`document.body.innerText.includes(%q)`, c.message))
			assert.NotRegexp(t, "too old|printed", eval[string](p, `document.body.innerText`))
			assert.True(t, eval[bool](p, `document.querySelector("#try-again").getBoundingClientRect().bottom < innerHeight`))
			mended.Store(true)
			p.Click("#try-again")
			p.WaitFor(`document.querySelector("#loading")?.hidden`)
			assert.Equal(t, c.link != "", p.state().Step == 5, "the link is kept")
		})
	}
}

func TestASingleFileThatHasNotAllComeSaysOnlyThat(t *testing.T) {
	t.Parallel()
	file := builtSite[site.SmallFile]
	half := len(file) / 2
	var whole atomic.Bool
	p := openURL(t, startHost(t, http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		w.Write(file[:half])
		if whole.Load() {
			w.Write(file[half:])
		}
	}))+"#step=5&play=0")
	p.WaitFor(offersAnotherTry)
	assert.Contains(t, p.Text("#trouble"), "Only a part of this file has arrived. On a slow connection, wait")
	whole.Store(true)
	p.Click("#try-again")
	p.WaitFor(`document.querySelector("#loading")?.hidden`)
	p.assertDrawnAt(5)
}

func TestACatalogueIsAskedForAgainIfTheBrowserKeptAWrongAnswer(t *testing.T) {
	t.Parallel()
	var asked atomic.Int64
	p := openOn(t, hostWith(func(w http.ResponseWriter, r *http.Request) {
		if asked.Add(1) > 1 {
			staticHost().ServeHTTP(w, r)
			return
		}
		w.Header().Set("Cache-Control", "max-age=31536000, immutable")
		catchAllPage(w, r)
	}, builtSite.Name("assets/lang/es.txt")), inSVG+"#lang=es&play=0")
	p.WaitFor(`document.documentElement.lang === "es"`)
	assert.EqualValues(t, 2, asked.Load())
}
