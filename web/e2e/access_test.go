package e2e

import (
	"image/color"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// watchFocus notes each element that takes the focus, and whether that could be seen.
const watchFocus = `window.focused = new Map();
addEventListener("keyup", () => {
	const e = document.activeElement, style = getComputedStyle(e), r = e.getBoundingClientRect();
	const onTop = [r.top + 2, r.top + r.height / 2].some(y => e.contains(document.elementFromPoint(r.x + r.width / 2, y)));
	if (e !== document.body) focused.set(e, onTop && style.outlineStyle !== "none" && parseFloat(style.outlineWidth) >= 2);
})`

const shownControls = `[...document.querySelectorAll("#app :is(a, button, input, select, textarea, summary, [tabindex='0'])")]
	.filter(e => e.checkVisibility() && !e.disabled && e.tabIndex >= 0)`

// assertTabReachesAll needs a page that was opened with watchFocus.
func (p *page) assertTabReachesAll() {
	p.Run(`focused.clear(); document.querySelector("#tab-walk").focus()`)
	p.Press("Tab", "Shift+Tab")
	for range eval[int](p, shownControls+`.length`) + 4 { // A box that scrolls is a stop too.
		p.Press("Tab")
	}
	assert.Empty(p.t, eval[[]string](p, shownControls+`.filter(e => !focused.has(e)).map(e => e.cloneNode().outerHTML)`), "out of reach")
	assert.Empty(p.t, eval[[]string](p, `[...focused].filter(([, seen]) => !seen).map(([e]) => e.cloneNode().outerHTML)`), "focused unseen")
}

func (p *page) assertFitsAZoomOfFour() {
	p.Resize(320, 256, 1)
	p.settle()
	assert.Zero(p.t, p.overflow().X)
	assert.Empty(p.t, p.cutOff())
}

func TestAtAZoomOfFourMenusOpenWithinTheWidth(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion(), browser.Size(320, 256))
	for _, opener := range []string{"#menu-button", "#share"} {
		p.subtestAt("view=cube,table", opener, func(t *testing.T) {
			p.Click(opener)
			p.settle()
			assert.Empty(t, p.cutOff())
			p.Press("Escape")
		})
	}
}

func TestLiveRegion(t *testing.T) {
	t.Parallel()
	const region = `#app [aria-live="polite"]#announcement`
	p := open(t, "#play=0")
	p.subtestAt("step=4", "says each manual step", func(t *testing.T) {
		p.Press("ArrowRight")
		p.WaitText(region, "step 5")
		assert.Equal(t, "step 5, 0111, bit 0 set", p.Text(region))
		p.Click("#forward")
		p.WaitText(region, "step 6")
		assert.Equal(t, "step 6, 0101, bit 1 cleared", p.Text(region))
	})
}

func TestReducedMotionStartsPausedAndCutsToTheNextStep(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	require.False(t, p.state().Play)
	p.settle()
	p.Run(`window.places = new Set();
		const note = () => places.add(document.querySelector("#cube .marker circle").getBoundingClientRect().toJSON().x + "");
		note();
		new MutationObserver(note).observe(document.querySelector("#cube"), {subtree: true, childList: true, attributes: true})`)
	p.Press("ArrowRight")
	p.assertDrawnAt(1)
	assert.Equal(t, 2, eval[int](p, `places.size`), "the marker is never between two vertices")
}

func TestForcedColours(t *testing.T) {
	t.Parallel()
	for scheme, paper := range map[string]color.Color{"light": color.White, "dark": color.Black} {
		t.Run(scheme, func(t *testing.T) {
			p := openPainted(t, "#step=5", reducedMotion(), browser.Media("forced-colors", "active"), browser.Media("prefers-color-scheme", scheme))
			p.Click("#more-views-button")
			s := p.shoot()
			for _, chosen := range []string{"#show-cube", ".tabs [aria-current]", "#word .flipped"} {
				assert.Less(t, s.share(p.Box(chosen), paper), 0.5, "%s stands out", chosen)
			}
			assert.Greater(t, s.share(p.Box("#show-table"), paper), 0.5)
			p.Press("Escape")
			p.assertDrawnAt(5)
		})
	}
}
