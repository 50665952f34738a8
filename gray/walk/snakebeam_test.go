package walk

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTheBeamHoldsEverySnakeOfUpToFiveBits(t *testing.T) {
	for n := 2; n <= 5; n++ {
		for _, g := range []Goal{SnakeGoal, CoilGoal} {
			s := newSnakeSearch(g, Walk{Bits: n, Words: []uint32{0, 1}}, nil, snakeBeamWidth)
			exhaustive, err := s.sweep(snakeBeamWidth)
			require.NoError(t, err)
			assert.True(t, exhaustive, "%s, n = %d", map[Goal]string{SnakeGoal: "snake", CoilGoal: "coil"}[g], n)
		}
	}
}
