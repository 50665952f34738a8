package bench

import (
	"context"
	"fmt"
	"maps"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"text/tabwriter"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk"
	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/builder"
	"github.com/graywalk/graywalk/web/internal/server"
	"github.com/graywalk/graywalk/web/internal/site"
)

// results gathers the table that is printed at the end.
var results strings.Builder

func TestMain(m *testing.M) {
	code := browser.Main(m)
	if results.Len() > 0 {
		table := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
		fmt.Fprint(table, "\nMeasure\tGraywalk\tPeer\tRatio\tTarget\t\n", results.String())
		table.Flush()
	}
	os.Exit(code)
}

// A target is a bound on a figure, or on its ratio to a peer's.
type target struct {
	word  string
	bound float64
}

func atLeast(bound float64) target { return target{"at least", bound} }
func atMost(bound float64) target  { return target{"at most", bound} }

func (t target) verdict(value float64) string {
	if value == t.bound || value > t.bound == (t.word == "at least") {
		return "met"
	}
	return "MISSED"
}

func report(measure string, value float64, unit string, t target) {
	fmt.Fprintf(&results, "%s\t%.3g %s\t\t\t%s %g %s\t%s\n", measure, value, unit, t.word, t.bound, unit, t.verdict(value))
}

func compare(measure string, ours float64, unit, peer string, theirs float64, t target) {
	fmt.Fprintf(&results, "%s\t%.3g %s\t%s %.3g\t%.2f\t%s %g\t%s\n", measure, ours, unit, peer, theirs, ours/theirs, t.word, t.bound, t.verdict(ours/theirs))
}

func median(values []float64) float64 { return slices.Sorted(slices.Values(values))[len(values)/2] }

var builtSite = sync.OnceValues(func() (site.Site, error) {
	return builder.Build(context.Background(), graywalk.Sources, builder.Options{Notes: os.Stderr})
})

// serve serves the site with the peers' pages and any other files, and returns its URL.
func serve(b *testing.B, others site.Site) string {
	built, err := builtSite()
	require.NoError(b, err)
	files := maps.Clone(built)
	maps.Copy(files, others)
	peers, err := filepath.Glob("peers/*")
	require.NoError(b, err)
	for _, name := range peers {
		files[filepath.Base(name)] = read(b, name)
	}
	mux := http.NewServeMux()
	mux.Handle("/", server.Handler(files))
	mux.HandleFunc("/frames", serveFrames)
	s := httptest.NewServer(mux)
	b.Cleanup(s.Close)
	return s.URL + "/"
}

func read(b *testing.B, name string) []byte {
	data, err := os.ReadFile(name)
	require.NoError(b, err)
	return data
}

// program builds one of those in the programs folder, as NAME.wasm with Go's glue.
func program(b *testing.B, name string) site.Site {
	output := filepath.Join(b.TempDir(), name)
	build := exec.Command("go", "build", "-trimpath", "-ldflags=-s -w", "-o", output, "./programs/"+name)
	build.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	out, err := build.CombinedOutput()
	require.NoError(b, err, "%s", out)
	root, err := exec.Command("go", "env", "GOROOT").Output()
	require.NoError(b, err)
	return site.Site{name + ".wasm": read(b, output), "wasm_exec.js": read(b, filepath.Join(strings.TrimSpace(string(root)), "lib/wasm/wasm_exec.js"))}
}

func open(b *testing.B, url string, options ...browser.Option) *browser.Page {
	p := browser.Open(b, url, options...)
	p.Run("graywalk.ready")
	return p
}

func waitForPainter(p *browser.Page) {
	p.WaitFor(`await graywalk.renderer() === "ebitengine"`)
}

func threeJS(b *testing.B) site.Site {
	return site.Site{
		"three.module.js": browser.NodeFile(b, "three/build/three.module.js"),
		"three.core.js":   browser.NodeFile(b, "three/build/three.core.js"),
	}
}

// leave stops a page from using the processor while the next is measured.
func leave(p *browser.Page) { p.Navigate("about:blank") }
