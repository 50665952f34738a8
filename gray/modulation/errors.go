package modulation

import (
	"math"
	"math/bits"
)

// BitErrorRate returns the share of bits that arrive wrong. It sums over every region
// into which a symbol can fall, not only over its neighbours'.
func (s Scheme) BitErrorRate(l Labelling, dB float64) float64 {
	wrong := func(sent, taken int) float64 {
		return float64(bits.OnesCount32(s.WrongBits(l, Symbol{Sent: sent, Taken: taken})))
	}
	if s.square {
		return s.gridErrors(wrong, s.spread(dB)) / float64(s.Side()*s.bits/2)
	}
	return s.circleErrors(wrong, s.spread(dB)) / float64(s.Len()*s.bits)
}

// gridErrors adds up the wrong bits along one row, since the axes are alike and independent.
// Each border that the noise crosses changes their number.
func (s Scheme) gridErrors(wrong func(sent, taken int) float64, spread float64) (sum float64) {
	for sent := range s.Side() {
		for _, way := range []int{-1, 1} {
			for taken := sent + way; 0 <= taken && taken < s.Side(); taken += way {
				border := (float64((taken-sent)*way) - 0.5) * s.pitch()
				beyond := math.Erfc(border/(spread*math.Sqrt2)) / 2
				sum += beyond * (wrong(sent, taken) - wrong(sent, taken-way))
			}
		}
	}
	return sum
}

// circleErrors does the same for all the points of a circle, both ways round.
func (s Scheme) circleErrors(wrong func(sent, taken int) float64, spread float64) (sum float64) {
	count := s.Len()
	for away := 1; away <= count/2; away++ {
		beyond := turnedBeyond(2*math.Pi*(float64(away)-0.5)/float64(count), spread)
		for sent := range count {
			after := func(steps int) float64 { return wrong(sent, (sent+steps)&(count-1)) }
			sum += beyond * (after(away) - after(away-1) + after(-away) - after(1-away))
		}
	}
	return sum
}

// turnedBeyond returns the chance that noise turns a point one way by more than an angle,
// up to half a turn. This is the integral of Pawula, Rice and Roberts (1982).
func turnedBeyond(angle, spread float64) (chance float64) {
	const parts = 400
	reach, end := math.Sin(angle)/spread, math.Pi-angle
	for i := range parts {
		// The parts are finest at the ends, where strong noise makes the integrand steep.
		turn := 2 * math.Pi * (float64(i) + 0.5) / parts
		x := reach / math.Sin(end*(turn-math.Sin(turn))/(2*math.Pi))
		chance += math.Exp(-x*x/2) * (1 - math.Cos(turn))
	}
	return chance * end / (2 * math.Pi * parts)
}
