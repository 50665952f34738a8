package markup

import (
	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/render/maths"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// Describe tells a screen reader of the marks that show on the n-cube.
func Describe(list []Mark, n int) string {
	const mostDescribed = 20
	var sentences []string
	for _, m := range list[:min(len(list), mostDescribed)] {
		if m.Part.Bits <= n && n <= MostBits {
			sentences = append(sentences, m.describe())
		}
	}
	if more := len(list) - mostDescribed; more > 0 {
		sentences = append(sentences, lang.Count(more, "There is {count} more mark.", "There are {count} more marks."))
	}
	return lang.Join(sentences...)
}

func (m Mark) describe() string {
	name, text := Colours[m.Colour].Label, ""
	switch kind := m.Part.Kind; {
	case kind == hypercube.Vertex:
		text = lang.Say("Vertex {part} is marked in {colour}.", m.Part, name)
	case kind == hypercube.Chain && len(m.Part.Words) == 2:
		text = lang.Say("The edge {part} is marked in {colour}.", m.Part, name)
	case kind == hypercube.Chain:
		text = lang.Say("The path {part} is marked in {colour}.", m.Part, name)
	case kind == hypercube.Arrows:
		text = lang.Say("The way from {first} to {second} has arrows in {colour}.",
			hypercube.VertexOf(m.Part.Bits, m.Part.Words[0]), hypercube.VertexOf(m.Part.Bits, m.Part.Words[len(m.Part.Words)-1]), name)
	case kind == hypercube.Subcube:
		text = lang.Say("The subcube {part} is marked in {colour}.", m.Part, name)
	case kind == hypercube.Even:
		text = lang.Say("The even vertices are marked in {colour}.", name)
	default:
		text = lang.Say("The odd vertices are marked in {colour}.", name)
	}
	switch m.Style {
	case view.Dashed:
		text = lang.Join(text, lang.Say("That mark is dashed."))
	case view.Crossed:
		text = lang.Join(text, lang.Say("That part is crossed out."))
	}
	if m.Text == "" {
		return text
	}
	return lang.Join(text, lang.Say("The label there is “{text}”.", maths.Plain(m.Text)))
}
