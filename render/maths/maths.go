// Package maths reads simple maths between dollar signs, such as $Q_n$ and $2^{n-1}$.
//
// A formula is written as in TeX. It can have Latin letters, digits, the signs + - * / = < > ( ) [ ] | , . : ; ! ? ',
// braces, _ and ^, \text{…} and \mathrm{…}, \bar and \overline over one letter, and a fixed set of commands for
// Greek letters, signs, spaces and names such as \log. A sign that has a command can also be typed as itself.
// Anything else leaves the whole formula as text.
//
// Dollars pair up as they do in Pandoc. The first has no space after it, and the second has no space
// before it and no digit after it, so that "$5 or $10" is text. \$ is a dollar that opens nothing.
package maths

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Formula is a row of atoms.
type Formula []Atom

// An Atom is a letter, a digit, a sign, some words or a group, with its scripts.
type Atom struct {
	Kind     Kind
	Text     string  // as it is shown, such as − for a minus sign
	Barred   bool    // a letter or a digit has a bar over it
	Body     Formula // of a Group
	Sub, Sup Formula
}

// A Kind says how an atom is set, and what space it has round it.
type Kind uint8

// The kinds. Only a Variable is in italics.
const (
	Ordinary    Kind = iota // 2, ∞
	Variable                // n, α
	Words                   // from \text, which may be any text
	Operator                // log, ∑
	Binary                  // +, mod
	Relation                // ≤
	Opening                 // (
	Closing                 // )
	Punctuation             // a comma
	Space                   // one of Unicode's spaces
	Group                   // what was in braces
)

// A Part of a line is either text or a formula.
type Part struct {
	Text    string
	Formula Formula // nil for text
}

// Split returns the text and the formulas of a line, in order.
func Split(line string) (parts []Part) {
	var text strings.Builder
	flush := func() {
		if text.Len() > 0 {
			parts = append(parts, Part{Text: text.String()})
			text.Reset()
		}
	}
	for line != "" {
		f, rest, found := Cut(line)
		switch {
		case found:
			flush()
			parts = append(parts, Part{Formula: f})
		case strings.HasPrefix(line, `\$`):
			text.WriteByte('$')
			rest = line[2:]
		default:
			length := max(1, enclosed(line))
			if strings.HasPrefix(line, "$$") { // This is TeX's displayed maths, which a line cannot have.
				length = 2
			}
			text.WriteString(line[:length])
			rest = line[length:]
		}
		line = rest
	}
	flush()
	return parts
}

// Cut reads the formula that text starts with, dollars and all, and returns what follows it.
// It is for a reader of other markup that has come to a dollar.
func Cut(text string) (f Formula, rest string, found bool) {
	length := enclosed(text)
	if length == 0 {
		return nil, text, false
	}
	if f, found = parse(text[1 : length-1]); !found {
		return nil, text, false
	}
	return f, text[length:], true
}

// enclosed returns the length of the pair of dollars that text starts with, or else 0.
func enclosed(text string) int {
	inside, opens := strings.CutPrefix(text, "$")
	if first, _ := utf8.DecodeRuneInString(inside); !opens || first == '$' || unicode.IsSpace(first) {
		return 0
	}
	for i := 1; i < len(text); i++ {
		switch text[i] {
		case '\\':
			i++
		case '$':
			last, _ := utf8.DecodeLastRuneInString(text[:i])
			next, _ := utf8.DecodeRuneInString(text[i+1:])
			if unicode.IsSpace(last) || isDigit(next) {
				return 0
			}
			return i + 1
		}
	}
	return 0
}
