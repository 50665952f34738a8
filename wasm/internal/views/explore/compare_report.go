package explore

import (
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A comparison is all that is known of two walks together.
type comparison struct {
	walks  [2]walk.Walk
	values [2][]phrase.Phrase // of each of the measures
	shared []walk.Edge
	match  walk.Match
	alike  bool // the match makes the first walk into the second
}

// The measures are the rows of the table.
var measures = []struct {
	name lang.Message
	of   func(walk.Walk) phrase.Phrase
}{
	{"Words", func(w walk.Walk) phrase.Phrase { return number(w.Len()) }},
	{"Edges used", func(w walk.Walk) phrase.Phrase { return number(len(w.Edges())) }},
	{"Gray", yesOrNo(walk.Walk.IsGray)},
	{"Cyclic", yesOrNo(walk.Walk.IsCyclic)},
	{"Complete", yesOrNo(walk.Walk.IsComplete)},
	{"Monotone", yesOrNo(walk.Walk.IsMonotone)},
	{"Snake or coil", yesOrNo(walk.Walk.IsInduced)},
	{"Reflected", yesOrNo(walk.Walk.IsReflected)},
	{"Flips of a bit", flipRange},
	{"Minimum run", minimumRun},
}

func number(count int) phrase.Phrase { return phrase.Count(count, "{count}", "{count}") }

func yesOrNo(holds func(walk.Walk) bool) func(walk.Walk) phrase.Phrase {
	return func(w walk.Walk) phrase.Phrase {
		if holds(w) {
			return phrase.New("yes")
		}
		return phrase.New("no")
	}
}

func flipRange(w walk.Walk) phrase.Phrase {
	flips := w.Flips()
	least, most := slices.Min(flips), slices.Max(flips)
	if least == most {
		return number(most)
	}
	return phrase.New("{least} to {most}", number(least), number(most))
}

func minimumRun(w walk.Walk) phrase.Phrase {
	if run := w.MinRun(); run > 0 {
		return number(run)
	}
	return phrase.New("none")
}

func compare(first, second walk.Walk, pace job.Pace) (*comparison, error) {
	c := &comparison{walks: [2]walk.Walk{first, second}}
	for i, m := range measures {
		for side, w := range c.walks {
			c.values[side] = append(c.values[side], m.of(w))
			if !pace(float64(i) / float64(len(measures))) {
				return nil, job.ErrCancelled
			}
		}
	}
	if c.onOneCube() {
		c.shared = walk.SharedEdges(first, second)
		c.match, c.alike = first.Match(second)
	}
	return c, nil
}

func (c *comparison) onOneCube() bool { return c.walks[0].Bits == c.walks[1].Bits }

// likeness says whether one walk is the other in disguise, and how.
func (c *comparison) likeness() []any {
	if !c.alike {
		return []any{el("b", say("Different walks.")), " ", say("No rotation or reflection of the cube turns one into the other.")}
	}
	m := c.match
	var steps, moved []phrase.Phrase
	if m.Backwards {
		steps = append(steps, phrase.New("walk it backwards"))
	}
	if m.Start > 0 {
		steps = append(steps, phrase.New("start {steps} later", lang.Steps(m.Start)))
	}
	for bit, image := range m.Bits {
		if bit != image {
			moved = append(moved, phrase.New("a bit and its new place::{from} to {to}", bit, image))
		}
	}
	if moved != nil {
		steps = append(steps, phrase.New("as in move bit 0 to 2, 2 to 0::move bit {moves}", phrase.List(moved...)))
	}
	if m.Invert != 0 {
		steps = append(steps, phrase.New("invert {bits}", bitList(m.Invert)))
	}
	heading := say("The same walk.")
	if m.Mirrors() {
		heading = say("The same walk, mirrored.")
	} else if moved != nil || m.Invert != 0 {
		heading = say("The same walk, turned.")
	}
	if steps == nil {
		return []any{el("b", heading)}
	}
	recipe := steps[0]
	for _, step := range steps[1:] {
		recipe = phrase.New("{earlier}; then {next}", recipe, step)
	}
	return []any{el("b", heading), " ", phrase.New("To get the second from the first: {steps}.", recipe)}
}

func (c *comparison) report(titles [2]string, notices ...*html.Node) *html.Node {
	var rows []*html.Node
	for i, m := range measures {
		first, second := c.values[0][i], c.values[1][i]
		rows = append(rows, el("tr", html.If(first.String() != second.String(), html.Class("differs")),
			el("th", set("scope", "row"), m.name), el("td", first), el("td", second)))
	}
	column := func(title string) *html.Node { return el("th", set("scope", "col"), title) }
	return el("div.stack.comparison",
		el("div", set("role", "status"), notices,
			html.If(c.onOneCube(), el("p#likeness", c.likeness())),
			html.If(c.onOneCube(), el("p#shared-edges", lang.Count(len(c.shared), "They share {count} edge.", "They share {count} edges.")))),
		el("table#compared.compared",
			el("thead", el("tr", column(say("Property")), column(titles[0]), column(titles[1]))),
			el("tbody", rows)))
}
