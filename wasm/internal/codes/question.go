package codes

import (
	"fmt"
	"sync/atomic"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// Solved is the family of the walks that answer the user's constraints.
const Solved = "solved"

// These fields make a question. The view in which it is asked declares their keys.
const (
	Goal          state.Field[string]           = "goal"
	Require       state.Field[[]hypercube.Part] = "require"
	Forbid        state.Field[[]hypercube.Part] = "forbid"
	Ends          state.Field[[]hypercube.Part] = "ends" // the first vertex, and perhaps the last
	Flips         state.Field[[]int]            = "flips"
	Run           state.Field[int]              = "run"
	Complementary state.Field[bool]             = "complementary"

	Variant state.Field[int] = "variant"
	Effort  state.Field[int] = "effort"
)

var solved = Family{
	Name: Solved, Title: "Your constraints", Most: hamilton.MaxBits, Sample: true, Partial: true,
	About: "The page looks for a walk that meets the constraints that you set under Draw.",
	noun:  "a walk under constraints", reads: questionText,
	build: func(s state.State, pace walk.Pace) (walk.Walk, error) {
		answer, err := Answer(s, pace)
		if answer.Status != hamilton.Found {
			answer.Walk = walk.Walk{Bits: s.N, Words: []uint32{0}}
		}
		return answer.Walk, err
	},
}

type answered struct {
	question string
	hamilton.Answer
}

// latest spares a second search when a view asks why the walk that was just built is missing.
var latest atomic.Pointer[answered]

// Answer solves the state's question.
func Answer(s state.State, pace walk.Pace) (hamilton.Answer, error) {
	question := fmt.Sprintln(s.N, questionText(s))
	if known := latest.Load(); known != nil && known.question == question {
		return known.Answer, nil
	}
	answer, err := QuestionOf(s).Solve(hamilton.Options{Variant: Variant.Get(s), Effort: Effort.Get(s), Pace: pace})
	if err == nil && answer.Status != hamilton.Found {
		latest.Store(&answered{question, answer})
	}
	return answer, err
}

func questionText(s state.State) string {
	return fmt.Sprint(Goal.Get(s), Require.Get(s), Forbid.Get(s), Ends.Get(s), Flips.Get(s), Run.Get(s),
		Complementary.Get(s), Variant.Get(s), Effort.Get(s))
}

// IsMissing reports whether w only stands in for a walk that was not found. The page always has at least one word.
func IsMissing(s state.State, w walk.Walk) bool {
	return s.Code == Solved && w.Len() == 1 && !QuestionOf(s).IsAnsweredBy(w)
}

// QuestionOf leaves out the constraints that are for another size of cube, or for another goal.
func QuestionOf(s state.State) hamilton.Question {
	fitting := func(f state.Field[[]hypercube.Part]) (parts []hypercube.Part) {
		for _, p := range f.Get(s) {
			if p.Bits == s.N {
				parts = append(parts, p)
			}
		}
		return parts
	}
	q := hamilton.Question{Bits: s.N, Path: Goal.Get(s) == "path", Require: fitting(Require), Forbid: fitting(Forbid), Run: Run.Get(s)}
	q.Complementary = Complementary.Get(s) && !q.Path
	if len(Flips.Get(s)) == s.N {
		q.Flips = Flips.Get(s)
	}
	if ends := fitting(Ends); len(ends) > 0 && len(ends) == len(Ends.Get(s)) {
		if q.From = &ends[0].Words[0]; len(ends) > 1 {
			q.To = &ends[1].Words[0]
		}
	}
	return q
}

// IsConstrained reports whether the user has set any constraint.
func IsConstrained(s state.State) bool {
	return len(Require.Get(s))+len(Forbid.Get(s))+len(Ends.Get(s))+len(Flips.Get(s))+Run.Get(s) > 0 || Complementary.Get(s)
}
