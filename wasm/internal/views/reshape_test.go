package views_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

func (u user) press(keys ...string) {
	for _, key := range keys {
		u.Key(&html.Event{Key: key})
		u.wait()
	}
}

// assertReshaped checks the walk, and that Undo and Redo go between it and the one before.
func (u user) assertReshaped(before, after []uint32) {
	u.t.Helper()
	assert.Equal(u.t, after, u.App.Lead().Walk().Words)
	u.click("undo")
	assert.Equal(u.t, before, u.App.Lead().Walk().Words)
	u.click("redo")
	assert.Equal(u.t, after, u.App.Lead().Walk().Words)
}

func TestAVisitedNeighbourReversesTheTail(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1,3,7,5")
	assert.Equal(t, "New end if reversed: bit 2 → 011", u.text("reversals"))
	u.press("2")
	u.assertReshaped([]uint32{0, 1, 3, 7, 5}, []uint32{0, 1, 5, 7, 3})

	u = open(t, "view=draw&n=3&walk=0,1,3,2&goal=coil")
	u.press("1")
	assert.Equal(t, []uint32{0, 1, 3, 2}, u.App.Lead().Walk().Words, "a coil is not reshaped")
}

func TestAReversalThatClosesAPathSolvesTheCycle(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1,3,2,6,4,5,7")
	u.click("flip-0")
	assert.Equal(t, []uint32{0, 1, 3, 2, 6, 7, 5, 4}, u.App.Lead().Walk().Words)
	assert.Equal(t, []app.Request{app.Announce{Event: "solved", Details: map[string]any{"helped": false}}}, u.App.Outbox.TakeRequests())
}

func TestSwapAndCutByKeyboard(t *testing.T) {
	drawn := []uint32{0, 1, 3, 7, 6, 14, 15, 13, 5, 4, 12, 8}
	u := open(t, "view=draw&walk=0,1,3,7,6,14,15,13,5,4,12,8")
	u.press("x")
	assert.Contains(t, u.text("draw-status"), "This is the end already")
	u.press("s")
	assert.Equal(t, "Swap with step 9", u.text("swap"))
	u.press("s")
	swapped := []uint32{0, 1, 3, 7, 5, 13, 15, 14, 6, 4, 12, 8}
	u.assertReshaped(drawn, swapped)
	u.press("Home", "ArrowRight", "ArrowRight", "x")
	u.assertReshaped(swapped, []uint32{0, 1, 3})

	u = open(t, "view=draw&code=reflected")
	u.click("swap")
	assert.Contains(t, u.text("draw-status"), "Nothing can be swapped")
}

func TestTheWayBackFromADeadEnd(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1,3,7,6,4")
	u.click("retreat")
	assert.Contains(t, u.text("draw-status"), "has gone back 2 steps. This is the last point")
	u.assertReshaped([]uint32{0, 1, 3, 7, 6, 4}, []uint32{0, 1, 3, 7})
	assert.Nil(t, u.find("retreat"))

	u = open(t, "view=draw&n=1&goal=coil&walk=0,1")
	u.click("retreat")
	assert.Contains(t, u.text("draw-status"), "cannot be reached on this cube")
}

func TestASnakeOrACoilIsMeasuredAgainstTheRecord(t *testing.T) {
	assert.Equal(t, "It has 3 edges, and the record is 13.", open(t, "view=draw&n=5&goal=snake&walk=0,1,3,7").text("record"))
	assert.Equal(t, "It has 4 edges, and the record is 8.", open(t, "view=draw&goal=coil&walk=0,1,3,2").text("record"))
	assert.Nil(t, open(t, "view=draw&walk=0,1").find("record"))
}

func TestAnyFamilyCanBeTakenIntoDraw(t *testing.T) {
	goals := map[string]string{"snake": "snake", "coil": "coil", "monotone": "path", "fibonacci": "path", "binary": "path"}
	for _, f := range codes.Families {
		u := open(t, "view=families,cube&n=5&walk=0,4")
		u.click("family-" + f.Name)
		want := u.App.Lead().Walk()
		u.click("take")
		require.Equal(t, want, u.App.Lead().Walk(), f.Name)
		assert.Equal(t, goals[f.Name], strings.Replace(u.state()["goal"].(string), "cycle", "", 1), f.Name)
		assert.NotEqual(t, "ring", u.state()["projection"])
		assert.False(t, slices.Contains(u.App.Outbox.TakeRequests(), app.Request(app.Announce{Event: "solved"})))
		u.click("undo")
		assert.Equal(t, []uint32{0, 4}, u.App.Lead().Walk().Words, f.Name)
		assert.Equal(t, "cycle", u.state()["goal"], f.Name)
	}
	u := open(t, "view=families&n=9")
	u.click("take")
	assert.Equal(t, []string{"Walks of 1 to 8 bits can be reshaped, and this one has 9."}, u.App.Outbox.Alerts())
}
