package judge

import (
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/series"
)

// withNeighbours returns r's series with the tokens of the same shape that stand next
// to it, or nil if there are none. No verdict of good may leave those out.
func (d *reader) withNeighbours(r *result) *series.Series {
	if r.Cuts != nil || !r.InOrder || r.Sealed || r.notation.IsIndirect() || len(r.Tokens) < 2 {
		return nil
	}
	usual, first := d.ShapeOf(r.Tokens), r.Tokens[0]
	belongs := func(i int32) bool {
		t, key := d.Tokens[i], d.RowOf(i).Key
		d.Spend(scan.CellCost)
		if !usual.Fits(t) || t.Traits&(scan.Indexing|scan.Quantity) != 0 || d.isSizeOf(r, i) {
			return false
		}
		if usual.Matches(t) {
			return r.Down || t.Scope == d.Tokens[first].Scope
		}
		bare := t.Traits&scan.AfterName == 0 && d.RowOf(i).Size() <= d.RowOf(first).Size()
		alike := t.Key == 0 && key == usual.RowKey || r.Down && d.Delimiter != 0
		return t.Scope == d.Tokens[first].Scope && (bare || alike)
	}
	extra := d.alongside(r.Tokens, belongs)
	if r.Down {
		extra = d.inRowsWithout(r.Tokens, belongs)
	}
	if extra == nil {
		return nil
	}
	grown := *r.Series
	grown.ID, grown.Tokens = r.ID+"+", slices.Concat(r.Tokens, extra)
	if grown.Where = say("after “16 words”::with {token}", d.Cite(extra[0])); !r.Where.IsZero() {
		grown.Where = say("as in “on line 3 with 1000”::{place} with {token}", r.Where, d.Cite(extra[0]))
	}
	slices.Sort(grown.Tokens)
	return &grown
}

// withoutEnds returns r's series less its first number and less its last, if that has a line of its own and is one too many for a whole code.
func (d *reader) withoutEnds(r *result) (shorter []*series.Series) {
	last := len(r.Tokens) - 1
	for i, end := range []int32{r.Tokens[0], r.Tokens[last]} {
		if s := *r.Series; r.Cuts == nil && last > scan.LongRun && last&(last-1) == 0 && d.RowOf(end).Size() == 1 {
			s.ID, s.Tokens, s.Sealed = r.ID+[]string{"<", ">"}[i], r.Tokens[1-i:last+1-i], true
			s.Where = say("after “16 words”::without {token}", d.Cite(end))
			shorter = append(shorter, &s)
		}
	}
	return shorter
}

// isSizeOf reports whether a token before r, or a named one after it, gives its bits or its length.
func (d *reader) isSizeOf(r *result, i int32) bool {
	size, _ := strconv.Atoi(d.Spelling(i))
	return (i < r.Tokens[0] || d.Tokens[i].Key != 0) && !r.padded && (size == r.walk.Bits || size == r.walk.Len())
}

// alongside returns what goes on from each end of a run, short of the end of another.
func (d *reader) alongside(run []int32, belongs func(int32) bool) (extra []int32) {
	for _, way := range [][2]int32{{run[0], -1}, {run[len(run)-1], 1}} {
		for from, i := way[0], way[0]+way[1]; i >= 0 && int(i) < len(d.Tokens); from, i = i, i+way[1] {
			otherList := d.RowOf(i).Size() > 1 && d.RowOf(i) != d.RowOf(from)
			parted := otherList && d.Tokens[max(i, from)].Traits&scan.AfterText != 0
			if parted || !d.AreNear(i, from) || !belongs(i) || len(extra) > scan.MaxWords {
				break
			}
			extra = append(extra, i)
		}
	}
	return extra
}

// inRowsWithout returns a token from each row, among or next to a column's, in which that has none.
func (d *reader) inRowsWithout(column []int32, belongs func(int32) bool) (extra []int32) {
	first, last := column[0], column[len(column)-1]
	model, rest := d.RowOf(last), column
	for _, r := range d.Rows[max(0, d.Tokens[first].Row-1):min(len(d.Rows), int(d.Tokens[last].Row)+2)] {
		before := len(rest)
		for len(rest) > 0 && rest[0] < r.End {
			rest = rest[1:]
		}
		far := r.First < first && !d.AreNear(r.First, first) || r.First > last && !d.AreNear(r.First, last)
		if len(rest) < before || far {
			continue
		}
		for _, i := range []int32{r.First + last - model.First, r.End + last - model.End} {
			inRow := r.First <= i && i < r.End
			if inRow && belongs(i) && (d.Delimiter == 0 || d.Tokens[i].Column == d.Tokens[last].Column) {
				extra = append(extra, i)
				break
			}
		}
	}
	return extra
}
