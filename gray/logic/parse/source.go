package parse

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/phrase"
)

// A source is a text with what typesetting and other keyboards do to its characters undone.
type source struct {
	original string
	runes    []rune
	offsets  []int // in the original, of each rune and of the end
}

// A span is a range of a source's runes.
type span struct{ from, to int }

func (s span) through(last span) span { return span{s.from, last.to} }

func (s span) end() span { return span{s.to, s.to} }

// bar is the combining macron, which stands for any line over the letter before it.
const bar = '\u0304'

// These letters have their bars built in.
var barred, unbarred = []rune("ĀāĒēḠḡĪīŌōŪūȲȳ"), []rune("AaEeGgIiOoUuYy")

func newSource(text string) source {
	s := source{original: text}
	for offset, c := range text {
		if c == '\r' && strings.HasPrefix(text[offset:], "\r\n") || unicode.Is(unicode.Cf, c) {
			continue
		}
		for _, plain := range plainly(c) {
			s.runes, s.offsets = append(s.runes, plain), append(s.offsets, offset)
		}
	}
	s.offsets = append(s.offsets, len(text))
	return s
}

var lookalikes = []struct{ all, plain string }{
	{"′’‘´ʼʹ", "'"}, {"″", "''"}, {"“”„", `"`}, {"–—−‐‑─━═", "-"}, {"│┃║¦", "|"}, {"\u0305", string(bar)},
	{"∑Ʃ⅀𝛴𝚺", "Σ"}, {"∏π𝛱𝚷", "Π"}, {"φϕ∅Øø", "Φ"}, {"⋅∙•・", "·"}, {"∗", "*"}, {"∼˜", "~"}, {"ℎ", "h"},
	{"…⋯", "..."}, {"\r\u2028\u2029", "\n"}, {"ₘ", "m"}, {"。．", "."}, {"、", ","},
}

func plainly(c rune) string {
	const firstMathLetter, lastMathLetter, letters = '𝐀', '𝚣', "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
	switch {
	case c <= unicode.MaxASCII && c != '\r':
		return string(c)
	case phrase.PlainRune(c) != c:
		return string(phrase.PlainRune(c))
	case '₀' <= c && c <= '₉':
		return string(c - '₀' + '0')
	case firstMathLetter <= c && c <= lastMathLetter:
		return string(letters[int(c-firstMathLetter)%len(letters)])
	case unicode.Is(unicode.Zs, c):
		return " "
	}
	for i, letter := range barred {
		if c == letter {
			return string([]rune{unbarred[i], bar})
		}
	}
	for _, kind := range lookalikes {
		if strings.ContainsRune(kind.all, c) {
			return kind.plain
		}
	}
	return string(c)
}

func (s source) text(at span) string { return string(s.runes[at.from:at.to]) }

// at returns 0 past the end.
func (s source) at(i int) rune {
	if i >= len(s.runes) {
		return 0
	}
	return s.runes[i]
}

// has reports whether the text goes on with a prefix at a place.
func (s source) has(i int, prefix string) bool {
	for _, c := range prefix {
		if s.at(i) != c {
			return false
		}
		i++
	}
	return true
}

// while returns the end of the run of runes from i that pass a test.
func (s source) while(i int, passes func(rune) bool) int {
	for i < len(s.runes) && passes(s.runes[i]) {
		i++
	}
	return i
}

// quote returns the start of a span as the user wrote it, for a message.
func (s source) quote(at span) string {
	const mostQuoted = 40
	shown := []rune(strings.Join(strings.Fields(s.original[s.offsets[at.from]:s.offsets[at.to]]), " "))
	if len(shown) > mostQuoted {
		shown = append(shown[:mostQuoted-1], '…')
	}
	return "“" + string(shown) + "”"
}

// trim leaves out any of some characters at either end.
func (s source) trim(at span, unwanted string) span {
	for at.from < at.to && strings.ContainsRune(unwanted, s.runes[at.from]) {
		at.from++
	}
	for at.from < at.to && strings.ContainsRune(unwanted, s.runes[at.to-1]) {
		at.to--
	}
	return at
}

// split returns the parts between any of some characters, including the empty ones.
func (s source) split(at span, separators string) (parts []span) {
	start := at.from
	for i := at.from; i <= at.to; i++ {
		if i == at.to || strings.ContainsRune(separators, s.runes[i]) {
			parts, start = append(parts, span{start, i}), i+1
		}
	}
	return parts
}

// fields is as split, without the empty parts.
func (s source) fields(at span, separators string) (parts []span) {
	for _, part := range s.split(at, separators) {
		if part.from < part.to {
			parts = append(parts, part)
		}
	}
	return parts
}

func isDigit(c rune) bool { return '0' <= c && c <= '9' }

func isBlank(c rune) bool { return c == ' ' || c == '\t' }

func isLetter(c rune) bool { return unicode.IsLetter(c) && !strings.ContainsRune("ΣΠΦ", c) }

func isInWord(c rune) bool { return isLetter(c) || isDigit(c) || c == '_' }

func isNumber(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// oneOf reports whether a word is in a list with spaces, in either case.
func oneOf(word, list string) bool {
	for item := range strings.SplitSeq(list, " ") {
		if strings.EqualFold(item, word) {
			return true
		}
	}
	return false
}

func hasRepeats[T cmp.Ordered](items []T) bool {
	return len(slices.Compact(slices.Sorted(slices.Values(items)))) < len(items)
}

func isPowerOfTwo(n int) bool { return bits.OnesCount(uint(n)) == 1 }
