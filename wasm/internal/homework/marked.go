package homework

import (
	"cmp"
	"slices"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/homework/collect"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

// A Marked hand-in is one whose mark has been worked out again from its answers.
type Marked struct {
	collect.Find
	Signed string // the name in the link
	Time   time.Time

	Damaged bool
	// The rest is known only if it has a link that is not damaged.
	Task     string // the same for all work on one task
	Title    lang.Message
	Prompt   string
	Grade    *Grade // nil where the view cannot mark itself
	Helped   bool
	Altered  bool // after it was handed in
	Unlocked bool // the student could change the task
	Bits     int

	setUp string // see [Marking.SetUp]
}

// Name returns whose it is. A course system's word counts for more than the student's, and that for more than an envelope's.
func (h Marked) Name() string {
	if h.ID != "" {
		return h.Sender.Name
	}
	return cmp.Or(h.Signed, h.Sender.Name)
}

// IsWhole reports whether there is work to look at.
func (h Marked) IsWhole() bool { return h.Link != "" && !h.Damaged }

func (r *rules) mark(f collect.Find) Marked {
	h := Marked{Find: f}
	if f.Link == "" {
		return h
	}
	from := r.unsealed(link.Address{Fragment: f.Fragment()})
	s, problems := r.workAt(from)
	h.Signed, h.Time = s.Student, timeOf(s)
	if h.Damaged = handIn.Get(s) == damaged || !isHandIn(s) || len(problems) > 0; h.Damaged {
		return h
	}
	h.Task, h.Title, h.Prompt = r.identity(s), r.leadOf(s.Where()).Label, s.Prompt
	h.Helped, h.Altered = s.Helped, handIn.Get(s) == altered
	if m := r.marking(s); m != nil {
		h.Grade, h.Unlocked = new(m.Grade(s)), s.Lock == 0
		h.Bits, h.setUp = s.N, m.setUpOf(s)
	}
	return h
}

func (r *rules) markAll(finds []collect.Find, pace job.Pace) (all []Marked, err error) {
	for i, f := range finds {
		if !pace(float64(i) / float64(len(finds))) {
			return nil, job.ErrCancelled
		}
		all = append(all, r.mark(f))
	}
	return all, nil
}

// read finds the hand-ins in a file and marks them.
func (r *rules) read(name string, data []byte, pace job.Pace) ([]Marked, error) {
	const finding = 0.2 // of the time
	finds, err := collect.From(name, data, r.isDamaged, func(done float64) bool { return pace(finding * done) })
	if err == nil && len(finds) > collect.MostHandIns {
		err = collect.ErrTooMany
	}
	if err != nil {
		return nil, err
	}
	return r.markAll(finds, func(done float64) bool { return pace(finding + (1-finding)*done) })
}

const markingTitle lang.Message = "Marking the hand-ins…"

// ReadHandIns marks the hand-ins in a text or a file, as a job, and changes nothing.
func (d *Desk) ReadHandIns(data []byte, done func([]Marked, error)) {
	job.Start(&d.live.App.Jobs, "", markingTitle, func(pace job.Pace) ([]Marked, error) {
		all, err := d.read("", data, pace)
		return slices.DeleteFunc(all, func(h Marked) bool { return h.Link == "" }), err
	}, done)
}
