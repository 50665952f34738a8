package parse

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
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
