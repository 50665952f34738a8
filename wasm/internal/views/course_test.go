package views_test

import (
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
)

const score, status = "cmi.core.score.raw", "cmi.core.lesson_status"

// packaged returns the link of a package, with what a host and a student might add.
func (u user) packaged() link.Address {
	file, err := u.call("export", "scorm")
	require.NoError(u.t, err)
	return link.Address{BuiltIn: string(file.(app.Save).Parts[1]), Query: "n=2&embed=0", Fragment: "hints=1&lock=0"}
}

// A student has one browser, in which they visit a package in a course.
type student struct {
	host        *scormtest.Host
	link        link.Address
	device, tab scormtest.Device
	timers      []func()
	unreachable bool // the page's own check fails, whatever becomes of its commits
}

func (s *student) letTimePass() {
	due := s.timers
	s.timers = nil
	for _, f := range due {
		f()
	}
}

func enrol(t *testing.T, task string) *student {
	return &student{host: &scormtest.Host{T: t, Student: "s1"}, link: open(t, task).packaged(), device: scormtest.Device{}}
}

// launch opens the activity from the course.
func (s *student) launch() user {
	s.host.Launch()
	s.tab = scormtest.Device{}
	return s.loadFrame()
}

func (s *student) loadFrame() user {
	s.timers = nil
	hosts := homework.Hosts{
		Storage: s.device, Tab: s.tab, Course: s.host.Call,
		Probe: func(done func(bool)) { s.host.Probe(func(reachable bool) { done(reachable && !s.unreachable) }) },
		After: func(_ time.Duration, f func()) { s.timers = append(s.timers, f) },
	}
	return openAt(s.host.T, s.link, page.Site{Hosts: hosts, BuiltIn: s.link.BuiltIn, Framed: true})
}

// close tells the page what a browser does as its tab is closed.
func (s *student) close(u user) {
	u.Desk.Leave(false)
	s.host.Closing = true
	u.Desk.Leave(true)
}

func TestAPackagedQuizHasItsOwnQuestionsAndResumes(t *testing.T) {
	teacher := open(t, twoConversions+"&n=8&hints=0&question=1")
	teacher.answerRight()
	s := enrol(t, twoConversions)
	s.link = teacher.packaged()
	u := s.launch()
	assert.Subset(t, u.state(), map[string]any{"n": 8.0, "hints": false, "lock": 1.0, "question": 0.0, "answers": ""})
	assert.NotEqual(t, teacher.state()["seed"], u.state()["seed"])

	solution := u.grayOfGiven()
	u.answerRight()
	assert.Subset(t, s.host.Saved, map[string]string{
		score: "50", status: "incomplete", "cmi.interactions.0.student_response": solution, "cmi.interactions.0.result": "correct",
	})
	u.click("quiz-next")
	second := u.object("question")
	s.close(u)

	s.device = scormtest.Device{}
	u = s.launch()
	assert.Equal(t, second, u.object("question"), "on another computer")
	u.answerWrong()
	u.answerRight()
	u.click("hand-in")
	assert.Equal(t, "Your work has been sent", u.text("farewell"))
	s.close(u)
	assert.Subset(t, s.host.Saved, map[string]string{score: "50", status: "completed"})
	assert.Equal(t, []string{"question-1-to-gray", "question-2-to-gray"}, scormtest.IDs(s.host.Saved))
	assert.Equal(t, 2, s.host.Finishes)
}

func TestTheLongestSheetFitsAHost(t *testing.T) {
	s := enrol(t, "view=quiz&n=6&tasks="+strings.Repeat("draw,", 60))
	u := s.launch()
	u.setState(map[string]any{"question": 59, "answers": strings.Repeat("63"+strings.Repeat(".63", 11)+",", 60)[:60*36-1]})
	assert.Equal(t, "completed", s.host.Saved[status])
	assert.Nil(t, u.find("course-notice"))
}

