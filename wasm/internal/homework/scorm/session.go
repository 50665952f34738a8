// Package scorm is the page's side of SCORM 1.2: the manifest of a package, and the
// session in which it reports to the course system that hosts it.
package scorm

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"time"
)

// An API calls one of the host's methods, such as LMSGetValue. It returns "" if there is
// no host, or if the call throws.
type API func(method string, args ...string) string

// These are the reasons why a session cannot start.
var (
	ErrNoAPI   = errors.New("the course system cannot be reached")
	ErrRefused = errors.New("the course system will not start this activity again")
)

// A Mode is the way in which a host has launched the package.
type Mode int

// Only the first mode counts.
const (
	Graded Mode = iota
	Review
	Preview
	NoCredit
)

// A Session is one visit of a student.
type Session struct {
	Student string
	Mode    Mode
	// Hosted is what the host had at the start, without the interactions, which cannot be read.
	Hosted Report
	// Rejoined says that the frame was reloaded within an open session. Hosted is then only
	// what the host's own page remembers, which may never have reached its server.
	Rejoined bool

	api      API
	now      func() time.Time
	began    time.Time
	hidden   bool     // the host does not give back the score and the status
	scored   bool     // the host has a score, or has been sent one
	complete bool     // likewise the status “completed”, which is then never taken back
	arrived  bool     // that status is thought to have reached the host's server
	earlier  []string // the IDs of the interactions that the host has from earlier visits
	recorded []recorded
	written  map[string]string // by element, what has been set in this visit
}

// A recorded interaction is one of this visit's. They follow the earlier ones on the host.
type recorded struct {
	Interaction
	at time.Time
}

// Start begins a session. The API may be nil.
func Start(api API, now func() time.Time) (*Session, error) {
	if api == nil {
		return nil, ErrNoAPI
	}
	s := &Session{api: api, now: now, began: now(), written: map[string]string{}}
	s.Rejoined = api("LMSInitialize", "") != "true"
	if s.Student = s.get("cmi.core.student_id"); s.Rejoined && s.Student == "" {
		if api("LMSGetLastError") == "" {
			return nil, ErrNoAPI
		}
		return nil, ErrRefused
	}
	switch mode := s.get("cmi.core.lesson_mode"); {
	case mode == "review":
		s.Mode = Review
	case mode == "browse":
		s.Mode = Preview
	case s.get("cmi.core.credit") == "no-credit":
		s.Mode = NoCredit
	}
	status := s.get(statusElement)
	s.hidden = status == ""
	s.Hosted.Completed = slices.Contains([]string{completed, passed, "failed"}, status)
	s.complete, s.arrived = s.Hosted.Completed, s.Hosted.Completed && !s.Rejoined
	score, err := strconv.ParseFloat(s.get(scoreElement), 64)
	s.Hosted.Score, s.scored = math.Round(100*score)/100, err == nil
	s.Hosted.SuspendData = s.get(dataElement)
	return s, nil
}

// Resume says that the hosted work is to go on, and what was reported of it. If the host's
// score and its count of interactions agree with that, those are not sent again.
func (s *Session) Resume(reported Report) {
	count, _ := strconv.Atoi(s.get("cmi.interactions._count"))
	if s.hidden && !reported.isBegun() { // The host may have a status of which the work has no record.
		s.written[statusElement] = incomplete
	}
	if count == len(reported.Interactions) && reported.Score == s.Hosted.Score && !s.Rejoined {
		for _, i := range reported.Interactions {
			s.earlier = append(s.earlier, i.ID)
		}
	}
}

// Send sets what has changed and commits it. It reports whether the host accepted that, which
// is no proof: when it is offline, Moodle accepts a commit that it cannot deliver.
func (s *Session) Send(r Report) (accepted bool) {
	answers, work := s.values(r)
	s.set(answers) // A host need not keep interactions.
	accepted = s.set(work)
	return s.commit() && accepted
}

// Resend is as Send, but makes the host deliver the values again. Moodle sends only those that
// have changed, and counts them as sent even if the request is lost, so each is first committed
// with a decoy. Any commit may be the last to arrive, so none of them lowers the status.
func (s *Session) Resend(r Report) (accepted bool) {
	inDoubt := s.complete && !s.arrived
	answers, work := s.values(r)
	var decoys []value
	for _, v := range slices.Concat(answers, work) {
		if v.decoy != "" {
			decoys = append(decoys, value{name: v.name, text: v.decoy})
		}
	}
	s.set(decoys)
	s.commit()
	if inDoubt { // The one other status that is no lower ends the attempt too, so it goes with the true values.
		work[len(work)-1].text = passed
		s.set(slices.Concat(answers, work))
		s.commit()
	}
	return s.Send(r)
}

// ConfirmCompletion says that a commit which completed the attempt seems to have arrived.
func (s *Session) ConfirmCompletion() { s.arrived = true }

// Finish ends the session, and reports whether the host accepted that. A preview is left
// open, because Moodle would record it as a completed attempt.
func (s *Session) Finish() (accepted bool) {
	return s.Mode == Preview || s.api("LMSFinish", "") == "true"
}

func (s *Session) values(r Report) (answers, work []value) {
	for _, i := range r.Interactions {
		switch at := slices.IndexFunc(s.recorded, func(old recorded) bool { return old.ID == i.ID }); {
		case at >= 0:
			s.recorded[at].Interaction = i
		case !slices.Contains(s.earlier, i.ID):
			s.recorded = append(s.recorded, recorded{i, s.now()})
		}
	}
	for index, i := range s.recorded {
		answers = append(answers, i.values(len(s.earlier)+index, i.at)...)
	}
	return answers, append([]value{
		{dataElement, r.SuspendData, r.SuspendData + "&"},
		{name: "cmi.core.session_time", text: timespan(s.now().Sub(s.began))},
		// Any other exit lets the next visit start a new attempt, with no marks.
		{name: "cmi.core.exit", text: "suspend"},
	}, s.marks(r)...)
}

// marks has the status last, since Open edX publishes the score that it has at that moment. It has no score
// before the first answer, since Moodle can be set to take any score for the end of the attempt.
func (s *Session) marks(r Report) (marks []value) {
	s.scored, s.complete = s.scored || r.isBegun(), s.complete || r.Completed
	if s.scored {
		marks = r.score()
	}
	if s.complete {
		return append(marks, value{name: statusElement, text: completed})
	}
	return append(marks, value{name: statusElement, text: incomplete})
}

func (s *Session) get(element string) string { return s.api("LMSGetValue", element) }

func (s *Session) commit() bool { return s.api("LMSCommit", "") == "true" }

// set tries every value that has changed, since some hosts make a request for each. It
// reports whether all were taken.
func (s *Session) set(values []value) (taken bool) {
	taken = true
	for _, v := range values {
		if old, found := s.written[v.name]; found && old == v.text {
			continue
		}
		if s.api("LMSSetValue", v.name, v.text) == "true" {
			s.written[v.name] = v.text
		} else {
			taken = false
		}
	}
	return taken
}
