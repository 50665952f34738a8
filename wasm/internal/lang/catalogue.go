package lang

import (
	"slices"
	"strings"
	"sync/atomic"

	"github.com/graywalk/graywalk/gray/phrase"
)

// English is the tag of the language that the messages are written in.
const English = "en"

// An Offer is a language that the site has a catalogue for.
type Offer struct {
	Tag  string // as in a link
	Name string // in the language itself
}

// Offered are the site's languages. The program adds to them as it starts.
var Offered = []Offer{{English, "English"}}

// Suiting returns the offer that comes first among a reader's tags, or else English. "es" suits "es-MX".
func Suiting(tags []string) Offer {
	for _, tag := range tags {
		base, _, _ := strings.Cut(tag, "-")
		for _, wanted := range []string{tag, base} {
			if i := slices.IndexFunc(Offered, func(o Offer) bool { return strings.EqualFold(o.Tag, wanted) }); i >= 0 {
				return Offered[i]
			}
		}
	}
	return Offered[0]
}

// A Catalogue has the translations into one language. The nil Catalogue is English.
type Catalogue struct {
	tag         string
	rightToLeft bool
	plurals     string            // has the number of the form for each of the PluralCounts, as a digit
	forms       map[string]string // has those of each message, with tabs between them
}

// PluralCounts is how many counts, from 0, a catalogue gives the plural form for.
const PluralCounts = 200

// Parse reads a catalogue as the site's builder writes it. Each line has fields with tabs between them. The
// first has the language's tag, its direction and its plural rule, and each other one a message and its forms.
func Parse(compiled string) *Catalogue {
	header, messages, _ := strings.Cut(compiled, "\n")
	fields := append(strings.Split(header, "\t"), "", "")
	c := &Catalogue{tag: fields[0], rightToLeft: fields[1] == "rtl", plurals: fields[2], forms: map[string]string{}}
	for line := range strings.SplitSeq(messages, "\n") {
		text, forms, _ := strings.Cut(line, "\t")
		c.forms[text] = forms
	}
	return c
}

// Tag returns the language's name in links.
func (c *Catalogue) Tag() string {
	if c == nil {
		return English
	}
	return c.tag
}

// RightToLeft reports whether the language is written that way.
func (c *Catalogue) RightToLeft() bool { return c != nil && c.rightToLeft }

// Translate implements [phrase.Language].
func (c *Catalogue) Translate(text phrase.Text, count int) string {
	form, rest, plural := strings.Cut(c.forms[string(text)], "\t")
	if count = max(count, -count); count >= PluralCounts {
		count = 100 + count%100 // From 100 up, plural rules look only at the last two digits.
	}
	if plural && count < len(c.plurals) {
		for range c.plurals[count] - '0' {
			form, rest, _ = strings.Cut(rest, "\t")
		}
	}
	return form
}

var current atomic.Pointer[Catalogue]

// Use puts the page into a language from now on.
func Use(c *Catalogue) { current.Store(c) }

// Current returns the catalogue that is in use.
func Current() *Catalogue { return current.Load() }

// Language returns the page's language for the packages that take one.
func Language() phrase.Language {
	if c := Current(); c != nil {
		return c
	}
	return nil
}
