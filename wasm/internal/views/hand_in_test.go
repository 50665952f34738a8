package views_test

import (
	"maps"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
)

// handIn returns the fragment of a link to the user's work, which they sign if they have not yet.
func (u user) handIn() string {
	if u.click("work-link"); u.value("work-name") == "" {
		u.typeIn("work-name", "Student A")
	}
	_, fragment, _ := strings.Cut(u.value("work-text"), "#")
	return fragment
}

func TestShareGivesTheTaskAloneOrTheWorkWithItsHelp(t *testing.T) {
	u := open(t, lockedStart)
	u.click("finish", "share")
	assert.Equal(t, "https://example.org/#"+lockedStart, u.value("share-link"))
	u.tick("share-work", true)
	teacher := u.follow("share-link")
	assert.Contains(t, teacher.text("draw-status"), "Solved with help")
	assert.Contains(t, teacher.text("hand-in-notice"), "It is finished, and earns 50 out of 100. The student used help.")
}

func TestAHandInNeitherReadsNorOverwritesStoredWork(t *testing.T) {
	const task = lockedStart + "&prompt=Go+on."
	for _, framing := range []string{"", "&embed=1"} {
		device := scormtest.Device{}
		openOn(t, device, task+framing).click("finish")
		own := maps.Clone(device)
		u := openOn(t, device, open(t, task).handIn()+framing)
		assert.Equal(t, []uint32{0, 1, 3}, u.App.Lead().Walk().Words)
		assert.Contains(t, u.text("hand-in-notice"), "It is not finished")
		u.click("flip-2")
		assert.Equal(t, own, device)
	}
}

func TestAHandInSaysWhenItHasBeenChanged(t *testing.T) {
	student := open(t, fourConversions+"&lock=1")
	student.answerNextRight(1)
	u := open(t, student.handIn())
	u.click("quiz-next")
	assert.Contains(t, u.text("hand-in-notice"), "so far earns 25 out of 100", "looking changes nothing")
	u.answerRight()
	for _, page := range []user{u, u.reopen()} {
		assert.Contains(t, page.text("hand-in-notice"), "has been changed since")
	}
}

func TestTheOpenLinkFollowsTheWorkAndShowsItsHelp(t *testing.T) {
	u := open(t, lockedStart)
	u.handIn()
	u.click("flip-0", "hint")
	teacher := u.follow("work-text")
	assert.Equal(t, []uint32{0, 1, 3, 2}, teacher.App.Lead().Walk().Words)
	assert.Contains(t, teacher.text("hand-in-notice"), "The student used help.")
	assert.Contains(t, teacher.text("draw-status"), "Help has been used.")
}

func TestAHandInCanBeLookedAtInAnyViewAndPrinted(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1,3,2,6,7,5,4&lock=4&handin=1")
	u.click("mode-check", "tab-walk", "forward")
	assert.Equal(t, "This is a student's hand-in. It is finished, and earns 100 out of 100.", u.text("hand-in-notice"))

	student := open(t, twoConversions+"&prompt=Go.")
	answer := student.grayOfGiven()
	student.answerRight()
	sheet := textOf(open(t, student.handIn()).Handout(16).Root)
	assert.Contains(t, sheet, "so far earns 50 out of 100. The task was not locked")
	assert.Contains(t, sheet, answer+" (right)")
}

func TestAStudentGivesANameSeesTheMarkAndIsToldWhatAHintCosts(t *testing.T) {
	u := open(t, lockedStart)
	assert.Equal(t, "Hint or Finish halves your mark.", u.text("hint-cost"))
	assert.Nil(t, open(t, "view=draw").find("hint-cost"))
	u.click("finish", "work-link")
	assert.Equal(t, "Mark: 50 out of 100", u.text("work-mark"))
	assert.Empty(t, u.value("work-text"))
	assert.Contains(t, u.App.Outbox.TakeRequests(), app.Focus{ID: "work-name"})

	const name = "Zoë <b>O'Neil</b> & ليلى (y) 8-)"
	typed := ""
	for _, r := range name {
		typed += string(r)
		u.typeIn("work-name", typed)
		require.Equal(t, typed, u.value("work-name"))
	}
	assert.Regexp(t, `^https://example.org/#handin-sum=[\w=&%,.-]+&handin=1$`, u.value("work-text"))
	assert.Contains(t, u.follow("work-text").text("hand-in-notice"), name)
	u.typeIn("work-name", strings.Repeat("é", 81))
	assert.Contains(t, u.text("work-name-fault"), "up to 80 characters")
	assert.Equal(t, name, u.state()["name"])
}

