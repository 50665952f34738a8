package hamilton

import (
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
)

// A use is what has been decided about an edge.
type use int8

const (
	off use = iota // also for an edge that is not there
	free
	on
)

// A graph is what the constraints leave of the cube. It is bipartite, and the answer is a Hamiltonian
// cycle of it: a path is closed through one or two outer vertices, which are next to all its possible ends.
//
// A vertex is numbered by its word. An edge of the cube is numbered by its bit and then its lower
// vertex, and the edges to the outer vertices count as those of one bit more.
type graph struct {
	bits     int
	vertices []int // that are to be visited
	odd      []bool
	around   [][]int  // the edges of each vertex
	ends     [][2]int // of each edge, the even one first
	use      []use
}

func (g *graph) edge(a, b int) int { return bits.TrailingZeros(uint(a^b))<<g.bits | a&b }

func (g *graph) edgeOf(e walk.Edge) int { return g.edge(int(e.From), int(e.To)) }

// bit returns g.bits or more for an edge that is not the cube's.
func (g *graph) bit(edge int) int { return edge >> g.bits }

func (g *graph) isOuter(vertex int) bool { return vertex>>g.bits != 0 }

func (g *graph) across(edge, vertex int) int { return g.ends[edge][0] ^ g.ends[edge][1] ^ vertex }

// between returns the edge that joins two vertices, or -1.
func (g *graph) between(a, b int) int {
	switch a, b = min(a, b), max(a, b); {
	case g.odd[a] == g.odd[b]:
	case g.isOuter(b):
		return g.bits<<g.bits + a
	case bits.OnesCount(uint(a^b)) == 1:
		return g.edge(a, b)
	}
	return -1
}

// newGraph takes a question that has no [Question.countingObstacle], and the vertices that it leaves.
func newGraph(q Question, words []uint32) *graph {
	size := 1 << q.Bits
	g := &graph{
		bits: q.Bits, odd: make([]bool, size+2), around: make([][]int, size+2),
		ends: make([][2]int, (q.Bits+1)*size+1), use: make([]use, (q.Bits+1)*size+1),
	}
	present, room := make([]bool, size), make([]int, size*(q.Bits+1))
	for _, word := range words {
		v := int(word)
		g.vertices, present[v], g.odd[v] = append(g.vertices, v), true, isOdd(word)
		g.around[v] = room[v*(q.Bits+1):][: 0 : q.Bits+1]
	}
	forbidden := make([]bool, len(g.use))
	for _, e := range edgesOf(q.Forbid) {
		forbidden[g.edgeOf(e)] = true
	}
	for _, v := range g.vertices {
		for b := range q.Bits {
			if above := v | 1<<b; above != v && present[above] && !forbidden[g.edge(v, above)] {
				g.join(v, above)
			}
		}
	}
	if q.Path {
		g.addOuterVertices(surplus(words))
	}
	return g
}

// addOuterVertices makes the two sides equal. If they are already, a path has an end on each.
func (g *graph) addOuterVertices(surplusOfEven int) {
	inner, even, odd := g.vertices, 1<<g.bits, 1<<g.bits+1
	g.odd[odd] = true
	for _, outer := range []int{even, odd} {
		if surplusOfEven != 0 && g.odd[outer] != (surplusOfEven > 0) {
			continue
		}
		g.vertices = append(g.vertices, outer)
		for _, v := range inner {
			if g.odd[v] != g.odd[outer] {
				g.join(v, outer)
			}
		}
	}
	if surplusOfEven == 0 {
		g.join(even, odd)
	}
}

func (g *graph) join(a, b int) {
	edge := g.between(a, b)
	if g.odd[a] {
		a, b = b, a
	}
	g.ends[edge], g.use[edge] = [2]int{a, b}, free
	g.around[a], g.around[b] = append(g.around[a], edge), append(g.around[b], edge)
}

// required returns the edges that the question has on from the start.
func (g *graph) required(q Question) (edges []int) {
	for _, e := range edgesOf(q.Require) {
		edges = append(edges, g.edgeOf(e))
	}
	if !q.Path && q.From != nil && q.To != nil {
		edges = append(edges, g.edge(int(*q.From), int(*q.To)))
	}
	for _, end := range []*uint32{q.From, q.To} {
		if q.Path && end != nil {
			edges = append(edges, g.bits<<g.bits+int(*end))
		}
	}
	if outer := len(g.use) - 1; g.use[outer] != off {
		edges = append(edges, outer)
	}
	return edges
}

// surplus returns how many more even words there are than odd ones.
func surplus(words []uint32) (count int) {
	for _, word := range words {
		if count++; isOdd(word) {
			count -= 2
		}
	}
	return count
}

// follow returns the vertices along some edges from a start, until they end or come back to it.
func (g *graph) follow(start int, has func(edge int) bool) (path []int) {
	for at, came := start, -1; at != start || path == nil; {
		path = append(path, at)
		next := slices.IndexFunc(g.around[at], func(edge int) bool { return edge != came && has(edge) })
		if next < 0 {
			break
		}
		came = g.around[at][next]
		at = g.across(came, at)
	}
	return path
}

// words leaves out the outer vertices.
func (g *graph) words(vertices []int) (words []uint32) {
	for _, v := range vertices {
		if !g.isOuter(v) {
			words = append(words, uint32(v))
		}
	}
	return words
}

// walk returns a Hamiltonian cycle of the graph as the walk that the question asks for.
func (g *graph) walk(q Question, has func(edge int) bool) walk.Walk {
	start := g.vertices[0]
	switch {
	case q.Path:
		start = g.vertices[len(g.vertices)-1]
	case q.From != nil:
		start = int(*q.From)
	case q.To != nil:
		start = int(*q.To)
	}
	words := g.words(g.follow(start, has))
	if backwards := q.From != nil && words[0] != *q.From || q.To != nil && words[len(words)-1] != *q.To; backwards {
		if !q.Path && q.From != nil {
			slices.Reverse(words[1:])
		} else {
			slices.Reverse(words)
		}
	}
	return walk.Walk{Bits: g.bits, Words: words}
}
