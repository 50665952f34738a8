package gettext

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"github.com/chai2010/gettext-go/po"
)

// Two headers of a catalogue say what gettext has no field for.
const (
	nameHeader      = "X-Language-Name"
	directionHeader = "X-Direction"
)

// Template returns the messages as a gettext template.
func Template(messages []Message) []byte {
	header := po.Header{UnknowFields: map[string]string{nameHeader: "", directionHeader: "ltr"}}
	return write(header, messages, func(Message) []string { return []string{"", ""} })
}

// write keeps the order of the source, in which a view's messages stand together.
func write(header po.Header, messages []Message, translate func(Message) []string) []byte {
	out := []byte("msgid \"\"\nmsgstr \"\"\n")
	for _, field := range [][2]string{
		{"Project-Id-Version", "Graywalk"}, {"Language", header.Language}, {"MIME-Version", "1.0"},
		{"Content-Type", "text/plain; charset=UTF-8"}, {"Content-Transfer-Encoding", "8bit"},
		{"Plural-Forms", cmp.Or(header.PluralForms, "nplurals=INTEGER; plural=EXPRESSION;")},
		{nameHeader, header.UnknowFields[nameHeader]}, {directionHeader, header.UnknowFields[directionHeader]},
	} {
		out = fmt.Appendf(out, "\"%s: %s\\n\"\n", field[0], field[1])
	}
	for _, m := range messages {
		note, english := m.Text.Cut()
		entry := po.Message{MsgContext: note, MsgId: english, MsgIdPlural: string(m.Plural), MsgStr: translate(m)[0]}
		if m.Plural != "" {
			entry.MsgStr, entry.MsgStrPlural = "", translate(m)
		}
		out = fmt.Appendf(out, "\n#: %s\n%s", strings.Join(m.Places, " "), entry.String())
	}
	return out
}

// PseudoTag is the tag of the language that [Pseudo] writes.
const PseudoTag = "qps"

// Pseudo returns a catalogue for tests. Its language runs from right to left, is a third longer than English,
// and has no Latin letters, so any that a page still shows have bypassed the catalogue.
func Pseudo(messages []Message) []byte {
	header := po.Header{
		Language: PseudoTag, PluralForms: "nplurals=2; plural=(n != 1);",
		UnknowFields: map[string]string{nameHeader: disguise("Pseudo"), directionHeader: "rtl"},
	}
	return write(header, messages, func(m Message) []string {
		_, english := m.Text.Cut()
		return []string{disguise(english), disguise(string(m.Plural))}
	})
}

var slotOrWord = regexp.MustCompile(slot.String() + `|[A-Za-z]+`)

// disguise gives each word Hebrew letters, which are as wide as Latin ones and are not joined.
func disguise(english string) string {
	return slotOrWord.ReplaceAllStringFunc(english, func(word string) string {
		if word[0] == '{' {
			return word
		}
		return strings.Map(func(r rune) rune { return 'א' + unicode.ToLower(r) - 'a' }, word+word[:(len(word)+1)/3])
	})
}
