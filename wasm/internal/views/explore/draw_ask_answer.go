package explore

import (
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func (k *asker) verdict(q hamilton.Question) string {
	even, odd := leftOf(q)
	switch r := k.report; {
	case r == nil:
		return say("The search has not finished.")
	case r.Status == hamilton.Unknown:
		return say("Unknown: the search reached its limit, so there may still be such a walk.")
	case r.conflict != nil:
		return lang.Join(say("Impossible: a complete search found no walk, even when it asked only for the following."),
			describeQuestion(*r.conflict))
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

func (k *asker) status(a *app.App) *html.Node {
	s, q := a.State(), codes.QuestionOf(a.State())
	if _, searching := a.Wanted(); searching || a.Jobs.Busy(explaining) {
		return el("div#draw-status.status.waiting", set("role", "status"), el("p", say("Searching…")))
	}
	class, actions := stuck, []*html.Node(nil)
	switch r := k.report; {
	case r == nil:
		class = "waiting"
		actions = append(actions, ui.Button("ask-again", say("Go on"), func() {
			k.asked = codes.Recipe{}
			k.prepare(a)
		}))
	case r.Status == hamilton.Unknown:
		class = "waiting"
		actions = append(actions, ui.Button("ask-more", say("Search for longer"),
			func() { a.Enter(codes.Effort.Name(), state.Text(min(mostEffort, codes.Effort.Get(s)+2))) },
			ui.DisabledIf(codes.Effort.Get(s) == mostEffort || a.Jobs.Current() != nil)))
	case r.Status == hamilton.Found:
		class = solved
		actions = append(actions, ui.Button("ask-another", say("Another"), func() { another(a) }, ui.DisabledIf(r.count == 1)),
			html.If(drawView.Shows(s.N), ui.Button("ask-reshape", say("Reshape by hand"), func() {
				a.Edit(ownWalk, func(s *state.State) { takeIntoDraw(s, a.Walk(), true) })
				a.Outbox.Ask(app.Focus{ID: "cut"})
			})))
	}
	aside := len(codes.Require.Get(s))+len(codes.Forbid.Get(s)) > len(q.Require)+len(q.Forbid) || len(codes.Flips.Get(s)) != len(q.Flips) ||
		codes.Complementary.Get(s) != q.Complementary || len(codes.Ends.Get(s)) > 0 && q.From == nil
	return el("div#draw-status.status", set("role", "status"), html.Class(class),
		el("p", k.verdict(q)),
		html.If(aside, el("p.fault", say("Some constraints do not fit this cube or this goal. They are kept, but left out."))),
		el("div.row", ui.ScreenOnly, actions))
}

// another goes on through the variants until one has other edges, since a question with few answers repeats them.
func another(a *app.App) {
	const mostTries = 200
	s, before := a.State(), a.Walk()
	work := func(pace job.Pace) (int, error) {
		next := s
		for try := range mostTries {
			codes.Variant.Set(&next, (codes.Variant.Get(s)+1+try)%(1<<30))
			answer, err := codes.Answer(next, job.Part(pace, try, mostTries))
			if err != nil || answer.Status == hamilton.Found && len(walk.SharedEdges(answer.Walk, before)) < len(before.Edges()) {
				return codes.Variant.Get(next), err
			}
			if answer.Status != hamilton.Found {
				break
			}
		}
		return 0, phrase.Error("the search found no other walk")
	}
	job.Start(&a.Jobs, finishing, "Searching…", work, func(variant int, err error) {
		if a.Outbox.Report(err); err == nil {
			ask(a, func(s *state.State) { codes.Variant.Set(s, variant) })
		}
	})
}
