package views_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

const lockedStart = "view=draw&n=3&walk=0,1,3&lock=3"

func openAt(t *testing.T, link link.Address, site page.Site) user {
	site.URL = "https://example.org/"
	u := user{page.New(views.All, link, site), t}
	u.wait()
	return u
}

func openOn(t *testing.T, device scormtest.Device, fragment string) user {
	return openAt(t, link.Address{Fragment: fragment}, page.Site{Hosts: homework.Hosts{Storage: device}})
}

// messages returns the details of the events of one kind since the last call.
func (u user) messages(event string) (details []map[string]any) {
	for _, r := range u.App.Outbox.TakeRequests() {
		if announce, is := r.(app.Announce); is && announce.Event == event {
			details = append(details, announce.Details)
		}
	}
	return details
}

func (u user) follow(field string) user {
	_, fragment, _ := strings.Cut(u.value(field), "#")
	return open(u.t, fragment)
}

func TestAPromptIsTheSameTextAfterAnyJourney(t *testing.T) {
	const text = "Is 1+1 = 10? <script>\"a\" & 'b'</script> #1 &n=9 100% $& ٣\nΣ 🙂"
	u := open(t, "view=draw")
	u.click("share")
	u.typeIn("share-prompt", text)
	assert.Regexp(t, `^https://example.org/#[\w=&%,.-]+$`, u.value("share-link"))
	there := u.follow("share-link")
	assert.Equal(t, text, there.text("prompt"))
	assert.Equal(t, 4, there.Link.State().N)
	assert.Equal(t, text, open(t, "prompt="+url.QueryEscape(text)).text("prompt"))
	assert.Contains(t, textOf(there.Handout(16).Root), text)
}

func TestAPromptHasAtMost500Characters(t *testing.T) {
	u, most := open(t, ""), strings.Repeat("é", 500)
	u.setState(map[string]any{"prompt": most})
	_, err := u.call("setState", map[string]any{"prompt": most + "!"})
	assert.ErrorContains(t, err, "it has 501")
	u.click("share")
	u.typeIn("share-prompt", most+"!!")
	assert.Equal(t, most+"!!", u.value("share-prompt"))
	assert.Contains(t, u.text("share-prompt-fault"), "502")
}

func TestNoActionChangesWhatIsLocked(t *testing.T) {
	for seed := range uint64(4) {
		u := open(t, "view=draw&n=4&walk=0,1,3,7,6&lock=4&goal=path")
		useAtRandom(u, seed, 900, func() {
			drawing := u.App.Workspace().SettingOf(u.App.Workspace().KindOf("draw")).Code
			require.Equal(t, []uint32{0, 1, 3, 7}, drawing.Words().Words()[:4])
			require.Subset(t, u.state(), map[string]any{"n": 4.0, "goal": "path", "lock": 4.0})
		})
	}
}

func TestDrawKeepsToTheGivenStart(t *testing.T) {
	u := open(t, lockedStart)
	u.click("undo", "flip-2", "flip-1", "flip-2") // The last would reverse the tail from 001.
	assert.Equal(t, []uint32{0, 1, 3, 7, 5}, u.App.Lead().Walk().Words)
	assert.Contains(t, u.text("draw-status"), "Not allowed")
	u.click("clear", "undo", "undo", "undo", "undo", "back", "cut")
	assert.Equal(t, []uint32{0, 1, 3}, u.App.Lead().Walk().Words)
	assert.Empty(t, u.App.Outbox.Alerts())
	assert.Nil(t, u.find("goal-snake"))

	u.click("more-bits")
	assert.Equal(t, []string{"This task has a lock on the number of bits."}, u.App.Outbox.Alerts())
	_, err := u.call("setState", map[string]any{"walk": "0,2"})
	assert.ErrorContains(t, err, "the first 3 words")
	u.setState(map[string]any{"walk": "0,2", "n": 4, "lock": 2})
	u.click("undo")
	assert.Equal(t, []uint32{0, 2}, u.App.Lead().Walk().Words, "the last task's moves are gone")
	assert.Equal(t, 2.0, open(t, "view=draw&walk=0,1&lock=9").state()["lock"])
}

func TestSolvedSaysWhetherHelpWasUsed(t *testing.T) {
	honest := []string{"flip-0", "flip-2", "flip-0", "flip-1", "flip-0"}
	for name, c := range map[string]struct {
		before []string
		want   bool
	}{
		"none": {nil, false}, "a hint": {[]string{"hint"}, true}, "Finish, undone": {[]string{"finish", "undo"}, true},
	} {
		u := open(t, lockedStart)
		u.click(c.before...)
		u = u.reopen()
		u.click(honest...)
		assert.Equal(t, []map[string]any{{"helped": c.want}}, u.messages("solved"), name)
		u.setState(map[string]any{"walk": "0,1,3"})
		assert.Equal(t, false, u.state()["helped"], "a new task")
	}
	u := open(t, lockedStart+"&hints=0")
	u.click("flip-2", "flip-0", "flip-2")
	assert.Contains(t, u.text("draw-status"), "Dead end")
	for _, id := range []string{"hint", "finish", "retreat"} {
		assert.Nil(t, u.find(id), id)
	}
}

