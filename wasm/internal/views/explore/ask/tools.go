package ask

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

// A tool puts what is picked into one of the question's lists, or takes it out again.
type tool struct {
	name   string
	label  lang.Message
	kind   hypercube.Kind
	toggle func(*constraint.Set, hypercube.Part)
}

const endsTool = "ends"

var tools = []tool{
	{"vertex", "Forbid a vertex", hypercube.Vertex, forbid},
	{"edge", "Forbid an edge", hypercube.Chain, forbid},
	{"subcube", "Forbid a subcube", hypercube.Subcube, forbid},
	{"require", "Require an edge", hypercube.Chain, require},
	{endsTool, "Fix the ends", hypercube.Vertex, fixEnd},
}

// A part cannot be both forbidden and required.
func forbid(c *constraint.Set, p hypercube.Part) {
	c.Forbid, c.Require = toggled(c.Forbid, p), without(c.Require, p)
}

func require(c *constraint.Set, p hypercube.Part) {
	c.Require, c.Forbid = toggled(c.Require, p), without(c.Forbid, p)
}

// fixEnd starts again with a third vertex.
func fixEnd(c *constraint.Set, p hypercube.Part) {
	if c.Ends = toggled(c.Ends, p); len(c.Ends) > 2 {
		c.Ends = c.Ends[2:]
	}
}

func toggled(list []hypercube.Part, p hypercube.Part) []hypercube.Part {
	if slices.ContainsFunc(list, p.Same) {
		return without(list, p)
	}
	return append(slices.Clip(list), p)
}

func without(list []hypercube.Part, p hypercube.Part) []hypercube.Part {
	return slices.DeleteFunc(slices.Clone(list), p.Same)
}

func (k *panel) toolbox(a *app.Handle[question]) *html.Node {
	var buttons []*html.Node
	for i, t := range tools {
		buttons = append(buttons, ui.Toggle("ask-"+t.name, t.label.String(), i == k.tool, func() {
			k.tool = i
			k.picker.Reset()
		}))
	}
	prompt := k.picker.Prompt(tools[k.tool].kind)
	if tools[k.tool].name == endsTool {
		if prompt = say("Pick the vertex to start from."); len(a.Get().Ends) == 1 {
			prompt = say("Now pick the vertex to end at.")
		}
	}
	clear := func() { ask(a, func(q *question) { q.Set = constraint.Set{} }) }
	return el("div.stack.moves", ui.ScreenOnly,
		el("p#ask-prompt.hint", el("span", set("role", "status"), prompt), k.cube.Pointed(a.N())),
		ui.Group("chips", say("Tool"), buttons,
			ui.Button("ask-clear", say("Clear"), clear, ui.DisabledIf(!a.Get().Any()))))
}
