package builder

import (
	"bytes"
	"context"
	"fmt"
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

	"github.com/graywalk/graywalk/web/internal/site"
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
		"index.html": file(`<link rel="icon" href="assets/icon.svg"><link rel="stylesheet" href="assets/graywalk.css">
			<script defer src="assets/graywalk.js"></script>
			<progress max="{{programSize}}"></progress>{{firstScreen}}</body>`),
		"assets/other.html":         file(`<link rel="stylesheet" href="assets/graywalk.css"><script src="assets/lesson.js"></script>`),
		"assets/lesson.js":          file("// It is for reading.\nteach( 1 );\n"),
		"assets/icon.svg":           file("<svg/>"),
		"assets/graywalk.css":       file(`@import "graywalk:palette.css"; @import "graywalk:views.css";`),
		"assets/graywalk.js":        file(`import "graywalk:go"; import * as site from "graywalk:site"; import "./start.js"; use(site);`),
		"assets/graywalk-figure.js": file(`import {paletteSheet} from "graywalk:site"; use(paletteSheet);`),
		"assets/start.js":           file("start();"),
		"assets/worker/painter.js":  file(`import "graywalk:go"; paint();`),
		"assets/types.d.ts":         file("declare function start(): void;"),
		"LICENSE":                   file("The fixture's terms"),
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
			os.Stdout.WriteString(` + strconv.Quote(`{"firstScreen": "<svg/>", "folders": ["wasm/z", "wasm/a"], "script": {"apiMethods": ["wave"]}}`) + `)
		}`),
		"wasm/z/one.css":        file("#first { top: 0 }\n"),
		"wasm/z/two.css":        file("#second { top: 1px }\n"),
		"wasm/a/one.css":        file("#third { top: 2px }\n"),
		"wasm/unlisted/one.css": file("#unlisted { top: 0 }\n"),
		"linked/go.mod":         file("module example.com/linked"),
		"linked/word.go":        file(`package linked; const Word = "first word"`),
		"linked/LICENSE":        file("The linked module's terms"),
		"linked/NOTICE.md":      file("The linked module's notice"),
		"unused/go.mod":         file("module example.com/unused"),
		"unused/LICENSE":        file("The unused module's terms"),
	}
}

func build(t *testing.T, sources fstest.MapFS) site.Site {
	t.Helper()
	s, err := Build(t.Context(), sources, Options{})
	require.NoError(t, err)
	return s
}

func programOf(s site.Site) string { return string(s[s.Name(site.Program)]) }

func TestBuildMakesTheWholeSite(t *testing.T) {
	s := build(t, fixture(t))
	text := func(a site.Asset) string { return string(s[s.Name(a)]) }

	assert.ElementsMatch(t, []string{
		"NOTICES.txt", "graywalk-figure.js", "graywalk-small.html", "graywalk.html", "index.html", "other.html",
		s.Name(site.Script), s.Name(site.Styles), s.Name(site.Icon), s.Name(site.Worker), s.Name(exampleScript),
		s.Name(site.Program), s.Name(site.Program) + ".gzip.bin", s.Name(site.Painter), s.Name(site.Painter) + ".gzip.bin",
	}, slices.Collect(maps.Keys(s)))
	assert.Equal(t, "\x00asm", text(site.Program)[:4])
	assert.Contains(t, string(s[site.Index]), fmt.Sprintf(`<progress max="%d"></progress><svg/>`, len(text(site.Program))))
	assert.Contains(t, string(s["other.html"]), s.Name(site.Styles))
	assert.Regexp(t, `--bit0.*#first.*#second.*#third`, text(site.Styles))
	assert.Equal(t, "// It is for reading.\nteach( 1 );\n", text(exampleScript))
	assert.NotContains(t, text(site.Styles), "#unlisted")
	for _, part := range []string{`["wave"]`, "globalThis.Go=", "start()", s.Name(site.Program), s.Name(site.Worker)} {
		assert.Contains(t, text(site.Script), part)
	}
	assert.True(t, strings.Contains(string(s[site.SingleFile]), "start()"))
	assert.NotRegexp(t, `(src|href)="assets/`, string(s[site.SingleFile]))
	assert.Regexp(t, `(?s)globalThis\.Go.*paint\(\)`, text(site.Worker))
	assert.True(t, strings.Contains(string(s[site.SingleFile]), "paint()"))
	assert.False(t, strings.Contains(string(s[site.SmallFile]), "paint()"))

	notices := string(s["NOTICES.txt"])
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

	sources["assets/start.js"] = file("restart();")
	sources["wasm/a/one.css"] = file("#restyled { top: 0 }")
	sources[catalogueFolder+"fr.po"] = file("")
	sources["wasm/main_test.go"] = file("package main")
	assert.True(t, programOf(build(t, sources)) == "cached", "compiled again")

	sources["linked/word.go"] = file(`package linked; const Word = "second word"`)
	assert.True(t, strings.Contains(programOf(build(t, sources)), "second word"), "not compiled again")
}

