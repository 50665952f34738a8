package draw

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

func (*panel) Marking() *homework.Marking {
	return &homework.Marking{
		About:         "Reaching the goal earns full marks, or half of them after any help.",
		HelpElsewhere: "Setting constraints or copying a walk into Draw counts as help, and halves your mark.",
		Grade:         gradeDrawing, Record: recordDrawing, SetUp: setUpOf, Strip: cutToLock, Warning: warnOfTask,
		Merge: func(s *link.State, earlier link.State) {
			s.Helped = s.Helped || earlier.Helped
		},
	}
}

func warnOfTask(s link.State) string {
	switch q := drawingIn(s).rules().question; {
	case s.N > walk.MaxSearchBits:
		return say("Students can draw on cubes of up to {bits}, so they could not do this task.", lang.Bits(walk.MaxSearchBits))
	case q != nil && constraint.GlanceAt(*q).Status == hamilton.Impossible:
		return say("No walk meets these constraints, so students could not finish this task.")
	case s.Is(constraint.Solved):
		return say("Without the lock, the page finds the walk for your students.")
	}
	return ""
}

func gradeDrawing(s link.State) homework.Grade {
	own := link.Walk.Get(s)
	if !s.Is(codes.Custom) || s.N > walk.MaxSearchBits || !drawingIn(s).rules().Reached(own.On(s.N)) {
		return homework.Grade{}
	}
	answer := homework.Answer{ID: constraint.Goals[constraint.Goal.Get(s)], Response: own.String(), Correct: true}
	score := float64(homework.FullMarks)
	if s.Helped {
		answer.ID, score = answer.ID+"-helped", score/2
	}
	return homework.Grade{Score: score, Done: true, Answers: []homework.Answer{answer}}
}

// recordDrawing is only for a locked task, which is known again by its start.
func recordDrawing(s link.State) (name, work string) {
	lock, own := s.Lock, link.Walk.Get(s)
	if lock == 0 || !s.Is(codes.Custom) {
		return "", ""
	}
	w := own.On(s.N)
	name = fmt.Sprintln("draw", s.N, constraint.Goals[constraint.Goal.Get(s)], w.Words[:min(lock, w.Len())], s.Hints, s.Prompt)
	name += constraintsOf(s)
	if w.Len() > lock || s.Helped {
		work = fmt.Sprintf("walk=%s&helped=%t&step=%d", own, s.Helped, w.Len()-1)
	}
	return name, work
}

func setUpOf(s link.State) string { return fmt.Sprintln(s.N, constraint.Goal.Get(s), constraintsOf(s)) }

func constraintsOf(s link.State) string {
	q := drawingIn(s).rules().question
	if q == nil {
		return ""
	}
	return fmt.Sprintln(q.Require, q.Forbid, constraint.Ends.Get(s), q.Flips, q.Run, q.Complementary)
}

// cutToLock leaves the words that a task gave. Without a lock they cannot be told from the rest.
func cutToLock(s *link.State, lock int) {
	if lock > 0 {
		constraint.HandToStudent(s)
	}
	if words := link.Walk.Get(*s).Words(); 0 < lock && lock < len(words) && s.Is(codes.Custom) {
		link.Walk.Set(s, codes.NewDrawn(words[:lock]))
		s.Step, s.Play = lock-1, false
	}
}

// drawingIn returns the drawing of a state that shows it.
func drawingIn(s link.State) drawing {
	d := drawingKeys.Read(s)
	d.Code.N = s.N
	return d
}
