package views_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/scorm/scormtest"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

const score, status = "cmi.core.score.raw", "cmi.core.lesson_status"

// packaged returns the link of a package, with what a host and a student might add.
func (u user) packaged() state.Link {
	file, err := u.call("export", "scorm")
	require.NoError(u.t, err)
	return state.Link{BuiltIn: string(file.(app.Save).Parts[1]), Query: "n=2&embed=0", Fragment: "hints=1&lock=0"}
}

func launch(host *scormtest.Host, link state.Link) user {
	return openAt(host.T, link, page.Site{Course: host.Call, BuiltIn: link.BuiltIn, Framed: true})
}

func TestAPackagedQuizIsEachStudentsOwnAndResumes(t *testing.T) {
	teacher := open(t, twoConversions+"&n=8&hints=0&question=1")
	teacher.answerRight()
	link, host := teacher.packaged(), &scormtest.Host{T: t, Student: "s1"}
	u := launch(host, link)
	assert.Subset(t, u.state(), map[string]any{"n": 8.0, "hints": false, "lock": 1.0, "question": 0.0, "answers": ""})
	assert.Equal(t, 6732246459030172.0, u.state()["seed"], "stored work relies on it")
	assert.NotEqual(t, u.object("question"), launch(&scormtest.Host{T: t, Student: "s2"}, link).object("question"))

	solution := u.grayOfGiven()
	u.answerRight()
	assert.Subset(t, host.Saved, map[string]string{
		score: "50", status: "incomplete", "cmi.interactions.0.student_response": solution, "cmi.interactions.0.result": "correct",
	})
	u.click("quiz-next")
	second := u.object("question")
	u.Leave(true)

	u = launch(host, link)
	assert.Equal(t, second, u.object("question"))
	u.answerWrong()
	u.answerRight()
	u.click("hand-in")
	assert.Equal(t, "Your work is saved", u.text("farewell"))
	u.Leave(true)
	assert.Subset(t, host.Saved, map[string]string{score: "50", status: "completed"})
	assert.Equal(t, []string{"question-1-to-gray", "question-2-to-gray"}, scormtest.IDs(host.Saved))
	assert.Equal(t, 2, host.Finishes)
}

func TestTheLongestSheetFitsAHost(t *testing.T) {
	link := open(t, "view=quiz&n=6&tasks="+strings.Repeat("draw,", 60)).packaged()
	host := &scormtest.Host{T: t}
	u := launch(host, link)
	u.setState(map[string]any{"question": 59, "answers": strings.Repeat("63"+strings.Repeat(".63", 11)+",", 60)[:60*36-1]})
	assert.Equal(t, "completed", host.Saved[status])
	assert.Nil(t, u.find("course-notice"))
}

func TestADrawingEarnsHalfWithHelp(t *testing.T) {
	link := open(t, "view=draw&n=2").packaged()
	for want, clicks := range map[string][]string{
		"100": {"flip-0", "flip-1", "flip-0", "clear"}, "50": {"finish"}, "0": {"flip-0", "fewer-bits"},
	} {
		host := &scormtest.Host{T: t}
		launch(host, link).click(clicks...)
		assert.Equal(t, want, host.Saved[score])
	}
}

func TestTheTourEarnsAShareForEachChapter(t *testing.T) {
	link, host := open(t, "view=tour&chapter=5").packaged(), &scormtest.Host{T: t}
	u := launch(host, link)
	u.click("tour-4", "tour-pull", "tour-pull")
	u.Leave(true)
	u = launch(host, link)
	assert.Equal(t, 3.0, u.state()["chapter"])
	u.click("tour-7", "tour-more", "tour-more")
	assert.Equal(t, "28.57", host.Saved[score])
}

func TestAnyViewWithAPromptIsHandedIn(t *testing.T) {
	_, err := open(t, "").call("export", "scorm")
	assert.ErrorContains(t, err, "needs something to do")
	_, err = open(t, "view=draw&n=2&walk=0,1,3,2").call("export", "scorm")
	assert.ErrorContains(t, err, "finished already")

	host := &scormtest.Host{T: t}
	launch(host, open(t, "prompt=Go+to+step+2.").packaged()).click("forward", "forward", "hand-in")
	assert.Subset(t, host.Saved, map[string]string{score: "100", "cmi.interactions.0.student_response": "step=2"})
}

func TestAStudentIsToldOfAHostThatFails(t *testing.T) {
	link, host := open(t, twoConversions).packaged(), &scormtest.Host{T: t}
	u := launch(host, link)
	host.Offline = true
	u.answerRight()
	u.click("hand-in")
	assert.Contains(t, u.text("course-notice"), "has not saved your latest work. It is kept only while this page stays open")
	host.Offline = false
	u.click("course-retry")
	assert.Nil(t, u.find("course-notice"))
	assert.Equal(t, "50", host.Saved[score])

	link.Query, link.Fragment = "", ""
	alone := page.Site{Storage: scormtest.Device{}, BuiltIn: link.BuiltIn}
	u = openAt(t, link, alone)
	u.answerRight()
	assert.Contains(t, u.text("course-notice"), "cannot be reached. No marks will be recorded. Your work is kept")
	assert.Contains(t, openAt(t, link, alone).text("quiz-tally"), "1 right")
}
