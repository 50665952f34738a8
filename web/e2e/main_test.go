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
	"github.com/graywalk/graywalk/web/internal/server"
	"github.com/graywalk/graywalk/web/internal/site"
)

// The site is built and served once for all the tests.
var (
	builtSite  site.Site
	hostedSite site.Site // as other hosts have it
	siteURL    string    // ends in a slash
)

func TestMain(m *testing.M) { os.Exit(serveAndRun(m)) }

func serveAndRun(m *testing.M) int {
	flag.Parse()
	if run := flag.Lookup("test.run").Value; testing.Short() && run.String() == "" {
		run.Set("^TestJourney")
	}
	var err error
	builtSite, err = site.Build(context.Background(), graywalk.Sources, os.Stderr)
	if err == nil {
		hostedSite, err = builtSite.ForHost("")
	}
	if err := errors.Join(err, readViews()); err != nil {
		fmt.Fprintln(os.Stderr, "building the site:", err)
		return 1
	}
	s := httptest.NewServer(server.Handler(builtSite))
	defer s.Close()
	siteURL = s.URL + "/"
	return browser.Main(m, browser.SoftwareCompositing)
}
