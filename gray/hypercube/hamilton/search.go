package hamilton

import (
	"math"
	"math/rand/v2"

	"github.com/graywalk/graywalk/gray/walk"
)

// A search decides one edge after another, and goes back when it is stuck. One bad early choice can
// take very long to go back on, so it starts afresh now and then, with ever more patience.
type search struct {
	*factor
	plain  bool
	random *rand.PCG // Its output is fixed by its definition.
	meter  *meter

	patience int         // the dead ends that this attempt may still meet
	found    func() bool // is told of each answer, and says whether to stop
}

// An outcome is how a part of a search has ended.
type outcome int

const (
	exhausted outcome = iota // there is no answer in it
	answered
	abandoned
)

// A meter counts the work of all the searches for one answer.
type meter struct {
	pace         walk.Pace
	spent, limit int
	stopped      bool // by the pace
}

const workPerPace = 4096

// spend reports whether the work may go on.
func (m *meter) spend(work int) bool {
	if due := m.spent%workPerPace+work >= workPerPace; due && m.pace != nil && !m.stopped {
		m.stopped = !m.pace(min(1, float64(m.spent)/float64(m.limit)))
	}
	m.spent += work
	return !m.stopped && m.spent < m.limit
}

func (s *search) run() outcome {
	const firstPatience = 16
	start := len(s.trail)
	for attempt := 1; ; attempt++ {
		// The sequence 1, 2, 1, 4, 1, 2, 1, 8… gives each size of attempt an equal share of the time.
		s.patience = firstPatience * (attempt & -attempt)
		if result := s.descend(); result != abandoned || !s.meter.spend(1) {
			return result
		}
		s.undo(start)
	}
}

// descend leaves its decisions on the board, and an answer in the factor.
func (s *search) descend() outcome {
	for {
		work := s.work + 1
		if s.work = 0; !s.meter.spend(work) || s.patience <= 0 {
			return abandoned
		}
		edge, complete := s.choose()
		if complete && s.found() {
			return answered
		}
		if edge < 0 {
			s.patience--
			return exhausted
		}
		before := len(s.trail)
		if s.try(edge, on) {
			if result := s.descend(); result != exhausted {
				return result
			}
		}
		if s.undo(before); !s.try(edge, off) {
			s.patience--
			return exhausted
		}
	}
}

// choose returns the edge to decide next, or -1 at a dead end or an answer.
func (s *search) choose() (edge int, complete bool) {
	if !s.plain {
		if s.chosenInAll < len(s.vertices) {
			return s.extension(), false
		}
		return -1, s.repair()
	}
	if !s.repair() {
		return -1, false
	}
	if s.merge() == 1 {
		return -1, true
	}
	if exits := s.exits(); len(exits) > 0 {
		return exits[s.below(len(exits))], false
	}
	return -1, false
}

// extension returns an edge at the end of a path that has the fewest ways on. Where flips are counted,
// it prefers the bit that needs the largest share of its free edges.
func (s *search) extension() (best int) {
	end, fewest := -1, math.MaxInt
	s.work += len(s.vertices) / 8
	for _, v := range s.vertices {
		if ways := s.left[v] + (1-s.chosen[v])*len(s.odd); s.chosen[v] < 2 && ways < fewest {
			end, fewest = v, ways
		}
	}
	highest := -1.0
	for _, edge := range s.around[end] {
		if s.use[edge] != free {
			continue
		}
		score := float64(1 + s.below(100))
		if bit := s.bit(edge); bit < len(s.flips) {
			need := float64(s.flips[bit]-s.chosenOfBit[bit]) / float64(s.leftOfBit[bit]-s.chosenOfBit[bit])
			score = (score + 100) * need
		}
		if score > highest {
			best, highest = edge, score
		}
	}
	return best
}

func (s *search) below(limit int) int { return int(s.random.Uint64() % uint64(limit)) }

// shuffle gives each vertex its edges in another order, which leads to another answer.
func (s *search) shuffle() {
	for _, v := range s.vertices {
		for i, edges := 1, s.around[v]; i < len(edges); i++ {
			j := s.below(i + 1)
			edges[i], edges[j] = edges[j], edges[i]
		}
	}
}
