package page

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A panel is that of one view, with what it had when it was last watched.
type panel struct {
	ui.Panel
	since  ui.Change
	onShow bool
}

func newPanel(v *ui.View, a *app.App) *panel {
	w := a.Workspace()
	return &panel{Panel: v.Mount(a), since: ui.Change{Before: w, Was: w.SettingOf(w.OwnerOf(v.Name))}}
}

// tellPanels tells those on show of a change. The others hear of it when they come back.
func (p *Page) tellPanels(c app.Change) {
	for _, v := range p.Views.Views() {
		panel := p.panels[v]
		panel.since.Link = panel.since.Link || c.Link
		if panel.onShow && !p.App.Workspace().Shows(v.Name) {
			panel.onShow = false
			panel.Leave()
		}
	}
	for _, panel := range p.working() {
		since := panel.since
		panel.onShow, panel.since = true, ui.Change{Before: p.App.Workspace(), Was: panel.Scope.Setting()}
		panel.Watch(since)
		panel.Prepare()
	}
}

// Retranslate has the panels drop or redo what they said in the last language.
func (p *Page) Retranslate() {
	for _, panel := range p.panels {
		panel.Retranslate()
	}
}

// working returns the panels that are on show and can show what they should at this size.
func (p *Page) working() (panels []*panel) {
	for _, name := range p.App.Workspace().Views {
		if v := p.Views.Named(name); standIn(p.panels[v].Scope, v) == nil {
			panels = append(panels, p.panels[v])
		}
	}
	return panels
}

// claimOnUse has any control in a view make that view's document the user's own. No view has to remember to.
func (p *Page) claimOnUse(v *ui.View, c ui.Content) {
	w := p.App.Workspace()
	if k := w.In(v.Name); k == nil || !k.HasSetting() || w.IsMade(k) && w.Lead() == k {
		return
	}
	for _, n := range append(slices.Clip(c.Tools), c.Body) {
		n.Before(p.panels[v].Scope.Claim, "click", "change", "input", "file")
	}
}
