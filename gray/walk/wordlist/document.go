package wordlist

import (
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
)

// A span is a stretch of a document's text.
type span struct{ start, end int32 }

// A token is a stretch that looks like a number, or like a slip for one.
type token struct {
	span
	row     int32
	column  int32  // from 0: its cell where there is a delimiter, and otherwise its item
	key     int32  // stands for the last name before it in its row and after any other token; or 0
	scope   int32  // the named brackets that it is in
	bracket int32  // the place of the innermost of any kind, or 0
	family  family // of its spelling
	width   uint8  // in bits, if it is a binary word
	traits  trait
}

// A family is tokens that a writer would put in one list.
type family uint8

// Below these bits is the letter of a prefix, such as x for 0x.
const (
	prefixLetter family = 0x1f
	label        family = 0x20 // it numbers what follows, as in "3:"
	remark       family = 0x40 // it is in a comment
)

type trait uint8

const (
	lettered   trait = 1 << iota // it begins with a letter, and so may be a name
	afterText                    // a name or a blank line comes between it and the last token
	afterName                    // a name comes anywhere before it in its row
	quantity                     // a noun follows it, as in "8 words"
	fractional                   // it has a point, and is no word in dots
	indexing                     // it is in a series that counts up in ones
	inDialect                    // it is a word of the document's dialect
)

// A row is the tokens of a line, or of a record that brackets or a semicolon end.
type row struct {
	first, end int32 // of its tokens
	line       int32 // from 1
	block      int32 // rows with no title or blank line between them share this
	items      int32 // its names and numbers
	key        int32 // stands for the first of those names, or is 0
	mixed      bool  // one of them comes after a token
}

func (r row) size() int32 { return r.end - r.first }

// A document is a text with its tokens.
type document struct {
	*meter
	language  phrase.Language // that it is described in
	text      string
	dialect   *dialect // nil for most
	delimiter byte     // between the cells of a table, or 0 in free text
	tokens    []token
	rows      []row
	scopes    []span // for each, the text that leads to its opening bracket
}

func (d *document) str(s span) string { return d.text[s.start:s.end] }

func (d *document) spelling(t int32) string {
	text := d.str(d.tokens[t].span)
	if d.tokens[t].traits&inDialect != 0 {
		_, text = d.dialect.cut(text)
	}
	return text
}

func (d *document) rowOf(t int32) row { return d.rows[d.tokens[t].row] }

// lineStart looks back no further than a long line would take.
func (d *document) lineStart(at int32) int32 {
	from := max(0, at-longLine)
	d.spend(sampleWidth)
	return from + int32(strings.LastIndexByte(d.text[from:at], '\n')) + 1
}

// lineAbove returns the nearest line before a token's that says anything.
func (d *document) lineAbove(t int32) string {
	at := d.lineStart(d.tokens[t].start)
	for tries := 0; at > 0 && tries < sampleLines; tries++ {
		start := d.lineStart(at - 1)
		if line := d.text[min(start, at-1) : at-1]; !isMarkup(line) {
			return line
		}
		at = start
	}
	return ""
}

// lead returns the text on a token's line between it and any token before.
func (d *document) lead(t int32) string {
	start := d.tokens[t].start
	from := max(d.lineStart(start), start-maxWordLength)
	if t > 0 {
		from = max(from, d.tokens[t-1].end)
	}
	return d.text[min(from, start):start]
}

// cite quotes the tokens of a word, and says where it stands.
func (d *document) cite(tokens ...int32) phrase.Phrase {
	t, last := d.tokens[tokens[0]], d.tokens[tokens[len(tokens)-1]]
	if last.row == t.row {
		t.end = max(t.end, last.end)
	}
	if d.delimiter != 0 {
		return say("{text} at line {line}, column {column}", quote(d.str(t.span)), d.rows[t.row].line, t.column+1)
	}
	return say("{text} at line {line}, item {item}", quote(d.str(t.span)), d.rows[t.row].line, t.column+1)
}

// quote shortens s and puts it in quotes.
func quote(s string) string {
	const longest = 24
	if start := []rune(s[:min(len(s), sampleWidth)]); len(start) > longest {
		s = string(start[:longest]) + "…"
	}
	return `"` + strings.Join(strings.Fields(s), " ") + `"`
}

func (d *document) emptyError() error {
	for word := range strings.FieldsSeq(d.text[:min(len(d.text), longLine)]) {
		before, _, _ := strings.Cut(d.text, word)
		return phrase.Error("there are no words to read: {text} at line {line} is not a number", quote(word), 1+strings.Count(before, "\n"))
	}
	return phrase.Error("there are no words to read")
}
