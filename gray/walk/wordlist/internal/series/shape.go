package series

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

// varied is the value of a shape's field in which no majority agrees.
const varied = -1

// A Shape is what most tokens of a series have in common.
type Shape struct {
	family, length, Width, fractional int32 // how they are written
	scope, key, keyed, RowKey, count  int32 // where they stand; count is the tokens in a row
}

// ShapeOf takes a vote among an even sample.
func (d Layout) ShapeOf(tokens []int32) Shape {
	vote := func(of func(scan.Token) int32) int32 {
		var votes []int32
		for i := 0; i < len(tokens); i += len(tokens)/scan.SampleLines | 1 {
			d.Spend(4)
			votes = append(votes, of(d.Tokens[tokens[i]]))
		}
		slices.Sort(votes)
		// A majority's value is the median, and is found again half the votes after its first place.
		median := votes[(len(votes)-1)/2]
		if first := slices.Index(votes, median); votes[first+len(votes)/2] == median {
			return median
		}
		return varied
	}
	return Shape{
		family:     vote(func(t scan.Token) int32 { return int32(t.Family) }),
		length:     vote(func(t scan.Token) int32 { return t.End - t.Start }),
		Width:      vote(func(t scan.Token) int32 { return int32(t.Width) }),
		fractional: vote(func(t scan.Token) int32 { return int32(t.Traits & scan.Fractional) }),
		scope:      vote(func(t scan.Token) int32 { return t.Scope }),
		key:        vote(func(t scan.Token) int32 { return t.Key }),
		keyed:      vote(func(t scan.Token) int32 { return min(t.Key, 1) }),
		RowKey:     vote(func(t scan.Token) int32 { return d.Rows[t.Row].Key }),
		count:      vote(func(t scan.Token) int32 { return d.Rows[t.Row].Size() }),
	}
}

// telling reports whether a number is unlikely to have the shape by chance.
func (s Shape) telling() bool {
	return s.Width > 1 || s.family > 0 && scan.Family(s.family)&scan.PrefixLetter != 0
}

// Fits reports whether t could be a word of the shape, or a slip for one.
func (s Shape) Fits(t scan.Token) bool {
	length := t.End - t.Start
	sized := s.length == varied || length == s.length || length < s.length && !s.telling()
	return sized && int32(t.Family) == s.family && int32(t.Traits&scan.Fractional) == s.fractional
}

// Matches reports whether t has a shape that would be no coincidence.
func (s Shape) Matches(t scan.Token) bool {
	return s.telling() && s.Fits(t) && (t.Width > 0 || s.Width <= 0)
}

// ownKey reports whether t is named otherwise than the tokens of the shape.
func (s Shape) ownKey(t scan.Token) bool {
	return t.Key != 0 && t.Key != s.key && (s.key != varied || s.keyed != 1)
}

// trim drops the numbers of titles, footers and other statements, such as "n = 3" and
// "8 words". A token that is odd only in its spelling is a slip, and stays.
func (d Layout) trim(tokens []int32, down bool) []int32 {
	usual, lastRow := d.ShapeOf(d.voters(tokens)), d.Tokens[tokens[len(tokens)-1]].Row
	kept := make([]int32, 0, len(tokens))
	for i, t := range tokens {
		first := len(kept) == 0
		edge := first || d.Tokens[t].Row >= lastRow-1
		inTable := down && d.Delimiter != 0 && !edge
		stranger := !inTable && (d.standsApart(t, usual, down) || edge && len(tokens) >= scan.RealLength && d.isNoWord(t, usual))
		d.Spend(2)
		if !stranger && !(first && d.heads(t, tokens[i+1:], usual)) {
			kept = append(kept, t)
		}
	}
	return kept
}

// voters leaves out sentences, whose numbers could outvote a short list.
func (d Layout) voters(tokens []int32) []int32 {
	inSentence := func(t int32) bool { return d.RowOf(t).Mixed || d.RowOf(t).Key != 0 && d.RowOf(t).Size() == 1 }
	if len(tokens) < 2*scan.LongRun {
		if listed := slices.DeleteFunc(slices.Clone(tokens), inSentence); len(listed) > 1 {
			return listed
		}
	}
	return tokens
}

