package link

import (
	"slices"

	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
)

// Flatten returns the keys of a workspace. The lengths may be nil.
func (b *Border) Flatten(w document.Workspace, lengths Lengths) State {
	return b.flatten(w, w.Lead(), lengths)
}

// flatten is given the document that leads, which has the last word on any keys that it shares with another.
func (b *Border) flatten(w document.Workspace, lead document.AnyKind, lengths Lengths) State {
	s, setting := b.defaults, w.SettingOf(lead)
	s.Views, s.Looks, s.Playback, s.Task = b.spell(w, setting.Code), w.Looks, w.Playback, w.Task
	putSetting(&s, setting)
	for _, d := range b.documents {
		if w.Holds(d.Of()) || isOnShow(w, d) {
			b.putUnlessDefault(&s, d, w)
		}
	}
	if maker := w.MakerOf(setting.Code).Kind; maker != nil {
		s.Maker = nameOf(maker)
		b.documentOf(maker).put(&s, w)
	}
	if lead != nil && (w.IsMade(lead) || !setting.Code.Same(w.Page.Code)) {
		b.documentOf(lead).put(&s, w)
	}
	b.putWork(&s, setting.Code)
	b.fit(&s, lengths)
	b.keep(&s, w, lead)
	return s
}

func isOnShow(w document.Workspace, d AnyDocument) bool {
	return slices.ContainsFunc(w.Views, func(view string) bool { return w.In(view) == d.Of() })
}

// putUnlessDefault lets a key that two documents share describe the one that has something to say.
func (b *Border) putUnlessDefault(s *State, d AnyDocument, w document.Workspace) {
	own := *s
	d.put(&own, w)
	parts := allParts(d)
	if d.Of().HasSetting() && !w.IsMade(d.Of()) && !isOnShow(w, d) { // Its content only follows from the page.
		_, parts = d.parts()
	}
	for _, p := range parts {
		if !b.same(p, own, b.defaults) {
			p.Copy(s, own)
		}
	}
}

// same reports whether a link could not tell a field's values in two states apart.
func (b *Border) same(p Part, x, y State) bool {
	k, hasKey := b.byName[p.Name()]
	return p.Same(x, y) || hasKey && b.mayKeep(k.Name) && k.Text(x) == k.Text(y)
}

// keep sets the kept keys, for all that the others do not describe.
func (b *Border) keep(s *State, w document.Workspace, lead document.AnyKind) {
	var c Change
	for _, d := range b.documents {
		if k := d.Of(); k.HasSetting() && w.IsMade(k) {
			keptOf(k).Set(s, b.list(b.described(*s, d, w), *s, nil))
		}
		c.given = append(c.given, keptOf(d.Of()).Name())
	}
	link := *s // Which keys are whose depends on which documents there are.
	for _, d := range b.documents {
		switch k := d.Of(); {
		case !hasKeptKey(k) || !w.IsMade(k):
		case k == lead:
			keptOf(k).Set(s, Shown)
		default:
			keptOf(k).Set(s, b.listOf(d, w, link, c, lead))
		}
	}
	switch base := b.inherited(*s, lead); {
	case lead == nil && w.OnShow() != nil:
		keptOf(nil).Set(s, Shown)
	case lead != nil && !b.pageOf(base).Equal(w.Page):
		own := base
		putSetting(&own, w.Page)
		b.putWork(&own, w.Page.Code)
		keptOf(nil).Set(s, b.list(own, base, nil))
	}
}

// listOf returns what is kept of a document that does not lead.
func (b *Border) listOf(d AnyDocument, w document.Workspace, s State, c Change, lead document.AnyKind) Kept {
	base := b.inherited(s, lead)
	b.dropForeign(&base, d, c)
	own := b.described(base, d, w)
	if aside := d.rules().Aside; aside != nil && !isOnShow(w, d) {
		aside(&own, c)
	}
	x := b.list(own, base, allParts(d))
	// Without a setting, or under a lock, a list that only repeats the link is not worth giving.
	if (!d.Of().HasSetting() || s.Lock > 0) && x == b.list(base, base, nil) {
		return None
	}
	return x
}

// described returns s with its keys describing a document.
func (b *Border) described(s State, d AnyDocument, w document.Workspace) State {
	if !d.Of().HasSetting() {
		d.put(&s, w)
		return s
	}
	setting := w.SettingOf(d.Of())
	putSetting(&s, setting)
	d.put(&s, w)
	b.putWork(&s, setting.Code)
	return s
}

// inherited returns the state that the page, and the documents which do not lead, start from.
func (b *Border) inherited(s State, lead document.AnyKind) State {
	if lead != nil && b.documentOf(lead).rules().Private {
		s.Hide = nil
		Labels.Set(&s, view.Unobtrusive)
	}
	return s
}

// dropForeign resets those of a document's keys that describe another.
func (b *Border) dropForeign(s *State, d AnyDocument, c Change) {
	for _, p := range foreign(d, *s, c) {
		p.Copy(s, b.defaults)
	}
}

func foreign(d AnyDocument, s State, c Change) []Part {
	if d.rules().Foreign == nil {
		return nil
	}
	return d.rules().Foreign(s, c)
}

// pageOf returns the setting that a state gives the page, which never shows a walk that has yet to be made.
func (b *Border) pageOf(s State) document.Setting {
	page := b.settingOf(s)
	if page.Code.IsBlank() {
		page.Code.Choose(codes.Reflected, nil)
	}
	return page
}
