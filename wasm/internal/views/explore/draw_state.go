package explore

import (
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

const (
	drawName = "draw"

	goal = codes.Goal
)

// ownWalk is the one walk that Draw and Check share.
var ownWalk = &document.Kind{
	Name: "walk", Title: "your walk",
	Content: append([]state.Part{codes.Own}, constraints...),
	Options: []state.Part{goal, codes.Capture, codes.Variant},
	Family:  codes.Custom, Derived: codes.Solved, Codeless: true,
	// Check leaves any other code on show, so that it can be taken for editing.
	Pictured: func(s state.State) bool { return s.Shows(drawName) || s.Code == codes.Custom && !codes.IsBlank(s) },
	Unwind:   dropLastWord,
}

func dropLastWord(s *state.State) bool {
	words := codes.Own.Get(*s).Words()
	if !s.Shows(drawName) || s.Code == codes.Solved || len(words) <= max(1, state.Lock.Get(*s)) {
		return false
	}
	shorter := codes.NewDrawn(words[:len(words)-1])
	codes.Adopt(s, shorter, max(s.N, shorter.Bits()), len(words)-2)
	return true
}

// goals is indexed by [walk.Goal].
var goals = []string{"cycle", "path", "snake", "coil"}

func goalOf(s state.State) walk.Goal { return walk.Goal(slices.Index(goals, goal.Get(s))) }

func goalKey() state.Key {
	k := state.Choice(goal, goals)
	k.Locked = "the goal"
	k.Derive = func(s *state.State, c state.Change) []state.Problem {
		// A walk from a link or a call starts a new piece of work.
		if c.Given(codes.Own.Name()) && !c.Given(state.Helped.Name()) {
			state.Helped.Set(s, false)
		}
		return nil
	}
	return k
}

// openDrawing goes over to the user's walk, ready to go on from its end.
func openDrawing(s *state.State, c state.Change) {
	if !c.Given("code") && s.Code != codes.Custom && s.Code != codes.Solved {
		document.Borrow(s, c)
		s.Code = codes.Custom
	}
	// A ring has no cube to draw on.
	if s.Projection == state.Projections[view.Ring] && !c.Given("projection") {
		s.Projection = state.Projections[view.Perspective]
	}
	if s.Code != codes.Custom {
		return
	}
	codes.HoldOwn(s, c)
	s.Play = s.Play && c.Given("play")
	if !c.Given("step") {
		s.Step = codes.Own.Get(*s).On(s.N).Len() - 1
	}
}

// takeIntoDraw opens Draw on a walk, with the goal that suits it. The answer to a question keeps that question.
func takeIntoDraw(s *state.State, w walk.Walk, isAnswer bool) {
	target := walk.PathGoal
	switch induced := w.IsInduced() && !w.IsComplete(); {
	case induced && w.Len() > 2 && w.Closes():
		target = walk.CoilGoal
	case induced:
		target = walk.SnakeGoal
	case w.Closes():
		target = walk.CycleGoal
	}
	if !isAnswer {
		goal.Set(s, goals[target])
		clearConstraints(s)
	}
	state.Helped.Set(s, state.Helped.Get(*s) || homework.IsTask(*s))
	codes.Adopt(s, codes.NewDrawn(w.Words), w.Bits, w.Len()-1)
	s.Views = []string{drawName}
}
