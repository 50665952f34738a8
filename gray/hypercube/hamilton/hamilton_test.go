package hamilton_test

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/walk"
)

type question = hamilton.Question

func parts(text string) (list []hypercube.Part) {
	for item := range strings.SplitSeq(text, ",") {
		p, err := hypercube.Parse(item)
		if err != nil {
			panic(err)
		}
		list = append(list, p)
	}
	return list
}

func edge(n int, a, b uint32) hypercube.Part {
	return hypercube.Part{Kind: hypercube.Chain, Bits: n, Words: []uint32{a, b}}
}

func Example() {
	for _, failed := range []string{"00000,00111", "00000,00011"} {
		a, _ := hamilton.Question{Bits: 5, Forbid: parts(failed)}.Solve(hamilton.Options{})
		fmt.Println(a.Status, a.Walk.Len())
	}
	// Output:
	// found 30
	// impossible 0
}

// meets is the tests' own checker, which shares nothing with the package's.
func meets(q question, words []uint32) bool {
	tour := words
	if !q.Path {
		tour = append(slices.Clone(words), words[0])
	}
	var flipped []int
	counts, used := make([]int, q.Bits), map[[2]uint32]bool{}
	for i := 1; i < len(tour); i++ {
		if bits.OnesCount32(tour[i]^tour[i-1]) != 1 {
			return false
		}
		flipped = append(flipped, bits.Len32(tour[i]^tour[i-1])-1)
		counts[flipped[i-1]]++
		used[[2]uint32{tour[i], tour[i-1]}], used[[2]uint32{tour[i-1], tour[i]}] = true, true
	}
	ok := (q.From == nil || *q.From == words[0]) && (q.To == nil || *q.To == words[len(words)-1]) &&
		(q.Flips == nil || slices.Equal(q.Flips, counts)) && (q.Path || len(words) > 2 || q.Bits == 1)
	for i, bit := range flipped {
		for gap := 1; gap < q.Run && (!q.Path || i+gap < len(flipped)); gap++ {
			ok = ok && flipped[(i+gap)%len(flipped)] != bit
		}
		ok = ok && (!q.Complementary || words[i]+words[(i+len(words)/2)%len(words)] == 1<<q.Bits-1)
	}
	visits := make([]int, 1<<q.Bits)
	for _, word := range words {
		visits[word]++
	}
	wanted := slices.Repeat([]int{1}, 1<<q.Bits)
	for i, p := range slices.Concat(q.Require, q.Forbid) {
		required := i < len(q.Require)
		for j := 1; j < len(p.Words); j++ {
			ok = ok && used[[2]uint32{p.Words[j-1], p.Words[j]}] == required
		}
		for word := range p.Vertices(q.Bits) {
			if ok = ok && (visits[word] == 1) == required; !required {
				wanted[word] = 0
			}
		}
	}
	return ok && slices.Equal(visits, wanted)
}

// bruteForce counts the sets of edges of all the orders that meet a question.
func bruteForce(q question) int {
	var blocked uint32
	for _, p := range q.Forbid {
		for word := range p.Vertices(q.Bits) {
			blocked |= 1 << word
		}
	}
	found := map[uint64]bool{}
	var extend func(words []uint32, seen uint32, edges uint64)
	edgeBit := func(a, b uint32) uint64 { return 1 << (uint32(bits.Len32(a^b)-1)<<4 | a&b) }
	extend = func(words []uint32, seen uint32, edges uint64) {
		last := words[len(words)-1]
		if seen == 1<<(1<<q.Bits)-1 && (q.Path || bits.OnesCount32(last^words[0]) == 1) && meets(q, words) {
			if !q.Path {
				edges |= edgeBit(last, words[0])
			}
			found[edges] = true
		}
		for bit := range q.Bits {
			if next := last ^ 1<<bit; seen>>next&1 == 0 {
				extend(append(words, next), seen|1<<next, edges|edgeBit(last, next))
			}
		}
	}
	for start := range uint32(1) << q.Bits {
		if blocked>>start&1 == 0 && (q.From == nil || start == *q.From) {
			if extend([]uint32{start}, blocked|1<<start, 0); !q.Path && q.To == nil {
				break
			}
		}
	}
	return len(found)
}

