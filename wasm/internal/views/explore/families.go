package explore

import (
	"strconv"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var familiesView = &ui.View{
	Name: "families", Label: "Families", New: ui.New[familiesPanel], Chooses: true,
	With: []string{"cube", "properties"},
}

type familiesPanel struct{ rule ruleEditor }

func (p *familiesPanel) Render(a *app.App) ui.Content {
	current := codes.Of(a.State())
	var buttons []*html.Node
	for _, f := range codes.Families {
		if !f.Sample {
			choose := func() {
				if ui.ChooseFamily(a, f.Name, codes.Open); f.Name == codes.Ruled {
					a.Outbox.Ask(app.Focus{ID: "rule"})
				}
			}
			buttons = append(buttons, ui.Toggle("family-"+f.Name, f.Title.String(), f.Name == current.Name, choose))
		}
	}
	var remark *html.Node
	// The cube says its own of the vertices that are picked on it.
	if current.Remark != nil && !(current.Takes(codes.From.Name()) && a.State().Shows("cube")) {
		remark = el("p#family-remark.notice", current.Remark(a.Walk()))
	}
	return ui.Content{
		Title: say("Families of codes"),
		About: say("The reflected code is the usual Gray code, but a large cube has very many others. " +
			"Each family here is built for a different purpose."),
		Body: el("div.stack.fill",
			ui.Group("families", say("Family"), buttons),
			p.about(a, current),
			remark,
			parameters(a, current),
			cutShort(a),
			takeButton(a),
		),
	}
}

func (p *familiesPanel) about(a *app.App, f codes.Family) []*html.Node {
	title, about := el("h3", f.Title), el("p#family-about", f.About)
	if f.Name == codes.Ruled {
		return []*html.Node{p.rule.render(a, about)}
	}
	return []*html.Node{title, about, html.If(a.HasWalk(), el("p.look", f.Caption(a.Facts(), a.Camera.Projection())))}
}

// takeButton makes the walk the user's own, and opens it in Draw.
func takeButton(a *app.App) *html.Node {
	take := func() {
		if w := a.Walk(); drawView.Shows(w.Bits) {
			isAnswer := a.State().Code == codes.Solved
			a.Edit(ownWalk, func(s *state.State) { takeIntoDraw(s, w, isAnswer) })
			a.Outbox.Ask(app.Focus{ID: "cut"}) // This button has gone.
			return
		}
		a.Outbox.Report(phrase.Error("walks of {range} bits can be reshaped, and this one has {n}",
			drawView.Bits, a.Walk().Bits))
	}
	return el("div.row", ui.ScreenOnly, ui.Button("take", say("Reshape in Draw"), take,
		ui.DisabledIf(!drawView.Shows(a.Walk().Bits) || !a.HasWalk())))
}

// parameters has a field for each key of a family that has others to offer.
func parameters(a *app.App, f codes.Family) *html.Node {
	if f.Another == nil {
		return nil
	}
	var fields []*html.Node
	for _, field := range f.Fields {
		fields = append(fields, parameter(a, field))
	}
	another := ui.Button("next-"+f.Fields[0].Key, say("Another"), func() { a.Update(f.Another) })
	return el("div.row", fields, another)
}

func parameter(a *app.App, field codes.Field) *html.Node {
	k, _ := a.Keys.Find(field.Key)
	text, enter := k.Text(a.State()), func(text string) { a.Enter(k.Name, text) }
	if n := a.State().N; field.Word {
		text, enter = gray.Format(uint64(k.Value(a.State()).(int)), n), func(text string) {
			word, err := strconv.ParseUint(text, 2, n)
			if text == "" {
				a.Outbox.Report(phrase.Error("type the bits of a vertex, such as {example}", gray.Format(1, n)))
				return
			}
			if err != nil {
				a.Outbox.Report(phrase.Error("“{text}” is not a vertex of the {n}-cube: type its bits, such as {example}",
					state.Excerpt(text), n, gray.Format(1, n)))
				return
			}
			a.Enter(k.Name, state.Text(int(word)))
		}
	}
	return ui.TextField(k.Name, field.Label.String(), text, enter, set("inputmode", "numeric"), html.LeftToRight)
}

// cutShort explains why only the start of the user's walk shows.
func cutShort(a *app.App) *html.Node {
	s := a.State()
	if s.Code != codes.Custom || codes.Own.Get(s).Bits() <= s.N {
		return nil
	}
	needed := state.Text(codes.Own.Get(s).Bits())
	return el("p.notice", say("Your walk leaves this cube, so only its start shows. The rest is kept."),
		ui.Button("", say("Show all {bits}", lang.Bits(codes.Own.Get(s).Bits())), func() { a.Enter("n", needed) }))
}
