package constraint

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
)

// A Request is all that decides which walk the solver finds on a cube.
type Request struct {
	Set
	Goal    walk.Goal
	Variant int // which of the answers
	Effort  int // how often the search's budget is doubled
}

// MostEffort is the limit of a request's Effort.
const MostEffort = 12

// Identity implements [codes.Work].
func (r Request) Identity() any { return fmt.Sprint(r) }

// IsBlank implements [codes.Work]. Even no constraints have an answer.
func (Request) IsBlank() bool { return false }

// On returns the question that is asked of the n-cube.
func (r Request) On(n int) hamilton.Question { return r.Question(n, r.Goal) }

// Solve answers that question.
func (r Request) Solve(n int, pace walk.Pace) (hamilton.Answer, error) {
	return r.On(n).Solve(hamilton.Options{Variant: r.Variant, Effort: r.Effort, Pace: pace})
}

// Solved is the family of the walks that answer a [Request].
var Solved = &codes.Family{
	Name: "solved", Title: "Your constraints", Most: hamilton.MaxBits, Partial: true, MayLack: true,
	About: "This is the walk that the page found for the constraints that you set under Ask.",
	Noun:  "a walk under constraints",
	Build: func(s codes.Source, pace walk.Pace) (walk.Walk, error) {
		answer, err := s.Work.(Request).Solve(s.N, pace)
		if err == nil && answer.Status != hamilton.Found {
			err = NoAnswer{answer}
		}
		return answer.Walk, err
	},
}

// NoAnswer is the result of a search that found no walk, with the reason. It matches [codes.ErrNoWalk].
type NoAnswer struct{ hamilton.Answer }

// Phrase says only that there is none, since the reason needs the picture.
func (NoAnswer) Phrase() phrase.Phrase {
	return phrase.New("no walk that meets your constraints was found")
}

func (e NoAnswer) Error() string { return e.Phrase().String() }

// Is reports whether the target is [codes.ErrNoWalk].
func (NoAnswer) Is(target error) bool { return target == codes.ErrNoWalk }

// GlanceAt is a search that is short enough to run between two frames. It leaves a hard question unknown.
func GlanceAt(q hamilton.Question) hamilton.Answer {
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