func TestWorkThatIsTooLongForAHostStaysOnTheDevice(t *testing.T) {
	s := enrol(t, "view=check&prompt=Paste+a+code.")
	u := s.launch()
	var words []any
	for i := range 2048 {
		words = append(words, float64(i*i*7%2039))
	}
	u.setState(map[string]any{"code": "custom", "n": 11, "walk": words})
	assert.Contains(t, u.text("course-notice"), "too long for the course system to keep in full. It is kept in this browser.")
	s.close(u)
	assert.Equal(t, words, s.launch().state()["walk"])
}

func TestOnlyAnswersAndMarksAreSentAtOnce(t *testing.T) {
	s := enrol(t, twoConversions)
	u := s.launch()
	before := s.host.Requests
	u.typeIn("quiz-answer", "0101")
	assert.Equal(t, before, s.host.Requests)
	assert.Equal(t, "0101", s.launch().value("quiz-answer"), "after a crash")
}

func TestADrawingEarnsHalfWithHelp(t *testing.T) {
	for want, clicks := range map[string][]string{
		"100": {"flip-0", "flip-1", "flip-0", "clear"}, "50": {"finish"}, "": {"flip-0", "fewer-bits"},
	} {
		s := enrol(t, "view=draw&n=2")
		s.launch().click(clicks...)
		assert.Equal(t, want, s.host.Saved[score])
	}
}

func TestTheTourEarnsAShareForEachChapter(t *testing.T) {
	s := enrol(t, "view=tour&chapter=5")
	u := s.launch()
	u.click("tour-4", "tour-pull", "tour-pull")
	s.close(u)
	u = s.launch()
	assert.Equal(t, 3.0, u.state()["chapter"])
	u.click("tour-7", "tour-more", "tour-more")
	assert.Equal(t, "28.57", s.host.Saved[score])
}

func TestAnyViewWithAPromptIsHandedIn(t *testing.T) {
	_, err := open(t, "").call("export", "scorm")
	assert.ErrorContains(t, err, "needs something to do")
	_, err = open(t, "view=draw&n=2&walk=0,1,3,2").call("export", "scorm")
	assert.ErrorContains(t, err, "finished already")

	s := enrol(t, "prompt=Go+to+step+2.")
	s.launch().click("forward", "forward", "hand-in")
	assert.Subset(t, s.host.Saved, map[string]string{score: "100", "cmi.interactions.0.student_response": "step=2"})
}

func TestAPackageWithoutACourseKeepsTheWorkAndSaysSo(t *testing.T) {
	link := link.Address{BuiltIn: open(t, twoConversions).packaged().BuiltIn}
	alone := page.Site{Hosts: homework.Hosts{Storage: scormtest.Device{}}, BuiltIn: link.BuiltIn}
	u := openAt(t, link, alone)
	u.answerRight()
	assert.Contains(t, u.text("course-notice"), "cannot be reached. No marks will be recorded.")
	assert.Contains(t, openAt(t, link, alone).text("quiz-tally"), "1 right")
}

func TestALinkOutOfAPackageOpensAnOrdinaryPage(t *testing.T) {
	s := enrol(t, "view=tour&seed=77&hints=0")
	u := s.launch()
	u.setState(map[string]any{"chapter": 6})
	links := 0
	for _, n := range elements(u.Render()) {
		href, _ := n.Attr("href")
		if _, fragment, _ := strings.Cut(href, "#"); strings.Contains(fragment, "view=quiz") {
			links++
			tab := openAt(t, link.Address{BuiltIn: s.link.BuiltIn, Fragment: fragment}, page.Site{BuiltIn: s.link.BuiltIn})
			assert.Nil(t, tab.find("course-notice"))
			assert.Nil(t, tab.find("homework"))
			assert.Subset(t, tab.state(), map[string]any{"seed": 1.0, "lock": 0.0, "embed": false})
		}
	}
	assert.Positive(t, links)
}
