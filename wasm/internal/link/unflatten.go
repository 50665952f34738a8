package link

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
)

// A reading gives a workspace what a link or a call has said.
type reading struct {
	*Border
	State
	Change
	lead document.AnyKind
}

// kept returns what the change gives the kept key of a document or of the page, or "" if it gives nothing.
func (r reading) kept(k document.AnyKind) Kept { return r.Change.Kept(r.State, keptOf(k)) }

// arrange returns w with the views of a state, and enough of their documents to tell which one leads.
func (b *Border) arrange(w document.Workspace, s State, c Change) document.Workspace {
	before := w
	w.Show(b.ViewsOf(s)...)
	w.Page = b.settingOf(s)
	for _, name := range w.Views {
		if d := b.view(name).Document; d != nil {
			r := reading{b, s, c, d.Of()}
			own := s
			if !c.IsLink() {
				own = r.patched(d, before, nil)
			}
			d.store(&w, own, w.Page, r.makes(d, before), false)
		}
	}
	for _, k := range append(w.OnShow(), nil) {
		if c.Kept(s, keptOf(k)) == Shown {
			w.Focus(k)
		}
	}
	return w
}

// restoreLead is for a change that lists the setting of the very document that leads. That takes the place of
// the link's own, unless the size or the code is given too.
func (b *Border) restoreLead(w document.Workspace, s *State, c Change) {
	lead := b.arrange(w, *s, c).Lead()
	x := c.Kept(*s, keptOf(lead))
	if lead == nil || !x.IsList() || c.Given("n") || c.Given("code") {
		return
	}
	own := *s
	if b.overlay(&own, x); b.settingOf(own).Code.Exists() {
		if own.Is(codes.Reflected) && s.Is(codes.Custom) { // Its view has chosen that.
			own.Code = s.Code
		}
		*s = own
	}
}

// unflatten returns w as a change leaves it. A link starts from a blank workspace.
func (b *Border) unflatten(w document.Workspace, s State, c Change) document.Workspace {
	arranged := b.arrange(w, s, c)
	r := reading{b, s, c, arranged.Lead()}
	w.Show(arranged.Views...)
	w.Looks, w.Playback, w.Task = s.Looks, s.Playback, s.Task
	before := w
	if c.IsLink() {
		w.Page = b.pageOf(b.inherited(s, r.lead))
	}
	for _, d := range b.documents {
		if d.Of() != r.lead {
			r.takeAside(&w, d, arranged)
		}
	}
	if r.lead == nil {
		w.Page = b.settingOf(s)
	} else {
		r.takeLead(&w, b.documentOf(r.lead), before)
	}
	w.Focus(r.lead)
	return w
}

// takeLead gives the document that leads the link's own keys. One that has not been made goes on
// following the page, if giving those keys to the page has the same effect.
func (r reading) takeLead(w *document.Workspace, d AnyDocument, before document.Workspace) {
	setting, page := r.settingOf(r.State), r.kept(nil)
	takePage := func() {
		if page.IsList() {
			w.Page = r.restored(r.inherited(r.State, r.lead), page)
		} else if page == None {
			w.Page = r.pageOf(r.inherited(r.State, r.lead))
		}
	}
	takePage()
	if !r.makes(d, before) {
		following := *w
		d.store(&following, r.options(d, *w), setting, false, false)
		switch {
		case r.IsLink() || page != "":
		case before.SettingOf(r.lead).Code.Same(before.Page.Code):
			following.Page = r.pageOf(r.State)
		default: // The view puts a code of its own in the place of the page's.
			following.Page.Code.Fit(setting.Code.N)
		}
		if following.SettingOf(r.lead).Equal(setting) {
			*w = following
			return
		}
	}
	d.store(w, r.State, setting, true, !r.IsLink())
	takePage()
}

// takeAside reads a document that does not lead.
func (r reading) takeAside(w *document.Workspace, d AnyDocument, arranged document.Workspace) {
	k, x := d.Of(), r.kept(d.Of())
	onShow, made := isOnShow(arranged, d), r.makes(d, *w)
	own := r.inherited(r.State, r.lead)
	switch {
	case !r.IsLink() && x == "" && !r.involves(d, onShow):
		return
	case k.HasSetting() && !made:
		if options := r.options(d, *w); w.Holds(k) || r.differs(d, options) {
			d.store(w, options, w.Page, false, false)
		}
		return
	case !r.IsLink() && !x.IsList() && (w.IsMade(k) || !k.HasSetting()):
		own = r.patched(d, *w, foreign(d, r.State, r.Change))
	default:
		if r.dropForeign(&own, d, r.Change); x.IsList() {
			r.overlay(&own, x)
		}
		if !k.HasSetting() && !r.differs(d, own) && !w.Holds(k) {
			return
		}
	}
	if aside := d.rules().Aside; aside != nil && !onShow {
		aside(&own, r.Change)
	}
	d.store(w, own, r.existing(own), true, !r.IsLink() && !x.IsList())
}

