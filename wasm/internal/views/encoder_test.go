package views_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
)

func TestTheMisreadViewOpensWithOffsetsUnlessTheLinkHasItsOwn(t *testing.T) {
	assert.Equal(t, []any{0.0, 0.0, 0.0, 0.0}, open(t, "").state()["skew"])
	assert.NotContains(t, open(t, "view=misread").state()["skew"], 0.0)
	assert.Equal(t, "view=misread", open(t, "view=misread").Link.Fragment())
	assert.Equal(t, "view=misread&skew=0", open(t, "view=misread&skew=0,0").Link.Fragment())
}

func TestExampleOffsetsFollowTheBitsUntilTheUserSetsOne(t *testing.T) {
	u := open(t, "play=0")
	u.click("tab-encoder")
	for _, n := range []int{8, 2, 16, 5} {
		u.choose("n", fmt.Sprint(n))
		assert.Contains(t, u.text("binary-summary"), "(180°)", "n=%d", n)
	}
	u.click("tab-walk")
	u = u.reopen()
	u.choose("n", "8")
	u.click("tab-encoder")
	assert.Contains(t, u.text("binary-summary"), "by up to 128 positions")

	u.choose("n", "2")
	u.choose("skew-0", "0.1")
	u.choose("n", "4")
	assert.Equal(t, []any{0.1, 0.3, 0.0, 0.0}, u.state()["skew"])
}

func TestSlowMotionEndsWithItsView(t *testing.T) {
	for link, want := range map[string]float64{"view=misread&speed=4": 4, "view=misread": 1} {
		for _, end := range []string{"tab-walk", "mode-make", "slow-motion"} {
			u := open(t, link)
			u.click("slow-motion")
			require.Less(t, u.Link.State().Speed, 0.25)
			u.click(end)
			assert.Equal(t, want, u.Link.State().Speed, "%s, %s", link, end)
		}
	}
	u := open(t, "view=misread&speed=4")
	u.click("slow-motion")
	reloaded := u.reopen()
	reloaded.click("tab-walk")
	assert.Equal(t, 1.0, reloaded.Link.State().Speed)

	u.choose("speed", "16")
	u.click("tab-walk")
	assert.Equal(t, 16.0, u.Link.State().Speed, "a speed chosen during slow motion is the user's")
}

func TestAMisreadsDescriptionAgreesWithItsPicture(t *testing.T) {
	for _, phase := range []string{"0", "0.2", "0.5", "0.75", "0.99999", "1"} {
		for _, link := range []string{"step=7&skew=0", "step=7&skew=0,0,0,0.25", "step=15"} {
			u := open(t, "view=misread&play=0&phase="+phase+"&"+link)
			scenes := u.drawPictures(render.Pt(500, 400))
			for i, n := range u.Render().Pictures() {
				labels := scenes[i].Labels
				at := slices.IndexFunc(labels, func(l render.Label) bool { return l.Text == "sensors read" })
				if i != 0 && i != 2 { // the two discs
					continue
				}
				require.GreaterOrEqual(t, at, 0)
				right := slices.ContainsFunc(labels, func(l render.Label) bool { return l.Text == "taken as" })
				description, _ := n.Attr("aria-label")
				assert.Contains(t, description, "read "+labels[at+1].Text, "%s, phase %s", link, phase)
				assert.Equal(t, right, strings.HasSuffix(description, "right."), "%s, phase %s", link, phase)
			}
		}
	}
}

func TestPositionsIsTheLengthOfTheWalkAndTheStateCanBeHandedBack(t *testing.T) {
	lengths := map[string]float64{
		"code=single-track&n=5": 30, "code=single-track&n=9": 360, "positions=30": 30, "positions=360": 360,
		"code=snake&n=4": 8, "code=snake&n=3": 5, "code=coil&n=5": 14, "code=balanced&n=5": 32,
		"code=custom&walk=0,1,3": 3, "view=draw": 1,
	}
	for link, length := range lengths {
		saved := open(t, link).state()
		assert.Equal(t, length, saved["positions"], link)
		for other := range lengths {
			u := open(t, other)
			u.setState(saved)
			assert.Equal(t, saved, u.state(), "%s on %s", link, other)
		}
	}
}

func TestAnyLengthThatIsTypedTrimsTheReflectedCode(t *testing.T) {
	u := open(t, "view=positions&code=coil&n=5")
	u.choose("position-count", "14")
	assert.Equal(t, "view=positions&positions=14", u.Link.Fragment())
}

func TestLengthsAreReadAsPeopleTypeThem(t *testing.T) {
	for text, mm := range map[string]float64{
		"50,5": 50.5, "2 in": 50.8, `2"`: 50.8, "5CM": 50, "1 1/2 in": 38.1, "1/8in": 3.175, "250 µm": 0.25, ".5mm": 0.5,
	} {
		assert.Equal(t, mm, open(t, "diameter="+text).state()["diameter"], text)
	}
	for _, text := range []string{"", "mm", "-3", "2 ft", "1 000", "1,000", "1,000.5", "1/0", "0/0", "11 m"} {
		assert.Len(t, open(t, "hub="+text).App.Outbox.Alerts(), 1, text)
	}
}

func TestAWeakDiscIsWarnedOfAndCanBeMadeSound(t *testing.T) {
	u := open(t, "view=make")
	assert.Contains(t, u.text("make-cutting"), "left if cut: 0.5 mm, at the rim")
	assert.Contains(t, u.text("make-cutting"), "a strip 0.5 mm wide and 39.1 mm long")
	for _, link := range []string{"n=4", "n=1", "n=11", "gap=0", "hub=9", "positions=360", "code=single-track&n=5"} {
		u := open(t, "view=make&"+link)
		require.NotNil(t, u.find("make-sound"), "%s: %s", link, u.text("make-cutting"))
		u.click("make-sound")
		assert.NotContains(t, u.text("make-cutting"), "Warning", link)
		assert.Nil(t, u.find("make-sound"), link)
	}
	for link, advice := range map[string]string{
		"code=custom&walk=2,3": "one whole ring", "n=16": "Fewer positions",
	} {
		assert.Contains(t, open(t, "view=make&"+link).text("make-cutting"), advice, link)
	}
}
