package scan

import (
	"bytes"
	"cmp"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/graywalk/graywalk/gray/phrase"
)

// An encoding turns the first character of some bytes into a rune. These are not from golang.org/x/text,
// since programs that use the library rely on its needing no other module.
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

// Decode returns data as UTF-8 with plain spaces, quotes, digits and line ends,
// and the name of its encoding.
func Decode(data []byte, m *Meter) (text, name string, err error) {
	if HasAnyPrefix(string(data[:min(len(data), MaxWordLength)]), "%PDF-", "GIF8", `{\rtf`) {
		return "", "", errNotText // These files begin as text does.
	}
	enc := detect(data)
	var out strings.Builder
	out.Grow(len(data))
	for previous, inEscape := rune(0), false; len(data) > 0; {
		m.Spend(1)
		r, size := enc.next(data)
		data = data[size:]
		switch {
		case inEscape && r >= ' ', r == '\x1b': // A terminal's colour code, such as ESC[32m, ends at a letter.
			inEscape = r < '@' || r == '[' && previous == '\x1b'
		case r == '\n' && previous == '\r':
		case ' ' <= r && r <= '~':
			out.WriteByte(byte(r))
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

func detect(data []byte) encoding {
	// Without a byte-order mark, UTF-16 shows in the zero high bytes of ASCII.
	const asciiShare = 8 // At least one byte in so many is such a zero, in any language.
	var zeros [2]int
	head := data[:min(len(data), 2*SampleWidth)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > len(head)/asciiShare+zeros[0]:
		return utf16Little
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/asciiShare+zeros[1]:
		return utf16Big
	case bytes.HasPrefix(data, []byte("\xef\xbb\xbf")), utf8.Valid(data):
		return utf8Text
	}
	return windows1252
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

var punctuation = map[rune]rune{
	'“': '"', '”': '"', '„': '"', '«': '"', '»': '"', '‘': '\'', '’': '\'', '‚': '\'',
	'–': '-', '—': '-', '−': '-', '•': '-',
}

// plain undoes what word processors do to a character.
func plain(r rune) rune {
	switch {
	case strings.ContainsRune("\n\r\v\f\u0085\u2028\u2029", r):
		return '\n'
	case r != '\t' && unicode.IsSpace(r):
		return ' '
	}
	return cmp.Or(punctuation[r], phrase.PlainRune(r))
}
