package parse

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
)

const (
	// leastRowWidth is two inputs and an output.
	leastRowWidth = 3
	// mostIndexWords can come before a row's values, as in “3 m3 0 1 1”.
	mostIndexWords = 2
)

const faultyRow phrase.Text = "this row has something other than 0, 1 and x among its values, or too few of them"

// A table is a truth table, as it was laid out.
type table struct {
	rows    []line
	cells   [][]span
	heading []span // nil if there is none
	letters bool   // T and F are values

	values  []pattern // of each row
	titles  []string  // of each value in a row
	divides []int     // the numbers of values before each place where the inputs could end
	stated  span      // the number of inputs, if a line gives it
	ranges  []line    // rows that stand for several, such as “10-15 x”
}

// readTable reports false if the lines are no truth table.
func (r *reader) readTable(lines []line) bool {
	t := &table{}
	lines = slices.DeleteFunc(slices.Clone(lines), func(l line) bool {
		words := r.fields(l.span, between+":=")
		switch {
		case len(words) == 2 && oneOf(r.text(words[0]), "inputs") && isNumber(r.text(words[1])):
			t.stated = words[1]
		case len(words) > 1 && r.isRange(words[0]) && r.values(words[1].through(l.span), false) != "" && !r.isRow(l, false):
			t.ranges = append(t.ranges, l)
		default:
			return false
		}
		return true
	})
	first, last := r.rowsIn(lines, t)
	if t.letters = len(t.rows) == 0; t.letters {
		first, last = r.rowsIn(lines, t)
	}
	if len(t.rows) == 0 {
		return false
	}
	delimiter := r.delimiterOf(t.rows)
	for _, l := range t.rows {
		t.cells = append(t.cells, r.cells(l, delimiter))
	}
	before := lines[:first]
	if first > 0 {
		t.heading = r.headingOf(t, lines[first-1], delimiter)
	}
	isList := func(l line) bool { return r.isListOfTerms(l, t) }
	if slices.ContainsFunc(lines, isList) && (t.heading == nil || isList(lines[first-1])) {
		return false
	}
	if first > 0 && strings.HasSuffix(strings.TrimSpace(r.text(lines[first-1].span)), "[") &&
		keywordOf(token{kind: word, text: r.text(r.fields(lines[first-1].span, " =:")[0])}) != noKeyword {
		return false // The rows are terms, each written as its bits.
	}
	if len(t.rows) == 1 && (len(t.heading) < leastRowWidth || r.hasFormula(lines)) || r.hasFormula(lines[first:last+1]) {
		return false
	}
	if t.heading != nil {
		before = lines[:first-1]
	}
	if first > 0 && r.startsAsRow(lines[first-1]) {
		r.fail(lines[first-1].span, faultyRow)
	} else if first > 0 {
		r.checkHeading(t, lines[first-1], delimiter)
	}
	r.skipLines(before)
	r.skipBetween(lines[first:last+1], t, lines[max(0, first-1)])
	r.skipFooter(lines[last+1:], t.letters, "this row has fewer values than the others")
	r.readColumns(t)
	r.tabulateRows(t, r.inputsOf(t))
	return true
}

// rowsIn adds the lines that are rows to a table, and returns where they start and end.
func (r *reader) rowsIn(lines []line, t *table) (first, last int) {
	for i, l := range lines {
		if !l.comment && r.isRow(l, t.letters) {
			if t.rows == nil {
				first = i
			}
			t.rows, last = append(t.rows, l), i
		}
	}
	return first, last
}

// isRow reports whether a line starts with enough values, after any index.
func (r *reader) isRow(l line, letters bool) bool {
	run, named := pattern(""), true // A heading such as “x1 x0 d” only looks like values.
	for i, field := range r.fields(l.span, between+":=→>") {
		values := valuesIn(r.text(field), letters)
		if values == "" && termsIn(token{kind: word, text: r.text(field)}) != nil {
			continue // It is the name of the row's min-term.
		}
		if values == "" && (i >= mostIndexWords || len(run) >= leastRowWidth) {
			break
		}
		if run += values; values == "" {
			run = ""
		} else if len(values) > len("x1") || values[0] != '-' || !isLetter(r.at(field.from)) {
			named = false
		}
	}
	return len(run) >= leastRowWidth && run.isDefinite() && !named
}

