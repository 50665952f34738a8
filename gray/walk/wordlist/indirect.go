package wordlist

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/walk"
)

// readTransitions takes a bit's number from each token, or from each digit if the
// tokens are runs of them.
func (d *document) readTransitions(r *result) {
	var flips []int
	var places []span
	packed := len(r.tokens) == 1 || slices.ContainsFunc(r.tokens, d.isDigitRun)
	for i, t := range r.tokens {
		at := d.tokens[t].span
		if packed && i == 0 && len(r.tokens) > 1 && at.end-at.start <= 2 && len(d.spelling(r.tokens[1])) > 2 {
			r.counted = true
			continue
		}
		for end := at.end; at.start < end && len(flips) <= MaxWords+1; at.start = at.end {
			d.spend(cellCost)
			if at.end = end; packed {
				at.end = at.start + 1
			}
			bit, err := decimal.parse(d.str(at), true)
			if at.end-at.start == 1 {
				bit, err = hex.digits(d.str(at))
			}
			if err != nil || bit.value >= walk.MaxBits {
				d.refuse(r, t, errDigit)
				return
			}
			flips, places = append(flips, int(bit.value)), append(places, at)
		}
	}
	if !packed && len(flips) > 1 && ledByCount(flips) {
		flips, places, r.counted = flips[1:], places[1:], true
	}
	r.walk = walk.FromTransitions(slices.Max(flips)+1, flips)
	r.closed = r.walk.Len() == len(flips)
	for i, at := range places {
		r.mark(at, (i+1)%r.walk.Len())
	}
}

// isDigitRun reports whether a token is too long for the number of a bit.
func (d *document) isDigitRun(t int32) bool {
	s := d.spelling(t)
	_, _, prefixed := cutPrefix(s)
	return len(s) > 2 && !strings.Contains(s, ".") && prefixed == ""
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
func (d *document) readInverse(r *result) {
	size := len(r.tokens)
	r.err = errDigit
	if size < realLength || size > MaxWords || size&(size-1) != 0 {
		return
	}
	positions, uses := make([]int, size), make([]int, size+2)
	for i, t := range r.tokens {
		w, err := decimal.parse(d.spelling(t), true)
		d.spend(cellCost)
		if positions[i] = min(int(w.value), size+1); err != nil {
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
			r.mark(d.tokens[r.tokens[i]].span, position-first)
		} else if fillers[d.spelling(r.tokens[i])] = true; len(fillers) > 1 {
			return
		}
	}
	if first <= 1 && len(words) >= realLength {
		r.walk, r.err = walk.Walk{Bits: bits.Len(uint(size - 1)), Words: words}, nil
	}
}
