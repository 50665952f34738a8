//go:build unix

package main

import (
	"bufio"
	"io"
	"maps"
	"net/http"
	"os/exec"
	"path/filepath"
	"regexp"
	"syscall"
	"testing"

	"github.com/andybalholm/brotli"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/download"
	"github.com/graywalk/graywalk/web/internal/site"
)

func TestBundledServerNeedsNoGoAndStopsCleanly(t *testing.T) {
	t.Chdir("../../../..")
	files := site.Site{site.Index: []byte("the bundled page")}
	compressed, err := download.Brotli(t.Context(), files)
	require.NoError(t, err)
	executable := filepath.Join(t.TempDir(), "graywalk")
	maps.Copy(files, compressed)
	require.NoError(t, buildServer(t.Context(), executable, thisPlatform, files))

	for _, signal := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM} {
		t.Run(signal.String(), func(t *testing.T) {
			cmd := exec.CommandContext(t.Context(), executable, "-addr", "127.0.0.1:0")
			cmd.Dir, cmd.Env = t.TempDir(), []string{"PATH="}
			printed, err := cmd.StdoutPipe()
			require.NoError(t, err)
			cmd.Stderr = cmd.Stdout
			require.NoError(t, cmd.Start())
			line, err := bufio.NewReader(printed).ReadString('\n')
			require.NoError(t, err)

			assert.Equal(t, "the bundled page", getBrotli(t, regexp.MustCompile(`http://\S+`).FindString(line)))

			require.NoError(t, cmd.Process.Signal(signal))
			assert.NoError(t, cmd.Wait())
		})
	}
}

func getBrotli(t *testing.T, url string) string {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodGet, url, nil)
	require.NoError(t, err)
	request.Header.Set("Accept-Encoding", "gzip, br")
	reply, err := http.DefaultClient.Do(request)
	require.NoError(t, err)
	defer reply.Body.Close()
	require.Equal(t, "br", reply.Header.Get("Content-Encoding"))
	body, err := io.ReadAll(brotli.NewReader(reply.Body))
	require.NoError(t, err)
	return string(body)
}
