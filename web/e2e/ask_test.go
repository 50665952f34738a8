package e2e

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestKnockingOutTwoVerticesByTapping(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=draw&n=5&style=flat", reducedMotion(), browser.Touch(), browser.Size(390, 740))
	p.Click("#mode-ask")
	p.WaitText("#ask-status", "a cycle of 32 words")
	p.Run(`scrollTo(0, 0)`)
	p.settle()
	p.assertInSight(pictureOf("ask"), "#ask-status")
	// The flat style has the vertices in the order of their words. An odd one has a second circle within it.
	vertices := slices.CompactFunc(p.centres("#ask .noted-vertices circle"), func(a, b point) bool {
		return math.Hypot(a.X-b.X, a.Y-b.Y) < 0.1
	})
	require.Len(t, vertices, 32)
	for _, c := range []struct {
		word int
		says string
	}{{0, "15 are even and 16"}, {3, "14 are even and 16"}, {3, "15 are even and 16"}, {1, "a cycle of 30 words"}} {
		p.Tap(vertices[c.word].X, vertices[c.word].Y)
		p.WaitText("#ask-status", c.says)
		p.settle()
	}
	p.WaitText(pictureOf("ask"), "even vertices left: 15")
	p.Run(`scrollTo(0, document.body.scrollHeight)`) // Otherwise the bar lies over half a button.
	p.Run(string(browser.NodeFile(t, "axe-core/axe.min.js")))
	assert.Empty(t, p.violations())

	p.Click("#ask-copy-words")
	p.WaitText("#ask-copied", "Copied")
	p.Click("#share")
	assert.Len(t, strings.Fields(p.pasted()), 30)
	assert.Equal(t, "found", eval[string](p, `graywalk.solve({n: 10, forbid: ["0000000000", "1000000000"]}).then(a => a.status)`))
}
