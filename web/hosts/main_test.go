//go:build hosts && linux

package hosts

import (
	"context"
	"fmt"
	"html"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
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
)

func TestMain(m *testing.M) { os.Exit(serveAndRun(m)) }

func serveAndRun(m *testing.M) int {
	var err error
	builtSite, err = builder.Build(context.Background(), graywalk.Sources, builder.Options{Notes: os.Stderr})
	if err == nil {
		hostedSite, err = builtSite.ForHost("")
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "building the site:", err)
		return 1
	}
	s := httptest.NewServer(server.Handler(builtSite))
	defer s.Close()
	siteURL = s.URL + "/"
	return browser.Main(m)
}

// course serves a teacher's page with the site beside it, and returns its address.
// The page counts in window.ready the embeds that have said so.
func course(t *testing.T, body string) string {
	const head = `<!doctype html><meta charset="utf-8"><title>Week 3</title>
		<style>body { margin: 0 } iframe { border: 0; vertical-align: top }</style>
		<script>window.ready = 0; onmessage = ({data}) => { ready += data?.event === "ready"; }</script>`
	mux := http.NewServeMux()
	mux.Handle("/site/", http.StripPrefix("/site", server.Handler(hostedSite)))
	mux.HandleFunc("/{$}", func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, head, body) })
	s := httptest.NewServer(mux)
	t.Cleanup(s.Close)
	return s.URL + "/"
}

func iframe(src string, attributes ...string) string {
	const format = `<iframe src="%s" %s width="100%%" height="420"></iframe>`
	return fmt.Sprintf(format, html.EscapeString(src), strings.Join(attributes, " "))
}

// inChromium opens a link, paused and without the painter.
func inChromium(t *testing.T, fragment string) *browser.Page {
	p := browser.Open(t, siteURL+"#play=0&renderer=svg&"+fragment)
	p.Run(`graywalk.ready`)
	return p
}