// standsApart reports whether a token has another role than the rest.
func (d Layout) standsApart(i int32, usual Shape, down bool) bool {
	t, r := d.Tokens[i], d.RowOf(i)
	ownKey := usual.ownKey(t) && (down || d.isAlone(i))
	if usual.Matches(t) {
		return ownKey
	}
	labelled := t.Key != 0 && int(i+1) < len(d.Tokens) && d.Tokens[i+1].Key == 0
	if labelled && !usual.telling() && d.IsDigitRun(i) && d.IsDigitRun(i+1) {
		return false // It is the first line of some labelled transitions.
	}
	otherScope := usual.scope != varied && t.Scope != usual.scope
	isName := t.Traits&scan.Lettered != 0 && t.Width == 0 && !strings.ContainsAny(d.Spelling(i), "0123456789")
	if isName && !down && usual.telling() && (usual.Width > 1 || int32(t.Family) != usual.family) {
		return true
	}
	aside := t.Key != 0 || r.Mixed || r.Key == 0 && usual.RowKey > 0 && r.Size() == 1
	otherSpelling := aside && usual.telling() && !usual.Fits(t)
	counted := t.Traits&scan.Quantity != 0 && (usual.key != t.Key || usual.count != r.Size() || r.Size() == 1 || usual.RowKey == 0)
	return ownKey || otherScope || counted || d.inOtherRow(i, usual, down) ||
		otherSpelling && (int32(t.Family) != usual.family || t.Width == 0 && usual.count != r.Size())
}

// isAlone reports whether a name before a token is its own, and not the label of a
// list or a word such as "and".
func (d Layout) isAlone(i int32) bool {
	r := d.RowOf(i)
	followed := i+1 < r.End && d.Tokens[i+1].Traits&scan.AfterText == 0 && d.Tokens[i+1].Scope == d.Tokens[i].Scope
	return !followed && (i == r.First || !strings.HasSuffix(strings.TrimSpace(d.Lead(i)), "and"))
}

// inOtherRow reports whether a token's row is another kind of statement than the rest.
func (d Layout) inOtherRow(i int32, usual Shape, down bool) bool {
	t, r := d.Tokens[i], d.RowOf(i)
	if t.Key != 0 && t.Key == usual.key || t.Scope != 0 && t.Scope == usual.scope {
		return false
	}
	if down && usual.count != varied && r.Size() != usual.count {
		return usual.RowKey != varied && r.Key != usual.RowKey || t.Width == 0 && t.Traits&scan.AfterText != 0
	}
	labelled := !r.Mixed && r.Size() > 1 && (r.Size() == usual.count || r.Size() >= scan.RealLength)
	otherName := r.Key != usual.RowKey && (usual.RowKey != varied || r.Mixed && usual.key == 0)
	return t.Traits&scan.AfterName != 0 && otherName && !labelled
}

// isNoWord reports whether a token is too unlike the rest to be a slip: an ellipsis,
// a count or a year.
func (d Layout) isNoWord(i int32, usual Shape) bool {
	t, text := d.Tokens[i], d.Spelling(i)
	if strings.Trim(text, ".") == "" {
		return usual.length > 0 && usual.Width != 1 && (t.Key != 0 || int32(len(text)) != usual.length)
	}
	count := scan.IsDigits(text) && int32(len(text)) < usual.length
	year := scan.IsYear(text) && int32(len(text)) > usual.length
	return usual.Width > 0 && t.Width == 0 && d.RowOf(i).Size() == 1 && (count || year)
}

// heads reports whether a token before the rest is the likes of "B1" over bits, or a
// count on a line of its own over longer ones.
func (d Layout) heads(i int32, rest []int32, usual Shape) bool {
	if len(rest) == 0 {
		return false
	}
	r, next, last := d.RowOf(i), d.RowOf(rest[0]), d.Tokens[rest[len(rest)-1]]
	plain := func(t scan.Token) bool { return t.Traits&scan.Lettered == 0 }
	allNames := !slices.ContainsFunc(d.Tokens[r.First:min(r.End, r.First+MaxSeries)], plain)
	if allNames && plain(last) {
		slip := r.Items == 1 && strings.ContainsAny(d.Spelling(i), "01")
		return r.Key != 0 && r != next || last.Width > 0 && !slip
	}
	return r.Size() == 1 && usual.count != 1 && next.Size() >= scan.RealLength && len(rest) > 2 && d.RowOf(rest[1]) == next
}

// MostOf is three quarters, which leaves room for a typo even in a list of realLength.
func MostOf(part, whole int) bool { return 4*part >= 3*whole }

// LooksBinary reports whether most tokens have only the digits 0 and 1.
func (d Layout) LooksBinary(s *Series) bool {
	sample, count := s.Tokens[:min(len(s.Tokens), scan.SampleLines)], 0
	for _, t := range sample {
		text := d.Spelling(t)
		if d.Tokens[t].Width > 0 || strings.Trim(text[:min(len(text), scan.MaxWordLength)], "01") == "" {
			count++
		}
	}
	return MostOf(count, len(sample)) || count > 1 && len(sample)-count <= 1
}

// IsDigitRun reports whether a token is too long for the number of a bit.
func (d Layout) IsDigitRun(t int32) bool {
	s := d.Spelling(t)
	_, _, prefixed := scan.CutPrefix(s)
	return len(s) > 2 && !strings.Contains(s, ".") && prefixed == ""
}

func (d Layout) AreNear(a, b int32) bool {
	return d.RowOf(max(a, b)).Line-d.RowOf(min(a, b)).Line <= 1
}
