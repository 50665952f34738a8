package explore

import (
	"fmt"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/task"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A comparison is all that is known of two walks together.
type comparison struct {
	walks   [2]walk.Walk
	values  [2][]string // of each of the measures
	shared  []walk.Edge
	verdict []any
}

// The measures are the rows of the table.
var measures = []struct {
	name string
	of   func(walk.Walk) string
}{
	{"Words", func(w walk.Walk) string { return ui.Grouped(w.Len()) }},
	{"Edges used", func(w walk.Walk) string { return ui.Grouped(len(w.Edges())) }},
	{"Gray", yesOrNo(walk.Walk.IsGray)},
	{"Cyclic", yesOrNo(walk.Walk.IsCyclic)},
	{"Complete", yesOrNo(walk.Walk.IsComplete)},
	{"Monotone", yesOrNo(walk.Walk.IsMonotone)},
	{"Snake or coil", yesOrNo(walk.Walk.IsInduced)},
	{"Reflected", yesOrNo(walk.Walk.IsReflected)},
	{"Flips of a bit", flipRange},
	{"Minimum run", minimumRun},
}

func yesOrNo(holds func(walk.Walk) bool) func(walk.Walk) string {
	return func(w walk.Walk) string {
		if holds(w) {
			return "yes"
		}
		return "no"
	}
}

func flipRange(w walk.Walk) string {
	flips := w.Flips()
	least, most := slices.Min(flips), slices.Max(flips)
	if least == most {
		return ui.Grouped(most)
	}
	return ui.Grouped(least) + " to " + ui.Grouped(most)
}

func minimumRun(w walk.Walk) string {
	if run := w.MinRun(); run > 0 {
		return ui.Grouped(run)
	}
	return "none"
}

func compare(first, second walk.Walk, pace task.Pace) (*comparison, error) {
	c := &comparison{walks: [2]walk.Walk{first, second}, shared: walk.SharedEdges(first, second)}
	for i, m := range measures {
		for side, w := range c.walks {
			c.values[side] = append(c.values[side], m.of(w))
			if !pace(float64(i) / float64(len(measures))) {
				return nil, task.ErrCancelled
			}
		}
	}
	c.verdict = likeness(first, second)
	return c, nil
}

// likeness says whether one walk is the other in disguise, and how.
func likeness(first, second walk.Walk) []any {
	m, alike := first.Match(second)
	if !alike {
		return []any{el("b", "Different walks."), " No turning or mirroring of the cube makes one " +
			"into the other."}
	}
	var steps []any
	if m.Backwards {
		steps = append(steps, "walk it backwards")
	}
	if m.Start > 0 {
		steps = append(steps, "start "+ui.Counted(m.Start, "step")+" later")
	}
	var moved []*html.Node
	for bit, image := range m.Bits {
		if bit != image {
			moved = append(moved, el("span", fmt.Sprint(bit, " to ", image)))
		}
	}
	if moved != nil {
		steps = append(steps, []any{"move bit ", ui.Separated(moved, ", ")})
	}
	if m.Invert != 0 {
		steps = append(steps, []any{"invert ", bitList(m.Invert)})
	}
	heading := "The same walk."
	if m.Mirrors() {
		heading = "The same walk, mirrored."
	} else if moved != nil || m.Invert != 0 {
		heading = "The same walk, turned."
	}
	if steps == nil {
		return []any{el("b", heading)}
	}
	says := []any{el("b", heading), " To get the second from the first: ", steps[0]}
	for _, step := range steps[1:] {
		says = append(says, "; then ", step)
	}
	return append(says, ".")
}

func (c *comparison) report(titles [2]string) *html.Node {
	var rows []*html.Node
	for i, m := range measures {
		first, second := c.values[0][i], c.values[1][i]
		rows = append(rows, el("tr", html.If(first != second, html.Class("differs")),
			el("th", set("scope", "row"), m.name), el("td", first), el("td", second)))
	}
	column := func(title string) *html.Node { return el("th", set("scope", "col"), title) }
	return el("div.stack.comparison",
		el("div", set("role", "status"),
			el("p#likeness", c.verdict),
			el("p#shared-edges", "They share "+ui.Counted(len(c.shared), "edge")+".")),
		el("table#compared.compared",
			el("thead", el("tr", column("Property"), column(titles[0]), column(titles[1]))),
			el("tbody", rows)))
}
