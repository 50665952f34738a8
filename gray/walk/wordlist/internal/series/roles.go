package series

import (
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

// Find returns all that may be the list, with one through the clicked token unless that is -1.
// It goes from the plainest role on, since the first series with an ID keeps it.
func (d Layout) Find(clicked int32, counts func(*Series) bool) []*Series {
	f := &finder{Layout: d, clicked: clicked, counts: counts, byEnds: map[[3]int32][]*Series{}, ids: map[string]bool{}}
	f.findFlows()
	for _, byBlock := range slices.Compact([]bool{false, d.Rows[0].Block != d.Rows[len(d.Rows)-1].Block}) {
		f.findColumns(byBlock, false)
		if d.Delimiter == 0 {
			f.findColumns(byBlock, true)
		}
	}
	f.findTracks(scan.RealLength)
	f.findTracks(2)
	f.findRows()
	f.findSealed()
	f.findRuns()
	f.findAlike()
	f.findBracketed()
	// Where all are strangers to each other, the first will do.
	if clicked >= 0 || len(f.found) == 0 {
		s := &Series{Tokens: []int32{max(0, clicked)}}
		f.place(s)
		f.add(s)
	}
	return f.found
}

// findFlows takes all the tokens in order: of any spelling, and of each.
func (f *finder) findFlows() {
	for _, mask := range []scan.Family{scan.Label | scan.Remark, ^scan.Family(0)} {
		byFamily := func(_ int32, t scan.Token) (group, bool) { return group{int32(t.Family & mask)}, true }
		for _, tokens := range f.group(byFamily) {
			s := f.listed(tokens, "", false)
			if f.Tokens[tokens[0]].IsPlain() && !f.ids[""] {
				s.ID, s.Where = "", phrase.New("")
			}
			f.addWithStrides(s)
		}
	}
}

// addWithStrides also parts pairs or triples of which one counts, as in "0 000 1 001".
func (f *finder) addWithStrides(s *Series) {
	f.add(s)
	for stride := 2; stride <= 3 && len(s.Tokens) >= scan.RealLength*stride; stride++ {
		part := func(first, most int) (tokens []int32) {
			for i := first; i < len(s.Tokens) && len(tokens) < most; i += stride {
				f.Spend(1)
				tokens = append(tokens, s.Tokens[i])
			}
			return tokens
		}
		counts := false
		for first := range stride {
			counts = counts || f.counts(&Series{Tokens: part(first, scan.SampleLines)})
		}
		for first := 0; counts && first < stride && !f.isDown(part(0, scan.SampleLines)); first++ {
			stridden := f.listed(part(first, scan.MaxWords+2), "", false)
			stridden.Sealed = true
			f.add(stridden)
		}
	}
}

func (f *finder) isDown(tokens []int32) bool {
	last := len(tokens) - 1
	return last > 0 && f.RowOf(tokens[0]) != f.RowOf(tokens[1]) && f.RowOf(tokens[last]) != f.RowOf(tokens[last-1])
}

// findRows numbers them from the first that has two numbers.
func (f *finder) findRows() {
	top := int32(len(f.Rows))
	byRow := func(_ int32, t scan.Token) (group, bool) {
		return group{t.Row}, t.IsPlain() || t.Traits&scan.Dating != 0 && t.Family&scan.Label == 0
	}
	for _, tokens := range f.group(byRow) {
		sharesCell := func(t int32) bool { return t > tokens[0] && f.Tokens[t].Column == f.Tokens[t-1].Column }
		if len(tokens) < 2 || f.Delimiter != 0 && slices.ContainsFunc(tokens, sharesCell) {
			continue
		}
		top = min(top, f.Tokens[tokens[0]].Row)
		number := strconv.Itoa(int(f.Tokens[tokens[0]].Row-top) + 1)
		s := f.listed(tokens, f.Lead(tokens[0]), false)
		s.ID, s.Where, s.Tokens = "row-"+number, phrase.New("in row {row}", number), tokens
		f.add(s)
	}
}

// findSealed takes the tokens of each pair of named brackets, and of each cell.
func (f *finder) findSealed() {
	add := func(tokens []int32, name string) {
		s := f.listed(tokens, name, false)
		s.Sealed = true
		f.addWithStrides(s)
	}
	byScope := func(_ int32, t scan.Token) (group, bool) { return group{t.Scope}, t.IsPlain() && t.Scope != 0 }
	for _, tokens := range f.group(byScope) {
		add(tokens, f.Str(f.Scopes[f.Tokens[tokens[0]].Scope]))
	}
	byCell := func(_ int32, t scan.Token) (group, bool) {
		return group{t.Row, t.Column}, t.IsPlain() && f.Delimiter != 0
	}
	for _, tokens := range f.group(byCell) {
		if len(tokens) >= scan.RealLength {
			add(tokens, f.cellHeading(f.LineAbove(0), tokens[0]))
		}
	}
}

// findRuns takes the tokens that no text or blank line parts.
func (f *finder) findRuns() {
	run := int32(0)
	byRun := func(_ int32, t scan.Token) (group, bool) {
		if t.IsPlain() && t.Traits&scan.AfterText != 0 {
			run++
		}
		return group{run}, t.IsPlain()
	}
	for _, tokens := range f.group(byRun) {
		if kept := f.trim(tokens, false); len(kept) > 1 {
			f.addWithStrides(f.listed(kept, f.Lead(kept[0]), false))
		}
	}
}

// findAlike takes the tokens that share a key, wherever they stand.
func (f *finder) findAlike() {
	byKey := func(_ int32, t scan.Token) (group, bool) { return group{t.Key, int32(t.Family)}, t.Key != 0 }
	for _, tokens := range f.group(byKey) {
		f.add(f.listed(tokens, f.Lead(tokens[0]), f.isDown(tokens)))
	}
}

// findBracketed takes the list out of each series that spills over its brackets.
func (f *finder) findBracketed() {
	const mostOutside = 2 // An array has a size or two. More numbers than that are lists themselves.
	for _, s := range slices.Clone(f.found) {
		bracket := f.typical(s).Bracket
		inside := slices.DeleteFunc(slices.Clone(s.Tokens), func(t int32) bool { return f.Tokens[t].Bracket != bracket })
		f.Spend(len(s.Tokens))
		outside := len(s.Tokens) - len(inside)
		if bracket != 0 && s.Cuts == nil && 0 < outside && outside <= min(mostOutside, len(inside)-1) {
			s.Spills = true
			f.add(f.listed(inside, s.Name, s.Down))
		}
	}
}
