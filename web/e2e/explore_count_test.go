package e2e

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestCountingAllWalks(t *testing.T) {
	t.Parallel()
	const views = "view=count,cube&"
	p := open(t, "#"+views, reducedMotion())
	walkAfterClick := func(selector string) []int {
		p.Click(selector)
		p.waitSearch()
		return p.walk()
	}

	p.subtest("the 4-cube's cycles come in nine shapes, and each opens", func(t *testing.T) {
		p.WaitText("#counts", "1,344 cycles and 5,712 paths from 0000")
		sizes := p.texts("#count .gallery button > span:not(.hint)")
		require.Len(t, sizes, 9)
		total, pictures, walks := 0, map[string]bool{}, map[string]bool{}
		for i, text := range sizes {
			var size int
			_, err := fmt.Sscanf(text, "%d cycles", &size)
			require.NoError(t, err)
			total += size

			shape := fmt.Sprint("#class-", i)
			words := walkAfterClick(shape)
			p.assertCycle(words, 16)
			assert.Equal(t, 1, p.Count(shape+`[aria-pressed="true"]`))
			walks[fmt.Sprint(words)] = true
			pictures[eval[string](p, `document.querySelector("%s svg").innerHTML`, shape)] = true
		}
		assert.Equal(t, 1344, total)
		assert.Len(t, walks, 9)
		assert.Len(t, pictures, 9)
	})
	p.subtestAt(views, "a path can be asked for by its number", func(t *testing.T) {
		p.Type("#path-number", "5712")
		p.Press("Enter")
		p.waitState(`s.code === "path"`)
		last := p.walk()
		p.assertPath(last, 16)
		p.Type("#path-number", "5713")
		p.Press("Enter")
		p.WaitText(alert, "numbered from 1 to 5")
		assert.Equal(t, last, p.walk())
	})
	p.subtestAt(views+"n=3", "paging goes round all of the 3-cube's cycles", func(t *testing.T) {
		p.WaitText("#counts", "6 cycles and 18 paths")
		var seen [][]int
		for range 6 {
			words := walkAfterClick("#next-cycle")
			p.assertCycle(words, 8)
			assert.NotContains(t, seen, words)
			seen = append(seen, words)
		}
		assert.Equal(t, seen[0], walkAfterClick("#next-cycle"))
		assert.Equal(t, seen[5], walkAfterClick("#previous-cycle"))
	})
	p.subtestAt(views+"n=5", "larger counts are marked as published", func(t *testing.T) {
		cells := strings.ReplaceAll(strings.Join(p.texts("#published td"), " "), "\u200b", "") // Long numbers may wrap.
		assert.Subset(t, strings.Fields(cells), []string{"906,545,760", "237,675", "5,859,364,320"})
		assert.Contains(t, p.Text("#count"), "were not made here")
		p.Click("#count-fit")
		p.WaitText("#counts", "1,344 cycles")
	})
}
