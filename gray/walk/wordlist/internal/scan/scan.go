// Package scan decodes a text, and finds each number-like token with its place and its spelling.
package scan

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

const (
	maxTokens = 40 * MaxWords // is enough for the longest list in two codes, a column to a bit.
	nearby    = 8             // bytes reach past the spaces and quotes beside a token.
)

// A scanner finds the tokens of a document.
type scanner struct {
	*Document
	keys           map[string]int32
	brackets       [][2]int32 // the scope and the bracket outside each one that is open
	scope, bracket int32
	remarkEnd      string // what will close the block comment that is open, if one is
	assembly

	pos, end int    // in the text; the end is that of the line
	start    int    // of the line
	next     Row    // as far as it has come
	pending  Token  // what the next token will inherit
	numbers  uint64 // a bit for each column that has a token in this row
	above    uint64 // and in the last
	quoted   bool
	inList   bool // that a string holds
	depth    int  // of the brackets that opened on this line
}

// Text scans decoded text, in a dialect unless that is nil.
func Text(text string, dialect *Dialect, m *Meter) (*Document, error) {
	d := &Document{Meter: m, Text: text, Dialect: dialect, Delimiter: sniff(text, m), Scopes: []Span{{}}}
	s := scanner{Document: d, keys: map[string]int32{}}
	// Growing these would copy megabytes between two calls of the Pace.
	items, lines := countNumbers(text, m), strings.Count(text, "\n")+1
	d.Tokens, d.Rows = make([]Token, 0, min(items, maxTokens+1)), make([]Row, 0, min(lines, items))
	for line := range strings.Lines(text) {
		s.start, s.end = s.pos, s.pos+len(strings.TrimSuffix(line, "\n"))
		s.scanLine()
		s.pos = s.start + len(line)
		m.Spend(2)
		if len(d.Tokens) > maxTokens {
			return nil, ErrTooMany
		}
	}
	d.cutBinarySuffixes()
	d.remarkDates()
	return d, nil
}

func countNumbers(text string, m *Meter) (count int) {
	for i := range len(text) {
		if m.Spend(1); isDigit(text[i]) && (i == 0 || !isDigit(text[i-1]) && !isLetter(text[i-1])) {
			count++
		}
	}
	return count
}

func (s *scanner) rest() string { return s.Text[s.pos:s.end] }

func (s *scanner) scanLine() {
	s.next.Line++
	s.pending.Column, s.pending.Family, s.quoted, s.depth, s.operands = 0, 0, false, 0, false
	line, before := strings.TrimLeft(s.rest(), " "), len(s.Tokens)
	if s.pos = s.end - len(line); HasAnyPrefix(line, "; ") && s.Delimiter != ';' {
		s.pending.Family = Remark
	}
	if s.Delimiter == '|' && HasAnyPrefix(line, "|") {
		s.pos++
	}
	s.scanCell()
	for s.pos < s.end && len(s.Tokens) <= maxTokens {
		s.Spend(2)
		s.step()
	}
	if len(s.Tokens) == before && !isFrame(line) && (line == "" || s.next.Key != 0 && s.pending.Family&Remark == 0) {
		s.next.Block++
		if s.pending.Traits |= AfterText; line != "" {
			s.pending.Traits |= AfterTitle
		}
	}
	s.endRow()
}

// step passes an item, or one mark of punctuation.
func (s *scanner) step() {
	rest := s.rest()
	if s.Dialect != nil {
		if size, _ := s.Dialect.cut(rest[:min(len(rest), MaxWordLength)]); size > 0 {
			s.add(Span{int32(s.pos), int32(s.pos + size)}, InDialect)
			s.pos += size
			return
		}
	}
	if size := itemSize(rest, s.pos == s.start || !isDigit(s.Text[s.pos-1])); size > 0 {
		s.scanItem(size)
		return
	}
	s.noteComment(rest)
	_, size := utf8.DecodeRuneInString(rest)
	s.pos += size
	switch c := rest[0]; {
	case s.inComment():
	case c == s.Delimiter && !s.quoted && s.depth <= 0:
		s.pending.Column++
		s.scanCell()
	case c == '"' && s.scanWhole(strings.IndexByte(rest[1:min(len(rest), MaxWordLength)], '"')):
		s.pos++
	case c == '"':
		s.quote()
	case strings.IndexByte("([{", c) >= 0:
		s.open()
	case strings.IndexByte(")]}", c) >= 0:
		s.close()
	case c == ';':
		s.endRow()
	case HasAnyPrefix(rest, "<= "): // It counts in the IDs of columns.
		s.countItem()
	}
}

