package homework

import (
	"math"

	"github.com/graywalk/graywalk/wasm/internal/homework/scorm"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// FullMarks is the highest score.
const FullMarks = scorm.FullMarks

// A Marker is the panel of a view that can mark a student's work.
type Marker interface{ Marking() *Marking }

// A Marking is how a view marks work, and what it counts as work.
type Marking struct {
	About lang.Message // one sentence, for the teacher and the student
	Grade func(link.State) Grade
	Final bool // work cannot be taken back, so there is no starting again

	// The rest is optional.

	// HelpElsewhere tells a student who is in another view what would lower the mark there.
	HelpElsewhere lang.Message
	// Personal says that its questions can follow from the student's name.
	Personal bool
	// Record returns a name for the task, and the work on it as a link's keys. The browser then
	// keeps that work whichever link led to the task. The name is empty if there is nothing to
	// keep, and the work if there is none yet. Stored work relies on the spelling of both.
	Record func(link.State) (name, work string)
	// SetUp returns a text that changes if a student makes an unlocked task easier, as with a smaller cube.
	SetUp func(s link.State) string
	// Warning says what a teacher should know before setting s as a task, if anything.
	Warning func(s link.State) string
	// Merge adds to s whatever must not be lost from earlier work on the same task.
	Merge func(s *link.State, earlier link.State)
	// Strip takes out the work that no key of the role [link.Work] holds. The lock is that of
	// the task that was worked on, which may not be the one that is being set.
	Strip func(s *link.State, lock int)
}

func (m *Marking) setUpOf(s link.State) string {
	if m.SetUp == nil {
		return ""
	}
	return m.SetUp(s)
}

// A Grade is how far a student has come.
type Grade struct {
	Score   float64 // from 0 to FullMarks
	Done    bool
	Answers []Answer // in any order
	Parts   []Part   // if the task has several, answered or not
}

// A Part is one question of a task.
type Part struct {
	Title   lang.Message
	Outcome ui.Outcome
}

// An Answer is one that counts.
type Answer = scorm.Interaction

// Share returns the score, to two places, for some parts out of all. None of none is full marks.
func Share(right, all int) float64 {
	if all == 0 {
		return FullMarks
	}
	return math.Round(100*FullMarks*float64(right)/float64(all)) / 100
}
