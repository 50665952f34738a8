// Package document is the page's model. A [Workspace] is all that one page holds: the walk that the
// plain pictures show, and a document for each thing that the user has made. Each document is a
// typed value with a size, a code, a cursor and a camera of its own.
//
// The package names no view. A view declares a [Kind], and only it can name that.
package document

import (
	"cmp"
	"maps"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A Workspace is a value: a change to one copy never reaches another. Replace its slices, and
// never change them in place.
type Workspace struct {
	Views    []string
	Page     Setting
	Looks    Looks
	Playback Playback
	Task     Task

	catalogue *Catalogue
	entries   map[AnyKind]*entry
	focus     focus
}

// An entry is the value of one kind. It never changes, so its address identifies a version.
type entry struct {
	value any
	made  bool // it has a setting of its own, and no longer follows the page
}

// The focus is what was last worked on: a document, the page, or neither.
type focus struct {
	kind AnyKind
	page bool
}

// Looks are how the whole page is shown.
type Looks struct {
	Theme    string
	Language string // that is asked for; the page is in it once its catalogue has come
	Style    string
	Detail   string
	Renderer string
	Embed    bool
	Controls bool
	Enlarge  int // counts, from 1, to the picture on show that fills the page; 0 for none
	Pictures Pictures
}

// Playback is how the clock moves the cursor.
type Playback struct {
	Play  bool
	Speed float64 // steps a second
	Usual float64 // the speed to go back to when the views change, if that is not 0
}

// These are values of the looks.
const (
	Solid, Flat = "solid", "flat"
	FullDetail  = "full"
)

// The controls share these limits and choices with the link.
var (
	Speeds = plain.Range[float64]{Min: 0.01, Max: 10000}
	Themes = []string{"auto", "light", "dark"}
	Styles = []string{Solid, Flat}
)

// Shows reports whether a view is on show.
func (w Workspace) Shows(view string) bool { return slices.Contains(w.Views, view) }

// Show brings other views on show. It pauses where play would move a cursor before the user had seen it.
func (w *Workspace) Show(views ...string) {
	if slices.Equal(views, w.Views) {
		return
	}
	w.holdTask()
	before := *w
	w.Views, w.Looks.Enlarge = views, 0
	w.Playback.Speed, w.Playback.Usual = cmp.Or(w.Playback.Usual, w.Playback.Speed), 0
	arrivesStill := func(view string) bool { return w.catalogue.views[view].Still && !before.Shows(view) }
	comes := func(k AnyKind) bool { return !slices.Contains(before.OnShow(), k) }
	if w.focus.page || slices.ContainsFunc(w.OnShow(), comes) {
		w.focus = focus{}
	}
	if lead := w.Lead(); lead != before.Lead() && w.IsMade(lead) || slices.ContainsFunc(views, arrivesStill) {
		w.Playback.Play = false
	}
}

// IsContinuous reports whether the shaft may rest anywhere, and not only in the middle of a sector.
func (w Workspace) IsContinuous() bool {
	return slices.ContainsFunc(w.Views, func(view string) bool { return w.catalogue.views[view].Continuous })
}

// In returns the kind whose value a view is working on, or nil.
func (w Workspace) In(view string) AnyKind {
	if k := w.catalogue.views[view].Kind; k != nil && k.isShown(w) {
		return k
	}
	return nil
}

// OnShow returns the documents on show that have a setting of their own.
func (w Workspace) OnShow() (kinds []AnyKind) {
	for _, view := range w.Views {
		if k := w.In(view); k != nil && k.HasSetting() && !slices.Contains(kinds, k) {
			kinds = append(kinds, k)
		}
	}
	return kinds
}

// Lead returns the document whose setting the plain pictures and the transport share, or nil if they
// have the page's. Of several on show, it is the last to have been worked on, or else the first.
func (w Workspace) Lead() AnyKind {
	switch kinds := w.OnShow(); {
	case kinds == nil || w.focus.page:
		return nil
	case slices.Contains(kinds, w.focus.kind):
		return w.focus.kind
	default:
		return kinds[0]
	}
}

// Focus has a document lead while it is on show. Nil stands for the page.
func (w *Workspace) Focus(k AnyKind) { w.focus = focus{kind: k, page: k == nil && w.OnShow() != nil} }

// OwnerOf returns the document whose setting a view shows, or nil if it shows the page's.
func (w Workspace) OwnerOf(view string) AnyKind {
	if k := w.In(view); k != nil && k.HasSetting() {
		return k
	}
	return w.Lead()
}

// IsMade reports whether the user has made a document. Until then it follows the page.
func (w Workspace) IsMade(k AnyKind) bool { return w.entries[k] != nil && w.entries[k].made }

// Holds reports whether a kind has a value, if only of its options.
func (w Workspace) Holds(k AnyKind) bool { return w.entries[k] != nil }

// SettingOf returns a document's setting. Nil stands for the page.
func (w Workspace) SettingOf(k AnyKind) Setting {
	if k == nil {
		return w.Page
	}
	return k.settingIn(w)
}

// Adjust changes a document's setting, which makes it the user's own. Nil stands for the page.
func (w *Workspace) Adjust(k AnyKind, f func(*Setting)) error {
	if k != nil {
		return k.adjust(w, f)
	}
	f(&w.Page)
	w.Page.keepSplitOnCube()
	w.Focus(nil)
	return nil
}

// Drift makes a change that is none of the user's doing, such as a spin. A document that follows
// the page goes on doing so, and the focus stays where it is.
func (w *Workspace) Drift(k AnyKind, f func(*Setting)) {
	was := w.focus
	if !w.IsMade(k) {
		k = nil
	}
	w.Adjust(k, f) // Only a change of size can fail.
	w.focus = was
}

// Release has a document follow the page again.
func (w *Workspace) Release(k AnyKind) {
	if w.IsMade(k) {
		w.store(k, w.entries[k].value, false)
	}
}

// Forget drops a document. If the page was showing its walk, it goes on with the reflected code.
func (w *Workspace) Forget(k AnyKind) {
	if k == nil || !w.Holds(k) {
		return
	}
	if k.offer(*w).Is(w.Page.Code) {
		w.Page.Code.Choose(codes.Reflected, nil)
		w.Page.Step = 0
	}
	w.entries = maps.Clone(w.entries)
	delete(w.entries, k)
}

func (w *Workspace) store(k AnyKind, value any, made bool) {
	entries := make(map[AnyKind]*entry, len(w.entries)+1)
	maps.Copy(entries, w.entries)
	entries[k] = &entry{value, made}
	w.entries = entries
}
