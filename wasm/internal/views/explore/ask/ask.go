// Package ask is the view in which the user sets constraints, and the page finds a walk or says why there is none.
package ask

import (
	"errors"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

var el, set, say = html.El, html.Set, lang.Say

// View is Ask.
var View = &ui.View{
	Name: constraint.AskView, Label: "to ask for a walk::Ask", Panels: ui.Editing[panel](questionKeys),
	Moves: true, Still: true, Chooses: true, Explains: true, Helps: true, Bits: sizes,
	Keys: constraint.Keys(), Families: []link.Family{constraint.Family()},
	Alias:     link.Alias{View: constraint.DrawView, Code: constraint.Solved},
	Calls:     []ui.Call{{Name: "solve", Do: solveCall}},
	Shortcuts: slices.Concat(ui.CameraShortcuts, ui.SteeringShortcuts),
}

// The app has the walk that answers the question, or why there is none. A panel works out the rest of the answer.
type panel struct {
	cube    ui.Cube
	copier  ui.WalkCopier
	tool    int
	picker  ui.Picker
	editors [3]ui.Editor[question]
	// unfolded stays on, so that the fields do not close under the user as the last of them is cleared.
	unfolded bool

	asked  codes.Recipe
	report *report // nil until it has been worked out
}

func (k *panel) Watch(a *app.Handle[question], c ui.Change) {
	q := a.Get()
	k.unfolded = k.unfolded || len(q.Flips) > 0 || q.Run > 0 || q.Complementary
	if !a.Code().Same(c.Was.Code) {
		k.picker.Reset()
		a.Jobs.Cancel(varying)
	}
}

func (k *panel) Leave(a *app.Handle[question]) { a.Jobs.Cancel(varying) }

type report struct {
	hamilton.Answer
	count    int                // of all the answers, on a small cube
	conflict *hamilton.Question // a part of the question, if only a search has shown it impossible
}

// These name the jobs.
const explaining, varying = "explaining", "varying"

func (k *panel) Prepare(a *app.Handle[question]) {
	if k.asked == a.Code().Recipe() {
		return
	}
	none, isAnswer := errors.AsType[constraint.NoAnswer](a.Missing())
	if k.report = nil; !a.HasWalk() && !isAnswer { // The search was stopped.
		k.asked = codes.Recipe{}
		return
	}
	k.asked = a.Code().Recipe()
	found, q := a.HasWalk(), a.Get().On(a.N())
	work := func(pace job.Pace) (r report, err error) {
		if r.Answer = none.Answer; found {
			r.Status = hamilton.Found
		}
		switch {
		case found && q.Bits <= hamilton.MaxCountBits:
			r.count, err = q.Count(pace)
		case r.Obstacle.Kind == hamilton.Searched:
			q, err = q.Conflict(pace)
			r.conflict = &q
		}
		return r, err
	}
	job.Start(a.Jobs, explaining, "Searching…", work, func(r report, err error) {
		if err == nil {
			k.report = &r
		}
	})
}

func (k *panel) Render(a *app.Handle[question]) ui.Content {
	status := k.status(a)
	content := ui.Content{
		Title: say("Ask the cube"),
		Tools: k.cube.Camera.Tools(a.Scope, "ask"),
		About: say("The page looks for a walk that visits every vertex that is not forbidden, and that meets your other constraints. " +
			"A vertex is even or odd by its number of ones. A required edge is drawn heavy until the walk uses it, and then has a grey band."),
		Usage: say("Pick the same thing again to take its constraint off."),
	}
	toolbox := k.toolbox(a)
	content.Beside = []*html.Node{status, toolbox}
	content.Body = el("div.columns", k.picture(a),
		el("div.stack.draw-controls", constraint.Switch(a.Scope, constraint.AskView), status, toolbox, goalField(a), k.moreConstraints(a),
			k.copier.Render(a.Scope, "ask")))
	return content
}

// Illustrate puts the reason under the cube if there is no answer.
func (k *panel) Illustrate(a *app.Handle[question], rendered []*html.Node, _ job.Pace) ([]*html.Node, error) {
	if a.HasWalk() || a.Setting().Hides("caption") {
		return rendered, nil
	}
	return append(rendered, ui.Paragraph(k.verdict(a.Get().On(a.N())))), nil
}

func (k *panel) picture(a *app.Handle[question]) *html.Node {
	q, tool := a.Get().On(a.N()), tools[k.tool]
	var r report
	if k.report != nil {
		r = *k.report
	}
	const mostGlowing = 16
	byParity := r.Obstacle.Kind == hamilton.Parity
	o := ui.CubeOptions{Marks: constraint.EndMarks(q), Unfinished: q.Path}
	for _, word := range r.Obstacle.Vertices {
		// A glow would hide whether a vertex is even or odd.
		mark := view.Mark{Word: word, Ink: render.Alarm, Glow: len(r.Obstacle.Vertices) <= mostGlowing && !byParity}
		if i := slices.IndexFunc(o.Marks, func(m view.Mark) bool { return m.Word == word }); i >= 0 {
			mark.Text, o.Marks = o.Marks[i].Text, slices.Delete(o.Marks, i, i+1)
		}
		o.Marks = append(o.Marks, mark)
	}
	shown := r.Obstacle.Edges
	if r.conflict != nil {
		for _, p := range slices.Concat(r.conflict.Require, r.conflict.Forbid) {
			shown = slices.AppendSeq(shown, p.Edges())
		}
	}
	dress := constraint.Dress(q, byParity || !a.Get().Any() && tool.kind == hypercube.Vertex)
	o.Dress = func(c *view.Cube) {
		dress(c)
		c.Picked |= r.Obstacle.Bits
		c.Highlight = append(c.Highlight, shown...)
	}
	o.Description = lang.Join(say("The {n}-cube.", q.Bits), constraint.Describe(q), k.verdict(q))
	k.picker.Parts(&o, q.Bits, tool.kind, func(p hypercube.Part) { ask(a, func(q *question) { tool.toggle(&q.Set, p) }) })
	return k.cube.Render(a.Scope, o)
}

func goalField(a *app.Handle[question]) *html.Node {
	chosen := constraint.Goals[walk.CycleGoal]
	if a.Get().Goal == walk.PathGoal {
		chosen = constraint.Goals[walk.PathGoal]
	}
	choose := func(name string) {
		ask(a, func(q *question) { q.Goal = walk.Goal(slices.Index(constraint.Goals, name)) })
	}
	return el("div#ask-goal.field", el("span", say("Goal")),
		ui.Segments("ask-goal", say("Goal"), chosen, ui.Options(constraint.Goals[:2], "Cycle", "Path"), choose))
}