func TestAChangeRenamesEachFileThatItReachesAndNoOther(t *testing.T) {
	sources := fixture(t)
	last := build(t, sources)
	for _, c := range []struct {
		source, text string
		renamed      []site.Asset
	}{
		{"wasm/a/one.css", "#restyled { top: 0 }", []site.Asset{site.Styles}},
		{"assets/start.js", "restart();", []site.Asset{site.Script}},
		{"assets/worker/painter.js", "repaint();", []site.Asset{site.Script, site.Worker}},
		{"linked/word.go", `package linked; const Word = "second word"`, []site.Asset{site.Script, site.Program}},
	} {
		sources[c.source] = file(c.text)
		next := build(t, sources)
		for _, a := range []site.Asset{site.Styles, site.Script, site.Worker, site.Program, site.Painter, site.Icon} {
			assert.Equal(t, slices.Contains(c.renamed, a), next.Name(a) != last.Name(a), "%s after %s", a, c.source)
		}
		last = next
	}
}

func TestCacheKeyCoversToolchainFlagsAndEmbeddedFiles(t *testing.T) {
	var plain workspace
	newer := workspace{toolchain: toolchain{GOVERSION: "go1.99"}}
	shaded := workspace{files: site.Site{"render/line.kage": nil}}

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
		build) %[1]q "$@" && cp "$3"* %[2]q ;;
		*) exec %[1]q "$@" ;;
		esac`, realGo, bin)
	require.NoError(t, os.WriteFile(filepath.Join(bin, "go"), []byte(script), 0o777))
	t.Setenv("PATH", bin+string(os.PathListSeparator)+os.Getenv("PATH"))

	var notes strings.Builder
	s, err := Build(t.Context(), sources, Options{Notes: &notes})
	require.NoError(t, err)
	assert.Regexp(t, `^Shrinking has not been tested on go1\.99\.0, .*\n$`, notes.String())
	linked, err := site.Read(os.DirFS(bin), func(name string) bool { return name != "go" })
	require.NoError(t, err)
	for _, name := range []string{s.Name(site.Program), s.Name(site.Painter)} {
		same := func(data []byte) bool { return bytes.Equal(data, s[name]) }
		assert.True(t, slices.ContainsFunc(slices.Collect(maps.Values(linked)), same), "%s is as the linker wrote it", name)
	}
}

func TestBuildIgnoresTheUsersGoSettings(t *testing.T) {
	sources := fixture(t)
	t.Setenv("GOFLAGS", "-race -mod=vendor")
	t.Setenv("GOWORK", filepath.Join(t.TempDir(), "missing.work"))
	t.Setenv("GOOS", "plan9")

	assert.Equal(t, "\x00asm", programOf(build(t, sources))[:4])
}

func TestBuildSaysWhatWentWrong(t *testing.T) {
	t.Run("no go command", func(t *testing.T) {
		sources := fixture(t)
		t.Setenv("PATH", t.TempDir())
		_, err := Build(t.Context(), sources, Options{})
		assert.ErrorIs(t, err, errNoGo)
	})
	t.Run("compile error", func(t *testing.T) {
		sources := fixture(t)
		sources["wasm/main.go"] = file("package main; func main() { missing() }")
		_, err := Build(t.Context(), sources, Options{})
		assert.ErrorContains(t, err, "undefined: missing")
	})
	t.Run("missing script", func(t *testing.T) {
		sources := fixture(t)
		delete(sources, "assets/start.js")
		_, err := Build(t.Context(), sources, Options{})
		assert.ErrorContains(t, err, "assets/start.js is missing")
	})
	t.Run("a version of Go that is too old", func(t *testing.T) {
		sources := fixture(t)
		t.Setenv("GOPROXY", "off")
		_, err := Build(t.Context(), sources, Options{Toolchain: "go1.21.0"})
		assert.ErrorContains(t, err, "go1.21.0")
	})
	t.Run("module without a licence", func(t *testing.T) {
		sources := fixture(t)
		delete(sources, "linked/LICENSE")
		delete(sources, "linked/NOTICE.md")
		_, err := Build(t.Context(), sources, Options{})
		assert.ErrorContains(t, err, "example.com/linked v1.2.3 has no licence file")
	})
	t.Run("cancelled", func(t *testing.T) {
		ctx, cancel := context.WithCancel(t.Context())
		cancel()
		_, err := Build(ctx, fixture(t), Options{})
		assert.ErrorIs(t, err, context.Canceled)
	})
}
