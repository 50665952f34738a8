package wordlist

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"
)

// An encoding turns the first character of some bytes into a rune.
type encoding struct {
	name string
	next func([]byte) (r rune, size int)
}

var (
	utf8Text    = encoding{"UTF-8", utf8.DecodeRune}
	utf16Little = encoding{"UTF-16 little-endian", func(b []byte) (rune, int) { return nextUTF16(b, 0) }}
	utf16Big    = encoding{"UTF-16 big-endian", func(b []byte) (rune, int) { return nextUTF16(b, 1) }}
	windows1252 = encoding{"Windows-1252", nextWindows1252}
)

// windowsExtras are bytes 0x80 to 0x9F, where Windows-1252 differs from Latin-1.
var windowsExtras = []rune("€�‚ƒ„…†‡ˆ‰Š‹Œ�Ž��‘’“”•–—˜™š›œ�žŸ")

// signatures begin files whose first bytes could pass for text.
var signatures = []string{"%PDF-", "GIF8", `{\rtf`}

// decode returns data as UTF-8 with plain spaces, quotes, digits and line ends,
// and the name of its encoding.
func decode(data []byte, m *meter) (text, name string, err error) {
	for _, signature := range signatures {
		if bytes.HasPrefix(data, []byte(signature)) {
			return "", "", errNotText
		}
	}
	enc := detect(data, m)
	var out strings.Builder
	out.Grow(len(data))
	var previous rune
	for len(data) > 0 {
		m.spend(1)
		r, size := enc.next(data)
		data = data[size:]
		switch {
		case r == '\n' && previous == '\r':
		case ' ' <= r && r <= '~':
			out.WriteByte(byte(r))
		case r == '\x1b':
			data = skipEscape(data, enc)
		case r == '\x1a' && len(data) == 0: // DOS marks the end of a file
		case unicode.Is(unicode.Cf, r): // byte-order marks and other invisibles
		case r < ' ' && !unicode.IsSpace(r):
			return "", "", errNotText
		default:
			out.WriteRune(plain(r))
		}
		previous = r
	}
	return out.String(), enc.name, nil
}

// skipEscape passes the rest of a terminal's colour code, such as "[32m".
func skipEscape(data []byte, enc encoding) []byte {
	for i := 0; len(data) > 0 && i < maxWordLength; i++ {
		r, size := enc.next(data)
		if r < ' ' {
			break
		}
		if data = data[size:]; r >= '@' && (i > 0 || r != '[') {
			break
		}
	}
	return data
}

func detect(data []byte, m *meter) encoding {
	// Without a byte-order mark, UTF-16 shows in the zero high bytes of ASCII.
	const asciiShare = 8 // At least one byte in so many is such a zero, in any language.
	var zeros [2]int
	head := data[:min(len(data), 512)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")):
		return utf16Little
	case bytes.HasPrefix(data, []byte("\xfe\xff")):
		return utf16Big
	case bytes.HasPrefix(data, []byte("\xef\xbb\xbf")):
		return utf8Text
	case zeros[1] > len(head)/asciiShare+zeros[0]:
		return utf16Little
	case zeros[0] > len(head)/asciiShare+zeros[1]:
		return utf16Big
	}
	for len(data) > 0 {
		m.spend(1)
		r, size := utf8.DecodeRune(data)
		if r == utf8.RuneError && size == 1 {
			return windows1252
		}
		data = data[size:]
	}
	return utf8Text
}

// nextUTF16 decodes a character whose units have their low byte at offset low.
func nextUTF16(b []byte, low int) (rune, int) {
	if len(b) < 2 {
		return utf8.RuneError, 1
	}
	unit := func(i int) rune { return rune(b[i+low]) | rune(b[i+1-low])<<8 }
	if len(b) >= 4 {
		if r := utf16.DecodeRune(unit(0), unit(2)); r != utf8.RuneError {
			return r, 4
		}
	}
	return unit(0), 2
}

func nextWindows1252(b []byte) (rune, int) {
	if 0x80 <= b[0] && b[0] < 0xa0 {
		return windowsExtras[b[0]-0x80], 1
	}
	return rune(b[0]), 1
}

// plain undoes what word processors do to a character.
func plain(r rune) rune {
	switch r {
	case '\t':
		return r
	case '\n', '\r', '\v', '\f', '\u0085', '\u2028', '\u2029':
		return '\n'
	case '“', '”', '„', '«', '»':
		return '"'
	case '‘', '’', '‚':
		return '\''
	case '–', '—', '−', '•':
		return '-'
	case '、':
		return ','
	}
	switch {
	case unicode.IsSpace(r):
		return ' '
	case '！' <= r && r <= '～':
		return r - '！' + '!'
	}
	return r
}
