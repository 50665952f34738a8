package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestNoLabelOverlapsAnotherOrIsCutOff(t *testing.T) {
	t.Parallel()
	p := openReady(t, inSVG+"&view=cube,disc,tracks", reducedMotion())
	for _, size := range [][2]int{{360, 740}, {1280, 720}, {1920, 1080}} {
		p.Resize(size[0], size[1], 1)
		for _, fragment := range []string{
			"n=1", "n=3&step=5", "n=4", "n=4&step=10&projection=petrie", "n=4&step=15&projection=layers",
			"n=5&step=21&code=binary", "n=6&step=63", "n=9&step=300",
			"n=16&step=65535&view=disc,tracks", // The 16-cube takes too long without a GPU.
		} {
			p.subtestAt(""+fragment, fmt.Sprintf("%dx%d %s", size[0], size[1], fragment), func(*testing.T) {
				for _, view := range p.state().View {
					p.assertLabelsAreClear(view)
				}
			})
		}
	}
}

// assertLabelsAreClear checks a view's labels as the browser has laid them out.
func (p *page) assertLabelsAreClear(view string) {
	p.t.Helper()
	const slack = 1 // pixel; a text's box is rounded outwards
	frame, labels := p.Box(pictureOf(view)), p.labels(view)
	assert.NotEmpty(p.t, labels, view)
	for i, l := range labels {
		w, h := overlap(l.Box, frame)
		assert.True(p.t, w >= l.Box.W-slack && h >= l.Box.H-slack, "%s: %v is cut off by %v", view, l, frame)
		for _, other := range labels[:i] {
			w, h := overlap(l.Box, other.Box)
			assert.False(p.t, w > slack && h > slack, "%s: %v overlaps %v", view, l, other)
		}
	}
}

// overlap returns the size of what two boxes share; a side is negative if they are apart.
func overlap(a, b browser.Box) (w, h float64) {
	return min(a.X+a.W, b.X+b.W) - max(a.X, b.X), min(a.Y+a.H, b.Y+b.H) - max(a.Y, b.Y)
}
