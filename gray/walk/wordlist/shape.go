package wordlist

import (
	"slices"
	"strings"
)

// varied is the value of a shape's field in which no majority agrees.
const varied = -1

// A shape is what most tokens of a series have in common.
type shape struct {
	family, length, width, fractional int32 // how they are written
	scope, key, keyed, rowKey, count  int32 // where they stand; count is the tokens in a row
}

// shapeOf takes a vote among an even sample.
func (d *document) shapeOf(tokens []int32) shape {
	vote := func(of func(token) int32) int32 {
		var votes []int32
		for i := 0; i < len(tokens); i += len(tokens)/sampleLines | 1 {
			d.spend(4)
			votes = append(votes, of(d.tokens[tokens[i]]))
		}
		slices.Sort(votes)
		// A majority's value is the median, and is found again half the votes after its first place.
		median := votes[(len(votes)-1)/2]
		if first := slices.Index(votes, median); votes[first+len(votes)/2] == median {
			return median
		}
		return varied
	}
	return shape{
		family:     vote(func(t token) int32 { return int32(t.family) }),
		length:     vote(func(t token) int32 { return t.end - t.start }),
		width:      vote(func(t token) int32 { return int32(t.width) }),
		fractional: vote(func(t token) int32 { return int32(t.traits & fractional) }),
		scope:      vote(func(t token) int32 { return t.scope }),
		key:        vote(func(t token) int32 { return t.key }),
		keyed:      vote(func(t token) int32 { return min(t.key, 1) }),
		rowKey:     vote(func(t token) int32 { return d.rows[t.row].key }),
		count:      vote(func(t token) int32 { return d.rows[t.row].size() }),
	}
}

// telling reports whether a number is unlikely to have the shape by chance.
func (s shape) telling() bool {
	return s.width > 1 || s.family > 0 && family(s.family)&prefixLetter != 0
}

// fits reports whether t could be a word of the shape, or a slip for one.
func (s shape) fits(t token) bool {
	length := t.end - t.start
	sized := s.length == varied || length == s.length || length < s.length && !s.telling()
	return sized && int32(t.family) == s.family && int32(t.traits&fractional) == s.fractional
}

// matches reports whether t has a shape that would be no coincidence.
func (s shape) matches(t token) bool {
	return s.telling() && s.fits(t) && (t.width > 0 || s.width <= 0)
}

// ownKey reports whether t is named otherwise than the tokens of the shape.
func (s shape) ownKey(t token) bool {
	return t.key != 0 && t.key != s.key && (s.key != varied || s.keyed != 1)
}

// trim drops the numbers of titles, footers and other statements, such as "n = 3" and
// "8 words". A token that is odd only in its spelling is a slip, and stays.
func (d *document) trim(tokens []int32, down bool) []int32 {
	usual, lastRow := d.shapeOf(d.voters(tokens)), d.tokens[tokens[len(tokens)-1]].row
	kept := make([]int32, 0, len(tokens))
	for i, t := range tokens {
		first := len(kept) == 0
		edge := first || d.tokens[t].row >= lastRow-1
		inTable := down && d.delimiter != 0 && !edge
		stranger := !inTable && (d.standsApart(t, usual, down) || edge && len(tokens) >= realLength && d.isNoWord(t, usual))
		d.spend(2)
		if !stranger && !(first && d.heads(t, tokens[i+1:], usual)) {
			kept = append(kept, t)
		}
	}
	return kept
}

// voters leaves out sentences, whose numbers could outvote a short list.
func (d *document) voters(tokens []int32) []int32 {
	inSentence := func(t int32) bool { return d.rowOf(t).mixed || d.rowOf(t).key != 0 && d.rowOf(t).size() == 1 }
	if len(tokens) < 2*longRun {
		if listed := slices.DeleteFunc(slices.Clone(tokens), inSentence); len(listed) > 1 {
			return listed
		}
	}
	return tokens
}

