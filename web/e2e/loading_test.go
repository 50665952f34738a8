package e2e

import (
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

// serveProgramWith serves the site with another handler for each form of the program, and returns its URL.
func serveProgramWith(t *testing.T, program http.HandlerFunc) string {
	return startHost(t, hostWith(program, site.Program, site.Program+site.GzipSuffix))
}

func TestLoading(t *testing.T) {
	t.Parallel()
	program := builtSite["graywalk.wasm"]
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
		p.WaitFor(fmt.Sprintf(`document.querySelector("#progress").value === %d`, half))
		assert.InDelta(t, 0.5, eval[float64](p, `document.querySelector("#progress").position`), 0.001)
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
		require.Contains(t, p.Requests(), url+site.Program+site.GzipSuffix)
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
			program: func(w http.ResponseWriter, _ *http.Request) { w.Write(builtSite["graywalk.wasm"][:1000]) }},
		{name: "no WebAssembly", program: http.NotFound, script: `delete window.WebAssembly`, message: "WebAssembly is turned off"},
	} {
		t.Run(failure.name, func(t *testing.T) {
			p := openURL(t, serveProgramWith(t, failure.program), browser.AllowErrors(), browser.BeforeLoad(failure.script))
			assert.Contains(t, p.rejection(`graywalk.ready`), failure.message)
			assert.Contains(t, p.rejection(`graywalk.getState()`), failure.message)
			assert.Contains(t, eval[string](p, `document.body.innerText`), failure.message)
			assert.Contains(t, p.Text(`#loading [role="alert"]`), failure.message)
			assert.False(t, eval[bool](p, `document.querySelector("#progress").checkVisibility()`))
		})
	}
}
