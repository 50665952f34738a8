package page

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// welcome says on the home tab why the subject matters, and offers the way in.
func (p *Page) welcome() *html.Node {
	s, w := p.App.State(), p.Views.Welcome
	if _, tab := p.Views.Lead(s.Views); tab != homeTab || s.Embed || w.View == nil {
		return nil
	}
	return el("p.why", ui.ScreenOnly, w.Why, " ",
		ui.Button("welcome", w.Offer, func() { p.show(w.View.Opening()) }, html.Class("link")))
}