func (s *scanner) inComment() bool { return s.remarkEnd != "" || s.pending.Family&Remark != 0 }

// noteComment looks for the start or the end of one.
func (s *scanner) noteComment(rest string) {
	before := s.Text[max(s.start, s.pos-nearby):s.pos]
	unspaced := strings.TrimRight(before, " \t")
	ended := strings.HasSuffix(unspaced, ",") || strings.HasSuffix(unspaced, ";")
	switch {
	case s.remarkEnd != "":
		if HasAnyPrefix(rest, s.remarkEnd) {
			s.remarkEnd = ""
		}
	case HasAnyPrefix(rest, "/*"):
		s.remarkEnd = "*/"
	case HasAnyPrefix(rest, "<!--"):
		s.remarkEnd = "-->"
	case HasAnyPrefix(rest, "(* ") && strings.Contains(rest[:min(len(rest), SampleWidth)], " *)"):
		s.remarkEnd = "*)"
	case isComment(rest) && (HasAnyPrefix(rest, "#", "//", "-- ") || before == "" || unspaced != before),
		ended && HasAnyPrefix(rest, "--") && !HasAnyPrefix(rest, "---", "--,", "--;"), s.operands && rest[0] == ';',
		HasAnyPrefix(rest, "' ", "! ") && (before == "" || unspaced != before) && s.opensRemark(rest):
		s.pending.Family |= Remark
	}
}

// opensRemark tells the comment of BASIC or Fortran from a quotation, and from a mark beside a word.
func (s *scanner) opensRemark(rest string) bool {
	s.Spend(SampleWidth)
	return !strings.Contains(s.Text[max(s.start, s.pos-SampleWidth):s.pos], rest[:1]) &&
		strings.ContainsFunc(rest[:min(len(rest), MaxWordLength)], unicode.IsLetter)
}

// scanCell takes a table's next cell whole, if it is one number with marks in it.
func (s *scanner) scanCell() {
	if s.Delimiter != 0 {
		cell, _, _ := strings.Cut(s.Text[s.pos:min(s.end, s.pos+MaxWordLength)], string(s.Delimiter))
		s.scanWhole(len(cell))
	}
}

// scanWhole takes the next bytes as a token if they are the likes of 1,024 or 22,5.
func (s *scanner) scanWhole(size int) bool {
	text := s.Text[s.pos : s.pos+max(0, size)]
	number := strings.TrimSpace(text)
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(number, "-"), ",")
	fraction, _, _ = strings.Cut(fraction, "E+")
	decimalComma := s.Delimiter != 0 && IsDigits(whole) && IsDigits(fraction)
	twoNumbers := strings.Trim(number, "01 ") == "" || s.Delimiter == '|' && strings.Contains(number, " ")
	if !decimalComma && (!isGrouped(trimFraction(number, false)) || twoNumbers) {
		return false
	}
	start := s.pos + strings.Index(text, number)
	s.add(Span{int32(start), int32(start + len(number))}, 0)
	s.pos += size
	return true
}

// Quote takes a string that holds a list as if it were brackets.
func (s *scanner) quote() {
	inside, _, closed := strings.Cut(s.Text[s.pos:min(s.end, s.pos+longLine)], `"`)
	s.Spend(len(inside))
	s.quoted = !s.quoted
	switch {
	case s.quoted && closed && strings.Count(inside, " ")+strings.Count(inside, ",") >= LongRun:
		s.inList = true
		s.open()
	case s.inList:
		s.inList = false
		s.close()
	}
}

