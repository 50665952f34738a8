package views_test

import (
	"maps"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
)

// handIn returns the fragment of a link to the user's work.
func (u user) handIn() string {
	u.click("work-link")
	return u.follow("offer-text").Link.Fragment()
}

func TestShareGivesTheTaskAloneOrTheWorkWithItsHelp(t *testing.T) {
	u := open(t, lockedStart)
	u.click("finish", "share")
	assert.Equal(t, "https://example.org/#"+lockedStart, u.value("share-link"))
	u.tick("share-work", true)
	teacher := u.follow("share-link")
	assert.Contains(t, teacher.text("draw-status"), "Solved with help")
	assert.Equal(t, "This is a student's hand-in. It is finished, and earns 50 out of 100. The student used help.",
		teacher.text("hand-in-notice"))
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
	u.click("work-link", "flip-0", "hint")
	teacher := u.follow("offer-text")
	assert.Equal(t, []uint32{0, 1, 3, 2}, teacher.App.Lead().Walk().Words)
	assert.Contains(t, teacher.text("hand-in-notice"), "The student used help.")
	assert.Contains(t, teacher.text("draw-status"), "Help has been used.")
}

func TestAHandInCanBeLookedAtInAnyViewAndPrinted(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1,3,2,6,7,5,4&lock=4&handin=1")
	u.click("mode-check", "tab-walk", "forward")
	assert.Equal(t, "This is a student's hand-in.", u.text("hand-in-notice"))

	student := open(t, twoConversions+"&prompt=Go.")
	answer := student.grayOfGiven()
	student.answerRight()
	sheet := textOf(open(t, student.handIn()).Handout(16).Root)
	assert.Contains(t, sheet, "so far earns 50 out of 100. The task was not locked")
	assert.Contains(t, sheet, answer+" (right)")
}
