package page

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

// A place is where the reader is: a tab, the view that leads it, and the keys that the
// views on show declare as places. Back and Forward go between places.
type place struct {
	lead string // empty on the home tab, where no view is more than a companion
	keys []link.Pair
}

// placeOf asks for the workspace's keys only if a view on show has any that are places.
func (p *Page) placeOf(w document.Workspace) (at place) {
	if lead, tab := p.Views.Lead(w.Views); tab != homeTab {
		at.lead = lead.Name
	}
	for _, name := range w.Views {
		for _, k := range p.Views.Named(name).Keys {
			if k.Place {
				at.keys = append(at.keys, link.Pair{Name: k.Name, Text: k.Text(p.Link.StateOf(w))})
			}
		}
	}
	return at
}

func (p *Page) moved(c app.Change) bool {
	from, to := p.placeOf(c.Before), p.placeOf(p.App.Workspace())
	return from.lead != to.lead || !slices.Equal(from.keys, to.keys)
}

// TakeDeparture returns the workspace in which a place was left, if one has been since the
// last call. Opening a link does not count.
func (p *Page) TakeDeparture() (left *document.Workspace) {
	left, p.departure = p.departure, nil
	return left
}

// ReturnTo goes to the place of a link as a click would, so all else stays as the user
// has it now. That is no departure.
func (p *Page) ReturnTo(from link.Address) {
	if p.destination = nil; p.App.Opening() {
		p.destination = &from
		return
	}
	now, then := p.App.Workspace().Views, p.Link.WorkspaceAt(from)
	_, tab := p.Views.Lead(now)
	p.left[tab] = now
	p.App.Apply(func(w *document.Workspace) (err error) {
		w.Show(then.Views...)
		if keys := p.placeOf(then).keys; keys != nil {
			*w, err = p.Link.Apply(*w, keys, p.App.LengthOf)
		}
		return err
	}, app.Cause{}, func(err error) {
		lead, tab := p.Views.Lead(p.App.Workspace().Views)
		p.departure, p.said = nil, say("{title}: {part}", p.Views.Tabs[tab].Title, lead.Label)
		p.App.Outbox.Report(err)
	})
}
