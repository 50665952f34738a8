package site

import (
	"bytes"
	"fmt"
	"html"
	"maps"
	"net/url"
	"strings"
)

func (s Site) editIndex(old, new string) {
	s[Index] = bytes.Replace(s[Index], []byte(old), []byte(new), 1)
}

// IsPublished reports false for the compressed forms that only Graywalk's own server has a use for.
func IsPublished(name string) bool { return !IsPacked(name) || strings.Contains(name, ".wasm.") }

// ForHost returns the files that another host should have. Their page fetches a packed program
// and unpacks it. From Graywalk's own server, which is near, the plain one starts sooner.
//
// The address is where the site will be, and may be empty. Most services that show a preview of a
// link need its picture's whole address.
func (s Site) ForHost(address string) (Site, error) {
	hosted := maps.Clone(s)
	maps.DeleteFunc(hosted, func(name string, _ []byte) bool { return !IsPublished(name) })
	forms := "gzip"
	if s[s.Name(Program)+BrotliSuffix] != nil {
		forms = "brotli gzip"
	}
	hosted.editIndex(`name="graywalk-packed" content="`, `name="graywalk-packed" content="`+forms)
	if address == "" {
		return hosted, nil
	}
	base, err := url.Parse(address)
	if err != nil || base.Scheme != "http" && base.Scheme != "https" || base.Host == "" {
		return nil, fmt.Errorf("bad site address %q: want one such as https://example.org/graywalk/", address)
	}
	base.Path, base.RawQuery, base.Fragment = strings.TrimSuffix(base.Path, Index), "", ""
	preview := s.Name(Preview)
	hosted.editIndex(`content="`+preview, `content="`+html.EscapeString(base.JoinPath(preview).String()))
	return hosted, nil
}
