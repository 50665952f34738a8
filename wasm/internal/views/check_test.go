package views_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

func (u user) check(text string) {
	u.typeIn("list", text)
	u.click("check-list")
}

// numbers returns those of the marked text that have the given tag and class.
func (u user) numbers(tag, class string) (texts []string) {
	for _, n := range elements(u.must("marked")) {
		if has, _ := n.Attr("class"); n.Tag == tag && strings.Contains(has, class) {
			texts = append(texts, textOf(n))
		}
	}
	return texts
}

func (u user) clickNumber(text string) {
	all := elements(u.must("marked"))
	i := slices.IndexFunc(all, func(n *html.Node) bool { return n.Handlers != nil && textOf(n) == text })
	require.GreaterOrEqual(u.t, i, 0, text)
	all[i].Handlers[0].Handle(&html.Event{})
	u.wait()
}

func TestTheUsersTextShowsWhatWasReadAndWhereItIsWrong(t *testing.T) {
	const text = "<b>n</b> → word\n4: 000\n5: 001\n6: 011\n7: 110\n8: 111\n9: 101\nTotal: 66"
	u := open(t, "view=check")
	u.check(text)
	assert.Equal(t, text, u.text("marked"))
	assert.Equal(t, []string{"000", "001", "011", "110", "111", "101"}, u.numbers("mark", ""))
	assert.Equal(t, []string{"110"}, u.numbers("mark", "faulty"))

	u.clickNumber("111")
	assert.Equal(t, 4, u.Link.State().Step)
	u.clickNumber("6")
	assert.Equal(t, []uint32{4, 5, 6, 7, 8, 9}, u.App.Lead().Walk().Words)
	u.clickNumber("001")
	assert.Equal(t, []uint32{0, 1, 3, 6, 7, 5}, u.App.Lead().Walk().Words)

	u.choose("n", "2")
	assert.Equal(t, []string{"The words of your list need 3 bits."}, u.App.Outbox.Alerts())
	u.setState(map[string]any{"n": 2})
	assert.Nil(t, u.find("marked"), "its marks would be those of another walk")
}

func TestAClickSettlesAQuestion(t *testing.T) {
	u := open(t, "view=check")
	u.check("a = [0, 1, 3, 2]\nb = [4, 6, 14, 12]\nc = [0, 2, 3, 1]")
	assert.Contains(t, u.text("check-trouble"), "more than one way")
	u.clickNumber("14")
	assert.Equal(t, []uint32{4, 6, 14, 12}, u.App.Lead().Walk().Words)
}

func TestALongTextComesInPagesThatFollowTheCursor(t *testing.T) {
	var text, paged strings.Builder
	for i := range 1024 {
		fmt.Fprintf(&text, "é %010b\n", i^i>>1^i/900*(3&-(i&1)))
	}
	u := open(t, "view=check")
	u.check(text.String())
	assert.NotEmpty(t, u.numbers("mark", "faulty"), "it opens at the first fault")
	u.App.Lead().Cursor.GoTo(0)
	for range text.Len()/1600 + 1 {
		paged.WriteString(u.text("marked"))
		u.click("marked-forward")
	}
	assert.Equal(t, text.String(), paged.String())
}

func TestTheCurrentWalkCanBeEdited(t *testing.T) {
	for _, link := range []string{"n=1", "n=3&code=balanced", "n=7&code=binary", "n=12", "positions=10"} {
		u := open(t, "view=check&"+link)
		w := u.App.Lead().Walk()
		u.click("check-load", "check-list")
		assert.Equal(t, w, u.App.Lead().Walk(), link)
	}
	u := open(t, "view=check&n=13")
	u.typeIn("list", "mine")
	u.click("check-load")
	assert.Contains(t, u.App.Outbox.Alerts()[0], "4,096 words")
	assert.Equal(t, "mine", u.value("list"))
}

func TestACaptureMayHoldStillAndTurnBack(t *testing.T) {
	u := open(t, "view=check,table")
	u.check("00 00 01 11 01 11 10 10")
	assert.Equal(t, "Not a binary Gray code: 4 faults", u.text("verdict"))
	u.setState(map[string]any{"capture": true, "step": 1})
	for _, u := range []user{u, u.reopen()} {
		assert.Contains(t, u.text("verdict"), "Clean samples")
		assert.Contains(t, u.text("sentence"), "is still 00")
	}
	u.check("00 00 01 11 01 10 10")
	assert.Equal(t, "Not clean samples: 1 fault", u.text("verdict"))
	assert.Equal(t, []string{"10"}, u.numbers("mark", "faulty"))
}

func TestATypoIsMarkedInTheUsersOwnText(t *testing.T) {
	const text = "é 0000 0001\r\n0011 1O10 0110"
	u := open(t, "view=check")
	u.check(text)
	assert.Equal(t, []string{"1O10"}, u.numbers("mark", "faulty"))
	u.click("check-load")
	assert.Equal(t, text, u.value("list"))
	assert.Equal(t, []string{"1O10"}, u.numbers("mark", "faulty"))
	assert.Equal(t, []app.Request{app.Select{ID: "list", From: 18, To: 22}}, u.App.Outbox.TakeRequests())
}

func TestATextThatIsReplacedComesBackWithUndo(t *testing.T) {
	u := open(t, "view=check&n=2&code=balanced")
	u.typeIn("list", "my notes")
	u.click("check-load")
	assert.Len(t, strings.Fields(u.value("list")), 4)
	u.click("undo")
	assert.Equal(t, "my notes", u.value("list"))
	assert.Equal(t, "balanced", u.Link.State().Code)

	u.check("0 1 3 7")
	u.check("0 2 6")
	u.click("undo", "undo")
	assert.Equal(t, "0 1 3 7", u.value("list"))
	assert.Equal(t, []uint32{0, 1, 3, 7}, u.App.Lead().Walk().Words)
	u.click("undo")
	assert.Equal(t, "view=check&n=2&code=balanced&play=0", strings.Split(u.Link.Fragment(), "&kept")[0])
}

func TestTracksDashesAJumpButNotARepeatedSample(t *testing.T) {
	dashes := func(words string) (count int) {
		for _, shape := range open(t, "view=tracks&n=2&code=custom&capture=1&walk="+words).drawPictures(figureSize)[0].Shapes {
			if shape.Paint.Ink == render.Alarm {
				count++
			}
		}
		return count
	}
	assert.Zero(t, dashes("0,1,1,3"))
	assert.Positive(t, dashes("0,1,2,3"))
}
