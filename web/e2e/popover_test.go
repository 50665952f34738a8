package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
)

// pressPadding clicks just inside the left edge of an element, where it has no control.
func (p *page) pressPadding(selector string) {
	p.t.Helper()
	b := p.Box(selector)
	p.ClickAt(b.X+4, b.Y+min(b.H/2, 20))
}

// assertSheetsTakeAPress opens each popover on show. Chromium's tab crashes if one closes
// while it is being pressed.
func (p *page) assertSheetsTakeAPress() {
	for _, id := range eval[[]string](p, `[...document.querySelectorAll(".popover")].filter(e => e.checkVisibility()).map(e => e.id)`) {
		popover := "#" + id
		p.Click(popover + " summary")
		p.pressPadding(popover + " .sheet")
		assert.Equal(p.t, 1, p.Count(popover+"[open]"), "a press on its own sheet leaves %s open", popover)
		p.Run(fmt.Sprintf(`document.querySelector(%q).open = false`, popover))
	}
}

func TestSheetsAndDialogsTakeAPressAndCloseByKey(t *testing.T) {
	t.Parallel()
	p := open(t, "#enlarge=1", reducedMotion())
	p.subtest("Escape closes only the sheet that was pressed", func(t *testing.T) {
		p.Click("#cube-move summary")
		p.pressPadding("#cube-move .sheet")
		p.Press("Escape")
		assert.Zero(t, p.Count("#cube-move[open]"))
		assert.True(t, eval[bool](p, `document.activeElement.matches("#cube-move summary")`))
		assert.Equal(t, 1, p.Count("#enlarged"))
	})
	p.subtest("a press elsewhere closes it", func(t *testing.T) {
		p.Click("#cube-move summary")
		p.Click("#enlarged-title")
		assert.Zero(t, p.Count("#cube-move[open]"))
	})
	for link, opener := range map[string]string{"enlarge=1": "#keys", "": "#share"} {
		p.subtestAt(link, "the dialog of "+opener+" stays open in full screen", func(t *testing.T) {
			p.enterHall()
			// Share is hidden in the hall, but can be open when the browser goes into it.
			p.Run(fmt.Sprintf(`document.querySelector(%q).click()`, opener))
			p.WaitFor(`document.querySelector("dialog").open`)
			p.pressPadding("dialog")
			assert.Equal(t, 1, p.Count("dialog[open]"))
			p.Click("dialog .tools button")
			p.leaveHall()
		})
	}
}
