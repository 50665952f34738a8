package e2e

import (
	"encoding/base64"
	"fmt"
	"net/http"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/lzma"
	"github.com/graywalk/graywalk/web/internal/site"
)

// serveProgramWith serves the site with another handler for each form of the program, and returns its URL.
func serveProgramWith(t *testing.T, program http.HandlerFunc) string {
	return startHost(t, hostWith(program, site.Program, site.Program+site.LZMASuffix))
}

func TestLoading(t *testing.T) {
	t.Parallel()
	program := builtSite[site.Program+site.LZMASuffix]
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
		require.Contains(t, p.Requests(), url+site.Program+site.LZMASuffix)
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

func TestAPackedFileIsUnpackedHoweverItArrives(t *testing.T) {
	t.Parallel()
	p := open(t, inSVG)
	text := strings.Repeat(string(builtSite[site.Index][:9000]), 3)
	p.Run(fmt.Sprintf(`window.packed = Uint8Array.from(atob(%q), c => c.charCodeAt(0));
		window.unpack = (size, end) => new Response(unpackLZMA(new ReadableStream({start(stream) {
			for (let at = 0; at < end; at += size) stream.enqueue(packed.slice(at, Math.min(at + size, end)));
			stream.close();
		}}))).text().catch(() => "refused")`, base64.StdEncoding.EncodeToString(lzma.Pack([]byte(text)))))
	for _, size := range []int{1, 7, 33, 1 << 20} {
		assert.Equal(t, text, eval[string](p, `unpack(%d, packed.length)`, size), "%d bytes at a time", size)
	}
	for _, end := range []string{"0", "15", "100", "packed.length - 5"} {
		assert.Equal(t, "refused", eval[string](p, `unpack(50, %s)`, end), "cut at %s", end)
	}
}
