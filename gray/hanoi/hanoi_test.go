package hanoi

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray"
)

func recursive(n int, from, spare, to Peg) []Move {
	if n == 0 {
		return nil
	}
	return slices.Concat(recursive(n-1, from, to, spare), []Move{{from, to}}, recursive(n-1, spare, from, to))
}

func TestTheShortestSolutionIsTheReflectedCode(t *testing.T) {
	for n := 1; n <= 10; n++ {
		require.Equal(t, recursive(n, A, B, C), Solution(n))
		w, end, err := Walk(n, Solution(n))
		require.NoError(t, err)
		assert.Equal(t, gray.Code(n), w.Words)
		assert.Equal(t, slices.Repeat(Position{C}, n), end)
	}
}

func TestRemainingAgainstABreadthFirstSearch(t *testing.T) {
	queue := []Position{slices.Repeat(Position{C}, 6)}
	distance := map[string]int{fmt.Sprint(queue[0]): 0}
	for ; len(queue) > 0; queue = queue[1:] {
		here := distance[fmt.Sprint(queue[0])]
		require.Equal(t, here, queue[0].Remaining(), queue[0])
		for i := range Peg(9) {
			next := slices.Clone(queue[0])
			_, err := next.Play(Move{i / 3, i % 3})
			if _, seen := distance[fmt.Sprint(next)]; err == nil && !seen {
				queue, distance[fmt.Sprint(next)] = append(queue, next), here+1
			}
		}
	}
	assert.Len(t, distance, 729)
}

func TestAWalkStopsAtABrokenRule(t *testing.T) {
	for want, last := range map[string]Move{
		"disc 1 cannot go on disc 0": {A, B}, "peg C is empty": {C, A}, "other two pegs": {A, A},
	} {
		w, _, err := Walk(3, []Move{{A, B}, last})
		assert.ErrorContains(t, err, want)
		assert.Equal(t, []uint32{0, 1}, w.Words)
	}
}
