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

// ownWalkNotice is nil unless the user's own walk has taken the place of a Gray code, or a
// document on the home tab has taken the place of that walk.
func (p *Page) ownWalkNotice() *html.Node {
	a, w := p.App.Lead(), p.App.Workspace()
	lead, tab := p.Views.Lead(w.Views)
	notice := func(text, id, offer string, take func()) *html.Node {
		return el("p.why", ui.ScreenOnly, text, " ", ui.Button(id, offer, take, html.Class("link")))
	}
	switch own := ui.CodeOf(w, w.Page.Code); {
	case tab == homeTab && w.IsMade(w.Lead()) && w.MakerOf(own.Source).Name != "" && !own.Source.Same(a.Code()):
		return notice(say("This is {document}, which keeps its own code.", w.Lead().Describe().Title),
			"welcome-own", say("Copy “{code}” into it", own.Title), func() { ui.SwitchCode(a, own) })
	case a.Code().Family == codes.Custom && !a.Setting().Hides("walk") && (tab == homeTab || lead.AnyCode):
		return notice(say("This is the walk that you drew or checked."), "welcome-back", say("Show the Gray code"), func() { ui.GoToReflected(a, 0) })
	}
	return nil
}
