package views_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/codes"
)

func TestChoosingAFamilyOpensItsPictureButALinkOrACallKeepsItsOwn(t *testing.T) {
	u := open(t, "view=families,cube&projection=petrie&camera=30")
	u.click("family-monotone")
	assert.Equal(t, "view=families,cube&code=monotone&projection=layers", u.Link.Fragment())
	assert.Contains(t, u.text("cube"), "two neighbouring layers")

	u = open(t, "code=monotone")
	assert.Equal(t, "perspective", u.state()["projection"])
	assert.NotContains(t, u.text("cube"), "shaded")
	u.setState(map[string]any{"code": "balanced"})
	assert.Equal(t, "perspective", u.state()["projection"])
}

func TestTheCodeMenuKeepsAProjectionThatTheUserChose(t *testing.T) {
	u := open(t, "")
	for _, want := range [][2]string{{"balanced", "ring"}, {"monotone", "layers"}, {"reflected", "perspective"}} {
		u.choose("code", want[0])
		assert.Equal(t, want[1], u.state()["projection"])
	}
	u.choose("cube-projection", "petrie")
	u.choose("code", "balanced")
	assert.Equal(t, "petrie", u.state()["projection"])
}

func TestTheBitCountPassesOverSizesThatAFamilyLacks(t *testing.T) {
	u := open(t, "view=families")
	for _, step := range []struct {
		click string
		n     int
	}{{"family-middle-levels", 5}, {"more-bits", 7}, {"family-single-track", 9}, {"fewer-bits", 5}, {"fewer-bits", 5}} {
		u.click(step.click)
		assert.Equal(t, step.n, u.App.Lead().Walk().Bits, step.click)
	}
	assert.Len(t, u.App.Outbox.Alerts(), 1)
}

func TestAFamilyIsChosenAtTheNearestSizeThatItHas(t *testing.T) {
	for _, c := range []struct {
		link, menu, family string
		n                  int
	}{
		{"n=4", "code", "beckett", 5}, {"n=3", "code", "beckett", 2}, {"n=9", "code", "beckett", 6}, {"n=1", "code", "coil", 2},
		{"view=compare", "compare-code", "single-track", 5}, {"view=compare", "versus", "single-track", 5},
		{"view=compare&n=9&code=middle-levels", "versus", "beckett", 5},
		{"view=compare&n=6&versus=middle-levels", "compare-code", "beckett", 5},
	} {
		u := open(t, c.link)
		u.choose(c.menu, c.family)
		assert.Equal(t, c.family, u.value(c.menu), c)
		assert.Equal(t, c.n, u.Link.State().N, c)
		assert.Nil(t, u.find("compare-vacant"), c)
	}
}

func TestPlusAndMinusPassOverTheGapsOfEitherCode(t *testing.T) {
	for link, sizes := range map[string][]int{
		"code=beckett&n=1": {1, 2, 5, 6}, "view=compare&n=5&versus=single-track": {5, 9},
	} {
		u := open(t, link)
		for _, n := range sizes[1:] {
			u.click("more-bits")
			assert.Equal(t, n, u.Link.State().N, link)
		}
		for _, n := range slices.Backward(sizes[:len(sizes)-1]) {
			u.click("fewer-bits")
			assert.Equal(t, n, u.Link.State().N, link)
		}
	}
}

func TestAViewsOwnSizeCanBeHadWhateverTheCode(t *testing.T) {
	for view, n := range map[string]int{"circuit": 8, "count": 4} {
		u := open(t, "code=single-track&n=9&view="+view)
		u.click(view + "-fit")
		assert.Equal(t, n, u.Link.State().N)
		assert.Empty(t, u.App.Outbox.Alerts())
	}
}

