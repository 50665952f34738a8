package judge

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/series"
)

const (
	fewSlips     = 2  // wrong words, which a list of any length may have
	wordsPerSlip = 8  // A trace or a count that goes wrong more often than this is something else.
	wordsPerTypo = 16 // A list that repeats words more often than this is several lists.
)

// muchOf is a third, which is one column of a table with a step and a binary number beside it.
func muchOf(part, whole int) bool { return 3*part >= whole }

// weigh counts the kinds of step.
func (d *reader) weigh(r *result) {
	words := r.walk.Words
	seen := make([]uint64, 1<<r.walk.Bits/64+1)
	ups := 0
	for i, word := range words {
		again := seen[word/64]>>(word%64)&1 == 1
		seen[word/64] |= 1 << (word % 64)
		if i == 0 {
			continue
		}
		flips := bits.OnesCount32(word ^ words[i-1])
		if again {
			r.repeats++
		} else if flips == 1 {
			r.good++
		}
		if flips > 1 {
			r.jumps++
		}
		if word == words[i-1]+1 {
			ups++
		}
	}
	d.Spend(2*len(words) + len(seen))
	steps := len(words) - 1
	r.counts = steps > wordsPerSlip*r.slips && !r.notation.IsFlips() &&
		(ups == steps || ups >= scan.RealLength && series.MostOf(ups, steps))
}

func (r *result) size() int { return min(r.walk.Len()+r.slips, scan.MaxWords) }

func (r *result) bad() int { return r.walk.Len() - 1 - r.good + r.slips }

func (r *result) isConstant() bool { return r.repeats == r.walk.Len()-1 }

func (r *result) isGray() bool { return r.err == nil && r.good > 0 && r.bad() == 0 }

// isNear reports whether r is a Gray code but for a few typos.
func (r *result) isNear() bool {
	const fewTypos = 6 // bad steps, of which one typo can make three
	bad := r.bad()
	return r.good > bad && (bad <= fewTypos || scan.RealLength*bad <= r.good) && (!r.counts || bad == 0)
}

// isTrace reports whether r moves along edges, but rests and turns back as a shaft may.
func (r *result) isTrace() bool {
	alongEdges := wordsPerSlip*(r.jumps+r.slips) <= r.walk.Len()
	return alongEdges && r.good >= scan.RealLength-1 && !r.notation.IsFlips() && !r.muddled
}

// topDigit returns the largest digit of r if each of its steps moves one digit by one, and otherwise 0.
// A digit may go round from the largest to 0. A list in which only one digit ever moves is mere counting.
func (r *result) topDigit() (top int) {
	if r.notation != scan.Decimal || r.err != nil || r.repeats > 0 || r.walk.Len() < scan.RealLength {
		return 0
	}
	places, longest := map[int]bool{}, 1
	for i := 1; i < r.walk.Len(); i++ {
		moves := 0
		for place, a, b := 0, int(r.walk.Words[i-1]), int(r.walk.Words[i]); a+b > 0; place, a, b = place+1, a/10, b/10 {
			low, high := min(a%10, b%10), max(a%10, b%10)
			if top = max(top, high); low != high {
				moves, places[place] = moves+1, true
			}
			if high-low > 1 {
				longest = max(longest, high)
			}
			if moves > 1 || high-low > 1 && (low > 0 || high < top) {
				return 0
			}
		}
	}
	if len(places) < 2 || 1 < longest && longest < top {
		return 0
	}
	return top
}

// numbers reports whether r is the step numbers of a table.
func (r *result) numbers() bool { return r.counts && (r.walk.Len() > 2 || r.Down || r.Name != "") }

// A standing is a kind of evidence that a result is the list.
type standing int

const (
	unlikely standing = iota
	possible
	likeTrace
	likeList
)

func (r *result) standing() standing {
	switch {
	case r.Guess && muchOf(r.bad(), r.good+1), r.muddled && r.good < scan.RealLength, r.indexed, r.IsBit:
		return unlikely
	case r.isNear() && r.walk.Len() > 2:
		return likeList
	case r.isTrace():
		return likeTrace
	case r.counts || r.Guess || r.walk.Len() < 2:
		return unlikely
	}
	return possible
}

// convincing returns the series of r in another notation, if that is a Gray code and
// would hardly be one by chance. A table with gaps is telling enough to have typos.
func (d *reader) convincing(r *result) *result {
	if r.isGray() || r.notation.Base == 2 || r.notation.IsFlips() || r.counts || r.muddled || r.Guess {
		return nil
	}
	if other := d.flips(r.Series); other.convinces(r) {
		return other
	}
	tried := []scan.Notation{scan.Inverse}
	if r.notation == scan.Decimal && !mentions(r.Name, "dec") {
		tried = append(tried, scan.Octal, scan.Hex)
	}
	for _, n := range tried {
		if other := d.read(r.Series, n); other.convinces(r) {
			return other
		}
	}
	return nil
}

// convinces weighs r against the usual reading of the same tokens.
func (r *result) convinces(usual *result) bool {
	hasGaps := r.notation == scan.Inverse && r.walk.Len() < len(r.Tokens) && !usual.isNear()
	if !r.isGray() {
		return hasGaps && r.err == nil && r.isNear() && r.good >= scan.RealLength
	}
	var flipped uint32
	for _, word := range r.walk.Words {
		flipped |= word
	}
	switch r.notation {
	case scan.Transitions, scan.FromOne:
		// Almost any short run of small numbers is valid, so it must be long or use up its cube.
		const long = 12 // flips, which random digits rarely make without a repeat
		complete := r.good >= scan.LongRun && r.walk.Len() == 1<<bits.OnesCount32(flipped)
		noWords := usual.err != nil || 2*usual.repeats >= usual.walk.Len() || r.walk.Len() > 2*usual.walk.Len()
		return noWords && (complete || r.good >= long && !usual.isTrace())
	case scan.Inverse:
		return hasGaps || r.good > scan.LongRun || mentions(r.Name, "inv", "decod", "tobin", "2bin", "topos", "toind")
	case scan.Octal:
		return r.good >= scan.LongRun && flipped == 1<<r.walk.Bits-1
	}
	return r.good >= scan.LongRun
}

func mentions(name string, parts ...string) bool {
	name = strings.ReplaceAll(strings.ToLower(name), "_", "")
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(name, part) })
}