// open begins a scope if the bracket follows a name, as in "words = [".
func (s *scanner) open() {
	s.brackets, s.bracket, s.depth = append(s.brackets, [2]int32{s.scope, s.bracket}), int32(s.pos), s.depth+1
	before := strings.TrimRight(s.Text[max(0, s.pos-MaxWordLength):s.pos-1], " \"\n")
	last := (" " + before)[len(before)]
	if last == '=' || last == ':' || s.pending.Key != 0 && isLetter(last) {
		from := max(0, s.pos-MaxWordLength) + strings.LastIndexAny(before, ",;\n") + 1
		if s.pending.Key = 0; HasAnyPrefix(strings.TrimLeft(s.Text[s.pos:min(s.end, s.pos+nearby)], " "), "{", "[", "(") {
			s.endRow() // Records follow, and each is a row.
		}
		s.scope, s.Scopes = int32(len(s.Scopes)), append(s.Scopes, Span{int32(from), int32(s.pos - 1)})
	}
}

// close ends a row, unless the brackets held only a tag or a subscript.
func (s *scanner) close() {
	if last := len(s.brackets) - 1; last >= 0 {
		s.scope, s.bracket, s.brackets = s.brackets[last][0], s.brackets[last][1], s.brackets[:last]
	}
	s.depth--
	after := strings.TrimLeft(s.Text[s.pos:min(s.end, s.pos+MaxWordLength)], " ")
	record := len(s.Tokens)-int(s.next.First) > 1 && s.Tokens[len(s.Tokens)-1].Family&Label == 0
	if s.Delimiter == 0 && record && (after == "" || strings.IndexByte(",([{-", after[0]) >= 0) {
		s.endRow()
	}
}

func (s *scanner) endRow() {
	if s.next.End = int32(len(s.Tokens)); s.next.End > s.next.First {
		s.Rows, s.above = append(s.Rows, s.next), s.numbers
	}
	s.next = Row{First: s.next.End, Line: s.next.Line, Block: s.next.Block}
	s.pending.Key, s.numbers = 0, 0
	if s.Delimiter == 0 {
		s.pending.Column = 0
	}
}

func (s *scanner) scanItem(size int) {
	at := Span{int32(s.pos), int32(s.pos + size)}
	item, after := s.Str(at), s.Text[at.End:min(s.end, int(at.End)+MaxWordLength)]
	s.pos += size
	s.Spend(CellCost + size)
	switch kind := classify(item); {
	case item[0] == '\\', item[0] == '.' && HasAnyPrefix(after, "/"):
	case item == "REM" && s.Delimiter != '\t' && HasAnyPrefix(after, " "):
		s.pending.Family |= Remark
	case s.isDirective(item, after):
		s.declare()
	case kind == number, len(s.brackets) > 0 && slices.Contains(nulls, item):
		s.add(at, 0)
	case kind == either && (!usedAsName(after) || s.isHexDec(after[min(1, len(after)):])) && s.expectsNumber(at), s.displacesNumber(), s.isHexDec(item):
		s.add(at, Lettered)
		s.bareHex = s.bareHex || size > 1 && !s.inComment()
	case !s.inComment():
		s.endVariable(at)
		s.name(item, after)
	}
}

// isHexDec reports whether a text starts with “dec” as a hexadecimal word, after another of its length, and not as a title.
func (s *scanner) isHexDec(text string) bool {
	item := text[:itemSize(text, false)]
	return s.bareHex && strings.EqualFold(item, "dec") && s.pending.Traits&AfterText == 0 && len(s.Spelling(int32(len(s.Tokens)-1))) == len(item)
}

// expectsNumber reports whether the likes of "B2" or "face" stands where a number would.
func (s *scanner) expectsNumber(at Span) bool {
	before := strings.TrimRight(s.Text[max(int32(s.start), at.Start-nearby):at.Start], ` "'`)
	return strings.TrimRight(before, ":=>[{(") != before || s.pending.Key == 0 || s.above>>s.pending.Column&1 == 1
}

// displacesNumber reports whether text stands in a table's column of numbers.
func (s *scanner) displacesNumber() bool {
	column := uint64(1) << s.pending.Column
	after := strings.TrimLeft(s.Text[s.pos:min(s.end, s.pos+nearby)], ` "`)
	alone := s.pending.Key == 0 && (after == "" || after[0] == s.Delimiter)
	missed := s.numbers != 0 && s.above&^s.numbers&column != 0
	return s.Delimiter != 0 && alone && missed && !s.inComment()
}

