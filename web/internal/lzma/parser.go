package lzma

import (
	"math"
	"slices"
)

// A parser chooses the steps.
type parser struct {
	index
	model model

	matchPrices, repeatPrices [longest + 1]price // by length
	ways                      [blockSize + 1]way // to each place in the block
	histories                 [blockSize]history // at the end of each of those
	matches                   []step
}

// A way is the cheapest that is known to a place.
type way struct {
	price price
	last  step
}

func newParser(data []byte) *parser {
	return &parser{index: index{data: data, children: make([][2]int32, len(data))}}
}

// cheapest finds the shortest path through a block, at the model's present prices.
func (p *parser) cheapest(start, end int, before history) (steps []step) {
	p.matchPrices, p.repeatPrices = p.model.matchLengths.prices(), p.model.repeatLengths.prices()
	ways := p.ways[:end-start+1]
	for i := range ways {
		ways[i].price = math.MaxInt32
	}
	ways[0].price, p.histories[0] = 0, before
	covered := 0 // Within a copy of the greatest length, no other step is worth weighing.
	for i := range end - start {
		if p.matches = p.insert(start+i, p.matches[:0]); i < covered {
			continue
		}
		if last := ways[i].last; i > 0 {
			p.histories[i] = p.histories[i-int(last.length)].after(last)
		}
		if p.weighSteps(start+i, p.histories[i], ways[i:]) == longest {
			covered = i + longest
		}
	}
	for i := end - start; i > 0; i -= int(ways[i].last.length) {
		steps = append(steps, ways[i].last)
	}
	slices.Reverse(steps)
	return steps
}

// weighSteps improves the ways that go on from the first, which leads to the given place. It
// returns the length of the longest step.
func (p *parser) weighSteps(at int, h history, ways []way) int {
	m, text, sofar := &p.model, p.data[at:at+min(longest, len(ways)-1)], ways[0].price
	offer := func(s step, cost price) {
		if w := &ways[s.length]; sofar+cost < w.price {
			*w = way{sofar + cost, s}
		}
	}
	one := step{kind: literal, length: 1}
	offer(one, m.kind(nil, h, one)+m.literal(nil, p.data, at, h))

	reach := 1
	for i, distance := range h.distances {
		if int(distance) > at || p.data[at-int(distance)] != text[0] {
			continue
		}
		if one.kind = shortRepeat; i == 0 {
			offer(one, m.kind(nil, h, one))
		}
		s, most := step{kind: repeat, distance: int32(i)}, commonLength(text, p.data[at-int(distance):])
		base := m.kind(nil, h, s)
		for s.length = shortest; int(s.length) <= most; s.length++ {
			offer(s, base+p.repeatPrices[s.length])
		}
		reach = max(reach, most)
	}

	// A repeat is nearly always cheaper than a match, as far as it goes.
	base := m.kind(nil, h, step{kind: match})
	for _, s := range p.matches {
		class, away := -1, price(0)
		for most := min(int(s.length), len(text)); reach < most; {
			if reach++; class != lengthClass(reach) {
				class, away = lengthClass(reach), m.distance(nil, int(s.distance), reach)
			}
			offer(step{match, int16(reach), s.distance}, base+away+p.matchPrices[reach])
		}
	}
	return reach
}
