package page

import (
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

// A Site is where the page is being served from.
type Site struct {
	URL        string // without a query or a fragment
	Local      bool   // only this computer can open it
	Sandboxed  bool   // its host may block downloads and new tabs
	Single     bool   // it is the single file
	Small      bool   // it is the single file without the painter
	BuiltIn    string // the keys that the single file was saved with
	ShareSheet bool   // the device has one that the page may open
	Framed     bool   // it is within another page

	Languages []string // the tags of those that the reader has chosen in the browser, the favourite first

	Hosts homework.Hosts // where work can be kept
}

// link returns the address of a state, whatever the reader's own settings.
func (s Site) link(keys *link.Border, st link.State) string {
	return strings.TrimSuffix(s.URL+"#"+keys.Write(st, link.Address{BuiltIn: s.BuiltIn}), "#")
}

// beside returns the address of another of the site's files.
func (s Site) beside(name string) string { return s.URL[:strings.LastIndex(s.URL, "/")+1] + name }

// hasAddress is false for a page that its host has written into a frame.
func (s Site) hasAddress() bool {
	return !strings.HasPrefix(s.URL, "about:") && !strings.HasPrefix(s.URL, "data:")
}

func (s Site) forHomework() homework.Hosts {
	h := s.Hosts
	h.URL, h.Addressless, h.BuiltIn, h.Framed = s.URL, !s.hasAddress(), s.BuiltIn, s.Framed
	return h
}
