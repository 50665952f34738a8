package site

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"maps"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
)

func file(text string) *fstest.MapFile {
	return &fstest.MapFile{Data: []byte(text)}
}

// fixture returns a small module that links one dependency and requires
// another, and gives the test an empty cache and temporary directory.
func fixture(t *testing.T) fstest.MapFS {
	t.Helper()
	// Go's own cache would move with the user's, and recompiling is slow.
	goCache, err := exec.Command("go", "env", "GOCACHE").Output()
	require.NoError(t, err)
	t.Setenv("GOCACHE", strings.TrimSpace(string(goCache)))
	cacheDir, tempDir := t.TempDir(), t.TempDir()
	for _, name := range []string{"XDG_CACHE_HOME", "LocalAppData", "HOME"} {
		t.Setenv(name, cacheDir)
	}
	t.Setenv("TMPDIR", tempDir)

	return fstest.MapFS{
		"index.html": file(fmt.Sprintf(styleTag, "assets/palette.css") + fmt.Sprintf(styleTag, viewStyles) +
			fmt.Sprintf(scriptTag, "assets/wasm_exec.js") + fmt.Sprintf(scriptTag, apiMethods) +
			fmt.Sprintf(scriptTag, "assets/page.js") + `<progress max="{{programSize}}"></progress>{{firstScreen}}</body>`),
		"assets/other.html":     file("another page"),
		"assets/page.js":        file("start();"),
		"assets/worker/main.js": file("paint();"),
		"assets/types.d.ts":     file("declare function start(): void;"),
		"LICENSE":               file("The fixture's terms"),
		"go.mod": file(`module example.com/page
			go 1.26
			require example.com/linked v1.2.3
			require example.com/unused v1.0.0
			replace example.com/linked => ./linked
			replace example.com/unused => ./unused`),
		"wasm/main.go":          file(`package main; import "example.com/linked"; func main() { println(linked.Word) }`),
		"wasm/figure/figure.go": file(`package figure`),
		"wasm/painter/main.go":  file(`package main; func main() {}`),
		"wasm/internal/cmd/parts/main.go": file(`package main; import "os"; func main() {
			os.Stdout.WriteString(` + strconv.Quote(`{"firstScreen": "<svg/>", "folders": ["wasm/z", "wasm/a"], "methods": ["wave"]}`) + `)
		}`),
		"wasm/z/one.css":        file("#first {}\n"),
		"wasm/z/two.css":        file("#second {}\n"),
		"wasm/a/one.css":        file("#third {}\n"),
		"wasm/unlisted/one.css": file("#unlisted {}\n"),
		"linked/go.mod":         file("module example.com/linked"),
		"linked/word.go":        file(`package linked; const Word = "first word"`),
		"linked/LICENSE":        file("The linked module's terms"),
		"linked/NOTICE.md":      file("The linked module's notice"),
		"unused/go.mod":         file("module example.com/unused"),
		"unused/LICENSE":        file("The unused module's terms"),
	}
}

func build(t *testing.T, sources fstest.MapFS) Site {
	t.Helper()
	site, err := Build(t.Context(), sources, io.Discard)
	require.NoError(t, err)
	return site
}

func TestBuildMakesTheWholeSite(t *testing.T) {
	site := build(t, fixture(t))

	assert.Equal(t, []string{
		"NOTICES.txt", "assets/graywalk-worker.js", "assets/graywalk.css", "assets/graywalk.js",
		"assets/languages.js", "assets/preview.png", "graywalk-painter.wasm", "graywalk-painter.wasm.lzma.bin", "graywalk-small.html", "graywalk.html",
		"graywalk.wasm", "graywalk.wasm.lzma.bin", "index.html", "other.html",
	}, slices.Sorted(maps.Keys(site)))
	program := site["graywalk.wasm"]
	assert.Equal(t, "\x00asm", string(program[:4]))
	assert.Equal(t, fmt.Sprintf(styleTag+scriptTag+`<progress max="%d"></progress><svg/></body>`, styleBundle, scriptBundle, len(program)), string(site[Index]))
	assert.Equal(t, render.StyleSheet()+"\n#first {}\n#second {}\n#third {}\n\n", string(site[styleBundle]))
	assert.Contains(t, string(site[scriptBundle]), `const apiMethods = ["wave"];`)
	assert.Regexp(t, `(?s)globalThis\.Go.*start\(\);`, string(site[scriptBundle]))
	assert.True(t, strings.Contains(string(site[SingleFile]), "start();"))
	assert.False(t, strings.Contains(string(site[SingleFile]), `="assets/`))
	assert.Regexp(t, `(?s)globalThis\.Go.*paint\(\);`, string(site[Worker]))
	assert.True(t, strings.Contains(string(site[SingleFile]), "paint();"))
	assert.False(t, strings.Contains(string(site[SmallFile]), "paint();"))

	notices := string(site["NOTICES.txt"])
	for _, text := range []string{
		"The fixture's terms", "The Go Authors",
		"example.com/linked v1.2.3", "The linked module's terms", "The linked module's notice",
	} {
		assert.Contains(t, notices, text)
	}
	assert.NotContains(t, notices, "unused")

	leftovers, err := os.ReadDir(os.TempDir())
	require.NoError(t, err)
	assert.Empty(t, leftovers)
}

