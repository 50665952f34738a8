package e2e

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// viewsToAPage gives parallel runs several pages to share out.
const viewsToAPage = 6

func TestEveryView(t *testing.T) {
	t.Parallel()
	axe := string(browser.NodeFile(t, "axe-core/axe.min.js"))
	for views := range slices.Chunk(everyView, viewsToAPage) {
		t.Run(fmt.Sprint(views[0].name, " to ", views[len(views)-1].name), func(t *testing.T) {
			t.Parallel()
			p := openOn(t, strictHost(), inSVG, reducedMotion(), browser.BeforeLoad(watchFocus), browser.BeforeLoad(listViolations))
			p.Run(axe)
			blank := &page{browser.Open(p.t, "about:blank"), p.t}
			for _, v := range views {
				p.subtest(v.name, func(t *testing.T) {
					p.checkView(v, blank)
					assert.Empty(t, eval[[]string](p, `violations.splice(0)`), "the security policy was violated")
				})
			}
		})
	}
}

// checkView has all that must hold for each view.
func (p *page) checkView(v listedView, blank *page) {
	check := func(name, keys string, f func()) {
		p.Resize(1280, 720, 1)
		p.subtestAt(keys, name, func(*testing.T) {
			p.waitSearch()
			f()
		})
	}
	alone, screen := "view="+v.name, "view="+v.screen
	check("Tab reaches every control, and the focus can be seen", screen+"&n=3", p.assertTabReachesAll)
	check("at a zoom of four nothing needs a sideways scroll", screen+"&n=3", p.assertFitsAZoomOfFour)
	for _, theme := range []string{"light", "dark"} {
		check("axe finds nothing in the "+theme+" theme", screen+"&step=5&theme="+theme, func() { assert.Empty(p.t, p.violations()) })
	}
	check("it exports", alone+"&theme=dark", func() { p.assertExports(v.name, blank) })
	check("it fits the hall, where its sheets take a press", screen, p.assertFitsTheHall)
	check("enlarged, its sheets take a press", alone+"&enlarge=1", func() {
		p.assertSheetsTakeAPress()
		p.enterHall()
		p.assertSheetsTakeAPress()
		p.leaveHall()
	})
	check("embedded, its sheets take a press and it fits its box", alone+"&embed=1", func() {
		p.assertSheetsTakeAPress()
		p.assertEmbedFitsItsBox()
	})
}
