package quiz

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/convert"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A width is the bits of a question's words. It reads an answer of one word.
type width int

func (n width) format(word uint32) string { return gray.Format(uint64(word), int(n)) }

func (n width) formatAll(words []uint32) (texts []string) {
	for _, word := range words {
		texts = append(texts, n.format(word))
	}
	return texts
}

func (n width) Write(a Answer) string { return strings.Join(n.formatAll(a), " ") }

func (n width) Read(text string) (Answer, error) {
	word, err := n.readWord(text, convert.Binary)
	return Answer{word}, err
}

// readWords reads a list, but no further than it takes to see that it is too long for any walk.
func (n width) readWords(text string) (a Answer, err error) {
	separates := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;→>-–[]"'`, r) }
	for item := range strings.FieldsFuncSeq(phrase.Plain(text), separates) {
		word, err := n.readWord(item, convert.Binary)
		if err != nil {
			return nil, phrase.Error("in “{text}”, {problem}", plain.Excerpt(item), err)
		}
		if a = append(a, word); len(a) > 1<<n+1 {
			break
		}
	}
	return a, nil
}

// readWord takes all that the converter does, and any number of leading zeros.
func (n width) readWord(text string, notation convert.Notation) (uint32, error) {
	number, err := convert.Parse(text, notation)
	if strings.TrimSpace(text) == "" {
		err = phrase.Error("there is no answer yet")
	}
	if err != nil {
		return 0, ui.NumberFault(err)
	}
	if digits := len(strings.TrimLeft(number.Binary, "0")); digits > int(n) {
		return 0, phrase.Error("that has {bits}, but a word here has {n}", lang.Bits(digits), int(n))
	}
	word, err := strconv.ParseUint(number.Decimal, 10, 32)
	return uint32(word), err
}

// digits shows a word with the bits marked in which it differs from another.
func (n width) digits(word, other uint32) *html.Node {
	return el("span.bits", ui.Digits(n.format(word), word^other))
}

// steps shows a working that is a few lines of prose. It leaves out any that say nothing.
func steps(lines ...phrase.Phrase) *html.Node {
	var items []*html.Node
	for _, line := range lines {
		items = append(items, html.If(!line.IsZero(), el("li", line)))
	}
	return el("ol.steps", items)
}

var line = phrase.New

// otherAnswers is the last line of a working, for a teacher who marks against it.
func otherAnswers(exist bool) phrase.Phrase {
	if !exist {
		return phrase.Phrase{}
	}
	return line("There are other right answers too.")
}
