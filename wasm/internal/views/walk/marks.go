package walk

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/wasm/internal/markup"
)

// toggled returns a list with a mark added. That replaces one on the same part, and only removes
// one that has its colour and its style too.
func toggled(list []markup.Mark, m markup.Mark) []markup.Mark {
	i := slices.IndexFunc(list, func(old markup.Mark) bool { return old.Part.Same(m.Part) })
	if i < 0 {
		return append(slices.Clip(list), m)
	}
	changed := slices.Delete(slices.Clone(list), i, i+1)
	if list[i].Colour == m.Colour && list[i].Style == m.Style {
		return changed
	}
	m.Text = list[i].Text
	return append(changed, m)
}

// erased returns a list without the last mark that has some vertex or edge of the n-cube. The even
// or the odd vertices lose only that vertex.
func erased(list []markup.Mark, n int, has func(hypercube.Part) bool) []markup.Mark {
	for i, m := range slices.Backward(list) {
		if !has(m.Part) {
			continue
		}
		var rest []markup.Mark
		for word := range m.Part.Vertices(n) {
			if vertex := hypercube.VertexOf(n, word); m.Part.Kind >= hypercube.Even && !has(vertex) {
				rest = append(rest, markup.Mark{Part: vertex, Colour: m.Colour, Style: m.Style})
			}
		}
		return slices.Concat(list[:i], rest, list[i+1:])
	}
	return list
}
