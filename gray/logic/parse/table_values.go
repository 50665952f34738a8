package parse

import (
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/logic"
)

// readColumns takes those that hold values, and skips an index and any notes.
func (r *reader) readColumns(t *table) {
	t.values = make([]pattern, len(t.rows))
	count := 0
	for _, row := range t.cells {
		count = max(count, len(row))
	}
	for j := range count {
		cells, values, widths := make([]span, len(t.rows)), make([]pattern, len(t.rows)), map[int]int{}
		for i, row := range t.cells {
			if cells[i] = t.rows[i].end(); j < len(row) {
				cells[i] = row[j]
			}
			values[i] = r.values(cells[i], t.letters)
			widths[len(values[i])]++
		}
		width := 0 // the commonest
		for w, rows := range widths {
			if rows > widths[width] || rows == widths[width] && w > width {
				width = w
			}
		}
		title := span{}
		if j < len(t.heading) {
			title = t.heading[j]
		}
		if width == 0 || (len(t.titles) == 0 || len(t.rows) >= 1<<leastVariables) && r.isIndex(cells, widths[width]) {
			r.skipColumn(t, title, cells)
			continue
		}
		for i := range t.rows {
			if len(values[i]) != width {
				r.failCell(cells[i], t.rows[i], width)
			}
			t.values[i] += values[i]
		}
		t.titles = append(t.titles, r.titlesOf(title, width)...)
		if width > 1 {
			t.divides = append(t.divides, len(t.titles))
		}
	}
	if len(t.titles) < 2 {
		r.fail(t.rows[0].span, "a table needs a column for each input, and at least one for an output")
	}
}

func (r *reader) failCell(cell span, row line, width int) {
	switch {
	case cell.from == cell.to:
		r.fail(row.span, "a value is missing from this row")
	case width == 1:
		r.fail(cell, "{text} is not 0, 1 or x", r.quote(cell))
	}
	r.fail(cell, "{text} should have as many values as in the other rows, which is {values}", r.quote(cell), width)
}

// isIndex reports whether a column has different decimals, some of which only look like values.
func (r *reader) isIndex(cells []span, regular int) bool {
	seen := map[string]bool{}
	for _, cell := range cells {
		if text := r.text(cell); isNumber(text) && (text == "0" || text[0] != '0') {
			seen[text] = true
		}
	}
	return len(seen) == len(cells) && regular < len(cells)
}

func (r *reader) skipColumn(t *table, title span, cells []span) {
	filled := slices.IndexFunc(cells, func(cell span) bool { return cell.from < cell.to })
	switch {
	case filled < 0 && title.from < title.to && len(r.text(title)) < len("Note"):
		r.fail(title, "the column {title} has no values", r.quote(title))
	case filled < 0 || oneOf(r.text(cells[filled]), arrows):
		t.divides = append(t.divides, len(t.titles)) // An empty column, a double line or an arrow ends the inputs.
	case title.from < title.to:
		r.note("The column {title} was skipped.", r.quote(title))
	case slices.ContainsFunc(cells, r.hasBits) && len(t.titles) > 0:
		r.fail(cells[filled], "only some rows have a value here")
	default:
		r.note("The column that has {text} was skipped.", r.quote(cells[filled]))
	}
}

// titlesOf returns a title for each of the values under one heading, such as “a b”, “AB” or “A[1..0]”.
func (r *reader) titlesOf(cell span, width int) (titles []string) {
	if width == 1 {
		name, rest, _ := strings.Cut(r.title(cell), "(")
		if name == "" || strings.ContainsFunc(strings.TrimSpace(name), func(c rune) bool { return !isInWord(c) }) {
			return []string{r.title(cell)}
		} else if rest != "" {
			return []string{strings.TrimSpace(name)}
		}
		return []string{name}
	}
	for _, word := range r.fields(cell, " \t,;|") {
		name, indexes, _ := strings.Cut(r.title(word), "[")
		top, _, _ := strings.Cut(strings.ReplaceAll(indexes, ":", "."), ".")
		if bit, err := strconv.Atoi(top); err == nil && bit < width {
			for ; bit >= 0; bit-- {
				titles = append(titles, fmt.Sprint(name, bit))
			}
		} else {
			titles = append(titles, r.title(word))
		}
	}
	if len(titles) == 1 {
		titles = letters(titles[0])
	}
	if len(titles) != width {
		return make([]string, width)
	}
	return titles
}

// inputsOf returns how many of a row's values are inputs.
func (r *reader) inputsOf(t *table) int {
	width := len(t.titles)
	t.divides = slices.Compact(slices.DeleteFunc(t.divides, func(at int) bool { return at == 0 || at == width }))
	counted := bits.Len(uint(len(t.rows) - 1))
	counts := 0 < counted && counted < width // The rows go from 0 up, in any order.
	seen := map[pattern]bool{}
	for _, row := range t.values {
		input := row[:min(counted, width)]
		counts, seen[input] = counts && !seen[input] && isNumber(string(input)) && int(input.group().Value) < len(t.rows), true
	}
	onlyOnes := !slices.ContainsFunc(t.values, func(row pattern) bool { return row[width-1] == '0' })
	switch {
	case counts && len(t.rows) == 1<<counted && (t.heading != nil || len(t.cells[0]) > 1 || counted == width-1) && !onlyOnes &&
		!(len(t.divides) == 1 && t.divides[0] > counted):
		return counted
	case len(t.divides) == 1:
		return t.divides[0]
	case t.heading == nil && len(t.rows) != 1<<(width-1) && (!onlyOnes || len(t.cells[0]) == 1):
		r.fail(t.rows[0].through(t.rows[len(t.rows)-1].span),
			"a table of {rows} by {columns} values is not a whole truth table: give it a heading such as “a b c | F”",
			len(t.rows), width)
	case len(t.rows) != 1<<(width-1) && !onlyOnes && areSuccessive(t.titles):
		r.fail(t.heading[0].through(t.heading[len(t.heading)-1]),
			"this table may have only inputs: add a column for the output, or put | before it")
	case counts && !onlyOnes:
		return counted
	}
	return width - 1
}

// areSuccessive is true of the runs of letters that name inputs. An F after E is an output.
func areSuccessive(titles []string) bool {
	return titles[0] != "" && strings.Contains("abcde pqrs wxyz", strings.ToLower(strings.Join(titles, "")))
}

func (r *reader) tabulateRows(t *table, inputs int) {
	r.checkSize(t.rows[0].span, inputs)
	r.setNames(t.titles[:inputs])
	given := make([]pattern, 1<<inputs)
	for i, row := range t.values {
		for input := range row[:inputs].group().Inputs(inputs) {
			if given[input] != "" && given[input] != row[inputs:] {
				r.fail(t.rows[i].span, "row {row} contradicts an earlier row for the input {input}",
					i+1, gray.Format(uint64(input), inputs))
			}
			given[input] = row[inputs:]
		}
	}
	unlisted, missing := logic.Zero, 0
	if !slices.ContainsFunc(given, func(outputs pattern) bool { return strings.Contains(string(outputs), "1") }) {
		unlisted = logic.One // Only the rows that are 0 have been given.
	}
	for j, name := range t.titles[inputs:] {
		f := slices.Repeat(logic.Partial{unlisted}, len(given))
		missing = len(given)
		for input, outputs := range given {
			if outputs != "" {
				f[input], missing = outputs.value(j), missing-1
			}
		}
		r.addOutput(t.rows[0].span, name, f)
	}
	if missing > 0 {
		r.note("The table has no row for {missing} of the {all} inputs, so the function was taken to be {value} there.",
			missing, len(given), unlisted)
	}
}
