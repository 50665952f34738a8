package explore

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var familiesView = &ui.View{
	Name: "families", Label: "Families", New: ui.New[familiesPanel],
	With: []string{"cube", "properties"},
}

type familiesPanel struct{}

func (familiesPanel) Render(a *app.App) ui.Content {
	current := codes.Of(a.State())
	var buttons []*html.Node
	for _, f := range codes.Families {
		if !f.Sample {
			choose := func() { a.Enter("code", f.Name) }
			buttons = append(buttons, ui.Toggle("family-"+f.Name, f.Title, f.Name == current.Name, choose))
		}
	}
	var remark *html.Node
	if current.Remark != nil {
		remark = el("p#family-remark.notice", current.Remark(a.Walk()))
	}
	return ui.Content{
		Title: "Families of codes",
		About: "The reflected code is the usual Gray code, but a large cube has very many others. " +
			"Each family here is built for a different purpose.",
		Body: el("div.stack.fill",
			ui.Group("families", "Family", buttons),
			el("h3", current.Title),
			el("p#family-about", current.About),
			remark,
			parameters(a, current),
			cutShort(a),
		),
	}
}

// parameters has a field for each key of a family that has others to offer.
func parameters(a *app.App, f codes.Family) *html.Node {
	if f.Another == nil {
		return nil
	}
	var fields []*html.Node
	for _, k := range f.Params {
		enter := func(text string) { a.Enter(k.Name, text) }
		label, text := ui.Capitalised(k.Name), k.Text(a.State())
		fields = append(fields, ui.TextField(k.Name, label, text, enter, set("inputmode", "numeric")))
	}
	another := ui.Button("next-"+f.Params[0].Name, "Another", func() { a.Update(f.Another) })
	return el("div.row", fields, another)
}

// cutShort explains why only the start of the user's walk shows.
func cutShort(a *app.App) *html.Node {
	s := a.State()
	if s.Code != codes.Custom || codes.Own.Get(s).Bits() <= s.N {
		return nil
	}
	needed := state.Text(codes.Own.Get(s).Bits())
	return el("p.notice", "Your walk leaves this cube, so only its start shows. The rest is kept.",
		ui.Button("", "Show all "+needed+" bits", func() { a.Enter("n", needed) }))
}
