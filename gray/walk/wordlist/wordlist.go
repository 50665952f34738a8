// Package wordlist finds a list of binary words in whatever text holds it: a typed
// line, a table, source code or a log. It says how the list was read.
//
// The one format that it knows is the value change dump. In any other text it finds every
// number-like token with its place, gathers tokens that share a shape and a role into series, and
// reads each series in the notations that suit it. An ordered table of rules then takes the likeliest,
// but never by leaving out a neighbour, and never on thin evidence. Those three steps are the
// internal packages scan, series and judge.
package wordlist

import (
	"errors"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/judge"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

// The limits on an input. A word has at most [walk.MaxBits] bits.
const (
	MaxBytes = 8 << 20
	MaxWords = scan.MaxWords // not counting a closing repeat of the first word
)

var errTooLarge = phrase.Error("the input is larger than the limit of 8 MB")

// A Reading is one way to read an input.
type Reading struct {
	ID          string // short and stable, such as "decimal", "rows" or "column-3:binary"
	Description string // a phrase to show in a list of choices
}

// A List is the result of reading an input.
type List struct {
	Walk    walk.Walk // at least one word; it may have faults
	ReadAs  string    // a phrase that says how the input was read, and what was skipped
	Reading Reading   // the one used
	Others  []Reading // up to 24 other readings, each of which Read accepts
	Notes   []string  // a few whole sentences on what the reader noticed
}

// An AmbiguousError reports that the input does not show which of several
// readings is meant.
type AmbiguousError struct {
	Readings []Reading
}

// Error names the choices.
func (e *AmbiguousError) Error() string {
	choices := make([]string, len(e.Readings))
	for i, reading := range e.Readings {
		choices[i] = reading.Description
	}
	return "this can be read in more than one way; choose from: " + strings.Join(choices, "; ")
}

// Read reads data as a list of words, in time and memory linear in its size.
// The reading is the ID of a [Reading] offered for the same data, or one from
// [ReadingAt], or "" to let Read decide.
//
// The error is an [*AmbiguousError] if the user must choose, [walk.ErrStopped]
// if pace stopped the work, and otherwise a phrase fit to show to the user.
func Read(data []byte, reading string, pace walk.Pace) (List, error) {
	list, _, err := ReadSource(data, reading, pace)
	return list, err
}

// ReadSource is like [Read], and also returns the text with its numbers. That comes
// with an error too, unless the data was no text within the limits.
func ReadSource(data []byte, reading string, pace walk.Pace) (List, *Source, error) {
	return ReadSourceIn(nil, data, reading, pace)
}

// ReadSourceIn is like [ReadSource], but describes the list in a language. A refusal is a [phrase.Phraser].
func ReadSourceIn(language phrase.Language, data []byte, reading string, pace walk.Pace) (list List, source *Source, err error) {
	if len(data) > MaxBytes {
		return List{}, nil, errTooLarge
	}
	m := scan.NewMeter(pace, len(data))
	defer m.Catch(&err)
	text, encoding, err := scan.Decode(data, m)
	if err != nil {
		return List{}, nil, err
	}
	found, places, err := judge.Read(text, encoding, reading, m, language)
	if places != nil {
		source = &Source{text, places}
	}
	if choices, asks := errors.AsType[judge.Ambiguity](err); asks {
		err = &AmbiguousError{readings(choices)}
	}
	return List{found.Walk, found.ReadAs, Reading(found.Reading), readings(found.Others), found.Notes}, source, err
}

func readings(choices []judge.Choice) (all []Reading) {
	for _, c := range choices {
		all = append(all, Reading(c))
	}
	return all
}
