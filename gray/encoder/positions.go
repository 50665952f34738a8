package encoder

import (
	"fmt"
	"math/bits"

	"github.com/graywalk/graywalk/gray/walk"
)

// MaxPositions is the most sectors that a disc may have.
const MaxPositions = 1 << walk.MaxBits

// A PositionsError is a number of positions that is odd, or else is not from 2 to [MaxPositions].
type PositionsError int

// InRange reports whether the number's only fault is that it is odd.
func (e PositionsError) InRange() bool { return 2 <= e && e <= MaxPositions }

func (e PositionsError) Error() string {
	if !e.InRange() {
		return fmt.Sprintf("a disc has from 2 to %d positions", MaxPositions)
	}
	return fmt.Sprintf("a cycle must flip each bit an even number of times to get back to its start, "+
		"so none has an odd length; the nearest counts are %d and %d", int(e-1), int(e+1))
}

// Sensors returns the fewest bits that tell the given number of positions apart.
// The error is a [PositionsError] if no cyclic Gray code has that many.
func Sensors(positions int) (int, error) {
	if fault := PositionsError(positions); !fault.InRange() || positions%2 == 1 {
		return 0, fault
	}
	return bits.Len(uint(positions - 1)), nil
}

// Excess returns a cyclic Gray code of the given length: the middle words of the
// shortest reflected code that has enough. Their ends mirror each other, and so
// differ in the top bit alone. The error is that of [Sensors].
func Excess(positions int) (walk.Walk, error) {
	n, err := Sensors(positions)
	if err != nil {
		return walk.Walk{}, err
	}
	w := walk.Reflected(n)
	first := (w.Len() - positions) / 2
	w.Words = w.Words[first : first+positions : first+positions]
	return w, nil
}
