package builder

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"time"

	"github.com/graywalk/graywalk/web/internal/shrink"
	"github.com/graywalk/graywalk/web/internal/site"
)

var errNoGo = errors.New("the page is compiled with Go, but there is no go command on PATH: " +
	"install it from https://go.dev/dl/")

// A workspace is a temporary copy of the module for the go command to work in.
type workspace struct {
	dir       string
	files     site.Site
	version   string // of Go, if one has been asked for
	toolchain toolchain
}

// A toolchain holds the values of "go env" that a build depends on.
type toolchain struct {
	GOROOT, GOVERSION, GOEXPERIMENT, GOWASM string
}

// shrinks reports whether package shrink has been tested on what the toolchain makes.
func (t toolchain) shrinks() bool {
	return shrink.Tested(t.GOVERSION) && t.GOEXPERIMENT == "" && t.GOWASM == ""
}

// String returns the version, with any settings that change the programs.
func (t toolchain) String() string {
	text := t.GOVERSION
	if t.GOEXPERIMENT != "" {
		text += " with GOEXPERIMENT=" + t.GOEXPERIMENT
	}
	if t.GOWASM != "" {
		text += " with GOWASM=" + t.GOWASM
	}
	return text
}

// newWorkspace unpacks the module in sources. The caller must remove it.
func newWorkspace(ctx context.Context, sources fs.FS, version string) (*workspace, error) {
	files, err := site.Read(sources, isModuleFile)
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "graywalk-build-")
	if err != nil {
		return nil, err
	}
	ws := &workspace{dir: dir, files: files, version: version}
	if err := ws.prepare(ctx); err != nil {
		ws.remove()
		return nil, err
	}
	return ws, nil
}

func (ws *workspace) prepare(ctx context.Context) error {
	if err := ws.files.WriteDir(ws.dir); err != nil {
		return err
	}
	// Asked inside the module, since go.mod can select another toolchain.
	env, err := ws.runGo(ctx, "env", "-json", "GOROOT", "GOVERSION", "GOEXPERIMENT", "GOWASM")
	if err != nil {
		return err
	}
	return json.Unmarshal(env, &ws.toolchain)
}

func (ws *workspace) remove() {
	os.RemoveAll(ws.dir)
}

// runGo runs the go command for js/wasm and returns its standard output.
func (ws *workspace) runGo(ctx context.Context, args ...string) ([]byte, error) {
	return ws.runGoFor(ctx, "js", "wasm", args...)
}

func (ws *workspace) runGoFor(ctx context.Context, goos, goarch string, args ...string) ([]byte, error) {
	cmd := exec.CommandContext(ctx, "go", args...)
	cmd.Dir = ws.dir
	cmd.Env = append(cmd.Environ(),
		"GOOS="+goos, "GOARCH="+goarch, "CGO_ENABLED=0", "GO111MODULE=on", "GOWORK=off",
		// An empty value would not override one saved by "go env -w".
		"GOFLAGS=-mod=readonly -buildvcs=false",
		// A cancelled command cannot remove its own scratch files.
		"GOTMPDIR="+ws.dir,
	)
	if ws.version != "" {
		cmd.Env = append(cmd.Env, "GOTOOLCHAIN="+ws.version, "GOEXPERIMENT=", "GOWASM=")
	}
	cmd.WaitDelay = time.Second
	var stderr bytes.Buffer
	cmd.Stderr = &stderr

	out, err := cmd.Output()
	switch {
	case err == nil:
		return out, nil
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case errors.Is(err, exec.ErrNotFound):
		return nil, errNoGo
	default:
		return nil, fmt.Errorf("go %s: %w\n%s", args[0], err, bytes.TrimSpace(stderr.Bytes()))
	}
}
