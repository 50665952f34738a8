package logic

import (
	"math"
	"slices"
)

func byFewestPrimes(ones set, primes []candidate) (order []int, coverable bool) {
	var count [mostInputs]int
	for _, p := range primes {
		for input := range p.ones.each {
			count[input]++
		}
	}
	order = slices.Collect(ones.each)
	slices.SortStableFunc(order, func(a, b int) int { return count[a] - count[b] })
	return order, count[order[0]] > 0
}

// lowerBound gives each one in turn the highest price that all its primes can still pay
// for. No cover costs less than the sum. The slack is what each prime has left.
func (s *search) lowerBound(order []int, primes []candidate) (bound int, slack []int) {
	slack = make([]int, len(primes))
	for i, p := range primes {
		slack[i] = p.cost
	}
	s.work += len(order) * len(primes)
	for _, input := range order {
		price := math.MaxInt
		for i := range primes {
			if primes[i].ones.has(input) {
				price = min(price, slack[i])
			}
		}
		for i := 0; price > 0 && i < len(primes); i++ {
			if primes[i].ones.has(input) {
				slack[i] -= price
			}
		}
		bound += price
	}
	return bound, slack
}

// The prices of the ones are in parts of a group, as whole numbers so that every machine
// takes the same way.
type prices [mostInputs]int32

const wholeGroup = 1 << 12

// fewestGroups bounds their number by Lagrangian relaxation, which sees through the
// symmetric functions that lowerBound cannot. It moves the prices, which are the parent
// step's, towards a bound above room. A prime's surplus is what choosing it adds.
func (s *search) fewestGroups(order []int, primes []candidate, p *prices, room int) (best int, surplus []int) {
	rounds := 12
	if len(s.chosen) == 0 {
		rounds = 200
	}
	surplus = make([]int, len(primes))
	trial, left, step := *p, make([]int, len(primes)), wholeGroup/8
	for round := range rounds {
		var covers [mostInputs]int8
		bound := 0
		for _, input := range order {
			bound += int(trial[input])
		}
		for i, prime := range primes {
			left[i] = wholeGroup
			for input := range prime.ones.each {
				left[i] -= int(trial[input])
			}
			if left[i] < 0 {
				bound, left[i] = bound+left[i], 0
				for input := range prime.ones.each {
					covers[input] = min(covers[input]+1, 3)
				}
			}
		}
		s.work += 4 * len(primes)
		if bound > best {
			best, *p = bound, trial
			copy(surplus, left)
		} else if round%(rounds/12) == 0 {
			step = step * 2 / 3
		}
		if best > room*wholeGroup {
			break
		}
		for _, input := range order {
			trial[input] = max(0, trial[input]+int32(step*(1-int(covers[input]))))
		}
	}
	return best, surplus
}
