package homework

import (
	"errors"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A Form is the part of Share that sets a task. It keeps what the teacher has chosen until
// another link is opened. Whatever they have not chosen is as the page has it.
type Form struct {
	desk *Desk

	typed  *string // the prompt, which may be too long
	prompt string  // the last that fitted
	fault  string
	hints  *bool
	lock   *int // or allWords
	drawn  int  // the words that there were when the lock was chosen

	withWork bool // the user is handing in, and not setting
}

// allWords locks the whole of a drawing as it changes, unless the teacher has gone on to finish it.
const allWords = -1

// Form returns the desk's form, as Share opens.
func (d *Desk) Form() *Form {
	d.taskForm.withWork = false
	return &d.taskForm
}

// Shared returns what goes out for a state: a hand-in if the user has asked to include their
// work, and otherwise the task alone.
func (f *Form) Shared(s link.State) link.State {
	if f.withWork {
		return asHandIn(s)
	}
	return f.task(s)
}

func (f *Form) task(worked link.State) link.State {
	s := f.apply(f.desk.withoutWork(worked, worked.Lock))
	if s.Lock > 0 {
		return f.desk.withOneSize(f.desk.withoutWork(s, s.Lock))
	}
	// Without a lock the work cannot be told from the task, so it goes out with the help that it had.
	if s.IsSet() && worked.Lock == 0 && (worked.IsSet() || f.desk.isDone(s)) {
		s.Helped = worked.Helped
	}
	return s
}

func (f *Form) apply(s link.State) link.State {
	if f.typed != nil {
		s.Prompt = f.prompt
	}
	if f.hints != nil {
		s.Hints = *f.hints
	}
	switch most := lockable(s); {
	case f.lock == nil:
	case *f.lock == allWords && f.desk.isDone(s):
		s.Lock = min(f.drawn, most)
	case *f.lock == allWords:
		s.Lock = most
	default:
		s.Lock = min(*f.lock, most)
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

// WorkChoice offers to share the work too. It is nil if there is none.
func (f *Form) WorkChoice(s link.State) *html.Node {
	d := f.desk
	worked := d.substance(s) != d.substance(d.withoutWork(s, s.Lock))
	return html.If((worked || f.withWork) && (d.isHomework(s) || s.IsSet()),
		ui.Checkbox("share-work", say("Include my answers and progress"), f.withWork, func(on bool) { f.withWork = on }))
}

// Render returns the form for the state that is being shared. A package is given to save.
func (f *Form) Render(shared link.State, save func(app.Save, error)) *html.Node {
	s := f.task(shared)
	text := s.Prompt
	if f.typed != nil {
		text = *f.typed
	}
	// It stays open once it has been used, so that no task goes out unnoticed.
	used := f.typed != nil || f.hints != nil || f.lock != nil
	return html.If(!f.withWork, el("details#share-task", html.If(used, set("open", "")), el("summary", say("Set a task")), el("div.stack",
		el("label", set("for", "share-prompt"),
			say("What students should do, in up to {limit} characters of plain text", document.MostPrompt)),
		ui.TextArea("share-prompt", 3, text, func(text string) { f.typePrompt(s, text) },
			set("spellcheck", true), set("dir", "auto"),
			set("aria-invalid", f.fault != ""), set("aria-describedby", "share-prompt-fault")),
		el("p#share-prompt-fault.fault", set("role", "status"), f.fault),
		// A student who has none would get them in the preview.
		html.If(shared.Hints, ui.Checkbox("share-hints", say("Offer Hint, Finish and worked answers"),
			s.Hints, func(on bool) { f.hints = &on })),
		f.lockChoice(s.Lock, lockable(shared)),
		html.If(s.IsSet() && f.desk.isDone(s), el("p#share-finished.fault", set("role", "status"),
			say("This is finished already, and would leave students nothing to do. Lock fewer words, or undo some."))),
		f.warning(s),
		el("p.hint", say("The link gives students every tab, including the converter. An embed or a package has only the task.")),
		f.packagePart(s, save))))
}

func (f *Form) warning(s link.State) *html.Node {
	m := f.desk.marking(s)
	if !s.IsSet() || m == nil || m.Warning == nil {
		return nil
	}
	text := m.Warning(s)
	return html.If(text != "", el("p#share-warning.fault", set("role", "status"), text))
}

func (f *Form) typePrompt(s link.State, text string) {
	typed, err := link.PromptKey.Check(text)
	f.typed, f.prompt, f.fault = &text, typed.Prompt, ""
	if problem, refused := errors.AsType[link.Problem](err); refused {
		f.prompt, f.fault = s.Prompt, say("This is too long: {reason}. The link has the last text that fitted.", problem.Why)
	}
}

// lockChoice starts by locking all of a walk that the teacher has drawn.
func (f *Form) lockChoice(lock, drawn int) *html.Node {
	setLocked := func(on bool) {
		if f.lock = new(0); on {
			f.lock, f.drawn = new(allWords), drawn
		}
	}
	setWords := func(text string) {
		if words, err := strconv.Atoi(text); err == nil {
			f.lock = new(max(1, words))
		}
	}
	words := ui.TextField("share-lock-words", say("How many words"), strconv.Itoa(lock), setWords,
		set("inputmode", "numeric"), set("size", 4))
	return el("div.row",
		ui.Checkbox("share-lock", say("Lock the bits, the goal, the constraints, the questions and the first words"), lock > 0, setLocked),
		html.If(lock > 0 && drawn > 1, words))
}

func (f *Form) packagePart(s link.State, save func(app.Save, error)) []any {
	d := f.desk
	about := say("Write a prompt first, or share the tour, the practice questions or a drawing.")
	if m := d.marking(s); m != nil {
		about = m.About.String()
	} else if d.isHomework(s) {
		about = say("This view cannot mark itself, so handing it in earns full marks.")
	}
	download := func() { save(d.pack(s)) }
	return []any{
		el("div.row", ui.Button("share-scorm", say("Download a SCORM package"), download,
			ui.DisabledIf(!d.isHomework(s) || d.isDone(s)))),
		el("p#share-marking.hint", lang.Join(
			say("Upload the zip as it is to a course system that takes SCORM 1.2, and the marks go to its grade book."), about)),
	}
}
