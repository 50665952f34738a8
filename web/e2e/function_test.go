package e2e

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// cell returns a place in one of a map's cells: its number, which is the smallest text.
func (p *page) cell(view string, minterm int) point {
	p.t.Helper()
	p.settle()
	var numbers []label
	for _, l := range p.labels(view) {
		if l.Text == fmt.Sprint(minterm) {
			numbers = append(numbers, l)
		}
	}
	require.NotEmpty(p.t, numbers)
	x, y := slices.MinFunc(numbers, func(a, b label) int { return int(100 * (a.Size - b.Size)) }).Box.Centre()
	return point{x, y}
}

func TestJourneyMinimisingAFunction(t *testing.T) {
	t.Parallel()
	const own = "view=kmap&output=own"
	p := open(t, "#"+own, reducedMotion())
	press := func(cells ...int) {
		for _, cell := range cells {
			at := p.cell("kmap", cell)
			p.ClickAt(at.X, at.Y)
		}
	}
	p.subtest("cells go through 1 and don't-care, and four corners are one face", func(t *testing.T) {
		press(0, 2, 8, 10, 10, 5, 5, 5)
		assert.Equal(t, "F(a,b,c,d) = Σm(0,2,8) + d(10)", p.fieldText("#own-function"))
		assert.Equal(t, "F(a,b,c,d) = b'd'", p.fieldText("#own-text"))
		p.settle()
		assert.Equal(t, 4, p.Count(".own-map .groups rect"), "a piece in each corner")
		assert.Positive(t, p.Count(".own-cube .groups path"))
		press(8, 8, 8)
		p.WaitText("#sentence", "a face of the cube")
	})
	p.subtest("by keyboard, the map wraps round", func(t *testing.T) {
		p.Press("ArrowDown", "ArrowRight", " ")
		assert.Equal(t, "F(a,b,c,d) = Σm(0,1,2,8) + d(10)", p.fieldText("#own-function"))
	})
	p.subtest("a typed column sets the bits", func(t *testing.T) {
		p.Type("#own-function", "1110 0111")
		p.Press("Enter")
		p.WaitText("#own-sums", "2 minimal sums of products")
		assert.Equal(t, 3, p.state().N)
		p.Click("#own-sum-1")
		p.Click("#own-as-latex")
		p.Click("#own-text-copy")
		p.WaitText("#own-copied", "Copied")
		assert.Equal(t, `F = \overline{a}\,\overline{c} + a\,b + \overline{b}\,c`, p.fieldText("#own-text"))
	})
	p.subtestAt(own+"&ones=0,2,5,7,8,10", "groups are dragged or pressed, and judged", func(t *testing.T) {
		p.Click("#own-grouping")
		assert.Zero(t, p.Count("#own-sums"))
		from, to := p.cell("kmap", 5), p.cell("kmap", 7)
		p.Drag(from.X, from.Y, to.X, to.Y)
		p.Click("#own-judge")
		p.WaitText("#own-verdict", "No group covers the 1 in cell 0")
		press(0, 10)
		p.Click("#own-add")
		p.Click("#own-judge")
		p.WaitText("#own-verdict", "That is minimal: 2 groups, 5 literals")
	})
	p.subtest("minimise", func(t *testing.T) {
		assert.Equal(t, [][]string{{"1-0-", "00-0", "-011", "-101", "-110"}},
			eval[[][]string](p, `graywalk.minimise({n: 4, ones: [0, 2, 3, 5, 6, 8, 9, 11, 12, 13, 14], any: undefined}).then(m => m.sums)`))
	})
}

func TestJourneyTypingATruthTable(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=kmap&output=own", reducedMotion())
	p.Click("#own-function")
	for _, line := range []string{"a b c F", "0 0 1 1", "0 1 1 1", "1 0 0 0", ""} {
		p.Press(append(strings.Split(line, ""), "Enter")...)
	}
	p.WaitText("#own-notes", "no row for 5 of the 8 inputs")
	assert.Equal(t, "F(a,b,c) = a'c", p.fieldText("#own-text"))
	p.Click("#own-fill")
	p.WaitText("#own-sums", "2 minimal sums of products")
	assert.Contains(t, p.fieldText("#own-function"), "1 0 0 0\nothers x")
}
