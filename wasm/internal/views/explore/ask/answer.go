package ask

import (
	"errors"

	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/draw"
)

func (k *panel) verdict(q hamilton.Question) string {
	even, odd := constraint.LeftBy(q)
	switch r := k.report; {
	case r == nil:
		return say("The search has not finished.")
	case r.Status == hamilton.Unknown:
		return say("Unknown: the search reached its limit, so there may still be such a walk.")
	case r.conflict != nil:
		return lang.Join(say("Impossible: a complete search found no walk, even when it asked only for the following."),
			constraint.Describe(*r.conflict))
	case r.Status == hamilton.Impossible:
		return say("Impossible. {reason}", r.Obstacle.Reason)
	}
	found := say("✓ Found: a cycle of {words}.", lang.Words(even+odd))
	if q.Path {
		found = say("✓ Found: a path of {words}.", lang.Words(even+odd))
	}
	if k.report.count == 0 {
		return found
	}
	return lang.Join(found, lang.Count(k.report.count, "It is the only one.", "There are {count} in all."))
}

// status gives the verdict, and lists the constraints that it is about and any that it is not.
func (k *panel) status(a *app.Handle[question]) *html.Node {
	d := a.Get()
	q, leftOut := d.Split(a.N(), d.Goal)
	if a.Searching() || a.Jobs.Busy(explaining) {
		return el("div#ask-status.status.waiting", set("role", "status"), el("p", say("Searching…")))
	}
	class, actions := "waiting", []*html.Node(nil)
	switch r := k.report; {
	case r == nil:
		actions = append(actions, ui.Button("ask-again", say("Go on"), func() { k.goOn(a) }))
	case r.Status == hamilton.Unknown:
		longer := func() { ask(a, func(q *question) { q.Effort = min(constraint.MostEffort, q.Effort+2) }) }
		actions = append(actions, ui.Button("ask-more", say("Search for longer"), longer,
			ui.DisabledIf(d.Effort == constraint.MostEffort || a.Jobs.Current() != nil)))
	case r.Status == hamilton.Found:
		class = "solved"
		actions = append(actions, ui.Button("ask-another", say("Another"), func() { another(a) }, ui.DisabledIf(r.count == 1)),
			html.If(draw.View.Shows(a.N()), draw.ReshapeButton(a.Scope, "ask-reshape")))
	default:
		class = "stuck"
	}
	applied := constraint.Describe(q)
	return el("div#ask-status.status", set("role", "status"), html.Class(class),
		el("p", k.verdict(q)),
		html.If(applied != "" && (k.report == nil || k.report.conflict == nil), el("p#ask-applied.hint", applied)),
		html.If(leftOut.Any(), el("p#ask-left-out.fault", constraint.DescribeLeftOut(leftOut))),
		el("div.row", ui.ScreenOnly, actions))
}

// goOn takes up whichever search was stopped: that for the walk, or that for the rest of the answer.
func (k *panel) goOn(a *app.Handle[question]) {
	if errors.Is(a.Missing(), job.ErrCancelled) {
		a.SearchAgain()
		return
	}
	k.asked = codes.Recipe{}
	k.Prepare(a)
}

// another goes on through the variants until one has other edges, since a question with few answers repeats them.
func another(a *app.Handle[question]) {
	const mostTries = 200
	asked, before := a.Get().Request, a.Walk()
	work := func(pace job.Pace) (int, error) {
		next := asked
		for try := range mostTries {
			next.Variant = (asked.Variant + 1 + try) % (1 << 30)
			answer, err := next.Solve(before.Bits, job.Part(pace, try, mostTries))
			if err != nil || answer.Status == hamilton.Found && len(walk.SharedEdges(answer.Walk, before)) < len(before.Edges()) {
				return next.Variant, err
			}
			if answer.Status != hamilton.Found {
				break
			}
		}
		return 0, phrase.Error("the search found no other walk")
	}
	job.Start(a.Jobs, varying, "Searching…", work, func(variant int, err error) {
		if a.Outbox.Report(err); err == nil {
			ask(a, func(q *question) { q.Variant = variant })
		}
	})
}
