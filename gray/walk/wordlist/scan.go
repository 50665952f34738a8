package wordlist

import (
	"cmp"
	"slices"
	"strings"
	"unicode/utf8"
)

const (
	maxTokens = 40 * MaxWords // is enough for the longest list in two codes, a column to a bit.
	nearby    = 8             // bytes reach past the spaces and quotes beside a token.
)

// A scanner finds the tokens of a document.
type scanner struct {
	*document
	keys           map[string]int32
	brackets       [][2]int32 // the scope and the bracket outside each one that is open
	scope, bracket int32
	inRemark       bool // within /* and */

	pos, end int    // in the text; the end is that of the line
	start    int    // of the line
	next     row    // as far as it has come
	pending  token  // what the next token will inherit
	numbers  uint64 // a bit for each column that has a token in this row
	above    uint64 // and in the last
	quoted   bool
	inList   bool // that a string holds
	depth    int  // of the brackets that opened on this line
}

func scan(text string, dialect *dialect, m *meter) (*document, error) {
	d := &document{meter: m, text: text, dialect: dialect, delimiter: sniff(text, m), scopes: []span{{}}}
	s := scanner{document: d, keys: map[string]int32{}}
	// Growing these would copy megabytes between two calls of the Pace.
	items, lines := countNumbers(text, m), strings.Count(text, "\n")+1
	d.tokens, d.rows = make([]token, 0, min(items, maxTokens+1)), make([]row, 0, min(lines, items))
	for line := range strings.Lines(text) {
		s.start, s.end = s.pos, s.pos+len(strings.TrimSuffix(line, "\n"))
		s.scanLine()
		s.pos = s.start + len(line)
		m.spend(2)
		if len(d.tokens) > maxTokens {
			return nil, errTooMany
		}
	}
	d.remarkDates()
	return d, nil
}

func countNumbers(text string, m *meter) (count int) {
	for i := range len(text) {
		if m.spend(1); isDigit(text[i]) && (i == 0 || !isDigit(text[i-1]) && !isLetter(text[i-1])) {
			count++
		}
	}
	return count
}

func (s *scanner) rest() string { return s.text[s.pos:s.end] }

func (s *scanner) scanLine() {
	s.next.line++
	s.pending.column, s.pending.family, s.quoted, s.depth = 0, 0, false, 0
	line, before := strings.TrimLeft(s.rest(), " "), len(s.tokens)
	if s.pos = s.end - len(line); hasAnyPrefix(line, "; ") && s.delimiter != ';' {
		s.pending.family = remark
	}
	if s.delimiter == '|' && hasAnyPrefix(line, "|") {
		s.pos++
	}
	s.scanCell()
	for s.pos < s.end && len(s.tokens) <= maxTokens {
		s.spend(2)
		s.step()
	}
	if len(s.tokens) == before && !isFrame(line) && (line == "" || s.next.key != 0 && s.pending.family&remark == 0) {
		s.next.block++
		s.pending.traits |= afterText
	}
	s.endRow()
}

// step passes an item, or one mark of punctuation.
func (s *scanner) step() {
	rest := s.rest()
	if s.dialect != nil {
		if size, _ := s.dialect.cut(rest[:min(len(rest), maxWordLength)]); size > 0 {
			s.add(span{int32(s.pos), int32(s.pos + size)}, inDialect)
			s.pos += size
			return
		}
	}
	if size := itemSize(rest, s.pos == s.start || !isDigit(s.text[s.pos-1])); size > 0 {
		s.scanItem(size)
		return
	}
	if isComment(rest) && (rest[0] != '%' || s.pos == s.start || s.text[s.pos-1] <= ' ') {
		s.pending.family |= remark
	}
	_, size := utf8.DecodeRuneInString(rest)
	s.pos += size
	switch c := rest[0]; {
	case hasAnyPrefix(rest, "/*", "*/"):
		s.inRemark = c == '/'
	case s.inRemark || s.pending.family&remark != 0:
	case c == s.delimiter && !s.quoted && s.depth <= 0:
		s.pending.column++
		s.scanCell()
	case c == '"' && s.scanWhole(strings.IndexByte(rest[1:min(len(rest), maxWordLength)], '"')):
		s.pos++
	case c == '"':
		s.quote()
	case strings.IndexByte("([{", c) >= 0:
		s.open()
	case strings.IndexByte(")]}", c) >= 0:
		s.close()
	case c == ';':
		s.endRow()
	case hasAnyPrefix(rest, "<= "): // It counts in the IDs of columns.
		s.countItem()
	}
}

