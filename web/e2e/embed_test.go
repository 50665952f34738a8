package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
)

func (p *page) assertEmbedFitsItsBox() {
	for _, box := range [][2]int{{320, 240}, {320, 640}, {560, 340}, {800, 600}} {
		p.Resize(box[0], box[1], 1)
		p.settle()
		size := fmt.Sprint("in a box of ", box)
		assert.Zero(p.t, p.overflow(), size)
		assert.Empty(p.t, p.cutOff(), size)
		assert.True(p.t, eval[bool](p, `[...document.querySelectorAll("#full-page, #play")].every(e => {
			const r = e.getBoundingClientRect();
			return e.contains(document.elementFromPoint(r.x + r.width / 2, r.bottom - 1));
		})`), "the link and the play button are in sight %s", size)
	}
	assert.Equal(p.t, 1, p.Count("#full-page"))
	assert.Zero(p.t, p.Count(".masthead"))
}

func TestCrowdedEmbedsFitTheirBox(t *testing.T) {
	t.Parallel()
	p := open(t, "#embed=1", reducedMotion())
	for _, views := range []string{"cube,disc", "cube,disc,table,tracks", "convert&n=16"} {
		p.subtestAt("embed=1&view="+views, views, func(*testing.T) { p.assertEmbedFitsItsBox() })
	}
}

func TestEmbedLinksToTheFullPageAsItNowIs(t *testing.T) {
	t.Parallel()
	p := open(t, "#embed=1&controls=0&view=table&n=3")
	p.Press("ArrowRight", "ArrowRight")
	p.WaitText("#word", "011")
	embedded := p.state()
	assert.Equal(t, 1, p.Count(`#full-page[target="_blank"]`), "the course page stays open")

	assert.Equal(t, embedded, reopen(p, eval[string](p, `document.querySelector("#full-page").href`)))
	assert.Equal(t, 2, p.Count(".masthead, .transport"))
}
