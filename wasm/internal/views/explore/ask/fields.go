package ask

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/constraint"
)

var entries = [...]ui.Entry[question]{entryFor(constraint.Require), entryFor(constraint.Forbid), entryFor(constraint.Flips)}

// moreConstraints has those that are typed. It opens once it has one that the cube cannot show.
func (k *panel) moreConstraints(a *app.Handle[question]) *html.Node {
	d, wanted := a.Get(), a.Wanted()
	var fields []*html.Node
	for i, label := range []lang.Message{"Required", "Forbidden", "Flips of each bit, from bit 0"} {
		entry := entries[i]
		_, typing := k.editors[i].Draft()
		fields = append(fields,
			el("label.hint", set("for", entry.ID), label, html.If(typing, el("span", " · ", say("Press Enter to ask.")))),
			k.editors[i].Field(a, entry, 1, nil, ui.OnlyNumbers),
			html.If(k.editors[i].Fault(d, entry) != "", el("p.fault", set("role", "alert"), k.editors[i].Fault(d, entry))))
	}
	runs := []ui.Option{{Value: "0", Label: say("Any")}}
	for run := 1; run <= max(a.N(), d.Run); run++ {
		if 3 <= run && run <= a.N() || run == d.Run {
			runs = append(runs, ui.Option{Value: strconv.Itoa(run), Label: lang.Put(lang.Steps(run))})
		}
	}
	chooseRun := func(text string) {
		run, _ := strconv.Atoi(text) // The menu has only numbers.
		ask(a, func(q *question) { q.Run = run })
	}
	return el("details#ask-more-constraints", ui.ScreenOnly, html.If(k.unfolded, set("open", "")),
		el("summary", say("Counts, runs and lists")), el("div.stack", fields,
			ui.Menu("ask-run", say("Minimum run"), strconv.Itoa(wanted.Run), runs, chooseRun),
			ui.Checkbox("ask-complementary", say("Complementary: the second half is the first, inverted"), wanted.Complementary,
				func(on bool) { ask(a, func(q *question) { q.Complementary = on }) })))
}

// entryFor returns the field in which one of the lists is typed.
func entryFor(part link.Part) ui.Entry[question] {
	key, _ := constraint.SetKeys().Find(part.Name())
	usual := func(q question) string { return strings.ReplaceAll(key.Text(q.Set.State()), ",", ", ") }
	read := func(q question, text string) (func(*question), error) {
		typed, err := key.Check(text)
		if problem, refused := errors.AsType[link.Problem](err); refused {
			return nil, fieldFault(problem)
		}
		if err := checkFit(constraint.In(typed), q.Code.N); err != nil {
			return nil, err
		}
		return func(q *question) {
			q.change(func(q *question) {
				all := q.Set.State()
				part.Copy(&all, typed)
				q.Set = constraint.In(all)
			})
		}, nil
	}
	return ui.Entry[question]{
		ID: "ask-" + part.Name() + "-text", Usual: usual, Subject: usual, Read: read,
		Typed: func(q *question) *document.Typed { return &q.typed },
	}
}

// checkFit refuses what has been typed for a cube of another size, since that is most likely a slip.
func checkFit(typed constraint.Set, n int) error {
	_, misfits := typed.Split(n, walk.CycleGoal)
	if parts := slices.Concat(misfits.Require, misfits.Forbid); len(parts) > 0 {
		return phrase.Error("{part} is not a vertex, an edge or a subcube of the {n}-cube", parts[0], n)
	}
	if len(misfits.Flips) > 0 {
		return phrase.Error("the flips need one count for each bit of the {n}-cube, and none below 0", n)
	}
	return nil
}

// fieldFault words a problem without the name of its key, which the user has not seen.
func fieldFault(p link.Problem) error {
	if p.Why.IsZero() {
		return phrase.Error("this field takes {values}", p.Accepts)
	}
	return p.Why.Err()
}
