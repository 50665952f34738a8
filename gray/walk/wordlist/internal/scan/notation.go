package scan

import (
	"cmp"
	"errors"
	"math/bits"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// MaxWordLength is more than any spelling of a word needs.
const MaxWordLength = 64

// A Notation is a way to write words that carry no prefix such as "0x".
type Notation struct {
	ID     string
	Plural phrase.Text
	Base   int
}

var (
	Binary      = Notation{"binary", "binary words", 2}
	Dots        = Notation{"dots", "binary words with a dot for zero", 2}
	Decimal     = Notation{"decimal", "decimal numbers", 10}
	Hex         = Notation{"hex", "hexadecimal numbers", 16}
	Octal       = Notation{"octal", "octal numbers", 8}
	Transitions = Notation{"transitions", "transitions (the bit flipped at each step)", 10}
	FromOne     = Notation{"transitions-from-1", "transitions (the bit flipped at each step, counted from 1)", 10}
	Inverse     = Notation{"inverse", "an inverse table (each word's position)", 10}

	// Notations are those that a user can choose.
	Notations = []Notation{Binary, Dots, Decimal, Hex, Transitions, FromOne, Octal, Inverse}
)

// IsIndirect reports whether the tokens are not the words themselves.
func (n Notation) IsIndirect() bool { return n.IsFlips() || n == Inverse }

func (n Notation) IsFlips() bool { return n == Transitions || n == FromOne }

var (
	ErrDigit   = errors.New("is not a number")
	ErrTooWide = errors.New("is wider than the limit of 16 bits")
)

// A Word is the value of a token.
type Word struct {
	Value    uint32
	Width    int      // in bits as written, or 0 if the spelling does not show it
	Prefixed Notation // the notation that the token itself declares, if any
}

// Parse reads a token. With fixed set, "1.000" is one and not a thousand.
func (n Notation) Parse(s string, fixed bool) (Word, error) {
	if len(s) > MaxWordLength {
		_, err := n.Digits(s[:MaxWordLength])
		return Word{}, cmp.Or(err, ErrTooWide)
	}
	if n.Base == 16 && len(s) <= 4 { // where "0b1" is 177
		if w, err := n.Digits(s); err == nil {
			return w, nil
		}
	}
	if declared, width, rest := CutPrefix(s); rest != "" {
		w, err := declared.Digits(strings.TrimRight(rest, "uUlL"))
		w.Prefixed = declared
		if width > 0 {
			w.Width = max(width, bits.Len32(w.Value))
		}
		return w, err
	}
	if n == Dots {
		return n.Digits(s)
	}
	if n == Binary && len(s) > 2 && s[0] == 'B' { // as Arduino has it
		s = s[1:]
	}
	s = trimFraction(cutExponent(strings.TrimRight(s, "uUL")), fixed)
	if isGrouped(s) {
		s = strings.ReplaceAll(s, s[len(s)-4:len(s)-3], "")
	}
	return n.Digits(s)
}

func (n Notation) Digits(s string) (Word, error) {
	var w Word
	count, zeroIsDot := 0, n.ID == Dots.ID
	for i := range len(s) {
		digit := n.Base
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
		if digit >= n.Base {
			return Word{}, ErrDigit
		}
		count++
		w.Value = min(w.Value*uint32(n.Base)+uint32(digit), 1<<walk.MaxBits)
	}
	if n.Base == 2 {
		w.Width = count
	}
	switch {
	case count == 0:
		return w, ErrDigit
	case w.Width > walk.MaxBits || w.Value == 1<<walk.MaxBits:
		return w, ErrTooWide
	}
	return w, nil
}

// CutPrefix splits off what declares a notation: 0x, Verilog's 4'b, VHDL's x"…", Clojure's
// 2r or an assembler's final h. The rest is empty if there is none.
func CutPrefix(s string) (n Notation, width int, rest string) {
	size, rest, verilog := strings.Cut(s, "'")
	letters := "b xo"
	switch last := len(s) - 1; {
	case quotedSize(s) == len(s):
		rest = s[:1] + s[2:last]
	case verilog && len(size) <= 3 && (size == "" || IsDigits(size)):
		width, _ = strconv.Atoi(size)
		letters = "bdho"
	case isDigit(s[0]) && s[last]|0x20 == 'h' && last > 1:
		return Hex, 0, s[:last]
	case HasAnyPrefix(s, "2r"):
		return Binary, 0, s[2:]
	case s[0] == '0':
		rest = s[1:]
	default:
		return Notation{}, 0, ""
	}
	if len(rest) < 2 || !isLetter(rest[0]) || strings.IndexByte(letters, rest[0]|0x20) < 0 {
		return Notation{}, 0, ""
	}
	return [...]Notation{Binary, Decimal, Hex, Octal}[strings.IndexByte(letters, rest[0]|0x20)], width, rest[1:]
}

// cutExponent turns "1.024E+03" into "1024", unless digits have been rounded away.
func cutExponent(s string) string {
	plus := strings.IndexByte(s, '+')
	if plus < 2 || s[plus-1]|0x20 != 'e' || plus > 2 && s[1] != '.' && s[1] != ',' {
		return s
	}
	fraction := s[min(2, plus-1) : plus-1]
	power, err := Decimal.Digits(s[plus+1:])
	if err != nil || int(power.Value) > len(fraction) || strings.Trim(fraction[power.Value:], "0") != "" {
		return s
	}
	return s[:1] + fraction[:power.Value]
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
