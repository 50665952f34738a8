package karnaugh

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
)

const valueMarks = "01xXdD-?*"

// readTable takes a truth table's column, in one line or many, or the whole table. It
// returns nothing for a text that is neither.
func readTable(text string) (logic.Partial, Names, error) {
	var heading []string
	var rows []string
	for line := range strings.Lines(text) {
		cells := strings.FieldsFunc(line, func(r rune) bool { return strings.ContainsRune(" \t\r\n,;|[]\"", r) })
		row := strings.Join(cells, "")
		switch rule := len(row) > 2 && strings.Trim(row, "-+=:") == "" && strings.Contains(text, "\n"); {
		case row == "" || rule:
		case strings.Trim(row, valueMarks) == "" && (rows != nil || strings.ContainsAny(row, "01")):
			if line == text && slices.ContainsFunc(cells, couldBeMinterm) {
				return nil, nil, nil
			}
			rows = append(rows, row)
		case rows == nil && heading == nil:
			heading = cells
		default:
			return nil, nil, nil
		}
	}
	if len(heading) == 1 && len(heading[0]) == 1 && strings.Contains(valueMarks, heading[0]) &&
		len(rows)%2 == 1 {
		rows = slices.Insert(rows, 0, heading[0]) // It was a first don't-care.
	}
	column := strings.Join(rows, "")
	switch {
	case len(column) < 1<<LeastVariables:
		return nil, nil, nil
	case len(rows) > 1 && len(rows[0]) > 1:
		return wholeTable(rows, heading)
	case bits.OnesCount(uint(len(column))) != 1 || len(column) > 1<<logic.MaxVariables:
		return nil, nil, fmt.Errorf("a truth table's column has 4, 8, "+
			"16 and so on up to 256 values, not %d", len(column))
	}
	f := make(logic.Partial, len(column))
	for i := range f {
		f[i] = valueOf(column[i])
	}
	return f, nil, nil
}

// couldBeMinterm is true of 10, 11 and 101, which are too long for one value and too short for a column.
func couldBeMinterm(cell string) bool {
	return (len(cell) == 2 || len(cell) == 3) && cell[0] == '1' && strings.Trim(cell, "01") == ""
}

func valueOf(mark byte) logic.Value { return min(logic.Either, logic.Value(mark-'0')) }

// wholeTable takes its rows in any order.
func wholeTable(rows, heading []string) (logic.Partial, Names, error) {
	n := len(rows[0]) - 1
	if n < LeastVariables || n > logic.MaxVariables || len(rows) != 1<<n {
		const format = "a table has a row for each input and one output, but this has %d rows of %d values"
		return nil, nil, fmt.Errorf(format, len(rows), n+1)
	}
	f, seen := make(logic.Partial, len(rows)), make([]bool, len(rows))
	for i, row := range rows {
		input, err := strconv.ParseUint(row[:len(row)-1], 2, n)
		if err != nil || len(row) != n+1 || seen[input] {
			return nil, nil, fmt.Errorf("row %d of the table does not start with a new "+
				"input of %d bits", i+1, n)
		}
		f[input], seen[input] = valueOf(row[n]), true
	}
	if len(heading) != n+1 {
		return f, nil, nil
	}
	names, _ := ReadNames(strings.Join(heading[:n], " ")) // Headings that are no names are no loss.
	return f, names, nil
}
