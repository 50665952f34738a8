// Package homework owns a task, a student's attempt at it, its marks, and where they are kept:
// in the address, in the browser or in a course system.
//
// A task is a link with a prompt or a lock, and it records the views that it was set in. The work is
// what those views hold, whichever others are on show, and a hand-in is a link to that. A view that
// can mark work has a [Marker] for its panel. The shell has a [Desk], and gives what that renders a place on the page.
package homework

import (
	"strings"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/homework/scorm"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var el, set, say = html.El, html.Set, lang.Say

// Hosts are what surrounds the page. Any may be left out.
type Hosts struct {
	Storage Device // which outlasts the tab
	Tab     Device // which outlasts only a reload
	Course  scorm.API
	// Probe finds out whether the page's own server can be reached, and calls back once.
	Probe func(done func(reachable bool))
	Now   func() time.Time
	// Collate compares two names as the reader's language orders them.
	Collate func(a, b string) int
	// After calls f once some time has passed.
	After func(wait time.Duration, f func())

	// These are of the page itself.
	URL         string // without a query or a fragment
	Addressless bool   // its host has written it into a frame, so the URL leads nowhere
	BuiltIn     string // the keys that a single file was saved with
	Framed      bool   // it is within another page, and so never writes its address
}

// A keeper keeps a student's work in one kind of place.
type keeper interface {
	// keep is called after each change. Urgent says that the student has moved to another place.
	keep(urgent bool)
	// leave is called when the page goes out of sight, or goes for good.
	leave(forGood bool)
	// task returns the state to start again from, if a reload would not lead back to that.
	task() (s link.State, known bool)
	// notice returns what the student should know of how their work is kept, or nil.
	notice() *html.Node
}

// A Desk is a page's homework.
type Desk struct {
	Class Class

	*rules
	live  *link.Session
	hosts Hosts
	store store

	worked link.State // as [Desk.work] last worked it out
	workOf int        // the app's count of changes at that time

	browser browserKeeper
	course  *courseKeeper // if a course system has launched the page
	joinErr error         // why the course system could not be reached

	taskForm   Form
	handInForm handInForm
	stamp      time.Time // that a hand-in gets
	handed     string    // the substance of the hand-in that is open, as it came
}

// NewDesk returns a desk, and the session of a page that opens with a link and any work kept for it.
func NewDesk(views ui.Catalogue, from link.Address, hosts Hosts) (*Desk, *link.Session) {
	if hosts.Now == nil {
		hosts.Now = time.Now
	}
	if hosts.Collate == nil {
		hosts.Collate = strings.Compare
	}
	d := &Desk{rules: newRules(views), hosts: hosts, store: store{device: hosts.Storage}, workOf: -1}
	d.taskForm, d.Class = d.formFor(from), Class{desk: d}
	if d.isPackage(from) {
		d.course, d.joinErr = joinCourse(d, from)
	}
	if d.course != nil {
		from = d.course.linkTo(d.course.attempt)
	} else {
		from = d.browser.open(d, d.unsealed(from))
	}
	d.live = link.NewSession(d.border, from)
	return d, d.live
}

// isPackage does not heed the query, to which a host adds keys of its own.
func (d *Desk) isPackage(from link.Address) bool {
	if !from.HasBuiltIn(packaged.Name()) {
		return false
	}
	from.Query = ""
	s, _ := d.border.Read(from)
	return packaged.Get(s) == PackageFormat
}

func (d *Desk) keeper() keeper {
	switch {
	case d.course != nil:
		return d.course
	case isHandIn(d.live.State()):
		return addressKeeper{d}
	}
	return &d.browser
}

// work returns the page's state with the views of its task on show, which is all that is ever marked.
func (d *Desk) work() link.State {
	if s := d.live.State(); d.isAtTask(s) {
		return s
	}
	if changes := d.live.App.Changes(); d.workOf != changes {
		d.worked, d.workOf = d.live.StateOf(d.atTask(d.live.App.Workspace())), changes
	}
	return d.worked
}

// Open follows a link, with any work that has been kept for it. In a course the address has no say.
func (d *Desk) Open(from link.Address) {
	if d.course != nil {
		return
	}
	if d.taskForm = d.formFor(from); !d.isPackage(from) {
		d.joinErr = nil
	}
	d.handInForm = handInForm{}
	d.Class.noteDeparture()
	d.live.Open(d.browser.open(d, d.unsealed(from)))
}

// Reopen is for a second click on the last link, which takes no work away.
func (d *Desk) Reopen(from link.Address) {
	if _, keepsWork := d.keeper().task(); !keepsWork {
		d.browser.record = record{}
		d.live.Reopen(d.unsealed(from))
	}
}

// Changed must be called after each change of state, and told whether the student has moved
// to another place.
func (d *Desk) Changed(before document.Workspace, moved bool) {
	d.stamp = d.hosts.Now()
	if before.Task.Student != d.live.App.Workspace().Task.Student {
		d.handInForm.typed = nil
	}
	if !d.live.App.Opening() {
		d.keeper().keep(moved)
	}
}

// Leave is for when the page goes out of sight, or goes for good. It may have no other chance.
func (d *Desk) Leave(forGood bool) { d.keeper().leave(forGood) }

// Reconnect is for when the browser is online again.
func (d *Desk) Reconnect() {
	if d.course != nil && d.course.doubtful {
		d.course.send(again, nil)
	}
}

// InCourse reports whether a course system has launched the page.
func (d *Desk) InCourse() bool { return d.course != nil }

// Outside returns s as an ordinary page, for a link that leads away from the task. It has none
// of the task's questions, which could otherwise be tried there with help.
func (d *Desk) Outside(s link.State) link.State {
	if !s.IsSet() && packaged.Get(s) != PackageFormat {
		return s
	}
	s.Task = document.Task{Hints: true}
	return d.without(s, func(k link.Key) bool {
		return k.Role == link.Work || k.Locked || k.Name == packaged.Name() || k.Name == topGrade.Name()
	})
}
