package e2e

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const jobBar = "#app .job"

// waitSearch waits until no search runs and its outcome is drawn.
func (p *page) waitSearch() {
	p.t.Helper()
	p.settle()
	p.WaitFor(fmt.Sprintf(`!document.querySelector(%q)`, jobBar))
	p.settle()
}

// walk returns the current words as numbers.
func (p *page) walk() []int {
	p.t.Helper()
	return eval[[]int](p, `graywalk.words().then(words => words.map(word => parseInt(word, 2)))`)
}

func ones(word int) int { return bits.OnesCount(uint(word)) }

// assertPath checks that words are so many different ones, each one flip from the last.
func (p *page) assertPath(words []int, length int) {
	p.t.Helper()
	require.Len(p.t, words, length)
	for i := 1; i < length; i++ {
		assert.Equal(p.t, 1, ones(words[i-1]^words[i]), "step %d of %v", i, words)
		assert.NotContains(p.t, words[:i], words[i], "step %d of %v", i, words)
	}
}

// assertCycle is assertPath for words that also end one flip from their start.
func (p *page) assertCycle(words []int, length int) {
	p.t.Helper()
	p.assertPath(words, length)
	assert.Equal(p.t, 1, ones(words[0]^words[length-1]), "%v closes", words)
}

// centres returns the middle of each element that matches, once the page is at rest.
func (p *page) centres(selector string) []point {
	p.t.Helper()
	p.settle()
	return eval[[]point](p, `[...document.querySelectorAll(%q)].map(e => {
		const r = e.getBoundingClientRect();
		return {X: r.x + r.width / 2, Y: r.y + r.height / 2};
	})`, selector)
}

// A drawnCube is where a view has the vertices of the 3-cube, in SVG.
type drawnCube struct {
	p        *page
	view     string
	vertices [8]point
}

// surveyCube finds each vertex by taking the marker there.
func (p *page) surveyCube(view string) drawnCube {
	p.t.Helper()
	return p.surveyCubeWith(view, `code: "binary"`)
}

// surveyCubeWith takes the keys of a walk that counts in binary. Its caption sizes the cube.
func (p *page) surveyCubeWith(view, keys string) drawnCube {
	p.t.Helper()
	c := drawnCube{p: p, view: view}
	for word := range c.vertices {
		p.setState(`{n: 3, ` + keys + `, step: ` + strconv.Itoa(word) + `}`)
		marker := p.centres("#" + view + " .marker circle")
		require.NotEmpty(p.t, marker)
		c.vertices[word] = marker[0]
	}
	return c
}

func (c drawnCube) click(words ...int) {
	c.p.t.Helper()
	for _, word := range words {
		c.p.ClickAt(c.vertices[word].X, c.vertices[word].Y)
	}
	c.p.Hover(1, 1) // A vertex under the pointer has a ring too.
}

// ringed returns the words that have a ring in an ink such as "alarm".
func (c drawnCube) ringed(ink string) (words []int) {
	c.p.t.Helper()
	for _, at := range c.p.centres(fmt.Sprintf(`#%s .marks [stroke="var(--%s)"]`, c.view, ink)) {
		words = append(words, slices.IndexFunc(c.vertices[:], func(v point) bool { return v.distance(at) < 2 }))
	}
	slices.Sort(words)
	return words
}