func TestBuildCompilesOnlyWhenTheProgramChanges(t *testing.T) {
	sources := fixture(t)
	build(t, sources)
	cached, err := filepath.Glob(filepath.Join(userCache().dir, "*.wasm"))
	require.NoError(t, err)
	require.Len(t, cached, 2)
	for _, name := range cached {
		require.NoError(t, os.WriteFile(name, []byte("cached"), 0o666))
	}

	sources["assets/page.js"] = file("restart();")
	sources["wasm/a/one.css"] = file("#restyled {}")
	sources[catalogueFolder+"fr.po"] = file("")
	sources["wasm/main_test.go"] = file("package main")
	assert.True(t, string(build(t, sources)["graywalk.wasm"]) == "cached", "compiled again")

	sources["linked/word.go"] = file(`package linked; const Word = "second word"`)
	assert.True(t, strings.Contains(string(build(t, sources)["graywalk.wasm"]), "second word"), "not compiled again")
}

func TestCacheKeyCoversToolchainFlagsAndEmbeddedFiles(t *testing.T) {
	var plain workspace
	newer := workspace{toolchain: toolchain{GOVERSION: "go1.99"}}
	shaded := workspace{files: Site{"render/line.kage": nil}}

	assert.NotEqual(t, plain.cacheKey(nil), newer.cacheKey(nil))
	assert.NotEqual(t, plain.cacheKey(nil), plain.cacheKey([]string{"-tags=lite"}))
	assert.NotEqual(t, plain.cacheKey(nil), shaded.cacheKey(nil))
	assert.True(t, isModuleFile("render/line.kage"))
}

func TestOnlyATestedToolchainIsTrustedWithShrinking(t *testing.T) {
	assert.True(t, toolchain{GOVERSION: "go1.26.8"}.shrinks())
	for _, untested := range []toolchain{
		{GOVERSION: "go1.26.99"}, {GOVERSION: "go1.99.0"}, {GOVERSION: "go1.26rc1"}, {GOVERSION: "go1.27-devel_1a2b3c"},
		{GOVERSION: "go1.26.8", GOEXPERIMENT: "nogreenteagc"}, {GOVERSION: "go1.26.8", GOWASM: "satconv"},
	} {
		assert.False(t, untested.shrinks(), untested)
	}
}

func TestAnUntestedGoGivesThePlainProgramAndOneLine(t *testing.T) {
	if runtime.GOOS == "windows" {
		t.Skip("the stand-in for the go command is a shell script")
	}
	sources := fixture(t)
	realGo, err := exec.LookPath("go")
	require.NoError(t, err)
	bin := t.TempDir()
	// It claims another version, and keeps a copy of each program that the linker writes.
	script := fmt.Sprintf(`#!/bin/sh
		case $1 in
		env) %[1]q "$@" | sed 's/"GOVERSION": ".*"/"GOVERSION": "go1.99.0"/' ;;
		build) %[1]q "$@" && cp "$3" %[2]q ;;
		*) exec %[1]q "$@" ;;
		esac`, realGo, bin)
	require.NoError(t, os.WriteFile(filepath.Join(bin, "go"), []byte(script), 0o777))
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))

	var notes strings.Builder
	site, err := Build(t.Context(), sources, &notes)
	require.NoError(t, err)
	assert.Regexp(t, `^Shrinking has not been tested on go1\.99\.0, .*\n$`, notes.String())
	linked, err := readFiles(os.DirFS(bin), func(name string) bool { return name != "go" })
	require.NoError(t, err)
	for _, name := range []string{Program, Painter} {
		same := func(data []byte) bool { return bytes.Equal(data, site[name]) }
		assert.True(t, slices.ContainsFunc(slices.Collect(maps.Values(linked)), same), "%s is as the linker wrote it", name)
	}
}

func TestBuildIgnoresTheUsersGoSettings(t *testing.T) {
	sources := fixture(t)
	t.Setenv("GOFLAGS", "-race -mod=vendor")
	t.Setenv("GOWORK", filepath.Join(t.TempDir(), "missing.work"))
	t.Setenv("GOOS", "plan9")

	assert.Equal(t, "\x00asm", string(build(t, sources)["graywalk.wasm"][:4]))
}

func TestBuildSaysWhatWentWrong(t *testing.T) {
	t.Run("no go command", func(t *testing.T) {
		sources := fixture(t)
		t.Setenv("PATH", t.TempDir())
		_, err := Build(t.Context(), sources, io.Discard)
		assert.ErrorIs(t, err, errNoGo)
	})
	t.Run("compile error", func(t *testing.T) {
		sources := fixture(t)
		sources["wasm/main.go"] = file("package main; func main() { missing() }")
		_, err := Build(t.Context(), sources, io.Discard)
		assert.ErrorContains(t, err, "undefined: missing")
	})
	t.Run("module without a licence", func(t *testing.T) {
		sources := fixture(t)
		delete(sources, "linked/LICENSE")
		delete(sources, "linked/NOTICE.md")
		_, err := Build(t.Context(), sources, io.Discard)
		assert.ErrorContains(t, err, "example.com/linked v1.2.3 has no licence file")
	})
	t.Run("cancelled", func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		_, err := Build(ctx, fixture(t), io.Discard)
		assert.ErrorIs(t, err, context.Canceled)
	})
}
