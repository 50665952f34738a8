package walk

import (
	"math/bits"
	"strconv"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/markup"
)

// A readyMade is a structure that courses teach. It becomes ordinary marks, which can then be edited.
type readyMade struct {
	name    string
	label   lang.Message
	prompts []lang.Message // one for each vertex that it needs
	make    func(n int, picked []uint32, chosen look) []markup.Mark
}

const blue, orange, black markup.Colour = 1, 2, 7

var readyMades = []readyMade{
	{"parity", "Even and odd vertices", nil, parityMarks},
	{"ball", "All vertices within a distance", []lang.Message{
		"Pick the centre.", "Now pick any vertex at the greatest distance that you want.",
	}, ballMarks},
	{"matching", "The edges of one bit: a perfect matching", []lang.Message{
		"Pick any vertex.", "Now pick its neighbour along the bit that you want.",
	}, matchingMarks},
	{"route", "The e-cube route between two vertices", endPrompts, routeMarks},
	{"routes", "The disjoint routes between two vertices", endPrompts, disjointMarks},
	{"broadcast", "The broadcast tree, with its rounds", []lang.Message{"Pick the vertex that has the message."}, broadcastMarks},
}

var endPrompts = []lang.Message{"Pick the vertex to start from.", "Now pick the vertex to end at."}

func parityMarks(int, []uint32, look) []markup.Mark {
	return []markup.Mark{
		{Part: hypercube.Part{Kind: hypercube.Even}, Colour: blue, Text: say("even number of ones")},
		{Part: hypercube.Part{Kind: hypercube.Odd}, Colour: orange, Text: say("odd number of ones")},
	}
}

// ballMarks has a colour for each distance.
func ballMarks(n int, picked []uint32, _ look) (list []markup.Mark) {
	for _, word := range hypercube.Ball(n, picked[0], hypercube.Distance(picked[0], picked[1])) {
		list = append(list, markup.Mark{Part: hypercube.VertexOf(n, word), Colour: nthColour(hypercube.Distance(word, picked[0]))})
	}
	return list
}

// matchingMarks takes the lowest bit in which the two vertices differ.
func matchingMarks(n int, picked []uint32, chosen look) (list []markup.Mark) {
	for _, e := range hypercube.Matching(n, bits.TrailingZeros32(picked[0]^picked[1])) {
		list = append(list, chosen.on(edgePart(hypercube.Chain, n, e)))
	}
	return list
}

func routeMarks(n int, picked []uint32, chosen look) []markup.Mark {
	route := hypercube.Part{Kind: hypercube.Arrows, Bits: n, Words: hypercube.Route(picked[0], picked[1])}
	return append(endMarks(n, picked, chosen.colour), chosen.on(route))
}

func disjointMarks(n int, picked []uint32, _ look) []markup.Mark {
	list := endMarks(n, picked, black)
	for i, words := range hypercube.DisjointRoutes(n, picked[0], picked[1]) {
		list = append(list, markup.Mark{Part: hypercube.Part{Kind: hypercube.Arrows, Bits: n, Words: words}, Colour: nthColour(i)})
	}
	return list
}

func endMarks(n int, ends []uint32, c markup.Colour) []markup.Mark {
	return []markup.Mark{
		{Part: hypercube.VertexOf(n, ends[0]), Colour: c, Text: say("the start of a path::from")},
		{Part: hypercube.VertexOf(n, ends[1]), Colour: c, Text: say("the end of a path::to")},
	}
}

// broadcastMarks numbers the rounds from 1, as long as there is room to read so many numbers.
func broadcastMarks(n int, picked []uint32, _ look) []markup.Mark {
	const mostNumbered = 16
	list := []markup.Mark{{Part: hypercube.VertexOf(n, picked[0]), Colour: black}}
	for round, edges := range hypercube.Broadcast(n, picked[0]) {
		for i, e := range edges {
			m := markup.Mark{Part: edgePart(hypercube.Arrows, n, e), Colour: nthColour(round)}
			if i == 0 || 1<<n <= mostNumbered {
				m.Text = strconv.Itoa(round + 1)
			}
			list = append(list, m)
		}
	}
	return list
}

func nthColour(i int) markup.Colour { return markup.Colour(i % len(markup.Colours)) }

func edgePart(kind hypercube.Kind, n int, e walk.Edge) hypercube.Part {
	return hypercube.Part{Kind: kind, Bits: n, Words: []uint32{e.From, e.To}}
}
