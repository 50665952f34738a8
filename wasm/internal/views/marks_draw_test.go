package views_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

// notedInks returns the ink of each vertex of the first cube that has a mark, by its word.
func (u user) notedInks() map[string]render.Ink {
	s, inks := u.drawPictures(figureSize)[0], map[string]render.Ink{}
	s.EachGroup(func(name string, shapes []render.Shape) {
		for _, shape := range shapes {
			i := slices.IndexFunc(s.Landmarks, func(l render.Landmark) bool { return l.At == shape.A })
			if name == "noted-vertices" && i >= 0 && shape.Paint.Ink != render.Paper {
				inks[s.Landmarks[i].Name] = shape.Paint.Ink
			}
		}
	})
	return inks
}

var blueInk, orangeInk = render.Bit(0), render.Bit(1)

func TestMarksThatComeWithALinkShowOnDrawsCube(t *testing.T) {
	want := map[string]render.Ink{"00": blueInk, "11": blueInk, "01": orangeInk, "10": orangeInk}
	for _, more := range []string{"", "&walk=0&lock=1", "&embed=1", "&prompt=Alternate"} {
		u := open(t, "view=draw&n=2&marks=even:blue,odd:orange"+more)
		assert.Equal(t, want, u.notedInks(), more)
		u.click("flip-0", "flip-1")
		for _, u := range u.andReloaded() {
			assert.Empty(t, u.App.Outbox.Alerts())
			assert.Equal(t, []uint32{0, 1, 3}, u.words(), more)
			assert.Equal(t, want, u.notedInks(), more)
			assert.Contains(t, describe(u), "The even vertices are marked in blue.")
			assert.Equal(t, more == "" || more == "&embed=1", u.find("drop-marks") != nil, "a task's marks cannot be cleared")
		}
		u.click("clear")
		assert.Equal(t, want, u.notedInks(), "only the walk is cleared")
	}
}

func TestACallChangesTheMarksOnDrawsCube(t *testing.T) {
	u := open(t, "view=draw&n=2&walk=0,1&lock=1")
	u.setState(map[string]any{"marks": "10:blue"})
	u.setState(u.state())
	assert.Equal(t, map[string]render.Ink{"10": blueInk}, u.notedInks())
	assert.Equal(t, []uint32{0, 1}, u.words())
	u.setState(map[string]any{"marks": ""})
	assert.Empty(t, u.notedInks())
}

func TestKeptMarksStayOffDrawsCube(t *testing.T) {
	for _, link := range []string{"n=3&marks=even:blue", "marks=011:blue&hide=walk"} {
		u := open(t, link)
		u.goTo("explore", "draw")
		assert.Empty(t, u.reopen().notedInks(), link)
		u.click("flip-0")
		u.setState(u.state())
		assert.Empty(t, u.reopen().notedInks(), link)
		u.setState(map[string]any{"lock": 1})
		for _, u := range u.andReloaded() {
			assert.Empty(t, u.notedInks(), link)
			assert.NotEmpty(t, u.marks())
		}
	}
	assert.Empty(t, open(t, "view=draw&n=3&marks=011&kept-figure=n:3").notedInks())
	assert.Empty(t, open(t, "view=draw,cube&n=3&marks=011&marks-beside=0").notedInks())
}

func TestAButtonCopiesTheFigureOntoDrawsCube(t *testing.T) {
	u := open(t, "view=draw&n=4&walk=0,8&marks=11:blue&kept-figure=n:2")
	u.click("tab-walk", "cube-mark-up", "mark-draw")
	copied := map[string]render.Ink{"11": blueInk}
	assert.Equal(t, []string{"draw"}, u.Link.State().Views)
	assert.Equal(t, copied, u.reopen().notedInks())
	u.click("undo")
	assert.Equal(t, []uint32{0, 8}, u.words())
	assert.Empty(t, u.notedInks())
	u.click("redo", "tab-walk", "mark-clear")
	u.goTo("explore", "draw")
	for _, u := range u.andReloaded() {
		assert.Equal(t, copied, u.notedInks(), "the drawing has its own copy")
	}

	u.click("more-bits")
	assert.Equal(t, map[string]render.Ink{"011": blueInk}, u.notedInks())
	u.click("fewer-bits", "fewer-bits")
	assert.Contains(t, u.text("draw-marks-undrawn"), "the mark 11 has 2 bits, and the cube has 1")
	u.click("more-bits", "drop-marks")
	assert.Empty(t, u.reopen().notedInks())
}

func TestATaskHasTheDrawingsMarksAndNotTheFigures(t *testing.T) {
	for copies, want := range map[bool]map[string]render.Ink{true: {"11": blueInk}, false: {}} {
		u := open(t, "marks=11:blue")
		if u.click("cube-mark-up"); copies {
			u.click("mark-draw")
		} else {
			u.goTo("explore", "draw")
		}
		u.click("flip-0", "share")
		u.tick("share-lock", true)
		student := u.follow("share-link")
		student.click("flip-1")
		assert.Equal(t, 2, student.Link.State().Lock)
		assert.Equal(t, want, student.reopen().notedInks())
		assert.Equal(t, want, open(t, student.handIn()).notedInks())
	}
}

func TestMarksThatAnOlderLinkImpliesAreNoPartOfItsSpelling(t *testing.T) {
	spell := func(fragment string) string {
		s, problems := views.All.Border().Read(link.Address{Fragment: "view=draw&n=2&walk=0&lock=1&" + fragment})
		require.Empty(t, problems)
		return views.All.Border().Spelling(s)
	}
	assert.NotContains(t, spell("marks=11:blue"), "draw-marks")
	assert.Equal(t, spell("marks=11:blue"), spell("marks=11:blue&kept-figure=n:2"))
	assert.NotEqual(t, spell("draw-marks=11:blue"), spell("draw-marks=10:blue"))
}
