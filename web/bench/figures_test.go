package bench

import (
	"fmt"
	"net/http"
	"net/http/httptest"
	"strconv"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/monkey"
	"github.com/graywalk/graywalk/web/internal/server"
)

var figureLinks = []string{
	"view=cube&n=3&hide=walk,cursor&marks=1**:blue", "view=cube,disc&pictures=all", "view=disc&n=5", "view=tracks", "view=cube&n=5&code=balanced",
}

func BenchmarkFigures(b *testing.B) {
	built, err := builtSite()
	require.NoError(b, err)
	mux := http.NewServeMux()
	mux.Handle("/", server.Handler(built))
	mux.HandleFunc("/article", func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprint(w, `<!doctype html><body style="max-width: 45rem"><script src="graywalk-figure.js"></script>`)
		count, _ := strconv.Atoi(r.FormValue("figures"))
		for i := range count {
			fmt.Fprintf(w, `<p>Some prose.</p><graywalk-figure link="#%s&step=%d"></graywalk-figure>`, figureLinks[i%len(figureLinks)], i/len(figureLinks))
		}
	})
	// Chromium weighs only a page that is isolated from other origins.
	s := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cross-Origin-Opener-Policy", "same-origin")
		w.Header().Set("Cross-Origin-Embedder-Policy", "require-corp")
		mux.ServeHTTP(w, r)
	}))
	defer s.Close()

	seconds, megabytes := map[int][]float64{}, map[int][]float64{}
	for range 5 {
		for _, count := range []int{1, 20} {
			p := browser.Open(b, fmt.Sprint(s.URL, "/article?figures=", count), monkey.Install())
			seconds[count] = append(seconds[count], browser.Eval[float64](p, `Promise.all([...document.querySelectorAll("graywalk-figure")].map(f => f.drawn))
				.then(() => new Promise(resolve => requestAnimationFrame(() => setTimeout(() => resolve(performance.now() / 1000)))))`))
			p.Run(`void performance.measureUserAgentSpecificMemory().then(({bytes}) => window.weight = bytes / 1e6)`)
			for !browser.Eval[bool](p, `new Promise(resolve => setTimeout(() => resolve("weight" in window), 200))`) {
				p.CollectGarbage() // The answer comes with a collection.
			}
			// That weight has the scripts and the DOM, but not the memory of WebAssembly.
			megabytes[count] = append(megabytes[count], browser.Eval[float64](p, `weight + frames[0].programMemory() / 1e6`))
			leave(p)
		}
	}
	compare("Drawing twenty figures", median(seconds[20]), "s", "one", median(seconds[1]), atMost(3))
	compare("Memory for twenty figures", median(megabytes[20]), "MB", "one", median(megabytes[1]), atMost(2))
}