func (s *scanner) name(item, after string) {
	last, noun := len(s.Tokens)-1, strings.HasSuffix(item, "s") || strings.EqualFold(item, "bit")
	if noun && last >= int(s.next.First) && s.Text[s.Tokens[last].End:s.pos-len(item)] == " " {
		s.Tokens[last].Traits |= Quantity
	}
	item = strings.TrimRight(item, "0123456789") // "pos1" and "pos2" are one key.
	if s.keys[item] == 0 && len(s.keys) < MaxWords {
		s.keys[item] = int32(len(s.keys)) + 1
	}
	s.pending.Key = cmp.Or(s.keys[item], MaxWords+1)
	s.next.Key = cmp.Or(s.next.Key, s.pending.Key)
	s.next.Mixed = s.next.Mixed || s.numbers != 0
	s.pending.Traits |= AfterText
	if !HasAnyPrefix(strings.TrimLeft(after, ` "`), ":", "=") || strings.Contains(after, "=>") {
		s.countItem()
	}
}

func (s *scanner) add(at Span, traits Trait) {
	s.Tokens = append(s.Tokens, s.pending)
	t := &s.Tokens[len(s.Tokens)-1]
	t.Span, t.Row, t.Scope, t.Bracket, t.Traits = at, int32(len(s.Rows)), s.scope, s.bracket, t.Traits|traits
	if s.next.Key != 0 {
		t.Traits |= AfterName
	}
	if s.inComment() {
		t.Family |= Remark
	}
	if s.isLabel(at) {
		t.Family |= Label
	}
	item := s.Spelling(int32(len(s.Tokens) - 1))
	if prefix, _, digits := CutPrefix(item); digits != "" {
		t.Family |= Family(prefix.ID[0]) & PrefixLetter
	}
	if w, err := Binary.Parse(item, true); err == nil && (w.Prefixed.Base == 0 || w.Prefixed == Binary) {
		t.Width = uint8(w.Width)
	} else if w, err := Dots.Parse(item, true); err == nil && w.Prefixed.Base == 0 {
		t.Width = uint8(w.Width)
	}
	if strings.Contains(strings.TrimSuffix(item, "."), ".") && strings.Trim(item, ".1") != "" {
		t.Traits |= Fractional
	}
	if t.IsPlain() {
		s.pending.Key, s.pending.Traits, s.numbers = 0, 0, s.numbers|1<<t.Column
		s.countItem()
	}
}

// countItem is not called for a label, which stands in no column.
func (s *scanner) countItem() {
	s.next.Items++
	if s.Delimiter == 0 {
		s.pending.Column++
	}
}

// isLabel reports whether a token only numbers something: "3: ", "3. ", "3) " or "[3]".
func (s *scanner) isLabel(at Span) bool {
	before := strings.TrimLeft(s.Text[max(int32(s.start), at.Start-nearby):at.Start], " ")
	item, after := s.Str(at), s.Text[at.End:min(s.end, int(at.End)+MaxWordLength)]
	subscript := strings.HasSuffix(strings.TrimSuffix(before, ","), "[") && HasAnyPrefix(after, "]", ",]")
	endsStatement := HasAnyPrefix(strings.TrimLeft(after, ": "), "REM ", "DATA ")
	if subscript && IsDigits(item) || HasAnyPrefix(after, ": ", ":\t", `":`, " : ") && (!endsStatement || before == "") {
		return true
	}
	// These are an address in a memory file, a line of BASIC, and an offset in a hex dump.
	if before == "@" || before == "" && (HasAnyPrefix(after, " DATA ", " REM ") || len(item) > len("ffff") && areBytes(after)) {
		return true
	}
	following, _, _ := strings.Cut(strings.TrimLeft(after, " \t)"), " ")
	dotted := strings.HasSuffix(item, ".") && IsDigits(item[:len(item)-1]) && !strings.Contains(following, ".")
	bracketed := HasAnyPrefix(after, ") ", ")\t") && len(s.brackets) == 0
	return before == "" && following != "" && s.Delimiter == 0 && (dotted || bracketed)
}
