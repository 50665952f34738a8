package views_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm/scormtest"
)

const twoConversions = "view=quiz&tasks=to-gray,to-gray"

// grayOfGiven solves the conversion on show.
func (u user) grayOfGiven() string {
	given := u.object("question")["given"].(string)
	answer := given[:1]
	for i := 1; i < len(given); i++ {
		answer += map[bool]string{true: "0", false: "1"}[given[i] == given[i-1]]
	}
	return answer
}

func (u user) answerRight() map[string]any { return u.object("answer", u.grayOfGiven()) }

// answerWrong repeats the question, unless that is a word which is its own Gray code.
func (u user) answerWrong() map[string]any {
	given := u.object("question")["given"].(string)
	if given == u.grayOfGiven() {
		given = "1" + given[1:]
	}
	return u.object("answer", given)
}

func TestTheFirstAnswerCountsAndAMalformedOneIsNone(t *testing.T) {
	u := open(t, "view=quiz&tasks=to-gray,to-gray,to-gray")
	_, err := u.call("answer", "12")
	assert.ErrorContains(t, err, "is not 0 or 1. This has not used up")
	assert.Subset(t, u.answerRight(), map[string]any{"correct": true, "score": 33.33})
	assert.Subset(t, u.answerWrong(), map[string]any{"correct": false, "score": 33.33})
	assert.Subset(t, u.object("question"), map[string]any{"task": "to-gray", "index": 0.0, "count": 3.0})

	u.click("quiz-next")
	u.answerWrong()
	again := u.answerRight()
	assert.Subset(t, again, map[string]any{"correct": true, "score": 33.33})
	assert.Contains(t, again["feedback"], "first answer, which was wrong")
	assert.Equal(t, map[string]any{"index": 1, "correct": false, "score": 33.33}, u.messages("answered")[2])
	assert.Contains(t, u.reopen().text("quiz-tally"), "1 right, 1 wrong, 1 to go")

	_, err = open(t, "").call("question")
	assert.ErrorContains(t, err, "no question is on show")
}

func TestTheWorkingAndTheKeyNeedHints(t *testing.T) {
	for _, hints := range []bool{true, false} {
		u := open(t, fmt.Sprint("view=quiz&n=9&hints=", hints))
		solution := u.grayOfGiven()
		assert.NotContains(t, u.text("quiz"), solution)
		feedback := u.answerWrong()["feedback"].(string)
		for _, text := range []string{feedback, u.text("quiz"), textOf(u.Handout(1024).Root)} {
			assert.Equal(t, hints, strings.Contains(text, solution), text)
			assert.Equal(t, hints, strings.Contains(text, "⊕"), text)
		}
	}
}

func TestEveryQuestionShowsAndPrintsAtEverySize(t *testing.T) {
	for n := 1; n <= 16; n++ {
		u := open(t, fmt.Sprint("view=quiz&answers=0,0,0,0,0,0&projection=ring&n=", n))
		for question := range 7 {
			u.setState(map[string]any{"question": question})
			for _, scene := range u.drawPictures(phonePicture) {
				require.NotEmpty(t, scene.Shapes)
			}
		}
		assert.Equal(t, n > 1, strings.Contains(textOf(u.Handout(1024).Root), "6. A late sensor"))
	}
}

func TestAnswersBelongToTheirQuestionsAndComeBackWithThem(t *testing.T) {
	device := scormtest.Device{}
	for _, u := range []user{openOn(t, device, twoConversions), open(t, twoConversions)} {
		u.answerRight()
		u.click("tab-walk", "more-bits", "tab-learn")
		assert.Contains(t, u.text("quiz-tally"), "1 right")
		u.choose("quiz-bits", "5")
		u.click("quiz-change")
		assert.Contains(t, u.text("quiz-tally"), "2 to go")
		u.choose("quiz-bits", "4")
		assert.Contains(t, u.text("quiz-tally"), "1 right")
	}
	assert.Contains(t, openOn(t, device, twoConversions).text("quiz-tally"), "1 right")
	assert.Contains(t, openOn(t, device, twoConversions+"&seed=2").text("quiz-tally"), "2 to go")
	assert.Contains(t, openOn(t, device, twoConversions+"&answers=0,0").text("quiz-tally"), "2 wrong")
	assert.Contains(t, openOn(t, device, twoConversions).text("quiz-tally"), "1 right", "after looking at another's work")
}

