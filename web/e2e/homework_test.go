package e2e

import (
	"net/url"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestATaskFromShareToTheStudentsLink(t *testing.T) {
	t.Parallel()
	const prompt = `Close it: <img src=x onerror="document.title='run'"> & 100% "yours"`
	p := open(t, "#view=draw&n=2&walk=0,1", reducedMotion())
	p.Run(string(browser.NodeFile(t, "axe-core/axe.min.js")))
	p.Click("#share")
	p.Click("#share-task summary")
	p.Type("#share-prompt", prompt)
	p.Click("#share-lock")
	assert.Empty(t, p.violations())
	source := p.snippetFrame()["src"]

	student := openCourse(t, iframe(source))
	student.waitEmbeds(1)
	student.ClickAt(2, 2)
	student.Press("Backspace", "1")
	student.WaitFor(`call("getState").then(s => s.walk.join() === "0,1,3")`)
	student.Reload()
	student.waitEmbeds(1)
	student.ClickAt(2, 2)
	student.Press("0")
	student.WaitFor(`heard.some(m => m.event === "solved" && m.helped === false)`)

	p.Navigate(source)
	p.Reload()
	p.Resize(640, 400, 1)
	assert.Equal(t, prompt, p.Text("#prompt"))
	assert.Zero(t, p.Count("#prompt *"))
	assert.True(t, eval[bool](p, `document.querySelector("#draw .about").checkVisibility()`))
	p.Click("#finish")
	p.WaitText("#draw-status", "Solved with help")
	p.Click("#work-link")
	p.Press("A", "Enter")
	p.WaitText("#work-copied", "Copied")
	p.Click("#work-dismiss")
	p.Click("#undo")
	p.Click("#work-link")
	handIn := p.fieldText("#work-text")
	p.Click("#work-dismiss")
	p.Click("#finish")
	p.Navigate(handIn)
	p.WaitText("#hand-in-notice", "It is not finished, and so far earns 0 out of 100. The student used help.")
	assert.Equal(t, []int{0, 1}, p.walk())
}

func TestEarlierWorkOnASharedComputerCanBeCleared(t *testing.T) {
	t.Parallel()
	p := open(t, "#embed=1&view=quiz&tasks=to-gray,to-gray&lock=1")
	p.Type("#quiz-answer", "1111")
	p.Press("Enter")
	p.WaitText("#quiz-tally", "1 to go")
	p.Reload()
	p.WaitText("#earlier-notice", "This is earlier work")
	p.Click("#work-afresh")
	p.WaitText("#quiz-tally", "2 to go")
	assert.Empty(t, p.fieldText("#quiz-answer"))
	assert.Zero(t, p.Count("#quiz-verdict"))
}

func TestPracticeHasAPrintButton(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=quiz&tasks=draw", browser.BeforeLoad(`window.print = () => {
		dispatchEvent(new Event("beforeprint"));
		window.printed = document.querySelector("#handout").textContent;
		dispatchEvent(new Event("afterprint"));
	}`))
	p.Click("#quiz-print")
	p.WaitFor(`window.printed?.includes("One way round is")`)
}

func TestATaskFitsTheDefaultEmbedOnAPhone(t *testing.T) {
	t.Parallel()
	const hidden = `[...document.querySelectorAll(%q)].filter(e => {
		const r = e.getBoundingClientRect();
		return [r.top + 3, r.bottom - 3].some(y => !e.contains(document.elementFromPoint(r.x + r.width / 2, y)));
	}).map(e => e.id)`
	task := "#embed=1&prompt=" + url.QueryEscape("Week 3: finish this before Friday, and hand it in.")
	links := []string{"&view=draw&n=3&walk=0,1,3&lock=3", "&view=draw&n=6&walk=0,1,3,7,15&lock=5"}
	for _, kind := range []string{"to-gray", "to-binary", "next", "fault", "draw", "misread", "minimise"} {
		links = append(links, "&view=quiz&lock=1&tasks="+kind+","+kind)
	}
	p := open(t, task, browser.Size(344, 420), browser.Touch())
	for _, link := range links {
		p.follow(task + link)
		p.settle()
		const needed = "#work-link, #draw-given, #draw-status, #undo, #quiz-prompt, #quiz-answer, #quiz-check, #quiz-undo"
		assert.GreaterOrEqual(t, p.Count(needed), 4, link)
		assert.Empty(t, eval[[]string](p, hidden, needed), link)
	}
}
