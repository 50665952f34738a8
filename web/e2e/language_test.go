package e2e

import (
	"context"
	"fmt"
	"io/fs"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"sync/atomic"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk"
	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/builder"
	"github.com/graywalk/graywalk/web/internal/server"
	"github.com/graywalk/graywalk/web/internal/site"
)

// withPseudoLanguage is the site as it would be if a translator had added one file.
var withPseudoLanguage = sync.OnceValues(func() (site.Site, error) {
	command := exec.Command("go", "run", "./wasm/internal/cmd/messages", "-pseudo")
	command.Dir, command.Stderr = "../..", os.Stderr
	catalogue, err := command.Output()
	if err != nil {
		return nil, err
	}
	sources := fstest.MapFS{"wasm/internal/lang/catalogues/qps.po": {Data: catalogue}}
	err = fs.WalkDir(graywalk.Sources, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			sources[name] = new(fstest.MapFile)
			sources[name].Data, err = graywalk.Sources.ReadFile(name)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return builder.Build(context.Background(), sources, builder.Options{Notes: os.Stderr})
})

func pseudoHost(t *testing.T) http.Handler {
	s, err := withPseudoLanguage()
	require.NoError(t, err)
	return server.Handler(s)
}

// clipped returns the elements whose own text does not fit them, and the labels that leave their picture.
func (p *page) clipped() []string {
	p.t.Helper()
	return eval[[]string](p, `[
		...[...document.querySelectorAll("#app :is(button, summary, h2, h3, label, th, .hint):not(.unseen)")].filter(e =>
			e.checkVisibility() && e.clientWidth > 1 && e.scrollWidth > e.clientWidth + 2 && getComputedStyle(e).overflowX !== "auto" &&
			!e.matches("[data-outcome], .suspects *")),
		...[...document.querySelectorAll("#app .picture text")].filter(e => {
			const label = e.getBoundingClientRect(), picture = e.closest(".picture").getBoundingClientRect();
			return label.width > 0 && (label.left < picture.left - 3 || label.right > picture.right + 3);
		}),
	].map(e => e.cloneNode().outerHTML + e.textContent)`)
}

func TestALongerLanguageFromRightToLeftIsNeverClipped(t *testing.T) {
	t.Parallel()
	p := openOn(t, pseudoHost(t), inSVG+"&lang=qps", reducedMotion())
	assert.Equal(t, []string{"qps", "rtl"}, eval[[]string](p, `[document.documentElement.lang, document.dir]`))
	assert.NotContains(t, eval[string](p, `document.title`), "Gray")
	p.assertEveryViewFits()
}

func TestEveryViewFitsInEachLanguage(t *testing.T) {
	t.Parallel()
	for _, tag := range eval[[]string](open(t, inSVG), `graywalkHost.languages.map(language => language.tag)`) {
		t.Run(tag, func(t *testing.T) { open(t, inSVG+"&lang="+tag, reducedMotion()).assertEveryViewFits() })
	}
}

func (p *page) assertEveryViewFits() {
	for _, size := range [][2]int{{1280, 720}, {360, 640}} {
		p.Resize(size[0], size[1], 1)
		for _, v := range everyView {
			p.subtestAt("step=5&view="+v.screen, fmt.Sprint(v.name, " at ", size[0]), func(t *testing.T) {
				p.waitSearch()
				p.settle()
				assert.Zero(t, p.overflow().X)
				assert.Empty(t, p.cutOff())
				assert.Empty(t, p.clipped())
				assert.True(t, eval[bool](p, `[...document.querySelectorAll(".word-now, .bits, td.word")].every(e =>
					e.children.length < 2 || e.children[0].getBoundingClientRect().left <= e.children[1].getBoundingClientRect().left)`),
					"the top bit is on the left")
			})
		}
	}
}

func TestACatalogueIsFetchedOnlyWhenItIsNeeded(t *testing.T) {
	t.Parallel()
	var lost atomic.Bool
	pseudo := pseudoHost(t)
	host := http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if lost.Load() && strings.Contains(r.URL.Path, "/lang/") {
			http.Error(w, "lost", http.StatusBadGateway)
			return
		}
		pseudo.ServeHTTP(w, r)
	})
	p := openOn(t, host, inSVG+"#step=5", reducedMotion(), browser.AllowErrors())
	assert.NotContains(t, strings.Join(p.Requests(), " "), "/lang/")

	lost.Store(true)
	p.Run(`graywalk.setState({lang: "qps"})`)
	p.WaitText(".alerts", "The translation could not be fetched")
	assert.Equal(t, "Walk", p.Text("#tab-walk"))

	lost.Store(false)
	p.Run(`graywalk.setState({lang: "en"})`)
	assert.NotEqual(t, "Walk", eval[string](p, `graywalk.setState({lang: "qps"}).then(() => document.getElementById("tab-walk").textContent)`))
	p.WaitFor(`![...document.querySelectorAll("#disc text")].some(e => e.textContent === "sensors read")`)
	p.WaitFor(`location.hash.includes("lang=qps")`)
	p.choose(p.control("lang"), "English")
	p.WaitText("#disc", "sensors read")
	assert.Equal(t, "ltr", eval[string](p, `document.dir`))
}

