// Package hypercube names the parts of the n-cube, and builds the structures on it that courses
// teach: balls, matchings, routes and the broadcast tree.
//
// A vertex is a word, and an edge joins two words that differ in one bit.
package hypercube

import (
	"iter"
	"math/bits"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// A Kind is a sort of [Part].
type Kind int

// The kinds, each with an example of how it is written.
const (
	Vertex  Kind = iota // 0110
	Chain               // 0110-0111, with any number of edges
	Arrows              // 0110>0111, a chain that has a direction
	Subcube             // 0**1
	Even                // even: the vertices with an even number of ones
	Odd                 // odd
)

// A Part is some vertices or edges of a cube. In a cube of more bits than it is written with,
// its words have leading zeros.
type Part struct {
	Kind  Kind
	Bits  int      // that it is written with, which is 0 for Even and Odd
	Words []uint32 // in order along a chain; a subcube has its lowest vertex
	Free  uint32   // the bits that vary within a subcube
}

// VertexOf returns one vertex of the n-cube.
func VertexOf(n int, word uint32) Part { return Part{Kind: Vertex, Bits: n, Words: []uint32{word}} }

// Spanned returns the smallest subcube that has two vertices, or the vertex if they are the same.
func Spanned(n int, a, b uint32) Part {
	if a == b {
		return VertexOf(n, a)
	}
	return Part{Kind: Subcube, Bits: n, Words: []uint32{a & b}, Free: a ^ b}
}

// Parse reads a part that is written in binary, top bit first. The error says what is wrong with any other text.
func Parse(text string) (Part, error) {
	switch text = strings.ToLower(strings.TrimSpace(phrase.Plain(text))); {
	case text == "even":
		return Part{Kind: Even}, nil
	case text == "odd":
		return Part{Kind: Odd}, nil
	case strings.Contains(text, ">"):
		return parseChain(Arrows, strings.Split(text, ">"))
	case strings.Contains(text, "-"):
		return parseChain(Chain, strings.Split(text, "-"))
	}
	return parsePattern(text)
}

func parsePattern(text string) (Part, error) {
	if text == "" || strings.Trim(text, "01*") != "" {
		return Part{}, phrase.Error("a part is written in binary, as in 0110, 0110-0111 or 0**1")
	}
	if len(text) > walk.MaxBits {
		return Part{}, phrase.Error("a part can have up to {most} bits", walk.MaxBits)
	}
	var ones, free uint32
	for _, digit := range text {
		switch ones, free = ones<<1, free<<1; digit {
		case '1':
			ones++
		case '*':
			free++
		}
	}
	return Spanned(len(text), ones, ones|free), nil
}

func parseChain(kind Kind, texts []string) (Part, error) {
	chain := Part{Kind: kind}
	for i, text := range texts {
		vertex, err := parsePattern(strings.TrimSpace(text))
		switch {
		case err != nil:
			return Part{}, err
		case vertex.Kind != Vertex:
			return Part{}, phrase.Error("an edge joins two vertices, and {subcube} is a subcube", vertex)
		case i > 0 && vertex.Bits != chain.Bits:
			return Part{}, phrase.Error("{first} and {second} are not of the same length", chain.format(chain.Words[i-1]), vertex)
		case i > 0 && Distance(vertex.Words[0], chain.Words[i-1]) != 1:
			return Part{}, phrase.Error("{first} and {second} do not differ in exactly one bit, so no edge joins them",
				chain.format(chain.Words[i-1]), vertex)
		}
		chain.Bits, chain.Words = vertex.Bits, append(chain.Words, vertex.Words[0])
	}
	return chain, nil
}

// String returns the part as [Parse] reads it.
func (p Part) String() string {
	switch p.Kind {
	case Even:
		return "even"
	case Odd:
		return "odd"
	}
	texts := make([]string, len(p.Words))
	for i, word := range p.Words {
		texts[i] = p.format(word)
	}
	if p.Kind == Arrows {
		return strings.Join(texts, ">")
	}
	return strings.Join(texts, "-")
}

func (p Part) format(word uint32) string {
	digits := []byte(gray.Format(uint64(word), p.Bits))
	for b := range p.Bits {
		if p.Free>>b&1 == 1 {
			digits[p.Bits-1-b] = '*'
		}
	}
	return string(digits)
}

// On returns the part as it is written on the n-cube. One that needs more bits than that has as few as it can.
func (p Part) On(n int) Part {
	if p.Words != nil {
		p.Bits = max(n, bits.Len32(slices.Max(p.Words)|p.Free))
	}
	return p
}

// Same reports whether two parts are the same in any cube that has both. A chain is the same from either end.
func (p Part) Same(q Part) bool {
	backwards := slices.Clone(q.Words)
	slices.Reverse(backwards)
	return p.Kind == q.Kind && p.Free == q.Free &&
		(slices.Equal(p.Words, q.Words) || p.Kind == Chain && slices.Equal(p.Words, backwards))
}

// HasVertex reports whether a word is one of the part's vertices. A chain has only edges.
func (p Part) HasVertex(word uint32) bool {
	switch p.Kind {
	case Vertex, Subcube:
		return word&^p.Free == p.Words[0]
	case Even, Odd:
		return bits.OnesCount32(word)%2 == int(p.Kind-Even)
	}
	return false
}

// HasEdge reports whether the part has an edge, in either direction.
func (p Part) HasEdge(e walk.Edge) bool {
	for own := range p.Edges() {
		if own == e || own == (walk.Edge{From: e.To, To: e.From}) {
			return true
		}
	}
	return false
}

// Vertices yields the part's vertices in the n-cube, in ascending order.
func (p Part) Vertices(n int) iter.Seq[uint32] {
	return func(yield func(uint32) bool) {
		for word := range uint32(1) << n {
			if p.HasVertex(word) && !yield(word) {
				return
			}
		}
	}
}

// Edges yields a chain's edges in order, or those within a subcube.
func (p Part) Edges() iter.Seq[walk.Edge] {
	return func(yield func(walk.Edge) bool) {
		for i := 1; i < len(p.Words); i++ {
			if !yield(walk.Edge{From: p.Words[i-1], To: p.Words[i]}) {
				return
			}
		}
		// The subtraction goes through the subsets of the free bits in ascending order.
		for set := uint32(0); set != p.Free; set = (set - p.Free) & p.Free {
			for rest := p.Free &^ set; rest != 0; rest &= rest - 1 {
				if from := p.Words[0] | set; !yield(walk.Edge{From: from, To: from | rest&-rest}) {
					return
				}
			}
		}
	}
}

// Distance returns the Hamming distance: the number of bits in which two words differ.
func Distance(a, b uint32) int { return bits.OnesCount32(a ^ b) }
