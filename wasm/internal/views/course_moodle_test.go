package views_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
)

func TestAPackageScalesItsScoreToTheActivitysMaximumGrade(t *testing.T) {
	teacher := open(t, fourConversions)
	teacher.click("share")
	for _, wrong := range []string{"", "0", "101", "7.5"} {
		teacher.typeIn("share-grade", wrong)
		teacher.click("share-scorm")
		assert.Contains(t, teacher.text("share-grade-fault"), "from 1 to 100")
		assert.Empty(t, teacher.saved(), wrong)
	}
	teacher.typeIn("share-grade", "10")
	teacher.click("share-scorm")
	outOfTen := string(teacher.saved()[0].Parts[1])
	assert.NotContains(t, teacher.value("share-link"), "grade")

	s := enrol(t, fourConversions)
	s.host.MaximumGrade = 10
	u := s.launch()
	u.answerNextRight(1)
	assert.Equal(t, 10.0, s.host.Grade(), "a package for a maximum of 100 is only capped")
	s.close(u)

	s.link.BuiltIn = outOfTen
	u = s.launch()
	assert.Equal(t, 2.5, s.host.Grade(), "the attempt goes on in the new package")
	u.answerNextRight(2)
	u.click("hand-in")
	assert.Equal(t, 7.5, s.host.Grade())
	assert.Contains(t, textOf(u.Render()), "7.5 out of 10.")
}

// saved returns the files that the page has asked to save since the last call.
func (u user) saved() (files []app.Save) {
	for _, r := range u.App.Outbox.TakeRequests() {
		if file, is := r.(app.Save); is {
			files = append(files, file)
		}
	}
	return files
}

func TestOpeningAQuizDoesNotEndItUnderForceCompleted(t *testing.T) {
	s := enrol(t, fourConversions)
	s.host.ForceCompleted = true
	u := s.launch()
	u.typeIn("quiz-answer", "01")
	u.click("quiz-next", "hand-in")
	s.close(s.launch())
	assert.Equal(t, "incomplete", s.host.Saved[status])
	assert.NotContains(t, s.host.Saved, score)
	s.launch().answerWrong()
	assert.Equal(t, "0", s.host.Saved[score])
}

func TestThePageTriesAgainByItselfUntilTheServerIsBack(t *testing.T) {
	for _, network := range []scormtest.Network{scormtest.Offline, scormtest.Failing} {
		s := enrol(t, fourConversions)
		u := s.launch()
		s.host.Network = network
		u.answerNextRight(4)
		for range 20 {
			require.Len(t, s.timers, 1)
			s.letTimePass()
		}
		s.host.Network = scormtest.Online
		s.letTimePass()
		assert.Nil(t, u.find("course-notice"))
		assert.Subset(t, s.host.Saved, map[string]string{score: "100", status: "completed", "cmi.interactions.3.result": "correct"})
		assert.Empty(t, s.timers)
	}
}

// The host itself fails the test if a status is lowered.
func TestA503AtAnyPointOfAResendLowersNoMark(t *testing.T) {
	for allowed := range 4 {
		for _, doubted := range []bool{false, true} {
			s := enrol(t, fourConversions)
			u := s.launch()
			u.answerNextRight(3)
			s.unreachable = doubted // The last commit arrives, but the page cannot tell.
			u.answerRight()
			s.unreachable, s.host.Allowance = false, new(allowed)
			u.click("hand-in")
			assert.Equal(t, 100.0, s.host.Grade())
			assert.True(t, doubted || s.host.Saved[status] == "completed")

			s.host.Network, s.host.Allowance = scormtest.Online, nil
			s.letTimePass()
			assert.Subset(t, s.host.Saved, map[string]string{score: "100", status: "completed"})
		}
	}
}

func TestAMarkThatWasLostWithoutASignArrivesOnHandingIn(t *testing.T) {
	s := enrol(t, fourConversions)
	u := s.launch()
	u.answerNextRight(3)
	s.host.Network = scormtest.Dropping
	u.answerRight()
	s.host.Network = scormtest.Online
	u.click("hand-in")
	assert.Subset(t, s.host.Saved, map[string]string{score: "100", "cmi.interactions.3.result": "correct"})
	s.launch()
	assert.Equal(t, "completed", s.host.Saved[status], "after the next visit")
}

func TestAPackageOfConstraintsKeepsTheDrawingWithoutALock(t *testing.T) {
	s := enrol(t, "view=ask&n=3&forbid=000,001")
	u := s.launch()
	u.click("flip-0", "flip-2")
	drawn := u.App.Lead().Walk().Words
	require.Len(t, drawn, 3)
	s.close(u)
	assert.Equal(t, drawn, s.launch().App.Lead().Walk().Words)
}

func TestACourseMarksTheTaskWhicheverViewIsOnShow(t *testing.T) {
	s := enrol(t, lockedStart)
	u := s.launch()
	u.setState(map[string]any{"view": "cube"})
	s.close(u)
	assert.NotContains(t, s.host.Saved, score, "the cube's own cycle is not the student's")
}
