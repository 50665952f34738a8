package logic

import (
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
)

// MaxExactVariables is the size up to which [Partial.Minimise] never gives up.
const MaxExactVariables = 6

// workBudget bounds each of a larger function's two searches. It counts looks at a prime,
// not time, so that every machine gives the same answer.
const workBudget = 24_000_000

// A Cover is groups whose sum is a function.
type Cover []Group

// Literals returns the number in all its groups.
func (c Cover) Literals() (count int) {
	for _, g := range c {
		count += g.Literals()
	}
	return count
}

// Contains reports whether the sum is 1 for an input.
func (c Cover) Contains(input uint32) bool {
	return slices.ContainsFunc(c, func(g Group) bool { return g.Contains(input) })
}

// A Minimum is the covers that have the fewest groups, and among those the fewest literals.
type Minimum struct {
	Covers []Cover // at least one, which is empty if the function has no ones
	Exact  bool    // otherwise the search gave up, and they are the best that it found
	All    bool    // there are no others
}

// Minimise returns up to that many minimal covers of the ones. The only error is
// [walk.ErrStopped]. It panics unless most >= 1.
func (f Partial) Minimise(most int, pace walk.Pace) (Minimum, error) {
	if most < 1 {
		panic("logic: Minimise must be asked for a cover")
	}
	s, ones, primes := newSearch(f, pace)
	// Proving the least cost is far quicker when equal covers can be ignored.
	s.run(ones, primes, 1)
	if s.gaveUp || s.stopped {
		return Minimum{Covers: []Cover{f.irredundant(s.found[0])}}, s.err()
	}
	first := s.found[0]
	s.found = nil
	s.run(ones, primes, most+1)
	m := Minimum{Covers: s.found[:min(most, len(s.found))], Exact: true, All: !s.gaveUp && len(s.found) <= most}
	if len(m.Covers) == 0 {
		m.Covers = []Cover{first}
	}
	slices.SortFunc(m.Covers, func(a, b Cover) int { return slices.CompareFunc(a, b, compareGroups) })
	return m, s.err()
}

// irredundant drops the groups that the others make needless, smallest first.
func (f Partial) irredundant(c Cover) Cover {
	ones := f.Where(One)
	for i := len(c) - 1; i >= 0; i-- {
		rest := slices.Delete(slices.Clone(c), i, i+1)
		if !slices.ContainsFunc(ones, func(m uint32) bool { return !rest.Contains(m) }) {
			c = rest
		}
	}
	return c
}
