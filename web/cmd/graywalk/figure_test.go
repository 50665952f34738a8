package main

import (
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestAFigureIsWrittenWholeOrNotAtAll(t *testing.T) {
	dir := t.TempDir()
	file := filepath.Join(dir, "cube.SVG")
	run := func(args ...string) error { return drawFigure(args, io.Discard, io.Discard) }
	require.NoError(t, run("#n=3", "-o", file, "-size", "300x200"))
	written, err := os.ReadFile(file)
	require.NoError(t, err)
	assert.Contains(t, string(written), `width="300" height="200"`)

	assert.ErrorContains(t, run("-o", file, "#marks=2"), "“2”")
	assert.ErrorContains(t, run("-o", filepath.Join(dir, "cube.jpg"), "#n=3"), "must be svg, pdf, png or tex")
	assert.ErrorContains(t, run("-o", filepath.Join(dir, "missing", "cube.svg"), "#n=3"), "cannot write")
	for _, args := range [][]string{{"-o", file}, {"#n=3"}, {"-o", file, "-size", "300", "#n=3"}, {"-o", file, "#n=3", "#n=4"}} {
		assert.ErrorIs(t, run(args...), errUsage, args)
	}
	kept, _ := os.ReadFile(file)
	assert.Equal(t, written, kept)
	left, _ := os.ReadDir(dir)
	assert.Len(t, left, 1)
}

func TestAFigureIsPrintedOrGivenItsFolder(t *testing.T) {
	var printed strings.Builder
	require.NoError(t, drawFigure([]string{"-o", "-", "#n=3"}, &printed, io.Discard))
	file := filepath.Join(t.TempDir(), "a", "“é”", "cube.svg")
	require.NoError(t, drawFigure([]string{"-o", file, "-parents", "#n=3"}, io.Discard, io.Discard))
	written, _ := os.ReadFile(file)
	assert.Contains(t, printed.String(), "<svg")
	assert.Equal(t, printed.String(), string(written))
}

func TestTheFilterIsPrintedOrWritten(t *testing.T) {
	var printed strings.Builder
	require.NoError(t, writeFilter(nil, &printed, io.Discard))
	assert.Contains(t, printed.String(), "Image = figure")
	assert.Regexp(t, `known_keys = " view n .* marks `, printed.String())
	file := filepath.Join(t.TempDir(), "graywalk.lua")
	require.NoError(t, writeFilter([]string{"-o", file}, io.Discard, io.Discard))
	written, _ := os.ReadFile(file)
	assert.Equal(t, printed.String(), string(written))
}