// scanCell takes a table's next cell whole, if it is one number with marks in it.
func (s *scanner) scanCell() {
	if s.delimiter != 0 {
		cell, _, _ := strings.Cut(s.text[s.pos:min(s.end, s.pos+maxWordLength)], string(s.delimiter))
		s.scanWhole(len(cell))
	}
}

// scanWhole takes the next bytes as a token if they are the likes of 1,024 or 22,5.
func (s *scanner) scanWhole(size int) bool {
	text := s.text[s.pos : s.pos+max(0, size)]
	number := strings.TrimSpace(text)
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(number, "-"), ",")
	fraction, _, _ = strings.Cut(fraction, "E+")
	decimalComma := s.delimiter != 0 && isDigits(whole) && isDigits(fraction)
	twoNumbers := strings.Trim(number, "01 ") == "" || s.delimiter == '|' && strings.Contains(number, " ")
	if !decimalComma && (!isGrouped(trimFraction(number, false)) || twoNumbers) {
		return false
	}
	start := s.pos + strings.Index(text, number)
	s.add(span{int32(start), int32(start + len(number))}, 0)
	s.pos += size
	return true
}

// quote takes a string that holds a list as if it were brackets.
func (s *scanner) quote() {
	inside, _, closed := strings.Cut(s.text[s.pos:min(s.end, s.pos+longLine)], `"`)
	s.spend(len(inside))
	s.quoted = !s.quoted
	switch {
	case s.quoted && closed && strings.Count(inside, " ")+strings.Count(inside, ",") >= longRun:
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
	before := strings.TrimRight(s.text[max(0, s.pos-maxWordLength):s.pos-1], " \"\n")
	last := (" " + before)[len(before)]
	if last == '=' || last == ':' || s.pending.key != 0 && isLetter(last) {
		from := max(0, s.pos-maxWordLength) + strings.LastIndexAny(before, ",;\n") + 1
		if s.pending.key = 0; hasAnyPrefix(strings.TrimLeft(s.text[s.pos:min(s.end, s.pos+nearby)], " "), "{", "[", "(") {
			s.endRow() // Records follow, and each is a row.
		}
		s.scope, s.scopes = int32(len(s.scopes)), append(s.scopes, span{int32(from), int32(s.pos - 1)})
	}
}

// close ends a row, unless the brackets held only a tag or a subscript.
func (s *scanner) close() {
	if last := len(s.brackets) - 1; last >= 0 {
		s.scope, s.bracket, s.brackets = s.brackets[last][0], s.brackets[last][1], s.brackets[:last]
	}
	s.depth--
	after := strings.TrimLeft(s.text[s.pos:min(s.end, s.pos+maxWordLength)], " ")
	record := len(s.tokens)-int(s.next.first) > 1 && s.tokens[len(s.tokens)-1].family&label == 0
	if s.delimiter == 0 && record && (after == "" || strings.IndexByte(",([{-", after[0]) >= 0) {
		s.endRow()
	}
}

func (s *scanner) endRow() {
	if s.next.end = int32(len(s.tokens)); s.next.end > s.next.first {
		s.rows, s.above = append(s.rows, s.next), s.numbers
	}
	s.next = row{first: s.next.end, line: s.next.line, block: s.next.block}
	s.pending.key, s.numbers = 0, 0
	if s.delimiter == 0 {
		s.pending.column = 0
	}
}

func (s *scanner) scanItem(size int) {
	at := span{int32(s.pos), int32(s.pos + size)}
	item, after := s.str(at), s.text[at.end:min(s.end, int(at.end)+maxWordLength)]
	s.pos += size
	s.spend(cellCost + size)
	switch kind := classify(item); {
	case item[0] == '\\', item[0] == '.' && hasAnyPrefix(after, "/"):
	case kind == number, len(s.brackets) > 0 && slices.Contains(nulls, item):
		s.add(at, 0)
	case kind == either && !usedAsName(after) && s.expectsNumber(at), s.displacesNumber():
		s.add(at, lettered)
	case !s.inRemark && s.pending.family&remark == 0:
		s.name(item, after)
	}
}

// expectsNumber reports whether the likes of "B2" or "face" stands where a number would.
func (s *scanner) expectsNumber(at span) bool {
	before := strings.TrimRight(s.text[max(int32(s.start), at.start-nearby):at.start], ` "'`)
	return strings.TrimRight(before, ":=>[{(") != before || s.pending.key == 0 || s.above>>s.pending.column&1 == 1
}

// displacesNumber reports whether text stands in a table's column of numbers.
func (s *scanner) displacesNumber() bool {
	column := uint64(1) << s.pending.column
	after := strings.TrimLeft(s.text[s.pos:min(s.end, s.pos+nearby)], ` "`)
	alone := s.pending.key == 0 && (after == "" || after[0] == s.delimiter)
	missed := s.numbers != 0 && s.above&^s.numbers&column != 0
	return s.delimiter != 0 && alone && missed && s.pending.family&remark == 0
}

func (s *scanner) name(item, after string) {
	last, noun := len(s.tokens)-1, strings.HasSuffix(item, "s") || strings.EqualFold(item, "bit")
	if noun && last >= int(s.next.first) && s.text[s.tokens[last].end:s.pos-len(item)] == " " {
		s.tokens[last].traits |= quantity
	}
	item = strings.TrimRight(item, "0123456789") // "pos1" and "pos2" are one key.
	if s.keys[item] == 0 && len(s.keys) < MaxWords {
		s.keys[item] = int32(len(s.keys)) + 1
	}
	s.pending.key = cmp.Or(s.keys[item], MaxWords+1)
	s.next.key = cmp.Or(s.next.key, s.pending.key)
	s.next.mixed = s.next.mixed || s.numbers != 0
	s.pending.traits |= afterText
	if !hasAnyPrefix(strings.TrimLeft(after, ` "`), ":", "=") || strings.Contains(after, "=>") {
		s.countItem()
	}
}

func (s *scanner) add(at span, traits trait) {
	s.tokens = append(s.tokens, s.pending)
	t := &s.tokens[len(s.tokens)-1]
	t.span, t.row, t.scope, t.bracket, t.traits = at, int32(len(s.rows)), s.scope, s.bracket, t.traits|traits
	if s.next.key != 0 {
		t.traits |= afterName
	}
	if s.inRemark {
		t.family |= remark
	}
	if s.isLabel(at) {
		t.family |= label
	}
	item := s.spelling(int32(len(s.tokens) - 1))
	if prefix, _, digits := cutPrefix(item); digits != "" {
		t.family |= family(prefix.id[0]) & prefixLetter
	}
	if w, err := binary.parse(item, true); err == nil && (w.prefixed.base == 0 || w.prefixed == binary) {
		t.width = uint8(w.width)
	} else if w, err := dots.parse(item, true); err == nil && w.prefixed.base == 0 {
		t.width = uint8(w.width)
	}
	if strings.Contains(strings.TrimSuffix(item, "."), ".") && strings.Trim(item, ".1") != "" {
		t.traits |= fractional
	}
	if isPlain(*t) {
		s.pending.key, s.pending.traits, s.numbers = 0, 0, s.numbers|1<<t.column
		s.countItem()
	}
}

// countItem is not called for a label, which stands in no column.
func (s *scanner) countItem() {
	s.next.items++
	if s.delimiter == 0 {
		s.pending.column++
	}
}

// isLabel reports whether a token only numbers something: "3: ", "3. ", "3) " or "[3]".
func (s *scanner) isLabel(at span) bool {
	before := strings.TrimLeft(s.text[max(int32(s.start), at.start-nearby):at.start], " ")
	item, after := s.str(at), s.text[at.end:min(s.end, int(at.end)+maxWordLength)]
	subscript := strings.HasSuffix(strings.TrimSuffix(before, ","), "[") && hasAnyPrefix(after, "]", ",]")
	if subscript && isDigits(item) || hasAnyPrefix(after, ": ", ":\t", `":`, " : ") {
		return true
	}
	following, _, _ := strings.Cut(strings.TrimLeft(after, " \t)"), " ")
	dotted := strings.HasSuffix(item, ".") && isDigits(item[:len(item)-1]) && !strings.Contains(following, ".")
	bracketed := hasAnyPrefix(after, ") ", ")\t") && len(s.brackets) == 0
	return before == "" && following != "" && s.delimiter == 0 && (dotted || bracketed)
}
