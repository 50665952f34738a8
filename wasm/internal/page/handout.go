package page

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// Handout returns the page as it is to be printed: at rest, without controls, and with
// at most that many rows of any table. It changes nothing.
func (p *Page) Handout(mostRows int) ui.Printout {
	if p.App.Opening() {
		return ui.OnPaper(el("div.handout", el("p.notice",
			say("Graywalk was still searching for this code when the page was printed. Print again once it has been found."))))
	}
	a := p.App.Still()
	a.Update(func(w *document.Workspace) { w.Looks.Style = document.Flat })
	shown := p.shown(a, func(v *ui.View) ui.Content { return p.panels[v].In(a).Print(mostRows) })
	var sections []*html.Node
	for _, v := range shown {
		sections = append(sections, printedSection(v))
	}
	return ui.OnPaper(el("div.handout",
		html.If(!a.Workspace().Looks.Embed, printedHeader(a, shown)),
		p.Desk.OnPaper(),
		p.headline(a, shown),
		el("div.stage", set("data-panels", len(sections)), sections)))
}

// printedHeader says what the menus would.
func printedHeader(a *app.App, shown []shownView) *html.Node {
	code := say("{code}, {bits}", a.Workspace().TitleOf(a.Lead().Code()), lang.Bits(a.Lead().N()))
	return el("header", el("h1", "Graywalk"), html.If(hasCursor(shown), el("p", code)))
}

func printedSection(v shownView) *html.Node {
	return el("section.panel", set("data-view", v.Name),
		el("h2", v.Title), html.If(v.About != "", el("p.about", v.About)), v.Body)
}

func hasCursor(shown []shownView) bool {
	return slices.ContainsFunc(shown, func(v shownView) bool { return !v.Cursorless })
}
