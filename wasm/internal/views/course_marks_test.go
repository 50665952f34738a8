package views_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
)

const fourConversions = "view=quiz&n=6&tasks=to-gray,to-gray,to-gray,to-gray"

func (u user) answerNextRight(count int) {
	for range count {
		u.answerRight()
		u.click("quiz-next")
	}
}

func TestWorkDoneOfflineIsNotCalledSavedAndArrivesLater(t *testing.T) {
	s := enrol(t, fourConversions)
	u := s.launch()
	u.answerNextRight(1)
	s.host.Network = scormtest.Offline
	u.answerNextRight(3)
	u.click("hand-in")
	assert.Contains(t, u.text("course-notice"), "may not have reached the course system. It is kept in this browser.")
	assert.Equal(t, "25", s.host.Saved[score])
	s.close(u)

	s.host.Network = scormtest.Online
	other := *s
	other.host = &scormtest.Host{T: t, Student: "s2"}
	assert.Contains(t, other.launch().text("quiz-tally"), "4 to go", "for the next student at this computer")
	s.launch()
	assert.Subset(t, s.host.Saved, map[string]string{score: "100", status: "completed"})
	assert.Len(t, scormtest.IDs(s.host.Saved), 4)
}

func TestALostRequestIsSentAgain(t *testing.T) {
	for name, c := range map[string]struct {
		network scormtest.Network
		mend    func(user)
	}{
		"by Try again":    {scormtest.Failing, func(u user) { u.click("course-retry") }},
		"on reconnecting": {scormtest.Offline, func(u user) { u.Desk.Reconnect() }},
	} {
		s := enrol(t, fourConversions)
		u := s.launch()
		u.answerNextRight(3)
		s.host.Network = c.network
		u.answerRight()
		require.Equal(t, "75", s.host.Saved[score], name)
		s.host.Network = scormtest.Online
		c.mend(u)
		assert.Nil(t, u.find("course-notice"), name)
		assert.Subset(t, s.host.Saved,
			map[string]string{score: "100", status: "completed", "cmi.interactions.3.result": "correct"}, name)
	}
}

func TestANewOrResetAttemptStartsCleanWithNewQuestions(t *testing.T) {
	s := enrol(t, fourConversions)
	u := s.launch()
	u.answerNextRight(2)
	u.typeIn("quiz-answer", "010101")
	s.close(u)
	s.host.Saved = nil
	again := s.launch()
	assert.NotEqual(t, u.state()["seed"], again.state()["seed"])
	assert.Subset(t, again.state(), map[string]any{"answers": "", "question": 0.0})
	assert.NotContains(t, s.host.Saved, score)
}

func TestAReplacedPackageDoesNotMarkOldAnswers(t *testing.T) {
	s := enrol(t, fourConversions)
	u := s.launch()
	u.answerNextRight(2)
	s.close(u)

	s.link = open(t, fourConversions+"&prompt=Take+care.&hints=0").packaged()
	u = s.launch()
	assert.Contains(t, u.text("quiz-tally"), "2 right", "the questions are the same")
	s.close(u)

	s.link = open(t, fourConversions+"&n=5").packaged()
	u = s.launch()
	assert.Contains(t, u.text("quiz-tally"), "4 to go")
	assert.Contains(t, u.text("course-notice"), "has changed this task")
	assert.Equal(t, "0", s.host.Saved[score])
}

func TestNothingCountsOutsideAGradedVisit(t *testing.T) {
	for name, setUp := range map[string]func(*student){
		"a preview": func(s *student) { s.host.Preview = true },
		"no credit": func(s *student) { s.host.System, s.host.NoCredit = scormtest.ILIAS, true },
		"a review": func(s *student) {
			u := s.launch()
			u.setState(map[string]any{"answers": "0,0,0,0"})
			s.close(u)
		},
	} {
		s := enrol(t, fourConversions)
		setUp(s)
		saved, device := maps.Clone(s.host.Saved), maps.Clone(s.device)
		u := s.launch()
		u.answerNextRight(4)
		assert.Contains(t, u.text("course-notice"), "Nothing that you do here counts", name)
		assert.Nil(t, u.find("hand-in"), name)
		if s.host.System == scormtest.Moodle {
			assert.Contains(t, s.loadFrame().text("course-notice"), "Nothing that you do here counts", name)
		}
		s.close(u)
		assert.True(t, maps.Equal(saved, s.host.Saved), "%s left %v", name, s.host.Saved)
		assert.Equal(t, device, s.device, name)
	}
}

func TestAReloadedFrameGoesOnWithItsQuestions(t *testing.T) {
	s := enrol(t, fourConversions)
	u := s.launch()
	u.answerNextRight(1)
	second := u.object("question")
	u.Desk.Leave(true)
	u = s.loadFrame()
	assert.Equal(t, second, u.object("question"))
	assert.Contains(t, u.text("course-notice"), "Open the activity again")
	u.answerRight()
	s.launch()
	assert.Equal(t, "50", s.host.Saved[score])
}

