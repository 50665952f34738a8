package homework

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"time"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/homework/collect"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A ClassRenderer is the renderer of the view that shows the [Class].
type ClassRenderer interface{ Show(*Class) }

// A Class is the hand-ins that a teacher has collected. It stays in their browser, and is in no link.
type Class struct {
	// Outcomes say what came of the files and texts that were last given.
	Outcomes []Outcome
	// Unkept says that the browser would not store the class.
	Unkept bool

	desk    *Desk
	view    *ui.View
	saved   savedClass
	stored  string   // as the device last had it
	marked  []Marked // for the first of the finds, or all
	table   *Table   // of those, once it has been asked for
	waiting []source
	given   time.Time // when the last of those came or was done with
	before  []Marked  // the hand-ins before some were last removed
	stopped bool      // the teacher has cancelled the marking of what was stored
}

// A savedClass has links and no marks, so that each release marks them by its own rules. Later releases must read it.
type savedClass struct {
	Finds []collect.Find `json:"handIns"`
	Task  string         `json:"task,omitempty"` // that the teacher has chosen among several
	Order Order          `json:"order"`
}

type source struct {
	name string // of a file, or empty for a text
	data []byte
	done func(found bool)
}

// An Outcome is what came of one file or text.
type Outcome struct {
	File         string
	Added, Known int // hand-ins that were new, and that the class had already
	Err          error
}

const (
	classSlot slot = "graywalk:class"
	// departureSlot has the link of the page that a row was opened from, in the tab's storage.
	departureSlot = "graywalk:class-departure"
	classJob      = "marking"
)

// Serve gives the class to a view's renderer, if that is the one to show it.
func (c *Class) Serve(v *ui.View, renderer any) {
	if r, shows := renderer.(ClassRenderer); shows {
		c.view = v
		r.Show(c)
	}
}

// Prepare takes up what the browser has stored, which another tab may have changed, and starts to mark it.
func (c *Class) Prepare() {
	jobs := &c.desk.live.App.Jobs
	if jobs.Busy(classJob) {
		return
	}
	if text := c.desk.store.load(classSlot); text != c.stored {
		c.stored, c.saved, c.marked, c.table = text, savedClass{}, nil, nil
		json.Unmarshal([]byte(text), &c.saved) // What cannot be read is an empty class.
	}
	switch finds := c.saved.Finds; {
	case len(c.marked) < len(finds) && !c.stopped:
		work := func(pace job.Pace) ([]Marked, error) { return c.desk.markAll(finds, pace) }
		job.Start(jobs, classJob, markingTitle, work, func(all []Marked, err error) {
			c.marked, c.table, c.stopped = all, nil, err != nil
			c.Prepare()
		})
	case len(c.waiting) > 0 && !c.stopped:
		c.readNext()
	case c.stopped:
		c.waiting = nil
	}
}

// Unmarked returns how many stored hand-ins are still to be marked.
func (c *Class) Unmarked() int { return len(c.saved.Finds) - len(c.marked) }

// Resume goes on after the teacher has cancelled.
func (c *Class) Resume() {
	c.stopped = false
	c.Prepare()
}

// Add takes the hand-ins of a file, or of a text if the name is empty, and then says whether there were any.
func (c *Class) Add(name string, data []byte, done func(found bool)) {
	// The files of one drop come one by one, and are reported together.
	const together = time.Second
	if now := c.desk.hosts.Now(); len(c.waiting) == 0 && (name == "" || now.Sub(c.given) > together) {
		c.Outcomes = nil
	}
	c.waiting, c.before, c.given = append(c.waiting, source{name, data, done}), nil, c.desk.hosts.Now()
	c.Resume()
}

func (c *Class) readNext() {
	s := c.waiting[0]
	work := func(pace job.Pace) ([]Marked, error) {
		if s.data == nil {
			return nil, phrase.Error("the browser could not read it")
		}
		return c.desk.read(s.name, s.data, pace)
	}
	job.Start(&c.desk.live.App.Jobs, classJob, markingTitle, work, func(all []Marked, err error) {
		if c.waiting = c.waiting[1:]; errors.Is(err, job.ErrCancelled) {
			c.waiting = nil
		}
		outcome := Outcome{File: s.name, Err: err}
		if err == nil {
			outcome = c.take(s.name, all)
		}
		c.Outcomes, c.given = append(c.Outcomes, outcome), c.desk.hosts.Now()
		s.done(outcome.Added+outcome.Known > 0)
		c.Prepare()
	})
}

// take adds those hand-ins that the class does not have.
func (c *Class) take(file string, all []Marked) Outcome {
	known := map[string]bool{}
	for _, h := range c.marked {
		known[h.key()] = true
	}
	o, next := Outcome{File: file}, slices.Clip(c.marked)
	for _, h := range all {
		count := &o.Known
		if !known[h.key()] {
			next, count = append(next, h), &o.Added
		}
		if h.Link != "" {
			*count++
		}
	}
	if len(next) > collect.MostHandIns {
		return Outcome{File: file, Err: collect.ErrTooMany}
	}
	c.replace(next)
	return o
}

// key is the same for one hand-in of one student, however it came.
func (h Marked) key() string {
	return strconv.FormatUint(hash(fmt.Sprintln(h.ID, document.FoldName(h.Name()), h.Fragment())), 36)
}

func (c *Class) replace(all []Marked) {
	c.marked, c.saved.Finds = all, nil
	for _, h := range all {
		c.saved.Finds = append(c.saved.Finds, h.Find)
	}
	c.save()
}

func (c *Class) save() {
	c.table, c.stored = nil, ""
	if len(c.saved.Finds) > 0 {
		c.stored = string(ui.Encode(c.saved))
	}
	c.Unkept = !c.desk.store.save(classSlot, c.stored) && c.stored != ""
}

// Remove takes the hand-ins of some rows out of the class.
func (c *Class) Remove(rows ...Row) {
	gone := map[string]bool{}
	for _, row := range rows {
		for _, key := range row.keys {
			gone[key] = true
		}
	}
	c.before, c.Outcomes = c.marked, nil
	c.replace(slices.DeleteFunc(slices.Clone(c.marked), func(h Marked) bool { return gone[h.key()] }))
}

// Removed returns how many hand-ins [Class.Restore] would bring back.
func (c *Class) Removed() int { return max(0, len(c.before)-len(c.marked)) }

// Restore undoes the last removal.
func (c *Class) Restore() {
	if c.before != nil {
		c.replace(c.before)
		c.before = nil
	}
}

// Sort orders the rows by a column, or turns their order round if they are by that already.
func (c *Class) Sort(by Column) {
	c.saved.Order = Order{by, c.saved.Order.By == by && !c.saved.Order.Descending}
	c.save()
}

// ChooseTask has the table be of one of the tasks that there are hand-ins for.
func (c *Class) ChooseTask(task string) {
	c.saved.Task = task
	c.save()
}

// Table returns the hand-ins that have been marked, with a row for each student.
func (c *Class) Table() *Table {
	if c.table == nil {
		c.table = newTable(c.marked, c.saved.Task, c.saved.Order, c.desk.hosts.Collate)
	}
	return c.table
}
