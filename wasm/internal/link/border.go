package link

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A View is what the border knows of one.
type View struct {
	Name string
	document.View

	// Keys are those of the view's own fields. They are in every link and state, whether or not it is on show.
	Keys     Table
	Document AnyDocument // or nil
	Families []Family    // that it adds to the key code
	// Opens runs in a change that brings the view on show or names it again. If it is nil, a view that is Still pauses.
	Opens func(*State, Change)
	Alias Alias
}

// An Alias is how a view that grew out of another is still spelt: by that view's name and a code.
type Alias struct {
	View string
	Code *codes.Family
}

// A Border has the keys of a page with certain views.
type Border struct {
	Keys Table

	views     []View
	documents []AnyDocument
	families  []Family
	catalogue document.Catalogue
	byName    map[string]Key
	defaults  State
}

// NewBorder returns the border of a page that opens with some of its views. A view with no name only adds
// keys, which come last. It panics if two keys have one name.
func NewBorder(opening []string, views ...View) *Border {
	b := &Border{views: views, byName: map[string]Key{}}
	for _, f := range codes.Families {
		b.families = append(b.families, Family{Family: f})
	}
	b.families = append(b.families, ownWords())
	var names []string
	var own Table
	for _, v := range views {
		if v.Document != nil {
			v.Kind, b.documents = v.Document.Of(), append(b.documents, v.Document)
		}
		if v.Name != "" {
			names = append(names, v.Name)
		}
		b.catalogue.Add(cmp.Or(v.Name, "nameless"), v.View)
		b.families, own = append(b.families, v.Families...), append(own, v.Keys...)
	}
	view := Names(at("view", func(s *State) *[]string { return &s.Views }), plain.Text(opening), names)
	view.Derive = b.deriveViews
	b.Keys = slices.Concat(Table{view, BitsKey}, b.codeKeys(), sharedKeys(), own, b.keptKeys())
	for _, k := range b.Keys {
		if _, taken := b.byName[k.Name]; taken {
			panic("link: the key " + k.Name + " is declared twice")
		}
		b.byName[k.Name] = k
	}
	b.defaults = b.Keys.Defaults()
	return b
}

func (b *Border) view(name string) View {
	return b.views[slices.IndexFunc(b.views, func(v View) bool { return v.Name == name })]
}

func (b *Border) documentOf(k document.AnyKind) AnyDocument {
	return b.documents[slices.IndexFunc(b.documents, func(d AnyDocument) bool { return d.Of() == k })]
}

// deriveViews runs the rules of the views that come on show.
func (b *Border) deriveViews(s *State, c Change) []Problem {
	for i, name := range s.Views {
		if alias := b.view(name).Alias; alias.Code != nil && c.Given("view") && !c.Given("code") && !s.Shows(alias.View) {
			s.Views = slices.Replace(slices.Clone(s.Views), i, i+1, alias.View)
			s.Choose(alias.Code)
		}
	}
	for _, name := range s.Views {
		switch v := b.view(name); {
		case !c.Given("view") && c.Before.Shows(name):
		case v.Opens != nil:
			v.Opens(s, c)
		case v.Still:
			s.Play = s.Play && c.Given("play")
		}
	}
	return nil
}

// ViewsOf returns the views that a state shows, by their own names.
func (b *Border) ViewsOf(s State) []string {
	views := slices.Clone(s.Views)
	for _, v := range b.views {
		if i := slices.Index(views, v.Alias.View); i >= 0 && s.Is(v.Alias.Code) && !s.Shows(v.Name) {
			views[i] = v.Name
		}
	}
	return views
}

// spell returns the views of a workspace as a link has them, given the code on show.
func (b *Border) spell(w document.Workspace, code codes.Source) []string {
	views := slices.Clone(w.Views)
	for i, name := range views {
		if alias := b.view(name).Alias; alias.Code == code.Family && !w.Shows(alias.View) {
			views[i] = alias.View
		}
	}
	return views
}

// Read returns the state that a link asks for. A key with a problem keeps its default.
func (b *Border) Read(from Address) (State, []Problem) {
	s, c, problems := b.parse(b.Keys, from)
	return b.withKeptKeys(s, c), problems
}

// WorkspaceAt returns the workspace of a link, whose walks are not built. A key with a problem keeps its default.
func (b *Border) WorkspaceAt(from Address) document.Workspace {
	s, c, _ := b.parse(b.Keys, from)
	w, _ := b.open(s, c, nil)
	return w
}

// withKeptKeys returns a state that has been read from a link, with each kept key as the page would write it.
func (b *Border) withKeptKeys(s State, c Change) State {
	b.restoreLead(b.catalogue.Blank(), &s, c)
	written := b.Flatten(b.unflatten(b.catalogue.Blank(), s, c), nil)
	for _, f := range b.keptFields() {
		f.Copy(&s, written)
	}
	return s
}

