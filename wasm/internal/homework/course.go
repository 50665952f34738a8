package homework

import (
	"math"
	"strconv"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/homework/scorm"
	"github.com/graywalk/graywalk/wasm/internal/link"
)

// sendInterval spares the host, to which each commit is a request that holds up the page. It is also the
// time between tries after a failure.
const sendInterval = 5 * time.Second

// A courseKeeper keeps an attempt in the course system that has launched the page.
//
// No host says whether a commit has arrived, and what it gives back during a visit is only its
// own page's memory. So the device always keeps a copy, and each visit sends whatever the
// host then turns out to lack.
type courseKeeper struct {
	*Desk
	session  *scorm.Session // nil if the host has refused to start again
	from     link.Address   // of the package
	set      link.State     // the task, with the attempt's seed
	attempt  attempt
	closed   bool // the frame was reloaded after the work had stopped counting
	replaced bool // the host's work was on another task

	unclaimed slot // has the copy until the host is known to have the attempt
	claimed   bool
	slot      slot // has the latest copy
	lasting   bool // the device took the latest copy

	sent     attempt
	sentAt   time.Time
	failures int  // the commits that have been refused, or may have been lost
	doubtful bool // there has been one since everything was last sent again
	retries  int  // by the student, since then
	waiting  bool // to try again by itself

	finishing, finished bool
	finishRefused       bool
}

// How much a commit sends.
const (
	changes = false
	again   = true
)

func (c *courseKeeper) linkTo(a attempt) link.Address {
	from := c.from
	from.BuiltIn += "&" + link.Seed.Name() + "=" + strconv.FormatInt(a.seed, 10)
	from.Fragment = a.work
	return from
}

// taskLink is to the attempt's questions, with no work done.
func (c *courseKeeper) taskLink() link.Address { return c.linkTo(attempt{seed: c.attempt.seed}) }

func (c *courseKeeper) stateOf(a attempt) link.State {
	s, _ := c.workAt(c.linkTo(a))
	return s
}

// gradeOf gives full marks for handing in where the view cannot mark itself.
func (c *courseKeeper) gradeOf(a attempt, s link.State) Grade {
	if m := c.marking(c.set); m != nil {
		return m.Grade(s)
	}
	if !a.done {
		return Grade{}
	}
	return Grade{Score: FullMarks, Done: true, Answers: []Answer{{ID: "work", Response: a.work, Correct: true}}}
}

func (c *courseKeeper) report(a attempt) scorm.Report {
	return scorm.Report{
		Score: c.graded(a.score), TopScore: topGrade.Get(c.set), Completed: a.done, SuspendData: a.forHost().String(),
		Interactions: c.gradeOf(a, c.stateOf(a)).Answers,
	}
}

// graded returns a score out of the activity's maximum grade, to two places. Moodle only caps what it is sent.
func (c *courseKeeper) graded(score float64) float64 {
	return math.Round(score*float64(topGrade.Get(c.set))) / FullMarks
}

// counts reports whether the work is being recorded, now or at the next visit.
func (c *courseKeeper) counts() bool {
	return !c.finished && !c.closed && (c.session == nil || c.session.Mode == scorm.Graded)
}

func (c *courseKeeper) task() (link.State, bool) { return c.set, true }

// keep sends a new answer or mark at once, as it does urgent work, and anything else now and then.
func (c *courseKeeper) keep(urgent bool) {
	if !c.counts() || c.live.State().Play { // A pause will follow.
		return
	}
	before := c.attempt
	c.note()
	if c.attempt == before && !c.sentAt.IsZero() {
		return
	}
	answers := func(a attempt) int { return len(c.gradeOf(a, c.stateOf(a)).Answers) }
	urgent = urgent || c.attempt.score != before.score || c.attempt.done != before.done
	if urgent || c.hosts.Now().Sub(c.sentAt) >= sendInterval || answers(c.attempt) > answers(before) {
		c.send(changes, nil)
	}
}

