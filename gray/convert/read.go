package convert

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/phrase"
)

// maxText allows for MaxBits full-width digits with a space after each, and more.
const maxText = 16 * MaxBits

// A character is a rune made plain, with the place and form in which it was typed.
type character struct {
	plain, typed rune
	index        int
}

func (c character) fault(p Problem) *Error {
	return &Error{fmt.Sprintf("“%c” (character %d) %s", c.typed, c.index+1, problems[p]), c.index, p, c.typed}
}

// readBits returns the bits of a number that is in the given base unless it has a prefix.
func readBits(text string, base int) (string, error) {
	if len(text) > maxText {
		return "", wholeFault(TooLong)
	}
	chars := significant(text)
	if len(chars) > 0 && strings.ContainsRune("-−–", chars[0].plain) {
		return "", chars[0].fault(Negative)
	}
	if len(chars) > 0 && chars[0].plain == '+' {
		chars = chars[1:]
	}
	if len(chars) > 1 && chars[0].plain == '0' {
		if prefixed, ok := map[rune]int{'b': 2, 'x': 16}[chars[1].plain]; ok {
			base, chars = prefixed, chars[2:]
		}
	}
	if base == 10 {
		chars = withoutThousandsSeparators(chars)
	}
	digits, err := digitsOf(chars, base)
	if err != nil {
		return "", err
	}
	if len(strings.TrimLeft(digits, "0")) > MaxBits { // spares the work below
		return "", wholeFault(TooLong)
	}
	bits := rebase(digits, base, 2)
	width := max(len(bits), len(digits)*map[int]int{2: 1, 16: 4}[base])
	if width > MaxBits {
		return "", wholeFault(TooLong)
	}
	return strings.Repeat("0", width-len(bits)) + bits, nil
}

func significant(text string) (chars []character) {
	for i, typed := range []rune(text) {
		plain := phrase.PlainRune(typed)
		if plain != '_' && !unicode.IsSpace(plain) && !unicode.Is(unicode.Cf, plain) {
			chars = append(chars, character{unicode.ToLower(plain), typed, i})
		}
	}
	return chars
}

// withoutThousandsSeparators drops the marks of 1,234,567, 1.234.567, 1'234 and
// 12,34,567. A lone point is left, since 1.234 is as likely to be a fraction.
func withoutThousandsSeparators(chars []character) []character {
	first := slices.IndexFunc(chars, func(c character) bool { return strings.ContainsRune(",.'’", c.plain) })
	if first < 1 || first > 3 || chars[0].plain == '0' {
		return chars
	}
	mark := chars[first].plain
	isMark := func(c character) bool { return c.plain == mark }
	marks := 0
	for rest := chars[first:]; len(rest) > 0; marks++ {
		group := slices.IndexFunc(rest[1:], isMark)
		if group < 0 { // the last, which may go on into a fraction
			group = len(rest) - 1
			if group < 3 || group > 3 && unicode.IsDigit(rest[4].plain) {
				return chars
			}
		} else if group != 2 && group != 3 {
			return chars
		}
		rest = rest[1+group:]
	}
	if mark == '.' && marks == 1 {
		return chars
	}
	return slices.DeleteFunc(chars, isMark)
}

// notADigit has, by base, the problem with any other character.
var notADigit = map[int]Problem{2: NotBinary, 10: NotDecimal, 16: NotHexadecimal}

func digitsOf(chars []character, base int) (string, error) {
	if len(chars) == 0 {
		return "", wholeFault(NoDigits)
	}
	var digits strings.Builder
	for _, c := range chars {
		switch {
		case strings.ContainsRune(numerals[:base], c.plain):
			digits.WriteRune(c.plain)
		case base == 10 && strings.ContainsRune(".,/", c.plain):
			return "", c.fault(FractionOrThousands)
		case c.plain == '.':
			return "", c.fault(Fraction)
		default:
			return "", c.fault(notADigit[base])
		}
	}
	return digits.String(), nil
}
