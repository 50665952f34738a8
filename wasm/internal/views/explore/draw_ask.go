package explore

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A constraintTool puts what is picked into a list, or takes it out again.
type constraintTool struct {
	name  string
	label lang.Message
	list  state.Field[[]hypercube.Part]
	kind  hypercube.Kind
}

var constraintTools = []constraintTool{
	{"vertex", "Forbid a vertex", codes.Forbid, hypercube.Vertex},
	{"edge", "Forbid an edge", codes.Forbid, hypercube.Chain},
	{"subcube", "Forbid a subcube", codes.Forbid, hypercube.Subcube},
	{"require", "Require an edge", codes.Require, hypercube.Chain},
	{"ends", "Fix the ends", codes.Ends, hypercube.Vertex},
}

// An asker is Draw while the page finds the walk. The state has that walk, and the asker has the rest of the answer.
type asker struct {
	tool    int
	picker  ui.Picker
	editors [3]ui.Editor

	asked  codes.Recipe
	report *report // nil until it has been worked out
}

type report struct {
	hamilton.Answer
	count    int                // of all the answers, on a small cube
	conflict *hamilton.Question // a part of the question, if only a search has shown it impossible
}

const explaining = "explaining"

func (k *asker) prepare(a *app.App) {
	s := a.State()
	if s.Code != codes.Solved || k.asked == codes.RecipeOf(s) {
		return
	}
	k.asked, k.report = codes.RecipeOf(s), nil
	current, q := a.Walk(), codes.QuestionOf(s)
	work := func(pace job.Pace) (r report, err error) {
		if r.Status = hamilton.Found; !q.IsAnsweredBy(current) {
			r.Answer, err = codes.Answer(s, pace)
		}
		switch {
		case err != nil:
		case r.Status == hamilton.Found && q.Bits <= hamilton.MaxCountBits:
			r.count, err = q.Count(pace)
		case r.Obstacle.Kind == hamilton.Searched:
			q, err = q.Conflict(pace)
			r.conflict = &q
		}
		return r, err
	}
	job.Start(&a.Jobs, explaining, "Searching…", work, func(r report, err error) {
		if err == nil {
			k.report = &r
		}
	})
}

func (k *asker) render(a *app.App, cube *ui.Cube, copier *ui.WalkCopier) ui.Content {
	status := k.status(a)
	content := ui.Content{
		Title: say("Ask the cube"),
		Tools: cube.Camera.Tools(a, drawName),
		About: say("The page looks for a walk that visits every vertex that is not forbidden, and that meets your other constraints. " +
			"A vertex is even or odd by its number of ones. A required edge is drawn heavy until the walk uses it, and then has a grey band."),
		Usage: say("Pick the same thing again to take its constraint off."),
	}
	tools := k.tools(a, cube)
	content.Beside = []*html.Node{status, tools}
	content.Body = el("div.columns", k.picture(a, cube),
		el("div.stack.draw-controls", drawingModes(a), status, tools, askedGoal(a), k.moreConstraints(a),
			copier.Render(a, drawName)))
	return content
}

// drawingModes is nil in a task, which the student must do for themselves.
func drawingModes(a *app.App) *html.Node {
	s := a.State()
	choose := func(code string) {
		switch w := a.Walk(); {
		case code == s.Code:
		case code == codes.Custom && w.Bits > walk.MaxSearchBits:
			a.Outbox.Report(phrase.Error("walks of {range} bits can be reshaped, and this one has {n}", drawView.Bits, w.Bits))
		case code == codes.Custom:
			a.Edit(ownWalk, func(s *state.State) { codes.Adopt(s, codes.Own.Get(*s), s.N, 1<<s.N) })
		default:
			ask(a, func(s *state.State) { goal.Set(s, goals[min(goalOf(*s), walk.PathGoal)]) })
		}
	}
	options := ui.Options([]string{codes.Custom, codes.Solved}, "Draw by hand", "Find by constraints")
	return html.If(state.Lock.Get(s) == 0 && state.Hints.Get(s), ui.Segments("drawing", say("Who finds the walk"), s.Code, options, choose))
}

