package e2e

import (
	"fmt"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/web/internal/browser"
)

func TestJourneyRoundThePapersTableInEbitengineAndInSVG(t *testing.T) {
	t.Parallel()
	for backEnd, open := range backEnds {
		t.Run(backEnd, func(t *testing.T) {
			p := open(t, "")
			p.Press("Home")
			p.Click(p.control("show-table"))
			p.assertBackEnd(backEnd)

			var vertices []point
			for step, word := range paperTable {
				vertices = append(vertices, p.assertDrawnAt(step))
				minTerm, err := strconv.ParseUint(word, 2, 4)
				require.NoError(t, err)
				row := []string{strconv.Itoa(step), fmt.Sprintf("%04b", step), word, fmt.Sprint("m", minTerm), strconv.Itoa(flippedAt(step))}
				assert.Equal(t, row, p.texts("#table [aria-current] > *"))
				assert.Equal(t, word, p.Text("#word"))
				assert.Subset(t, p.texts("#disc text"), []string{word, fmt.Sprintf("%.1f°", 22.5*float64(step))})
				p.Press("ArrowRight")
			}
			assert.Less(t, p.assertDrawnAt(0).distance(vertices[0]), 1.0, "the walk comes back to its start")

			// The vertices keep their names when the marker is elsewhere.
			for step, at := range vertices {
				p.Hover(at.X, at.Y)
				p.WaitText(pictureOf("cube"), fmt.Sprintf("%s · step %d", paperTable[step], step))
			}
		})
	}
}

func TestBinaryCountingHasItsJumpsMarkedInEveryView(t *testing.T) {
	t.Parallel()
	p := openPainted(t, "#view=cube,disc,table,tracks&step=8", reducedMotion(), browser.Size(1280, 900))
	reddened := func(s shot, view string) bool {
		alarm := p.ink("alarm")
		return len(s.find(p.Box(pictureOf(view)), func(x, y int) bool { return colourGap(s.At(x, y), alarm) < 50 })) > 0
	}
	assert.False(t, reddened(p.shoot(), "cube"))
	assert.Zero(t, p.Count("#table .ink-alarm"))

	p.setState(`{code: "binary"}`)
	s := p.shoot()
	assert.True(t, reddened(s, "cube"))
	assert.Contains(t, p.Text(pictureOf("cube")), "a jump, which is not an edge")
	assert.Contains(t, p.Text("#sentence"), "4 bits flip at once")
	assert.Equal(t, "jump: 4 bits", p.Text("#table [aria-current] .flip"))
	lamps, sectors := p.readDisc(s)
	assert.Equal(t, "1000", lamps)
	for i, word := range sectors {
		assert.Equal(t, fmt.Sprintf("%04b", (9+i)%16), word)
	}

	p.setState(`{renderer: "svg"}`)
	p.settle()
	assert.Equal(t, 7, p.Count(`#tracks .axis [stroke="var(--alarm)"]`), "a dashed line before each even step but 0")
}
