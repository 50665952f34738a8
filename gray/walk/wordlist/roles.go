package wordlist

import (
	"slices"
	"strconv"
)

// findSeries goes from the plainest role on, since the first series with an ID keeps it.
func (d *document) findSeries(clicked int32) []*series {
	f := &finder{document: d, clicked: clicked, byEnds: map[[3]int32][]*series{}, ids: map[string]bool{}}
	f.findFlows()
	for _, byBlock := range slices.Compact([]bool{false, d.rows[0].block != d.rows[len(d.rows)-1].block}) {
		f.findColumns(byBlock, false)
		if d.delimiter == 0 {
			f.findColumns(byBlock, true)
		}
	}
	f.findTracks(realLength)
	f.findTracks(2)
	f.findRows()
	f.findSealed()
	f.findRuns()
	f.findAlike()
	f.findBracketed()
	// Where all are strangers to each other, the first will do.
	if clicked >= 0 || len(f.found) == 0 {
		s := &series{tokens: []int32{max(0, clicked)}}
		f.place(s)
		f.add(s)
	}
	return f.found
}

func isPlain(t token) bool { return t.family&(label|remark) == 0 }

// findFlows takes all the tokens in order: of any spelling, and of each.
func (f *finder) findFlows() {
	for _, mask := range []family{label | remark, ^family(0)} {
		byFamily := func(_ int32, t token) (group, bool) { return group{int32(t.family & mask)}, true }
		for _, tokens := range f.group(byFamily) {
			s := f.listed(tokens, "", false)
			if isPlain(f.tokens[tokens[0]]) && !f.ids[""] {
				s.id, s.where = "", say("")
			}
			f.addWithStrides(s)
		}
	}
}

// addWithStrides also parts pairs or triples of which one counts, as in "0 000 1 001".
func (f *finder) addWithStrides(s *series) {
	f.add(s)
	for stride := 2; stride <= 3 && len(s.tokens) >= realLength*stride; stride++ {
		part := func(first, most int) (tokens []int32) {
			for i := first; i < len(s.tokens) && len(tokens) < most; i += stride {
				f.spend(1)
				tokens = append(tokens, s.tokens[i])
			}
			return tokens
		}
		counts := false
		for first := range stride {
			counts = counts || f.usual(&series{tokens: part(first, sampleLines)}).counts
		}
		for first := 0; counts && first < stride && !f.isDown(part(0, sampleLines)); first++ {
			stridden := f.listed(part(first, MaxWords+2), "", false)
			stridden.sealed = true
			f.add(stridden)
		}
	}
}

func (f *finder) isDown(tokens []int32) bool {
	last := len(tokens) - 1
	return last > 0 && f.rowOf(tokens[0]) != f.rowOf(tokens[1]) && f.rowOf(tokens[last]) != f.rowOf(tokens[last-1])
}

// findRows numbers them from the first that could be a list.
func (f *finder) findRows() {
	top := int32(len(f.rows))
	for _, tokens := range f.group(func(_ int32, t token) (group, bool) { return group{t.row}, isPlain(t) }) {
		sharesCell := func(t int32) bool { return t > tokens[0] && f.tokens[t].column == f.tokens[t-1].column }
		if len(tokens) < 2 || f.delimiter != 0 && slices.ContainsFunc(tokens, sharesCell) {
			continue
		}
		top = min(top, f.tokens[tokens[0]].row)
		number := strconv.Itoa(int(f.tokens[tokens[0]].row-top) + 1)
		s := f.listed(tokens, f.lead(tokens[0]), false)
		s.id, s.where, s.tokens = "row-"+number, say("in row {row}", number), tokens
		f.add(s)
	}
}

// findSealed takes the tokens of each pair of named brackets, and of each cell.
func (f *finder) findSealed() {
	add := func(tokens []int32, name string) {
		s := f.listed(tokens, name, false)
		s.sealed = true
		f.addWithStrides(s)
	}
	byScope := func(_ int32, t token) (group, bool) { return group{t.scope}, isPlain(t) && t.scope != 0 }
	for _, tokens := range f.group(byScope) {
		add(tokens, f.str(f.scopes[f.tokens[tokens[0]].scope]))
	}
	byCell := func(_ int32, t token) (group, bool) { return group{t.row, t.column}, isPlain(t) && f.delimiter != 0 }
	for _, tokens := range f.group(byCell) {
		if len(tokens) >= realLength {
			add(tokens, f.cellHeading(f.lineAbove(0), tokens[0]))
		}
	}
}

// findRuns takes the tokens that no text or blank line parts.
func (f *finder) findRuns() {
	run := int32(0)
	byRun := func(_ int32, t token) (group, bool) {
		if isPlain(t) && t.traits&afterText != 0 {
			run++
		}
		return group{run}, isPlain(t)
	}
	for _, tokens := range f.group(byRun) {
		if kept := f.trim(tokens, false); len(kept) > 1 {
			f.addWithStrides(f.listed(kept, f.lead(kept[0]), false))
		}
	}
}

// findAlike takes the tokens that share a key, wherever they stand.
func (f *finder) findAlike() {
	byKey := func(_ int32, t token) (group, bool) { return group{t.key, int32(t.family)}, t.key != 0 }
	for _, tokens := range f.group(byKey) {
		f.add(f.listed(tokens, f.lead(tokens[0]), f.isDown(tokens)))
	}
}

// findBracketed takes the list out of each series that spills over its brackets.
func (f *finder) findBracketed() {
	const mostOutside = 2 // An array has a size or two. More numbers than that are lists themselves.
	for _, s := range slices.Clone(f.found) {
		bracket := f.typical(s).bracket
		inside := slices.DeleteFunc(slices.Clone(s.tokens), func(t int32) bool { return f.tokens[t].bracket != bracket })
		f.spend(len(s.tokens))
		outside := len(s.tokens) - len(inside)
		if bracket != 0 && s.cuts == nil && 0 < outside && outside <= min(mostOutside, len(inside)-1) {
			s.spills = true
			f.add(f.listed(inside, s.name, s.down))
		}
	}
}
