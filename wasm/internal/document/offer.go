package document

import (
	"cmp"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// An Offer is the entry of a document's walk in the Code menu.
type Offer struct {
	Name  string
	Title lang.Message
}

// An Offered walk is a copy of the one that a document makes.
type Offered struct {
	Offer
	Kind AnyKind
	Code codes.Source
}

// Is reports whether a code is this walk, and not an earlier version of it.
func (o Offered) Is(code codes.Source) bool {
	if o.Kind == nil {
		return false
	}
	copied := code
	copied.Copy(o.Code)
	return copied.Same(code)
}

// Offers returns the walks that the user has made, and that any picture can show.
func (w Workspace) Offers() (offers []Offered) {
	for _, k := range w.Kinds() {
		if o := k.offer(w); o.Name != "" && !o.Code.IsBlank() {
			offers = append(offers, o)
		}
	}
	return offers
}

// MakerOf returns the document that makes a code, with that walk. Its Kind is nil if none does.
func (w Workspace) MakerOf(code codes.Source) Offered {
	if code.Work == nil {
		return Offered{}
	}
	// Two documents may hold the same words, and the one that was worked on last is then meant.
	for _, k := range append([]AnyKind{w.focus.kind}, w.Kinds()...) {
		if k != nil && k.offer(w).Is(code) {
			return k.offer(w)
		}
	}
	return Offered{}
}

// TitleOf returns the name of a code, as the Code menu has it.
func (w Workspace) TitleOf(code codes.Source) lang.Message {
	return cmp.Or(w.MakerOf(code).Title, code.Family.Title)
}

// keepUp has the page go on with a walk that has just been worked on, if it was showing that or the walk is
// new. Nothing goes the other way, so the page can show a document's walk but never change it.
func (w *Workspace) keepUp(was, now Offered) {
	showing := was.Is(w.Page.Code)
	isNew := now.Name != "" && now.Kind.HasSetting() && !was.Is(now.Code)
	switch own := w.SettingOf(now.Kind); {
	case now.Code.IsBlank() && showing:
		w.Page.Code.Choose(codes.Reflected, nil)
		w.Page.Step = 0
	case !now.Code.IsBlank() && (showing || isNew):
		if w.Page.Code.Copy(now.Code); now.Is(own.Code) {
			w.Page.Step = own.Step
		}
		w.Page.keepSplitOnCube()
	}
}

// Makes reports whether a code is the walk that a document makes, or would make if it were the user's own.
func (w Workspace) Makes(k AnyKind, code codes.Source) bool { return k != nil && w.ifMade(k).Is(code) }

func (w Workspace) ifMade(k AnyKind) Offered {
	if k.HasSetting() {
		w.Adjust(k, func(*Setting) {}) // This is a copy, and only a change of size can fail.
	}
	return k.offer(w)
}

// WalkNamed returns the walk of the document whose offer, or else whose family, has a name. It may be blank.
func (w Workspace) WalkNamed(name string) (o Offered) {
	for _, k := range w.Kinds() {
		switch next := w.ifMade(k); {
		case next.Name == name && !next.Code.IsBlank():
			return next
		case (next.Name == name || next.Kind != nil && next.Code.Family.Name == name) && (o.Kind == nil || o.Code.IsBlank()):
			o = next
		}
	}
	return o
}
