package parse

import (
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
)

// outputTitles are what people call a function, and hardly ever a variable that comes after others.
const outputTitles = "f f0 f1 g y out output result"

// inputsOf returns how many of a row's values are inputs. That never depends on the values of the outputs.
func (r *reader) inputsOf(t *table) int {
	inputs, sure := r.divide(t)
	r.table = &Table{Titles: t.titles, Inputs: inputs}
	for count := 1; count < min(len(t.titles), logic.MaxVariables+1) && (!sure || t.stated != span{}); count++ {
		if count == inputs || t.areDistinct(count) {
			r.table.Choices = append(r.table.Choices, count)
		}
	}
	if len(r.table.Choices) < 2 {
		r.table.Choices = nil
	} else if !sure {
		r.notes = append(r.notes, phrase.Count(inputs, "The table does not say where its inputs end, so the first column was taken as the input.",
			"The table does not say where its inputs end, so the first {count} columns were taken as the inputs."))
	}
	return inputs
}

// divide goes by what the table states, then by its rules and titles, and then by how its first columns count.
func (r *reader) divide(t *table) (inputs int, sure bool) {
	width, rows := len(t.titles), len(t.rows)
	divides := slices.Compact(slices.DeleteFunc(t.divides, func(at int) bool { return at == 0 || at == width }))
	counted := bits.Len(uint(rows - 1))
	counts := counted < width && (counted >= leastVariables || counted == width-1) && t.areDistinct(counted) &&
		!slices.ContainsFunc(t.values, func(row pattern) bool {
			return !isNumber(string(row[:counted])) || int(row[:counted].group().Value) >= rows
		})
	whole, run := counts && rows == 1<<counted, successive(t.titles)
	named := slices.IndexFunc(t.titles[1:], func(title string) bool { return oneOf(title, outputTitles) }) + 1
	switch stated, _ := strconv.Atoi(r.text(t.stated)); {
	case t.stated != span{} && (stated < 1 || stated >= width):
		r.fail(t.stated, "a table needs a column for each input, and at least one for an output")
	case stated > 0:
		return stated, true
	case len(divides) == 1 && !(whole && divides[0] < counted):
		return divides[0], true
	case oneOf(t.titles[0], "f out output result") && named == 0:
		r.fail(t.heading[0].through(t.heading[len(t.heading)-1]), "a table has its inputs on the left, and {title} looks like an output", "“"+t.titles[0]+"”")
	case t.heading == nil && len(t.cells[0]) == 1 && rows != 1<<(width-1):
		r.fail(t.rows[0].through(t.rows[rows-1].span),
			"a table of {rows} by {columns} values is not a whole truth table: give it a heading such as “a b c | F”", rows, width)
	case run < width && oneOf(t.titles[run], outputTitles) && run >= counted && run > 1:
		return run, !whole || run == counted
	case whole:
		return counted, counted == width-1 || counted == run
	case run == width && strings.Contains("abcde pqrs wxyz", strings.ToLower(strings.Join(t.titles, ""))):
		r.fail(t.heading[0].through(t.heading[len(t.heading)-1]),
			"this table may have only inputs: add a column for the output, or put | before it")
	case counts && (counted == run || named == 0):
		return counted, counted == width-1 || counted == run
	case named >= max(1, counted):
		return named, false
	}
	return width - 1, false
}

// areDistinct reports whether no two rows start with the same values.
func (t *table) areDistinct(count int) bool {
	var starts []pattern
	for _, row := range t.values {
		starts = append(starts, row[:count])
	}
	return !hasRepeats(starts)
}

// successive returns how many titles come first that follow each other, as a b c, A B Cin and x2 x1 x0 do. An F after E is an output.
func successive(titles []string) (count int) {
	stem := func(title string) string { return strings.TrimRight(title, "0123456789") }
	for count < len(titles) && titles[count] != "" {
		title, before := titles[count], titles[max(0, count-1)]
		follows := stem(title) == stem(before) || stem(before) == before && title[0] == before[0]+1
		if count > 0 && (!follows || oneOf(title, "f")) {
			break
		}
		count++
	}
	return count
}
