package server

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"path"
	"sync"

	"github.com/graywalk/graywalk/web/internal/site"
)

// contentTypes stands in for package mime, which trusts the host's tables. A
// wrong entry there makes a browser refuse a script or the program.
var contentTypes = map[string]string{
	".css":  "text/css; charset=utf-8",
	".html": "text/html; charset=utf-8",
	".ico":  "image/x-icon",
	".js":   "text/javascript; charset=utf-8",
	".json": "application/json",
	".png":  "image/png",
	".svg":  "image/svg+xml",
	".txt":  "text/plain; charset=utf-8",
	".wasm": "application/wasm",
}

// A resource is one file of the site, in every encoding on offer.
type resource struct {
	contentType string
	caching     string // a page keeps its name from build to build, so a cache must always ask for that
	forms       []form // the most compact first
}

// A form is a resource in one encoding. Its body is made on first use, so that
// compressing a single file does not hold up the page.
type form struct {
	encoding string
	body     func() body
}

type body struct {
	data []byte
	etag string
}

// newResource offers a file plain, gzipped and, if the site has that form, as Brotli.
func newResource(s site.Site, name string) resource {
	r := resource{contentType: cmp.Or(contentTypes[path.Ext(name)], "application/octet-stream"), caching: "no-cache"}
	if site.IsAsset(name) {
		r.caching = "public, max-age=31536000, immutable"
	}
	data, brotli := s[name], s[name+site.BrotliSuffix]
	if brotli != nil {
		r.offer("br", func() []byte { return brotli })
	}
	if gzip := s[name+site.GzipSuffix]; gzip != nil {
		r.offer("gzip", func() []byte { return gzip })
	} else if !site.IsPacked(name) {
		r.offer("gzip", func() []byte { return gzipped(data) })
	}
	r.offer(identity, func() []byte { return data })
	return r
}

func (r *resource) offer(encoding string, encode func() []byte) {
	r.forms = append(r.forms, form{encoding, sync.OnceValue(func() body {
		data := encode()
		sum := sha256.Sum256(data)
		return body{data, fmt.Sprintf(`"%x"`, sum[:12])}
	})})
}

func gzipped(data []byte) []byte {
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	w.Write(data) // Writing to a bytes.Buffer cannot fail.
	w.Close()
	return out.Bytes()
}