func randomQuestion(random *rand.Rand, n int) question {
	word := func() uint32 { return random.Uint32N(1 << n) }
	sometimes := func(oneIn int) bool { return random.IntN(oneIn) == 0 }
	anEdge := func() hypercube.Part { w := word(); return edge(n, w, w^1<<random.IntN(n)) }
	q := question{Bits: n, Path: sometimes(3)}
	q.Complementary = !q.Path && sometimes(6)
	if sometimes(3) || q.Path && n == 4 && !sometimes(12) {
		q.From = new(word())
	}
	if sometimes(4) {
		q.To = new(word())
	}
	for range random.IntN(n + 1) {
		q.Require = append(q.Require, anEdge())
	}
	for range random.IntN(n + 2) {
		q.Forbid = append(q.Forbid, anEdge())
	}
	for sometimes(3) {
		w := word()
		q.Forbid = append(q.Forbid, hypercube.Spanned(n, w, w^random.Uint32N(2)<<random.IntN(n)), hypercube.VertexOf(n, word()))
		q.Forbid = q.Forbid[:len(q.Forbid)-random.IntN(2)]
	}
	if sometimes(5) {
		q.Run = random.IntN(n + 2)
	}
	if a, _ := (question{Bits: n, Path: q.Path, Forbid: q.Forbid}).Solve(hamilton.Options{Variant: int(word())}); sometimes(3) && a.Walk.Len() > 0 {
		q.Flips = make([]int, n)
		for i := range a.Walk.Len() {
			if i > 0 || !q.Path {
				q.Flips[bits.Len32(a.Walk.At(i)^a.Walk.At(i-1))-1]++
			}
		}
	}
	return q
}

func TestRandomQuestionsAgainstBruteForce(t *testing.T) {
	random, outcomes := rand.New(rand.NewPCG(1, 1)), map[hamilton.ObstacleKind]int{}
	for n, rounds := range []int{1: 200, 600, 2500, 400} {
		for range rounds {
			q := randomQuestion(random, n)
			want, what := bruteForce(q), fmt.Sprintf("%+v", q)
			a, err := q.Solve(hamilton.Options{Variant: random.IntN(3)})
			require.NoError(t, err)
			outcomes[a.Obstacle.Kind]++
			count, err := q.Count(nil)
			require.NoError(t, err)
			require.Equal(t, want, count, what)
			if want > 0 {
				require.Equal(t, hamilton.Found, a.Status, what)
				require.True(t, meets(q, a.Walk.Words), "%s: %v", what, a.Walk)
				require.True(t, q.IsAnsweredBy(a.Walk), what)
				continue
			}
			require.Equal(t, hamilton.Impossible, a.Status, what)
			require.NotContains(t, a.Obstacle.Reason.String(), "{")
			if a.Obstacle.Kind == hamilton.Searched && n == 3 {
				conflict, _ := q.Conflict(nil)
				require.Zero(t, bruteForce(conflict), what)
			}
		}
	}
	assert.Len(t, outcomes, 8, "every kind of obstacle, and none")
	assert.Greater(t, outcomes[0], 500)
}

// The counts were found by brute force, apart from this project.
func TestTheCyclesOfThe4Cube(t *testing.T) {
	for want, q := range map[int]question{
		1344: {}, 672: {Require: parts("0000-0001")}, 378: {Require: parts("0000-0001,1110-1111")},
		12:  {Require: parts("0000-0001,0010-0011,0100-0101,0110-0111,1000-1001,1010-1011,1100-1101,1110-1111")},
		192: {Flips: []int{4, 4, 4, 4}}, 80: {Flips: []int{6, 4, 4, 2}}, 24: {Flips: []int{6, 6, 2, 2}}, 4: {Flips: []int{8, 4, 2, 2}},
		48: {Complementary: true}, 0: {Run: 3},
	} {
		q.Bits = 4
		count, err := q.Count(nil)
		require.NoError(t, err)
		assert.Equal(t, want, count)
	}
}

