// Package parse reads Boolean functions as books, programs and spreadsheets write them:
// expressions, lists of min-terms or max-terms, truth tables, K-maps and PLA files.
//
// Every part of a text is used, or is named in a note as skipped, or is the place of an [Error].
package parse

import (
	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
)

const (
	// MaxBytes is the length of the longest text, which is several times that of a whole table.
	MaxBytes = 32 << 10
	// MaxOutputs is the most functions in one text. A display's decoder has up to 16.
	MaxOutputs = 32

	// mostDepth limits the nesting of an expression, so that no text can exhaust the stack.
	mostDepth = 100
	// mostNotes keeps the notes short enough to be read.
	mostNotes = 8
	// leastVariables is the size of a function whose text does not settle that: the smallest K-map.
	leastVariables = 2
)

// A Result is what a text defines.
type Result struct {
	// Names are those of the variables, top bit first. They are nil if the text has none.
	Names []string
	// Outputs has at least one function. All have the same variables.
	Outputs []Output
	// Notes are sentences on what was skipped, and on any choice that had to be made.
	Notes []phrase.Phrase
	// Table is nil unless the text is a truth table.
	Table *Table
}

// A Table says what a truth table left open. A line such as “inputs: 3” above the table says where
// its inputs end, and a last row such as “others x” gives the rows that are missing.
type Table struct {
	Titles  []string // of the columns of values, each empty if it has none
	Inputs  int      // how many of those columns were taken as inputs
	Choices []int    // the numbers of inputs that the rows allow, or nil if the text leaves no doubt
	Missing int      // how many inputs have no row
}

// An Output is one function.
type Output struct {
	Name     string // empty if the text gives none
	Function logic.Partial
}

// An Error says why a text was refused, and where.
type Error struct {
	Start, End int // byte offsets in the text, which are equal where something is missing
	Reason     phrase.Phrase
}

func (e *Error) Error() string { return e.Reason.String() }

// Phrase returns the reason, so that the error can be put into another language.
func (e *Error) Phrase() phrase.Phrase { return e.Reason }

// Function reads one or more functions of the same variables. Any error is an [*Error].
//
// Variables that a heading such as F(a,b,c) declares always win over keywords. A text that
// declares none takes those that appear in it, in alphabetical order, or else the fewest that
// hold its terms. NOT binds most tightly, and then AND, XOR and OR.
func Function(text string) (result Result, err error) {
	defer catch(&err)
	r := newReader(text)
	lines := r.lines()
	for _, layout := range []func([]line) bool{r.readPLA, r.readLaTeXMap, r.readGrid, r.readTable, r.readColumn} {
		if layout(lines) {
			return r.result(), nil
		}
	}
	r.define(r.statements(r.lex()))
	return r.result(), nil
}

// A reader has one text, and what has been found in it so far.
type reader struct {
	source
	names   []string // once they are known
	count   int      // of the variables, if the text gives only that
	outputs []Output
	notes   []phrase.Phrase
	noted   map[string]bool

	table      *Table
	passedOver token // a word for max-terms or don't-cares in a title
}

func newReader(text string) *reader {
	if len(text) > MaxBytes {
		panic(&Error{len(text), len(text), phrase.New("the text is longer than the limit of {limit} kB", MaxBytes>>10)})
	}
	return &reader{source: newSource(text), noted: map[string]bool{}}
}

func (r *reader) result() Result {
	if extra := len(r.notes) - mostNotes; extra > 1 {
		more := phrase.Count(extra, "There is one more note like these.", "There are {count} more notes like these.")
		r.notes = append(r.notes[:mostNotes], more)
	}
	return Result{r.names, r.outputs, r.notes, r.table}
}

// abandon ends the reading. Each exported function turns that into its error with [catch].
func (r *reader) abandon(at span, reason phrase.Phrase) {
	panic(&Error{r.offsets[at.from], r.offsets[at.to], reason})
}

func (r *reader) fail(at span, reason phrase.Text, values ...any) {
	r.abandon(at, phrase.New(reason, values...))
}

func catch(err *error) {
	switch fault := recover().(type) {
	case nil:
	case *Error:
		*err = fault
	default:
		panic(fault)
	}
}

func (r *reader) note(text phrase.Text, values ...any) {
	note := phrase.New(text, values...)
	if english := note.String(); !r.noted[english] {
		r.notes, r.noted[english] = append(r.notes, note), true
	}
}

func (r *reader) skip(at span) { r.note("{text} was skipped.", r.quote(at)) }

func (r *reader) addOutput(at span, name string, f logic.Partial) {
	if len(r.outputs) == MaxOutputs {
		r.fail(at, "a text can have at most {limit} functions", MaxOutputs)
	}
	r.outputs = append(r.outputs, Output{name, f})
}

func (r *reader) checkSize(at span, variables int) {
	if variables > logic.MaxVariables {
		r.fail(at, "the limit is {limit} variables, and this has {variables}", logic.MaxVariables, variables)
	}
}
