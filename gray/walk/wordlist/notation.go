package wordlist

import (
	"cmp"
	"errors"
	"math/bits"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// maxWordLength is more than any spelling of a word needs.
const maxWordLength = 64

// A notation is a way to write words that carry no prefix such as "0x".
type notation struct {
	id     string
	plural phrase.Text
	base   int
}

var (
	binary      = notation{"binary", "binary words", 2}
	dots        = notation{"dots", "binary words with a dot for zero", 2}
	decimal     = notation{"decimal", "decimal numbers", 10}
	hex         = notation{"hex", "hexadecimal numbers", 16}
	octal       = notation{"octal", "octal numbers", 8}
	transitions = notation{"transitions", "transitions (the bit flipped at each step)", 10}
	inverse     = notation{"inverse", "an inverse table (each word's position)", 10}

	// notations are those that a user can choose.
	notations = []notation{binary, dots, decimal, hex, transitions, octal, inverse}
)

// isIndirect reports whether the tokens are not the words themselves.
func (n notation) isIndirect() bool { return n == transitions || n == inverse }

var (
	errDigit   = errors.New("is not a number")
	errTooWide = errors.New("is wider than the limit of 16 bits")
)

// A word is the value of a token.
type word struct {
	value    uint32
	width    int      // in bits as written, or 0 if the spelling does not show it
	prefixed notation // the notation that the token itself declares, if any
}

// parse reads a token. With fixed set, "1.000" is one and not a thousand.
func (n notation) parse(s string, fixed bool) (word, error) {
	if len(s) > maxWordLength {
		_, err := n.digits(s[:maxWordLength])
		return word{}, cmp.Or(err, errTooWide)
	}
	if n.base == 16 && len(s) <= 4 { // where "0b1" is 177
		if w, err := n.digits(s); err == nil {
			return w, nil
		}
	}
	if declared, width, rest := cutPrefix(s); rest != "" {
		w, err := declared.digits(strings.TrimRight(rest, "uUlL"))
		w.prefixed = declared
		if width > 0 {
			w.width = max(width, bits.Len32(w.value))
		}
		return w, err
	}
	if n == dots {
		return n.digits(s)
	}
	if n == binary && len(s) > 2 && s[0] == 'B' { // as Arduino has it
		s = s[1:]
	}
	s = trimFraction(cutExponent(strings.TrimRight(s, "uUL")), fixed)
	if isGrouped(s) {
		s = strings.ReplaceAll(s, s[len(s)-4:len(s)-3], "")
	}
	return n.digits(s)
}

func (n notation) digits(s string) (word, error) {
	var w word
	count, zeroIsDot := 0, n.id == dots.id
	for i := range len(s) {
		digit := n.base
		switch c := s[i]; {
		case zeroIsDot && c == '0':
		case zeroIsDot && c == '.':
			digit = 0
		case isDigit(c):
			digit = int(c - '0')
		case c == '_':
			continue
		case isLetter(c):
			digit = int(c|0x20-'a') + 10
		}
		if digit >= n.base {
			return word{}, errDigit
		}
		count++
		w.value = min(w.value*uint32(n.base)+uint32(digit), 1<<walk.MaxBits)
	}
	if n.base == 2 {
		w.width = count
	}
	switch {
	case count == 0:
		return w, errDigit
	case w.width > walk.MaxBits || w.value == 1<<walk.MaxBits:
		return w, errTooWide
	}
	return w, nil
}

// cutPrefix splits off what declares a notation: 0x, Verilog's 4'b, VHDL's x"…", Clojure's
// 2r or an assembler's final h. The rest is empty if there is none.
func cutPrefix(s string) (n notation, width int, rest string) {
	size, rest, verilog := strings.Cut(s, "'")
	letters := "b xo"
	switch last := len(s) - 1; {
	case quotedSize(s) == len(s):
		rest = s[:1] + s[2:last]
	case verilog && len(size) <= 3 && (size == "" || isDigits(size)):
		width, _ = strconv.Atoi(size)
		letters = "bdho"
	case isDigit(s[0]) && s[last]|0x20 == 'h' && last > 1:
		return hex, 0, s[:last]
	case hasAnyPrefix(s, "2r"):
		return binary, 0, s[2:]
	case s[0] == '0':
		rest = s[1:]
	default:
		return notation{}, 0, ""
	}
	if len(rest) < 2 || !isLetter(rest[0]) || strings.IndexByte(letters, rest[0]|0x20) < 0 {
		return notation{}, 0, ""
	}
	return [...]notation{binary, decimal, hex, octal}[strings.IndexByte(letters, rest[0]|0x20)], width, rest[1:]
}

// cutExponent turns "1.024E+03" into "1024", unless digits have been rounded away.
func cutExponent(s string) string {
	plus := strings.IndexByte(s, '+')
	if plus < 2 || s[plus-1]|0x20 != 'e' || plus > 2 && s[1] != '.' && s[1] != ',' {
		return s
	}
	fraction := s[min(2, plus-1) : plus-1]
	power, err := decimal.digits(s[plus+1:])
	if err != nil || int(power.value) > len(fraction) || strings.Trim(fraction[power.value:], "0") != "" {
		return s
	}
	return s[:1] + fraction[:power.value]
}

// trimFraction drops the ".0" or ",00" that a spreadsheet adds to a whole number.
func trimFraction(s string, fixed bool) string {
	whole := strings.TrimRight(s, "0")
	if !strings.HasSuffix(whole, ".") && !strings.HasSuffix(whole, ",") || !fixed && isGrouped(s) {
		return s
	}
	return whole[:len(whole)-1]
}

// isGrouped reports whether s is digits in thousands, such as "1,024".
func isGrouped(s string) bool {
	if len(s) < 5 || len(s)%4 == 0 || s[0] == '0' || strings.IndexByte(",.' ", s[len(s)-4]) < 0 {
		return false
	}
	for i := range len(s) {
		if mark := (len(s)-i)%4 == 0; mark && s[i] != s[len(s)-4] || !mark && !isDigit(s[i]) {
			return false
		}
	}
	return true
}
