package views_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// touch sends the first picture a finger's events, one at each point.
func (u user) touch(last string, points ...render.Point) {
	for i, at := range append(points, points[len(points)-1]) {
		kind := map[int]string{0: "pointerdown", len(points): last}[i]
		if kind == "" {
			kind = "pointermove"
		}
		for _, h := range u.Render().Pictures()[0].Handlers {
			if h.Type == kind {
				h.Handle(&html.Event{Touch: true, At: at, Size: phonePicture})
			}
		}
	}
	u.wait()
}

// cells returns where the numbers of the map's cells are, which are its smallest labels.
func (u user) cells(minterms ...int) (points []render.Point) {
	labels := u.drawPictures(phonePicture)[0].Labels
	slices.SortStableFunc(labels, func(a, b render.Label) int { return int(100 * (a.Size - b.Size)) })
	for _, m := range minterms {
		i := slices.IndexFunc(labels, func(l render.Label) bool { return l.Text == fmt.Sprint(m) })
		require.GreaterOrEqual(u.t, i, 0)
		points = append(points, labels[i].Bounds().Centre())
	}
	return points
}

func TestADragGroupsTheBlockBetweenItsEnds(t *testing.T) {
	for _, c := range []struct {
		through []int
		end     string
		want    []any
	}{
		{[]int{1, 5}, "pointerup", []any{"0-01"}},
		{[]int{5, 15}, "pointerup", []any{"-1-1"}},
		{[]int{5, 4, 12, 13}, "pointerup", []any{"-101"}},
		{[]int{0, 2}, "pointerup", []any{"00--"}},
		{[]int{5, 7}, "pointercancel", []any{}},
	} {
		u := open(t, ownMap+"&ones=1,5&grouping=1")
		u.touch(c.end, u.cells(c.through...)...)
		u.click("own-judge")
		assert.Equal(t, c.want, u.state()["groups"], c.through)
	}
}

func TestAGroupThatIsStillBeingDrawnIsJudged(t *testing.T) {
	u := open(t, ownMap+"&ones=1,5&grouping=1")
	for _, cell := range u.cells(1, 5) {
		u.touch("pointerup", cell)
	}
	u.touch("pointercancel", u.cells(12, 14)...)
	u.click("own-judge")
	assert.Equal(t, "✓ That is minimal: 1 group, 3 literals.", u.text("own-verdict"))

	u = open(t, "view=quiz&tasks=minimise")
	u.touch("pointerup", u.cells(5)...)
	u.click("quiz-check")
	assert.Equal(t, "a'bc'd", u.value("quiz-answer"))
}

func TestACancelledDragMovesNoDisc(t *testing.T) {
	for end, moves := range map[string]int{"pointerup": 1, "pointercancel": 0} {
		u := open(t, "view=hanoi&n=3&play=0")
		u.drawPictures(phonePicture)
		u.touch(end, render.Pt(50, 200), render.Pt(280, 200))
		assert.Equal(t, moves, u.Link.State().Step, end)
		assert.True(t, strings.HasPrefix(u.text("peg-a"), "From"), end)
	}
}
