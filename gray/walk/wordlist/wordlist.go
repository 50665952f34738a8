// Package wordlist finds a list of binary words in whatever text holds it: a typed
// line, a table, source code or a log. It says how the list was read.
//
// The one format that it knows is the value change dump (vcd.go). Any other text is decoded
// (decode.go), and every number-like token is found with its place (scan.go, dialect.go).
// Tokens that share a shape and a role form series
// (roles.go, columns.go, bits.go), less any strangers (shape.go). Each series is read
// in the notations that suit it (read.go, indirect.go) and weighed by how much of a
// Gray code it is (weigh.go). The likeliest wins (likeliest.go), but never by leaving
// out a neighbour (neighbours.go), and never on thin evidence.
package wordlist

import (
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// The limits on an input. A word has at most [walk.MaxBits] bits.
const (
	MaxBytes = 8 << 20
	MaxWords = 1 << 16 // not counting a closing repeat of the first word
)

var (
	errTooLarge = phrase.Error("the input is larger than the limit of 8 MB")
	errTooMany  = phrase.Error("the list is longer than the limit of 65,536 words")
	errNotText  = phrase.Error("this is not a text file; save or copy the list as plain text or CSV")
)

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
	defer func() {
		if cause := recover(); cause == (stop{}) {
			err = walk.ErrStopped
		} else if cause != nil {
			panic(cause)
		}
	}()
	return read(data, reading, &meter{pace: pace, expected: cellCost*len(data) + 1}, language)
}

func read(data []byte, id string, m *meter, language phrase.Language) (List, *Source, error) {
	text, encoding, err := decode(data, m)
	if err != nil {
		return List{}, nil, err
	}
	if isDump(text) {
		return readDump(text, encoding, id, m, language)
	}
	c, err := bestContest(text, id, m)
	if err != nil {
		return List{}, nil, err
	}
	c.language = language
	chosen, err := c.choose(id)
	if err != nil {
		return List{}, &Source{Text: text, tokens: c.tokens}, err
	} else if chosen.err != nil {
		return List{}, &Source{Text: text, tokens: c.tokens, refused: chosen.refused}, chosen.err
	}
	list := List{Walk: chosen.walk, ReadAs: c.readAs(chosen, encoding), Reading: c.reading(chosen)}
	list.Others, list.Notes = c.others(chosen), c.notes(chosen)
	return list, c.source(chosen), nil
}
