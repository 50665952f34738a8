package homework

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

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
	r.border = views.Border(link.View{Keys: r.keys(), Document: envelopeKeys})
	return r
}

// setHere returns s with its task, if it has one, set in the views on show.
func (r *rules) setHere(s link.State) link.State {
	if s.View = ""; s.IsSet() || isHandIn(s) {
		s.View = plain.Text(r.border.ViewsOf(s))
	}
	return s
}

// leadOf returns the view that leads among some, or nil if there are none.
func (r *rules) leadOf(views []string) *ui.View {
	if len(views) == 0 {
		return nil
	}
	lead, _ := r.views.Lead(views)
	return lead
}

// isElsewhere reports whether a workspace has a task, and shows none of the views that it was set in.
func (r *rules) isElsewhere(w document.Workspace) bool {
	lead := r.leadOf(w.Task.Where())
	return lead != nil && !w.Shows(lead.Name)
}

// atTask returns a workspace with the views of its task on show, if it has one. The document that is marked then leads.
func (r *rules) atTask(w document.Workspace) document.Workspace {
	where := w.Task.Where()
	if len(where) == 0 {
		return w
	}
	w.Show(where...)
	if lead := r.leadOf(where); r.markings[lead] != nil && slices.Contains(w.OnShow(), w.In(lead.Name)) {
		w.Focus(w.In(lead.Name))
	}
	return w
}

// isAtTask reports whether [rules.atTask] is sure to change nothing, which spares working out the keys again.
func (r *rules) isAtTask(s link.State) bool {
	return s.View == "" || len(s.Views) == 1 && s.View == r.setHere(s).View
}

// workAt returns the state of a link, with the views of its task on show.
func (r *rules) workAt(from link.Address) (link.State, []link.Problem) {
	s, problems := r.border.Read(from)
	if !r.isAtTask(s) {
		s = r.border.Flatten(r.atTask(r.border.WorkspaceAt(from)), nil)
	}
	return s, problems
}

// alone returns the work on a task, with its views on show and without the documents of any other.
func (r *rules) alone(w document.Workspace) document.Workspace {
	w = r.atTask(w)
	needed := []document.AnyKind{envelopeKeys.Kind}
	if w.Lead() == nil {
		needed = append(needed, w.MakerOf(w.Page.Code).Kind)
	}
	for _, view := range w.Views {
		needed = append(needed, w.KindOf(view))
	}
	for _, k := range w.Kinds() {
		if !slices.Contains(needed, k) {
			w.Forget(k)
		}
	}
	return w
}

// recordName returns the name under which a view knows the task of s again, or "" if it cannot.
func (r *rules) recordName(s link.State) (name string) {
	if m := r.marking(s); m != nil && m.Record != nil {
		name, _ = m.Record(s)
	}
	return name
}

// identity returns a text that is the same for all work on one task.
func (r *rules) identity(s link.State) string {
	s.Student = ""
	return strconv.FormatUint(hash(cmp.Or(r.recordName(s), s.ID, fmt.Sprintln(s.View, s.Lock, s.Prompt))), 36)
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
	return r.border.Write(r.withLooksOf(task, s), from)
}

// withLooksOf returns s with the looks of another state.
func (r *rules) withLooksOf(other, s link.State) link.State {
	for _, k := range r.border.Keys {
		if k.Role == link.Looks {
			k.Read(&s, k.Text(other))
		}
	}
	return s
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
