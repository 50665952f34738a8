package phrase_test

import (
	"errors"
	"io"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/graywalk/graywalk/gray/phrase"
)

// backwards has one form for 2 and another for any other count.
type backwards map[phrase.Text][2]string

func (b backwards) Translate(text phrase.Text, count int) string {
	if count == 2 {
		return b[text][1]
	}
	return b[text][0]
}

var language = backwards{
	"{from} becomes {to}.":                 {"{to} was {from}."},
	"{count} flip of bit {bit}":            {"bit {bit} × {count}", "bit {bit} twice"},
	"verb::Step":                           {"Go"},
	"between the thousands of a number::,": {"."},
	"between the items of a list::, ":      {"; "},
	"{items} or {last}":                    {"{items} / {last}"},
}

func flips(count int) phrase.Phrase {
	return phrase.Count(count, "{count} flip of bit {bit}", "{count} flips of bit {bit}", 3)
}

func TestAPhraseInEnglishAndInAnotherLanguage(t *testing.T) {
	for _, c := range []struct {
		phrase         phrase.Phrase
		english, other string
	}{
		{phrase.Phrase{}, "", ""},
		{phrase.New("{from} becomes {to}.", "01", 3), "01 becomes 3.", "3 was 01."},
		{phrase.New("{from} becomes {to}.", "{to}", "{from}"), "{to} becomes {from}.", "{from} was {to}."},
		{phrase.New("{a}{b}{a}", 1, 2), "121", "121"},
		{phrase.New("{1,3}, {} and {n: 5} are no {slots}{", "x"), "{1,3}, {} and {n: 5} are no x{", "{1,3}, {} and {n: 5} are no x{"},
		{phrase.New("verb::Step"), "Step", "Go"},
		{phrase.New("noun::Step"), "Step", "Step"},
		{flips(0), "0 flips of bit 3", "bit 3 × 0"},
		{flips(1), "1 flip of bit 3", "bit 3 × 1"},
		{flips(2), "2 flips of bit 3", "bit 3 twice"},
		{flips(1_002_003), "1,002,003 flips of bit 3", "bit 3 × 1.002.003"},
		{phrase.Count(1, "One word in {place}", "{count} words in {place}", "it"), "One word in it", "One word in it"},
		{phrase.New("See {this}.", flips(2)), "See 2 flips of bit 3.", "See bit 3 twice."},
		{phrase.Or("a", "b", "c"), "a, b or c", "a; b / c"},
		{phrase.And(flips(1), flips(2)), "1 flip of bit 3 and 2 flips of bit 3", "bit 3 × 1 and bit 3 twice"},
		{phrase.And(7), "7", "7"},
		{phrase.Or[int](), "", ""},
	} {
		assert.Equal(t, c.english, c.phrase.String())
		assert.Equal(t, c.other, c.phrase.In(language))
	}
}

func TestPartsKeepTheirValues(t *testing.T) {
	from, to := new(int), new(string)
	assert.Equal(t, []any{to, " was ", from, "."}, phrase.New("{from} becomes {to}.", from, to).Parts(language))
}

func TestAnErrorIsEnglishAndWrapsItsCauses(t *testing.T) {
	err := phrase.Error("{from} becomes {to}.", io.EOF, flips(2).Err())
	assert.EqualError(t, err, "EOF becomes 2 flips of bit 3.")
	assert.True(t, errors.Is(err, io.EOF))
	assert.Equal(t, "bit 3 twice was EOF.", err.(phrase.Phraser).Phrase().In(language))
}

func TestALabelWithoutSlotsAllocatesNothing(t *testing.T) {
	assert.Zero(t, testing.AllocsPerRun(10, func() { phrase.New("verb::Step").In(nil) }))
}
