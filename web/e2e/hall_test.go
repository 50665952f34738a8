package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

const inHall = `document.documentElement.classList.contains("hall")`

func (p *page) waitFocus(id string) {
	p.t.Helper()
	p.WaitFor(fmt.Sprintf(`document.activeElement.id === %q`, id))
}

func (p *page) enterHall() {
	p.t.Helper()
	p.Press("f")
	p.WaitFor(inHall + ` && document.fullscreenElement !== null`)
	p.settle()
}

func (p *page) leaveHall() {
	p.t.Helper()
	p.Run(`document.exitFullscreen()`)
	p.WaitFor(`!` + inHall)
	p.settle()
}

func TestEnlargingAPicture(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion())
	p.Resize(1024, 768, 1)
	p.Click("#disc-enlarge")
	p.waitFocus("enlarged")
	p.settle()
	box := p.Box(pictureOf("enlarged"))
	assert.Greater(t, box.W*box.H, 0.65*1024*768)
	assert.Zero(t, p.overflow())
	p.Press("PageDown")
	p.WaitText("#word", "0001")

	p.Click("#enlarged-next")
	p.WaitText("#said", "Picture 1 of 2")
	p.WaitText(pictureOf("enlarged"), "1111")
	p.Click("#cube-move summary")
	p.Press("Escape")
	assert.Equal(t, 1, p.Count("#enlarged"), "the first Escape closes only the menu")
	p.Press("Escape")
	p.waitFocus("cube-enlarge")
	p.Press("Enter")
	p.WaitFor(`location.hash.includes("enlarge=1")`)

	p.subtestAt("embed=1&enlarge=1", "in the smallest embed", func(t *testing.T) {
		p.Resize(320, 240, 1)
		p.settle()
		assert.Empty(t, p.cutOff())
		p.Click("#enlarged-close")
		assert.Equal(t, 2, p.Count(".picture"))
	})
}

func TestTheHallMagnifiesPicturesThatStillAnswerThePointer(t *testing.T) {
	t.Parallel()
	for backEnd, open := range backEnds {
		t.Run(backEnd, func(t *testing.T) {
			p := open(t, "#step=6", reducedMotion())
			p.Resize(1024, 768, 1)
			p.settle()
			usual := p.label("cube", "1111").Box.H
			p.enterHall()
			assert.Greater(t, p.label("cube", "1111").Box.H, 1.2*usual)
			assert.Zero(t, p.overflow())

			marker := p.marker(p.shoot(), bitInk(flippedAt(6)))
			p.Press("Home")
			p.ClickAt(marker.X, marker.Y)
			p.waitState(`s.step === 6`)

			p.leaveHall()
			assert.InDelta(t, usual, p.label("cube", "1111").Box.H, 0.1)
		})
	}
}

func (p *page) assertFitsTheHall() {
	p.Resize(1024, 768, 1)
	p.enterHall()
	assert.Empty(p.t, p.cutOff())
	p.assertSheetsTakeAPress()
	p.leaveHall()
}

func TestTheTourFitsTheHall(t *testing.T) {
	t.Parallel()
	p := open(t, "", reducedMotion(), browser.Size(1024, 768))
	p.enterHall()
	for chapter := range 7 {
		link := fmt.Sprint("view=tour&chapter=", chapter)
		p.subtestAt(link, link, func(t *testing.T) {
			assert.True(t, eval[bool](p, inHall), "a link leaves the hall as it is")
			assert.Zero(t, p.overflow())
		})
	}
}

func TestTheHallWithoutTheFullScreen(t *testing.T) {
	t.Parallel()
	refuse := browser.BeforeLoad(`Element.prototype.requestFullscreen = () => Promise.reject(new TypeError())`)
	p := open(t, "#enlarge=1", reducedMotion(), refuse)
	p.Click("#hall")
	p.WaitFor(inHall)
	p.Press("Escape")
	p.WaitFor(`!` + inHall)
	assert.Equal(t, 1, p.Count("#enlarged"))
}

func TestAClickerStepsWhateverHasTheFocus(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=cube,table", reducedMotion())
	for _, control := range []string{"#play", "#step", "#speed", ".scroller", ".picture"} {
		p.Run(fmt.Sprintf(`document.querySelector(%q).focus()`, control))
		before := p.state()
		p.Press("PageDown", "PageDown", "PageUp")
		before.Step++
		assert.Equal(t, before, p.state(), control)
	}
	p.subtestAt("view=check", "but a text field keeps its keys", func(t *testing.T) {
		p.Type("#list", "")
		p.Press("f", "?", "PageDown")
		assert.Equal(t, "f?", p.fieldText("#list"))
		assert.Zero(t, p.state().Step)
	})
}

func TestTheHallAndTheListOfKeysPassAxe(t *testing.T) {
	t.Parallel()
	p := open(t, "#enlarge=1", reducedMotion())
	p.Run(string(browser.NodeFile(t, "axe-core/axe.min.js")))
	p.Resize(1024, 768, 1)
	p.settle()
	assert.Empty(t, p.violations())

	p.Click("#keys")
	p.waitFocus("keys-close")
	assert.Contains(t, p.Text("#keys-dialog"), "Page Down")
	assert.Empty(t, p.violations())
	p.Press("Escape")
	p.waitFocus("keys")
	p.WaitFor(`document.querySelector("dialog") === null`)
	p.Press("?")
	p.Click("#keys-close")
	p.WaitFor(`document.querySelector("dialog") === null`)

	p.enterHall()
	assert.Empty(t, p.violations())
	p.Click("#enlarged-close")
	p.settle()
	assert.Empty(t, p.violations())
}
