package wordlist

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// findColumns takes the tokens that have one place in their rows, in the whole text or
// in each block of it.
func (f *finder) findColumns(byBlock, fromEnd bool) {
	tables := map[int32][]*series{}
	for _, tokens := range f.group(f.byPlace(byBlock, fromEnd)) {
		s, block := f.listed(tokens, "", true), int32(0)
		if byBlock {
			block = f.rowOf(tokens[0]).block
		}
		if len(s.tokens) > 1 && !f.isRagged(s.tokens) {
			tables[block] = append(tables[block], s)
		}
	}
	for _, block := range slices.Sorted(maps.Keys(tables)) {
		full := f.addTable(tables[block])
		if !fromEnd {
			f.joinBits(full)
			f.joinHalves(full)
		}
	}
}

// byPlace counts among the tokens of one family, or within a cell if there are cells.
func (f *finder) byPlace(byBlock, fromEnd bool) role {
	var places [2 * remark]int32
	cell, kind := func(token) int32 { return 0 }, func(t token) family { return t.family }
	if f.delimiter != 0 {
		cell, kind = func(t token) int32 { return t.column }, func(t token) family { return t.family &^ prefixLetter }
	}
	return func(i int32, t token) (group group, belongs bool) {
		if r := f.rows[t.row]; i == r.first || cell(f.tokens[i-1]) != cell(t) {
			clear(places[:])
			for j := i; fromEnd && j < r.end; j++ {
				places[kind(f.tokens[j])]--
			}
		}
		group = [4]int32{cell(t), int32(kind(t)), places[kind(t)]}
		if places[kind(t)]++; byBlock {
			group[3] = f.rows[t.row].block
		}
		return group, true
	}
}

// isRagged reports whether a short column only cuts through a list, its title and its footer.
func (f *finder) isRagged(column []int32) bool {
	if len(column) >= realLength {
		return false
	}
	bySize := func(a, b int32) int { return int(f.rowOf(a).size() - f.rowOf(b).size()) }
	least, most := f.rowOf(slices.MinFunc(column, bySize)), f.rowOf(slices.MaxFunc(column, bySize))
	unrelated := f.shapeOf(column).rowKey == varied && !f.areNear(column[0], column[1])
	return unrelated || most.size() > 2*least.size() || most.size() == 2*least.size() && f.delimiter == 0
}

// typical returns a token from the middle of a column, which no title or footer has disturbed.
func (f *finder) typical(s *series) token { return f.tokens[s.tokens[len(s.tokens)/2]] }

// addTable heads the columns of one table, and returns those that run its length, in order.
func (f *finder) addTable(columns []*series) (full []*series) {
	longest := slices.MaxFunc(columns, func(a, b *series) int { return len(a.tokens) - len(b.tokens) })
	isFull := func(s *series) bool { return 2*len(s.tokens) > len(longest.tokens) }
	top := columns[slices.IndexFunc(columns, isFull)].tokens[0]
	for _, s := range columns {
		t, usual := s.tokens[len(s.tokens)/2], f.shapeOf(s.tokens)
		number := strconv.Itoa(int(f.tokens[t].column) + 1)
		if isPlain(f.tokens[t]) {
			s.id, s.where = "column-"+number, say("in column {column}", number)
		}
		if usual.rowKey <= 0 || f.delimiter != 0 { // Statements that open alike have no headings.
			s.name = f.heading(min(top, longest.tokens[0]), t)
		}
		if s.name == "" && usual.key > 0 {
			s.name = f.lead(t)
		}
		s.guess = !isFull(s) && rank(s.name) == 0
		if !s.guess && isPlain(f.tokens[t]) {
			full = append(full, s)
		}
		f.add(s)
	}
	slices.SortStableFunc(full, func(a, b *series) int { return int(f.typical(a).column - f.typical(b).column) })
	return full
}

// joinHalves goes on from the foot of a column at the head of a later one, as in a table
// that is printed in parts side by side.
func (f *finder) joinHalves(columns []*series) {
	const mostColumns = 16
	for period := 1; 2*period <= len(columns) && len(columns) <= mostColumns; period++ {
		for first := 0; first < period && len(columns)%period == 0; first++ {
			c := columns[first]
			s := &series{id: c.id + "-by-" + strconv.Itoa(period), name: c.name, guess: true, down: true}
			s.where = say("after “16 words”::down column {column} and the next columns", f.typical(c).column+1)
			if len(c.tokens)*len(columns)/period > 2*MaxWords || len(c.tokens) < realLength || c.isBit {
				continue
			}
			for i := first; i < len(columns); i += period {
				s.tokens = append(s.tokens, columns[i].tokens...)
			}
			f.add(s)
		}
	}
}

// heading returns what stands over a token in the line above the top of its table.
func (f *finder) heading(top, t int32) string {
	header := f.lineAbove(top)
	if !strings.ContainsFunc(header, unicode.IsLetter) || isDate(header) {
		return ""
	}
	r, names, item := f.rowOf(t), splitHeadings(header), f.tokens[t].column
	if f.delimiter != 0 {
		cell := f.cellHeading(header, t)
		if r.key != 0 || int(r.items) != len(names) || len(splitHeadings(cell)) < 2 {
			return cell
		}
		item = t - r.first // The cell is itself a table.
	}
	extra := len(names) - int(r.items)
	if extra == 0 || extra == 1 && f.tokens[r.first].family&label != 0 {
		return names[min(int(item)+extra, len(names)-1)]
	}
	return ""
}

func (d *document) cellHeading(header string, t int32) string {
	cells := append(d.cells(header), "")
	return cells[min(int(d.tokens[t].column), len(cells)-1)]
}

// cells cuts a line at its delimiters. It returns nil if there are none.
func (d *document) cells(line string) []string {
	line = strings.TrimSuffix(strings.TrimPrefix(strings.Trim(line, " "), "|"), `\\`)
	quoted, paired := false, strings.Count(line, `"`)%2 == 0
	line = strings.Map(func(r rune) rune {
		if quoted = quoted != (r == '"' && paired); r == rune(d.delimiter) && !quoted {
			return '\n'
		}
		return r
	}, line)
	d.spend(len(line))
	if !strings.Contains(line, "\n") {
		return nil
	}
	return strings.Split(line, "\n")
}

// splitHeadings keeps a name such as "Gray code", "Bit 2" or "Time [s]" in one piece.
func splitHeadings(line string) (names []string) {
	parts := func(r rune) bool { return strings.ContainsRune(" \t,;|&=>:", r) }
	for word := range strings.FieldsFuncSeq(line, parts) {
		goesOn := hasAnyPrefix(strings.ToLower(word), "code", "(", "[") || word == "bit" || word == "bits"
		if last := len(names) - 1; last >= 0 && (goesOn || isDigits(word) && !isDigits(names[last])) {
			names[last] += " " + word
		} else {
			names = append(names, word)
		}
	}
	return names
}