// isListOfTerms is true of a line such as “0, 2, 5”, beside which “10, 11” is no row.
func (r *reader) isListOfTerms(l line, t *table) bool {
	words := r.fields(l.span, between)
	return len(words) > 1 && !r.isRow(l, t.letters) && r.values(l.span, false) == "" &&
		!slices.ContainsFunc(words, func(word span) bool { return !isNumber(r.text(word)) })
}

// hasFormula reports whether what looked like rows are the lines of a list of terms.
func (r *reader) hasFormula(lines []line) bool {
	return slices.ContainsFunc(lines, func(l line) bool {
		text := strings.TrimSpace(r.text(l.span))
		words := r.fields(l.span, between+":=")
		labelled := len(words) > 1 && len(r.text(words[0])) > 1 && isNumber(r.text(words[1])) &&
			keywordOf(token{kind: word, text: r.text(words[0])}) != noKeyword
		headed := strings.Contains(strings.ReplaceAll(text, " ", ""), ")=")
		return !l.comment && (strings.ContainsAny(text, "ΣΠ") || labelled || headed)
	})
}

func (r *reader) headingOf(t *table, l line, delimiter string) []span {
	if l.comment {
		l.span = r.trim(l.span, "#/ ")
	}
	cells, least, most := r.cells(l, delimiter), len(t.cells[0]), 0
	for _, row := range t.cells {
		least, most = min(least, len(row)), max(most, len(row))
	}
	if delimiter == " " && most < len(cells) && r.values(t.rows[0].span, t.letters) != "" {
		// One cell such as 010 may have several titles.
		if len(cells) == len(r.values(t.rows[0].span, t.letters)) {
			t.cells = nil
			for _, row := range t.rows {
				t.cells = append(t.cells, []span{row.span})
			}
			return []span{l.span}
		}
		return nil
	}
	indexed := len(t.rows) > 2 && r.text(t.cells[len(t.cells)-1][0]) == strconv.Itoa(len(t.rows)-1)
	if delimiter == " " && len(cells)+1 == least && indexed {
		return append([]span{{}}, cells...) // The index has no title, as pandas prints it.
	}
	if len(cells) < least && (delimiter != " " || len(cells) < leastRowWidth) {
		return nil
	}
	return cells
}

// skipBetween passes over comments and repeated headings. Any other line is a row with a fault.
func (r *reader) skipBetween(lines []line, t *table, heading line) {
	for _, l := range lines {
		switch text := r.text(l.span); {
		case slices.Contains(t.rows, l):
		case l.comment || text == r.text(heading.span) || !strings.ContainsAny(text, "01") && !r.endsInValue(l) && !strings.Contains(text, "..."):
			r.skipLines([]line{l})
		default:
			r.fail(l.span, faultyRow)
		}
	}
}

// checkHeading refuses a line of short names that are more or fewer than the columns under them.
func (r *reader) checkHeading(t *table, l line, delimiter string) {
	words, width := r.cells(l, " "), len(r.values(t.rows[0].span, t.letters))
	isProse := func(word span) bool {
		return word.to-word.from > 2 && r.text(word) != "not" || !isLetter(r.at(word.from))
	}
	if delimiter == " " && len(words) >= leastRowWidth && width > 0 && len(words) != width && len(words) != len(t.cells[0]) &&
		!l.comment && !slices.ContainsFunc(words, isProse) && len(t.heading) != len(t.cells[0]) {
		r.fail(l.span, "this heading has {titles} titles, but the rows have {values} values", len(words), width)
	}
}

// skipFooter passes over the lines under a table or a map, unless one looks like more of it.
func (r *reader) skipFooter(lines []line, letters bool, fault phrase.Text) {
	for _, l := range lines {
		first := r.trim(l.span, between).from
		if !l.comment && (r.values(l.span, letters).isDefinite() || r.endsInValue(l) && (isDigit(r.at(first)) || r.at(l.from) == '|')) {
			r.fail(l.span, fault)
		} else if r.startsAsRow(l) {
			r.fail(l.span, faultyRow)
		}
	}
	r.skipLines(lines)
}

func (r *reader) endsInValue(l line) bool {
	words := r.fields(l.span, between)
	return len(words) > 1 && len(r.values(words[len(words)-1], false)) == 1
}

// startsAsRow is true of the likes of “1 1 l”, whose slip must not pass for a remark or a heading.
func (r *reader) startsAsRow(l line) bool {
	words := r.fields(l.span, between)
	return !l.comment && len(words) >= leastRowWidth && oneOf(r.text(words[0]), "0 1") && oneOf(r.text(words[1]), "0 1")
}
