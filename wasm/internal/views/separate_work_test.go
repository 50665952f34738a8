package views_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/walk"
)

// goTo clicks a tab, and then one of its views.
func (u user) goTo(tab, view string) {
	u.t.Helper()
	u.click("tab-"+tab, "mode-"+view)
}

// andReloaded returns the page after a reload, and then the page itself.
func (u user) andReloaded() []user { return []user{u.reopen(), u} }

func (u user) words() []uint32 { return u.App.Lead().Walk().Words }

// finishedDrawing returns a page on which the reflected code of 3 bits has been drawn by hand.
func finishedDrawing(t *testing.T) user {
	u := open(t, "view=draw&n=3")
	for _, bit := range "0102010" {
		u.click("flip-" + string(bit))
	}
	require.Contains(t, u.text("draw-status"), "Solved")
	return u
}

func TestBitsOnWalkLeavesTheConstraintsAndSaysSo(t *testing.T) {
	u := open(t, "view=ask&n=5")
	u.pick(0, 1)
	want := u.words()
	u.click("tab-walk", "more-bits")
	assert.Equal(t, walk.Reflected(6), u.App.Lead().Walk())
	assert.Contains(t, u.text("remark"), "The page now shows the reflected code, and has kept “Your constraints” at 5 bits.")
	for _, u := range u.andReloaded() {
		u.goTo("explore", "ask")
		assert.Equal(t, want, u.words())
		assert.Contains(t, u.text("ask-applied"), "00000, 00001")
	}
}

func TestACheckedListLeavesTheDrawingAndTheConstraints(t *testing.T) {
	u := finishedDrawing(t)
	u.click("mode-ask", "more-bits", "more-bits")
	u.pick(0, 1)
	u.click("mode-check")
	u.check("00 01 11 10")
	for _, u := range u.andReloaded() {
		for view, want := range map[string][2]int{"draw": {3, 8}, "ask": {5, 30}, "check": {2, 4}} {
			u.click("mode-" + view)
			assert.Equal(t, want, [2]int{u.App.Lead().N(), len(u.words())}, view)
		}
	}
}

func TestConstraintsDoNotJudgeADrawingThatWasMadeWithoutThem(t *testing.T) {
	u := finishedDrawing(t)
	u.click("mode-ask")
	u.pick(3)
	for _, u := range u.andReloaded() {
		u.click("mode-draw")
		assert.Contains(t, u.text("draw-status"), "✓ Solved: a Hamiltonian cycle")
		assert.Nil(t, u.find("draw-constraints"))
	}
}

func TestReshapingAnAnswerCopiesItAndCanBeUndone(t *testing.T) {
	u := finishedDrawing(t)
	drawn := u.words()
	u.click("mode-ask", "more-bits")
	u.pick(0, 1)
	answer := u.words()
	u.click("ask-reshape")
	assert.Equal(t, answer, u.words())
	assert.Contains(t, u.text("draw-constraints"), "0000, 0001")
	for _, u := range u.andReloaded() {
		u.click("drop-constraints", "mode-ask")
		assert.Contains(t, u.text("ask-applied"), "0000, 0001")
	}
	u.click("mode-draw", "undo", "undo")
	assert.Equal(t, drawn, u.words())
}

func TestAFigureKeepsItsCameraAndHidesTheWalkOnlyAtHome(t *testing.T) {
	u := open(t, "play=0")
	u.click("cube-mark-up", "cube-left", "cube-up")
	u.choose("mark-ready", "parity")
	u.choose("cube-split", "3")
	want := u.export("svg", "cube")
	require.Contains(t, u.state()["hide"], "walk")
	for _, view := range []string{"families", "check"} {
		u.goTo("explore", view)
		assert.Empty(t, u.state()["hide"], view)
	}
	u.click("mode-families", "family-balanced")
	for _, u := range u.andReloaded() {
		u.click("tab-walk")
		assert.Equal(t, want, u.export("svg", "cube"))
	}
}

func TestADiscKeepsTheRuleThatItWasMadeFrom(t *testing.T) {
	u := open(t, "view=families&n=3&rule=reverse(i^(i>>1))")
	want := u.words()
	u.goTo("encoder", "make")
	u.choose("make-hub", "40")
	u.goTo("explore", "families")
	u.typeIn("rule", "i")
	for _, u := range u.andReloaded() {
		require.Equal(t, []uint32{0, 1, 2, 3, 4, 5, 6, 7}, u.words())
		u.goTo("encoder", "make")
		assert.Equal(t, want, u.words())
	}
}

