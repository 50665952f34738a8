package page

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// BareParts returns the pictures of the page's figure, with their handlers, for showing with no shell round them.
func (p *Page) BareParts(pace job.Pace) ([]export.Part, error) {
	return p.Views.ChosenParts(p.App.Workspace(), func(v *ui.View) (export.Part, error) {
		panel := p.panels[v]
		if err := v.CheckPicture(panel.Scope); err != nil {
			return export.Part{}, err
		}
		c := panel.Render()
		p.claimOnUse(v, c)
		return v.PartOf(panel.Panel, c, pace)
	})
}

// BareKey is like [Page.Key], without the keys that open some part of the shell.
func (p *Page) BareKey(e *html.Event) {
	if !slices.Contains([]string{"?", "f", "F", "Escape"}, e.Key) {
		p.Key(e)
	}
}
