package e2e

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"net/http"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// openEarly opens a link whose program does not come until start is called.
func openEarly(t *testing.T, link string, options ...browser.Option) (p *page, start func()) {
	released := make(chan struct{})
	host := hostWith(func(w http.ResponseWriter, r *http.Request) {
		select {
		case <-released:
			staticHost().ServeHTTP(w, r)
		case <-r.Context().Done():
		}
	}, packedProgram)
	p = openURL(t, startHost(t, withHeader("Content-Security-Policy", strictestPolicy, host))+link, options...)
	p.WaitFor(`window.graywalk`)
	return p, func() {
		close(released)
		p.waitReady()
	}
}

const strictestPolicy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'"

// layoutNow has the place and the text of all that can be seen outside the pictures.
const layoutNow = `[...document.querySelectorAll("#app :not(.picture *, option, optgroup, [aria-live])")].filter(e => e.checkVisibility()).map(e => {
	const {x, y, width, height} = e.getBoundingClientRect();
	return [e.localName, e.id, e.ariaLabel, e.value, e.children.length || e.textContent, x, y, width, height].map(String).join(" ");
}).map(line => line.replace(/^(div  The .*) \d+( \S+){4}$/, "$1"))`

func TestTheFirstScreenIsThereBeforeTheProgramAndNothingShifts(t *testing.T) {
	t.Parallel()
	for _, size := range [][2]int{{390, 664}, {1280, 720}} {
		t.Run(fmt.Sprint(size), func(t *testing.T) {
			p, start := openEarly(t, inSVG, reducedMotion(), browser.Size(size[0], size[1]))
			marker := func() browser.Box {
				return eval[browser.Box](p, `const {x, y} = [...document.querySelectorAll("#cube .marker")].find(e => e.checkVisibility())
					.getBoundingClientRect(); ({X: x, Y: y})`)
			}
			before, markerBefore := eval[[]string](p, "%s", layoutNow), marker()
			assert.Contains(t, p.Text("#sentence"), "starts at 0000")
			p.Run(string(browser.NodeFile(t, "axe-core/axe.min.js")))
			assert.Empty(t, p.violations())
			start()
			p.settle()
			assert.Equal(t, before, eval[[]string](p, "%s", layoutNow))
			assert.InDelta(t, markerBefore.X, marker().X, 3)
			assert.InDelta(t, markerBefore.Y, marker().Y, 3)
		})
	}
}

func TestWhatIsDoneBeforeTheProgramComesIsKept(t *testing.T) {
	t.Parallel()
	t.Run("clicks, keys, a choice and an open menu", func(t *testing.T) {
		p, start := openEarly(t, inSVG)
		p.Click("#forward")
		p.Press("ArrowRight", "ArrowRight")
		p.choose("#speed", "4/")
		p.Click(p.control("show-table"))
		assert.Equal(t, "true", eval[string](p, `document.querySelector("#forward").ariaBusy`))
		assert.Contains(t, p.Text("#pending"), "still loading")
		start()
		p.waitState(`s.step === 3 && !s.play && s.speed === 4 && String(s.view) === "cube,disc,table"`)
		assert.Equal(t, 1, p.Count("#more-views[open]"))
		assert.Equal(t, "show-table", eval[string](p, `document.activeElement.id`))
		assert.False(t, eval[bool](p, `document.querySelector("#pending").checkVisibility()`))
	})
	t.Run("a tap on a vertex", func(t *testing.T) {
		p, start := openEarly(t, inSVG, browser.Touch(), browser.Size(390, 664))
		p.Tap(eval[browser.Box](p, `const {x, y, width, height} = [...document.querySelectorAll("#cube .narrow .vertices circle")]
			.map(e => e.getBoundingClientRect()).sort((a, b) => b.y - a.y)[0]; ({X: x, Y: y, W: width, H: height})`).Centre())
		p.WaitText("#pending", "still loading")
		start()
		p.waitState(`s.step === 1 && !s.play`)
	})
	t.Run("the tour, from a phone's menu", func(t *testing.T) {
		p, start := openEarly(t, inSVG, browser.Touch(), browser.Size(390, 664))
		p.tapInPlace(p.control("tab-learn"))
		p.WaitText("#pending", "still loading")
		start()
		p.waitState(`s.view[0] === "tour"`)
		assert.Zero(t, p.Count("#menu[open]"))
	})
}

func TestALinkToSomethingElseNeverShowsTheFirstScreen(t *testing.T) {
	t.Parallel()
	for link, shows := range map[string]bool{
		"?utm_source=chat#theme=dark": true, "#n=5": false, "#view=tour": false, "?embed=1": false, "#style=flat": false, "#play=0": false,
	} {
		p, _ := openEarly(t, link)
		assert.Equal(t, shows, eval[bool](p, `document.querySelector("#app").checkVisibility()`), link)
	}
}

func TestAPhonesFirstScreenIsQuietAndLarge(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion(), browser.Touch(), browser.Size(390, 664))
	p.settle()
	controls := eval[[]string](p, `[...document.querySelectorAll("a, button, input, select, summary, [tabindex='0']")]
		.filter(e => e.checkVisibility()).map(e => e.id)`)
	assert.LessOrEqual(t, len(controls), 12, controls)
	assert.GreaterOrEqual(t, p.Box(pictureOf("cube")).H, 260.0)
	assert.GreaterOrEqual(t, p.Box(pictureOf("disc")).H, 170.0)
	p.assertInSight("#welcome", "#word", pictureOf("cube"), pictureOf("disc"))
	for word := range 16 {
		assert.Contains(t, p.texts("#cube .labels text"), fmt.Sprintf("%04b", word))
	}

	p.tapInPlace("#menu-button")
	p.WaitFor(`document.querySelector("#menu").open`)
	p.assertInSight("#menu-tab-learn", "#menu-show-table", "#menu-code", "#menu-speed", "#theme", "#menu-enlarge")
	p.tapInPlace("#menu-enlarge")
	p.WaitFor(`document.querySelector("#enlarged")`)
	p.Press("Escape")
	p.WaitFor(`document.activeElement.id === "menu-button"`)
}

func TestALinksPreviewHasATitleADescriptionAndAPicture(t *testing.T) {
	t.Parallel()
	p := open(t, "#play=0")
	tags := eval[map[string]string](p, `Object.fromEntries([...document.querySelectorAll("meta[property]")].map(m => [m.getAttribute("property"), m.content]))`)
	assert.Contains(t, tags["og:title"], "Graywalk")
	assert.Contains(t, tags["og:description"], "Hamiltonian cycle")
	picture, err := png.Decode(bytes.NewReader(builtSite[tags["og:image"]]))
	require.NoError(t, err)
	assert.Equal(t, image.Pt(1200, 630), picture.Bounds().Size())
}
