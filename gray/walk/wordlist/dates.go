package wordlist

import (
	"slices"
	"strings"
	"time"
	"unicode"
)

// These are in the letters of [shapeOfLine].
var (
	dateShapes = strings.Fields("Y-n-n Y/n/n Y.n.n n-n-Y n/n/Y n.n.Y n/n/n n:n:n n-M-Y nwwwY nM Mn MY ©Y")
	listShapes = strings.Fields("N nnn n/n/n/ n:n:n:")
)

// remarkDates takes a date at the top or the foot of a text for a remark. A log has more of them, and keeps its rows.
func (d *document) remarkDates() {
	const edge, mostDates = 3, 2 // rows
	top := min(edge, len(d.rows))
	dated := slices.DeleteFunc(slices.Concat(d.rows[:top], d.rows[max(top, len(d.rows)-edge):]), func(r row) bool {
		start := d.lineStart(d.tokens[r.first].start)
		line, _, _ := strings.Cut(d.text[start:min(len(d.text), int(start)+sampleWidth)], "\n")
		return !isDate(line)
	})
	for i := 0; i < len(dated) && len(dated) <= mostDates; i++ {
		for t := dated[i].first; t < dated[i].end; t++ {
			d.tokens[t].family |= remark
		}
	}
}

// isDate reports whether a line has a date, and no list.
func isDate(line string) bool {
	shape := shapeOfLine(line[:min(len(line), sampleWidth)])
	inLine := func(part string) bool { return strings.Contains(shape, part) }
	return slices.ContainsFunc(dateShapes, inLine) && !slices.ContainsFunc(listShapes, inLine)
}

func isYear(s string) bool {
	return len(s) == len("2009") && isDigits(s) && hasAnyPrefix(s, "19", "20")
}

// shapeOfLine writes Y for a year, M for a month, n for one or two digits, N for more and w for
// a word. It keeps the punctuation, but for blanks and commas.
func shapeOfLine(line string) (shape string) {
	for line != "" {
		part := line[:max(1, len(line)-len(strings.TrimLeft(line, "0123456789")), len(line)-len(strings.TrimLeftFunc(line, unicode.IsLetter)))]
		_, notShort := time.Parse("Jan", part)
		_, notLong := time.Parse("January", part)
		switch line = line[len(part):]; {
		case isDigits(part) && len(part) <= len("31"):
			shape += "n"
		case isYear(part):
			shape += "Y"
		case isDigits(part):
			shape += "N"
		case notShort == nil || notLong == nil:
			shape += "M"
		case strings.ContainsFunc(part, unicode.IsLetter):
			shape += "w"
		default:
			shape += strings.Trim(part, " \t,")
		}
	}
	return shape
}
