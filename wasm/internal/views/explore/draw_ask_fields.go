package explore

import (
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// moreConstraints has those that are typed.
func (k *asker) moreConstraints(a *app.App) *html.Node {
	s := a.State()
	wanted, _ := a.Wanted()
	var fields []*html.Node
	for i, label := range []lang.Message{"Required", "Forbidden", "Flips of each bit, from bit 0"} {
		entry := constraintEntry(a, [...]string{codes.Require.Name(), codes.Forbid.Name(), codes.Flips.Name()}[i])
		_, typing := k.editors[i].Draft()
		fields = append(fields,
			el("label.hint", set("for", entry.ID), label, html.If(typing, el("span", " · ", say("Press Enter to ask.")))),
			k.editors[i].Field(a, entry, 1, nil, ui.OnlyNumbers),
			html.If(k.editors[i].Fault(s, entry) != "", el("p.fault", set("role", "alert"), k.editors[i].Fault(s, entry))))
	}
	runs := []ui.Option{{Value: "0", Label: say("Any")}}
	for run := 3; run <= max(s.N, codes.Run.Get(s)); run++ {
		runs = append(runs, ui.Option{Value: strconv.Itoa(run), Label: lang.Put(lang.Steps(run))})
	}
	return el("details#ask-more-constraints", ui.ScreenOnly, el("summary", say("Counts, runs and lists")), el("div.stack", fields,
		ui.Menu("ask-run", say("Minimum run"), strconv.Itoa(codes.Run.Get(wanted)), runs, func(run string) { a.Enter(codes.Run.Name(), run) }),
		ui.Checkbox("ask-complementary", say("Complementary: the second half is the first, inverted"), codes.Complementary.Get(wanted),
			func(on bool) { ask(a, func(s *state.State) { codes.Complementary.Set(s, on) }) })))
}

func constraintEntry(a *app.App, name string) ui.Entry {
	key, _ := a.Keys.Find(name)
	usual := func(s state.State) string { return strings.ReplaceAll(key.Text(s), ",", ", ") }
	return ui.Entry{ID: "ask-" + name + "-text", Document: ownWalk, Usual: usual, Subject: usual,
		Read: func(s state.State, text string) (func(*state.State), error) {
			next, problems := a.Keys.Apply(s, []state.Pair{{Name: name, Text: text}, {Name: "n", Text: state.Text(s.N)}})
			if len(problems) > 0 {
				return nil, fieldFault(problems[0])
			}
			if counts := len(codes.Flips.Get(next)); name == codes.Flips.Name() && counts != 0 && counts != s.N {
				return nil, phrase.Error("the flips need one count for each bit of the {n}-cube, and none below 0", s.N)
			}
			parts, _ := parseParts(text)
			for _, p := range parts {
				if p.Bits > s.N && name != codes.Flips.Name() {
					return nil, phrase.Error("{part} is not a vertex, an edge or a subcube of the {n}-cube", p, s.N)
				}
			}
			return func(s *state.State) {
				key.Read(s, text)
				s.Step = 1 << s.N
			}, nil
		}}
}

// fieldFault words a problem without the name of its key, which the user has not seen.
func fieldFault(p state.Problem) error {
	if p.Why.IsZero() {
		return phrase.Error("this field takes {values}", p.Accepts)
	}
	return p.Why.Err()
}
