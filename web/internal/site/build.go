package site

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"strings"
	"sync"

	"github.com/graywalk/graywalk/render"
)

// Build makes the site from sources, which is laid out like
// [github.com/graywalk/graywalk.Sources]. It needs the go command on PATH, and
// keeps the compiled programs under [os.UserCacheDir]. Builds may run at once,
// in one process or in several. Anything that the user should know is written to notes.
func Build(ctx context.Context, sources fs.FS, notes io.Writer) (Site, error) {
	s, err := readFiles(sources, isPageFile)
	if err != nil {
		return nil, err
	}
	ws, err := newWorkspace(ctx, sources)
	if err != nil {
		return nil, err
	}
	defer ws.remove()
	if !ws.toolchain.shrinks() {
		fmt.Fprintf(notes, "Shrinking has not been tested on %v, so the page is built plain: "+
			"it works the same, but is a larger download.\n", ws.toolchain)
	}
	if err := s.addPrograms(ctx, ws); err != nil {
		return nil, err
	}
	views, err := ws.viewParts(ctx)
	if err != nil {
		return nil, err
	}
	if s[viewStyles], err = views.styleSheet(sources); err != nil {
		return nil, err
	}
	s.addLanguages(views.Languages)
	s[apiMethods], s[preview] = views.script(), views.Preview
	s["assets/palette.css"] = []byte(render.StyleSheet())
	s[Index] = []byte(strings.NewReplacer(
		// The progress bar cannot use Content-Length, which counts compressed bytes.
		"{{programSize}}", strconv.Itoa(len(s[Program])),
		"{{firstScreen}}", views.FirstScreen,
	).Replace(string(s[Index])))
	s.bundleWorker() // first, since it shares scripts with the page
	if err := errors.Join(s.bundle(styleBundle, styleTag), s.bundle(scriptBundle, scriptTag)); err != nil {
		return nil, err
	}
	s[SingleFile], s[SmallFile] = s.singleFile(views.Languages, false), s.singleFile(views.Languages, true)

	// The top level of the source tree is fixed, so other pages are kept with the assets.
	for name, data := range s {
		if isAsset(name) && path.Ext(name) == ".html" {
			s[path.Base(name)] = data
			delete(s, name)
		}
	}
	return s, nil
}

// addPrograms adds both programs, and what must go with them.
func (s Site) addPrograms(ctx context.Context, ws *workspace) (err error) {
	var built [len(programs)]struct {
		plain, packed []byte
		err           error
	}
	var compiling sync.WaitGroup
	for i, p := range programs {
		compiling.Go(func() {
			b := &built[i]
			b.plain, b.err = ws.compile(ctx, p)
			if b.err == nil {
				b.packed = packed(b.plain)
			}
		})
	}
	compiling.Wait()
	for i, b := range built {
		if b.err != nil {
			return b.err
		}
		s[programs[i].file], s[programs[i].file+LZMASuffix] = b.plain, b.packed
	}
	// The glue must come from the very toolchain that compiled the program.
	s[goGlue], err = os.ReadFile(filepath.Join(ws.toolchain.GOROOT, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return err
	}
	s[notices], err = ws.notices(ctx)
	return err
}

// isPageFile reports whether a source file is published.
func isPageFile(name string) bool {
	return name == Index || isAsset(name) && !strings.HasSuffix(name, ".d.ts")
}

// isModuleFile reports whether a source file can affect the program. That is
// more than the Go files, since they may embed others.
func isModuleFile(name string) bool {
	isTest := strings.HasSuffix(name, "_test.go") || strings.Contains(name, "/testdata/")
	return name != Index && !isAsset(name) && path.Ext(name) != ".css" && !isTest
}

func isAsset(name string) bool {
	return strings.HasPrefix(name, "assets/")
}