func TestADownloadMakesTheDiscTheUsersOwn(t *testing.T) {
	u := open(t, "view=positions")
	u.click("positions-360", "mode-make", "save-disc-svg")
	u.goTo("uses", "clocks")
	u.click("clocks-fit")
	for _, u := range u.andReloaded() {
		require.Equal(t, 8, u.App.Lead().N())
		u.goTo("encoder", "make")
		assert.Len(t, u.words(), 360)
	}
}

func TestASignalAndAGameLeaveEachOther(t *testing.T) {
	u := open(t, "view=signal")
	u.choose("scheme", "64-qam")
	u.click("mode-hanoi", "fewer-bits")
	u.move("ac")
	require.Equal(t, 3, u.App.Lead().N())
	for _, u := range u.andReloaded() {
		u.click("mode-signal")
		assert.Equal(t, "64-qam", u.value("scheme"))
	}

	u = open(t, "view=hanoi&play=0")
	u.click("forward", "forward", "forward", "forward", "forward", "forward", "mode-signal")
	u.choose("scheme", "8-psk")
	for _, u := range u.andReloaded() {
		u.click("mode-hanoi")
		assert.Equal(t, []int{4, 6}, []int{u.App.Lead().N(), u.App.Lead().Step()})
	}
}

func TestUndoBringsBackARuleThatAnExampleReplaced(t *testing.T) {
	const own = "i ^ (i >> 1) ^ 1"
	u := open(t, "view=families")
	u.click("family-rule")
	for end := range own {
		u.typeIn("rule", own[:end+1])
	}
	u.click("rule-1")
	assert.Equal(t, "flip: ctz(i)", u.value("rule"))
	u.click("undo")
	assert.Equal(t, own, u.value("rule"))
	assert.Equal(t, []uint32{1, 0, 2, 3}, u.words()[:4])
}

func TestWalksOfTwoSizesAreComparedWholeWithANotice(t *testing.T) {
	u := open(t, "view=draw&n=5&walk=0,1,3,19,23")
	u.click("mode-families", "family-reflected", "fewer-bits", "mode-compare")
	u.choose("versus", "custom")
	require.Equal(t, 5, u.App.Lead().N(), "a family goes to the size of the drawing")
	u.click("fewer-bits")
	for _, u := range u.andReloaded() {
		assert.Contains(t, u.text("compare-sizes"), "The first walk has 4 bits and the second has 5 bits")
		assert.Contains(t, u.text("compare"), "Words165")
	}
}

func TestAConstraintThatIsLeftOutIsNamedAndNoVerdictSpeaksOfIt(t *testing.T) {
	u := open(t, "view=ask&n=4&flips=4,4,4,4&require=0000-1000")
	u.click("fewer-bits")
	for _, u := range u.andReloaded() {
		assert.Contains(t, u.text("ask-left-out"), "the required 0000-1000; the flips 4, 4, 4, 4")
		assert.Nil(t, u.find("ask-applied"))
		assert.True(t, strings.HasPrefix(u.text("ask-status"), "✓ Found: a cycle of 8 words. There are 6 in all."))
		u.click("more-bits")
		assert.Nil(t, u.find("ask-left-out"))
		assert.Equal(t, []int{4, 4, 4, 4}, u.App.Lead().Walk().Flips())
	}
}

func TestNoAnswerIsAReasonAndNoWalk(t *testing.T) {
	u := open(t, "view=ask&forbid=0000")
	assert.Empty(t, u.words())
	assert.Contains(t, u.text("ask-status"), "Impossible")
	assert.Equal(t, 0.0, u.state()["positions"])
	_, err := u.call("export", "csv", "table")
	assert.ErrorContains(t, err, "no walk that meets your constraints was found")
}

func TestAFigureSaysThatItIsNotTheDrawingAndCanTakeACopy(t *testing.T) {
	u := open(t, "play=0")
	u.click("cube-mark-up")
	u.choose("mark-ready", "parity")
	u.click("mark-done")
	assert.Nil(t, u.find("welcome-own"))
	want := u.export("svg", "cube")
	u.goTo("explore", "draw")
	u.click("more-bits", "finish")
	drawn := u.words()
	u.click("tab-walk", "welcome-own")
	assert.Equal(t, drawn, u.words())
	assert.NotContains(t, u.state()["hide"], "walk")
	u.click("undo")
	assert.Equal(t, want, u.export("svg", "cube"))
}

func TestBitsOnACopyOfADrawingSaysHowToGetItBack(t *testing.T) {
	u := finishedDrawing(t)
	u.goTo("encoder", "positions")
	u.click("positions-make", "more-bits")
	assert.Contains(t, u.text("remark"), "Undo brings the walk back.")
	u.click("undo")
	assert.Equal(t, []any{"custom", 3.0}, []any{u.state()["code"], u.state()["n"]})
}
