package phrase

import (
	"strings"
	"unicode"
)

// PlainRune returns the ASCII character for which another script's keyboard gives r, or else r itself.
// It knows the full-width forms, both sets of Arabic-Indic digits, and Arabic punctuation.
func PlainRune(r rune) rune {
	const fullWidth, arabicZero, persianZero = '！' - '!', '\u0660', '\u06f0'
	switch {
	case r <= unicode.MaxASCII:
		return r
	case '！' <= r && r <= '～':
		return r - fullWidth
	case arabicZero <= r && r <= arabicZero+9:
		return r - arabicZero + '0'
	case persianZero <= r && r <= persianZero+9:
		return r - persianZero + '0'
	}
	if plain, found := punctuation[r]; found {
		return plain
	}
	return r
}

var punctuation = map[rune]rune{
	'、':      ',',
	'\u060c': ',', // the Arabic comma
	'\u061b': ';',
	'\u066a': '%',
	'\u066b': '.', // before decimals
	'\u066c': ',', // between thousands
	'\u066d': '*',
}

// Plain applies [PlainRune] to a text that stands for numbers. It also drops invisible characters,
// such as the marks of direction that come with a number copied from an Arabic sentence.
func Plain(text string) string {
	return strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.Is(unicode.Cf, r) {
			return -1
		}
		return PlainRune(r)
	}, text)
}
