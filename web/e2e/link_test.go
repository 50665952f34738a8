package e2e

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

const alert = `#app [role="alert"]`

func TestLink(t *testing.T) {
	t.Parallel()
	p := openReady(t, "?n=3&step=2&play=0&course=7&renderer=svg#step=5")
	p.subtest("the query applies, and the fragment wins", func(t *testing.T) {
		assert.Equal(t, "111", p.Text("#word"))
		assert.Zero(t, p.Count(alert))
	})
	p.subtest("a new fragment applies without a reload, and Back undoes it", func(t *testing.T) {
		started := eval[float64](p, `performance.timeOrigin`)
		p.follow("N=5&amp;step=31&view=Disc")
		p.WaitText("#word", "10000")
		assert.Zero(t, p.Count("#cube"))
		p.Run(`history.back()`)
		p.WaitText("#word", "111")
		assert.Equal(t, started, eval[float64](p, `performance.timeOrigin`))
	})
}

func TestABadLinkGivesAWorkingPageAndNamesTheKey(t *testing.T) {
	t.Parallel()
	const markup = `<img src=x onerror=window.ran=1>`
	p := open(t, "#n=99&step=2", reducedMotion())
	assertCopes := func(t *testing.T, key string, step int) {
		assert.Contains(t, p.Text(alert), "“"+key+"” accepts")
		assert.True(t, eval[bool](p, `document.querySelector(%q).checkVisibility()`, alert))
		p.Press("ArrowRight")
		p.assertDrawnAt(step + 1)
	}
	p.subtest("on loading", func(t *testing.T) { assertCopes(t, "n", 2) })
	for _, pair := range []string{"n=0", "n=99", "step=-1", "step=16", "view=nope"} {
		p.subtestAt(pair+"&speed=2", pair, func(t *testing.T) {
			key, _, _ := strings.Cut(pair, "=")
			assertCopes(t, key, 0)
			assert.Equal(t, 2.0, p.state().Speed, "the rest of the link applies")
		})
	}
	p.subtestAt("code="+markup, "markup stays text", func(t *testing.T) {
		assertCopes(t, "code", 0)
		assert.Contains(t, p.Text(alert), markup)
		assert.Zero(t, p.Count("#app img"))
		assert.False(t, eval[bool](p, `"ran" in window`))
	})
	p.subtestAt("n=0", "the message can be dismissed", func(t *testing.T) {
		p.Click("#dismiss")
		p.settle()
		assert.Zero(t, p.Count(alert))
	})
}
