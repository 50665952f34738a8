package e2e

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestMessages(t *testing.T) {
	t.Parallel()
	p := openCourse(t, iframe(otherSite()+inSVG+embedAtStep5)+`<iframe id="sibling"></iframe>`)
	p.waitEmbeds(1)

	p.subtest("ready comes with the link's state", func(t *testing.T) {
		assert.Equal(t, 5, eval[state](p, `states("ready")[0]`).Step)
		assert.Equal(t, eval[any](p, `call("getState")`), eval[any](p, `states("ready")[0]`))
	})
	p.subtest("words", func(t *testing.T) {
		assert.Equal(t, paperTable, eval[[]string](p, `call("words")`))
	})
	p.subtest("convert", func(t *testing.T) {
		assert.Equal(t, map[string]string{"binary": "0101", "gray": "0111", "decimal": "5"},
			eval[map[string]string](p, `call("convert", "0111", "gray")`))
	})
	p.subtest("check takes text or bytes", func(t *testing.T) {
		assert.Subset(t, eval[map[string]any](p, `call("check", "00 01 11 10")`), map[string]any{"gray": true, "cyclic": true})
		assert.Subset(t, eval[map[string]any](p, `call("check", new TextEncoder().encode("00 01 10 11"))`), map[string]any{"gray": false, "complete": true})
	})
	p.subtest("export gives a Blob", func(t *testing.T) {
		assert.Contains(t, eval[string](p, `call("export", "svg", "cube").then(blob => blob.text())`), "The marker is at vertex 0111")
		assert.Contains(t, eval[string](p, `call("export", "csv").then(blob => blob.text())`), "0111")
		assert.Positive(t, eval[int](p, `call("export", "png", "disc").then(createImageBitmap).then(image => image.width)`))
	})
	p.subtest("misreads", func(t *testing.T) {
		// With one bit, a sensor a quarter of a sector out is wrong for a quarter of each sector.
		p.Run(`call("setState", {n: 1, step: 0, skew: [0.25]})`)
		assert.Equal(t, map[string]float64{"worst": 1, "fraction": 0.25}, eval[map[string]float64](p, `call("misreads")`))
	})
	p.subtest("setState answers with the new state, and change follows", func(t *testing.T) {
		assert.Equal(t, 6, eval[state](p, `call("setState", {n: 3, step: 6, skew: []})`).Step)
		p.WaitFor(`(s => s.n === 3 && s.step === 6)(states("change").at(-1))`)
	})
	p.subtest("a malformed call gets an error, and changes nothing", func(t *testing.T) {
		before := p.embedState()
		for _, message := range []string{
			`{}`, `{method: 7}`, `{method: "nope"}`, `{method: "constructor"}`, `{method: "words", args: null}`,
			`{method: "setState"}`, `{method: "setState", args: {n: 2}}`, `{method: "setState", args: [null]}`,
			`{method: "setState", args: [{step: 1, n: 99}]}`, `{method: "setState", args: [{n: 2n}]}`, `{method: "setState", args: [new Map()]}`,
			`{method: "convert", args: [5n, "gray"]}`, `{method: "convert", args: ["12", "gray"]}`,
			`{method: "check", args: [{}]}`, `{method: "check", args: [1n]}`, `{method: "export", args: ["bmp"]}`,
		} {
			reply := eval[map[string]any](p, `send(%s)`, message)
			assert.IsType(t, "", reply["error"], message)
			assert.NotContains(t, reply, "result", message)
			require.Equal(t, before, p.embedState(), message)
		}
	})

	// Messages are handled in order, so a later call's answer shows that none came before it.
	const answers = `heard.filter(message => !message.event).length`
	assertIgnored := func(t *testing.T, posting string) {
		before, answered := p.embedState(), eval[int](p, answers)
		p.Run(posting)
		assert.Equal(t, before, eval[state](p, `call("setState", {})`))
		assert.Equal(t, answered+1, eval[int](p, answers))
	}
	p.subtest("what is not a call is ignored", func(t *testing.T) {
		assertIgnored(t, `const change = {method: "setState", args: [{step: 1}]};
			for (const message of [null, undefined, 1, "hello", [], change, {...change, graywalk: 2}, {...change, graywalk: 1, result: 0}]) {
				frames[0].postMessage(message, "*");
			}`)
	})
	p.subtest("a window that is not the parent is ignored", func(t *testing.T) {
		p.Run(`call("setState", {play: true, speed: 0.01})`)
		assertIgnored(t, `frames[1].eval('for (const message of [{graywalk: 1, method: "setState", args: [{step: 1}]}, "slide:stop"]) parent.frames[0].postMessage(message, "*")')`)
		assert.True(t, p.embedState().Play)
	})
	p.subtest("solved comes once, when a drawing reaches its goal", func(t *testing.T) {
		p.Run(`call("setState", {view: ["draw"], n: 2, code: "custom", walk: [0], step: 0, play: false})`)
		p.ClickAt(2, 2)
		p.Press("0", "1")
		p.WaitFor(`states("change").at(-1).walk.length === 3`)
		assert.Empty(t, eval[[]state](p, `states("solved")`))
		p.Press("0")
		p.WaitFor(`states("solved").length`)
		p.Run(`call("setState", {theme: "dark"})`)
		p.WaitFor(`states("change").at(-1).theme === "dark"`)
		assert.Equal(t, [][]int{{0, 1, 3, 2}}, eval[[][]int](p, `states("solved").map(s => s.walk)`))
	})
}

func TestTheExampleLesson(t *testing.T) {
	t.Parallel()
	p := openURL(t, siteURL+"lesson.html")
	p.subtest("a phrase drives its figure, even one that is still loading", func(*testing.T) {
		p.Click("#show-middle")
		p.WaitText("#position", "The picture is at step 4.")
		p.WaitFor(`document.querySelector("#walk").shadowRoot.querySelector("[role=img]").ariaLabel.includes("sensors read 110")`)
	})
	p.subtest("the exercise praises the cycle that was drawn", func(t *testing.T) {
		const exercise = `document.querySelector("#exercise")`
		p.Run(exercise + `.scrollIntoView()`)
		p.WaitFor(exercise + `.contentWindow.graywalk.ready.then(() => true)`)
		frame := p.Box("#exercise")
		p.ClickAt(frame.X+frame.W/2, frame.Y+4)
		p.Press("1", "2", "1", "0", "1", "2")
		assert.Empty(t, p.Text("#result"))
		p.Press("1")
		p.WaitText("#result", "Well done. 000 → 010 → 110 → 100 → 101 → 111 → 011 → 001")
	})
}
