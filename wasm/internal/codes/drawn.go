package codes

import (
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
)

const (
	// MaxDrawn is the most words that a user's walk may have.
	MaxDrawn = 1 << walk.MaxBits

	plainWords = 32 // a walk up to this long is written as decimals alone
)

// A Drawn walk is a user's list of words. It never changes, so a pointer to it
// identifies it. The nil pointer is the empty list.
type Drawn struct {
	words []uint32
	text  string
}

// NewDrawn returns a walk of up to [MaxDrawn] words, which it takes over.
func NewDrawn(words []uint32) *Drawn {
	if len(words) == 0 {
		return nil
	}
	var text []byte
	for i, word := range words {
		if i > 0 && len(words) > plainWords && hypercube.Distance(word, words[i-1]) == 1 {
			text = append(text, 'a'+byte(bits.TrailingZeros32(word^words[i-1])))
		} else {
			text = strconv.AppendUint(append(text, ','), uint64(word), 10)
		}
	}
	return &Drawn{slices.Clip(words), string(text[1:])}
}

// ParseDrawn reads decimals with commas. Letters after a decimal each add a word
// by flipping a bit, from a for bit 0 to p for bit 15: "0aba" is "0,1,3,2".
func ParseDrawn(text string) (*Drawn, bool) {
	var words []uint32
	separates := func(r rune) bool { return r == ',' || r == ' ' }
	for item := range strings.FieldsFuncSeq(strings.ToLower(text), separates) {
		flips := strings.TrimLeft(item, "0123456789")
		start, err := strconv.ParseUint(item[:len(item)-len(flips)], 10, walk.MaxBits)
		if err != nil || len(words)+1+len(flips) > MaxDrawn {
			return nil, false
		}
		words = append(words, uint32(start))
		for _, letter := range flips {
			if letter < 'a' || letter >= 'a'+walk.MaxBits {
				return nil, false
			}
			words = append(words, words[len(words)-1]^1<<(letter-'a'))
		}
	}
	return NewDrawn(words), true
}

// String returns the text that [ParseDrawn] reads.
func (d *Drawn) String() string {
	if d == nil {
		return ""
	}
	return d.text
}

// Words returns the list, which must not be changed.
func (d *Drawn) Words() []uint32 {
	if d == nil {
		return nil
	}
	return d.words
}

// Bits returns the dimension of the smallest cube that holds all the words.
func (d *Drawn) Bits() int {
	all := uint32(1)
	for _, word := range d.Words() {
		all |= word
	}
	return bits.Len32(all)
}

// On returns the walk as far as it stays on the n-cube, or else the word 0 alone.
func (d *Drawn) On(n int) walk.Walk {
	words := d.Words()
	if i := slices.IndexFunc(words, func(word uint32) bool { return word>>n != 0 }); i >= 0 {
		words = words[:i:i]
	}
	if len(words) == 0 {
		words = []uint32{0}
	}
	return walk.Walk{Bits: n, Words: words}
}
