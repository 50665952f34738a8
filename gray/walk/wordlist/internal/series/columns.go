package series

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

// findColumns takes the tokens that have one place in their rows, in the whole text or
// in each block of it.
func (f *finder) findColumns(byBlock, fromEnd bool) {
	tables := map[int32][]*Series{}
	for _, tokens := range f.group(f.byPlace(byBlock, fromEnd)) {
		s, block := f.listed(tokens, "", true), int32(0)
		if byBlock {
			block = f.RowOf(tokens[0]).Block
		}
		if len(s.Tokens) > 1 && !f.isRagged(s.Tokens) {
			tables[block] = append(tables[block], s)
		}
	}
	for _, block := range slices.Sorted(maps.Keys(tables)) {
		full := f.addTable(tables[block])
		if !fromEnd {
			f.joinBits(full)
			f.joinDigits(full)
			f.joinHalves(full)
		}
	}
}

// byPlace counts among the tokens of one family, or within a cell if there are cells.
func (f *finder) byPlace(byBlock, fromEnd bool) role {
	var places [2 * scan.Remark]int32
	cell, kind := func(scan.Token) int32 { return 0 }, func(t scan.Token) scan.Family { return t.Family }
	if f.Delimiter != 0 {
		cell, kind = func(t scan.Token) int32 { return t.Column }, func(t scan.Token) scan.Family { return t.Family &^ scan.PrefixLetter }
	}
	return func(i int32, t scan.Token) (group group, belongs bool) {
		if r := f.Rows[t.Row]; i == r.First || cell(f.Tokens[i-1]) != cell(t) {
			clear(places[:])
			for j := i; fromEnd && j < r.End; j++ {
				places[kind(f.Tokens[j])]--
			}
		}
		group = [4]int32{cell(t), int32(kind(t)), places[kind(t)]}
		if places[kind(t)]++; byBlock {
			group[3] = f.Rows[t.Row].Block
		}
		return group, true
	}
}

// isRagged reports whether a short column only cuts through a list, its title and its footer.
func (f *finder) isRagged(column []int32) bool {
	if len(column) >= scan.RealLength {
		return false
	}
	bySize := func(a, b int32) int { return int(f.RowOf(a).Size() - f.RowOf(b).Size()) }
	least, most := f.RowOf(slices.MinFunc(column, bySize)), f.RowOf(slices.MaxFunc(column, bySize))
	unrelated := f.ShapeOf(column).RowKey == varied && !f.AreNear(column[0], column[1])
	return unrelated || most.Size() > 2*least.Size() || most.Size() == 2*least.Size() && f.Delimiter == 0
}

// typical returns a token from the middle of a column, which no title or footer has disturbed.
func (f *finder) typical(s *Series) scan.Token { return f.Tokens[s.Tokens[len(s.Tokens)/2]] }

// addTable heads the columns of one table, and returns those that run its length, in order.
func (f *finder) addTable(columns []*Series) (full []*Series) {
	longest := slices.MaxFunc(columns, func(a, b *Series) int { return len(a.Tokens) - len(b.Tokens) })
	isFull := func(s *Series) bool { return 2*len(s.Tokens) > len(longest.Tokens) }
	top := columns[slices.IndexFunc(columns, isFull)].Tokens[0]
	for _, s := range columns {
		t, usual := s.Tokens[len(s.Tokens)/2], f.ShapeOf(s.Tokens)
		number := strconv.Itoa(int(f.Tokens[t].Column) + 1)
		if f.Tokens[t].IsPlain() {
			s.ID, s.Where = "column-"+number, phrase.New("in column {column}", number)
		}
		if usual.RowKey <= 0 || f.Delimiter != 0 { // Statements that open alike have no headings.
			s.Name = f.heading(min(top, longest.Tokens[0]), t)
		}
		if s.Name == "" && usual.key > 0 {
			s.Name = f.Lead(t)
		}
		s.Guess = !isFull(s) && Rank(s.Name) == 0
		if !s.Guess && f.Tokens[t].IsPlain() {
			full = append(full, s)
		}
		f.add(s)
	}
	slices.SortStableFunc(full, func(a, b *Series) int { return int(f.typical(a).Column - f.typical(b).Column) })
	return full
}

// joinHalves goes on from the foot of a column at the head of a later one, as in a table
// that is printed in parts side by side.
func (f *finder) joinHalves(columns []*Series) {
	const mostColumns = 16
	for period := 1; 2*period <= len(columns) && len(columns) <= mostColumns; period++ {
		for first := 0; first < period && len(columns)%period == 0; first++ {
			c := columns[first]
			s := &Series{ID: c.ID + "-by-" + strconv.Itoa(period), Name: c.Name, Guess: true, Down: true}
			s.Where = phrase.New("after “16 words”::down column {column} and the next columns", f.typical(c).Column+1)
			if len(c.Tokens)*len(columns)/period > 2*scan.MaxWords || len(c.Tokens) < scan.RealLength || c.IsBit {
				continue
			}
			for i := first; i < len(columns); i += period {
				s.Tokens = append(s.Tokens, columns[i].Tokens...)
			}
			f.add(s)
		}
	}
}

// heading returns what stands over a token in the line above the top of its table.
func (f *finder) heading(top, t int32) string {
	header := f.LineAbove(top)
	if !strings.ContainsFunc(header, unicode.IsLetter) || scan.IsDate(header) {
		return ""
	}
	r, names, item := f.RowOf(t), splitHeadings(header), f.Tokens[t].Column
	if f.Delimiter != 0 {
		cell := f.cellHeading(header, t)
		if r.Key != 0 || int(r.Items) != len(names) || len(splitHeadings(cell)) < 2 {
			return cell
		}
		item = t - r.First // The cell is itself a table.
	}
	extra := len(names) - int(r.Items)
	if extra == 0 || extra == 1 && f.Tokens[r.First].Family&scan.Label != 0 {
		return names[min(int(item)+extra, len(names)-1)]
	}
	return ""
}

func (d Layout) cellHeading(header string, t int32) string {
	cells := append(d.Cells(header), "")
	return cells[min(int(d.Tokens[t].Column), len(cells)-1)]
}

// Cells cuts a line at its delimiters. It returns nil if there are none.
func (d Layout) Cells(line string) []string {
	line = strings.TrimSuffix(strings.TrimPrefix(strings.Trim(line, " "), "|"), `\\`)
	quoted, paired := false, strings.Count(line, `"`)%2 == 0
	line = strings.Map(func(r rune) rune {
		if quoted = quoted != (r == '"' && paired); r == rune(d.Delimiter) && !quoted {
			return '\n'
		}
		return r
	}, line)
	d.Spend(len(line))
	if !strings.Contains(line, "\n") {
		return nil
	}
	return strings.Split(line, "\n")
}
