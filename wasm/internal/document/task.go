package document

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A Task is what a teacher has set, and the little of a student's work on it that is in no document.
type Task struct {
	View     string // the views that it was set in, with commas; they stay the same whatever is on show
	Prompt   string
	Lock     int  // the words at the start of the walk that cannot be changed
	Hints    bool // help is on offer
	Personal bool // its questions follow from the student's name
	// ID names the link that set it, where the work is a change to what that link held and so hides it.
	ID string

	Student string
	Helped  bool // help has been taken
}

// These are the characters that a prompt and a student's name may have.
const (
	MostPrompt = 500
	MostName   = 80
)

// IsSet reports whether there is a task, which takes a prompt, a lock or personal questions.
func (t Task) IsSet() bool { return t.Lock > 0 || t.Prompt != "" || t.Personal }

// Where returns the views that the task was set in.
func (t Task) Where() []string { return plain.Items(t.View) }

// Variant returns what a student's own questions follow from. It is empty if all get the same ones.
func (t Task) Variant() string {
	if !t.Personal {
		return ""
	}
	return FoldName(t.Student)
}

// AwaitsName reports whether there are no questions yet, because they follow from a name that has not been given.
func (t Task) AwaitsName() bool { return t.Personal && t.Student == "" }

// FoldName returns a name without its case and its spacing. Questions follow from it, so it can never change.
func FoldName(name string) string { return strings.Join(strings.Fields(strings.ToLower(name)), " ") }

// holdTask stops a task's documents from following the page, which other views are free to change.
func (w *Workspace) holdTask() {
	for _, view := range w.Task.Where() {
		if k := w.In(view); slices.Contains(w.OnShow(), k) && !w.IsMade(k) {
			was := w.focus
			w.Adjust(k, func(*Setting) {}) // Only a change of size can fail.
			w.focus = was
		}
	}
}
