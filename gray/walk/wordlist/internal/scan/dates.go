package scan

import (
	"slices"
	"strings"
	"time"
	"unicode"
)

// These are in the letters of [shapeOfLine].
var (
	dateShapes = strings.Fields("Y-n-n Y/n/n Y.n.n n-n-Y n/n/Y n.n.Y n/n/n n:n:n n-M-Y nwwwY nM Mn MY ©Y (w)Y")
	listShapes = strings.Fields("N nnn n/n/n/ n:n:n:")
)

// remarkDates takes a date at the top or the foot of a text for a remark. A log has more of them, and keeps its rows.
func (d *Document) remarkDates() {
	const edge, mostDates = 3, 2 // rows
	top := min(edge, len(d.Rows))
	dated := slices.DeleteFunc(slices.Concat(d.Rows[:top], d.Rows[max(top, len(d.Rows)-edge):]), func(r Row) bool {
		start := d.LineStart(d.Tokens[r.First].Start)
		line, _, _ := strings.Cut(d.Text[start:min(len(d.Text), int(start)+SampleWidth)], "\n")
		return !IsDate(line)
	})
	for i := 0; i < len(dated) && len(dated) <= mostDates; i++ {
		for t := dated[i].First; t < dated[i].End; t++ {
			d.Tokens[t].Family, d.Tokens[t].Traits = d.Tokens[t].Family|Remark, d.Tokens[t].Traits|Dating
		}
	}
}

// IsDate reports whether a line has a date, and no list.
func IsDate(line string) bool {
	shape := shapeOfLine(line[:min(len(line), SampleWidth)])
	inLine := func(part string) bool { return strings.Contains(shape, part) }
	return slices.ContainsFunc(dateShapes, inLine) && !slices.ContainsFunc(listShapes, inLine)
}

func IsYear(s string) bool {
	return len(s) == len("2009") && IsDigits(s) && HasAnyPrefix(s, "19", "20")
}

// shapeOfLine writes Y for a year, M for a month, n for one or two digits, N for more and w for
// a word. It keeps the punctuation, but for blanks and commas.
func shapeOfLine(line string) (shape string) {
	for line != "" {
		part := line[:max(1, len(line)-len(strings.TrimLeft(line, "0123456789")), len(line)-len(strings.TrimLeftFunc(line, unicode.IsLetter)))]
		_, notShort := time.Parse("Jan", part)
		_, notLong := time.Parse("January", part)
		switch line = line[len(part):]; {
		case IsDigits(part) && len(part) <= len("31"):
			shape += "n"
		case IsYear(part):
			shape += "Y"
		case IsDigits(part):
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
