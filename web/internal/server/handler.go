// Package server serves a site from memory over HTTP.
package server

import (
	"bytes"
	"cmp"
	"net/http"
	"strings"
	"time"

	"github.com/graywalk/graywalk/web/internal/site"
)

// Handler serves the files of s and nothing else, with the page at "/". A file
// is sent with gzip, or with Brotli if s holds that form of it, to clients that
// accept it, and a range is a part of that encoded form. The caller must not
// change the files afterwards.
func Handler(s site.Site) http.Handler {
	h := handler{}
	for name := range s {
		if site.IsPublished(name) {
			h[name] = newResource(s, name)
		}
	}
	return h
}

type handler map[string]resource

func (h handler) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	if r.Method != http.MethodGet && r.Method != http.MethodHead {
		header.Set("Allow", "GET, HEAD")
		http.Error(w, "405 method not allowed", http.StatusMethodNotAllowed)
		return
	}
	file, ok := h[cmp.Or(strings.TrimPrefix(r.URL.Path, "/"), site.Index)]
	if !ok {
		http.NotFound(w, r)
		return
	}
	header.Set("Vary", "Accept-Encoding")
	form, ok := parseAcceptEncoding(listHeader(r, "Accept-Encoding")).choose(file.forms)
	if !ok {
		http.Error(w, "406 no acceptable encoding", http.StatusNotAcceptable)
		return
	}

	header.Set("Cache-Control", file.caching)
	header.Set("Content-Type", file.contentType)
	header.Set("X-Content-Type-Options", "nosniff")
	body := form.body()
	header.Set("ETag", body.etag)
	http.ServeContent(encodedReply{w, form.encoding}, r, "", time.Time{}, bytes.NewReader(body.data))
}

// An encodedReply names its encoding only as the header is sent, because
// [http.ServeContent] leaves out the length of a body that it knows to be encoded.
type encodedReply struct {
	http.ResponseWriter
	encoding string
}

func (w encodedReply) WriteHeader(status int) {
	hasFile := status == http.StatusOK || status == http.StatusPartialContent
	if hasFile && w.encoding != identity {
		w.Header().Set("Content-Encoding", w.encoding)
	}
	w.ResponseWriter.WriteHeader(status)
}

// listHeader returns the items of a comma-separated header, over all its lines.
func listHeader(r *http.Request, name string) []string {
	var items []string
	for _, line := range r.Header.Values(name) {
		for item := range strings.SplitSeq(line, ",") {
			items = append(items, strings.TrimSpace(item))
		}
	}
	return items
}
