package e2e

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

// circuitDigits reads the switches and lamps of the circuit whose outputs are
// "g" or "b", from the top.
func (p *page) circuitDigits(outputs string) string {
	p.t.Helper()
	view := "circuit-" + outputs
	middle, _ := p.Box(pictureOf(view)).Centre()
	var in, out string
	for _, l := range p.labels(view) {
		switch {
		case l.Text != "0" && l.Text != "1":
		case l.centre().X < middle:
			in += l.Text
		default:
			out += l.Text
		}
	}
	return in + " → " + out
}

// kmapCells returns the min-term numbers of a map, which are drawn last.
func (p *page) kmapCells(variables int) []label {
	p.t.Helper()
	labels := p.labels("kmap")
	require.Greater(p.t, len(labels), 1<<variables)
	return labels[len(labels)-1<<variables:]
}

func (p *page) kmapRows(variables int) (rows []string) {
	p.t.Helper()
	cells := p.kmapCells(variables)
	slices.SortFunc(cells, func(a, b label) int { return cmp.Or(cmp.Compare(a.Box.Y, b.Box.Y), cmp.Compare(a.Box.X, b.Box.X)) })
	for i, cell := range cells {
		if i == 0 || cell.Box.Y != cells[i-1].Box.Y {
			rows = append(rows, cell.Text)
		} else {
			rows[len(rows)-1] += " " + cell.Text
		}
	}
	return rows
}

// assertKMapPath checks that each step of paperTable crosses from its cell to
// the next in the ink of the bit that it flips.
func (p *page) assertKMapPath() {
	p.t.Helper()
	s, corners := p.shoot(), map[string]point{}
	for _, cell := range p.kmapCells(4) {
		corners[cell.Text] = point{cell.Box.X, cell.Box.Y}
	}
	side := corners["1"].X - corners["0"].X
	for step := 1; step < 16; step++ {
		from, to := corners[paperMinterms[step-1]], corners[paperMinterms[step]]
		between := browser.Box{X: (from.X+to.X)/2 + side/4, Y: (from.Y+to.Y)/2 + side/4, W: side / 2, H: side / 2}
		assert.NotEmpty(p.t, s.inked(between, p.ink(bitInk(flippedAt(step)))), "the path at step %d", step)
	}
}

func TestCircuitsAndKarnaughMaps(t *testing.T) {
	t.Parallel()
	p := open(t, "#view=circuit", reducedMotion())
	assertCircuitsAt := func(t *testing.T, step int) {
		t.Helper()
		p.settle()
		assert.Equal(t, fmt.Sprintf("%04b → %s", step, paperTable[step]), p.circuitDigits("g"))
		assert.Equal(t, fmt.Sprintf("%s → %04b", paperTable[step], step), p.circuitDigits("b"))
		assert.Equal(t, step, p.state().Step)
	}
	p.subtestAt("view=circuit", "a click on a drawn switch toggles that input of either circuit", func(t *testing.T) {
		p.ClickAt(p.label("circuit-g", "0").Box.Centre())
		assertCircuitsAt(t, 8)
		p.Click("#input-g0")
		assertCircuitsAt(t, 9)
		p.Click("#input-g3")
		assertCircuitsAt(t, 6)
	})
	p.subtestAt("view=circuit", "Tab, Space and Enter toggle the inputs", func(t *testing.T) {
		p.Click("#input-b3")
		assertCircuitsAt(t, 8)
		p.Press("Tab", " ")
		assertCircuitsAt(t, 12)
		p.Press("Tab", "Enter")
		assertCircuitsAt(t, 14)
		assert.False(t, p.state().Play)
	})
	p.subtestAt("view=circuit&n=8", "only the circuit back to binary gets deeper", func(t *testing.T) {
		assert.Contains(t, p.Text("#circuit-g"), "7 gates, depth 1.")
		assert.Contains(t, p.Text("#circuit-b"), "7 gates, depth 7.")
	})
	p.subtestAt("view=kmap&n=3", "a click on a cell goes to its word", func(t *testing.T) {
		assert.Equal(t, []string{"0 1 3 2", "4 5 7 6"}, p.kmapRows(3))
		p.ClickAt(p.label("kmap", "5").Box.Centre())
		assert.Equal(t, slices.Index(paperMinterms, "5"), p.state().Step)
	})
	p.subtestAt("view=kmap", "the menu picks an output, shown as ones, groups and formulas", func(t *testing.T) {
		p.choose("#output", "Gray bit 1")
		p.settle()
		assert.Equal(t, "g1 = Σ(m2, m3, m4, m5, m10, m11, m12, m13)", p.Text("#kmap-minterms"))
		assert.Equal(t, "g1 = b2′b1 (A) + b2b1′ (B)", p.Text("#kmap-groups"))
		assert.Equal(t, "g1 = b2 ⊕ b1", p.Text("#kmap-xor"))
		labels := p.texts(pictureOf("kmap") + " text")
		assert.Equal(t, "0 0 0 1 1 2 1 3 1 4 1 5 0 6 0 7 0 8 0 9 1 10 1 11 1 12 1 13 0 14 0 15",
			strings.Join(labels[len(labels)-32:], " "), "each cell's value and min-term")
	})
	for _, c := range []struct {
		view       string
		n, nearest int
	}{{"circuit", 9, 8}, {"kmap", 16, 8}, {"kmap", 1, 2}} {
		p.subtestAt(fmt.Sprintf("view=%s&n=%d", c.view, c.n), fmt.Sprintf("the %s offers %d bits for %d", c.view, c.nearest, c.n), func(t *testing.T) {
			assert.Zero(t, p.Count(pictureOf(c.view)))
			assert.Equal(t, fmt.Sprintf("Show %d bits", c.nearest), p.Text("#"+c.view+"-fit"))
			p.Click("#" + c.view + "-fit")
			p.settle()
			assert.Equal(t, c.nearest, p.state().N)
			assert.NotEmpty(t, p.labels(c.view))
		})
	}
}
