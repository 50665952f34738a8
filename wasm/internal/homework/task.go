package homework

import (
	"cmp"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// PackageFormat is the API's name for a course package.
const PackageFormat = "scorm"

// packaged is PackageFormat among the built-in keys of a package's page. A link that leads out
// of the package sets it back, so that the same file opens as an ordinary page.
const packaged link.Field[string] = "package"

// packageKey takes any value, since a host may have a key of that name for itself.
func packageKey() link.Key {
	k := link.NewKey(packaged, "none", phrase.New("any text"), func(text string) (string, bool) {
		if plain.Tidy(text) == PackageFormat {
			return PackageFormat, true
		}
		return "none", true
	})
	k.Role = link.Aside
	return k
}

// rules say what a task, its work and its marks are, for a page's views and keys.
type rules struct {
	views    ui.Catalogue
	border   *link.Border
	markings map[*ui.View]*Marking
}

func newRules(views ui.Catalogue) *rules {
	r := &rules{views: views, markings: map[*ui.View]*Marking{}}
	for _, v := range views.Views() {
		if marker, marks := v.Renderer().(Marker); marks {
			r.markings[v] = marker.Marking()
		}
	}
	r.border = views.Border(link.View{Keys: link.Table{r.handInKey(), packageKey()}, Document: envelopeKeys})
	return r
}

// marking returns that of the leading view, or nil.
func (r *rules) marking(s link.State) *Marking {
	lead, _ := r.views.Lead(s.Views)
	return r.markings[lead]
}

func (r *rules) isFinal(s link.State) bool {
	m := r.marking(s)
	return m != nil && m.Final
}

func (r *rules) isDone(s link.State) bool {
	m := r.marking(s)
	return m != nil && m.Grade(s).Done
}

// isHomework reports whether s gives a student something to do.
func (r *rules) isHomework(s link.State) bool {
	return r.marking(s) != nil || s.Prompt != ""
}

// without returns s with some of its keys at their defaults.
func (r *rules) without(s link.State, unwanted func(link.Key) bool) link.State {
	for _, k := range r.border.Keys {
		if unwanted(k) {
			k.Read(&s, k.Default)
		}
	}
	return s
}

// withoutWork returns the task alone, given the lock of the task that was worked on.
func (r *rules) withoutWork(s link.State, lock int) link.State {
	s = r.without(s, func(k link.Key) bool { return k.Role == link.Work })
	if m := r.marking(s); m != nil && m.Strip != nil {
		m.Strip(&s, lock)
	}
	return s
}

// withOneSize returns a locked task without the sizes and settings of anything else that its teacher had made.
func (r *rules) withOneSize(s link.State) link.State {
	return r.without(s, func(k link.Key) bool { return k.Role == link.Aside })
}

// workOn returns the fragment that turns a link to a task into s, but for its looks. A student's
// work is saved in this form, whether in the address, the browser or the course system.
func (r *rules) workOn(task link.State, from link.Address, s link.State) string {
	for _, k := range r.border.Keys {
		if k.Role == link.Looks {
			k.Read(&s, k.Text(task))
		}
	}
	return r.border.Write(s, from)
}

// goTo gives the page another state of its task, and leaves its looks.
func goTo(session *link.Session, s link.State) {
	var pairs []link.Pair
	for _, k := range session.Keys {
		if k.Role != link.Looks {
			pairs = append(pairs, link.Pair{Name: k.Name, Text: k.Text(s)})
		}
	}
	session.Set(pairs, session.App.Outbox.Report)
}

// Package returns the file that sets s as homework in a course system.
func Package(views ui.Catalogue, s link.State) (app.Save, error) { return newRules(views).pack(s) }

func (r *rules) pack(s link.State) (app.Save, error) {
	if !r.isHomework(s) {
		return app.Save{}, phrase.Error("a package needs something to do: " +
			"the tour, the practice questions, a drawing, or any view with a prompt")
	}
	s = r.without(s, func(k link.Key) bool { return k.Role == link.Work || k.Place })
	if r.marking(s) != nil {
		if r.isDone(s) {
			return app.Save{}, phrase.Error("this is finished already, and would leave students nothing to do")
		}
		// Otherwise a student could make the task easier, for the same marks.
		s.Lock = max(1, s.Lock)
		s = r.withOneSize(s)
	}
	s.Embed, s.Controls, s.Play = true, true, false
	packaged.Set(&s, PackageFormat)
	lead, _ := r.views.Lead(s.Views)
	keys, title := r.border.BuiltIn(s), cmp.Or(s.Prompt, say("Gray codes: {view}", lead.Label))
	return app.Save{
		Name: "graywalk-" + lead.Name + "-scorm.zip", Type: app.PackageFromManifest,
		Parts: [][]byte{[]byte(scorm.Manifest(hash(keys), title)), []byte(keys)},
	}, nil
}
