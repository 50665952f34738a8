package wordlist

import (
	"math/bits"
	"slices"
	"strings"
)

const (
	realLength   = 4  // the fewest words that are not a Gray code by mere chance
	longRun      = 7  // good steps that no coincidence explains
	fewSlips     = 2  // wrong words, which a list of any length may have
	wordsPerSlip = 8  // A trace or a count that goes wrong more often than this is something else.
	wordsPerTypo = 16 // A list that repeats words more often than this is several lists.
)

// mostOf is three quarters, which leaves room for a typo even in a list of realLength.
func mostOf(part, whole int) bool { return 4*part >= 3*whole }

// muchOf is a third, which is one column of a table with a step and a binary number beside it.
func muchOf(part, whole int) bool { return 3*part >= whole }

// weigh counts the kinds of step.
func (d *document) weigh(r *result) {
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
	d.spend(2*len(words) + len(seen))
	steps := len(words) - 1
	r.counts = steps > wordsPerSlip*r.slips && r.notation != transitions &&
		(ups == steps || ups >= realLength && mostOf(ups, steps))
}

func (r *result) size() int { return min(r.walk.Len()+r.slips, MaxWords) }

func (r *result) bad() int { return r.walk.Len() - 1 - r.good + r.slips }

func (r *result) isConstant() bool { return r.repeats == r.walk.Len()-1 }

func (r *result) isGray() bool { return r.err == nil && r.good > 0 && r.bad() == 0 }

// isNear reports whether r is a Gray code but for a few typos.
func (r *result) isNear() bool {
	const fewTypos = 6 // bad steps, of which one typo can make three
	bad := r.bad()
	return r.good > bad && (bad <= fewTypos || realLength*bad <= r.good) && (!r.counts || bad == 0)
}

// isTrace reports whether r moves along edges, but rests and turns back as a shaft may.
func (r *result) isTrace() bool {
	alongEdges := wordsPerSlip*(r.jumps+r.slips) <= r.walk.Len()
	return alongEdges && r.good >= realLength-1 && r.notation != transitions && !r.muddled
}

// numbers reports whether r is the step numbers of a table.
func (r *result) numbers() bool { return r.counts && (r.walk.Len() > 2 || r.down || r.name != "") }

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
	case r.guess && muchOf(r.bad(), r.good+1), r.muddled && r.good < realLength, r.indexed, r.isBit:
		return unlikely
	case r.isNear() && r.walk.Len() > 2:
		return likeList
	case r.isTrace():
		return likeTrace
	case r.counts || r.guess || r.walk.Len() < 2:
		return unlikely
	}
	return possible
}

// How surely a name is that of the code.
const (
	namedCode = 1
	namedGray = 2
)

func rank(name string) (rank int) {
	name = strings.ToLower(name[:min(len(name), sampleWidth)])
	for part := range strings.FieldsFuncSeq(name, func(r rune) bool { return r < 'a' || r > 'z' }) {
		switch {
		case hasAnyPrefix(part, "gray", "grey", "reflected", "togray"):
			return namedGray
		case hasAnyPrefix(part, "code", "word") && !strings.Contains(name, "binary"):
			rank = namedCode
		}
	}
	return rank
}

// convincing returns the series of r in another notation, if that is a Gray code and
// would hardly be one by chance. A table with gaps is telling enough to have typos.
func (d *document) convincing(r *result) *result {
	if r.isGray() || r.notation.base == 2 || r.notation == transitions || r.counts || r.muddled || r.guess {
		return nil
	}
	tried := []notation{transitions, inverse}
	if r.notation == decimal && !mentions(r.name, "dec") {
		tried = append(tried, octal, hex)
	}
	for _, n := range tried {
		if other := d.read(r.series, n); other.convinces(r) {
			return other
		}
	}
	return nil
}

// convinces weighs r against the usual reading of the same tokens.
func (r *result) convinces(usual *result) bool {
	hasGaps := r.notation == inverse && r.walk.Len() < len(r.tokens) && !usual.isNear()
	if !r.isGray() {
		return hasGaps && r.err == nil && r.isNear() && r.good >= realLength
	}
	var flipped uint32
	for _, word := range r.walk.Words {
		flipped |= word
	}
	switch r.notation {
	case transitions:
		// Almost any short run of small numbers is valid, so it must be long or use up its cube.
		const long = 12 // flips, which random digits rarely make without a repeat
		complete := r.good >= longRun && r.walk.Len() == 1<<bits.OnesCount32(flipped)
		noWords := usual.err != nil || 2*usual.repeats >= usual.walk.Len() || r.walk.Len() > 2*usual.walk.Len()
		return noWords && (complete || r.good >= long && !usual.isTrace())
	case inverse:
		return hasGaps || r.good > longRun || mentions(r.name, "inv", "decod", "tobin", "2bin", "topos", "toind")
	case octal:
		return r.good >= longRun && flipped == 1<<r.walk.Bits-1
	}
	return r.good >= longRun
}

func mentions(name string, parts ...string) bool {
	name = strings.ReplaceAll(strings.ToLower(name), "_", "")
	return slices.ContainsFunc(parts, func(part string) bool { return strings.Contains(name, part) })
}
