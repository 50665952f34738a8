// Package scormtest plays a course system for tests. It fails in the ways that Moodle 4.1,
// ILIAS and Open edX were seen to, or that their sources show.
package scormtest

import (
	"cmp"
	"maps"
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// The elements that tests look at most.
const (
	Score  = "cmi.core.score.raw"
	Status = "cmi.core.lesson_status"
	Data   = "cmi.suspend_data"
)

// A System is a kind of course system.
type System int

// Moodle is the strictest. The others differ from it only as their cases below say.
const (
	Moodle System = iota
	ILIAS
	OpenEdX
)

// A Network is what becomes of the requests that a host's page makes.
type Network int

// A request fails in one of three ways.
const (
	Online   Network = iota
	Offline          // it is lost, and so is the beacon that Moodle falls back on, with "true"
	Failing          // the server answers it with a 503, though it still serves the package
	Dropping         // it is lost as when offline, but the connection is back a moment later
)

// A Host is a course system with one student's current attempt.
type Host struct {
	T       *testing.T
	System  System
	Student string
	Saved   map[string]string // what the server has
	Network Network

	// These are settings of an activity in Moodle.
	MaximumGrade   float64 // 100 if it is 0
	ForceCompleted bool
	// Allowance, if it is not nil, counts down the requests that get through before the network is Failing.
	Allowance *int

	Preview, NoCredit bool // how the next launch is made
	Closing           bool // the page is going, and Chromium refuses it a synchronous request

	Requests, Finishes int

	values, sent  map[string]string // in the host's own page
	started, open bool
}

// Launch loads the host's page afresh, as a visit does. Reloading only the frame does not.
func (h *Host) Launch() {
	h.values = map[string]string{
		"cmi.core.student_id": h.Student, "cmi.core.lesson_mode": "normal", "cmi.core.credit": "credit", Status: "not attempted",
	}
	maps.Copy(h.values, h.Saved)
	switch {
	case h.Preview:
		h.values["cmi.core.lesson_mode"], h.values["cmi.core.credit"] = "browse", "no-credit"
	case h.System == Moodle && (h.Saved[Status] == "completed" || h.Saved[Status] == "passed"):
		h.values["cmi.core.lesson_mode"], h.values["cmi.core.credit"] = "review", "no-credit"
	case h.NoCredit:
		h.values["cmi.core.credit"] = "no-credit"
	}
	h.sent, h.started, h.open, h.Closing = maps.Clone(h.values), false, false, false
}

// Probe says whether the package's own address can be fetched.
func (h *Host) Probe(done func(reachable bool)) { done(h.Network != Offline) }

// Call is a scorm.API.
func (h *Host) Call(method string, args ...string) string {
	switch {
	case method == "LMSGetLastError":
		return "0"
	case method == "LMSInitialize" && h.started && h.System == Moodle:
		return "" // It throws.
	case method == "LMSInitialize":
		h.started, h.open = true, true
	case method == "LMSGetValue":
		return h.get(args[0])
	case !assert.True(h.T, h.open, "%s outside a session", method):
		return "false"
	case method == "LMSSetValue":
		h.set(args[0], args[1])
	case method == "LMSFinish":
		if h.values[Status] == "not attempted" && h.System == Moodle {
			h.values[Status] = "completed"
		}
		h.open, h.Finishes = false, h.Finishes+1
		fallthrough
	default:
		return strconv.FormatBool(h.request())
	}
	return "true"
}

func (h *Host) get(name string) string {
	const count = "cmi.interactions._count"
	switch {
	case !h.open, h.System == OpenEdX && (name == Score || name == Status || name == count):
		return ""
	case name == count:
		return strconv.Itoa(len(IDs(h.values)))
	}
	return h.values[name]
}

var formats = map[string]*regexp.Regexp{
	"cmi.core.session_time": regexp.MustCompile(`^\d{2,4}:[0-5]\d:[0-5]\d$`),
	Score:                   regexp.MustCompile(`^(100|\d{1,2}(\.\d+)?)$`),
	Status:                  regexp.MustCompile(`^(incomplete|completed|passed)$`),
}

func (h *Host) set(name, text string) {
	if format, checked := formats[name]; checked {
		assert.Regexp(h.T, format, text, name)
	}
	most := 255
	if name == Data {
		most = 4096
	}
	assert.LessOrEqual(h.T, len(text), most, name)
	if h.System != ILIAS || !h.NoCredit || !strings.HasPrefix(name, "cmi.core.score") {
		h.values[name] = text
	}
}

// request sends the values that have changed, and counts them as sent whatever happens.
func (h *Host) request() (answer bool) {
	changed := maps.Clone(h.values)
	maps.DeleteFunc(changed, func(name, text string) bool { return h.sent[name] == text })
	maps.Copy(h.sent, changed)
	h.Requests++
	if h.Allowance != nil {
		if *h.Allowance--; *h.Allowance < 0 {
			h.Network, h.Allowance = Failing, nil
		}
	}
	if h.Network == Online && !(h.Closing && h.System != Moodle) { // Only Moodle has a beacon.
		if h.Saved == nil {
			h.Saved = map[string]string{}
		}
		h.save(changed)
	}
	return h.Network != Failing || h.Closing
}

func (h *Host) save(changed map[string]string) {
	if status := h.Saved[Status]; !h.ForceCompleted && (status == "completed" || status == "passed") {
		assert.NotEqual(h.T, "incomplete", changed[Status], "a stored status was lowered")
	}
	maps.Copy(h.Saved, changed)
	if h.ForceCompleted && h.Saved[Score] != "" && h.Saved[Status] == "incomplete" {
		h.Saved[Status] = "completed"
	}
}

// Grade returns what Moodle's grade book has. It caps the score, and takes no heed of the highest one that the package names.
func (h *Host) Grade() float64 {
	score, _ := strconv.ParseFloat(h.Saved[Score], 64)
	return math.Round(100*min(score, cmp.Or(h.MaximumGrade, 100))) / 100
}

// IDs returns those of the interactions among a host's values.
func IDs(values map[string]string) (ids []string) {
	for {
		id, found := values["cmi.interactions."+strconv.Itoa(len(ids))+".id"]
		if !found {
			return ids
		}
		ids = append(ids, id)
	}
}

// A Device is storage that never refuses.
type Device map[string]string

// Load returns what was saved.
func (d Device) Load(name string) string { return d[name] }

// Save keeps a text, or frees its name.
func (d Device) Save(name, text string) bool {
	d[name] = text
	if text == "" {
		delete(d, name)
	}
	return true
}
