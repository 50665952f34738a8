package codes

import (
	"math/bits"

	"github.com/graywalk/graywalk/gray/walk"
)

// keepEndsOnCube drops the high bits of an end that a smaller cube has left behind.
func (s *Source) keepEndsOnCube() {
	if s.Takes(Ends) {
		s.From = EndOn(s.N, s.From, s.To)
		s.To = EndOn(s.N, s.To, s.From)
	}
}

// EndOn returns one end of a path as a vertex of the n-cube, which it keeps apart from the other end.
func EndOn(n, end, other int) int {
	switch last := 1<<n - 1; {
	case end <= last:
		return end
	case end&last == other&last:
		return end&last ^ 1
	default:
		return end & last
	}
}

func between(s Source, _ walk.Pace) (walk.Walk, error) {
	return walk.Between(s.N, uint32(s.From), uint32(s.To)), nil
}

// nextEnd moves on to the next vertex that a whole path can end at.
func nextEnd(s *Source) {
	to := s.To
	for ok := false; !ok; ok = bits.OnesCount(uint(s.From^to))%2 == 1 {
		to = (to + 1) % (1 << s.N)
	}
	s.To = to
}

func betweenRemark(w walk.Walk) string {
	from, to := w.Format(w.Words[0]), w.Format(w.At(-1))
	switch {
	case w.Len() == 1:
		return say("A path needs two different ends, and both are {word}.", from)
	case w.Len() == 1<<w.Bits:
		return say("{from} and {to} differ in an odd number of bits, so a Hamiltonian path joins them.", from, to)
	}
	return say("No Hamiltonian path joins {from} and {to}. Each step goes between an even vertex and an odd one, "+
		"and there are equally many of each, so a path through them all has one even end and one odd end. "+
		"The best path leaves one vertex out.", from, to)
}
