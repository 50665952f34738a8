package wordlist

import (
	"slices"
	"strconv"
)

// withNeighbours returns r's series with the tokens of the same shape that stand next
// to it, or nil if there are none. No verdict of good may leave those out.
func (d *document) withNeighbours(r *result) *series {
	if r.cuts != nil || !r.inOrder || r.sealed || r.notation.isIndirect() || len(r.tokens) < 2 {
		return nil
	}
	usual, first := d.shapeOf(r.tokens), r.tokens[0]
	belongs := func(i int32) bool {
		t, key := d.tokens[i], d.rowOf(i).key
		d.spend(cellCost)
		if !usual.fits(t) || t.traits&(indexing|quantity) != 0 || d.isSizeOf(r, i) {
			return false
		}
		if usual.matches(t) {
			return r.down || t.scope == d.tokens[first].scope
		}
		bare := t.traits&afterName == 0 && d.rowOf(i).size() <= d.rowOf(first).size()
		alike := t.key == 0 && key == usual.rowKey || r.down && d.delimiter != 0
		return t.scope == d.tokens[first].scope && (bare || alike)
	}
	extra := d.alongside(r.tokens, belongs)
	if r.down {
		extra = d.inRowsWithout(r.tokens, belongs)
	}
	if extra == nil {
		return nil
	}
	grown := *r.series
	grown.id, grown.tokens = r.id+"+", slices.Concat(r.tokens, extra)
	if grown.where = say("after “16 words”::with {token}", d.cite(extra[0])); !r.where.IsZero() {
		grown.where = say("as in “on line 3 with 1000”::{place} with {token}", r.where, d.cite(extra[0]))
	}
	slices.Sort(grown.tokens)
	return &grown
}

// isSizeOf reports whether a token before r, or a named one after it, gives its bits or its length.
func (d *document) isSizeOf(r *result, i int32) bool {
	size, _ := strconv.Atoi(d.spelling(i))
	return (i < r.tokens[0] || d.tokens[i].key != 0) && !r.padded && (size == r.walk.Bits || size == r.walk.Len())
}

func (d *document) areNear(a, b int32) bool {
	return d.rowOf(max(a, b)).line-d.rowOf(min(a, b)).line <= 1
}

// alongside returns what goes on from each end of a run, short of the end of another.
func (d *document) alongside(run []int32, belongs func(int32) bool) (extra []int32) {
	for _, way := range [][2]int32{{run[0], -1}, {run[len(run)-1], 1}} {
		for from, i := way[0], way[0]+way[1]; i >= 0 && int(i) < len(d.tokens); from, i = i, i+way[1] {
			otherList := d.rowOf(i).size() > 1 && d.rowOf(i) != d.rowOf(from)
			parted := otherList && d.tokens[max(i, from)].traits&afterText != 0
			if parted || !d.areNear(i, from) || !belongs(i) || len(extra) > MaxWords {
				break
			}
			extra = append(extra, i)
		}
	}
	return extra
}

// inRowsWithout returns a token from each row, among or next to a column's, in which that has none.
func (d *document) inRowsWithout(column []int32, belongs func(int32) bool) (extra []int32) {
	first, last := column[0], column[len(column)-1]
	model, rest := d.rowOf(last), column
	for _, r := range d.rows[max(0, d.tokens[first].row-1):min(len(d.rows), int(d.tokens[last].row)+2)] {
		before := len(rest)
		for len(rest) > 0 && rest[0] < r.end {
			rest = rest[1:]
		}
		far := r.first < first && !d.areNear(r.first, first) || r.first > last && !d.areNear(r.first, last)
		if len(rest) < before || far {
			continue
		}
		for _, i := range []int32{r.first + last - model.first, r.end + last - model.end} {
			inRow := r.first <= i && i < r.end
			if inRow && belongs(i) && (d.delimiter == 0 || d.tokens[i].column == d.tokens[last].column) {
				extra = append(extra, i)
				break
			}
		}
	}
	return extra
}
