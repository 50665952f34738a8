package scan

import (
	"bufio"
	"bytes"
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf "golang.org/x/text/encoding/unicode"

	"github.com/graywalk/graywalk/gray/phrase"
)

// Decode returns data as UTF-8 with plain spaces, quotes, digits and line ends, and the name of its encoding.
func Decode(data []byte, m *Meter) (text, name string, err error) {
	if HasAnyPrefix(string(data[:min(len(data), MaxWordLength)]), "%PDF-", "GIF8", `{\rtf`) {
		return "", "", errNotText // These files begin as text does.
	}
	enc, name := encodingOf(data)
	runes := bufio.NewReader(enc.NewDecoder().Reader(bytes.NewReader(data)))
	var out strings.Builder
	out.Grow(len(data))
	for previous, inEscape := rune(0), false; ; m.Spend(1) {
		r, _, end := runes.ReadRune()
		switch {
		case end != nil:
			return out.String(), name, nil
		case previous == '\x1a':
			return "", "", errNotText
		case inEscape && r >= ' ', r == '\x1b': // A terminal's colour code, such as ESC[32m, ends at a letter.
			inEscape = r < '@' || r == '[' && previous == '\x1b'
		case ' ' <= r && r <= '~':
			out.WriteByte(byte(r))
		case r == '\n' && previous == '\r', r == '\x1a', unicode.Is(unicode.Cf, r): // DOS ends a file with 0x1a, and Cf is invisible.
		case r < ' ' && !unicode.IsSpace(r):
			return "", "", errNotText
		default:
			out.WriteRune(plain(r))
		}
		previous = r
	}
}

func encodingOf(data []byte) (encoding.Encoding, string) {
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
		return utf.UTF16(utf.LittleEndian, utf.IgnoreBOM), "UTF-16 little-endian"
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/asciiShare+zeros[1]:
		return utf.UTF16(utf.BigEndian, utf.IgnoreBOM), "UTF-16 big-endian"
	case bytes.HasPrefix(data, []byte("\xef\xbb\xbf")), utf8.Valid(data):
		return encoding.Nop, "UTF-8"
	}
	return charmap.Windows1252, "Windows-1252"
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
