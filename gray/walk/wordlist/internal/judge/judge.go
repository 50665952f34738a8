// Package judge reads each series as words, and chooses among them by the table in rules.go.
package judge

import (
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/series"
)

// ClickID begins the ID that singles out the number at an offset.
const ClickID = "at-"

// A Choice is one way to read a text.
type Choice struct{ ID, Description string }

// An Ambiguity is the error for a text that does not show which of some choices is meant.
type Ambiguity []Choice

func (Ambiguity) Error() string { return "this can be read in more than one way" }

// A Finding is a list, with how it was read.
type Finding struct {
	Walk    walk.Walk
	ReadAs  string
	Reading Choice
	Others  []Choice
	Notes   []string
}

// Places are where a text has its numbers, and what became of them.
type Places struct {
	Tokens  []scan.Token
	Marks   []Mark // in the order of the text
	Refused scan.Span
}

// A Mark is where a word was read from.
type Mark struct {
	scan.Span
	Word int32
}

// A reader reads the series of one text.
type reader struct {
	series.Layout
	language phrase.Language // that they are described in
}

// Read finds the list that an ID asks for, or the likeliest if that is "". The places come with an error too, unless the text is past a limit.
func Read(text, encoding, id string, m *scan.Meter, language phrase.Language) (Finding, *Places, error) {
	if isDump(text) {
		return readDump(text, encoding, id, m, language)
	}
	c, err := bestContest(text, id, m)
	if err != nil {
		return Finding{}, nil, err
	}
	c.language = language
	chosen, err := c.choose(id)
	if err != nil {
		return Finding{}, &Places{Tokens: c.Tokens}, err
	} else if chosen.err != nil {
		return Finding{}, &Places{Tokens: c.Tokens, Refused: chosen.refused}, chosen.err
	}
	found := Finding{chosen.walk, c.readAs(chosen, encoding), c.reading(chosen), c.others(chosen), c.notes(chosen)}
	return found, &Places{Tokens: c.Tokens, Marks: c.marksOf(chosen)}, nil
}

// marksOf reads r again to mark its words, since that is too much work for every series.
func (d *reader) marksOf(r *result) []Mark {
	marking := &result{Series: r.Series, notation: r.notation, marks: make([]Mark, 0, len(r.Tokens))}
	d.fill(marking)
	slices.SortFunc(marking.marks, func(a, b Mark) int {
		d.Spend(1)
		return int(a.Start - b.Start)
	})
	return marking.marks
}
