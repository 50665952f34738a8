package e2e

import (
	"bytes"
	"compress/zlib"
	"maps"
	"net/http"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/server"
	"github.com/graywalk/graywalk/web/internal/site"
)

func TestTheSmallFileRunsFromDiskInSVG(t *testing.T) {
	t.Parallel()
	p := openURL(t, onDisk(t, site.SmallFile), reducedMotion(), browser.BeforeLoad(watchReason))
	p.waitReady()
	p.assertWorksInSVG("small single file")
}

func TestTheSingleFileRunsFromDiskWithNoRequest(t *testing.T) {
	t.Parallel()
	file := onDisk(t, site.SingleFile)
	p := openURL(t, file+"#step=5", reducedMotion())
	p.waitReady()
	p.Press("ArrowRight")
	p.assertBackEnd("ebitengine")
	p.assertDrawnAt(6)
	p.WaitFor(`location.hash.includes("step=6")`)
	requests := slices.DeleteFunc(p.Requests(), func(url string) bool {
		return strings.HasPrefix(url, "data:") || strings.HasPrefix(url, "blob:")
	})
	assert.Equal(t, []string{file}, requests)
}

func TestTheFolderOpenedFromDiskSaysWhatToDo(t *testing.T) {
	t.Parallel()
	p := openURL(t, onDisk(t, site.Index))
	p.WaitText("#failure", "Open graywalk.html")
	assert.Contains(t, eval[string](p, `document.body.innerText`), "put this folder on a web server")
}

func TestTheSiteRunsAtASubPath(t *testing.T) {
	t.Parallel()
	const folder = "~ada/week-3/"
	url := startHost(t, http.StripPrefix("/"+folder, staticHost())) + folder
	p := openURL(t, url+"#step=5", reducedMotion())
	p.waitReady()
	p.Press("ArrowRight")
	p.assertDrawnAt(6)
	p.WaitFor(`location.hash.includes("step=6")`)
	for _, address := range append(p.Requests(), eval[string](p, `location.href`)) {
		assert.True(t, strings.HasPrefix(address, url), address)
	}
}

func TestEachHostSendsTheProgramsInTheirSmallestForm(t *testing.T) {
	t.Parallel()
	plain := []string{plainProgram, plainPainter}
	packed := []string{packedProgram, packedPainter}
	typed := func(name, value string, files []string) http.Handler {
		return hostWith(withHeader(name, value, staticHost()).ServeHTTP, files...)
	}
	wronglyTyped := http.NewServeMux() // as Moodle does, and with no packed forms to turn to
	wronglyTyped.Handle("/", typed("Content-Type", "document/unknown", plain))
	for _, name := range packed {
		wronglyTyped.Handle("/"+name, http.NotFoundHandler())
	}

	for _, c := range []struct {
		name string
		host http.Handler
		want []string
	}{
		{"Graywalk's own", server.Handler(builtSite), plain},
		{"another that compresses", server.Handler(hostedSite), packed},
		{"one that compresses nothing", staticHost(), packed},
		{"one that knows neither kind of file", wronglyTyped, []string{packed[0], plain[0], packed[1], plain[1]}},
	} {
		t.Run(c.name, func(t *testing.T) {
			host := &spy{Handler: withHeader("X-Content-Type-Options", "nosniff", c.host)}
			p := openOn(t, host, "#step=5&play=0", browser.AllowErrors())
			p.assertBackEnd("ebitengine")
			p.assertDrawnAt(5)
			assert.Equal(t, c.want, host.programs())
		})
	}
}

func TestThePageUnpacksBrotliIfTheBrowserCan(t *testing.T) {
	t.Parallel()
	// Chromium cannot, so here the Brotli file holds deflate, which a stand-in unpacks under the other name.
	const unpacksBrotli = `{
		const Real = DecompressionStream;
		window.DecompressionStream = function (format) { return new Real(format === "brotli" ? "deflate" : format); };
	}`
	var packed bytes.Buffer
	w, _ := zlib.NewWriterLevel(&packed, zlib.BestSpeed)
	w.Write(builtSite[plainProgram])
	require.NoError(t, w.Close())
	brotli := plainProgram + site.BrotliSuffix
	files := maps.Clone(builtSite)
	files[brotli] = packed.Bytes()
	files, err := files.ForHost("")
	require.NoError(t, err)
	folder := t.TempDir()
	require.NoError(t, files.WriteDir(folder))
	plain := http.FileServer(http.Dir(folder))
	for _, c := range []struct {
		name, script string
		host         http.Handler
		want         []string
	}{
		{"from a host that compresses nothing", unpacksBrotli, plain, []string{brotli}},
		{"from one that has only gzip", unpacksBrotli, server.Handler(files), []string{brotli}},
		{"but not if it cannot", "", plain, []string{packedProgram}},
		{"and takes the plain one if it can unpack nothing", `delete window.DecompressionStream`, plain, []string{plainProgram}},
	} {
		t.Run(c.name, func(t *testing.T) {
			host := &spy{Handler: c.host}
			openOn(t, host, inSVG+"#step=5&play=0", browser.BeforeLoad(c.script)).assertDrawnAt(5)
			assert.Equal(t, c.want, host.programs())
		})
	}
}

// A tally is a reply that counts the bytes of programs.
type tally struct {
	http.ResponseWriter
	bytes *atomic.Int64
}

func (t tally) Write(data []byte) (int, error) {
	t.bytes.Add(int64(len(data)))
	return t.ResponseWriter.Write(data)
}

func TestTheHostIsNotAskedFirstAndAReturnVisitDownloadsNoProgram(t *testing.T) {
	t.Parallel()
	folder := t.TempDir()
	require.NoError(t, hostedSite.WriteDir(folder))
	for name, host := range map[string]http.Handler{"one that compresses": server.Handler(hostedSite), "a plain one": http.FileServer(http.Dir(folder))} {
		t.Run(name, func(t *testing.T) {
			var sent, asked atomic.Int64
			p := openOn(t, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
				if r.Method == http.MethodHead {
					asked.Add(1)
				} else if strings.Contains(r.URL.Path, ".wasm") {
					w = tally{w, &sent}
				}
				host.ServeHTTP(w, r)
			}), inSVG)
			assert.Zero(t, asked.Load())
			assert.EqualValues(t, len(builtSite[packedProgram]), sent.Swap(0))
			reopen(p, eval[string](p, `location.href`))
			assert.Zero(t, sent.Load())
		})
	}
}