// preferring gives the browser the languages that a reader has chosen in its settings.
func preferring(tags ...string) browser.Option {
	return browser.BeforeLoad(fmt.Sprintf(`Object.defineProperty(navigator, "languages", {value: %q.split(" ")})`, strings.Join(tags, " ")))
}

func TestTheBrowsersLanguageIsOfferedAndNotImposed(t *testing.T) {
	t.Parallel()
	for _, tags := range [][]string{{"fr"}, {"en-GB", "es"}} {
		assert.Zero(t, open(t, inSVG, preferring(tags...)).Count("#offer-language"), tags)
	}
	p := open(t, inSVG, preferring("ca", "es-MX", "en"), reducedMotion(), browser.Size(360, 640))
	assert.Equal(t, []string{"Español", "Share"}, p.texts("#offer-language, #share"))
	assert.Zero(t, p.overflow().X)
	p.Click("#offer-language")
	p.WaitText("#share", "Compartir")
	assert.Zero(t, p.Count("#offer-language"))
	p.Click("#share")
	assert.Contains(t, p.fieldText("#share-link"), "lang=es")
	assert.Contains(t, p.fieldText("#share-snippet"), "lang=es")
}

func TestASavedFileKeepsItsLanguageWithNoNetwork(t *testing.T) {
	t.Parallel()
	file := filepath.Join(t.TempDir(), site.SmallFile)
	saved := strings.Replace(string(builtSite[site.SmallFile]), `graywalk-link" content="`, `graywalk-link" content="lang=ar`, 1)
	require.NoError(t, os.WriteFile(file, []byte(saved), 0o666))
	p := openURL(t, "file://"+file, reducedMotion())
	p.waitReady()
	assert.Regexp(t, `^\p{Arabic}`, p.Text("#tab-walk"))
	assert.Equal(t, "rtl", eval[string](p, `document.dir`))
	p.choose(p.control("lang"), "Es")
	p.WaitText("#share", "Compartir")
}

// The order on the screen is measured, since a text can be right and still be shown backwards.
func TestBitsKeepTheirOrderWithinAnArabicSentence(t *testing.T) {
	t.Parallel()
	p := open(t, inSVG+"#lang=ar&view=draw&n=4&walk=15&forbid=0**1,0000-0100", reducedMotion())
	lefts := func(selector, text string) []float64 {
		return eval[[]float64](p, `((root, text) => {
			const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
			while (!walker.nextNode().data.includes(text));
			const node = walker.currentNode, start = node.data.indexOf(text), range = new Range();
			return [...text].map((_, i) => (range.setStart(node, start + i), range.setEnd(node, start + i + 1), range.getBoundingClientRect().left));
		})(document.querySelector(%q), %q)`, selector, text)
	}
	assert.IsIncreasing(t, lefts("#draw-constraints", "0**1"))
	assert.IsIncreasing(t, lefts("#draw-constraints", "0000-0100"))
	assert.Greater(t, lefts("#draw-constraints", "0**1")[0], lefts("#draw-constraints", "0000-0100")[0], "the list runs from the right")
}

func TestANarrowTableShowsTheDigitsThatFlip(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	for _, width := range []int{1280, 900, 360} {
		p.Resize(width, 720, 1)
		for _, n := range []int{8, 10, 12, 16} {
			p.subtestAt(fmt.Sprint("view=cube,disc,table&step=200&n=", n), fmt.Sprint(n, " bits at ", width), func(t *testing.T) {
				p.WaitFor(`document.querySelector(".words [aria-current]")`)
				assert.LessOrEqual(t, p.Box(".words [aria-current] .word span:last-child").X+8, p.Box(".scroller").X+p.Box(".scroller").W)
			})
		}
	}
}
