package gettext

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/chai2010/gettext-go/po"
	"github.com/leonelquinteros/gotext/plurals"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Catalogue is a translation, as its translator wrote it.
type Catalogue struct {
	Tag, Name   string
	RightToLeft bool

	forms   int
	rule    plurals.Expression
	entries []po.Message
}

var pluralForms = regexp.MustCompile(`^\s*nplurals\s*=\s*([1-9])\s*;\s*plural\s*=([^;]+)`)

// Read reads a PO file. It refuses one that could not be shown: one that lacks a header, or has a
// translation with the wrong slots or the wrong number of forms.
func Read(data []byte) (*Catalogue, error) {
	file, err := po.Load(data)
	if err != nil {
		return nil, err
	}
	header := file.MimeHeader
	c := &Catalogue{
		Tag: strings.ToLower(strings.ReplaceAll(header.Language, "_", "-")), Name: header.UnknowFields[nameHeader],
		RightToLeft: header.UnknowFields[directionHeader] == "rtl", entries: file.Messages,
	}
	rule := pluralForms.FindStringSubmatch(header.PluralForms)
	if c.Tag == "" || c.Name == "" || rule == nil {
		return nil, errors.New("the header must give Language, Plural-Forms and " + nameHeader)
	}
	c.forms = int(rule[1][0] - '0')
	if c.rule, err = plurals.Compile(strings.TrimSpace(rule[2])); err != nil {
		return nil, fmt.Errorf("in Plural-Forms: %w", err)
	}
	var faults []error
	for _, entry := range c.entries {
		if err := c.check(entry); err != nil {
			faults = append(faults, fmt.Errorf("line %d: %q %w", entry.StartLine, entry.MsgId, err))
		}
	}
	return c, errors.Join(faults...)
}

func textOf(entry po.Message) phrase.Text {
	if entry.MsgContext == "" {
		return phrase.Text(entry.MsgId)
	}
	return phrase.Text(entry.MsgContext + "::" + entry.MsgId)
}

// formsOf returns nil for an entry that is not translated, or is marked as doubtful.
func formsOf(entry po.Message) []string {
	forms := entry.MsgStrPlural
	if entry.MsgIdPlural == "" {
		forms = []string{entry.MsgStr}
	}
	if entry.GetFuzzy() || slices.Contains(forms, "") {
		return nil
	}
	return forms
}

// check lets a plural form do without its count, as in "one word".
func (c *Catalogue) check(entry po.Message) error {
	forms, plural := formsOf(entry), phrase.Plural(entry.MsgIdPlural)
	if plural != "" && forms != nil && len(forms) != c.forms {
		return fmt.Errorf("has %d forms, but the language has %d", len(forms), c.forms)
	}
	wanted := slices.Sorted(slices.Values(phrase.Slots(phrase.Text(entry.MsgId), plural)))
	for _, form := range forms {
		slots := phrase.Slots(phrase.Text(form), "")
		if plural != "" {
			slots = phrase.Slots("", phrase.Plural(form))
		}
		if slices.Sort(slots); !slices.Equal(slots, wanted) {
			return fmt.Errorf("has the slots %v, but its translation has %v", wanted, slots)
		}
		if strings.ContainsAny(form, "\t\n") {
			return errors.New("has a tab or a line end in its translation")
		}
	}
	return nil
}

// Compare names each message that the catalogue lacks, and each entry of it that the source no longer has.
func (c *Catalogue) Compare(messages []Message) error {
	var faults []error
	translated := map[phrase.Text]phrase.Plural{}
	for _, entry := range c.entries {
		if formsOf(entry) != nil {
			translated[textOf(entry)] = phrase.Plural(entry.MsgIdPlural)
		}
	}
	for _, m := range messages {
		if plural, found := translated[m.Text]; !found || plural != m.Plural {
			faults = append(faults, fmt.Errorf("%s lacks %q", c.Tag, m.Text))
		}
		delete(translated, m.Text)
	}
	for _, text := range slices.Sorted(maps.Keys(translated)) {
		faults = append(faults, fmt.Errorf("%s has %q, which is no longer used", c.Tag, text))
	}
	return errors.Join(faults...)
}

// Compile returns what [lang.Parse] reads. The page then needs no parser for plural rules.
func (c *Catalogue) Compile() string {
	var out strings.Builder
	direction := "ltr"
	if c.RightToLeft {
		direction = "rtl"
	}
	fmt.Fprintf(&out, "%s\t%s\t", c.Tag, direction)
	for count := range uint32(lang.PluralCounts) {
		fmt.Fprint(&out, min(c.rule.Eval(count), c.forms-1))
	}
	for _, entry := range c.entries {
		if forms := formsOf(entry); forms != nil {
			fmt.Fprintf(&out, "\n%s", textOf(entry))
			for _, form := range forms {
				fmt.Fprintf(&out, "\t%s", c.isolate(form))
			}
		}
	}
	return out.String()
}

// These are Unicode's invisible marks of direction.
const firstStrongIsolate, popIsolate, rightToLeftMark = "\u2068", "\u2069", "\u200f"

// isolate lets what fills each slot keep its own direction, so that a formula is not reordered by the
// sentence around it. A slot takes the direction of its first letter, and a message may itself fill one.
// So a message that does not start with a letter of its own script gets a mark in front.
func (c *Catalogue) isolate(form string) string {
	if !c.RightToLeft {
		return form
	}
	isOwn := func(r rune) bool { return unicode.In(r, unicode.Arabic, unicode.Hebrew) || r == '،' }
	if first, _ := utf8.DecodeRuneInString(form); strings.ContainsFunc(form, isOwn) && !(isOwn(first) && unicode.IsLetter(first)) {
		form = rightToLeftMark + form
	}
	return slot.ReplaceAllString(form, firstStrongIsolate+"$0"+popIsolate)
}
