package scan

import (
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
)

// A Span is a stretch of a document's text.
type Span struct{ Start, End int32 }

// A Token is a stretch that looks like a number, or like a slip for one.
type Token struct {
	Span
	Row     int32
	Column  int32  // from 0: its cell where there is a delimiter, and otherwise its item
	Key     int32  // stands for the last name before it in its row and after any other token; or 0
	Scope   int32  // the named brackets that it is in
	Bracket int32  // the place of the innermost of any kind, or 0
	Family  Family // of its spelling
	Width   uint8  // in bits, if it is a binary word
	Traits  Trait
}

// IsPlain reports whether t is neither a label nor in a comment.
func (t Token) IsPlain() bool { return t.Family&(Label|Remark) == 0 }

// A Family is tokens that a writer would put in one list.
type Family uint8

// Below these bits is the letter of a prefix, such as x for 0x.
const (
	PrefixLetter Family = 0x1f
	Label        Family = 0x20 // it numbers what follows, as in "3:"
	Remark       Family = 0x40 // it is in a comment
)

// A Trait is something that holds of a token.
type Trait uint16

const (
	Lettered   Trait = 1 << iota // it begins with a letter, and so may be a name
	AfterText                    // a name or a blank line comes between it and the last token
	AfterTitle                   // a line of names alone does
	AfterName                    // a name comes anywhere before it in its row
	Quantity                     // a noun follows it, as in "8 words"
	Fractional                   // it has a point, and is no word in dots
	Indexing                     // it is in a series that counts up in ones
	Dating                       // it is a remark for being in a date
	InDialect                    // it is a word of the document's dialect
)

// A Row is the tokens of a line, or of a record that brackets or a semicolon end.
type Row struct {
	First, End int32 // of its tokens
	Line       int32 // from 1
	Block      int32 // rows with no title or blank line between them share this
	Items      int32 // its names and numbers
	Key        int32 // stands for the first of those names, or is 0
	Mixed      bool  // one of them comes after a token
}

func (r Row) Size() int32 { return r.End - r.First }

// A Document is a text with its tokens.
type Document struct {
	*Meter
	Text      string
	Dialect   *Dialect // nil for most
	Delimiter byte     // between the cells of a table, or 0 in free text
	Tokens    []Token
	Rows      []Row
	Scopes    []Span // for each, the text that leads to its opening bracket
}

func (d *Document) Str(s Span) string { return d.Text[s.Start:s.End] }

func (d *Document) Spelling(t int32) string {
	text := d.Str(d.Tokens[t].Span)
	if d.Tokens[t].Traits&InDialect != 0 {
		_, text = d.Dialect.cut(text)
	}
	return text
}

func (d *Document) RowOf(t int32) Row { return d.Rows[d.Tokens[t].Row] }

// LineStart looks back no further than a long line would take.
func (d *Document) LineStart(at int32) int32 {
	from := max(0, at-longLine)
	d.Spend(SampleWidth)
	return from + int32(strings.LastIndexByte(d.Text[from:at], '\n')) + 1
}

// LineAbove returns the nearest line before a token's that says anything.
func (d *Document) LineAbove(t int32) string {
	at := d.LineStart(d.Tokens[t].Start)
	for tries := 0; at > 0 && tries < SampleLines; tries++ {
		start := d.LineStart(at - 1)
		if line := d.Text[min(start, at-1) : at-1]; !IsMarkup(line) {
			return line
		}
		at = start
	}
	return ""
}

// Lead returns the text on a token's line between it and any token before.
func (d *Document) Lead(t int32) string {
	start := d.Tokens[t].Start
	from := max(d.LineStart(start), start-MaxWordLength)
	if t > 0 {
		from = max(from, d.Tokens[t-1].End)
	}
	return d.Text[min(from, start):start]
}

// Cite quotes the tokens of a word, and says where it stands.
func (d *Document) Cite(tokens ...int32) phrase.Phrase {
	t, last := d.Tokens[tokens[0]], d.Tokens[tokens[len(tokens)-1]]
	if last.Row == t.Row {
		t.End = max(t.End, last.End)
	}
	if d.Delimiter != 0 {
		return phrase.New("{text} at line {line}, column {column}", Quote(d.Str(t.Span)), d.Rows[t.Row].Line, t.Column+1)
	}
	return phrase.New("{text} at line {line}, item {item}", Quote(d.Str(t.Span)), d.Rows[t.Row].Line, t.Column+1)
}

// Quote shortens s and puts it in quotes.
func Quote(s string) string {
	const longest = 24
	if start := []rune(s[:min(len(s), SampleWidth)]); len(start) > longest {
		s = string(start[:longest]) + "…"
	}
	return `"` + strings.Join(strings.Fields(s), " ") + `"`
}

func (d *Document) EmptyError() error {
	for word := range strings.FieldsSeq(d.Text[:min(len(d.Text), longLine)]) {
		before, _, _ := strings.Cut(d.Text, word)
		return phrase.Error("there are no words to read: {text} at line {line} is not a number", Quote(word), 1+strings.Count(before, "\n"))
	}
	return phrase.Error("there are no words to read")
}
