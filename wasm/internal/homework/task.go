package homework

import (
	"cmp"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// PackageFormat is the API's name for a course package.
const PackageFormat = "scorm"

// packaged is PackageFormat among the built-in keys of a package's page. A link that leads out
// of the package sets it back, so that the same file opens as an ordinary page.
const packaged state.Field[string] = "package"

// packageKey takes any value, since a host may have a key of that name for itself.
func packageKey() state.Key {
	k := state.NewKey(packaged, "none", phrase.New("any text"), func(text string) (string, bool) {
		if state.Tidy(text) == PackageFormat {
			return PackageFormat, true
		}
		return "none", true
	})
	k.Role = state.Aside
	return k
}

// IsTask reports whether s has been set for a student, by a prompt or a lock.
func IsTask(s state.State) bool { return state.Lock.Get(s) > 0 || state.Prompt.Get(s) != "" }

// rules say what a task, its work and its marks are, for a page's views and keys.
type rules struct {
	views    ui.Catalogue
	keys     state.Table
	markings map[*ui.View]*Marking
}

func newRules(views ui.Catalogue) *rules {
	r := &rules{views: views, markings: map[*ui.View]*Marking{}}
	for _, v := range views.Views() {
		if marker, marks := v.New().(Marker); marks {
			r.markings[v] = marker.Marking()
		}
	}
	r.keys = append(views.Keys(), r.handInKey(), packageKey())
	return r
}

// marking returns that of the leading view, or nil.
func (r *rules) marking(s state.State) *Marking {
	lead, _ := r.views.Lead(s.Views)
	return r.markings[lead]
}

func (r *rules) isFinal(s state.State) bool {
	m := r.marking(s)
	return m != nil && m.Final
}

func (r *rules) isDone(s state.State) bool {
	m := r.marking(s)
	return m != nil && m.Grade(s).Done
}

// isHomework reports whether s gives a student something to do.
func (r *rules) isHomework(s state.State) bool {
	return r.marking(s) != nil || state.Prompt.Get(s) != ""
}

// without returns s with some of its keys at their defaults.
func (r *rules) without(s state.State, unwanted func(state.Key) bool) state.State {
	for _, k := range r.keys {
		if unwanted(k) {
			k.Read(&s, k.Default)
		}
	}
	return s
}

// withoutWork returns the task alone, given the lock of the task that was worked on.
func (r *rules) withoutWork(s state.State, lock int) state.State {
	s = r.without(s, func(k state.Key) bool { return k.Role == state.Work })
	if m := r.marking(s); m != nil && m.Strip != nil {
		m.Strip(&s, lock)
	}
	return s
}

// spelling returns the one link that all links to s come to. Stored work is found by it, so
// it has only the keys of release 2 and any later ones that are not at their defaults.
func (r *rules) spelling(s state.State) string {
	return r.keys.Without(state.Aside).Write(s, state.Link{})
}

// workOn returns the fragment that turns a link to a task into s, but for its looks. A student's
// work is saved in this form, whether in the address, the browser or the course system.
func (r *rules) workOn(task state.State, link state.Link, s state.State) string {
	for _, k := range r.keys {
		if k.Role == state.Looks {
			k.Read(&s, k.Text(task))
		}
	}
	return r.keys.Write(s, link)
}

// goTo gives the page another state of its task, and leaves its looks.
func goTo(a *app.App, s state.State) {
	var pairs []state.Pair
	for _, k := range a.Keys {
		if k.Role != state.Looks {
			pairs = append(pairs, state.Pair{Name: k.Name, Text: k.Text(s)})
		}
	}
	a.Set(pairs, a.Outbox.Report)
}

// Package returns the file that sets s as homework in a course system.
func Package(views ui.Catalogue, s state.State) (app.Save, error) { return newRules(views).pack(s) }

func (r *rules) pack(s state.State) (app.Save, error) {
	if !r.isHomework(s) {
		return app.Save{}, phrase.Error("a package needs something to do: " +
			"the tour, the practice questions, a drawing, or any view with a prompt")
	}
	s = r.without(s, func(k state.Key) bool { return k.Role == state.Work || k.Place })
	if r.marking(s) != nil {
		if r.isDone(s) {
			return app.Save{}, phrase.Error("this is finished already, and would leave students nothing to do")
		}
		// Otherwise a student could make the task easier, for the same marks.
		state.Lock.Set(&s, max(1, state.Lock.Get(s)))
	}
	s.Embed, s.Controls, s.Play = true, true, false
	packaged.Set(&s, PackageFormat)
	lead, _ := r.views.Lead(s.Views)
	link, title := r.keys.BuiltIn(s), cmp.Or(state.Prompt.Get(s), say("Gray codes: {view}", lead.Label))
	return app.Save{
		Name: "graywalk-" + lead.Name + "-scorm.zip", Type: app.PackageFromManifest,
		Parts: [][]byte{[]byte(scorm.Manifest(hash(link), title)), []byte(link)},
	}, nil
}