// note brings the attempt up to date, and copies it to the device.
func (c *courseKeeper) note() {
	a := c.attempt
	a.work = c.workOn(c.set, c.taskLink(), c.live.State())
	g := c.gradeOf(a, c.work())
	a.score, a.done = max(a.score, g.Score), a.done || g.Done
	if a != c.attempt {
		a.serial++
	}
	c.attempt = a
	c.copyToDevice()
}

func (c *courseKeeper) copyToDevice() {
	at := c.unclaimed
	if c.claimed {
		at = c.ownSlot()
	}
	c.lasting = c.store.save(at, c.attempt.String())
	if c.claimed && c.lasting && c.read(c.store.load(c.unclaimed), c.attempt.task).seed == c.attempt.seed {
		c.store.save(c.unclaimed, "") // Left there, it would come back after a reset.
	}
	c.slot = at
	c.noteInTab()
}

// send commits the attempt, and then calls done, if that is not nil, with whether it seems to
// have arrived. Everything goes again after a failure, and also in the first commit that
// completes the attempt, since Moodle lets no later visit mend a completed one.
func (c *courseKeeper) send(everything bool, done func(arrived bool)) {
	if c.session == nil || !c.counts() {
		return
	}
	everything = everything || c.doubtful || c.attempt.done && !c.sent.done
	commit, failures, completes := c.session.Send, c.failures, c.attempt.done
	if everything {
		commit = c.session.Resend
	}
	c.sent, c.sentAt = c.attempt, c.hosts.Now()
	settle := func(arrived bool) {
		switch {
		case !arrived:
			c.failures, c.doubtful = c.failures+1, true
			c.retryLater()
		case failures == c.failures:
			if completes {
				c.session.ConfirmCompletion()
			}
			c.doubtful, c.retries, c.claimed = false, 0, true
			c.copyToDevice()
		}
		if done != nil {
			done(arrived)
		}
	}
	if accepted := commit(c.report(c.attempt)); !accepted || c.hosts.Probe == nil {
		settle(accepted)
	} else {
		c.hosts.Probe(settle)
	}
}

// retryLater sends everything again once the server can be reached. It asks first, since a commit to a
// server that is away holds up the page.
func (c *courseKeeper) retryLater() {
	if c.waiting || c.hosts.After == nil || c.hosts.Probe == nil {
		return
	}
	c.waiting = true
	c.hosts.After(sendInterval, func() {
		c.hosts.Probe(func(reachable bool) {
			switch c.waiting = false; {
			case !c.doubtful || !c.counts():
			case reachable:
				c.send(again, nil)
			default:
				c.retryLater()
			}
		})
	})
}

// finish ends the session while the page is sure to be heard, since Brightspace takes no mark
// before that. The session stays open if the work does not seem to have arrived.
func (c *courseKeeper) finish() {
	if c.finishing {
		return
	}
	if c.marking(c.set) == nil && !c.attempt.done {
		c.attempt.done, c.attempt.serial = true, c.attempt.serial+1
	}
	c.note()
	c.finishing = true
	if c.doubtful && c.failures > 0 {
		c.retries++
	}
	c.send(again, func(arrived bool) {
		c.finishing = false
		switch {
		case !arrived:
		case c.attempt != c.sent: // The student has worked on in the meantime.
			c.finish()
		case !c.finished:
			c.finished, c.finishRefused = true, !c.session.Finish()
			c.noteInTab()
		}
	})
}

// leave commits without waiting for the outcome. As the page goes, Chromium refuses the request
// of a commit, but hosts have a way to send what they hold when they are told to finish.
func (c *courseKeeper) leave(forGood bool) {
	if c.session == nil || c.finished {
		return
	}
	switch {
	case !c.counts():
	case forGood && c.doubtful:
		c.session.Resend(c.report(c.attempt))
	case forGood:
		c.session.Send(c.report(c.attempt))
	default:
		c.send(changes, nil)
	}
	if forGood {
		c.finished = true
		c.session.Finish()
	}
}
