package page

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// toolbar has only the controls that the current tab needs. Those of the home tab are in the masthead.
func (p *Page) toolbar() *html.Node {
	lead, tab := p.Views.Lead(p.App.Workspace().Views)
	if tab == homeTab {
		return nil
	}
	current := p.App.Workspace().Lead()
	return el("div.toolbar",
		html.If(lead.AnyCode && (current == nil || !current.Describe().Codeless), p.codeMenu("code")),
		p.modes(lead, p.Views.Tabs[tab]),
		html.If(p.Views.Tabs[tab].Extras, el("div.if-roomy", ui.Popover("more-views", say("Views"), p.viewToggles("", p.optionalViews())))),
	)
}

// optionalViews returns those that can be shown or hidden in the current tab.
func (p *Page) optionalViews() []*ui.View {
	switch _, tab := p.Views.Lead(p.App.Workspace().Views); {
	case tab == homeTab:
		return p.Views.Tabs[homeTab].Views
	case p.Views.Tabs[tab].Extras:
		return slices.DeleteFunc(p.Views.Views(), func(v *ui.View) bool { return !v.Extra })
	}
	return nil
}

// modes chooses one of a tab's views. It is nil if there is no choice.
func (p *Page) modes(lead *ui.View, tab ui.Tab) *html.Node {
	var options []ui.Option
	task := p.App.Workspace().Task
	for _, v := range tab.Views {
		if withheld := v.Helps && (task.Lock > 0 || !task.Hints) && v != lead; !v.Companion && !withheld {
			options = append(options, ui.Option{Value: v.Name, Label: v.Label.String()})
		}
	}
	choose := func(name string) { p.show(p.Views.Named(name).Opening()) }
	return html.If(len(options) > 1, ui.Segments("mode", say("View"), lead.Name, options, choose))
}

func (p *Page) codeMenu(id string) *html.Node {
	a, w := p.App.Lead(), p.App.Workspace()
	return ui.CodeMenu(w, id, say("Code"), ui.CodeOf(w, a.Code()), func(c ui.Code) { ui.SwitchCode(a, c) })
}

func (p *Page) viewToggles(idPrefix string, choices []*ui.View) *html.Node {
	s := p.App.Workspace()
	var buttons []*html.Node
	for _, v := range choices {
		action := func() {
			p.App.Update(p.toggle(v))
			if !s.Shows(v.Name) {
				p.App.Outbox.Ask(app.ScrollTo{ID: v.Name})
			}
		}
		last := ui.DisabledIf(s.Shows(v.Name) && len(s.Views) == 1)
		buttons = append(buttons, ui.Toggle(idPrefix+"show-"+v.Name, v.Label.String(), s.Shows(v.Name), action, last))
	}
	return html.If(buttons != nil, ui.Group("chips", say("Views to show"), buttons))
}

// toggle returns an edit that adds a view, or removes it unless it is the last.
func (p *Page) toggle(v *ui.View) func(*document.Workspace) {
	return func(w *document.Workspace) {
		shown := slices.Clone(w.Views)
		switch i := slices.Index(shown, v.Name); {
		case i < 0:
			w.Show(slices.Insert(shown, p.placeAmong(shown, v), v.Name)...)
		case len(shown) > 1:
			w.Show(slices.Delete(shown, i, i+1)...)
		}
	}
}

// placeAmong keeps the home tab's views in their order, after whichever view leads.
func (p *Page) placeAmong(shown []string, v *ui.View) int {
	home := p.Views.Tabs[homeTab].Views
	rank, place := slices.Index(home, v), len(shown)
	for rank >= 0 && place > 0 && slices.Index(home, p.Views.Named(shown[place-1])) > rank {
		place--
	}
	return place
}
