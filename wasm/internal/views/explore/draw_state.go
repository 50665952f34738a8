package explore

import (
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

const (
	goal state.Field[string] = "goal"

	// beforeOwn is where the user was when they last went over to their own walk.
	beforeOwn state.Field[place] = "before own walk"
)

// goals is indexed by [walk.Goal].
var goals = []string{"cycle", "path", "snake", "coil"}

// A place is a step of a family's walk.
type place struct {
	code               string
	n, positions, step int
}

func goalOf(s state.State) walk.Goal { return walk.Goal(slices.Index(goals, goal.Get(s))) }

func goalKey() state.Key {
	k := state.Choice(goal, goals)
	k.Locked = "the goal"
	k.Derive = func(s *state.State, c state.Change) []state.Problem {
		// A walk from a link or a call starts a new piece of work.
		if c.Given(codes.Own.Name()) && !c.Given(state.Helped.Name()) {
			state.Helped.Set(s, false)
		}
		if b := c.Before; s.Code == codes.Custom && b.Code != codes.Custom {
			beforeOwn.Set(s, place{b.Code, b.N, codes.Positions.Get(b), b.Step})
		}
		return nil
	}
	return k
}

// openDrawing goes over to the user's walk, ready to go on from its end.
func openDrawing(s *state.State, c state.Change) {
	if !c.Given("code") {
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

// takeIntoDraw opens Draw on a walk, with the goal that suits it.
func takeIntoDraw(s *state.State, w walk.Walk) {
	target := walk.PathGoal
	switch induced := w.IsInduced() && !w.IsComplete(); {
	case induced && w.Len() > 2 && w.Closes():
		target = walk.CoilGoal
	case induced:
		target = walk.SnakeGoal
	case w.Closes():
		target = walk.CycleGoal
	}
	goal.Set(s, goals[target])
	state.Helped.Set(s, state.Helped.Get(*s) || isTask(*s))
	codes.Adopt(s, codes.NewDrawn(w.Words), w.Bits, w.Len()-1)
	s.Views = []string{"draw"}
}

// closeDrawing goes back to the code that was there before if nothing has been drawn,
// since other views would have nothing to show.
func closeDrawing(s *state.State, c state.Change) {
	drawn := len(codes.Own.Get(*s).Words()) > 1 || state.Lock.Get(*s) > 0
	if drawn || s.Code != codes.Custom || c.Given("code") {
		return
	}
	s.Code = codes.Reflected
	switch before := beforeOwn.Get(*s); {
	case before.n == s.N:
		s.Code = before.code
		if !c.Given(codes.Positions.Name()) {
			codes.Positions.Set(s, before.positions)
		}
		if !c.Given("step") {
			s.Step = before.step
		}
	case before.code != "" && hasEverySize(codes.Named(before.code)):
		s.Code = before.code
	}
}

func hasEverySize(f codes.Family) bool { return f.Most == walk.MaxBits && !f.Partial }