func TestOpenEdXKeepsAHandedInTask(t *testing.T) {
	s := enrol(t, "prompt=Go+to+step+2.")
	s.host.System = scormtest.OpenEdX
	s.launch().click("forward", "hand-in")
	u := s.launch()
	u.click("forward")
	s.close(u)
	assert.Subset(t, s.host.Saved, map[string]string{score: "100", status: "completed"})
}

func TestAnswersFromTwoComputersAreBothKept(t *testing.T) {
	s := enrol(t, fourConversions)
	u := s.launch()
	s.host.Network = scormtest.Offline
	u.answerNextRight(2)
	s.close(u)

	s.host.Network = scormtest.Online
	elsewhere := *s
	elsewhere.device = scormtest.Device{}
	u = elsewhere.launch()
	u.setState(map[string]any{"question": 1})
	u.answerWrong()
	u.click("quiz-next")
	u.answerRight()
	elsewhere.close(u)
	assert.Contains(t, s.launch().text("quiz-tally"), "2 right, 1 wrong")
	assert.Equal(t, "50", s.host.Saved[score])
}

// A ledger is the plain record of an attempt: whether each first answer was right.
type ledger map[int]bool

// score is empty before the first answer.
func (l ledger) score() string {
	if len(l) == 0 {
		return ""
	}
	points := 0
	for _, right := range l {
		if right {
			points += 25
		}
	}
	return strconv.Itoa(points)
}

func TestAfterAnyMishapsTheNextGoodVisitLeavesTheMarkThatWasEarned(t *testing.T) {
	task := open(t, fourConversions).packaged()
	for seed := range uint64(120) {
		s := &student{host: &scormtest.Host{T: t, Student: "s1"}, link: task, device: scormtest.Device{}}
		s.host.System = scormtest.System(seed % 3)
		rng, earned, story := rand.New(rand.NewPCG(seed, 0)), ledger{}, fmt.Sprint("seed ", seed, ":")
		u := s.launch()
		paper := u.state()["seed"]
		for range 24 {
			over := u.find("farewell") != nil || strings.Contains(textOf(u.find("course-notice")), "Nothing that you do")
			switch move := rng.IntN(16); {
			case move < 5 && !over:
				question, right := rng.IntN(4), rng.IntN(3) > 0
				u.setState(map[string]any{"question": question})
				map[bool]func() map[string]any{true: u.answerRight, false: u.answerWrong}[right]()
				if _, answered := earned[question]; !answered {
					earned[question] = right
				}
				story += fmt.Sprint(" answer ", question, " ", right, ",")
			case move < 9:
				s.host.Network = scormtest.Network(max(0, rng.IntN(6)-2))
				story += fmt.Sprint(" network ", s.host.Network, ",")
			case move == 15:
				s.letTimePass()
				story += " wait,"
			case move == 9 && u.find("course-retry") != nil:
				u.click("course-retry")
				story += " retry,"
			case move == 10 && u.find("hand-in") != nil:
				u.click("hand-in")
				story += " hand in,"
				// Only a request that is lost without a sign can deceive the page.
				if u.find("farewell") != nil && s.host.Network != scormtest.Dropping {
					require.Equal(t, earned.score(), s.host.Saved[score], story)
				}
			case move == 11:
				u.Desk.Leave(true)
				u = s.loadFrame()
				story += " reload the frame,"
			case move == 12:
				s.close(u)
				u = s.launch()
				story += " close,"
			case move == 13:
				u = s.launch()
				story += " crash,"
			case move == 14 && rng.IntN(3) == 0:
				s.close(u)
				s.host.Network = scormtest.Online
				s.close(s.launch())
				s.host.Saved, earned = nil, ledger{}
				u = s.launch()
				story += " new attempt,"
				require.NotEqual(t, paper, u.state()["seed"], story)
				paper = u.state()["seed"]
			}
			// A new attempt that has no answers and that never reached the host may start again.
			if len(earned) == 0 {
				paper = u.state()["seed"]
			}
			require.Equal(t, paper, u.state()["seed"], story)
		}
		s.close(u)
		s.host.Network = scormtest.Online
		s.close(s.launch())
		require.Equal(t, earned.score(), s.host.Saved[score], story)
		require.Equal(t, len(earned) == 4, s.host.Saved[status] == "completed", story)
	}
}

func TestAnswersFromRelease2AreNotMarkedAgainstOtherQuestions(t *testing.T) {
	s := enrol(t, fourConversions)
	s.host.Saved = map[string]string{scormtest.Data: "3&answers=64,64", score: "50", status: "incomplete"}
	u := s.launch()
	assert.Contains(t, u.text("quiz-tally"), "4 to go")
	assert.Contains(t, u.text("course-notice"), "has changed this task")
}
