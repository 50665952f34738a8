package hypercube_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
)

func ExampleRoute() {
	fmt.Printf("%04b\n", hypercube.Route(0b0110, 0b1101))
	// Output: [0110 0111 0101 1101]
}

func TestAPartReadsBackAsItIsWritten(t *testing.T) {
	for text, want := range map[string]struct{ vertices, edges int }{
		"0110": {1, 0}, "0110-0111": {0, 1}, "0110>0111>0011": {0, 2}, "0**1": {4, 4}, "****": {16, 32}, "even": {8, 0}, "odd": {8, 0}, "1*": {2, 1},
	} {
		p, err := hypercube.Parse(" " + strings.ToUpper(text))
		require.NoError(t, err, text)
		assert.Equal(t, text, p.String())
		assert.Len(t, slices.Collect(p.Vertices(4)), want.vertices, text)
		assert.Len(t, slices.Collect(p.Edges()), want.edges, text)
	}
}

func TestABadPartIsExplained(t *testing.T) {
	for text, reason := range map[string]string{
		"": "written in binary", "6": "written in binary", "0a1": "written in binary", "01-": "written in binary", "00-01>11": "written in binary",
		"00-11": "00 and 11 do not differ in exactly one bit", "01-01": "do not differ", "00-001": "not of the same length",
		"0*-1*": "0* is a subcube", strings.Repeat("0", 17): "up to 16 bits",
	} {
		_, err := hypercube.Parse(text)
		assert.ErrorContains(t, err, reason, text)
	}
}

func TestASubcubeHasExactlyTheEdgesBetweenItsVertices(t *testing.T) {
	for a := range uint32(16) {
		for b := range uint32(16) {
			p := hypercube.Spanned(4, a, b)
			assert.Len(t, slices.Collect(p.Vertices(4)), 1<<hypercube.Distance(a, b))
			for word := range uint32(16) {
				for bit := range 4 {
					e := walk.Edge{From: word, To: word ^ 1<<bit}
					require.Equal(t, p.HasVertex(e.From) && p.HasVertex(e.To), p.HasEdge(e), "%v, %v", p, e)
				}
			}
		}
	}
}

func TestABallHasASumOfBinomials(t *testing.T) {
	for distance, size := range []int{1, 8, 29, 64, 99, 120, 127, 128} {
		ball := hypercube.Ball(7, 0b1010011, distance)
		assert.Len(t, ball, size)
		assert.EqualValues(t, 0b1010011, ball[0])
	}
}

func TestAMatchingIsPerfect(t *testing.T) {
	for bit := range 5 {
		met := map[uint32]bool{}
		edges := hypercube.Matching(5, bit)
		for _, e := range edges {
			assert.EqualValues(t, 1<<bit, e.From^e.To)
			met[e.From], met[e.To] = true, true
		}
		assert.Len(t, edges, 16)
		assert.Len(t, met, 32)
	}
}

func TestRoutesBetweenEveryPairOfVertices(t *testing.T) {
	const n = 5
	for from := range uint32(1 << n) {
		assert.Nil(t, hypercube.DisjointRoutes(n, from, from))
		for to := range uint32(1 << n) {
			if to == from {
				continue
			}
			d, route := hypercube.Distance(from, to), walk.Walk{Bits: n, Words: hypercube.Route(from, to)}
			require.Len(t, route.Words, d+1)
			require.Equal(t, to, route.At(-1))
			require.IsIncreasing(t, route.Transitions()[:d])

			inner, lengths := map[uint32]bool{}, map[int]int{d: 0, d + 2: 0}
			for _, words := range hypercube.DisjointRoutes(n, from, to) {
				require.Equal(t, []uint32{from, to}, []uint32{words[0], words[len(words)-1]})
				lengths[len(words)-1]++
				for i, word := range words[1:] {
					require.Equal(t, 1, hypercube.Distance(words[i], word))
					require.False(t, inner[word])
					inner[word] = word != to
				}
			}
			require.Equal(t, map[int]int{d: d, d + 2: n - d}, lengths)
		}
	}
}

func TestABroadcastReachesEachVertexOnceAndOnlyFromOneThatKnows(t *testing.T) {
	heardIn := map[uint32]int{0b01101: -1}
	for round, edges := range hypercube.Broadcast(5, 0b01101) {
		for _, e := range edges {
			require.Contains(t, heardIn, e.From)
			require.Less(t, heardIn[e.From], round)
			require.NotContains(t, heardIn, e.To)
			require.EqualValues(t, 1<<round, e.From^e.To)
			heardIn[e.To] = round
		}
	}
	assert.Len(t, heardIn, 32)
}
