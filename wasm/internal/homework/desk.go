// Package homework owns a task, a student's attempt at it, its marks, and where they are kept:
// in the address, in the browser or in a course system.
//
// A task is a link with a prompt or a lock, and a hand-in is a link to the work on one. A view
// that can mark work has a [Marker] for its panel. The shell has a [Desk], and gives what that
// renders a place on the page.
package homework

import (
	"time"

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
}

// A Shell is the page around a desk.
type Shell interface {
	// Address returns the link to a state, and whether the page has an address to put before it.
	Address(link.State) (link string, whole bool)
	// OfferLink copies a link, and goes on showing it as it changes.
	OfferLink(message string, link func() string)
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
	*rules
	live   *link.Session
	shell  Shell
	hosts  Hosts
	store  store
	framed bool // a page within another never writes its address

	browser  browserKeeper
	course   *courseKeeper // if a course system has launched the page
	joinErr  error         // why the course system could not be reached
	taskForm Form
}

// NewDesk returns a desk, and the session of a page that opens with a link and any work kept for it.
func NewDesk(views ui.Catalogue, from link.Address, hosts Hosts, framed bool, shell Shell) (*Desk, *link.Session) {
	if hosts.Now == nil {
		hosts.Now = time.Now
	}
	d := &Desk{rules: newRules(views), shell: shell, hosts: hosts, store: store{device: hosts.Storage}, framed: framed}
	d.taskForm = Form{desk: d}
	if d.isPackage(from) {
		d.course, d.joinErr = joinCourse(d, from)
	}
	if d.course != nil {
		from = d.course.linkTo(d.course.attempt)
	} else {
		from = d.browser.open(d, from)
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

// Open follows a link, with any work that has been kept for it. In a course the address has no say.
func (d *Desk) Open(from link.Address) {
	if d.course != nil {
		return
	}
	if d.taskForm = (Form{desk: d}); !d.isPackage(from) {
		d.joinErr = nil
	}
	d.live.Open(d.browser.open(d, from))
}

// Reopen is for a second click on the last link, which takes no work away.
func (d *Desk) Reopen(from link.Address) {
	if _, keepsWork := d.keeper().task(); !keepsWork {
		d.browser.record = record{}
		d.live.Reopen(from)
	}
}

// Changed must be called after each change of state, and told whether the student has moved
// to another place.
func (d *Desk) Changed(moved bool) {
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
	return d.without(s, func(k link.Key) bool {
		return k.Role == link.Work || k.Locked || k.Name == packaged.Name() ||
			k.Name == "lock" || k.Name == "prompt" || k.Name == "hints"
	})
}