// standsApart reports whether a token has another role than the rest.
func (d *document) standsApart(i int32, usual shape, down bool) bool {
	t, r := d.tokens[i], d.rowOf(i)
	ownKey := usual.ownKey(t) && (down || d.isAlone(i))
	if usual.matches(t) {
		return ownKey
	}
	labelled := t.key != 0 && int(i+1) < len(d.tokens) && d.tokens[i+1].key == 0
	if labelled && !usual.telling() && d.isDigitRun(i) && d.isDigitRun(i+1) {
		return false // It is the first line of some labelled transitions.
	}
	otherScope := usual.scope != varied && t.scope != usual.scope
	isName := t.traits&lettered != 0 && t.width == 0 && !strings.ContainsAny(d.spelling(i), "0123456789")
	if isName && !down && usual.telling() && (usual.width > 1 || int32(t.family) != usual.family) {
		return true
	}
	aside := t.key != 0 || r.mixed || r.key == 0 && usual.rowKey > 0 && r.size() == 1
	otherSpelling := aside && usual.telling() && !usual.fits(t)
	counted := t.traits&quantity != 0 && (usual.key != t.key || usual.count != r.size() || r.size() == 1)
	return ownKey || otherScope || counted || d.inOtherRow(i, usual, down) ||
		otherSpelling && (int32(t.family) != usual.family || t.width == 0 && usual.count != r.size())
}

// isAlone reports whether a name before a token is its own, and not the label of a
// list or a word such as "and".
func (d *document) isAlone(i int32) bool {
	r := d.rowOf(i)
	followed := i+1 < r.end && d.tokens[i+1].traits&afterText == 0 && d.tokens[i+1].scope == d.tokens[i].scope
	return !followed && (i == r.first || !strings.HasSuffix(strings.TrimSpace(d.lead(i)), "and"))
}

// inOtherRow reports whether a token's row is another kind of statement than the rest.
func (d *document) inOtherRow(i int32, usual shape, down bool) bool {
	t, r := d.tokens[i], d.rowOf(i)
	if t.key != 0 && t.key == usual.key || t.scope != 0 && t.scope == usual.scope {
		return false
	}
	if down && usual.count != varied && r.size() != usual.count {
		return usual.rowKey != varied && r.key != usual.rowKey || t.width == 0 && t.traits&afterText != 0
	}
	labelled := !r.mixed && r.size() > 1 && (r.size() == usual.count || r.size() >= realLength)
	otherName := r.key != usual.rowKey && (usual.rowKey != varied || r.mixed && usual.key == 0)
	return t.traits&afterName != 0 && otherName && !labelled
}

// isNoWord reports whether a token is too unlike the rest to be a slip: an ellipsis,
// a count or a year.
func (d *document) isNoWord(i int32, usual shape) bool {
	t, text := d.tokens[i], d.spelling(i)
	if strings.Trim(text, ".") == "" {
		return usual.length > 0 && usual.width != 1 && (t.key != 0 || int32(len(text)) != usual.length)
	}
	count := isDigits(text) && int32(len(text)) < usual.length
	year := isYear(text) && int32(len(text)) > usual.length
	return usual.width > 0 && t.width == 0 && d.rowOf(i).size() == 1 && (count || year)
}

// heads reports whether a token before the rest is the likes of "B1" over bits, or a
// count on a line of its own over longer ones.
func (d *document) heads(i int32, rest []int32, usual shape) bool {
	if len(rest) == 0 {
		return false
	}
	r, next, last := d.rowOf(i), d.rowOf(rest[0]), d.tokens[rest[len(rest)-1]]
	plain := func(t token) bool { return t.traits&lettered == 0 }
	allNames := !slices.ContainsFunc(d.tokens[r.first:min(r.end, r.first+maxSeries)], plain)
	if allNames && plain(last) {
		slip := r.items == 1 && strings.ContainsAny(d.spelling(i), "01")
		return r.key != 0 && r != next || last.width > 0 && !slip
	}
	return r.size() == 1 && usual.count != 1 && next.size() >= realLength && len(rest) > 2 && d.rowOf(rest[1]) == next
}
