package server

import (
	"compress/gzip"
	"io"
	"net/http"
	"net/http/httptest"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/site"
)

var sample = site.Site{
	"index.html":               []byte("page"),
	"NOTICES.txt":              []byte("notices"),
	"graywalk.wasm":            []byte("program"),
	"graywalk.wasm.brotli.bin": []byte("brotli program"),
	"assets/page.js":           []byte("script"),
	"assets/page.css":          []byte("style"),
	"assets/icon.svg":          []byte("icon"),
	"assets/unknown":           []byte("<html>"),
}

func request(method, target string, header http.Header) *httptest.ResponseRecorder {
	r := httptest.NewRequest(method, target, nil)
	r.Header = header
	reply := httptest.NewRecorder()
	Handler(sample).ServeHTTP(reply, r)
	return reply
}

func accepting(encodings string) http.Header {
	return http.Header{"Accept-Encoding": {encodings}}
}

func TestFilesHaveTheirContentTypes(t *testing.T) {
	for _, tt := range []struct{ target, contentType, body string }{
		{"/", "text/html; charset=utf-8", "page"},
		{"/index.html?n=5", "text/html; charset=utf-8", "page"},
		{"/NOTICES.txt", "text/plain; charset=utf-8", "notices"},
		{"/graywalk.wasm", "application/wasm", "program"},
		{"/assets/page.js", "text/javascript; charset=utf-8", "script"},
		{"/assets/page.css", "text/css; charset=utf-8", "style"},
		{"/assets/icon.svg", "image/svg+xml", "icon"},
		{"/assets/unknown", "application/octet-stream", "<html>"},
	} {
		reply := request("GET", tt.target, nil)
		assert.Equal(t, http.StatusOK, reply.Code, tt.target)
		assert.Equal(t, tt.contentType, reply.Header().Get("Content-Type"), tt.target)
		assert.Equal(t, tt.body, reply.Body.String(), tt.target)
	}
}

func TestNothingElseIsServed(t *testing.T) {
	for _, target := range []string{"/handler.go", "/../server/handler.go", "/assets", "/assets/", "/index.html.brotli.bin"} {
		assert.Equal(t, http.StatusNotFound, request("GET", target, nil).Code, target)
	}
}

func TestEncodingFollowsTheClientsWeights(t *testing.T) {
	for accept, want := range map[string]string{
		"":                         "",
		"zstd":                     "",
		"gzip":                     "gzip",
		"gzip, deflate, br":        "br",
		"*":                        "br",
		"br;q=0, *":                "gzip",
		"BR ; Q=0.4, GZip ; q=0.5": "gzip",
		"gzip;q=0.001":             "gzip",
		"gzip;q=0":                 "",
		"gzip;q=0.5, identity":     "",
		"br;q=high, gzip":          "gzip",
	} {
		reply := request("GET", "/graywalk.wasm", accepting(accept))
		assert.Equal(t, http.StatusOK, reply.Code, accept)
		assert.Equal(t, want, reply.Header().Get("Content-Encoding"), accept)
		assert.Equal(t, "Accept-Encoding", reply.Header().Get("Vary"), accept)
	}
	assert.Equal(t, http.StatusNotAcceptable, request("GET", "/", accepting("br, identity;q=0")).Code)
}

func TestEncodedBodiesHoldTheFile(t *testing.T) {
	assert.Equal(t, "brotli program", request("GET", "/graywalk.wasm", accepting("br")).Body.String())

	unzipped, err := gzip.NewReader(request("GET", "/", accepting("br, gzip")).Body)
	require.NoError(t, err)
	page, err := io.ReadAll(unzipped)
	require.NoError(t, err)
	assert.Equal(t, "page", string(page))
}

