package scorm

import (
	"fmt"
	"strconv"
	"time"
)

const (
	// FullMarks is the highest score.
	FullMarks = 100
	// MostSuspendData is the characters that a host must keep, less one that a [Session] needs.
	MostSuspendData = 4096 - 1
)

const (
	scoreElement  = "cmi.core.score.raw"
	statusElement = "cmi.core.lesson_status"
	dataElement   = "cmi.suspend_data"
)

// These are values of the status.
const (
	incomplete = "incomplete"
	completed  = "completed"
	passed     = "passed"
)

// A Report is all that a host is told of a student's work.
type Report struct {
	Score        float64 // from 0 to TopScore, to two places
	TopScore     int     // at most FullMarks
	Completed    bool
	SuspendData  string
	Interactions []Interaction // in any order
}

// An Interaction is an answer that counts.
type Interaction struct {
	ID                 string // without spaces, and the same at every visit
	Response, Solution string // the second may be empty
	Correct            bool
}

// A value is one element of the host's data model.
type value struct {
	name, text string
	decoy      string // a harmless text that differs, for [Session.Resend]; empty if there is none
}

// isBegun reports whether there is anything to give a score for.
func (r Report) isBegun() bool { return r.Score > 0 || r.Completed || len(r.Interactions) > 0 }

// score returns the values of the score. Its decoy is too near for any grade book to show the difference.
func (r Report) score() []value {
	const nudge = 1e-6
	near := r.Score + nudge
	if near > float64(r.TopScore) {
		near = r.Score - nudge
	}
	return []value{
		{name: "cmi.core.score.min", text: "0"},
		{name: "cmi.core.score.max", text: strconv.Itoa(r.TopScore)},
		{scoreElement, strconv.FormatFloat(r.Score, 'f', -1, 64), strconv.FormatFloat(near, 'f', 6, 64)},
	}
}

func (i Interaction) values(index int, at time.Time) []value {
	const mostText = 255
	prefix, result := fmt.Sprintf("cmi.interactions.%d.", index), "wrong"
	if i.Correct {
		result = "correct"
	}
	clock := func(t time.Time) string { return fmt.Sprintf("%02d:%02d:%02d", t.Hour(), t.Minute(), t.Second()) }
	values := []value{
		{prefix + "id", i.ID, "unsent-" + i.ID},
		{prefix + "type", "fill-in", "performance"},
		{prefix + "student_response", fmt.Sprintf("%.*s", mostText, i.Response), "unsent"},
		{prefix + "result", result, "neutral"},
		{prefix + "weighting", "1", "0"},
		{prefix + "time", clock(at), clock(at.Add(-time.Second))},
	}
	if i.Solution != "" {
		values = append(values, value{prefix + "correct_responses.0.pattern", i.Solution, "unsent"})
	}
	return values
}

// timespan has two to four digits of hours, as Moodle insists.
func timespan(d time.Duration) string {
	const longest = 10000*time.Hour - time.Second
	seconds := int(max(0, min(d, longest)) / time.Second)
	return fmt.Sprintf("%02d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}
