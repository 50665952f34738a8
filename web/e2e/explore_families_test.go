package e2e

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestExploringFamilies(t *testing.T) {
	t.Parallel()
	const views = "view=families,cube,properties&"
	p := open(t, "", reducedMotion())
	pick := func(family string) {
		p.Click("#family-" + family)
		p.waitSearch()
	}
	holding := func() []string { return p.texts("#properties li:has(.yes) b") }
	flips := func() []string {
		p.settle()
		return slices.DeleteFunc(p.texts("#flips text"), func(text string) bool { return strings.HasPrefix(text, "bit") })
	}

	p.subtest("the tab opens on the reflected code and its properties", func(t *testing.T) {
		p.Click("#tab-explore")
		assert.Equal(t, "Gray (reflected)", p.Text(`#families [aria-pressed="true"]`))
		assert.Equal(t, []string{"Gray", "Cyclic", "Complete", "Reflected"}, holding())
		assert.Equal(t, []string{"8", "4", "2", "2"}, flips())
		assert.InDelta(t, 2*p.Box(`#flips rect[fill="var(--bit1)"]`).W, p.Box(`#flips rect[fill="var(--bit0)"]`).W, 2)
		assert.Equal(t, "Minimum run: 2 steps", p.Text("#min-run"))
		assert.Equal(t, "0 1 0 2 0 1 0 3 0 1 0 2 0 1 0 3", p.Text("#transitions"))
	})
	p.subtestAt(views+"n=5", "a click shows a family with the property that it is for", func(t *testing.T) {
		pick("balanced")
		p.assertCycle(p.walk(), 32)
		assert.ElementsMatch(t, []string{"6", "6", "6", "6", "8"}, flips())
		assert.Equal(t, []string{"Gray", "Cyclic", "Complete"}, holding())

		pick("monotone")
		words := p.walk()
		p.assertPath(words, 32)
		for i := range 30 {
			assert.LessOrEqual(t, ones(words[i]), ones(words[i+2]), "step %d", i)
		}
		assert.Equal(t, []string{"Gray", "Complete", "Monotone"}, holding())

		pick("long-run")
		p.assertCycle(p.walk(), 32)
		assert.Equal(t, "Minimum run: 4 steps", p.Text("#min-run"))

		pick("snake")
		p.assertPath(p.walk(), 14)
		assert.Contains(t, holding(), "Snake")
		assert.Contains(t, p.Text("#family-remark"), "13 edges, and the search has shown that none is longer")

		pick("coil")
		p.assertCycle(p.walk(), 14)
		assert.Equal(t, []string{"Gray", "Cyclic", "Coil"}, holding())

		pick("binary")
		assert.Equal(t, []string{"Complete"}, holding())
		assert.True(t, strings.HasPrefix(p.Text("#transitions"), "0 × 0 ×"))
	})
	p.subtestAt(views+"n=6&code=beckett&step=63", "a link shows a family in the cube, disc, table and tracks", func(t *testing.T) {
		const published = "0102101320102430232415323141502354310402535240415350241314505145"
		p.setState(`{view: ["properties", "cube", "disc", "table", "tracks"]}`)
		p.settle()
		assert.Equal(t, published, strings.ReplaceAll(p.Text("#transitions"), " ", ""))
		assert.Equal(t, "100000", p.Text("#table [aria-current] .word"))
		for _, view := range []string{"cube", "disc", "tracks"} {
			assert.Contains(t, p.texts(pictureOf(view)+" text"), "100000", view)
		}
	})
	p.subtestAt(views+"n=6&code=snake", "a bounded search is shown beside the record", func(*testing.T) {
		p.WaitText("#family-remark", "The published record is 26.")
	})
	for _, c := range []struct{ link, click, want string }{
		{"n=6&code=beckett", "#more-bits", "is not offered for n = 7"},
		{"n=12&code=random", "#more-bits", "is not offered for n = 13"},
		{"n=2&code=coil", "#fewer-bits", "does not exist for n = 1"},
	} {
		p.subtestAt(views+c.link, "a code that "+c.want+" leaves the picture", func(t *testing.T) {
			const drawing = `document.querySelector("#cube .picture").innerHTML.match(/<(path|line|circle)/g).length`
			before, words, shapes := p.state(), p.walk(), eval[int](p, drawing)
			p.Click(c.click)
			p.WaitText(alert, c.want)
			p.settle()
			assert.Equal(t, before, p.state())
			assert.Equal(t, words, p.walk())
			assert.Equal(t, shapes, eval[int](p, drawing))
		})
	}
	p.subtestAt(views+"n=4", "a family is chosen at the nearest size that it has", func(t *testing.T) {
		pick("beckett")
		p.assertCycle(p.walk(), 32)
		p.Click("#fewer-bits")
		p.waitState(`s.n === 2`)
		p.enterInField("#n", "4")
		p.WaitText(alert, "does not exist for n = 4")
	})
	p.subtestAt(views+"n=3&code=beckett", "a link to a code that does not exist says so", func(t *testing.T) {
		p.WaitText(alert, "does not exist for n = 3")
		assert.Equal(t, []int{0, 1, 3, 2, 6, 7, 5, 4}, p.walk())
	})
	p.subtestAt(views+"n=5&code=random", "a seed decides a random cycle", func(t *testing.T) {
		p.waitSearch()
		first := p.walk()
		p.assertCycle(first, 32)
		assert.NotContains(t, holding(), "Reflected")

		p.Click("#next-seed")
		p.WaitFor(`location.hash.includes("seed=2")`)
		p.assertCycle(p.walk(), 32)
		assert.NotEqual(t, first, p.walk())

		p.Type("#seed", "1")
		p.Press("Enter")
		p.waitSearch()
		assert.Equal(t, first, p.walk())

		p.Type("#seed", "lucky")
		p.Press("Enter")
		p.WaitText(alert, "“seed”")
		assert.Equal(t, first, p.walk())
	})
}