func TestTheEndsOfAPathBetweenTwoVertices(t *testing.T) {
	u := open(t, "view=families,cube&code=between&n=6&from=33&to=3")
	assert.Contains(t, u.text("ends-status"), "No Hamiltonian path joins 100001 and 000011")
	labels := u.drawPictures(render.Pt(600, 500))[0].Labels
	assert.True(t, slices.ContainsFunc(labels, func(l render.Label) bool { return l.Text == "left out" }))
	u.click("next-from")
	assert.Equal(t, []any{33.0, 4.0, 64.0}, []any{u.state()["from"], u.state()["to"], u.state()["positions"]})

	u.choose("to", "64")
	assert.Equal(t, []string{"“64” is not a vertex of the 6-cube: type its bits, such as 000001."}, u.App.Outbox.Alerts())
	assert.Len(t, open(t, "code=between&to=16").App.Outbox.Alerts(), 1)
}

func TestASmallerCubeKeepsTheEndsApart(t *testing.T) {
	for pair := range 64 {
		if from, to := pair/8, pair%8; from != to {
			u := open(t, fmt.Sprintf("code=between&n=3&from=%d&to=%d", from, to))
			u.click("fewer-bits", "fewer-bits")
			assert.Equal(t, 2, u.App.Lead().Walk().Len(), "%d to %d", from, to)
		}
	}
}

func TestTheLensSaysWhereTheWalkIs(t *testing.T) {
	u := open(t, "view=lens&n=16&step=40009")
	assert.Equal(t, "Steps 40,000 to 40,015 stay in the cube of bits 3, 2, 1 and 0. The walk leaves it by flipping bit 4.", u.text("lens-says"))
	u.click("lens-3")
	assert.Equal(t, "Steps 40,008 to 40,015 stay in the cube of bits 2, 1 and 0. The walk leaves it by flipping bit 4.", u.reopen().text("lens-says"))
}

func TestCompareSaysWhetherTwoCodesAreOne(t *testing.T) {
	for link, want := range map[string]string{
		"":                               "Different walks. No rotation or reflection of the cube turns one into the other.They share 8 edges.",
		"versus=reflected":               "The same walk.They share 16 edges.",
		"n=5&versus=between":             "The same walk, turned. To get the second from the first: move bit 0 to 1, 1 to 2, 2 to 3, 3 to 4, 4 to 0.They share 17 edges.",
		"n=2&versus=custom&walk=3,1,0,2": "The same walk. To get the second from the first: walk it backwards; then start 1 step later.They share 4 edges.",
	} {
		u := open(t, "view=compare&"+link)
		assert.Equal(t, want, u.text("likeness")+u.text("shared-edges"), link)
	}
	// This walk has a handedness, and the second has bit 0 inverted.
	u := open(t, "view=compare&n=3&code=fibonacci&versus=custom&walk=3,1,0,4,5")
	assert.Contains(t, u.text("likeness"), "The same walk, mirrored.")
}

func TestCompareFollowsEitherCodeAndEverySize(t *testing.T) {
	for _, f := range codes.Families {
		u := open(t, "view=compare&n=5&step=31&to=31&versus="+f.Name)
		for u.Link.State().N > 1 {
			u.click("fewer-bits")
			require.Empty(t, u.App.Outbox.Alerts(), f.Name)
			scenes := u.drawPictures(render.Pt(400, 400))
			assert.Equal(t, u.find("compare-vacant") == nil, len(scenes) == 2, f.Name)
			assert.Equal(t, outline(u.reopen().must("compare")), outline(u.must("compare")), f.Name)
		}
	}
	u := open(t, "view=compare&versus=beckett")
	assert.Contains(t, u.text("compare-vacant"), "does not exist for n = 4")
	u.choose("versus", "balanced")
	assert.Contains(t, u.text("compared"), "Flips of a bit2 to 84")
}

func TestACancelledComparisonCanBeTriedAgain(t *testing.T) {
	u := open(t, "view=compare&n=7")
	u.send("versus", "change", "snake")
	u.App.Jobs.Stop(u.App.Jobs.Current())
	u.press("ArrowRight")
	assert.Contains(t, u.text("compare-vacant"), "cancelled")
	u.send("compare-again", "click", "")
	require.NotNil(t, u.App.Jobs.Current())
	u.send("mode-lens", "click", "")
	assert.Nil(t, u.App.Jobs.Current(), "it stops with its view")
}