// makes reports whether a document is the user's own after the change.
func (r reading) makes(d AnyDocument, w document.Workspace) bool {
	k := d.Of()
	content, _ := d.parts()
	content = without(content, foreign(d, r.State, r.Change))
	gives := func(other State) bool {
		return slices.ContainsFunc(content, func(p Part) bool { return r.Given(p.Name()) && !r.same(p, r.State, other) })
	}
	switch x := r.kept(k); {
	// A task that has lost its lock says none even of a document which it holds.
	case x == None, x == "" && r.Given(keptOf(k).Name()) && !w.IsMade(k):
		following := r.catalogue.Blank()
		following.Page = r.pageOf(r.State)
		return gives(r.defaults) && gives(r.described(r.State, d, following))
	case x != "" || w.IsMade(k):
		return true
	case k == r.lead && d.rules().Begun != nil && d.rules().Begun(r.State, r.Change):
		return true
	case r.IsLink():
		return slices.ContainsFunc(content, func(p Part) bool { return r.Given(p.Name()) })
	}
	return gives(r.described(r.Before, d, w))
}

// involves reports whether a call has anything to do with a document that does not lead.
func (r reading) involves(d AnyDocument, onShow bool) bool {
	own := without(allParts(d), foreign(d, r.State, r.Change))
	return onShow && !d.Of().HasSetting() || r.resizes(d) || slices.ContainsFunc(own, func(p Part) bool { return r.Given(p.Name()) })
}

// resizes reports whether a call changes the size of a document's walk while the page is showing that.
func (r reading) resizes(d AnyDocument) bool {
	leadIsMade := r.lead != nil && keptOf(r.lead).Get(r.Before) == Shown
	return !leadIsMade && r.Before.Maker == nameOf(d.Of()) && r.Code == r.Before.Code && r.N != r.Before.N
}

// patched returns the keys of a document in w, with those that a call has given or changed. Content that
// comes with a size brings its code and its cursor too.
func (r reading) patched(d AnyDocument, w document.Workspace, foreign []Part) State {
	own := r.described(r.State, d, w)
	content, _ := d.parts()
	sized := r.resizes(d)
	for _, p := range without(allParts(d), foreign) {
		if r.Given(p.Name()) || !p.Same(r.State, r.Before) {
			sized = sized || slices.Contains(content, p) && !r.same(p, own, r.State) && (r.Given("n") || r.N != r.Before.N)
			p.Copy(&own, r.State)
		}
	}
	if sized {
		setting, shown := r.settingOf(own), r.settingOf(r.State)
		setting.Code, setting.Step = shown.Code, shown.Step
		putSetting(&own, setting)
		r.putWork(&own, setting.Code)
	}
	return own
}

// options returns the keys of a document that has not been made, of which only the options count.
func (r reading) options(d AnyDocument, w document.Workspace) State {
	own := r.State
	if !r.IsLink() && d.Of() != r.lead {
		own = r.patched(d, w, foreign(d, r.State, r.Change))
	} else if d.Of() != r.lead {
		r.dropForeign(&own, d, r.Change)
	}
	content, _ := d.parts()
	for _, p := range content {
		p.Copy(&own, r.defaults)
	}
	return own
}

// differs reports whether any of a document's keys is away from its default.
func (r reading) differs(d AnyDocument, s State) bool {
	return slices.ContainsFunc(allParts(d), func(p Part) bool { return !r.same(p, s, r.defaults) })
}

// restored returns the page's setting as a list has kept it.
func (r reading) restored(base State, x Kept) document.Setting {
	r.overlay(&base, x)
	page := r.existing(base)
	if page.Code.IsBlank() {
		page.Code.Choose(codes.Reflected, nil)
	}
	return page
}

// existing returns the setting of s. The reflected code stands in for a walk that cannot be had, so that no view is out of reach.
func (r reading) existing(s State) document.Setting {
	setting := r.settingOf(s)
	if !setting.Code.Exists() {
		setting.Code.Choose(codes.Reflected, nil)
	}
	return setting
}

func without(parts, unwanted []Part) []Part {
	return slices.DeleteFunc(slices.Clone(parts), func(p Part) bool { return slices.Contains(unwanted, p) })
}
