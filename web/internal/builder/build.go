// Package builder makes the site from the sources of the page.
package builder

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/web/internal/site"
)

// Options change how a site is built. The zero Options use whichever Go is on PATH.
type Options struct {
	// Notes takes anything that the user should know. It may be nil.
	Notes io.Writer
	// Toolchain is a version of Go to compile the programs with, which the go command fetches if need be.
	Toolchain string
	// Unshrunk leaves the programs as the linker wrote them.
	Unshrunk bool
}

// Build makes the site from sources, which is laid out like
// [github.com/graywalk/graywalk.Sources]. It needs the go command on PATH, and
// keeps the compiled programs under [os.UserCacheDir]. Builds may run at once,
// in one process or in several.
func Build(ctx context.Context, sources fs.FS, o Options) (site.Site, error) {
	ws, err := newWorkspace(ctx, sources, o.Toolchain)
	if err != nil {
		return nil, err
	}
	defer ws.remove()
	if !ws.toolchain.shrinks() && o.Notes != nil {
		fmt.Fprintf(o.Notes, "Shrinking has not been tested on %v, so the page is built plain: "+
			"it works the same, but is a larger download.\n", ws.toolchain)
	}

	var programs []compiled
	var parts viewParts
	var notices []byte
	var work errgroup.Group
	work.Go(func() (err error) {
		programs, err = ws.compile(ctx, ws.toolchain.shrinks() && !o.Unshrunk)
		return err
	})
	work.Go(func() (err error) {
		if parts, err = ws.viewParts(ctx); err == nil {
			notices, err = ws.notices(ctx)
		}
		return err
	})
	if err := work.Wait(); err != nil {
		return nil, err
	}

	b, err := newBundler(ws, sources, parts)
	if err != nil {
		return nil, err
	}
	b.site[site.Notices] = notices
	if err := b.addPages(programs, parts); err != nil {
		return nil, err
	}
	b.site[site.SingleFile], b.site[site.SmallFile] = singleFile(b.site, parts.Languages, false), singleFile(b.site, parts.Languages, true)
	return b.site, nil
}

// newBundler returns one that has the page's files, and those that are written for it.
func newBundler(ws *workspace, sources fs.FS, parts viewParts) (*bundler, error) {
	files, err := site.Read(sources, isPageFile)
	if err != nil {
		return nil, err
	}
	// The glue must come from the very toolchain that compiled the program.
	glue, err := os.ReadFile(filepath.Join(ws.toolchain.GOROOT, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return nil, err
	}
	files["graywalk:go"] = append(glue, "\nexport const Go = globalThis.Go;\n"...)
	files["graywalk:palette.css"], files[string(site.Preview)] = []byte(render.StyleSheet()), parts.Preview
	files["graywalk:views.css"], err = parts.styleSheet(sources)
	return &bundler{sources: files, site: site.Site{}}, err
}

// addPages publishes each page with all that it fetches. A file's name has to be known before that of any file which holds it.
func (b *bundler) addPages(programs []compiled, parts viewParts) error {
	for _, p := range programs {
		b.sources[string(p.asset)] = p.plain
		b.site[b.publish(p.asset)+site.GzipSuffix] = p.gzip
	}
	var languages []map[string]string
	for _, l := range parts.Languages {
		b.sources[string(l.asset())] = []byte(l.Compiled)
		languages = append(languages, map[string]string{"tag": l.Tag, "name": l.Name, "file": b.publish(l.asset())})
	}
	b.declare("graywalk:site", parts.Script, map[string]any{
		"languages": languages, "programFile": b.publish(site.Program), "painterFile": b.publish(site.Painter), "workerFile": b.publish(site.Worker),
		"paletteSheet": render.StyleSheet(),
	})
	// Other people's pages name this script, so it has no hash.
	hashed := b.publish("assets/" + site.FigureScript)
	b.site[site.FigureScript] = b.site[hashed]
	delete(b.site, hashed)
	fill := strings.NewReplacer(
		// The progress bar cannot use Content-Length, which counts compressed bytes.
		"{{programSize}}", strconv.Itoa(len(b.sources[string(site.Program)])),
		"{{firstScreen}}", parts.FirstScreen,
	)
	for name, page := range b.sources {
		// The top level of the source tree is fixed, so other pages are kept with the assets.
		if path.Ext(name) == ".html" {
			b.site[path.Base(name)] = []byte(fill.Replace(b.link(string(page))))
		}
	}
	return b.err
}

// isPageFile reports whether a source file is a page, or can be a part of one.
func isPageFile(name string) bool { return name == site.Index || strings.HasPrefix(name, "assets/") }

// isModuleFile reports whether a source file can affect the program. That is
// more than the Go files, since they may embed others.
func isModuleFile(name string) bool {
	isTest := strings.HasSuffix(name, "_test.go") || strings.Contains(name, "/testdata/")
	return !isPageFile(name) && path.Ext(name) != ".css" && !isTest
}
