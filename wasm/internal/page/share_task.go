package page

import (
	"fmt"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A taskForm is the part of Share that sets a task.
type taskForm struct {
	prompt   string // as typed, which may be too long
	fault    string // of that
	withWork bool   // the user is handing in, and not setting
}

// shared returns the state that goes out.
func (d *shareDialog) shared() state.State {
	if d.task.withWork {
		return d.state
	}
	return d.withoutWork()
}

func (d *shareDialog) withoutWork() state.State {
	keys, s := d.page.App.Keys, d.state
	for _, k := range keys {
		if k.Role == state.Work {
			s = keys.Reset(s, k.Name)
		}
	}
	return s
}

func (d *shareDialog) workChoice() *html.Node {
	keys := d.page.App.Keys
	worked := keys.BuiltIn(d.state) != keys.BuiltIn(d.withoutWork())
	return html.If(worked && d.page.Views.IsHomework(d.state),
		checkbox("share-work", "Include my answers and progress", &d.task.withWork))
}

func (d *shareDialog) taskPart() *html.Node {
	s, form := &d.state, &d.task
	setHints := func(on bool) { state.Hints.Set(s, on) }
	return el("details#share-task", el("summary", "Set a task"), el("div.stack",
		el("label", set("for", "share-prompt"),
			fmt.Sprintf("What students should do, in up to %d characters of plain text", state.MostPrompt)),
		ui.TextArea("share-prompt", 3, form.prompt, d.typePrompt, set("spellcheck", true), set("dir", "auto"),
			set("aria-invalid", form.fault != ""), set("aria-describedby", "share-prompt-fault")),
		el("p#share-prompt-fault.fault", set("role", "status"), form.fault),
		// A student who has none would get them in the preview.
		html.If(state.Hints.Get(d.page.App.State()),
			ui.Checkbox("share-hints", "Offer Hint, Finish and worked answers", state.Hints.Get(*s), setHints)),
		d.lockChoice(),
		el("p.hint", "The link opens every tab, the converter too. An embed or a package has only the task."),
		d.packagePart()))
}

func (d *shareDialog) typePrompt(text string) {
	s, problems := d.page.App.Keys.Apply(d.state, []state.Pair{{Name: state.Prompt.Name(), Text: text}})
	d.task.prompt, d.task.fault = text, ""
	if len(problems) > 0 {
		d.task.fault = "This is too long: " + problems[0].Why + ". What is shared has the last text that fitted."
		return
	}
	state.Prompt.Set(&d.state, state.Prompt.Get(s))
}

// lockChoice starts by locking all of a walk that the teacher has drawn.
func (d *shareDialog) lockChoice() *html.Node {
	s, most := &d.state, 1
	if s.Code == codes.Custom {
		most = codes.Own.Get(*s).On(s.N).Len()
	}
	lock := state.Lock.Get(*s)
	setLocked := func(on bool) { state.Lock.Set(s, map[bool]int{true: most}[on]) }
	setWords := func(text string) {
		if words, err := strconv.Atoi(text); err == nil {
			state.Lock.Set(s, max(1, min(words, most)))
		}
	}
	words := ui.TextField("share-lock-words", "How many words", strconv.Itoa(lock), setWords,
		set("inputmode", "numeric"), set("size", 4))
	return el("div.row",
		ui.Checkbox("share-lock", "Lock the bits, the goal, the questions and the first words",
			lock > 0, setLocked),
		html.If(lock > 0 && most > 1, words))
}

func (d *shareDialog) packagePart() []any {
	p := d.page
	about := "Write a prompt first, or share the tour, the practice questions or a drawing."
	if lead, _ := p.Views.Lead(d.state.Views); lead.Marking != nil {
		about = lead.Marking.About
	} else if p.Views.IsHomework(d.state) {
		about = "This view cannot mark itself, so handing it in earns full marks."
	}
	button := ui.Button("share-scorm", "Download a SCORM package", d.downloadPackage,
		ui.DisabledIf(!p.Views.IsHomework(d.state)))
	return []any{
		el("div.row", button),
		el("p#share-marking.hint", "Upload the zip as it is to a course system that takes SCORM 1.2, "+
			"and the marks go to its grade book. "+about),
	}
}

func (d *shareDialog) downloadPackage() {
	a := d.page.App
	file, err := d.page.Views.Package(a.Keys, d.state)
	if err != nil {
		d.outcome = ui.Capitalised(err.Error()) + "."
		return
	}
	d.outcome = preparing
	a.Outbox.Ask(file)
}
