// Package script knows which text cannot be set one letter after another, from left to right.
package script

import (
	"strings"
	"unicode"
)

// NeedsShaping reports whether a letter belongs to a script that is written from right to left, or
// whose letters join or change places.
func NeedsShaping(r rune) bool {
	const hebrew, endOfSouthAsia, khmer, endOfMongolian = 0x590, 0x109f, 0x1780, 0x18af
	const presentationForms, endOfPresentationForms = 0xfb1d, 0xfefc
	inRange := hebrew <= r && r <= endOfSouthAsia || khmer <= r && r <= endOfMongolian ||
		presentationForms <= r && r <= endOfPresentationForms
	return inRange && unicode.IsLetter(r)
}

// Directed returns a line that reads in its own direction within a picture, which runs from left to right.
// Without that, a number at the end of an Arabic label would stand at its start.
func Directed(line string) string {
	const rightToLeftEmbedding, pop = "\u202b", "\u202c" // More programs know these than the newer isolates.
	if IsRightToLeft(line) {
		return rightToLeftEmbedding + line + pop
	}
	return line
}

// Isolated is like [Directed] for a part of a line, and keeps the parts on either side of it in their places.
func Isolated(part string) string {
	const leftToRightMark = "\u200e"
	if IsRightToLeft(part) {
		return leftToRightMark + Directed(part) + leftToRightMark
	}
	return part
}

// IsRightToLeft reports whether a line has any letter that is written from right to left.
func IsRightToLeft(line string) bool { return strings.ContainsFunc(line, isRightToLeft) }

func isRightToLeft(r rune) bool {
	return r > unicode.MaxLatin1 && unicode.In(r, unicode.Arabic, unicode.Hebrew)
}
