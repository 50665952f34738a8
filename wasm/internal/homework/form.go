package homework

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A Form is the part of Share that sets a task. It keeps what the teacher has chosen in each view
// until another link is opened. Whatever they have not chosen is as the page has it.
type Form struct {
	desk     *Desk
	chosen   []choices // the latest first
	topGrade *string   // as it was typed

	withWork bool // the user is handing in, and not setting
}

// The choices are those that make a task.
type choices struct {
	view     *ui.View // that they were made in; nil until one is
	typed    *string  // the prompt, which may be too long
	prompt   string   // the last that fitted
	fault    string
	hints    *bool
	personal *bool
	lock     *int
	// held is the page as it was when the lock was chosen. The teacher can then try the task without changing it.
	held *link.State
}

// Form returns the desk's form, as Share opens.
func (d *Desk) Form() *Form {
	d.taskForm.withWork, d.handInForm.outcome, d.stamp = false, "", d.hosts.Now()
	return &d.taskForm
}

// Shared returns what goes out for a workspace: a hand-in if the user has asked to include their
// work, and otherwise the task alone.
func (f *Form) Shared(w document.Workspace) link.State {
	if f.withWork {
		return f.desk.asHandIn(w)
	}
	return f.task(w)
}

// HandIn returns the link to the work in a workspace if the user has asked to include that, and otherwise "".
func (f *Form) HandIn(w document.Workspace) string {
	if !f.withWork {
		return ""
	}
	return f.desk.linkToWork(w)
}

// chosenIn returns the choices that hold for the views of a workspace.
func (f *Form) chosenIn(w document.Workspace) choices {
	for _, c := range f.chosen {
		if w.Shows(c.view.Name) {
			return c
		}
	}
	return choices{}
}

// choose changes the task of the views of a workspace.
func (f *Form) choose(w document.Workspace, change func(*choices)) {
	c := f.chosenIn(w)
	c.view = f.desk.leadOf(w.Views)
	change(&c)
	others := slices.DeleteFunc(f.chosen, func(c choices) bool { return w.Shows(c.view.Name) })
	f.chosen = slices.Insert(others, 0, c)
	f.saveDrafts()
}

// leavesTaskOut reports whether there is a task that belongs to other views than those of a workspace.
func (f *Form) leavesTaskOut(w document.Workspace) bool {
	isTask := func(c choices) bool { return c.held != nil || c.prompt != "" }
	return !isTask(f.chosenIn(w)) && (f.desk.isElsewhere(w) || slices.ContainsFunc(f.chosen, isTask))
}

// page returns the state of a workspace, without any task of another view and the work on that.
func (f *Form) page(w document.Workspace) link.State {
	for _, c := range f.chosen {
		if c.held != nil && !w.Shows(c.view.Name) {
			w.Forget(w.KindOf(c.view.Name))
		}
	}
	if f.desk.isElsewhere(w) {
		for _, view := range w.Task.Where() {
			w.Forget(w.KindOf(view))
		}
		w.Task = document.Task{Hints: true}
	}
	s := f.desk.live.StateOf(w)
	draftName.Set(&s, "")
	return s
}

func (f *Form) task(w document.Workspace) link.State {
	c, worked := f.chosenIn(w), f.page(w)
	if c.held != nil {
		held := *c.held
		held.Views = worked.Views
		worked = f.desk.withLooksOf(worked, held)
	}
	return f.desk.set(worked, c)
}

// set returns the task that some choices make of a page.
func (r *rules) set(worked link.State, c choices) link.State {
	s := c.apply(r.withoutWork(worked, worked.Lock))
	s.ID = ""
	topGrade.Set(&s, FullMarks)
	if s.Lock > 0 {
		s = r.withOneSize(r.withoutWork(s, s.Lock))
	} else if s.IsSet() && worked.Lock == 0 && (worked.IsSet() || r.isDone(s)) {
		// Without a lock the work cannot be told from the task, so it goes out with the help that it had.
		s.Helped = worked.Helped
	}
	return r.setHere(s)
}

func (c choices) apply(s link.State) link.State {
	if c.typed != nil {
		s.Prompt = c.prompt
	}
	s.Hints, s.Personal = *cmp.Or(c.hints, &s.Hints), *cmp.Or(c.personal, &s.Personal)
	if c.lock != nil {
		s.Lock = min(*c.lock, lockable(s))
	}
	return s
}

// lockable returns how many words can be locked, which is more than one only in a drawing.
func lockable(s link.State) int {
	if !s.Is(codes.Custom) {
		return 1
	}
	return link.Walk.Get(s).On(s.N).Len()
}
