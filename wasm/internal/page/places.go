package page

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// A place is where the reader is: a tab, the view that leads it, and the keys that the
// views on show declare as places. Back and Forward go between places.
type place struct {
	lead string // empty on the home tab, where no view is more than a companion
	keys []state.Pair
}

func (p *Page) placeOf(s state.State) (at place) {
	if lead, tab := p.Views.Lead(s.Views); tab != homeTab {
		at.lead = lead.Name
	}
	for _, name := range s.Views {
		for _, k := range p.Views.Named(name).Keys {
			if k.Place {
				at.keys = append(at.keys, state.Pair{Name: k.Name, Text: k.Text(s)})
			}
		}
	}
	return at
}

func (p *Page) moved(c app.Change) bool {
	from, to := p.placeOf(c.Before), p.placeOf(p.App.State())
	return from.lead != to.lead || !slices.Equal(from.keys, to.keys)
}

func (p *Page) noteDeparture(c app.Change) {
	if c.Link {
		p.departure = nil
		return
	}
	if p.moved(c) && p.departure == nil {
		p.departure = &c.Before
	}
}

// TakeDeparture returns the state in which a place was left, if one has been since the
// last call. Opening a link does not count.
func (p *Page) TakeDeparture() (left *state.State) {
	left, p.departure = p.departure, nil
	return left
}

// ReturnTo goes to the place of a link as a click would, so all else stays as the user
// has it now. That is no departure.
func (p *Page) ReturnTo(link state.Link) {
	now := p.App.State()
	then, _ := p.App.Keys.Read(link)
	pairs := p.placeOf(then).keys
	if !slices.Equal(then.Views, now.Views) {
		pairs = append(pairs, state.Pair{Name: "view", Text: state.Text(then.Views)})
	}
	_, tab := p.Views.Lead(now.Views)
	p.left[tab] = now.Views
	p.App.Set(pairs, func(err error) {
		lead, tab := p.Views.Lead(p.App.State().Views)
		p.departure, p.said = nil, say("{title}: {part}", p.Views.Tabs[tab].Title, lead.Label)
		p.App.Outbox.Report(err)
	})
}
