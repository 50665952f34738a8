// Package modulation shows what a Gray code is worth to a radio: it counts the bits that
// Gaussian noise spoils, when a receiver takes each symbol for the nearest point.
//
// A signal-to-noise ratio is Eb/N0, the energy of a bit over the noise's density, in decibels.
package modulation

import (
	"iter"
	"math"
	"math/cmplx"
	"math/rand/v2"

	"github.com/graywalk/graywalk/gray"
)

// MaxBits is the most that a symbol may carry.
const MaxBits = 8

// A Scheme is a set of points, whose mean energy is 1. They are numbered round the circle
// for phase-shift keying, and row by row for quadrature amplitude modulation.
type Scheme struct {
	bits   int
	square bool
}

// PSK returns points evenly round a circle. It panics unless 1 <= bits <= [MaxBits].
func PSK(bits int) Scheme {
	if bits < 1 || bits > MaxBits {
		panic("modulation: the number of bits is out of range")
	}
	return Scheme{bits: bits}
}

// QAM returns a square grid of points. It panics unless bits is even, from 2 to [MaxBits].
func QAM(bits int) Scheme {
	if bits%2 != 0 {
		panic("modulation: a square needs an even number of bits")
	}
	return Scheme{PSK(bits).bits, true}
}

// Bits returns how many a symbol carries.
func (s Scheme) Bits() int { return s.bits }

// Len returns the number of points.
func (s Scheme) Len() int { return 1 << s.bits }

// Side returns the number of points along a side of the grid, or 0 for a circle.
func (s Scheme) Side() int {
	if !s.square {
		return 0
	}
	return 1 << (s.bits / 2)
}

// pitch is the distance between neighbours in a grid.
func (s Scheme) pitch() float64 { return math.Sqrt(6 / float64(s.Len()-1)) }

// Point returns where a point is.
func (s Scheme) Point(index int) complex128 {
	if !s.square {
		return cmplx.Rect(1, 2*math.Pi*(float64(index)+0.5)/float64(s.Len()))
	}
	level := func(i int) float64 { return (float64(i) - float64(s.Side()-1)/2) * s.pitch() }
	return complex(level(index%s.Side()), -level(index/s.Side()))
}

// Nearest returns the point that a receiver takes z for. It is the inverse of [Scheme.Point].
func (s Scheme) Nearest(z complex128) int {
	if !s.square {
		return int(math.Floor(cmplx.Phase(z)/(2*math.Pi)*float64(s.Len()))) & (s.Len() - 1)
	}
	side := float64(s.Side())
	level := func(x float64) int { return int(max(0, min(side-1, x/s.pitch()+side/2))) }
	return level(-imag(z))*s.Side() + level(real(z))
}

// A Labelling gives each point a word.
type Labelling int

// The labellings. On a grid, each labels the row and the column by themselves.
const (
	Binary Labelling = iota
	Reflected
)

// Label returns a point's word.
func (s Scheme) Label(l Labelling, index int) uint32 {
	word := func(rank int) uint32 { return uint32(gray.Word(uint64(rank))) }
	switch {
	case l == Binary:
		return uint32(index)
	case s.square:
		return word(index/s.Side())<<(s.bits/2) | word(index%s.Side())
	}
	return word(index)
}

// spread returns the standard deviation of the noise along each axis.
func (s Scheme) spread(dB float64) float64 {
	return math.Sqrt(0.5 / (float64(s.bits) * math.Pow(10, dB/10)))
}

// A Symbol is one that has been sent through the noise.
type Symbol struct {
	Sent, Taken int // points
	At          complex128
}

// Send returns an iterator over that many random symbols. A seed gives the same ones at
// every ratio, with the same noise on another scale.
func (s Scheme) Send(count int, dB float64, seed int64) iter.Seq[Symbol] {
	return func(yield func(Symbol) bool) {
		random, spread := rand.NewPCG(uint64(seed), 0), s.spread(dB)
		uniform := func() float64 { return float64(random.Uint64()>>11+1) / (1 << 53) }
		for range count {
			sent := int(random.Uint64() >> (64 - s.bits))
			// Box and Muller's transform.
			at := s.Point(sent) + cmplx.Rect(spread*math.Sqrt(-2*math.Log(uniform())), 2*math.Pi*uniform())
			if !yield(Symbol{sent, s.Nearest(at), at}) {
				return
			}
		}
	}
}

// WrongBits returns those that a symbol has lost, as a mask.
func (s Scheme) WrongBits(l Labelling, symbol Symbol) uint32 {
	return s.Label(l, symbol.Sent) ^ s.Label(l, symbol.Taken)
}
