package judge

import (
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/series"
)

// flips reads s as transitions. They count from 1 if none of them is 0, since no code leaves its lowest bit alone.
func (d *reader) flips(s *series.Series) *result {
	if r := d.read(s, scan.FromOne); r.slips == 0 {
		return r
	}
	return d.read(s, scan.Transitions)
}

// readTransitions takes a bit's number from each token, or from each digit if the
// tokens are runs of them.
func (d *reader) readTransitions(r *result) {
	var flips []int
	var places []scan.Span
	lowest := 0
	if r.notation == scan.FromOne {
		lowest = 1
	}
	packed := len(r.Tokens) == 1 || slices.ContainsFunc(r.Tokens, d.IsDigitRun)
	for i, t := range r.Tokens {
		at := d.Tokens[t].Span
		if packed && i == 0 && len(r.Tokens) > 1 && at.End-at.Start <= 2 && len(d.Spelling(r.Tokens[1])) > 2 {
			r.counted = true
			continue
		}
		for end := at.End; at.Start < end && len(flips) <= scan.MaxWords+1; at.Start = at.End {
			d.Spend(scan.CellCost)
			if at.End = end; packed {
				at.End = at.Start + 1
			}
			bit, err := scan.Decimal.Parse(d.Str(at), true)
			if at.End-at.Start == 1 {
				bit, err = scan.Hex.Digits(d.Str(at))
			}
			flip := int(bit.Value) - lowest
			if err != nil || flip < 0 || flip >= walk.MaxBits {
				d.refuse(r, t, scan.ErrDigit)
				return
			}
			flips, places = append(flips, flip), append(places, at)
		}
	}
	if !packed && lowest == 0 && len(flips) > 1 && ledByCount(flips) {
		flips, places, r.counted = flips[1:], places[1:], true
	}
	r.walk = walk.FromTransitions(slices.Max(flips)+1, flips)
	r.closed = r.walk.Len() == len(flips)
	for i, at := range places {
		r.mark(at, (i+1)%r.walk.Len())
	}
}

// ledByCount reports whether the first number is no flip, but the bits of a whole
// code that the rest make.
func ledByCount(flips []int) bool {
	count, rest := flips[0], flips[1:]
	const leastBits = 3 // A smaller count is as likely to be a flip.
	if count < leastBits || count != slices.Max(rest)+1 {
		return false
	}
	return len(rest) >= 1<<count-1 || walk.FromTransitions(count, rest).Len() == len(rest)
}

// readInverse takes a table that has each word's position at that word's index. A
// number that comes twice, or is no position, is the filler for a word that is not used.
func (d *reader) readInverse(r *result) {
	size := len(r.Tokens)
	r.err = scan.ErrDigit
	if size < scan.RealLength || size > scan.MaxWords || size&(size-1) != 0 {
		return
	}
	positions, uses := make([]int, size), make([]int, size+2)
	for i, t := range r.Tokens {
		w, err := scan.Decimal.Parse(d.Spelling(t), true)
		d.Spend(scan.CellCost)
		if positions[i] = min(int(w.Value), size+1); err != nil {
			positions[i] = size + 1
		}
		uses[positions[i]]++
	}
	first := slices.Index(uses, 1)
	end := first
	for first >= 0 && end <= size && uses[end] == 1 {
		end++
	}
	words, fillers := make([]uint32, end-first), map[string]bool{}
	for i, position := range positions {
		if first <= position && position < end {
			words[position-first] = uint32(i)
			r.mark(d.Tokens[r.Tokens[i]].Span, position-first)
		} else if fillers[d.Spelling(r.Tokens[i])] = true; len(fillers) > 1 {
			return
		}
	}
	if first <= 1 && len(words) >= scan.RealLength {
		r.walk, r.err = walk.Walk{Bits: bits.Len(uint(size - 1)), Words: words}, nil
	}
}