func TestObstaclesAreShownWhereTheyAre(t *testing.T) {
	for _, c := range []struct {
		q        question
		kind     hamilton.ObstacleKind
		vertices []uint32
	}{
		{question{Forbid: parts("0000,0011")}, hamilton.Parity, nil},
		{question{Forbid: parts("0100-0101-0001,0111-0101")}, hamilton.Degree, []uint32{5}},
		{question{Require: parts("0100-0101-0001,0111-0101")}, hamilton.Degree, []uint32{5}},
		{question{Require: parts("0000-0001-0011-0010-0000")}, hamilton.ShortCycle, []uint32{0, 1, 2, 3}},
		{question{Forbid: parts("0100-0000-1000,0111-0011-1011")}, hamilton.Trap, []uint32{0, 1, 2, 3}}, // after Szepietowski, 2012
		{question{Flips: []int{5, 3, 4, 4}}, hamilton.Counts, nil},
		{question{Require: parts("0000-0001"), Forbid: parts("**01")}, hamilton.Clash, []uint32{1}},
	} {
		c.q.Bits = 4
		a, _ := c.q.Solve(hamilton.Options{})
		assert.Equal(t, c.kind, a.Obstacle.Kind, a.Obstacle.Reason)
		assert.ElementsMatch(t, c.vertices, a.Obstacle.Vertices, a.Obstacle.Reason)
	}
	q := question{Bits: 4, Run: 3, Require: parts("0000-0001,1100-1110"), Forbid: parts("0110-0111")}
	conflict, err := q.Conflict(nil)
	require.NoError(t, err)
	assert.Equal(t, question{Bits: 4, Run: 3}, conflict)
}

// planted has an answer: it requires a share of a random cycle's edges, and forbids a share of the others.
func planted(n int, seed int64, required, forbidden float64) question {
	random, q := rand.New(rand.NewPCG(uint64(seed), 3)), question{Bits: n}
	cycle, _ := walk.Random(n, seed, nil)
	onCycle := map[[2]uint32]bool{}
	for i, word := range cycle.Words {
		onCycle[[2]uint32{word & cycle.At(i+1), word | cycle.At(i+1)}] = true
	}
	for bit := range n {
		for _, e := range hypercube.Matching(n, bit) {
			if on, roll := onCycle[[2]uint32{e.From, e.To}], random.Float64(); on && roll < required {
				q.Require = append(q.Require, edge(n, e.From, e.To))
			} else if !on && roll < forbidden {
				q.Forbid = append(q.Forbid, edge(n, e.From, e.To))
			}
		}
	}
	return q
}

func requireSolved(t *testing.T, q question, variant int) walk.Walk {
	t.Helper()
	a, err := q.Solve(hamilton.Options{Variant: variant})
	require.NoError(t, err)
	require.Equal(t, hamilton.Found, a.Status, "%d bits, flips %v, run %d, variant %d", q.Bits, q.Flips, q.Run, variant)
	require.True(t, meets(q, a.Walk.Words))
	return a.Walk
}

func TestPlantedCyclesAndPathsAreFound(t *testing.T) {
	for n := 5; n <= hamilton.MaxBits; n++ {
		for seed, forbidden := range []float64{0.1, 0.4, 0.6, 0.7, 0.8, 0.9} {
			q := planted(n, int64(seed), 0.05*float64(seed+1), forbidden)
			first := requireSolved(t, q, 0)
			q.Path, q.From = true, &first.Words[0]
			q.Require = slices.DeleteFunc(q.Require, func(p hypercube.Part) bool { return slices.Contains(p.Words, *q.From) })
			requireSolved(t, q, seed)
		}
	}
	q := question{Bits: 5}
	assert.Equal(t, requireSolved(t, q, 1), requireSolved(t, q, 1))
	assert.NotEqual(t, requireSolved(t, q, 1), requireSolved(t, q, 2))
}

