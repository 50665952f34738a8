package ui

import (
	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Picker gathers the vertices that a user picks on a [Cube], by pointer or by keyboard, until there
// are enough to name something. The zero Picker is ready for use.
type Picker struct {
	picked  []uint32
	refusal string
}

// Reset forgets what has been picked. Call it when the tool or the cube changes.
func (p *Picker) Reset() { *p = Picker{} }

// Count returns how many vertices have been picked so far.
func (p *Picker) Count() int { return len(p.picked) }

// Vertices has a cube call done with each group of that many. Picking the last one again takes it back.
func (p *Picker) Vertices(o *CubeOptions, count int, done func(words []uint32)) {
	o.Steered = true
	for _, word := range p.picked {
		o.Marks = append(o.Marks, view.Mark{Word: word, Glow: true})
	}
	o.Choose = func(word uint32) {
		words := append(p.picked, word)
		switch p.Reset(); {
		case len(words) > 1 && word == words[len(words)-2]:
			p.picked = words[:len(words)-2]
		case len(words) < count:
			p.picked = words
		default:
			done(words)
		}
	}
}

// Parts has the n-cube call done with each vertex, edge, arrow or subcube that is picked.
func (p *Picker) Parts(o *CubeOptions, n int, kind hypercube.Kind, done func(hypercube.Part)) {
	if kind == hypercube.Vertex {
		p.Vertices(o, 1, func(words []uint32) { done(hypercube.VertexOf(n, words[0])) })
		return
	}
	join := func(words []uint32) {
		switch {
		case kind == hypercube.Subcube:
			done(hypercube.Spanned(n, words[0], words[1]))
		case hypercube.Distance(words[0], words[1]) == 1:
			done(hypercube.Part{Kind: kind, Bits: n, Words: words})
		default:
			p.refusal = say("No edge joins {first} and {second}, since they differ in more than one bit.",
				hypercube.VertexOf(n, words[0]), hypercube.VertexOf(n, words[1]))
		}
	}
	p.Vertices(o, 2, join)
	if kind == hypercube.Chain && len(p.picked) == 0 {
		o.ChooseEdge = func(e walk.Edge) {
			p.Reset()
			join([]uint32{e.From, e.To})
		}
	}
}

var partPrompts = map[hypercube.Kind][2]lang.Message{
	hypercube.Vertex:  {"Pick a vertex."},
	hypercube.Chain:   {"Pick an edge, or its two ends.", "Now pick the other end."},
	hypercube.Arrows:  {"Pick the vertex that the arrow leaves.", "Now pick the neighbour that it points to."},
	hypercube.Subcube: {"Pick one corner of the subcube.", "Now pick the opposite corner."},
}

// Prompt says what to pick next for a kind of part, after why the last pick was refused.
func (p *Picker) Prompt(kind hypercube.Kind) string {
	return lang.Join(p.refusal, partPrompts[kind][min(1, len(p.picked))].String())
}

// SteeringShortcuts are the keys of a cube that a [Picker] has.
var SteeringShortcuts = []Shortcut{
	{Keys: "0 to 7", Does: "While picking, with the focus on the cube: move the pointer along that bit"},
	{Keys: "Enter", Does: "Pick the vertex under the pointer"},
}

// Pointed tells a screen reader where the keys have moved the pointer on the n-cube.
func (c *Cube) Pointed(n int) *html.Node {
	text := ""
	if word, found := c.Hovered(n); found {
		text = say("The pointer is at {word}.", hypercube.VertexOf(n, word))
	}
	return el("span.unseen", set("role", "status"), text)
}
