package e2e

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
)

// travel goes through the history, and waits for the view that should then be first.
func (p *page) travel(entries int, view string) {
	p.t.Helper()
	p.Run(fmt.Sprintf(`history.go(%d)`, entries))
	p.waitState(fmt.Sprintf(`s.view[0] === %q`, view))
	p.settle()
}

func (p *page) historyLength() int { return eval[int](p, `history.length`) }

func TestBackAndForwardGoBetweenPlacesAndLoseNothing(t *testing.T) {
	t.Parallel()
	p := open(t, "#n=3", reducedMotion())
	entries := p.historyLength()
	p.Click("#tab-explore")
	p.Click("#mode-check")
	p.Type("#list", "not yet checked")
	p.Click("#mode-draw")
	p.Press("0", "1", "0")
	p.choose(p.control("theme"), "Dark")
	assert.Equal(t, entries+3, p.historyLength())

	p.travel(-1, "check")
	assert.Equal(t, "not yet checked", p.fieldText("#list"))
	p.travel(-2, "cube")
	assert.Equal(t, "dark", p.state().Theme)
	assert.Contains(t, p.Text("#said"), "Walk")
	p.Reload()
	p.waitReady()
	p.travel(3, "draw")
	assert.Equal(t, []int{0, 1, 3, 2}, p.walk())
	assert.Equal(t, entries+3, p.historyLength())

	p.follow("view=disc&n=6")
	p.waitState(`s.n === 6`)
	p.travel(-1, "draw")
	assert.Equal(t, []int{0, 1, 3, 2}, p.walk(), "Back undoes a link whole")
}

func TestBackGoesThroughTheChaptersVisited(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=tour", reducedMotion())
	p.Press("PageDown", "End")
	for _, move := range []struct{ entries, chapter int }{{-1, 1}, {-1, 0}, {2, 6}} {
		p.Run(fmt.Sprintf(`history.go(%d)`, move.entries))
		p.WaitText("#announcement", fmt.Sprint("Chapter ", move.chapter+1))
	}
}

func TestAnEntryIsUpToDateWhenItIsLeft(t *testing.T) {
	t.Parallel()
	p := open(t, "#n=6", reducedMotion())
	p.Press(slices.Repeat([]string{"PageDown"}, 40)...)
	p.Click("#tab-convert")
	assert.Contains(t, eval[string](p, `location.hash`), "view=convert")
	assert.Contains(t, eval[string](p, `navigation.entries().at(-2).url`), "step=40")
}

func TestCallsAndEmbedsAddNoHistory(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	entries := p.historyLength()
	p.setState(`{view: "convert"}`)
	p.Press("PageDown")
	p.WaitFor(`location.hash.includes("step=1")`)
	assert.Equal(t, entries, p.historyLength())

	p.setState(`{embed: true}`)
	p.setState(`{view: "kmap"}`)
	p.Click("#kmap-enlarge")
	assert.Equal(t, entries, p.historyLength())
}

func TestWorkOutlastsAJumpThroughTheHistoryToWhatCameBefore(t *testing.T) {
	t.Parallel()
	for _, before := range []string{"lesson.html", inSVG + "#view=table&n=6"} {
		p := openURL(t, siteURL+before, reducedMotion())
		p.Navigate(siteURL + inSVG + "#n=3")
		p.waitState(`s.n === 3`)
		p.Click("#tab-explore")
		p.Click("#mode-draw")
		p.Press("0", "1", "0")
		p.WaitFor(`location.hash.includes("walk=0,1,3,2")`)

		p.Run(`history.go(-3)`)
		p.WaitFor(`!location.hash.includes("n=3")`)
		p.Run(`history.forward()`)
		p.WaitFor(`location.hash.includes("walk=0,1,3,2") && !location.hash.includes("view=")`)
		p.travel(2, "draw")
		assert.Equal(t, []int{0, 1, 3, 2}, p.walk(), before)
	}
}
