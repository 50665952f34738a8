// Dist writes what Graywalk ships into the folder dist: the static site as a folder
// and a zip, the two single files, and the server with the site inside. Run it from the
// root of the repository.
//
// Usage:
//
//	dist [-budget] [os/arch ...]
//
// The server is built for this machine, and for each platform named.
package main

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"os/signal"
	"path/filepath"
	"runtime"
	"strings"

	"github.com/graywalk/graywalk"
	"github.com/graywalk/graywalk/web/internal/builder"
	"github.com/graywalk/graywalk/web/internal/download"
	"github.com/graywalk/graywalk/web/internal/shrink"
	"github.com/graywalk/graywalk/web/internal/site"
)

const (
	dir          = "dist"
	thisPlatform = runtime.GOOS + "/" + runtime.GOARCH
)

func main() {
	log.SetFlags(0)
	log.SetPrefix("dist: ")
	strict := flag.Bool("budget", false, "fail if a download is over its budget")
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := run(ctx, flag.Args(), *strict)
	stop()
	if err != nil {
		log.Fatal(err)
	}
}

func run(ctx context.Context, platforms []string, strict bool) error {
	// The stated sizes are those of shrunk programs.
	files, err := builder.Build(ctx, graywalk.Sources, builder.Options{Notes: os.Stderr, Toolchain: shrink.Toolchain})
	if err != nil {
		return err
	}
	compressed, err := download.Brotli(ctx, files)
	if err != nil {
		return err
	}
	all := maps.Clone(files)
	maps.Copy(all, compressed)
	hosted, err := all.ForHost("")
	if err != nil {
		return err
	}
	if err := writeSite(hosted); err != nil {
		return err
	}
	for _, w := range download.Weigh(files, compressed) {
		fmt.Println(w)
		if strict && w.Size > w.Budget {
			return fmt.Errorf("%s is over its budget", w.Name)
		}
	}
	for i, platform := range append([]string{thisPlatform}, platforms...) {
		output := filepath.Join(dir, "graywalk")
		if i > 0 {
			output += "-" + strings.ReplaceAll(platform, "/", "-")
		}
		if strings.HasPrefix(platform, "windows/") {
			output += ".exe"
		}
		if err := buildServer(ctx, output, platform, all); err != nil {
			return err
		}
		fmt.Println("wrote", output)
	}
	return nil
}

func writeSite(files site.Site) error {
	var archive bytes.Buffer
	folder := filepath.Join(dir, "site")
	return errors.Join(
		os.RemoveAll(folder),
		files.WriteDir(folder),
		files.WriteZip(&archive),
		os.WriteFile(filepath.Join(dir, "graywalk-site.zip"), archive.Bytes(), 0o666),
		os.WriteFile(filepath.Join(dir, site.SingleFile), files[site.SingleFile], 0o666),
		os.WriteFile(filepath.Join(dir, site.SmallFile), files[site.SmallFile], 0o666),
	)
}
