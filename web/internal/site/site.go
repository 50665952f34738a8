// Package site builds the static files that make up the Graywalk page.
package site

import (
	"os"
	"path/filepath"
)

// The names of the site's main files.
const (
	Index      = "index.html"
	Program    = "graywalk.wasm"         // the page's, which draws in SVG
	Painter    = "graywalk-painter.wasm" // the worker's, with Ebitengine
	Worker     = "assets/graywalk-worker.js"
	SingleFile = "graywalk.html"       // the page with everything inside
	SmallFile  = "graywalk-small.html" // the same without the painter

	notices = "NOTICES.txt"
	preview = "assets/preview.png"
)

// Opening returns the files, apart from [Program], that a browser fetches before
// the page takes input.
func Opening() []string { return []string{Index, styleBundle, scriptBundle, icon} }

// These suffixes mark a file as a compressed form of the one named without it.
const (
	LZMASuffix   = ".lzma.bin" // for the page to unpack; every host serves a .bin file
	BrotliSuffix = ".br"       // for Graywalk's own server, and in a program's case also for the page to unpack
)

// A Site maps slash-separated relative file names to their contents.
type Site map[string][]byte

// WriteDir writes the files under dir, creating it if need be. Files already
// there are replaced if the site has their name, and otherwise left alone.
func (s Site) WriteDir(dir string) error {
	for name, data := range s {
		file := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(file, data, 0o666); err != nil {
			return err
		}
	}
	return nil
}
