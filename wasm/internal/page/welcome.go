package page

import (
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// welcome makes a newcomer curious, and offers the way in. It is nil for a catalogue that has none.
func (p *Page) welcome() *html.Node {
	w := p.Views.Welcome
	if w.View == nil {
		return nil
	}
	return el("div.welcome", ui.ScreenOnly,
		el("p", el("strong", w.Question), " ", el("span", w.Answer)),
		ui.Button("welcome", w.Offer.String(), func() { p.show(w.View.Opening()) }))
}

// ownWalkNotice is nil unless the user's own walk has taken the place of a Gray code.
func (p *Page) ownWalkNotice() *html.Node {
	a := p.App.Lead()
	lead, tab := p.Views.Lead(a.Workspace().Views)
	back := func() { ui.GoToReflected(a, 0) }
	return html.If(a.Code().Family == codes.Custom && (tab == homeTab || lead.AnyCode),
		el("p.why", ui.ScreenOnly, say("This is the walk that you drew or checked."), " ",
			ui.Button("welcome-back", say("Show the Gray code"), back, html.Class("link"))))
}
