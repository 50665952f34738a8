package bench

import (
	"fmt"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/go-air/gini"
	"github.com/go-air/gini/z"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/web/internal/browser"
)

// satPatience is what a case counts as if the SAT solver has not answered by then.
const satPatience = time.Second

// plantedQuestion requires up to 30% of a random cycle's edges, and forbids up to 80% of the others.
// With a trap, it also leaves a square of vertices ways out only at two opposite corners.
func plantedQuestion(n int, seed int64, trap bool) hamilton.Question {
	random, q := rand.New(rand.NewPCG(uint64(seed), 3)), hamilton.Question{Bits: n}
	cycle, _ := walk.Random(n, seed, nil)
	onCycle := map[walk.Edge]bool{}
	for i, word := range cycle.Words {
		onCycle[walk.Edge{From: word & cycle.At(i+1), To: word | cycle.At(i+1)}] = true
	}
	required, forbidden := 0.1+0.2*random.Float64(), 0.1+0.7*random.Float64()
	for bit := range n {
		for _, e := range hypercube.Matching(n, bit) {
			part := hypercube.Part{Kind: hypercube.Chain, Bits: n, Words: []uint32{e.From, e.To}}
			switch roll := random.Float64(); {
			case trap && e.From < 4:
				if bit >= 2 && (e.From == 0 || e.From == 3) {
					q.Forbid = append(q.Forbid, part)
				}
			case onCycle[e] && roll < required:
				q.Require = append(q.Require, part)
			case !onCycle[e] && roll < forbidden:
				q.Forbid = append(q.Forbid, part)
			}
		}
	}
	return q
}

// solveBySAT has a variable for each edge and exactly two edges at each vertex. It joins the cycles of
// each solution across squares, and if more than one is left it adds a clause against each.
func solveBySAT(q hamilton.Question) hamilton.Status {
	n, g, deadline := q.Bits, gini.New(), time.Now().Add(satPatience)
	edge := func(v, bit int) z.Lit { return z.Var(1 + (bit<<n | v&^(1<<bit))).Pos() }
	clause := func(literals ...z.Lit) {
		for _, l := range append(literals, z.LitNull) {
			g.Add(l)
		}
	}
	fixed := map[z.Lit]bool{}
	for i, part := range slices.Concat(q.Require, q.Forbid) {
		l := edge(int(part.Words[0]), bits.TrailingZeros32(part.Words[0]^part.Words[1]))
		if fixed[l] = true; i >= len(q.Require) {
			l = l.Not()
		}
		clause(l)
	}
	for v := range 1 << n {
		for a := range n {
			var others []z.Lit
			for b := range n {
				if b != a {
					others = append(others, edge(v, b))
				}
				for c := b + 1; a < b && c < n; c++ {
					clause(edge(v, a).Not(), edge(v, b).Not(), edge(v, c).Not())
				}
			}
			clause(others...)
		}
	}
	for time.Now().Before(deadline) {
		if g.Solve() < 0 {
			return hamilton.Impossible
		}
		cycles := cyclesOf(n, func(v, bit int) bool { return g.Value(edge(v, bit)) })
		if joinsAcrossSquares(n, cycles, func(v, bit int) bool { return fixed[edge(v, bit)] }) {
			return hamilton.Found
		}
		for _, cycle := range cycles {
			var against []z.Lit
			for _, step := range cycle {
				against = append(against, edge(step[0], step[1]).Not())
			}
			clause(against...)
		}
	}
	return hamilton.Unknown
}

// cyclesOf returns each as its steps: a vertex, and the bit along which the cycle leaves it.
func cyclesOf(n int, used func(v, bit int) bool) (cycles [][][2]int) {
	seen := make([]bool, 1<<n)
	for start := range seen {
		var cycle [][2]int
		for v, came := start, -1; !seen[v]; v ^= 1 << came {
			bit := 0
			for bit == came || !used(v, bit) {
				bit++
			}
			seen[v], came, cycle = true, bit, append(cycle, [2]int{v, bit})
		}
		if cycle != nil {
			cycles = append(cycles, cycle)
		}
	}
	return cycles
}

func joinsAcrossSquares(n int, cycles [][][2]int, fixed func(v, bit int) bool) bool {
	used, owner, left := make([]int, 1<<n), make([]int, 1<<n), len(cycles)
	flip := func(v, bit int) { used[v] ^= 1 << bit; used[v^1<<bit] ^= 1 << bit }
	for i, cycle := range cycles {
		for _, step := range cycle {
			flip(step[0], step[1])
			owner[step[0]] = i
		}
	}
	for v := range used {
		for a := range n {
			for b := 0; b < n && used[v]>>a&1 == 1; b++ {
				w := v ^ 1<<b
				if owner[v] == owner[w] || used[w]>>a&1 == 0 || fixed(v, a) || fixed(w, a) || fixed(v, b) || fixed(v^1<<a, b) {
					continue
				}
				for _, side := range [][2]int{{v, a}, {w, a}, {v, b}, {v ^ 1<<a, b}} {
					flip(side[0], side[1])
				}
				for u, gone := 0, owner[w]; u < len(owner); u++ {
					if owner[u] == gone {
						owner[u] = owner[v]
					}
				}
				left--
			}
		}
	}
	return left == 1
}

func BenchmarkSolver(b *testing.B) {
	for _, want := range []hamilton.Status{hamilton.Found, hamilton.Impossible} {
		for _, n := range []int{6, 8, 10} {
			var ours, theirs []float64
			for seed := range int64(21) {
				q := plantedQuestion(n, seed, want == hamilton.Impossible)
				start := time.Now()
				answer, _ := q.Solve(hamilton.Options{})
				ours, start = append(ours, 1000*time.Since(start).Seconds()), time.Now()
				status := solveBySAT(q)
				theirs = append(theirs, 1000*time.Since(start).Seconds())
				require.Equal(b, want, answer.Status)
				require.Contains(b, []hamilton.Status{want, hamilton.Unknown}, status)
			}
			compare(fmt.Sprintf("Solving natively, %v, n = %d", want, n), median(ours), "ms", "gini", median(theirs), atMost(1))
		}
	}
}

// The time runs from the call to the frame after the answer, with the cube drawn in SVG.
func BenchmarkQuestionInThePage(b *testing.B) {
	p := open(b, serve(b, nil)+"#view=ask&n=8&renderer=svg")
	var times []float64
	for seed := range int64(15) {
		q := plantedQuestion(8, seed, false)
		times = append(times, browser.Eval[float64](p, fmt.Sprintf(`(async () => {
			const start = performance.now();
			await graywalk.setState({require: %q, forbid: %q});
			await new Promise(resolve => requestAnimationFrame(() => setTimeout(resolve)));
			return performance.now() - start;
		})()`, strings.Trim(fmt.Sprint(q.Require), "[]"), strings.Trim(fmt.Sprint(q.Forbid), "[]"))))
		require.Contains(b, p.Text("#ask-status"), "Found")
	}
	report("Answering and showing an 8-bit question", median(times), "ms", atMost(200))
}
