package draw

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

// given returns the words that a task has locked.
func given(a *app.Handle[drawing]) []uint32 {
	return a.Walk().Words[:min(a.Task().Lock, a.Walk().Len())]
}

// lastGiven returns the step up to which the walk cannot be changed.
func lastGiven(a *app.Handle[drawing]) int { return max(0, len(given(a))-1) }

// goalField offers the goals, or else says what the task has fixed.
func goalField(a *app.Handle[drawing]) *html.Node {
	name, w := constraint.Goals[a.Get().goal], a.Walk()
	if len(given(a)) == 0 {
		setGoal := func(name string) {
			a.Edit(func(d *drawing) { d.goal = walk.Goal(slices.Index(constraint.Goals, name)) })
		}
		return el("div.field", el("span", say("Goal")), ui.Segments("goal", say("Goal"), name,
			ui.Options(constraint.Goals, "Cycle", "Path", "Snake", "Coil"), setGoal))
	}
	const mostListed = 4
	var start []string
	for _, word := range given(a) {
		start = append(start, w.Format(word))
	}
	if len(start) > mostListed {
		start = []string{start[0], "…", start[len(start)-1]}
	}
	tasks := [...]phrase.Text{
		walk.CycleGoal: "Goal: a Hamiltonian cycle that starts {words}",
		walk.PathGoal:  "Goal: a Hamiltonian path that starts {words}",
		walk.SnakeGoal: "Goal: a snake that starts {words}",
		walk.CoilGoal:  "Goal: a coil that starts {words}",
	}
	task := tasks[a.Get().goal]
	var demands *html.Node
	if q := a.Get().rules().question; q != nil {
		task, demands = "Goal: a cycle that starts {words} and visits every allowed vertex", el("p", constraint.Describe(*q))
		if q.Path {
			task = "Goal: a path that starts {words} and visits every allowed vertex"
		}
	}
	return el("div#draw-given", el("p", phrase.New(task, el("code", strings.Join(start, " ")))), demands)
}

// constraintsNotice names the drawing's constraints, unless a task's goal has them, and any that do not apply.
func constraintsNotice(a *app.Handle[drawing]) *html.Node {
	d := a.Get()
	applied, leftOut := "", d.constraints
	if q := d.rules().question; q != nil {
		_, leftOut = d.constraints.Split(a.N(), d.goal)
		if len(given(a)) == 0 {
			applied = constraint.Describe(*q)
		}
	}
	text := lang.Join(applied, constraint.DescribeLeftOut(leftOut))
	if d.goal > walk.PathGoal && d.constraints.Any() {
		text = lang.Join(say("A snake or a coil takes no constraints, so these are kept, but left out."),
			constraint.Describe(d.constraints.Question(a.N(), walk.CycleGoal)))
	}
	drop := func() { a.Edit(func(d *drawing) { d.constraints = constraint.Set{} }) }
	return html.If(text != "", el("p#draw-constraints.notice", text,
		html.If(len(given(a)) == 0, ui.Button("drop-constraints", say("Clear the constraints"), drop))))
}

// aboutGoals leaves out those that a task does not allow.
func aboutGoals(a *app.Handle[drawing]) string {
	tours := say("A Hamiltonian path visits every vertex once, and a Hamiltonian cycle also ends next to its start.")
	snakes := say("A snake or a coil must never come within one edge of itself, and must be as long as the record.")
	switch target := a.Get().goal; {
	case a.Task().Lock == 0:
		return lang.Join(tours, snakes)
	case target == walk.CycleGoal:
		return say("A Hamiltonian cycle visits every vertex once, and ends next to its start.")
	case target == walk.PathGoal:
		return say("A Hamiltonian path visits every vertex once.")
	}
	return snakes
}

// helpCosts reports whether help is on offer, and taking it would lower the mark of work that has yet to be handed in.
func helpCosts(a *app.Handle[drawing]) bool {
	task := a.Task()
	return task.Hints && !task.Helped && homework.IsWorkIn(a.Workspace(), constraint.DrawView)
}