func TestShareOffersTheHandInFirstAndForgetsWhatWasCopied(t *testing.T) {
	u := open(t, lockedStart+"&name=A")
	u.click("share")
	var fields []string
	for _, n := range elements(u.must("share-dialog")) {
		if id, _ := n.Attr("id"); n.Tag == "textarea" {
			fields = append(fields, id)
		}
	}
	assert.Equal(t, []string{"share-hand-in-text", "share-link"}, fields[:2])
	assert.Equal(t, "https://example.org/#"+lockedStart, u.value("share-link"))

	for _, change := range []func(){
		func() { u.typeIn("share-prompt", "Go") }, func() { u.tick("share-hints", false) },
		func() { u.click("share-view-table") }, func() { u.choose("share-theme", "dark") },
	} {
		u.click("share-link-copy")
		requests := u.App.Outbox.TakeRequests()
		requests[len(requests)-1].(app.Copy).Done(nil)
		require.Equal(t, "Copied.", u.text("share-copied"))
		change()
		assert.Empty(t, u.text("share-copied"))
	}
}

func TestAHandInThatIsCutShortAnywhereIsDamagedAndHasNoMark(t *testing.T) {
	student := open(t, fourConversions+"&lock=1&prompt=Go+on.")
	student.answerNextRight(3)
	whole := student.handIn()
	reader := open(t, "")
	for end := len("handin-s"); end < len(whole); end++ {
		read := reader.readHandIns("https://example.org/#" + whole[:end])
		require.Len(t, read, 1, whole[:end])
		require.Equal(t, []any{true, nil}, []any{read[0]["damaged"], read[0]["score"]}, whole[:end])
	}
	for _, fragment := range []string{whole[:113], strings.Replace(whole, "answers=", "answers=1", 1)} {
		u := open(t, fragment)
		for _, u := range []user{u, u.reopen()} {
			assert.Contains(t, u.text("hand-in-notice"), "cut short or altered, so it has no mark")
			assert.NotContains(t, textOf(u.Render()), "out of 100")
		}
	}
	assert.Contains(t, open(t, whole+"&theme=dark&utm=x").text("hand-in-notice"), "earns 75 out of 100")
}

// The checksum is from Python's zlib.crc32, of the keys on a line each.
func TestASealedHandInStaysWhole(t *testing.T) {
	const link = "handin-sum=7bd2d5b4&name=Student%20A&handin-time=20270115T093000Z&view=draw&n=2&walk=0,1,3,2&lock=2&handin=1"
	assert.Subset(t, open(t, "").readHandIns("#" + link)[0],
		map[string]any{"name": "Student A", "score": 100.0, "done": true, "time": "2027-01-15T09:30:00Z"})
}

func TestAHandInFromASavedFileHasAllItsKeys(t *testing.T) {
	const builtIn = lockedStart + "&embed=1&prompt=Go"
	student := openAt(t, link.Address{BuiltIn: builtIn}, page.Site{BuiltIn: builtIn})
	student.click("finish")
	fragment := student.handIn()
	assert.Contains(t, open(t, fragment).text("hand-in-notice"), "earns 50 out of 100")
	inFile := openAt(t, link.Address{BuiltIn: builtIn, Fragment: fragment}, page.Site{BuiltIn: builtIn})
	assert.Subset(t, inFile.state(), map[string]any{"embed": false, "handin": "1"})
}
