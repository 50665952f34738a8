// Graywalk serves the Graywalk page.
//
// Usage:
//
//	graywalk [-addr host:port]
//	graywalk -write folder [-url address]
//	graywalk -version
//	graywalk figure -o file [options] link
//	graywalk filter [-o file]
//
// The first line that it prints holds the page's URL. Ctrl-C stops it. With -write
// it writes the site to a folder instead, for hosting elsewhere.
//
// The figure command writes the picture of a link as SVG, PDF, PNG or TikZ, and the
// filter command prints a Lua filter with which Pandoc and Quarto call it.
//
// As built by "make dist" it has the finished site inside. As built by
// "go install" or "go run" it has the sources instead, and compiles them with
// the go command on its first start.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime/debug"
	"syscall"

	"github.com/graywalk/graywalk/web/internal/server"
	"github.com/graywalk/graywalk/web/internal/site"
)

func main() {
	if len(os.Args) > 1 && subcommands[os.Args[1]] != nil {
		exit(subcommands[os.Args[1]](os.Args[2:], os.Stdout, os.Stderr))
	}
	addr := flag.String("addr", "127.0.0.1:8080", "serve on this `host:port`; port 0 picks a free one")
	folder := flag.String("write", "", "write the site to this `folder`, for hosting elsewhere, and exit")
	siteURL := flag.String("url", "", "with -write, the `address` that the site will have, for link previews")
	showVersion := flag.Bool("version", false, "print the version and exit")
	flag.Usage = func() {
		fmt.Fprint(flag.CommandLine.Output(), `Usage: graywalk [options]
       graywalk figure -o FILE [options] LINK
       graywalk filter [-o FILE]

Serves the Graywalk page until Ctrl-C. For the other two commands, add -h.

`)
		flag.PrintDefaults()
	}
	flag.Parse()
	if flag.NArg() > 0 {
		fmt.Fprintf(os.Stderr, "graywalk: unexpected argument %q\n", flag.Arg(0))
		flag.Usage()
		os.Exit(2)
	}

	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	var err error
	switch {
	case *showVersion:
		fmt.Println("graywalk", version())
	case *folder != "":
		err = write(ctx, *folder, *siteURL, loadSite, os.Stdout)
	case *siteURL != "":
		err = errors.New("-url goes with -write")
	default:
		err = serve(ctx, *addr, loadSite, os.Stdout)
	}
	stop()
	exit(err)
}

func exit(err error) {
	switch {
	case err == nil, errors.Is(err, flag.ErrHelp):
		os.Exit(0)
	case errors.Is(err, errUsage):
		os.Exit(2)
	}
	fmt.Fprintln(os.Stderr, "graywalk:", err)
	os.Exit(1)
}

// version is what the go command took from the module or its repository.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok {
		return info.Main.Version + " " + info.GoVersion
	}
	return "(unknown)"
}

// A loader obtains the site, telling out if that may take a while.
type loader func(ctx context.Context, out io.Writer) (site.Site, error)

// serve runs until ctx ends, which is not an error.
func serve(ctx context.Context, addr string, load loader, out io.Writer) error {
	// Listening comes first: a bad address fails at once, and a browser that
	// arrives during the build waits instead of being refused.
	listener, err := server.Listen(addr)
	if err != nil {
		return err
	}
	defer listener.Close()
	fmt.Fprintf(out, "Graywalk is at %s (Ctrl-C stops it)\n", server.URL(listener.Addr()))

	files, err := load(ctx, out)
	if ctx.Err() != nil {
		return nil
	}
	if err != nil {
		return err
	}
	return server.Serve(ctx, listener, server.Handler(files))
}

func write(ctx context.Context, folder, siteURL string, load loader, out io.Writer) error {
	files, err := load(ctx, out)
	if err != nil {
		return err
	}
	if files, err = files.ForHost(siteURL); err != nil {
		return err
	}
	if err := files.WriteDir(folder); err != nil {
		return fmt.Errorf("writing the site: %w", err)
	}
	fmt.Fprintf(out, "Wrote the site to %s\n", folder)
	return nil
}
