// Package hamilton finds a Hamiltonian cycle or path of the n-cube under constraints, or says why there is none.
//
// Every search is bounded by work and not by the clock, so a question always gets the same answer.
package hamilton

import (
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// These are the largest cubes that can be asked about, and whose answers can be counted.
const (
	MaxBits      = 10
	MaxCountBits = 4
)

// A Question asks for a walk that visits every vertex once, apart from those that are forbidden.
type Question struct {
	Bits int
	Path bool // the walk need not end next to its start

	From, To *uint32 // its first and last words, if they are not nil

	// Require and Forbid have chains of edges, vertices and subcubes. A subcube stands for its vertices.
	Require, Forbid []hypercube.Part

	Flips         []int // how often each bit must flip, bit 0 first; nil allows any
	Run           int   // the fewest steps from one flip of a bit to its next
	Complementary bool  // the second half of the cycle is the first with every bit inverted
}

// Validate returns an error for a question that makes no sense, which is not the same as having no answer.
func (q Question) Validate() error {
	if q.Bits < 1 || q.Bits > MaxBits {
		return phrase.Error("a question can have from 1 to {most} bits, not {n}", MaxBits, q.Bits)
	}
	for _, end := range []*uint32{q.From, q.To} {
		if end != nil && *end>>q.Bits != 0 {
			return phrase.Error("{word} is not a vertex of the {n}-cube", hypercube.VertexOf(bits.Len32(*end), *end), q.Bits)
		}
	}
	for _, p := range slices.Concat(q.Require, q.Forbid) {
		if p.Kind != hypercube.Vertex && p.Kind != hypercube.Chain && p.Kind != hypercube.Subcube || p.Bits != q.Bits {
			return phrase.Error("{part} is not a vertex, an edge or a subcube of the {n}-cube", p, q.Bits)
		}
	}
	switch {
	case q.Flips != nil && (len(q.Flips) != q.Bits || slices.Min(q.Flips) < 0):
		return phrase.Error("the flips need one count for each bit of the {n}-cube, and none below 0", q.Bits)
	case q.Run < 0:
		return phrase.Error("a run cannot have fewer than 0 steps")
	case q.Complementary && q.Path:
		return phrase.Error("only a cycle can be complementary")
	}
	return nil
}

// IsAnsweredBy reports whether a walk meets all the constraints.
func (q Question) IsAnsweredBy(w walk.Walk) bool {
	wanted := q.vertices()
	if w.Bits != q.Bits || len(wanted) == 0 || !slices.Equal(slices.Sorted(slices.Values(w.Words)), wanted) ||
		q.From != nil && *q.From != w.At(0) || q.To != nil && *q.To != w.At(-1) {
		return false
	}
	steps := w.Len()
	if q.Path {
		steps--
	} else if steps < 4 && q.Bits > 1 { // Only on the 1-cube does going there and back count as a cycle.
		return false
	}
	used, flips := map[walk.Edge]bool{}, make([]int, q.Bits)
	for i := 1; i <= steps; i++ {
		from, to := w.At(i-1), w.At(i)
		if hypercube.Distance(from, to) != 1 || q.Complementary && w.At(i+steps/2) != to^q.mask() {
			return false
		}
		for later := i + 1; later < i+min(q.Run, steps+1) && (later <= steps || !q.Path); later++ {
			if w.At(later)^w.At(later-1) == from^to {
				return false
			}
		}
		used[upwards(walk.Edge{From: from, To: to})] = true
		flips[bits.TrailingZeros32(from^to)]++
	}
	isUsed := func(e walk.Edge) bool { return used[e] }
	return (q.Flips == nil || slices.Equal(flips, q.Flips)) && len(q.clashingVertices()) == 0 &&
		!slices.ContainsFunc(edgesOf(q.Forbid), isUsed) && len(slices.DeleteFunc(edgesOf(q.Require), isUsed)) == 0
}

func (q Question) mask() uint32 { return 1<<q.Bits - 1 }

// isPlain reports whether the question is only about which vertices and edges are used.
func (q Question) isPlain() bool { return q.Flips == nil && q.Run <= 2 && !q.Complementary }

func (q Question) forbids(word uint32) bool {
	return slices.ContainsFunc(q.Forbid, func(p hypercube.Part) bool { return p.HasVertex(word) })
}

// vertices returns those that are to be visited, in ascending order.
func (q Question) vertices() (words []uint32) {
	q.Forbid = slices.DeleteFunc(slices.Clone(q.Forbid), isChain)
	for word := range q.mask() + 1 {
		if !q.forbids(word) {
			words = append(words, word)
		}
	}
	return words
}

// clashingVertices returns those that are forbidden, although another constraint needs them.
func (q Question) clashingVertices() (words []uint32) {
	for _, p := range q.Require {
		if isChain(p) {
			words = append(words, p.Words...)
		} else {
			words = slices.AppendSeq(words, p.Vertices(q.Bits))
		}
	}
	for _, end := range []*uint32{q.From, q.To} {
		if end != nil {
			words = append(words, *end)
		}
	}
	q.Forbid = slices.DeleteFunc(slices.Clone(q.Forbid), isChain)
	return slices.DeleteFunc(words, func(word uint32) bool { return !q.forbids(word) })
}

func isChain(p hypercube.Part) bool { return p.Kind == hypercube.Chain }

// edgesOf returns those of the chains among some parts, each from its lower vertex.
func edgesOf(parts []hypercube.Part) (edges []walk.Edge) {
	for _, p := range parts {
		for i := 1; isChain(p) && i < len(p.Words); i++ {
			edges = append(edges, upwards(walk.Edge{From: p.Words[i-1], To: p.Words[i]}))
		}
	}
	return edges
}

func upwards(e walk.Edge) walk.Edge { return walk.Edge{From: min(e.From, e.To), To: max(e.From, e.To)} }

func isOdd(word uint32) bool { return bits.OnesCount32(word)%2 == 1 }
