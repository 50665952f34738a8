package collect

import (
	"cmp"
	"encoding/csv"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// These are parts of the headings that a form gives to a student's name, or failing that to their address.
var senderHeadings = [][]string{{"name", "nombre", "apellido", "اسم"}, {"mail", "correo", "بريد"}}

// table reads a text as a form's CSV, if one of its first lines has a heading for the sender.
func (c *collector) table(text string, from Sender) (isTable bool, err error) {
	const mostLinesAbove = 10
	rest := text
	for range mostLinesAbove {
		line, below, _ := strings.Cut(rest, "\n")
		if strings.Contains(line, "#") && strings.Contains(line, marker) || strings.HasPrefix(line, "<") {
			break
		}
		for _, comma := range ",;\t" {
			if rows := rowsOf(rest, comma, line); rows != nil {
				return true, c.rows(rows, from)
			}
		}
		rest = below
	}
	return false, nil
}

// rowsOf returns the rows of a text whose first line has headings, one of them for the sender. Any other text gives nil.
func rowsOf(text string, comma rune, firstLine string) [][]string {
	read := func(text string) [][]string {
		r := csv.NewReader(strings.NewReader(text))
		r.Comma, r.FieldsPerRecord, r.LazyQuotes = comma, -1, true
		rows, _ := r.ReadAll()
		return rows
	}
	first := read(firstLine)
	if len(first) == 0 || len(first[0]) < 2 || senderColumns(first[0]) == nil {
		return nil
	}
	// Prose can have such a line too. A table has a whole link in a cell of a row that is as wide as its headings.
	rows := read(text)
	fits := func(row []string) bool {
		return len(row) == len(first[0]) && slices.ContainsFunc(row, func(cell string) bool { return strings.Contains(cell, marker) })
	}
	if !slices.ContainsFunc(rows, fits) {
		return nil
	}
	for i, row := range rows {
		if len(row) > len(first[0]) { // A link with commas has been left unquoted, so the cells are not where they should be.
			rows[i] = append(make([]string, len(first[0])), strings.Join(row, string(comma)))
		}
	}
	return rows
}

// senderColumns returns the columns for the parts of a name as one group, and those for an e-mail address as the next.
func senderColumns(headings []string) (groups [][]int) {
	const longest = 24 // A question, which may well mention a name, is longer.
	for _, words := range senderHeadings {
		var columns []int
		for i, heading := range headings {
			heading = plain.Tidy(heading)
			mentions := func(word string) bool { return strings.Contains(heading, word) }
			if utf8.RuneCountInString(heading) <= longest && slices.ContainsFunc(words, mentions) && !mentions("user") && !mentions("file") {
				columns = append(columns, i)
			}
		}
		if columns != nil {
			groups = append(groups, columns)
		}
	}
	return groups
}

// senderOf goes by the first group of columns that a row has filled in.
func senderOf(row []string, groups [][]int) Sender {
	for _, columns := range groups {
		var name []string
		for _, column := range columns {
			if column < len(row) {
				name = append(name, strings.Fields(row[column])...)
			}
		}
		if name != nil {
			return Sender{Name: strings.Join(name, " ")}
		}
	}
	return Sender{}
}

func (c *collector) rows(rows [][]string, from Sender) error {
	columns, pace := senderColumns(rows[0]), c.pace
	defer func() { c.pace = pace }()
	for i, row := range rows[1:] {
		c.pace = job.Part(pace, i, len(rows))
		sender, before := senderOf(row, columns), len(c.finds)
		if err := c.text(strings.Join(row, "\n"), cmp.Or(from, sender)); err != nil {
			return err
		}
		if len(c.finds) == before && from == (Sender{}) && sender.Name != "" && len(row) > 1 {
			if c.finds = append(c.finds, Find{Sender: sender}); len(c.finds) > mostFinds {
				return ErrTooMany
			}
		}
	}
	return nil
}
