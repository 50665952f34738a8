package hypercube

import (
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
)

// Ball returns the vertices of the n-cube that are within a distance of a centre, nearest first.
func Ball(n int, centre uint32, distance int) (words []uint32) {
	for word := range uint32(1) << n {
		if Distance(word, centre) <= distance {
			words = append(words, word)
		}
	}
	slices.SortStableFunc(words, func(a, b uint32) int { return Distance(a, centre) - Distance(b, centre) })
	return words
}

// Matching returns the edges of the n-cube that flip one bit. They are a perfect matching, since
// every vertex is on exactly one.
func Matching(n, bit int) (edges []walk.Edge) {
	for word := range uint32(1) << n {
		if word>>bit&1 == 0 {
			edges = append(edges, walk.Edge{From: word, To: word | 1<<bit})
		}
	}
	return edges
}

// Route returns the e-cube route between two vertices, with both its ends. It is the shortest
// route that always mends the lowest wrong bit.
func Route(from, to uint32) []uint32 {
	route := []uint32{from}
	for wrong := from ^ to; wrong != 0; wrong &= wrong - 1 {
		from ^= wrong & -wrong
		route = append(route, from)
	}
	return route
}

// DisjointRoutes returns n routes between two vertices of the n-cube that share no other vertex.
// Route b leaves along bit b, and mends the wrong bits from there round. If bit b was right, the
// route has to flip it back at the end, and so is two steps longer than the shortest.
//
// It returns nil if the two vertices are the same.
func DisjointRoutes(n int, from, to uint32) (routes [][]uint32) {
	for first := 0; first < n && from != to; first++ {
		at := from ^ 1<<first
		route := []uint32{from, at}
		for i := 1; i <= n; i++ {
			if bit := uint32(1) << ((first + i) % n); (at^to)&bit != 0 {
				at ^= bit
				route = append(route, at)
			}
		}
		routes = append(routes, route)
	}
	return routes
}

// Broadcast returns the n rounds in which a message from a root reaches every vertex of the n-cube.
// In round b, each vertex that has it sends it along bit b. The edges make a binomial tree.
func Broadcast(n int, root uint32) [][]walk.Edge {
	rounds := make([][]walk.Edge, n)
	for b := range rounds {
		for offset := range uint32(1) << b {
			rounds[b] = append(rounds[b], walk.Edge{From: root ^ offset, To: root ^ offset ^ 1<<b})
		}
	}
	return rounds
}
