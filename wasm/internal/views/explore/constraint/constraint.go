// Package constraint has what Draw and Ask share: the demands that a user can make of a walk, as a value,
// in words, on the cube and in a link.
package constraint

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

var say = lang.Say

// A Set is the demands on a walk, beside its goal. The zero Set has none.
type Set struct {
	Require, Forbid []hypercube.Part
	Ends            []hypercube.Part // the first vertex, and perhaps the last
	Flips           []int
	Run             int
	Complementary   bool
}

// Goals names each [walk.Goal].
var Goals = []string{"cycle", "path", "snake", "coil"}

// Any reports whether there is a constraint.
func (c Set) Any() bool {
	return len(c.Require)+len(c.Forbid)+len(c.Ends)+len(c.Flips)+c.Run > 0 || c.Complementary
}

// Equal reports whether two sets have the same constraints in the same order.
func (c Set) Equal(other Set) bool { return fmt.Sprint(c) == fmt.Sprint(other) }

// Resized returns the set with its parts written for the n-cube. One that needs more bits keeps them.
func (c Set) Resized(n int) Set {
	for _, list := range []*[]hypercube.Part{&c.Require, &c.Forbid, &c.Ends} {
		*list = slices.Clone(*list)
		for i, p := range *list {
			(*list)[i] = p.On(min(n, hamilton.MaxBits))
		}
	}
	return c
}

// Split returns the question that the set asks of the n-cube, and the constraints that are left out of
// that because they are for another size or another goal.
func (c Set) Split(n int, goal walk.Goal) (applied hamilton.Question, leftOut Set) {
	q := hamilton.Question{Bits: n, Path: goal == walk.PathGoal, Run: c.Run}
	misfit := func(p hypercube.Part) bool { return p.Bits != n }
	split := func(parts []hypercube.Part) (fit, misfits []hypercube.Part) {
		for _, p := range parts {
			if misfit(p) {
				misfits = append(misfits, p)
			} else {
				fit = append(fit, p)
			}
		}
		return fit, misfits
	}
	q.Require, leftOut.Require = split(c.Require)
	q.Forbid, leftOut.Forbid = split(c.Forbid)
	q.Complementary, leftOut.Complementary = c.Complementary && !q.Path, c.Complementary && q.Path
	if len(c.Flips) == n {
		q.Flips = c.Flips
	} else {
		leftOut.Flips = c.Flips
	}
	if slices.ContainsFunc(c.Ends, misfit) {
		leftOut.Ends = c.Ends
	} else if len(c.Ends) > 0 {
		if q.From = &c.Ends[0].Words[0]; len(c.Ends) > 1 {
			q.To = &c.Ends[1].Words[0]
		}
	}
	return q, leftOut
}

// Question returns the first result of [Set.Split].
func (c Set) Question(n int, goal walk.Goal) hamilton.Question {
	q, _ := c.Split(n, goal)
	return q
}

// LeftBy counts the vertices that a question does not forbid.
func LeftBy(q hamilton.Question) (even, odd int) {
	left := slices.Repeat([]int{1}, 1<<q.Bits)
	for _, p := range q.Forbid {
		for word := 0; p.Kind != hypercube.Chain && word < len(left); word++ {
			if p.HasVertex(uint32(word)) {
				left[word] = 0
			}
		}
	}
	for word, count := range left {
		if bits.OnesCount(uint(word))%2 == 0 {
			even += count
		} else {
			odd += count
		}
	}
	return even, odd
}
