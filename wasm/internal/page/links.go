package page

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// completeLinks gives each [ui.Link] within a node its address and its action.
func (p *Page) completeLinks(n *html.Node) {
	if n == nil {
		return
	}
	if keys, isLink := n.Attr(ui.LinkKeys); isLink {
		*n = *p.link(n.Children[0].Text, keys)
		return
	}
	for _, child := range n.Children {
		p.completeLinks(child)
	}
}

// link leads out of an embed, which has no tabs to come back by.
func (p *Page) link(text, keys string) *html.Node {
	pairs := link.Pairs(keys)
	start := p.Link.State()
	if start.Embed {
		start = p.Desk.Outside(start)
	}
	target := p.Link.After(start, pairs)
	target.Embed, target.Controls = false, true
	href := p.site.link(p.Link.Border, target)
	if p.App.Workspace().Looks.Embed && p.site.hasAddress() {
		return p.outLink(href, text)
	}
	follow := func(e *html.Event) {
		e.Consumed = !e.Control && !e.Shift // Those ask for a new tab or window.
		if e.Consumed {
			p.Link.Set(pairs, p.App.Outbox.Report)
		}
	}
	return el("a", set("href", href), html.On("click", follow), text)
}
