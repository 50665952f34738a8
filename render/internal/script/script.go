// Package script knows which text cannot be set one letter after another, from left to right.
package script

import "unicode"

// NeedsShaping reports whether a letter belongs to a script that is written from right to left, or
// whose letters join or change places.
func NeedsShaping(r rune) bool {
	const hebrew, endOfSouthAsia, khmer, endOfMongolian = 0x590, 0x109f, 0x1780, 0x18af
	const presentationForms, endOfPresentationForms = 0xfb1d, 0xfefc
	inRange := hebrew <= r && r <= endOfSouthAsia || khmer <= r && r <= endOfMongolian ||
		presentationForms <= r && r <= endOfPresentationForms
	return inRange && unicode.IsLetter(r)
}
