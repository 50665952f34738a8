package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// rationSlices lets a test stop a search part of the way, however fast the machine.
// The page asks for each slice of work through a message port; a slice is held
// back once sliceRation.until() holds.
const rationSlices = `{
	const post = MessagePort.prototype.postMessage;
	const held = [];
	window.sliceRation = {
		until: () => false,
		lift() {
			this.until = () => false;
			for (const send of held.splice(0)) send();
		},
	};
	MessagePort.prototype.postMessage = function (...args) {
		if (sliceRation.until()) held.push(() => post.apply(this, args));
		else post.apply(this, args);
	};
}`

func TestASearchShowsProgressAndCanBeCancelled(t *testing.T) {
	t.Parallel()
	const progressed = `document.querySelector(".job progress")?.value > 0`
	p := open(t, "", reducedMotion(), browser.BeforeLoad(rationSlices))
	startSearch := func(button string) {
		p.Run(`sliceRation.until = () => ` + progressed)
		p.Click(button)
		p.WaitFor(progressed)
	}
	cancel := func() {
		p.Click("#cancel")
		p.Run(`sliceRation.lift()`)
		p.waitSearch()
	}
	p.subtestAt("view=families,table&n=8", "for a family", func(t *testing.T) {
		startSearch("#family-snake")
		assert.Equal(t, "Searching…", p.Text("#job-title"))
		p.Press("ArrowRight")
		p.WaitText("#word", "00000001")
		cancel()
		assert.Equal(t, "reflected", p.state().Code)
		assert.Zero(t, p.Count(alert))
	})
	p.subtestAt("view=draw&n=8&code=custom&goal=snake&walk=0,1,3", "for a way to finish", func(t *testing.T) {
		startSearch("#finish")
		cancel()
		assert.Equal(t, []int{0, 1, 3}, p.walk())
		assert.NotContains(t, p.Text("#draw-status"), "search")
	})
}
