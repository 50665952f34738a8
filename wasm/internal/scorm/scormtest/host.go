// Package scormtest plays a course system for tests.
package scormtest

import (
	"maps"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// A Host is as strict as Moodle, and keeps only what has been committed.
type Host struct {
	T       *testing.T
	Student string
	Saved   map[string]string
	Offline bool // commits fail

	Commits, Finishes int

	pending map[string]string // nil outside a session
}

var formats = map[string]*regexp.Regexp{
	"cmi.core.session_time":  regexp.MustCompile(`^\d{2,4}:[0-5]\d:[0-5]\d$`),
	"cmi.core.score.raw":     regexp.MustCompile(`^(100|\d{1,2}(\.\d+)?)$`),
	"cmi.core.lesson_status": regexp.MustCompile(`^(incomplete|completed)$`),
}

// Call is a scorm.API.
func (h *Host) Call(method string, args ...string) string {
	if method == "LMSInitialize" {
		h.pending = map[string]string{"cmi.core.student_id": h.Student}
		maps.Copy(h.pending, h.Saved)
		return "true"
	}
	if !assert.NotNil(h.T, h.pending, "%s outside a session", method) {
		return "false"
	}
	switch {
	case method == "LMSGetValue" && args[0] == "cmi.interactions._count":
		return strconv.Itoa(len(IDs(h.pending)))
	case method == "LMSGetValue":
		return h.pending[args[0]]
	case method == "LMSSetValue":
		h.set(args[0], args[1])
	case h.Offline:
		return "false"
	case method == "LMSCommit":
		h.Saved, h.Commits = maps.Clone(h.pending), h.Commits+1
	case method == "LMSFinish":
		h.pending, h.Finishes = nil, h.Finishes+1
	}
	return "true"
}

func (h *Host) set(name, text string) {
	if format, checked := formats[name]; checked {
		assert.Regexp(h.T, format, text, name)
	}
	most := 255
	if strings.HasSuffix(name, "suspend_data") {
		most = 4096
	}
	assert.LessOrEqual(h.T, len(text), most, name)
	h.pending[name] = text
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
