package draw

import (
	"errors"
	"slices"
	"sort"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

// The rules of a drawing are its goal, and any constraints. Each method is that of [walk.Goal].
type rules struct {
	walk.Goal
	question *hamilton.Question // nil if there are none
}

func (r rules) Words(n int) int {
	if r.question == nil {
		return r.Goal.Words(n)
	}
	even, odd := constraint.LeftBy(*r.question)
	return even + odd
}

func (r rules) Reached(w walk.Walk) bool {
	if r.question == nil {
		return r.Goal.Reached(w)
	}
	return r.question.IsAnsweredBy(w)
}

func (r rules) WhyNot(w walk.Walk, next uint32) phrase.Phrase {
	reason := r.Goal.WhyNot(w, next)
	if r.question == nil || !reason.IsZero() {
		return reason
	}
	return r.whyForbidden(w, w.At(-1), next)
}

func (r rules) whyForbidden(w walk.Walk, from, to uint32) (reason phrase.Phrase) {
	for _, p := range r.question.Forbid {
		if p.HasVertex(to) {
			return phrase.New("vertex {word} is forbidden", w.Format(to))
		}
		if p.HasEdge(walk.Edge{From: from, To: to}) {
			return phrase.New("the edge from {from} to {to} is forbidden", w.Format(from), w.Format(to))
		}
	}
	return reason
}

func (r rules) allows(w walk.Walk, next uint32) bool { return r.WhyNot(w, next).IsZero() }

// WhyStuck does not look ahead under constraints, since that would do the exercise.
func (r rules) WhyStuck(w walk.Walk) (reason phrase.Phrase, words []uint32) {
	if r.question == nil {
		return r.Goal.WhyStuck(w)
	}
	for i, word := range w.Words {
		if reason := r.whyForbidden(w, w.Words[max(0, i-1)], word); !reason.IsZero() {
			return reason, []uint32{word}
		}
	}
	if w.Len() >= r.Words(w.Bits) {
		return constraint.FirstUnmet(*r.question, w), nil
	}
	for bit := range w.Bits {
		if r.allows(w, w.At(-1)^1<<bit) {
			return reason, nil
		}
	}
	return phrase.New("every way on from {word} is visited or forbidden", w.Format(w.At(-1))), nil
}

func (r rules) CutOff(w walk.Walk) []uint32 {
	if r.question != nil {
		return nil
	}
	return r.Goal.CutOff(w)
}

func (r rules) Finish(w walk.Walk, pace walk.Pace) (walk.Walk, error) {
	if r.question == nil {
		return r.Goal.Finish(w, pace)
	}
	q := *r.question
	if !w.IsGray() || q.From != nil && *q.From != w.At(0) {
		return w, walk.ErrImpossible
	}
	q.From, q.Require = &w.Words[0], append(slices.Clip(q.Require), hypercube.Part{Kind: hypercube.Chain, Bits: w.Bits, Words: w.Words})
	switch answer, err := q.Solve(hamilton.Options{Pace: pace}); {
	case err != nil:
		return w, err
	case answer.Status == hamilton.Unknown:
		return w, walk.ErrGaveUp
	case answer.Status == hamilton.Found:
		if w.Len() > 1 && answer.Walk.Words[1] != w.Words[1] { // A cycle may have come out the other way round.
			slices.Reverse(answer.Walk.Words[1:])
		}
		if r.Reached(answer.Walk) {
			return answer.Walk, nil
		}
	}
	return w, walk.ErrImpossible
}

func (r rules) Retreat(w walk.Walk, pace walk.Pace) (keep int, err error) {
	if r.question == nil {
		return r.Goal.Retreat(w, pace)
	}
	keep = sort.Search(w.Len(), func(i int) bool {
		_, failure := r.Finish(walk.Walk{Bits: w.Bits, Words: w.Words[:i+1]}, pace)
		if failure != nil && !errors.Is(failure, walk.ErrImpossible) {
			err = failure
		}
		return failure != nil
	})
	return keep, err
}
