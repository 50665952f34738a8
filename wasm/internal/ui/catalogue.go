package ui

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// A Tab is a set of views. A link has no key for it: it is that of the leading view.
type Tab struct {
	Name   string // in the id of its button
	Title  lang.Message
	Views  []*View
	Extras bool // other views can be added beside its own
}

// A Catalogue is every view that a page has.
type Catalogue struct {
	// The first tab is the home tab, whose views go with each other and with any other.
	Tabs []Tab
	// Opening is what a first visit shows.
	Opening []string
	// Welcome is for someone who comes knowing nothing.
	Welcome Welcome
}

// A Welcome is a question that shows why the subject matters, its answer, and an offer of the
// view that teaches it.
type Welcome struct {
	Question, Answer, Offer lang.Message
	View                    *View
}

// Views returns all, in the order of the tabs.
func (c Catalogue) Views() (views []*View) {
	for _, tab := range c.Tabs {
		views = append(views, tab.Views...)
	}
	return views
}

// Names returns that of each view.
func (c Catalogue) Names() (names []string) {
	for _, v := range c.Views() {
		names = append(names, v.Name)
	}
	return names
}

// Find returns the view of that name and the index of its tab, or nil and -1.
func (c Catalogue) Find(name string) (v *View, tab int) {
	for i, tab := range c.Tabs {
		if j := slices.IndexFunc(tab.Views, func(v *View) bool { return v.Name == name }); j >= 0 {
			return tab.Views[j], i
		}
	}
	return nil, -1
}

// Named returns the view of that name, or nil.
func (c Catalogue) Named(name string) *View {
	v, _ := c.Find(name)
	return v
}

// Lead returns the first of the views that is not of the home tab, or else the first.
func (c Catalogue) Lead(shown []string) (v *View, tab int) {
	for _, name := range shown {
		if v, tab := c.Find(name); tab > 0 {
			return v, tab
		}
	}
	return c.Find(shown[0])
}

// Keys returns those of a page with these views. It panics if two have one name.
func (c Catalogue) Keys() state.Table {
	view := state.ViewKey(state.Text(c.Opening), c.Names())
	view.Derive = c.derive
	keys := slices.Concat(state.Table{view, state.BitsKey()}, codes.Keys(), state.SharedKeys())
	for _, v := range c.Views() {
		for _, k := range v.Keys {
			if _, taken := keys.Find(k.Name); taken {
				panic("ui: the key " + k.Name + " is declared twice")
			}
			keys = append(keys, k)
		}
	}
	return append(keys, c.Documents().Keys()...)
}

// Documents returns those that the views declare.
func (c Catalogue) Documents() (set document.Set) {
	for _, v := range c.Views() {
		if v.Document != nil {
			set.Add(v.Name, v.Document)
		}
	}
	return set
}

// derive runs the rules of the views that go, and then of those that come.
func (c Catalogue) derive(s *state.State, change state.Change) []state.Problem {
	for _, name := range change.Before.Views {
		if v := c.Named(name); v.Closes != nil && !s.Shows(name) {
			v.Closes(s, change)
		}
	}
	s.Continuous = false
	for _, name := range s.Views {
		v := c.Named(name)
		s.Continuous = s.Continuous || v.Continuous
		if v.Opens != nil && (change.Given("view") || !change.Before.Shows(name)) {
			v.Opens(s, change)
		}
	}
	return nil
}
