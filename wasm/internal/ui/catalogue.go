package ui

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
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

// Border returns the keys of a page with these views, and with any more that belong to no view.
func (c Catalogue) Border(more ...link.View) *link.Border {
	var views []link.View
	for _, v := range c.Views() {
		views = append(views, link.View{
			Name: v.Name, View: document.View{Continuous: v.Continuous, Still: v.Still},
			Keys: v.Keys, Document: v.Panels.document, Families: v.Families, Opens: v.Opens, Alias: v.Alias,
		})
	}
	return link.NewBorder(c.Opening, append(views, more...)...)
}
