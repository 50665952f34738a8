package document

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// A Set is the documents of a page. The zero Set has none.
type Set struct {
	kinds  []*Kind
	byView map[string]*Kind
}

// Add says that a view works on a document. Several views may share one.
func (set *Set) Add(view string, k *Kind) {
	if set.byView == nil {
		set.byView = map[string]*Kind{}
	}
	set.byView[view] = k
	if !slices.Contains(set.kinds, k) {
		set.kinds = append(set.kinds, k)
	}
}

// In returns the document that a view shows in s, or nil.
func (set Set) In(s state.State, view string) *Kind {
	if k := set.byView[view]; k != nil && (k.Shown == nil || k.Shown(s)) {
		return k
	}
	return nil
}

// Current returns the document that the state's size and code belong to, or would once it
// was made. Of several on show, that is the last to have been worked on, or else the first.
// It is nil if they belong to the page.
func (set Set) Current(s state.State) (current *Kind) {
	for _, view := range s.Views {
		if k := set.In(s, view); k != nil && k.isPictured(s) {
			if k.kept().Get(s) == shown {
				return k
			}
			current = cmp.Or(current, k)
		}
	}
	return current
}

func (set Set) isOnShow(s state.State, k *Kind) bool {
	return k.isPictured(s) && slices.ContainsFunc(s.Views, func(view string) bool { return set.In(s, view) == k })
}

// IsCrowdedOut reports whether a document on show has another size or code than the one beside it.
func (set Set) IsCrowdedOut(s state.State, k *Kind) bool {
	if !set.isOnShow(s, k) || !set.isAside(s, k) {
		return false
	}
	own := s
	k.kept().Get(s).restore(&own, k.Family)
	return own.N != s.N || k.hasCode() && codes.RecipeOf(own) != codes.RecipeOf(s)
}

// Bits returns the size of a document, on show or not.
func (set Set) Bits(s state.State, k *Kind) int {
	if set.isAside(s, k) {
		return k.kept().Get(s).bits()
	}
	return s.N
}

// OfFamily returns the document that a family shows, or nil.
func (set Set) OfFamily(family string) *Kind {
	if i := slices.IndexFunc(set.kinds, func(k *Kind) bool { return k.Family == family }); i >= 0 {
		return set.kinds[i]
	}
	return nil
}

func (set Set) isAside(s state.State, k *Kind) bool {
	return k.IsMade(s) && k != set.Current(s) && k.kept().Get(s).isAside()
}

// settingOf returns a document's own setting, or else the one that it follows.
func (set Set) settingOf(s state.State, k *Kind) setting {
	if set.isAside(s, k) {
		return k.kept().Get(s)
	}
	return settingOf(s, none)
}

// Borrow is for a view that is about to change the code to suit a document that may not have
// been made yet. The page gets its own code back when that goes, unless the change says what it is to get.
func Borrow(s *state.State, c state.Change) {
	if keptPage.Get(*s) == none && !c.Given(keptPage.Name()) {
		keptPage.Set(s, settingOf(*s, none))
	}
}

// exchange runs before a change, so that the keys which are given apply to what comes on show.
func (set Set) exchange(s *state.State, next state.State) (altered bool) {
	going, coming := set.Current(*s), set.Current(next)
	if going == coming || isLocked(*s) {
		return false
	}
	waiting := coming != nil && set.isAside(*s, coming)
	if going != nil {
		going.leave(s)
	}
	if waiting {
		coming.enter(s)
	}
	return true
}

func (k *Kind) leave(s *state.State) {
	page, made, n := keptPage.Get(*s), k.IsMade(*s), s.N
	keptPage.Set(s, none)
	if made {
		k.kept().Set(s, settingOf(*s, none))
	}
	if was := k.displaced().Get(*s); made && was.own != "" && was.by == codes.RecipeOf(*s) {
		k.kept().Set(s, was.own)
	}
	if page == none || k.staysOnPage(*s) {
		return
	}
	page.restore(s, "")
	if !made && n != s.N { // The page's size was never put aside, since the view was following it.
		codes.Resize(s, n)
	}
}

// enter pauses, because play would move the document's cursor before the user had seen it.
func (k *Kind) enter(s *state.State) {
	own := k.kept().Get(*s)
	keptPage.Set(s, settingOf(*s, own))
	own.restore(s, k.Family)
	k.kept().Set(s, shown)
	s.Play = false

	var was displacement
	if own.has("code") && s.Code == codes.Reflected {
		was = displacement{own, codes.RecipeOf(*s)}
	}
	k.displaced().Set(s, was)
}

// derive runs last in every change, and notes which documents that has made.
func (set Set) derive(s *state.State, c state.Change) []state.Problem {
	if isLocked(*s) {
		return nil
	}
	set.handOver(s, c)
	current, now := set.Current(*s), *s
	for _, k := range set.kinds {
		if k == current {
			set.deriveCurrent(s, c, k)
			continue
		}
		if k != set.Current(c.Before) || k.kept().Get(now) == shown || !set.isOnShow(now, k) {
			set.deriveOther(s, c, k, now)
		}
	}
	switch page := keptPage.Get(*s); {
	case current == nil && page != none:
		keptPage.Set(s, none)
	case current != nil && current.IsMade(*s) && !page.isAside():
		keptPage.Set(s, settingOf(*s, none))
	}
	return nil
}

// handOver gives the state's size and code to a document that has been worked on beside the
// current one. That is put aside as it was, so that neither changes the other.
func (set Set) handOver(s *state.State, c state.Change) {
	current := set.Current(*s)
	if current == nil || current != set.Current(c.Before) || c.IsLink() {
		return
	}
	for _, k := range set.kinds {
		_, touched := k.touched(c.Before, *s)
		if k == current || !set.isOnShow(*s, k) || !touched && (!k.isBegun(*s, c) || current.isBegun(*s, c)) {
			continue
		}
		if current.IsMade(c.Before) {
			current.kept().Set(s, settingOf(c.Before, none))
		}
		if keptPage.Get(*s) == none {
			keptPage.Set(s, settingOf(c.Before, none))
		}
		k.kept().Set(s, shown)
		return
	}
}

func (set Set) deriveCurrent(s *state.State, c state.Change, k *Kind) {
	switch own := k.kept().Get(*s); {
	case own == shown:
	case own.isAside():
		if c.Given(k.kept().Name()) && !c.Given("n") && !c.Given("code") {
			Borrow(s, c)
			own.restore(s, k.Family)
		}
		k.kept().Set(s, shown)
	case c.Given(k.kept().Name()):
	case k.workedOn(*s, c) || k.isBegun(*s, c):
		k.kept().Set(s, shown)
		if keptPage.Get(*s) == none && set.Current(c.Before) == k {
			keptPage.Set(s, settingOf(c.Before, none))
		}
	}
}

// deriveOther is for a document that is not the current one. It takes the setting that the
// change gives if it has none, or if its content comes with a size.
func (set Set) deriveOther(s *state.State, c state.Change, k *Kind, now state.State) {
	own := k.kept().Get(*s)
	worked := !c.Given(k.kept().Name()) && k.workedOn(now, c)
	sized := c.Given("n") || now.N != c.Before.N && set.Current(c.Before) == set.Current(now)
	if own == shown || worked && (own == none || sized) {
		k.kept().Set(s, settingOf(now, none))
	}
}

// workedOn leaves out an undo that changes no content, since that may only bring back a text.
func (k *Kind) workedOn(s state.State, c state.Change) bool {
	a, touched := k.touched(c.Before, s)
	return touched && a.travel == nowhere || k.contentChanged(s, c)
}
