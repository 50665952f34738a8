package wordlist

import (
	"iter"
	"slices"
	"strconv"
	"strings"
)

// A Source is an input as plain text, with the numbers that were found in it.
type Source struct {
	Text string

	tokens  []token
	marks   []mark // in the order of the text
	refused span
}

// A Number is a stretch of a [Source]'s text, in bytes.
type Number struct {
	Start, End int
	Word       int // the index of the word that it is, is part of or leads to; -1 if it was not read
}

// A mark is where a word was read from.
type mark struct {
	span
	word int32
}

// Numbers returns those that end after the given offset, in order.
func (s *Source) Numbers(from int) iter.Seq[Number] {
	return func(yield func(Number) bool) {
		t, _ := slices.BinarySearchFunc(s.tokens, from+1, func(t token, at int) int { return int(t.end) - at })
		m, _ := slices.BinarySearchFunc(s.marks, from+1, func(m mark, at int) int { return int(m.end) - at })
		for _, t := range s.tokens[t:] {
			parts := m
			for ; m < len(s.marks) && s.marks[m].start < t.end; m++ {
				if !yield(Number{int(s.marks[m].start), int(s.marks[m].end), int(s.marks[m].word)}) {
					return
				}
			}
			if m == parts && !yield(Number{int(t.start), int(t.end), -1}) {
				return
			}
		}
	}
}

// Place returns the offset at which a word was read, or 0 if it is only implied.
func (s *Source) Place(word int) int {
	if i := slices.IndexFunc(s.marks, func(m mark) bool { return int(m.word) == word }); i >= 0 {
		return int(s.marks[i].start)
	}
	return 0
}

// Refused returns the stretch of the text, in bytes, for which it could not be read. That is
// empty if the text was read, or if no one word was at fault.
func (s *Source) Refused() (start, end int) { return int(s.refused.start), int(s.refused.end) }

// ReadingAt returns the ID that asks for the likeliest series through the number at an
// offset of a [Source]'s text.
func ReadingAt(offset int) string { return "at-" + strconv.Itoa(offset) }

// clicked returns the token that an ID singles out, or -1.
func (d *document) clicked(id string) int32 {
	id, _, _ = strings.Cut(id, ":")
	number, found := strings.CutPrefix(id, "at-")
	offset, err := strconv.Atoi(number)
	if !found || err != nil {
		return -1
	}
	holds := func(t token) bool { return int(t.start) <= offset && offset < int(t.end) }
	return int32(slices.IndexFunc(d.tokens, holds))
}

// source reads r again to mark its words, since that is too much work for every series.
func (d *document) source(r *result) *Source {
	marking := &result{series: r.series, notation: r.notation, marks: make([]mark, 0, len(r.tokens))}
	d.fill(marking)
	slices.SortFunc(marking.marks, func(a, b mark) int {
		d.spend(1)
		return int(a.start - b.start)
	})
	return &Source{Text: d.text, tokens: d.tokens, marks: marking.marks}
}
