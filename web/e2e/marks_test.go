package e2e

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestMarkingUpWithAMouseAndWithAFinger(t *testing.T) {
	t.Parallel()
	for name, options := range map[string][]browser.Option{"mouse": nil, "finger": {browser.Touch(), browser.Size(390, 664)}} {
		t.Run(name, func(t *testing.T) {
			// The legend and the caption change with the walk, and the cube would move into their room.
			p := openPainted(t, "#n=3&hide=legend,caption", append(options, reducedMotion())...)
			press := p.ClickAt
			if name == "finger" {
				press = p.Tap
				p.tapInPlace("#cube-move-button")
				p.tapInPlace("#cube-narrow-mark-up")
			} else {
				p.Click("#cube-mark-up")
			}
			p.WaitFor(`document.querySelector("#mark-prompt")`)
			p.assertInSight(pictureOf("cube"), "#mark-edge", "#mark-blue", "#mark-prompt")
			at := map[int]point{}
			for _, step := range []int{1, 2, 0} {
				p.setState(fmt.Sprintf(`{step: %d}`, step))
				at[step] = p.marker(p.shoot(), bitInk([]int{2, 0, 1}[step]))
			}
			p.setState(`{hide: "walk,cursor,legend,caption"}`)
			p.settle()
			press(p.Box("#mark-green").Centre())
			press(at[2].X, at[2].Y)
			p.waitState(`String(s.marks) === "011:green"`)
			assert.Less(t, p.marker(p.shoot(), "bit2").distance(at[2]), 8.0)

			press(p.Box("#mark-edge").Centre())
			press(p.Box("#mark-purple").Centre())
			middle := point{(at[0].X + at[1].X) / 2, (at[0].Y + at[1].Y) / 2}
			press(middle.X, middle.Y)
			p.waitState(`String(s.marks) === "011:green,000-001:purple"`)
			p.Type("#mark-text", "a b")
			p.WaitText(pictureOf("cube"), "a b")
			p.Run(`document.querySelector("#mark-done").scrollIntoView({block: "center"})`) // The play bar hides what is behind it.
			p.Run(string(browser.NodeFile(t, "axe-core/axe.min.js")))
			assert.Empty(t, p.violations())
			assert.Empty(t, p.cutOff())

			p.Click("#mark-done")
			p.WaitFor(`location.hash.includes("marks=011:green,000-001:purple:a%20b")`)
			reopen(p, eval[string](p, `location.href`)+"&embed=1")
			p.WaitText(pictureOf("cube"), "a b")
			assert.Contains(t, eval[string](p, `graywalk.export("tikz").then(file => file.text())`), `\coordinate (v011)`)
		})
	}
}
