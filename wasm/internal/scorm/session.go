// Package scorm is the page's side of SCORM 1.2: the manifest of a package, and the
// session in which it reports to the course system that hosts it.
package scorm

import (
	"errors"
	"slices"
	"strconv"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/store"
)

// An API calls one of the host's methods, such as LMSGetValue. It returns "" if that throws.
type API func(method string, args ...string) string

// What can go wrong.
var (
	ErrNoAPI     = errors.New("the course system cannot be reached")
	ErrNotSaved  = errors.New("the course system has not saved your latest work")
	ErrTooLong   = errors.New("the course system has your mark, but your work is too long for it")
	ErrReviewing = errors.New("the course system has opened this for review, and records nothing")
)

const (
	scoreElement  = "cmi.core.score.raw"
	statusElement = "cmi.core.lesson_status"
	workElement   = "cmi.suspend_data"
)

// commitInterval spares the host, to which each commit is a request that holds up the page.
const commitInterval = 5 * time.Second

// A Session is one visit of a student.
type Session struct {
	Student string

	api       API
	now       func() time.Time
	device    *store.Store
	name      string // of the work on the device, where it is until the host has it
	reviewing bool

	began, committed time.Time
	latest           version
	grade            Grade
	sent             []string // the IDs of the answers that the host has
	hosted           string   // the work that the host had at first
	lasting          bool     // the device has the latest version
	problem          error
	finished         bool
}

// Start begins a session for the package of the given name. The API may be nil.
func Start(api API, name string, device *store.Store, now func() time.Time) (*Session, error) {
	const alreadyInitialised = "101" // as after a reload of the frame alone
	if api == nil || api("LMSInitialize", "") != "true" && api("LMSGetLastError") != alreadyInitialised {
		return nil, ErrNoAPI
	}
	s := &Session{api: api, now: now, device: device, began: now()}
	s.Student = s.get("cmi.core.student_id")
	s.name = s.Student + "\n" + name
	if s.get("cmi.core.lesson_mode") == "review" {
		s.reviewing, s.problem = true, ErrReviewing
	}
	s.grade.Score, _ = strconv.ParseFloat(s.get(scoreElement), 64)
	s.grade.Done = slices.Contains([]string{"completed", "passed", "failed"}, s.get(statusElement))
	s.latest = parseVersion(s.get(workElement))
	s.hosted = s.latest.work
	if unsent := parseVersion(device.Load(s.name)); unsent.serial >= max(1, s.latest.serial) {
		s.latest = unsent
	}
	return s, nil
}

// Work returns the latest work, from the host or the device.
func (s *Session) Work() string { return s.latest.work }

// Resume must come before the first Record. It uses grade to learn which answers the
// host has from earlier visits, since a host does not say.
func (s *Session) Resume(grade func(work string) Grade) {
	for _, a := range grade(s.hosted).Answers {
		s.sent = append(s.sent, a.ID)
	}
}

// Grade returns the best so far: clearing a finished drawing takes no marks away.
func (s *Session) Grade() Grade { return s.grade }

// Problem returns what the student should be told, or nil, and whether the device has
// what the host lacks.
func (s *Session) Problem() (onDevice bool, err error) { return s.lasting, s.problem }

// Finished reports whether the session is over.
func (s *Session) Finished() bool { return s.finished }

// Record takes the student's work and its grade. A new answer or mark is committed at
// once, as is work that is urgent, and anything else now and then.
func (s *Session) Record(work string, g Grade, urgent bool) {
	if s.finished || s.reviewing {
		return
	}
	g.Score, g.Done = max(g.Score, s.grade.Score), g.Done || s.grade.Done
	urgent = urgent || s.committed.IsZero() || g.Score != s.grade.Score || g.Done != s.grade.Done ||
		len(g.Answers) > len(s.grade.Answers)
	changed := work != s.latest.work
	s.grade = g
	if changed {
		s.latest = version{s.latest.serial + 1, work}
	}
	if urgent || changed && s.now().Sub(s.committed) >= commitInterval {
		s.Commit()
	} else if changed {
		s.lasting = s.device.Save(s.name, s.latest.String())
	}
}

// Commit sends the host all that it lacks, and reports whether it took that.
func (s *Session) Commit() (taken bool) {
	if s.finished || s.reviewing {
		return true
	}
	s.sendAnswers()
	fitted := s.latest.forHost()
	taken = s.set(append(s.grade.values(),
		value{workElement, fitted.String()},
		value{"cmi.core.session_time", timespan(s.now().Sub(s.began))},
		// Any other exit lets the next visit start a new attempt, with no marks.
		value{"cmi.core.exit", "suspend"}))
	taken = s.api("LMSCommit", "") == "true" && taken
	s.committed = s.now()
	switch {
	case !taken:
		s.keepOnDevice(ErrNotSaved)
	case fitted != s.latest:
		s.keepOnDevice(ErrTooLong)
	default:
		s.problem = nil
		s.device.Save(s.name, "") // Left there, it would come back in a new attempt.
	}
	return taken
}

// Finish ends the session, unless the host has not taken the work.
func (s *Session) Finish() {
	if s.Commit() {
		s.end()
	}
}

// Abandon ends the session as the page goes. Chromium then blocks the request of a commit,
// but hosts have a way to send what they hold when they are told to finish.
func (s *Session) Abandon() {
	s.Commit()
	s.end()
}

func (s *Session) end() {
	s.finished = s.finished || s.api("LMSFinish", "") == "true"
	if !s.finished {
		s.keepOnDevice(ErrNotSaved)
	}
}

func (s *Session) keepOnDevice(problem error) {
	s.problem, s.lasting = problem, s.device.Save(s.name, s.latest.String())
}

// sendAnswers takes a refusal lightly, since a host need not keep interactions.
func (s *Session) sendAnswers() {
	for _, a := range s.grade.Answers {
		if slices.Contains(s.sent, a.ID) {
			continue
		}
		count, err := strconv.Atoi(s.get("cmi.interactions._count"))
		if err == nil && s.set(a.values(count, s.now())) {
			s.sent = append(s.sent, a.ID)
		}
	}
}

func (s *Session) get(element string) string { return s.api("LMSGetValue", element) }

// set tries every value, and reports whether all were taken.
func (s *Session) set(values []value) (taken bool) {
	taken = true
	for _, v := range values {
		taken = s.api("LMSSetValue", v.name, v.text) == "true" && taken
	}
	return taken
}