// ask changes the question, and shows the whole of its answer.
func ask(a *app.App, edit func(*state.State)) {
	a.Edit(ownWalk, func(s *state.State) {
		edit(s)
		codes.Choose(s, codes.Solved)
		s.Step, s.Play = 1<<s.N, false
		state.Helped.Set(s, state.Helped.Get(*s) || homework.IsTask(*s))
	})
}

func (k *asker) picture(a *app.App, cube *ui.Cube) *html.Node {
	q, tool := codes.QuestionOf(a.State()), constraintTools[k.tool]
	var r report
	if k.report != nil {
		r = *k.report
	}
	const mostGlowing = 16
	byParity := r.Obstacle.Kind == hamilton.Parity
	o := ui.CubeOptions{Marks: endMarks(q), Unfinished: q.Path}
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
	dress := dressWith(q, byParity || !codes.IsConstrained(a.State()) && tool.kind == hypercube.Vertex)
	o.Dress = func(c *view.Cube) {
		dress(c)
		c.Picked |= r.Obstacle.Bits
		if c.Highlight, c.Hidden = append(c.Highlight, shown...), 0; r.Status != hamilton.Found {
			c.Hidden = view.TheWalk | view.TheCursor
		}
	}
	o.Description = lang.Join(say("The {n}-cube.", q.Bits), describeQuestion(q), k.verdict(q))
	k.picker.Parts(&o, q.Bits, tool.kind, func(p hypercube.Part) { ask(a, func(s *state.State) { tool.toggle(s, p) }) })
	return cube.Render(a, o)
}

func (t constraintTool) toggle(s *state.State, p hypercube.Part) {
	had := slices.ContainsFunc(t.list.Get(*s), p.Same)
	lists := []state.Field[[]hypercube.Part]{codes.Require, codes.Forbid} // A part cannot be in both.
	if t.list == codes.Ends {
		lists = []state.Field[[]hypercube.Part]{codes.Ends}
	}
	for _, f := range lists {
		f.Set(s, slices.DeleteFunc(slices.Clone(f.Get(*s)), p.Same))
	}
	if t.list == codes.Ends && len(t.list.Get(*s)) == 2 {
		t.list.Set(s, nil)
	}
	if !had {
		t.list.Set(s, append(t.list.Get(*s), p))
	}
}

func (k *asker) tools(a *app.App, cube *ui.Cube) *html.Node {
	var buttons []*html.Node
	for i, t := range constraintTools {
		buttons = append(buttons, ui.Toggle("ask-"+t.name, t.label.String(), i == k.tool, func() {
			k.tool = i
			k.picker.Reset()
		}))
	}
	prompt := k.picker.Prompt(constraintTools[k.tool].kind)
	if constraintTools[k.tool].list == codes.Ends {
		if prompt = say("Pick the vertex to start from."); len(codes.Ends.Get(a.State())) == 1 {
			prompt = say("Now pick the vertex to end at.")
		}
	}
	return el("div.stack.moves", ui.ScreenOnly,
		el("p#ask-prompt.hint", el("span", set("role", "status"), prompt), cube.Pointed(a.State().N)),
		ui.Group("chips", say("Tool"), buttons,
			ui.Button("ask-clear", say("Clear"), func() { ask(a, clearConstraints) }, ui.DisabledIf(!codes.IsConstrained(a.State())))))
}

func askedGoal(a *app.App) *html.Node {
	chosen := goals[walk.CycleGoal]
	if codes.QuestionOf(a.State()).Path {
		chosen = goals[walk.PathGoal]
	}
	choose := func(name string) { ask(a, func(s *state.State) { goal.Set(s, name) }) }
	return el("div#ask-goal.field", el("span", say("Goal")),
		ui.Segments("goal", say("Goal"), chosen, ui.Options(goals[:2], "Cycle", "Path"), choose))
}
