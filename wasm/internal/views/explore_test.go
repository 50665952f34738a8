package views_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

func TestDrawingACycleSolvesItOnce(t *testing.T) {
	u := open(t, "view=draw&n=2")
	u.click("flip-0", "flip-0")
	assert.Contains(t, u.text("draw-status"), "Not allowed: 00")
	u.click("flip-1")
	assert.NotContains(t, u.text("draw-status"), "Not allowed")
	assert.Empty(t, u.App.Outbox.TakeRequests())
	u.click("flip-0", "flip-1")
	assert.Equal(t, []app.Request{app.Announce{Event: "solved", Details: map[string]any{"helped": false}}}, u.App.Outbox.TakeRequests())
	assert.Contains(t, u.Link.Fragment(), "walk=0,1,3,2")
}

func TestUndoGoesBackThroughAWalkThatCameInALink(t *testing.T) {
	u := open(t, "view=draw&walk=0,1,3")
	u.click("flip-2")
	for _, want := range [][]uint32{{0, 1, 3}, {0, 1}, {0}, {0}} {
		u.click("undo")
		assert.Equal(t, want, u.App.Lead().Walk().Words)
	}
	u.click("redo", "redo", "redo", "redo")
	assert.Equal(t, []uint32{0, 1, 3, 7}, u.App.Lead().Walk().Words)
}

func TestUndoBringsBackAListThatACheckReplaced(t *testing.T) {
	u := open(t, "view=check&code=custom&walk=0,4,6")
	u.click("check-example")
	require.Equal(t, 7, u.App.Lead().Walk().Len())
	u.click("undo")
	assert.Equal(t, []uint32{0, 4, 6}, u.App.Lead().Walk().Words)
}

func TestLeavingDrawWithNothingDrawnBringsBackTheCode(t *testing.T) {
	for _, link := range []string{"step=9", "n=5&code=snake&step=7", "positions=10&step=3", "code=random&seed=4"} {
		for _, way := range [][]string{
			{"tab-walk"}, {"tab-encoder"}, {"mode-families"}, {"more-bits", "goal-path", "tab-walk"},
		} {
			u := open(t, link)
			want, step := u.App.Lead().Walk(), u.Link.State().Step
			u.click("tab-explore", "mode-draw")
			require.Equal(t, 1, u.App.Lead().Walk().Len())
			u.click(way...)
			assert.Equal(t, want, u.App.Lead().Walk(), "%s, %s", link, way)
			assert.Equal(t, step, u.Link.State().Step, "%s, %s", link, way)
		}
	}
}

func TestLeavingDrawOtherwise(t *testing.T) {
	for _, c := range []struct{ link, clicks, code string }{
		{"view=draw", "", "reflected"},
		{"view=families&code=balanced", "mode-draw flip-0", "custom"},
		{"view=families&code=balanced", "mode-draw more-bits", "balanced"},
		{"view=families&code=beckett&n=5", "mode-draw fewer-bits", "beckett"},
		{"view=families&code=balanced", "mode-draw flip-0 clear", "reflected"},
		{"view=draw&code=monotone", "clear", "monotone"},
	} {
		u := open(t, c.link)
		u.click(append(strings.Fields(c.clicks), "tab-walk")...)
		assert.Equal(t, c.code, u.Link.State().Code, "%+v", c)
		assert.NotNil(t, u.find("cube"), "%+v", c)
		assert.Empty(t, u.App.Outbox.Alerts())
	}
}

func TestALinkToACheckedListHasTheListItsVerdictAndItsFaults(t *testing.T) {
	u := open(t, "view=check")
	u.typeIn("list", "0 1 3 7 6 5 4 0 2")
	u.click("check-list")
	shared := u.reopen()
	assert.Equal(t, "000 001 011 111 110 101 100 000 010", shared.value("list"))
	assert.Equal(t, "Not a binary Gray code: 2 faults", shared.text("verdict"))
	assert.Equal(t, u.text("faults"), shared.text("faults"))
	assert.Contains(t, shared.text("faults"), "Step 5: 110 to 101")

	shared.click("check-list")
	assert.Equal(t, u.App.Lead().Walk(), shared.App.Lead().Walk(), "the field reads back as the same list")

	u.Link.Open(link.Address{Fragment: "view=check&code=custom&n=2&walk=0,1,3,2"})
	assert.Equal(t, "00 01 11 10", u.value("list"))
	assert.Equal(t, "A Gray code, cyclic and complete", u.text("verdict")[:32])
}

func TestAChoiceInAnotherViewLeavesALongCheckRunning(t *testing.T) {
	var list strings.Builder
	for i := range 1 << 16 {
		fmt.Fprintf(&list, "%016b\n", i^i>>1)
	}
	u := open(t, "view=check,families")
	u.typeIn("list", list.String())
	u.send("check-list", "click", "")
	require.NotNil(t, u.App.Jobs.Current())
	u.click("family-binary")
	assert.Equal(t, 1<<16, u.App.Scope("check").Walk().Len())
	assert.Equal(t, list.String(), u.value("list"))
}

func TestTheHeadlineAgreesWithPropertiesAfterALap(t *testing.T) {
	// Every list of three or four 2-bit words.
	for _, length := range []int{3, 4} {
		for list := range 1 << (2 * length) {
			var words []string
			for i := range length {
				words = append(words, fmt.Sprint(list>>(2*i)&3))
			}
			u := open(t, "view=properties&code=custom&n=2&walk="+strings.Join(words, ","))
			u.App.Advance(float64(length))
			require.Contains(t, u.text("sentence"), "cycle.")
			cyclic := strings.HasPrefix(u.text("is-cyclic"), "yes")
			assert.Equal(t, cyclic, strings.Contains(u.text("sentence"), "is a cycle"), words)
		}
	}
}
