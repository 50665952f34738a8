package homework

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/homework/scorm"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

// joinCourse starts the session, and finds the attempt to go on with. The address has no say
// in a package, since the host adds keys to it and a student could.
func joinCourse(d *Desk, from link.Address) (*courseKeeper, error) {
	from.Query, from.Fragment = "", ""
	c := &courseKeeper{Desk: d, from: from}
	c.set, _ = d.border.Read(from)
	session, err := scorm.Start(d.hosts.Course, d.hosts.Now)
	switch {
	case errors.Is(err, scorm.ErrRefused) && c.resumeInTab():
	case err != nil:
		return nil, err
	default:
		c.session = session
		c.resume()
		c.noteInTab()
	}
	c.set, _ = d.border.Read(c.taskLink())
	return c, nil
}

// taskID leaves out what a teacher can change without changing the questions.
func (c *courseKeeper) taskID() string {
	marked := c.marking(c.set) != nil
	task := c.without(c.set, func(k link.Key) bool {
		return k.Role == link.Looks || k.Name == "hints" || marked && k.Name == "prompt"
	})
	return strconv.FormatUint(hash(c.border.Spelling(task)), 36)
}

// resume goes on with the attempt that the host has. If it has none, a copy on the device counts
// only if the host is not known ever to have had it. Otherwise the attempt is a new one, or has
// been reset, and starts clean.
func (c *courseKeeper) resume() {
	s, task := c.session, c.taskID()
	c.unclaimed = slotFor(s.Student + "\n" + c.from.BuiltIn)
	hosted, waiting := c.read(s.Hosted.SuspendData, task), c.read(c.store.load(c.unclaimed), task)
	fromRelease2 := parseAttempt(s.Hosted.SuspendData).task == "" && hosted.serial > 0
	if fromRelease2 {
		hosted.score, hosted.done = s.Hosted.Score, s.Hosted.Completed // Release 2 kept those only there.
	}
	c.replaced = hosted.serial > 0 && (hosted.task != task || fromRelease2 && c.earnsLess(hosted))
	c.attempt = attempt{serial: 1, task: task, seed: rand.Int64N(seedLimit)}
	switch {
	case s.Mode == scorm.Preview || s.Mode == scorm.NoCredit:
		c.replaced = false
	case hosted.serial > 0 && !c.replaced:
		c.attempt, c.claimed = hosted, !s.Rejoined || waiting.seed != hosted.seed
		s.Resume(c.report(hosted))
		if s.Mode == scorm.Graded {
			c.take(waiting)
			c.take(c.read(c.store.load(c.ownSlot()), task))
		}
	case waiting.serial > 0 && s.Mode == scorm.Graded:
		c.attempt = waiting
	}
	c.doubtful = s.Rejoined
}

// earnsLess reports whether answers that cannot be taken back are worth less than their mark. They
// were then to other questions, which is the only sign of that in an attempt from release 2.
func (c *courseKeeper) earnsLess(a attempt) bool {
	return c.isFinal(c.set) && c.gradeOf(a, c.stateOf(a)).Score < a.score
}

// read gives an attempt from release 2 the seed that it had, and takes it to be at this task.
func (c *courseKeeper) read(text, task string) attempt {
	a := parseAttempt(text)
	if a.serial > 0 && a.task == "" {
		a.task, a.seed = task, seedOfRelease2(link.Seed.Get(c.set), c.session.Student)
	}
	return a
}

// take adds what a copy on the device has to the host's attempt. The student may have worked on
// elsewhere since the copy was made, and then the answers that reached the host count as first.
func (c *courseKeeper) take(copied attempt) {
	if copied.serial == 0 || copied.seed != c.attempt.seed {
		return
	}
	a, first, second := &c.attempt, c.stateOf(c.attempt), c.stateOf(copied)
	a.score, a.done = max(a.score, copied.score), a.done || copied.done
	latest := first
	if copied.serial >= a.serial {
		a.serial, a.work, latest = copied.serial, copied.work, second
	}
	if m := c.marking(c.set); m != nil && m.Merge != nil {
		m.Merge(&latest, second)
		m.Merge(&latest, first)
		task, _ := c.border.Read(c.taskLink())
		a.work = c.workOn(task, c.taskLink(), latest)
	}
}

// ownSlot is where the device keeps an attempt that the host is known to have.
func (c *courseKeeper) ownSlot() slot {
	return slotFor(fmt.Sprintln(c.session.Student, c.attempt.task, c.attempt.seed))
}

// resumeInTab is for a frame that has been reloaded by itself, after which Moodle takes no calls.
// The tab remembers where the attempt is kept, so the student can go on with it.
func (c *courseKeeper) resumeInTab() (found bool) {
	if c.hosts.Tab == nil {
		return false
	}
	kept := c.hosts.Tab.Load(c.tabName())
	if text, closed := strings.CutPrefix(kept, closedPrefix); closed {
		c.attempt, c.closed = parseAttempt(text), true
	} else {
		c.unclaimed = slot(kept)
		c.attempt = parseAttempt(c.store.load(c.unclaimed))
	}
	return c.attempt.serial > 0
}

// closedPrefix marks an attempt that the tab holds only to show it.
const closedPrefix = "closed:"

func (c *courseKeeper) noteInTab() {
	switch {
	case c.hosts.Tab == nil:
	case c.counts():
		c.hosts.Tab.Save(c.tabName(), string(c.slot))
	default:
		c.hosts.Tab.Save(c.tabName(), closedPrefix+c.attempt.String())
	}
}

func (c *courseKeeper) tabName() string { return string(slotFor(c.from.BuiltIn)) }
