package e2e

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"net/http/httptest"
	"os"
	"testing"

	"github.com/graywalk/graywalk"
	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/builder"
	"github.com/graywalk/graywalk/web/internal/server"
	"github.com/graywalk/graywalk/web/internal/site"
)

// The site is built and served once for all the tests.
var (
	builtSite  site.Site
	hostedSite site.Site // as other hosts have it
	siteURL    string    // ends in a slash

	plainProgram, packedProgram, plainPainter, packedPainter string // the names of those files
)

func TestMain(m *testing.M) { os.Exit(serveAndRun(m)) }

func serveAndRun(m *testing.M) int {
	flag.Parse()
	if run := flag.Lookup("test.run").Value; testing.Short() && run.String() == "" {
		run.Set("^TestJourney")
	}
	var err error
	builtSite, err = builder.Build(context.Background(), graywalk.Sources, builder.Options{Notes: os.Stderr})
	if err == nil {
		hostedSite, err = builtSite.ForHost("")
	}
	if err := errors.Join(err, readViews()); err != nil {
		fmt.Fprintln(os.Stderr, "building the site:", err)
		return 1
	}
	plainProgram, plainPainter = builtSite.Name(site.Program), builtSite.Name(site.Painter)
	packedProgram, packedPainter = plainProgram+site.GzipSuffix, plainPainter+site.GzipSuffix
	s := httptest.NewServer(server.Handler(builtSite))
	defer s.Close()
	siteURL = s.URL + "/"
	return browser.Main(m, browser.SoftwareCompositing)
}
