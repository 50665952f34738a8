package page

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const homeTab = 0

func (p *Page) atHome() bool {
	_, tab := p.Views.Lead(p.App.Workspace().Views)
	return tab == homeTab
}

func (p *Page) tabs(idPrefix string) *html.Node {
	_, current := p.Views.Lead(p.App.Workspace().Views)
	var buttons []*html.Node
	for i, tab := range p.Views.Tabs {
		id := idPrefix + "tab-" + tab.Name
		marked := html.If(i == current, set("aria-current", "page"))
		buttons = append(buttons, ui.Button(id, tab.Title.String(), func() { p.openTab(i) }, marked))
	}
	return el("nav.tabs", ui.Label(say("Topics")), buttons)
}

// openTab shows a tab as the user left it, or else as it first opens.
func (p *Page) openTab(tab int) {
	shown := p.App.Workspace().Views
	_, current := p.Views.Lead(shown)
	p.left[current] = shown
	switch left := p.left[tab]; {
	case left != nil:
		p.show(left)
	case tab == homeTab:
		p.show(p.Views.Opening)
	default:
		p.show(p.Views.Tabs[tab].Views[0].Opening())
	}
}

func (p *Page) show(views []string) { p.App.Lead().Show(views...) }
