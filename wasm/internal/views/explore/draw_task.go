package explore

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func (*drawPanel) Marking() *homework.Marking {
	return &homework.Marking{
		About: "Reaching the goal earns full marks, or half of them after Hint or Finish.",
		Grade: gradeDrawing, Record: recordDrawing, Strip: cutToLock, Warning: warnOfTask,
		Merge: func(s *state.State, earlier state.State) {
			state.Helped.Set(s, state.Helped.Get(*s) || state.Helped.Get(earlier))
		},
	}
}

func warnOfTask(s state.State) string {
	switch q := rulesOf(s).question; {
	case s.N > walk.MaxSearchBits:
		return say("Students can draw on cubes of up to {bits}, so they could not do this task.", lang.Bits(walk.MaxSearchBits))
	case q != nil && glanceAt(*q).Status == hamilton.Impossible:
		return say("No walk meets these constraints, so students could not finish this task.")
	case s.Code == codes.Solved:
		return say("Without the lock, the page finds the walk for your students.")
	}
	return ""
}

// glanceAt is short enough to run between two frames. It leaves a hard question unknown.
func glanceAt(q hamilton.Question) hamilton.Answer {
	paces := 50
	answer, err := q.Solve(hamilton.Options{Pace: func(float64) bool {
		paces--
		return paces > 0
	}})
	if err != nil {
		return hamilton.Answer{Status: hamilton.Unknown}
	}
	return answer
}

// handToStudent replaces the answer to a question with only its first word.
func handToStudent(s *state.State) {
	if s.Code != codes.Solved || s.N > hamilton.MaxBits {
		return
	}
	q, start := codes.QuestionOf(*s), uint32(0)
	isForbidden := func(p hypercube.Part) bool { return p.Kind != hypercube.Chain && p.HasVertex(start) }
	if answer := glanceAt(q); answer.Status == hamilton.Found {
		start = answer.Walk.Words[0]
	} else if q.From != nil {
		start = *q.From
	} else {
		for start < 1<<s.N-1 && slices.ContainsFunc(q.Forbid, isForbidden) {
			start++
		}
	}
	codes.Adopt(s, codes.NewDrawn([]uint32{start}), s.N, 0)
}

func gradeDrawing(s state.State) homework.Grade {
	own := codes.Own.Get(s)
	if s.Code != codes.Custom || s.N > walk.MaxSearchBits || !rulesOf(s).Reached(own.On(s.N)) {
		return homework.Grade{}
	}
	answer := homework.Answer{ID: goal.Get(s), Response: own.String(), Correct: true}
	score := float64(homework.FullMarks)
	if state.Helped.Get(s) {
		answer.ID, score = answer.ID+"-helped", score/2
	}
	return homework.Grade{Score: score, Done: true, Answers: []homework.Answer{answer}}
}

// given returns the words that a task has locked.
func given(a *app.App) []uint32 { return a.Walk().Words[:state.Lock.Get(a.State())] }

// lastGiven returns the step up to which the walk cannot be changed.
func lastGiven(a *app.App) int { return max(0, len(given(a))-1) }

// takeHelp is not undone with the move: the student has seen the way.
func takeHelp(a *app.App) { a.Update(func(s *state.State) { state.Helped.Set(s, true) }) }

// goalField offers the goals, or else says what the task has fixed.
func goalField(a *app.App) *html.Node {
	name, w := goal.Get(a.State()), a.Walk()
	if len(given(a)) == 0 {
		setGoal := func(name string) { a.Enter(goal.Name(), name) }
		return el("div.field", el("span", say("Goal")), ui.Segments("goal", say("Goal"), name, ui.Options(goals, "Cycle", "Path", "Snake", "Coil"), setGoal))
	}
	const mostListed = 4
	var start []string
	for _, word := range given(a) {
		start = append(start, w.Format(word))
	}
	if len(start) > mostListed {
		start = []string{start[0], "…", start[len(start)-1]}
	}
	tasks := [...]phrase.Text{
		walk.CycleGoal: "Goal: a Hamiltonian cycle that starts {words}",
		walk.PathGoal:  "Goal: a Hamiltonian path that starts {words}",
		walk.SnakeGoal: "Goal: a snake that starts {words}",
		walk.CoilGoal:  "Goal: a coil that starts {words}",
	}
	task := tasks[goalOf(a.State())]
	var demands *html.Node
	if q := rulesOf(a.State()).question; q != nil {
		task, demands = "Goal: a cycle that starts {words} and visits every allowed vertex", el("p", describeQuestion(*q))
		if q.Path {
			task = "Goal: a path that starts {words} and visits every allowed vertex"
		}
	}
	return el("div#draw-given", el("p", phrase.New(task, el("code", strings.Join(start, " ")))), demands)
}

// constraintsNotice is nil for a drawing that has none, and in a task, whose goal has them.
func constraintsNotice(a *app.App) *html.Node {
	q := rulesOf(a.State()).question
	if q == nil || len(given(a)) > 0 {
		return nil
	}
	drop := func() { a.Edit(ownWalk, clearConstraints) }
	return el("p#draw-constraints.notice", describeQuestion(*q),
		ui.Button("drop-constraints", say("Clear the constraints"), drop))
}

// aboutGoals leaves out those that a task does not allow.
func aboutGoals(s state.State) string {
	tours := say("A Hamiltonian path visits every vertex once, and a Hamiltonian cycle also ends next to its start.")
	snakes := say("A snake or a coil must never come within one edge of itself, and must be as long as the record.")
	switch target := goalOf(s); {
	case state.Lock.Get(s) == 0:
		return lang.Join(tours, snakes)
	case target == walk.CycleGoal:
		return say("A Hamiltonian cycle visits every vertex once, and ends next to its start.")
	case target == walk.PathGoal:
		return say("A Hamiltonian path visits every vertex once.")
	}
	return snakes
}

// recordDrawing is only for a locked task, which is known again by its start.
func recordDrawing(s state.State) (name, work string) {
	lock, own := state.Lock.Get(s), codes.Own.Get(s)
	if lock == 0 || state.Prompt.Get(s) == "" || s.Code != codes.Custom {
		return "", ""
	}
	w := own.On(s.N)
	name = fmt.Sprintln("draw", s.N, goal.Get(s), w.Words[:min(lock, w.Len())], state.Hints.Get(s), state.Prompt.Get(s))
	if q := rulesOf(s).question; q != nil {
		name += fmt.Sprintln(q.Require, q.Forbid, codes.Ends.Get(s), q.Flips, q.Run, q.Complementary)
	}
	if w.Len() > lock || state.Helped.Get(s) {
		work = fmt.Sprintf("walk=%s&helped=%t&step=%d", own, state.Helped.Get(s), w.Len()-1)
	}
	return name, work
}

// cutToLock leaves the words that a task gave. Without a lock they cannot be told from the rest.
func cutToLock(s *state.State, lock int) {
	if lock > 0 {
		handToStudent(s)
	}
	if words := codes.Own.Get(*s).Words(); 0 < lock && lock < len(words) && s.Code == codes.Custom {
		codes.Adopt(s, codes.NewDrawn(words[:lock]), s.N, lock-1)
	}
}