// Fink proved in 2007 that every perfect matching lies on a Hamiltonian cycle.
func TestAPerfectMatchingExtendsToACycle(t *testing.T) {
	for n := 2; n <= 9; n++ {
		cycle, _ := walk.Random(n, 7, nil)
		q := question{Bits: n}
		for pair := range slices.Chunk(cycle.Words, 2) {
			q.Require = append(q.Require, edge(n, pair[0], pair[1]))
		}
		requireSolved(t, q, 0)
	}
}

func TestCountsRunsAndHalvesAtFiveAndSixBits(t *testing.T) {
	for _, q := range []question{
		{Bits: 5, Flips: []int{6, 6, 6, 6, 8}}, {Bits: 5, Flips: []int{16, 8, 4, 2, 2}}, {Bits: 5, Run: 4},
		{Bits: 6, Flips: []int{10, 10, 10, 10, 12, 12}}, {Bits: 6, Flips: []int{2, 2, 4, 8, 16, 32}}, {Bits: 6, Flips: []int{2, 4, 4, 18, 18, 18}},
		{Bits: 6, Run: 4}, {Bits: 6, Run: 3, Forbid: parts("000000,000111")}, {Bits: 6, Run: 3, Flips: []int{8, 8, 10, 10, 14, 14}},
		{Bits: 6, Complementary: true, Require: parts("000000-000001")}, {Bits: 6, Complementary: true, Flips: []int{10, 10, 10, 10, 10, 14}},
		{Bits: 8, Complementary: true}, {Bits: 7, Flips: []int{18, 18, 18, 18, 18, 18, 20}},
	} {
		for variant := range 3 {
			requireSolved(t, q, variant)
		}
	}
	for _, q := range []question{{Bits: 5, Run: 5}, {Bits: 6, Run: 6}, {Bits: 5, Complementary: true}} {
		a, _ := q.Solve(hamilton.Options{})
		assert.Equal(t, hamilton.Impossible, a.Status, "%+v", q)
	}
}

func TestASearchThatRunsOutOfWorkOrIsStoppedClaimsNothing(t *testing.T) {
	hard := question{Bits: 8, Run: 6, Forbid: parts("00000000,00000111")}
	a, err := hard.Solve(hamilton.Options{})
	require.NoError(t, err)
	assert.Equal(t, hamilton.Answer{}, a)
	_, err = hard.Solve(hamilton.Options{Pace: func(done float64) bool { return done < 0.01 }})
	assert.ErrorIs(t, err, walk.ErrStopped)
}

func TestAQuestionThatMakesNoSenseIsRefused(t *testing.T) {
	for reason, q := range map[string]question{
		"from 1 to 10 bits": {Bits: 11}, "1000 is not a vertex": {Bits: 3, To: new(uint32(8))}, "00-01 is not": {Bits: 3, Require: parts("00-01")},
		"even is not": {Bits: 3, Forbid: parts("even")}, "one count for each bit": {Bits: 3, Flips: []int{4, 4}},
		"only a cycle": {Bits: 4, Path: true, Complementary: true},
	} {
		_, err := q.Solve(hamilton.Options{})
		assert.ErrorContains(t, err, reason)
	}
}

func BenchmarkPlanted(b *testing.B) {
	for _, n := range []int{6, 8, 10} {
		for _, forbidden := range []float64{0.1, 0.5, 0.8} {
			b.Run(fmt.Sprintf("n=%d/forbidden=%g", n, forbidden), func(b *testing.B) {
				q := planted(n, 1, 0.2, forbidden)
				for b.Loop() {
					q.Solve(hamilton.Options{})
				}
			})
		}
	}
}
