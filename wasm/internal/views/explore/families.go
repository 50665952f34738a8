package explore

import (
	"strconv"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
	"github.com/graywalk/graywalk/wasm/internal/views/explore/draw"
)

var familiesView = &ui.View{
	Name: "families", Label: "Families", Panels: ui.Editing[familiesPanel](ruleKeys), Chooses: true,
	With: []string{"cube", "properties"}, Families: []link.Family{ruleFamily()},
}

type familiesPanel struct{ rule ruleEditor }

// Watch opens the editor for a link whose rule has no walk at its size, and so has given way to the reflected code.
func (p *familiesPanel) Watch(a *app.Handle[ownRule], c ui.Change) {
	if c.Link && a.Code().IsReflected() && a.Get().expression != usualRule && a.Get().expression.faultAt(a.N()) != nil {
		p.rule.stalled = a.Code().Recipe()
	}
}

func (p *familiesPanel) Render(a *app.Handle[ownRule]) ui.Content {
	current, chosen := a.Code().Family, ui.CodeOf(a.Workspace(), a.Code())
	if current != ruled && p.rule.isOpen(a.Scope) {
		current, chosen = ruled, ui.Code{Name: ruled.Name, Title: ruled.Title, Source: codes.Source{Family: ruled}}
	}
	var buttons []*html.Node
	for _, c := range ui.Codes(a.Workspace()) {
		choose := func() {
			if p.rule.stalled = (codes.Recipe{}); c.Source.Family == ruled {
				p.rule.open(a, c)
			} else {
				ui.OpenCode(a.Scope, c)
			}
		}
		buttons = append(buttons, ui.Toggle("family-"+c.Name, c.Title.String(), c.Name == chosen.Name, choose))
	}
	var remark *html.Node
	// The cube says its own of the vertices that are picked on it.
	if current.Remark != nil && !(a.Code().Takes(codes.Ends) && a.Workspace().Shows("cube")) {
		remark = el("p#family-remark.notice", current.Remark(a.Walk()))
	}
	return ui.Content{
		Title: say("Families of codes"),
		About: say("The reflected code is the usual Gray code, but a large cube has very many others. " +
			"Each family here is built for a different purpose."),
		Body: el("div.stack.fill",
			ui.Group("families", say("Family"), buttons),
			p.about(a, chosen),
			remark,
			html.If(current != ruled, parameters(a.Scope)),
			ui.CutShort(a.Scope),
			el("div.row", ui.ScreenOnly, draw.ReshapeButton(a.Scope, "take")),
		),
	}
}

func (p *familiesPanel) about(a *app.Handle[ownRule], c ui.Code) []*html.Node {
	f := c.Source.Family
	title, about := el("h3", c.Title), el("p#family-about", f.About)
	if f == ruled {
		return []*html.Node{p.rule.render(a, about)}
	}
	if !a.HasWalk() {
		return []*html.Node{title, about}
	}
	return []*html.Node{title, about, el("p.look", f.Caption(a.Facts(), a.Camera.Projection()))}
}

// parameters has a field for each number that decides the family's walk.
func parameters(a *app.Scope) *html.Node {
	code := a.Code()
	another := func(id string) *html.Node {
		return ui.Button(id, say("Another"), func() { a.Choose(func(s *document.Setting) { code.Family.Another(&s.Code) }) })
	}
	switch {
	case code.Takes(codes.Seed):
		return el("div.row", seedField(a), another("next-seed"))
	case code.Takes(codes.Ends):
		return el("div.row",
			endField(a, "from", "From (in binary)", func(s *codes.Source) *int { return &s.From }),
			endField(a, "to", "To (in binary)", func(s *codes.Source) *int { return &s.To }),
			another("next-from"))
	}
	return nil
}

func numberField(id string, label lang.Message, text string, enter func(string)) *html.Node {
	return ui.TextField(id, label.String(), text, enter, set("inputmode", "numeric"), html.LeftToRight)
}

func seedField(a *app.Scope) *html.Node {
	return numberField("seed", "Seed", plain.Text(a.Code().Seed), func(text string) {
		if typed, err := link.SeedKey.Check(text); err != nil {
			a.Outbox.Report(err)
		} else {
			a.Choose(func(s *document.Setting) { s.Code.Seed = link.Seed.Get(typed) })
		}
	})
}

func endField(a *app.Scope, id string, label lang.Message, end func(*codes.Source) *int) *html.Node {
	code := a.Code()
	return numberField(id, label, gray.Format(uint64(*end(&code)), code.N), func(text string) {
		switch word, err := strconv.ParseUint(text, 2, a.N()); {
		case text == "":
			a.Outbox.Report(phrase.Error("type the bits of a vertex, such as {example}", gray.Format(1, a.N())))
		case err != nil:
			a.Outbox.Report(phrase.Error("“{text}” is not a vertex of the {n}-cube: type its bits, such as {example}",
				plain.Excerpt(text), a.N(), gray.Format(1, a.N())))
		default:
			a.Choose(func(s *document.Setting) { *end(&s.Code) = int(word) })
		}
	})
}
