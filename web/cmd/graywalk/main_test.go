package main

import (
	"bufio"
	"context"
	"errors"
	"io"
	"net/http"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/site"
)

// start serves on a free port. It returns the URL in the first line printed,
// and a function that interrupts the server and returns its result.
func start(t *testing.T, load loader) (url string, interrupt func() error) {
	t.Helper()
	ctx, cancel := context.WithCancel(t.Context())
	printed, out := io.Pipe()
	result := make(chan error, 1)
	go func() {
		defer out.Close()
		result <- serve(ctx, "127.0.0.1:0", load, out)
	}()
	line, err := bufio.NewReader(printed).ReadString('\n')
	require.NoError(t, err)
	url = regexp.MustCompile(`http://127\.0\.0\.1:[1-9]\d*/`).FindString(line)
	require.NotEmpty(t, url, "no URL in %q", line)
	return url, func() error {
		cancel()
		return <-result
	}
}

func TestServesAtThePrintedURLUntilInterrupted(t *testing.T) {
	url, interrupt := start(t, func(context.Context, io.Writer) (site.Site, error) {
		return site.Site{site.Index: []byte("page")}, nil
	})

	reply, err := http.Get(url)
	require.NoError(t, err)
	defer reply.Body.Close()
	page, err := io.ReadAll(reply.Body)
	require.NoError(t, err)
	assert.Equal(t, "page", string(page))
	assert.NoError(t, interrupt())
}

func TestAnInterruptedBuildIsACleanStop(t *testing.T) {
	_, interrupt := start(t, func(ctx context.Context, _ io.Writer) (site.Site, error) {
		<-ctx.Done()
		return nil, ctx.Err()
	})

	assert.NoError(t, interrupt())
}

func TestAFailedBuildIsReported(t *testing.T) {
	failure := errors.New("no compiler")
	load := func(context.Context, io.Writer) (site.Site, error) { return nil, failure }

	assert.ErrorIs(t, serve(t.Context(), "127.0.0.1:0", load, io.Discard), failure)
}

// The site's NOTICES.txt is derived from the browser's programs and package figure. It covers
// the server only for as long as this holds.
func TestTheBundledServerLinksNoModuleBeyondThoseOfItsFigures(t *testing.T) {
	modules := func(args ...string) []string {
		// -e tolerates the archive that only "make dist" supplies.
		out, err := exec.Command("go", append([]string{"list", "-e", "-deps", "-f={{with .Module}}{{.Path}}{{end}}"}, args...)...).Output()
		require.NoError(t, err)
		return slices.Compact(slices.Sorted(strings.FieldsSeq(string(out))))
	}
	assert.Equal(t, modules("../../../wasm/figure"), modules("-tags=bundled"))
}
