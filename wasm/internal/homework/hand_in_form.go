package homework

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A handInForm is where a student gives their name, sees their mark and copies the link to their work.
type handInForm struct {
	open    bool    // under the task
	typed   *string // the name, which may be too long or have spaces around it
	outcome string  // of copying the link
	copied  string  // the substance of the work at that time
}

// lacksName reports whether the work cannot yet be handed in. Work that is no task needs no name.
func (d *Desk) lacksName() bool {
	task := d.live.App.Workspace().Task
	return task.IsSet() && task.Student == ""
}

// copyWork copies the link from one of the form's fields, or else asks for the name.
func (d *Desk) copyWork(id string) {
	f, outbox := &d.handInForm, &d.live.App.Outbox
	if d.stamp = d.hosts.Now(); d.lacksName() || d.nameFault() != "" {
		outbox.Ask(app.Focus{ID: id + "-name"})
		return
	}
	f.copied = d.substance(d.work())
	outbox.Ask(ui.CopyRequest(id+"-text", &f.outcome))
}

// workLinkButton opens the form, and copies the link at once if it can.
func (d *Desk) workLinkButton() *html.Node {
	return ui.Button("work-link", say("Copy a link to my work"), func() {
		d.handInForm.open = true
		d.copyWork("work")
	})
}

// HandInForm returns the form, with ids that start with the given one. It is nil unless a task is being worked on.
func (d *Desk) HandInForm(id string) *html.Node {
	if w := d.live.App.Workspace(); !w.Task.IsSet() || IsHandIn(w) || d.course != nil {
		return nil
	}
	return el("section#"+id+".stack.hand-in", el("h3", say("Hand in your work")), d.handInFields(id))
}

// OpenForm returns the form that the bar has opened, or nil.
func (d *Desk) OpenForm() *html.Node {
	f := &d.handInForm
	if !f.open || IsHandIn(d.live.App.Workspace()) {
		return nil
	}
	dismiss := func() {
		f.open = false
		d.live.App.Outbox.Ask(app.Focus{ID: "work-link"})
	}
	return el("div#work-form.alerts.calm", ui.Group("stack.hand-in", say("Hand in your work"), d.handInFields("work")),
		ui.IconButton("work-dismiss", say("Dismiss"), ui.CloseIcon, dismiss))
}

func (d *Desk) handInFields(id string) []any {
	f, s := &d.handInForm, d.work()
	copyLink := func() { d.copyWork(id) }
	status, address := say("This link opens your work as it is now."), ""
	switch {
	case d.lacksName():
		status = say("Give your name, and then copy the link and send it to your teacher.")
	case d.hosts.Addressless:
		status = say("This page has no address of its own. To open your work, your teacher can put this text, " +
			"from the # on, after the address of their own Graywalk.")
	}
	if !d.lacksName() {
		address = d.linkToWork(d.live.App.AtRest())
	}
	var grade, outcome string
	if m := d.marking(s); m != nil {
		grade = aboutGrade(m.Grade(s))
	}
	if f.copied == d.substance(s) {
		outcome = f.outcome
	}
	return []any{
		d.nameField(id+"-name", d.giveName, copyLink),
		el("p#"+id+"-about", lang.Join(status, grade)),
		el("div.copyable",
			el("textarea#"+id+"-text", ui.Label(say("Link to your work")), set("readonly", ""), set("rows", 2), set("value", address)),
			ui.Button(id+"-copy", say("Copy"), copyLink, ui.Label(say("Copy: {name}", say("Link to your work"))), ui.Primary, ui.DisabledIf(address == ""))),
		el("p#"+id+"-copied", set("role", "status"), outcome),
	}
}

// nameField calls typed after each keystroke, and enter for that key.
func (d *Desk) nameField(id string, typed, enter func()) *html.Node {
	f, s := &d.handInForm, d.work()
	m := d.marking(s)
	fixed := s.Variant() != "" && m != nil && len(m.Grade(s).Answers) > 0
	input := el("input#"+id, set("type", "text"), set("autocomplete", "name"), set("dir", "auto"), set("value", d.typedName()),
		html.If(fixed, set("readonly", "")), set("aria-invalid", d.nameFault() != ""), set("aria-describedby", id+"-fault"),
		html.On("input", func(e *html.Event) {
			f.typed = &e.Value
			typed()
		}),
		html.On("keydown", func(e *html.Event) {
			if e.Consumed = e.Key == "Enter"; e.Consumed {
				enter()
			}
		}))
	return el("div.name-field", el("label.field", el("span", say("Your name")), input),
		html.If(fixed, el("p.hint", say("Your questions follow from your name, so it can no longer be changed."))),
		el("p#"+id+"-fault.fault", set("role", "status"), d.nameFault()))
}

func (d *Desk) typedName() string {
	if typed := d.handInForm.typed; typed != nil {
		return *typed
	}
	return d.live.App.Workspace().Task.Student
}

func (d *Desk) nameFault() string {
	if _, err := link.NameKey.Check(d.typedName()); err != nil {
		return say("A name can have up to {limit} characters.", document.MostName)
	}
	return ""
}

// giveName takes the name that has been typed, if that fits.
func (d *Desk) giveName() {
	f := &d.handInForm
	typed := f.typed
	d.live.Set([]link.Pair{{Name: link.NameKey.Name, Text: d.typedName()}}, func(error) {}) // The field shows any fault.
	f.typed = typed
}

// Gate returns what takes the place of the views until a student has given the name that their questions
// follow from. Otherwise it is nil.
func (d *Desk) Gate() *html.Node {
	s := d.live.State()
	if m := d.marking(s); !s.AwaitsName() || m == nil || !m.Personal || isHandIn(s) {
		return nil
	}
	start := func() {
		if d.giveName(); d.live.State().AwaitsName() {
			d.live.App.Outbox.Ask(app.Focus{ID: "gate-name"})
		}
	}
	return el("div#gate.vacant",
		el("p", say("Your questions follow from your name. Write it as your teacher knows it.")),
		d.nameField("gate-name", func() {}, start),
		ui.Button("gate-start", say("Start"), start, ui.Primary))
}
