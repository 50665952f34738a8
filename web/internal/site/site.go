// Package site is the static files that make up the Graywalk page, once they have been built.
package site

import (
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
)

// These names are public, and stay the same in every release.
const (
	Index        = "index.html"
	SingleFile   = "graywalk.html"       // the page with everything inside
	SmallFile    = "graywalk-small.html" // the same without the painter
	Notices      = "NOTICES.txt"
	FigureScript = "graywalk-figure.js" // which defines the element
)

// An Asset is a file whose published name has a hash of its content before the extension. So a browser
// can never put a file of one release together with those of another. [Site.Name] gives that name.
type Asset string

// These are the main assets.
const (
	Script   Asset = "assets/graywalk.js"
	Watchdog Asset = "assets/watchdog.js" // for when that script does not come
	Styles   Asset = "assets/graywalk.css"
	Icon     Asset = "assets/icon.svg"
	Preview  Asset = "assets/preview.png"
	Program  Asset = "assets/graywalk.wasm" // the page's, which draws in SVG
	Painter  Asset = "assets/painter.wasm"  // the worker's, with Ebitengine
	Worker   Asset = "assets/worker/painter.js"
)

// These suffixes mark a file as a compressed form of the one named without it. Every host serves a
// .bin file as it is, whereas some unpack or relabel a .gz or a .br file.
const (
	GzipSuffix   = ".gzip.bin"
	BrotliSuffix = ".brotli.bin"
)

// A Site maps slash-separated relative file names to their contents.
type Site map[string][]byte

var hash = regexp.MustCompile(`-[A-Z2-7]{8}\.`)

// IsAsset reports whether a published file has a hash in its name, and so can never change.
func IsAsset(name string) bool { return hash.MatchString(name) }

// IsPacked reports whether a file is a compressed form of another.
func IsPacked(name string) bool {
	return strings.HasSuffix(name, GzipSuffix) || strings.HasSuffix(name, BrotliSuffix)
}

// Name returns the published name of an asset, or "" if the site lacks it.
func (s Site) Name(a Asset) string {
	for name := range s {
		if hash.ReplaceAllString(name, ".") == string(a) {
			return name
		}
	}
	return ""
}

// Opening returns the files, apart from [Program], that a browser fetches before the page takes input.
func (s Site) Opening() []string {
	return []string{Index, s.Name(Styles), s.Name(Script), s.Name(Watchdog), s.Name(Icon)}
}

// Read returns the files of fsys whose names satisfy keep.
func Read(fsys fs.FS, keep func(name string) bool) (Site, error) {
	files := Site{}
	err := fs.WalkDir(fsys, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || !keep(name) {
			return err
		}
		files[name], err = fs.ReadFile(fsys, name)
		return err
	})
	if err != nil {
		return nil, err
	}
	return files, nil
}

// WriteDir writes the files under dir, creating it if need be. Files already there are replaced if
// the site has their name, and otherwise left alone, since a cached page may still ask for them.
func (s Site) WriteDir(dir string) error {
	// This order puts the assets before the pages that name them.
	for _, name := range slices.Sorted(maps.Keys(s)) {
		file := filepath.Join(dir, filepath.FromSlash(name))
		if err := os.MkdirAll(filepath.Dir(file), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(file, s[name], 0o666); err != nil {
			return err
		}
	}
	return nil
}
