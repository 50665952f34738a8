package modulation

import (
	"math"
	"math/bits"
	"math/cmplx"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var schemes = []Scheme{PSK(1), PSK(2), PSK(3), PSK(4), PSK(5), QAM(2), QAM(4), QAM(6)}

// These come from integrating over the decision regions.
func TestRatesAtSixDecibels(t *testing.T) {
	for s, want := range map[Scheme][2]float64{
		PSK(2): {0.00357673, 0.00238829}, PSK(3): {0.0358394, 0.0204820}, QAM(4): {0.0371617, 0.0278713},
	} {
		assert.InEpsilon(t, want[Binary], s.BitErrorRate(Binary, 6), 1e-5)
		assert.InEpsilon(t, want[Reflected], s.BitErrorRate(Reflected, 6), 1e-5)
	}
}

func TestTwoAndFourPointsHaveTheClosedForm(t *testing.T) {
	for dB := -40.0; dB <= 26; dB += 3 {
		want := math.Erfc(math.Sqrt(math.Pow(10, dB/10))) / 2
		for _, s := range []Scheme{PSK(1), PSK(2), QAM(2)} {
			assert.InEpsilon(t, want, s.BitErrorRate(Reflected, dB), 1e-5, "%v at %v", s, dB)
		}
	}
	for _, s := range schemes {
		assert.InDelta(t, 0.5, s.BitErrorRate(Binary, -1e6), 1e-4)
		assert.Zero(t, s.BitErrorRate(Binary, 1e6))
	}
}

func TestSimulationAgreesWithTheExactRates(t *testing.T) {
	const count = 40_000
	for _, s := range schemes {
		for _, l := range []Labelling{Binary, Reflected} {
			wrong := 0
			for symbol := range s.Send(count, 1, 7) {
				wrong += bits.OnesCount32(s.WrongBits(l, symbol))
			}
			assert.InEpsilon(t, s.BitErrorRate(l, 1), float64(wrong)/float64(count*s.Bits()), 0.06, "%v %v", s, l)
		}
	}
}

func TestPointsHaveUnitEnergyAndGrayNeighbours(t *testing.T) {
	for _, s := range schemes {
		energy, closest := 0.0, cmplx.Abs(s.Point(0)-s.Point(1))
		for i := range s.Len() {
			energy += math.Pow(cmplx.Abs(s.Point(i)), 2)
			for j := range i {
				if cmplx.Abs(s.Point(i)-s.Point(j)) < 1.001*closest {
					assert.Equal(t, 1, bits.OnesCount32(s.Label(Reflected, i)^s.Label(Reflected, j)))
				}
			}
		}
		assert.InDelta(t, s.Len(), energy, 1e-9)
		for symbol := range s.Send(300, -3, 1) {
			for i := range s.Len() {
				require.LessOrEqual(t, cmplx.Abs(symbol.At-s.Point(symbol.Taken)), cmplx.Abs(symbol.At-s.Point(i)))
			}
		}
	}
}
