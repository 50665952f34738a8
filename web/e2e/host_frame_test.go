package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
	"github.com/graywalk/graywalk/web/internal/site"
)

const embedAtStep5 = "#embed=1&step=5"

// otherSite is the site under a name that gives its frames a process of their own.
func otherSite() string { return strings.Replace(siteURL, "127.0.0.1", "localhost", 1) }

func TestAnEmbedWorksInAFrameThatIsKeptApart(t *testing.T) {
	t.Parallel()
	for name, frame := range map[string]string{
		"on another origin":            iframe(otherSite() + embedAtStep5),
		"the single file in a sandbox": iframe("site/"+site.SingleFile+embedAtStep5, `sandbox="allow-scripts"`),
	} {
		t.Run(name, func(t *testing.T) {
			model := open(t, embedAtStep5)
			p := openCourse(t, frame)
			p.waitEmbeds(1)
			assert.Nil(t, eval[any](p, `document.querySelector("iframe").contentDocument`))
			p.waitLike(model, p.Box("iframe"))

			for _, q := range []*page{model, p} {
				q.ClickAt(model.Box("#word").Centre())
				q.Press("ArrowRight")
			}
			p.WaitFor(`states("change").at(-1).step === 6`)
			p.WaitFor(`await call("renderer") === "ebitengine"`)
			p.waitLike(model, p.Box("iframe"))
		})
	}
}

func TestTheFolderInASandboxSaysToEmbedTheSingleFile(t *testing.T) {
	t.Parallel()
	p := openCourse(t, iframe("site/"+embedAtStep5, `sandbox="allow-scripts"`), browser.AllowErrors())
	assert.Contains(t, p.rejection(`call("getState")`), "Embed graywalk.html")
}

func TestAnEmbedDrawsWhateverHappensToItsFrame(t *testing.T) {
	t.Parallel()
	const frame = `document.querySelector("iframe")`
	model := open(t, embedAtStep5)
	p := openCourse(t, "<div hidden>"+iframe("site/"+embedAtStep5)+"</div>", browser.Size(900, 600))

	p.subtest("it starts hidden", func(t *testing.T) {
		assert.Equal(t, 5, p.embedState().Step)
		p.Run(frame + `.parentElement.hidden = false`)
		p.waitEmbeds(1)
		p.waitLike(model, p.Box("iframe"))
	})
	p.subtest("it is resized", func(*testing.T) {
		p.Run(`call("setState", {step: 6})`)
		model.setState(`{step: 6}`)
		p.WaitFor(`await call("renderer") === "ebitengine"`)
		for _, size := range [][2]int{{880, 560}, {320, 240}, {400, 560}} {
			p.Run(fmt.Sprintf(`Object.assign(%s, {width: %d, height: %d})`, frame, size[0], size[1]))
			p.waitLike(model, p.Box("iframe"))
		}
	})
	p.subtest("its pixel ratio changes", func(*testing.T) {
		for i, ratio := range []float64{2, 1} {
			// Emulation tells nobody of a new ratio unless the window changes too. The frame keeps its size.
			p.Resize(901+i, 600, ratio)
			p.WaitFor(fmt.Sprintf(`(c => c.width > 0 && Math.abs(c.width - %g * c.getBoundingClientRect().width) < 1)(frames[0].document.querySelector("canvas"))`, ratio))
			p.waitLike(model, p.Box("iframe"))
		}
	})
	p.subtest("it changes while hidden again", func(*testing.T) {
		p.Run(frame + `.parentElement.hidden = true`)
		p.passFrames(3)
		p.Run(`call("setState", {step: 11})`)
		model.setState(`{step: 11}`)
		p.Run(frame + `.parentElement.hidden = false`)
		p.waitLike(model, p.Box("iframe"))
	})
}

func TestAnEmbedLeavesTheKeyboardWithTheSlidesAroundIt(t *testing.T) {
	t.Parallel()
	p := openCourse(t, iframe(siteURL+inSVG+"#view=cube&embed=1&play=0", `width="640"`, `height="400"`))
	p.waitEmbeds(1)
	p.Run(`window.keys = []; addEventListener("keydown", e => keys.push(e.key))`)
	x, y := p.Box("iframe").Centre()
	slidesHave := func(keys string) { p.WaitFor(fmt.Sprintf(`String(keys) === %q`, keys)) }

	p.Drag(x, y, x+60, y)
	p.WaitFor(`document.activeElement === document.body`)
	p.Press("ArrowRight")
	slidesHave("ArrowRight")
	assert.Zero(t, p.embedState().Step)

	p.ClickAt(x+250, y)
	p.Press("ArrowRight", "Escape")
	p.WaitFor(`document.activeElement === document.body`)
	p.Press("ArrowLeft")
	slidesHave("ArrowRight,ArrowLeft")
	assert.Equal(t, 1, p.embedState().Step, "a click gives the embed the keys until Escape")
}
