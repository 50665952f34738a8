// Package lang puts the page's messages into its language. See package phrase for how they are written.
//
// A page is in one language at a time, so that is a setting of the whole program, like the time zone.
package lang

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/graywalk/graywalk/gray/phrase"
)

// A Message is a constant in English, which is translated when it is shown.
type Message string

// Phrase returns a message that has no slots as a phrase.
func (m Message) Phrase() phrase.Phrase { return phrase.New(phrase.Text(m)) }

// String returns the message in the page's language.
func (m Message) String() string { return Put(m) }

// Put returns a phrase in the page's language.
func Put(p phrase.Phraser) string { return p.Phrase().In(Language()) }

// Say returns a message in the page's language, with its slots filled.
func Say(m Message, values ...any) string { return Put(phrase.New(phrase.Text(m), values...)) }

// Count is like [Say], for a message whose form depends on the slot {count}.
func Count(count int, one phrase.Text, other phrase.Plural, values ...any) string {
	return Put(phrase.Count(count, one, other, values...))
}

// Explain returns an error as a sentence in the page's language. Each of several has a sentence of its own.
func Explain(err error) string {
	var clause string
	switch e := err.(type) {
	case phrase.Phraser:
		clause = Put(e)
	case interface{ Unwrap() []error }:
		var sentences []string
		for _, part := range e.Unwrap() {
			sentences = append(sentences, Explain(part))
		}
		return Join(sentences...)
	default:
		clause = err.Error()
	}
	return Sentence(clause)
}

// Sentence gives a clause a capital letter and a full stop.
func Sentence(clause string) string {
	return Say("makes a sentence of a clause::{clause}.", Capitalised(clause))
}

// Capitalised returns text with its first letter in upper case.
func Capitalised(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return fmt.Sprintf("%c%s", unicode.ToUpper(first), text[size:])
}

// Join makes a paragraph of whole sentences, leaving out any that are empty.
func Join(sentences ...string) string {
	return strings.Join(slices.DeleteFunc(sentences, func(s string) bool { return s == "" }), " ")
}

// Number writes a count with a mark between its thousands.
func Number(count int) string { return phrase.Number(count, Language()) }