func TestAnEmbeddedTaskKeepsItsWorkAndAFigureDoesNot(t *testing.T) {
	const task = lockedStart + "&embed=1&prompt=Go+on."
	device := scormtest.Device{}
	u := openOn(t, device, task)
	u.click("draw-zoom-in")
	assert.Empty(t, device)
	u.click("flip-0", "hint")

	u = openOn(t, device, task)
	assert.Equal(t, []uint32{0, 1, 3, 2}, u.App.Lead().Walk().Words)
	assert.Len(t, openOn(t, device, task+"+Again.").App.Lead().Walk().Words, 3)
	assert.Subset(t, open(t, u.handIn()).state(),
		map[string]any{"walk": []any{0.0, 1.0, 3.0, 2.0}, "helped": true, "prompt": "Go on.", "embed": false})
	u.click("work-restart")
	assert.Subset(t, openOn(t, device, task).state(), map[string]any{"walk": []any{0.0, 1.0, 3.0}, "helped": true})

	const figure = "view=draw&walk=0,1&embed=1"
	openOn(t, device, figure).click("flip-2")
	assert.Len(t, openOn(t, device, figure).App.Lead().Walk().Words, 2)
}

func TestALockedDrawingComesBackWithTheTeachersLink(t *testing.T) {
	const task = lockedStart + "&prompt=Go+on."
	device := scormtest.Device{}
	openOn(t, device, task).click("flip-0")
	u := openOn(t, device, task)
	assert.Equal(t, []uint32{0, 1, 3, 2}, u.App.Lead().Walk().Words)
	u.click("mode-families", "family-reflected", "take")
	assert.Contains(t, u.text("draw-status"), "Solved with help")
}

func TestShareSetsATaskWithoutTheTeachersOwnWork(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1")
	u.click("hint", "flip-1", "share")
	u.tick("share-lock", true)
	u.tick("share-hints", false)
	assert.Equal(t, "https://example.org/#view=draw&n=3&walk=0,1,3&lock=3&hints=0", u.value("share-link"))
	u.choose("share-lock-words", "2")
	assert.Contains(t, u.value("share-link"), "walk=0,1&lock=2&hints=0")
	u.tick("share-work", true)
	assert.Regexp(t, `#handin-sum=\w+&handin-time=\w+&view=draw&n=3&walk=0,1,3&helped=1&handin=1$`, u.value("share-link"))
}

func TestShareKeepsATaskThatIsBeingSet(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1")
	u.click("share")
	u.typeIn("share-prompt", "Go on.")
	u.tick("share-lock", true)
	u.click("share-close", "flip-1", "share")
	assert.Equal(t, "Go on.", u.value("share-prompt"))
	assert.Subset(t, u.follow("share-link").state(), map[string]any{"prompt": "Go on.", "lock": 2.0, "walk": []any{0.0, 1.0}})
	u.click("share-relock")
	assert.Subset(t, u.follow("share-link").state(), map[string]any{"prompt": "Go on.", "lock": 3.0})
	assert.Nil(t, u.find("share-changed"))
}

func TestASharedQuizOpensAtItsFirstQuestion(t *testing.T) {
	u := open(t, fourConversions)
	u.answerNextRight(2)
	u.click("share")
	assert.Subset(t, u.follow("share-link").state(), map[string]any{"question": 0.0, "answers": ""})
}

func TestAnOlderLinkErasesNoNewerAnswers(t *testing.T) {
	device := scormtest.Device{}
	u := openOn(t, device, fourConversions)
	u.answerNextRight(1)
	older := u.Link.Fragment()
	u.answerNextRight(2)
	u = openOn(t, device, older)
	assert.Contains(t, u.text("earlier-notice"), "has earlier answers")
	u.typeIn("quiz-answer", "000000")
	assert.Contains(t, u.text("quiz-tally"), "3 right")
	assert.Contains(t, openOn(t, device, fourConversions).text("quiz-tally"), "3 right")
}

func TestEarlierWorkIsNamedAndCanBeCleared(t *testing.T) {
	for _, task := range []string{fourConversions + "&embed=1", fourConversions + "&embed=1&lock=1", fourConversions} {
		device := scormtest.Device{}
		u := openOn(t, device, task)
		u.answerNextRight(2)
		assert.Nil(t, u.find("earlier-notice"), task)

		u = openOn(t, device, task)
		assert.Contains(t, u.text("earlier-notice"), "This is earlier work", task)
		u.click("work-afresh")
		assert.Subset(t, u.state(), map[string]any{"answers": "", "question": 0.0}, task)
		assert.Nil(t, openOn(t, device, task).find("earlier-notice"), task)
		u.click("work-afresh")
		assert.Contains(t, openOn(t, device, task).text("quiz-tally"), "2 right", "%s, brought back", task)
	}
}

func TestAStudentIsToldWhereWorkCannotBeKept(t *testing.T) {
	u := open(t, twoConversions+"&embed=1")
	assert.Nil(t, u.find("unkept-notice"))
	u.answerRight()
	assert.Contains(t, u.text("unkept-notice"), "will not keep your work")
	u.click("work-link")
	assert.Contains(t, u.follow("work-text").text("quiz-tally"), "1 right")
}

func TestTheTeachersSolutionStaysOutOfATask(t *testing.T) {
	u := open(t, "view=draw&n=3&walk=0,1,3")
	u.click("share")
	u.tick("share-lock", true)
	u.click("share-close", "finish", "share")
	assert.Equal(t, "https://example.org/#"+lockedStart, u.value("share-link"))
	assert.Nil(t, u.find("share-finished"))
	u.click("share-relock")
	assert.Contains(t, u.text("share-finished"), "nothing to do")

	assert.Contains(t, textOf(open(t, twoConversions).Handout(16).Root), "Answers4 bits")
	assert.NotContains(t, textOf(open(t, twoConversions+"&lock=1").Handout(16).Root), "Answers4 bits")
}