func TestAFirstAnswerInAnotherTabStillCounts(t *testing.T) {
	device := scormtest.Device{}
	one, other := openOn(t, device, twoConversions), openOn(t, device, twoConversions)
	one.answerWrong()
	one.click("quiz-next")
	one.answerRight()
	other.answerRight()
	for _, u := range []user{other, openOn(t, device, twoConversions)} {
		assert.Contains(t, u.text("quiz-tally"), "1 right, 1 wrong")
	}
}

func TestAnAnswerThatWasNotCheckedIsStillThere(t *testing.T) {
	u := open(t, twoConversions+"&embed=1&controls=0")
	u.typeIn("quiz-answer", "0110")
	u.click("quiz-next", "quiz-back")
	assert.Equal(t, "0110", u.value("quiz-answer"))
	assert.Contains(t, u.text("quiz-tally"), "2 to go")
}

func TestAnEmbeddedQuizResumesWithAHalfDrawnAnswer(t *testing.T) {
	const link = "view=quiz&tasks=next,draw&embed=1"
	device := scormtest.Device{}
	u := openOn(t, device, link)
	u.click("quiz-next", "quiz-flip-0", "quiz-flip-1", "quiz-flip-2", "quiz-flip-3", "quiz-check")
	require.NotEmpty(t, u.value("quiz-answer"))
	assert.Contains(t, u.text("quiz-remark"), "not finished")
	again := openOn(t, device, link)
	assert.Equal(t, u.value("quiz-answer"), again.value("quiz-answer"))
	assert.Contains(t, again.text("quiz-tally"), "2 to go")
}

func TestTheSettingsChooseTheQuestionsUnlessTheyAreLocked(t *testing.T) {
	u := open(t, "view=quiz&question=1&tasks=fault,next")
	u.choose("quiz-count-next", "0")
	u.choose("quiz-count-fault", "0")
	u.choose("quiz-count-draw", "2")
	u.click("quiz-new")
	assert.Equal(t, "view=quiz&seed=2&tasks=fault,draw,draw&kept-page=n:4,seed:1", u.Link.Fragment())
	assert.Nil(t, open(t, "view=quiz&lock=1").find("quiz-settings"))
	assert.Contains(t, open(t, "view=quiz&tasks=sing").App.Outbox.Alerts()[0], "“tasks” accepts")
}

func TestAKeySaysWhenThereAreOtherRightAnswers(t *testing.T) {
	for link, want := range map[string]bool{
		"tasks=to-gray": false, "tasks=draw&n=2": false, "tasks=draw&n=5": true,
	} {
		key := textOf(open(t, "view=quiz&"+link).Handout(1024).Root)
		assert.Equal(t, want, strings.Contains(key, "There are other right answers too."), link)
	}
	choices := 0
	for seed := range 30 {
		u := open(t, fmt.Sprint("view=quiz&tasks=minimise&seed=", seed))
		given, f := u.object("question")["given"].(map[string]any), make(logic.Partial, 16)
		for name, value := range map[string]logic.Value{"ones": logic.One, "any": logic.Either} {
			for _, cell := range given[name].([]any) {
				f[int(cell.(float64))] = value
			}
		}
		least, err := f.Minimise(10, nil)
		require.NoError(t, err)
		choices += min(1, len(least.Covers)-1)
		assert.Equal(t, len(least.Covers) > 1, strings.Contains(textOf(u.Handout(1024).Root), "other right answers"), seed)
	}
	assert.Positive(t, choices)
}

func TestChangingOneCountKeepsTheOtherAnswersAndAsksBeforeDroppingAny(t *testing.T) {
	u := open(t, "view=quiz&n=5&tasks=to-gray,to-gray,to-binary")
	u.answerNextRight(2)
	u.answerWrong()
	u.choose("quiz-count-to-gray", "4")
	assert.Nil(t, u.find("quiz-confirm"))
	assert.Contains(t, u.text("quiz-tally"), "2 right, 1 wrong, 2 to go")

	u.choose("quiz-count-to-gray", "1")
	assert.Contains(t, u.text("quiz-confirm"), "That would drop one answer")
	u.click("quiz-leave")
	assert.Contains(t, u.text("quiz-tally"), "2 right, 1 wrong, 2 to go")
	u.choose("quiz-count-to-gray", "1")
	u.click("quiz-change")
	assert.Contains(t, u.text("quiz-tally"), "1 right, 1 wrong, 0 to go")
}
