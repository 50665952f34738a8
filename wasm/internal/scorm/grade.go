package scorm

import (
	"fmt"
	"math"
	"strconv"
	"time"
)

// FullMarks is the highest score.
const FullMarks = 100

// Share returns the score, to two places, for some parts out of all. None of none is full marks.
func Share(right, all int) float64 {
	if all == 0 {
		return FullMarks
	}
	return math.Round(100*FullMarks*float64(right)/float64(all)) / 100
}

// A Grade is how far a student has come.
type Grade struct {
	Score   float64 // from 0 to FullMarks
	Done    bool
	Answers []Answer // in any order
}

// An Answer is one that counts.
type Answer struct {
	ID                 string // without spaces, and the same at every visit
	Response, Solution string // the second may be empty
	Correct            bool
}

// A value is one element of the host's data model.
type value struct{ name, text string }

func (g Grade) values() []value {
	status := "incomplete"
	if g.Done {
		status = "completed"
	}
	return []value{
		{"cmi.core.score.min", "0"},
		{"cmi.core.score.max", strconv.Itoa(FullMarks)},
		{scoreElement, strconv.FormatFloat(g.Score, 'f', -1, 64)},
		{statusElement, status},
	}
}

// values returns those of the interaction with that index.
func (a Answer) values(index int, at time.Time) []value {
	const mostText = 255
	prefix, result := fmt.Sprintf("cmi.interactions.%d.", index), "wrong"
	if a.Correct {
		result = "correct"
	}
	values := []value{
		{prefix + "id", a.ID},
		{prefix + "type", "fill-in"},
		{prefix + "student_response", fmt.Sprintf("%.*s", mostText, a.Response)},
		{prefix + "result", result},
		{prefix + "weighting", "1"},
		{prefix + "time", fmt.Sprintf("%02d:%02d:%02d", at.Hour(), at.Minute(), at.Second())},
	}
	if a.Solution != "" {
		values = append(values, value{prefix + "correct_responses.0.pattern", a.Solution})
	}
	return values
}

// timespan has two to four digits of hours, as Moodle insists.
func timespan(d time.Duration) string {
	const longest = 10000*time.Hour - time.Second
	seconds := int(max(0, min(d, longest)) / time.Second)
	return fmt.Sprintf("%02d:%02d:%02d", seconds/3600, seconds/60%60, seconds%60)
}
