package walk

import (
	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// describeFigure is for a screen reader. It is empty for a cube that the user has done nothing to.
func describeFigure(a *app.Handle[figure]) string {
	const mostDescribed = 20
	s, w, list := a.Setting(), a.Walk(), shownMarks(a)
	if len(list) == 0 && !s.Hides("walk") && !s.Hides("cursor") && s.Camera.Split == 0 {
		return ""
	}
	sentences := []string{say("The {n}-cube with a walk through {words}.", w.Bits, lang.Words(w.Len()))}
	if s.Hides("walk") {
		sentences[0] = say("The {n}-cube.", w.Bits)
	}
	if !s.Hides("cursor") {
		sentences = append(sentences, say("The marker is at vertex {word}, at step {step}.", ui.CurrentWord(a.Scope), s.Step))
	}
	sentences = append(sentences, aboutSplit(a.Scope))
	for _, m := range list[:min(len(list), mostDescribed)] {
		if m.part.Bits <= w.Bits && w.Bits <= mostMarkBits {
			sentences = append(sentences, m.describe())
		}
	}
	if more := len(list) - mostDescribed; more > 0 {
		sentences = append(sentences, lang.Count(more, "There is {count} more mark.", "There are {count} more marks."))
	}
	return lang.Join(sentences...)
}

func (m mark) describe() string {
	name, text := colours[m.colour].label, ""
	switch kind := m.part.Kind; {
	case kind == hypercube.Vertex:
		text = say("Vertex {part} is marked in {colour}.", m.part, name)
	case kind == hypercube.Chain && len(m.part.Words) == 2:
		text = say("The edge {part} is marked in {colour}.", m.part, name)
	case kind == hypercube.Chain:
		text = say("The path {part} is marked in {colour}.", m.part, name)
	case kind == hypercube.Arrows:
		text = say("The way from {first} to {second} has arrows in {colour}.",
			hypercube.VertexOf(m.part.Bits, m.part.Words[0]), hypercube.VertexOf(m.part.Bits, m.part.Words[len(m.part.Words)-1]), name)
	case kind == hypercube.Subcube:
		text = say("The subcube {part} is marked in {colour}.", m.part, name)
	case kind == hypercube.Even:
		text = say("The even vertices are marked in {colour}.", name)
	default:
		text = say("The odd vertices are marked in {colour}.", name)
	}
	if m.text == "" {
		return text
	}
	return lang.Join(text, say("The label there is “{text}”.", m.text))
}

// aboutSplit is empty unless the cube is pulled apart.
func aboutSplit(a *app.Scope) string {
	bit := a.Camera.Get().Split - 1
	if bit < 0 || a.Camera.Projection() == view.Ring {
		return ""
	}
	return say("The cube is pulled apart into two copies. Bit {bit} is 0 in the left one and 1 in the right one.", bit)
}
