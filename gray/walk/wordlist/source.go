package wordlist

import (
	"iter"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/judge"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

// A Source is an input as plain text, with the numbers that were found in it.
type Source struct {
	Text string

	places *judge.Places
}

// A Number is a stretch of a [Source]'s text, in bytes.
type Number struct {
	Start, End int
	Word       int // the index of the word that it is, is part of or leads to; -1 if it was not read
}

// Numbers returns those that end after the given offset, in order.
func (s *Source) Numbers(from int) iter.Seq[Number] {
	return func(yield func(Number) bool) {
		t, _ := slices.BinarySearchFunc(s.places.Tokens, from+1, func(t scan.Token, at int) int { return int(t.End) - at })
		m, _ := slices.BinarySearchFunc(s.places.Marks, from+1, func(m judge.Mark, at int) int { return int(m.End) - at })
		for _, t := range s.places.Tokens[t:] {
			parts := m
			for ; m < len(s.places.Marks) && s.places.Marks[m].Start < t.End; m++ {
				if !yield(Number{int(s.places.Marks[m].Start), int(s.places.Marks[m].End), int(s.places.Marks[m].Word)}) {
					return
				}
			}
			if m == parts && !yield(Number{int(t.Start), int(t.End), -1}) {
				return
			}
		}
	}
}

// Place returns the offset at which a word was read, or 0 if it is only implied.
func (s *Source) Place(word int) int {
	if i := slices.IndexFunc(s.places.Marks, func(m judge.Mark) bool { return int(m.Word) == word }); i >= 0 {
		return int(s.places.Marks[i].Start)
	}
	return 0
}

// Refused returns the stretch of the text, in bytes, for which it could not be read. That is
// empty if the text was read, or if no one word was at fault.
func (s *Source) Refused() (start, end int) {
	return int(s.places.Refused.Start), int(s.places.Refused.End)
}

// ReadingAt returns the ID that asks for the likeliest series through the number at an
// offset of a [Source]'s text.
func ReadingAt(offset int) string { return judge.ClickID + strconv.Itoa(offset) }
