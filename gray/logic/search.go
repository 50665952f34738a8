package logic

import (
	"cmp"
	"math"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
)

const mostInputs = 1 << MaxVariables

// groupCost is more than the literals of any minimal cover, so fewer groups always win.
const groupCost = MaxVariables * mostInputs

// A set is one of inputs.
type set [mostInputs / 64]uint64

func (s *set) add(input uint32) { s[input/64] |= 1 << (input % 64) }

func (s set) has(input int) bool { return s[input/64]>>(input%64)&1 == 1 }

func (s set) without(t set) set { return set{s[0] &^ t[0], s[1] &^ t[1], s[2] &^ t[2], s[3] &^ t[3]} }

func (s set) within(t set) set { return s.without(s.without(t)) }

func (s set) each(yield func(int) bool) {
	for i, word := range s {
		for ; word != 0; word &= word - 1 {
			if !yield(64*i + bits.TrailingZeros64(word)) {
				return
			}
		}
	}
}

// A candidate is a prime, with the ones that it would still cover.
type candidate struct {
	Group
	ones set
	cost int
}

// A search is by branch and bound. Each step takes the one that the fewest primes cover,
// and tries those in turn.
type search struct {
	chosen Cover
	found  []Cover
	best   int // their cost
	wanted int // once it has that many, only a cheaper cover is of use

	pace            walk.Pace
	work, budget    int
	gaveUp, stopped bool
}

func newSearch(f Partial, pace walk.Pace) (s *search, ones set, primes []candidate) {
	s = &search{best: math.MaxInt, budget: math.MaxInt, pace: pace}
	if f.Variables() > MaxExactVariables {
		s.budget = workBudget
	}
	for _, m := range f.Where(One) {
		ones.add(m)
	}
	for _, g := range f.Primes() {
		c := candidate{Group: g, cost: groupCost + g.Literals()}
		for input := range g.Inputs(f.Variables()) {
			c.ones.add(input)
		}
		primes = append(primes, c)
	}
	return s, ones, primes
}

func (s *search) run(ones set, primes []candidate, wanted int) {
	s.work, s.wanted = 0, wanted
	s.cover(ones, primes, 0, prices{})
}

func (s *search) err() error {
	if s.stopped {
		return walk.ErrStopped
	}
	return nil
}

// limit returns the highest cost that is still of use.
func (s *search) limit() int {
	if len(s.found) >= s.wanted {
		return s.best - 1
	}
	return s.best
}

// proceed lets the first descent end whatever happens, so that there is a cover.
func (s *search) proceed() bool {
	s.gaveUp = s.gaveUp || s.work > s.budget
	s.stopped = s.stopped || s.pace != nil && !s.pace(min(1, float64(s.work)/workBudget))
	listed := s.wanted > 1 && len(s.found) == s.wanted
	return s.best == math.MaxInt || !s.gaveUp && !s.stopped && !listed
}

func (s *search) cover(ones set, primes []candidate, cost int, p prices) {
	if ones == (set{}) {
		s.record(cost)
		return
	}
	primes = s.useful(ones, primes)
	order, coverable := byFewestPrimes(ones, primes)
	if !coverable {
		return
	}
	bound, slack := s.lowerBound(order, primes)
	if cost+bound > s.limit() {
		return
	}
	// The cheapest prime is first.
	room := min(len(order), (s.limit()-cost)/primes[0].cost)
	fewest, surplus := s.fewestGroups(order, primes, &p, room)
	if fewest > room*wholeGroup {
		return
	}
	var options []int
	for i, prime := range primes {
		if fewest+surplus[i] > room*wholeGroup {
			slack[i] = -1
		} else if prime.ones.has(order[0]) {
			options = append(options, i)
		}
	}
	slices.SortStableFunc(options, func(a, b int) int {
		return cmp.Or(surplus[a]/(wholeGroup/8)-surplus[b]/(wholeGroup/8), slack[a]-slack[b])
	})
	for _, i := range options {
		if cost+bound+slack[i] > s.limit() || !s.proceed() {
			continue
		}
		// Each prime raises the cost above the bound by its slack at least.
		var rest []candidate
		for j, prime := range primes {
			if j != i && slack[j] >= 0 && cost+bound+slack[i]+slack[j] <= s.limit() {
				rest = append(rest, prime)
			}
		}
		s.chosen = append(s.chosen, primes[i].Group)
		s.cover(ones.without(primes[i].ones), rest, cost+primes[i].cost, p)
		s.chosen = s.chosen[:len(s.chosen)-1]
		slack[i] = -1 // Every cover with this prime has been seen.
	}
}

func (s *search) record(cost int) {
	if cost > s.limit() {
		return
	}
	if cost < s.best {
		s.best, s.found = cost, nil
	}
	c := slices.Clone(s.chosen)
	slices.SortFunc(c, compareGroups)
	s.found = append(s.found, c)
}

// useful drops each prime whose ones a cheaper one covers too. While only the cost is
// sought, one that is no dearer will do.
func (s *search) useful(ones set, primes []candidate) (kept []candidate) {
	for _, p := range primes { // cheapest first
		p.ones = p.ones.within(ones)
		s.work += 1 + len(kept)
		outdoes := func(k candidate) bool {
			return (k.cost < p.cost || s.wanted == 1) && p.ones.without(k.ones) == set{}
		}
		if p.ones == (set{}) || slices.ContainsFunc(kept, outdoes) {
			continue
		}
		if s.wanted == 1 {
			kept = slices.DeleteFunc(kept, func(k candidate) bool {
				return k.cost == p.cost && k.ones.without(p.ones) == set{}
			})
		}
		kept = append(kept, p)
	}
	return kept
}