// After returns a state as a call would leave it, or as it is if the call is refused.
func (b *Border) After(s State, pairs []Pair) State {
	w, _ := b.open(s, Change{given: b.namesAwayFromDefault(s)}, nil)
	if next, err := b.Apply(w, pairs, nil); err == nil {
		return b.Flatten(next, nil)
	}
	return s
}

func (b *Border) namesAwayFromDefault(s State) (names []string) {
	for _, k := range b.Keys {
		if k.Text(s) != k.Text(b.defaults) {
			names = append(names, k.Name)
		}
	}
	return names
}

// Write returns a short fragment, without its #, with which an address reads as s.
// It escapes stars too, which Markdown would take for emphasis or leave off the end of a link.
func (b *Border) Write(s State, to Address) string {
	return strings.ReplaceAll(b.write(b.Keys, s, to), "*", "%2A")
}

// Spelling returns the one link that all links to s come to, whatever they keep aside. Stored work is
// found by it, so it has only the keys of release 2 and any later ones that are not at their defaults.
func (b *Border) Spelling(s State) string {
	isImplied := func(k Key) bool { return k.Implied != nil && k.Implied(s) }
	return b.write(slices.DeleteFunc(b.Keys.Without(Aside), isImplied), s, Address{})
}

func (b *Border) write(keys Table, s State, to Address) string {
	return keys.write(s, to, func(from Address) func(Key) string {
		got, c, _ := b.parse(keys, from)
		whole := sync.OnceValue(func() State { return b.withKeptKeys(got, c) })
		return func(k Key) string {
			switch {
			case !isKept(k):
				return k.Text(got)
			case s.Lock > 0 && k.Text(s) == string(None): // Under a lock that says nothing.
				return string(None)
			}
			return k.Text(whole())
		}
	})
}

// BuiltIn returns the keys to save a single file with. They are never empty, which is how a saved file is known.
func (b *Border) BuiltIn(s State) string { return cmp.Or(b.Write(s, Address{}), "embed=0") }

// Lengths returns the number of words in a walk, if that has been built.
type Lengths func(codes.Source) (words int, built bool)

// fit tells s the length of its walk, pulls in what is out of range for that, and says what it was.
func (b *Border) fit(s *State, lengths Lengths) []Problem {
	if s.Built = false; lengths != nil {
		s.Length, s.Built = lengths(b.settingOf(*s).Code)
	}
	return b.Keys.fit(s)
}

// fitLock keeps a lock that has just been given from taking hold of the student's own words as they are added.
func fitLock(s *State) {
	if s.Built {
		s.Lock = min(s.Lock, max(1, s.Length))
	}
}

// open returns the workspace of a state that has been read from a link. A value that does not fit takes its default.
func (b *Border) open(s State, c Change, lengths Lengths) (document.Workspace, []Problem) {
	b.restoreLead(b.catalogue.Blank(), &s, c)
	problems := b.fit(&s, lengths)
	for _, p := range problems {
		s = b.Keys.Reset(s, p.Name)
	}
	fitLock(&s)
	return b.unflatten(b.catalogue.Blank(), s, c), problems
}

// Apply returns a workspace as a call leaves it. The keys apply together, to the view that is on show afterwards.
func (b *Border) Apply(w document.Workspace, pairs []Pair, lengths Lengths) (document.Workspace, error) {
	before := b.Flatten(w, lengths)
	s, c, problems := b.Keys.apply(before, Change{Before: before, border: b}, pairs)
	trial := b.arrange(w, s, c)
	// If another setting comes on show, the call starts again from that one. Within the same views, a document that
	// is new takes over from the one before it, as does one that is being set as a task.
	lead := trial.Lead()
	if !slices.Equal(s.Views, before.Views) || lead != w.Lead() && (lead == nil || w.IsMade(lead) && !c.Given("lock")) {
		play := before.Play && (lead == w.Lead() || !w.IsMade(lead))
		w.Show(trial.Views...)
		w.Playback.Play = play
		start := b.flatten(w, lead, lengths)
		was := start
		was.Views = before.Views
		s, c, problems = b.Keys.apply(start, Change{Before: was, border: b}, pairs)
	}
	b.restoreLead(w, &s, c)
	unasked := func(p Problem) bool { return !c.Given(p.Name) }
	if len(problems) == 0 {
		problems = slices.DeleteFunc(b.fit(&s, lengths), unasked)
	}
	if c.Given("lock") {
		fitLock(&s)
	}
	if len(problems) > 0 {
		return w, Join(problems)
	}
	return b.unflatten(w, s, c), nil
}
