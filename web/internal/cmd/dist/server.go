package main

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"github.com/graywalk/graywalk/web/internal/site"
)

const serverPackage = "./web/cmd/graywalk"

// buildServer compiles the server to output for a platform such as "linux/amd64",
// with the files and their compressed forms inside.
func buildServer(ctx context.Context, output, platform string, bundle site.Site) error {
	temp, err := os.MkdirTemp("", "graywalk-dist-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(temp)
	overlay, err := writeOverlay(temp, bundle)
	if err != nil {
		return err
	}

	cmd := exec.CommandContext(ctx, "go", "build", "-tags=bundled", "-overlay="+overlay,
		"-trimpath", "-ldflags=-s -w", "-o", output, serverPackage)
	goos, goarch, _ := strings.Cut(platform, "/")
	// Without cgo the file is static, and runs on any distribution.
	cmd.Env = append(cmd.Environ(), "GOOS="+goos, "GOARCH="+goarch, "CGO_ENABLED=0")
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("building the server for %s: %w\n%s", platform, err, out)
	}
	return nil
}

// writeOverlay archives bundle in dir. It returns the name of an overlay file
// that makes the go command see the archive among the server's sources.
func writeOverlay(dir string, bundle site.Site) (string, error) {
	var archive bytes.Buffer
	if err := bundle.WriteZip(&archive); err != nil {
		return "", err
	}
	archiveFile := filepath.Join(dir, "site.zip")
	if err := os.WriteFile(archiveFile, archive.Bytes(), 0o666); err != nil {
		return "", err
	}
	overlay, err := json.Marshal(map[string]map[string]string{
		"Replace": {filepath.Join(serverPackage, "site.zip"): archiveFile},
	})
	if err != nil {
		return "", err
	}
	overlayFile := filepath.Join(dir, "overlay.json")
	return overlayFile, os.WriteFile(overlayFile, overlay, 0o666)
}
