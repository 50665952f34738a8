// Package phrase holds messages that can be put into any language.
//
// A message is written in English where it is used, whole, with a named slot for each thing that
// varies: "Bit {bit} flips at step {step}." Its values are given in the order in which the slots first
// appear. A translation may move the slots, and may leave some out.
package phrase

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// A Text is a message in English. It must be a constant, so that it can be found in the source.
// Anything before "::" is a note for translators, which tells two meanings of a word apart.
type Text string

// A Plural is the English form of a [Text] for any count but 1.
type Plural string

// A Language translates messages. The nil Language is English. Its values must be comparable, as pointers are.
type Language interface {
	// Translate returns the form of a message that suits a count, or "" if it has none.
	Translate(text Text, count int) string
}

// A Phrase is a message with the values of its slots. The zero Phrase says nothing.
type Phrase struct {
	text   Text
	plural Plural
	count  int
	values []any
}

// A Phraser is a value that is put into the same language as the phrase whose slot it fills.
type Phraser interface{ Phrase() Phrase }

// New returns a phrase. A value that is no [Phraser] is written as by [fmt.Sprint].
func New(text Text, values ...any) Phrase { return Phrase{text: text, values: values} }

// Count returns a phrase whose form depends on a count, which fills the slot {count}.
// The values are in the order of the other slots of the plural.
func Count(count int, one Text, other Plural, values ...any) Phrase {
	return Phrase{one, other, count, values}
}

// Phrase returns p, which makes it a [Phraser].
func (p Phrase) Phrase() Phrase { return p }

// IsZero reports whether p says nothing.
func (p Phrase) IsZero() bool { return p.text == "" }

// String returns p in English.
func (p Phrase) String() string { return p.In(nil) }

// In returns p in a language, or in English if that lacks it.
func (p Phrase) In(l Language) string {
	if form := p.form(l); !strings.Contains(form, "{") {
		return form // Pictures ask for their labels in every frame, and this allocates nothing.
	}
	var out strings.Builder
	for _, part := range p.Parts(l) {
		fmt.Fprint(&out, part)
	}
	return out.String()
}

// Parts is like [Phrase.In], but returns the strings between the slots, and the values as they are.
func (p Phrase) Parts(l Language) (parts []any) {
	names := Slots(p.text, p.plural)
	for rest := p.form(l); rest != ""; {
		var before, name string
		if before, name, rest = cutSlot(rest); before != "" {
			parts = append(parts, before)
		}
		if i := slices.Index(names, name); 0 <= i && i < len(p.values) {
			parts = appendValue(parts, p.values[i], l)
		} else if name == countSlot {
			parts = append(parts, Number(p.count, l))
		}
	}
	return parts
}

func appendValue(parts []any, value any, l Language) []any {
	switch v := value.(type) {
	case Phraser:
		return append(parts, v.Phrase().Parts(l)...)
	case list:
		return v.appendTo(parts, l)
	}
	return append(parts, value)
}

func (p Phrase) form(l Language) string {
	if l != nil && p.text != "" {
		if translated := l.Translate(p.text, p.count); translated != "" {
			return translated
		}
	}
	if p.plural != "" && p.count != 1 {
		return string(p.plural)
	}
	_, english := p.text.Cut()
	return english
}

// Cut returns the note for translators, which may be empty, and the English that follows it.
func (t Text) Cut() (note, english string) {
	if note, english, found := strings.Cut(string(t), "::"); found {
		return note, english
	}
	return "", string(t)
}

// Number writes a count with a mark between its thousands, as in 65,536.
func Number(count int, l Language) string {
	if count < 1000 {
		return strconv.Itoa(count)
	}
	mark := New("between the thousands of a number::,").In(l)
	return fmt.Sprintf("%s%s%03d", Number(count/1000, l), mark, count%1000)
}
