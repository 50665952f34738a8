package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// Package wasm/internal/views tries each of these in many more orders.
func TestTheOrderOfActionsDoesNotMatter(t *testing.T) {
	t.Parallel()
	p := open(t, "#play=0", browser.BeforeLoad(rationSlices))
	reload := func() {
		p.settle()
		p.Reload()
		p.waitReady()
	}

	p.subtestAt("view=families&n=8", "a later choice wins over a search", func(t *testing.T) {
		p.Run(`sliceRation.until = () => true`)
		p.Click("#family-snake")
		p.WaitText("#job-title", "Searching")
		p.Click("#family-reflected")
		p.Run(`sliceRation.lift()`)
		p.waitSearch()
		assert.Equal(t, "reflected", p.state().Code)
		assert.Len(t, p.walk(), 256)
	})
	p.subtestAt("", "an export does not wait for the marker", func(t *testing.T) {
		const file = `graywalk.export("svg", "cube").then(blob => blob.text())`
		atOnce := eval[string](p, `graywalk.setState({step: 5}).then(() => %s)`, file)
		p.settle()
		assert.Equal(t, eval[string](p, file), atOnce)
		assert.Contains(t, atOnce, "The marker is at vertex 0111")
	})
	p.subtestAt("", "a view need not be on show to be exported", func(t *testing.T) {
		assert.Contains(t, eval[string](p, `graywalk.export("svg", "count").then(blob => blob.text())`), "Shape 9 flips")
	})
	p.subtestAt("view=families&code=balanced&step=3", "Draw leaves no empty walk behind", func(t *testing.T) {
		p.Click("#mode-draw")
		p.WaitText(".count", "0 / 0")
		p.Click("#tab-encoder")
		p.WaitText(".count", "3 / 15")
		assert.Equal(t, "Balanced disc", p.Text("#coded-rig h3"))
	})
	p.subtestAt("view=misread&speed=2", "example offsets follow n, and slow motion stays in its view", func(t *testing.T) {
		p.enterInField("#n", "8")
		assert.Contains(t, p.Text("#binary-summary"), "by up to 128 positions")
		p.Click("#slow-motion")
		p.Click("#tab-walk")
		p.Click("#play")
		assert.Equal(t, "2", p.fieldText("#speed"))
	})
	p.subtestAt("view=convert", "the converter's number outlasts a reload", func(t *testing.T) {
		p.Click("#convert-gray")
		p.Press("Control+a", "1", "0", "1", "1", "0", "1")
		p.WaitText("#word", "101101")
		p.WaitFor(`location.hash.includes("value=110110")`)
		reload()
		assert.Equal(t, converted{"110110", "101101", "54"}, p.converterFields())
		assert.Equal(t, "101101", p.Text("#word"))
	})
	p.subtestAt("view=check,cube,table", "a shared check has its list, verdict and faults", func(t *testing.T) {
		p.Type("#list", "0 1 3 7 6 5 4")
		p.Click("#check-list")
		p.WaitText("#verdict", "1 fault")
		p.Click("#share")
		reopen(p, p.fieldText("#share-link"))
		assert.Equal(t, "000 001 011 111 110 101 100", p.fieldText("#list"))
		assert.Equal(t, "Not a binary Gray code: 1 fault", p.Text("#verdict"))
		assert.Equal(t, []string{"Step 5: 110 to 101 flips bits 0 and 1"}, p.texts("#faults li"))
	})
	p.subtestAt("code=single-track&n=5", "a state can be handed back", func(t *testing.T) {
		saved := eval[map[string]any](p, `graywalk.getState().then(s => window.saved = s)`)
		assert.Equal(t, 30.0, saved["positions"])
		p.setState(`{code: "reflected", n: 3}`)
		assert.Equal(t, saved, eval[map[string]any](p, `graywalk.setState(saved)`))
	})
}