func TestAnETagMatchesOnlyItsOwnEncoding(t *testing.T) {
	encodings := []string{"identity", "gzip", "br"}
	for _, held := range encodings {
		etag := request("GET", "/graywalk.wasm", accepting(held)).Header().Get("ETag")
		for _, wanted := range encodings {
			header := accepting(wanted)
			header.Set("If-None-Match", `"older", W/`+etag)
			reply := request("GET", "/graywalk.wasm", header)
			if wanted != held {
				assert.Equal(t, http.StatusOK, reply.Code, "holds %s, wants %s", held, wanted)
				continue
			}
			assert.Equal(t, http.StatusNotModified, reply.Code, held)
			assert.Equal(t, etag, reply.Header().Get("ETag"))
			assert.Empty(t, reply.Body.String())
		}
	}
}

func TestHeadIsGetWithoutTheBody(t *testing.T) {
	get, head := request("GET", "/", accepting("gzip")), request("HEAD", "/", accepting("gzip"))

	assert.Equal(t, get.Header(), head.Header())
	assert.Equal(t, strconv.Itoa(get.Body.Len()), head.Header().Get("Content-Length"))
	assert.Empty(t, head.Body.String())
}

func TestARangeIsAPartOfTheFormThatIsSent(t *testing.T) {
	for _, tt := range []struct{ accept, asked, contentRange, body string }{
		{"", "bytes=0-3", "bytes 0-3/7", "prog"},
		{"", "bytes=-3", "bytes 4-6/7", "ram"},
		{"br", "bytes=4-", "bytes 4-13/14", "li program"},
	} {
		header := accepting(tt.accept)
		header.Set("Range", tt.asked)
		reply := request("GET", "/graywalk.wasm", header)
		assert.Equal(t, http.StatusPartialContent, reply.Code, tt.asked)
		assert.Equal(t, tt.contentRange, reply.Header().Get("Content-Range"))
		assert.Equal(t, tt.accept, reply.Header().Get("Content-Encoding"))
		assert.Equal(t, strconv.Itoa(len(tt.body)), reply.Header().Get("Content-Length"))
		assert.Equal(t, tt.body, reply.Body.String())
	}
}

func TestARangePastTheEndIsRefusedInPlainText(t *testing.T) {
	reply := request("GET", "/graywalk.wasm", http.Header{"Accept-Encoding": {"br"}, "Range": {"bytes=14-"}})

	assert.Equal(t, http.StatusRequestedRangeNotSatisfiable, reply.Code)
	assert.Equal(t, "bytes */14", reply.Header().Get("Content-Range"))
	assert.Empty(t, reply.Header().Get("Content-Encoding"))
}

func TestADownloadResumesOnlyIfTheFileIsTheSame(t *testing.T) {
	current := request("GET", "/graywalk.wasm", nil).Header().Get("ETag")
	for etag, want := range map[string]string{current: "ram", `"older"`: "program"} {
		reply := request("GET", "/graywalk.wasm", http.Header{"Range": {"bytes=4-"}, "If-Range": {etag}})
		assert.Equal(t, want, reply.Body.String())
	}
}

func TestOtherMethodsAreRefused(t *testing.T) {
	reply := request("POST", "/", nil)

	assert.Equal(t, http.StatusMethodNotAllowed, reply.Code)
	assert.Equal(t, "GET, HEAD", reply.Header().Get("Allow"))
}

func TestAPackedFileIsNotCompressedAgain(t *testing.T) {
	r, reply := httptest.NewRequest("GET", "/a.wasm"+site.GzipSuffix, nil), httptest.NewRecorder()
	r.Header = accepting("gzip")
	Handler(site.Site{"a.wasm" + site.GzipSuffix: []byte("packed")}).ServeHTTP(reply, r)
	assert.Equal(t, "packed", reply.Body.String())
	assert.Empty(t, reply.Header().Get("Content-Encoding"))
}

func TestOnlyAFileWithAHashInItsNameIsCachedForGood(t *testing.T) {
	for name, want := range map[string]string{
		"assets/graywalk-ABCD2345.js": "public, max-age=31536000, immutable", "index.html": "no-cache", "graywalk-small.html": "no-cache",
	} {
		reply := httptest.NewRecorder()
		Handler(site.Site{name: []byte("text")}).ServeHTTP(reply, httptest.NewRequest("GET", "/"+name, nil))
		assert.Equal(t, want, reply.Header().Get("Cache-Control"), name)
	}
}
