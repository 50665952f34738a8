package page

import (
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// welcome says on the home tab why the subject matters, and offers the way in. Where the
// user's own walk has taken the place of a Gray code, it says that instead.
func (p *Page) welcome() *html.Node {
	s, w := p.App.State(), p.Views.Welcome
	lead, tab := p.Views.Lead(s.Views)
	switch {
	case s.Code == codes.Custom && (tab == homeTab || lead.AnyCode):
		return hint("This is the walk that you drew or checked.", "welcome-back", "Show the Gray code",
			func() { ui.GoToReflected(p.App, 0) })
	case tab == homeTab && w.View != nil:
		return hint(w.Why, "welcome", w.Offer, func() { p.show(w.View.Opening()) })
	}
	return nil
}

func hint(sentence lang.Message, id string, offer lang.Message, take func()) *html.Node {
	return el("p.why", ui.ScreenOnly, sentence, " ", ui.Button(id, offer.String(), take, html.Class("link")))
}
