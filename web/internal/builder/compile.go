package builder

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/graywalk/graywalk/web/internal/shrink"
	"github.com/graywalk/graywalk/web/internal/site"
)

// A program is one of the two that run in the browser.
type program struct {
	asset site.Asset
	pkg   string
}

var programs = [...]program{{site.Program, "./wasm"}, {site.Painter, "./wasm/painter"}}

// Inlining is worth a tenth of the download, so it is kept only in the packages that a frame or a search spends its time in.
var inlined = []string{"math/...", "./render/...", "./gray", "./gray/walk", "./gray/encoder", "github.com/hajimehoshi/ebiten/v2/..."}

// A compiled program is WebAssembly.
type compiled struct {
	program
	plain, gzip []byte
}

// compile returns both programs, from the cache if they are there.
func (ws *workspace) compile(ctx context.Context, shrunk bool) ([]compiled, error) {
	args := []string{"build", "-o", "programs/", "-trimpath", "-ldflags=-s -w", "-gcflags=all=-l"}
	for _, pattern := range inlined {
		args = append(args, "-gcflags="+pattern+"=")
	}
	for _, p := range programs {
		args = append(args, p.pkg)
	}
	// One command builds both, since two would each compile the packages that they share.
	build := sync.OnceValues(func() ([]byte, error) { return ws.runGo(ctx, args...) })
	link := func(p program) ([]byte, error) {
		if _, err := build(); err != nil {
			return nil, err
		}
		linked, err := os.ReadFile(filepath.Join(ws.dir, "programs", path.Base(p.pkg)))
		if err != nil || !shrunk {
			return linked, err
		}
		return shrink.Program(linked)
	}

	all, key := make([]compiled, len(programs)), ws.untranslated().cacheKey(args)
	var work errgroup.Group
	for i, p := range programs {
		work.Go(func() error {
			name := fmt.Sprintf("%s-%t-%d-%s", key, shrunk, shrink.Revision, path.Base(string(p.asset)))
			plain, err := userCache().fetch(name, func() ([]byte, error) { return link(p) })
			all[i] = compiled{p, plain, gzipped(plain)}
			return err
		})
	}
	return all, work.Wait()
}

// untranslated leaves out the catalogues, so that a translator need not wait for the compiler.
func (ws workspace) untranslated() *workspace {
	ws.files = maps.Clone(ws.files)
	maps.DeleteFunc(ws.files, func(name string, _ []byte) bool { return strings.HasPrefix(name, catalogueFolder) })
	return &ws
}

// cacheKey names a result by everything that goes into it.
func (ws *workspace) cacheKey(flags []string) string {
	hash := sha256.New()
	fmt.Fprintf(hash, "%#v %q\n", ws.toolchain, flags)
	for _, name := range slices.Sorted(maps.Keys(ws.files)) {
		fmt.Fprintf(hash, "%q %x\n", name, sha256.Sum256(ws.files[name]))
	}
	return fmt.Sprintf("%x", hash.Sum(nil))
}

// gzipped caches its result, since a program takes some seconds.
func gzipped(file []byte) []byte {
	data, _ := userCache().fetch(fmt.Sprintf("%x.gz", sha256.Sum256(file)), func() ([]byte, error) {
		var out bytes.Buffer
		w, _ := gzip.NewWriterLevel(&out, gzip.BestCompression)
		w.Write(file) // Writing to a bytes.Buffer cannot fail.
		w.Close()
		return out.Bytes(), nil
	})
	return data
}
