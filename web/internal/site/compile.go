package site

import (
	"context"
	"crypto/sha256"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/web/internal/lzma"
	"github.com/graywalk/graywalk/web/internal/shrink"
)

// A program is one of the two that run in the browser.
type program struct {
	file, pkg string

	// Inlining is worth a tenth of the download, so it is kept only in the packages
	// that a frame or a search spends its time in: math, render and these.
	inlined []string
}

var programs = [...]program{
	{Program, "./wasm", []string{"./gray", "./gray/walk", "./gray/encoder"}},
	{Painter, "./wasm/painter", []string{"github.com/hajimehoshi/ebiten/v2/..."}},
}

// compile returns a program's WebAssembly, from the cache if it is there.
func (ws *workspace) compile(ctx context.Context, p program) ([]byte, error) {
	flags := []string{"-trimpath", "-ldflags=-s -w", "-gcflags=all=-l"}
	for _, pattern := range append([]string{"math/...", "./render/..."}, p.inlined...) {
		flags = append(flags, "-gcflags="+pattern+"=")
	}
	flags = append(flags, p.pkg)
	key := ws.untranslated().cacheKey(flags)
	if ws.toolchain.shrinks() {
		key += fmt.Sprintf("-%d.wasm", shrink.Revision)
	} else {
		key += "-plain.wasm"
	}
	return userCache().fetch(key, func() ([]byte, error) {
		output := filepath.Join(ws.dir, key)
		args := slices.Concat([]string{"build", "-o", output}, flags)
		if _, err := ws.runGo(ctx, args...); err != nil {
			return nil, err
		}
		program, err := os.ReadFile(output)
		if err != nil || !ws.toolchain.shrinks() {
			return program, err
		}
		return shrink.Program(program)
	})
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

// packed caches its result, since a program takes a quarter of a minute.
func packed(file []byte) []byte {
	key := fmt.Sprintf("%x-%d.lzma", sha256.Sum256(file), lzma.Revision)
	data, _ := userCache().fetch(key, func() ([]byte, error) { return lzma.Pack(file), nil })
	return data
}
