// Package convert translates a number between binary, reflected Gray code and
// decimal, exactly and as people type it.
package convert

import "fmt"

// MaxBits is the width of the longest number.
const MaxBits = 4096

// A Notation is a way to write a number.
type Notation string

// The notations.
const (
	Binary  Notation = "binary"
	Gray    Notation = "gray"
	Decimal Notation = "decimal"
)

// A Number is one value in each notation. Binary and Gray have the same length.
type Number struct{ Binary, Gray, Decimal string }

// In returns the number in the given notation, or "" if there is no such notation.
func (n Number) In(notation Notation) string {
	return map[Notation]string{Binary: n.Binary, Gray: n.Gray, Decimal: n.Decimal}[notation]
}

// Parse reads text in the given notation. Bits keep their leading zeros.
//
// In any notation the prefix 0b or 0x gives the digits in binary or hexadecimal,
// and case, spaces, underscores, full-width forms and Arabic-Indic digits make no difference.
// Decimals may have thousands separators. An error about the text is an [*Error].
func Parse(text string, from Notation) (Number, error) {
	base := 2
	switch from {
	case Decimal:
		base = 10
	case Binary, Gray:
	default:
		return Number{}, fmt.Errorf("the notation must be binary, gray or decimal, not %.20q", from)
	}
	bits, err := readBits(text, base)
	if err != nil {
		return Number{}, err
	}
	n := Number{Binary: bits, Gray: bits}
	if from == Gray {
		n.Binary = toBinary(bits)
	} else {
		n.Gray = toGray(bits)
	}
	n.Decimal = rebase(n.Binary, 2, 10)
	return n, nil
}

// toGray is the paper's equations 1 to 3.
func toGray(binary string) string {
	gray := []byte(binary)
	for i := 1; i < len(gray); i++ {
		gray[i] = xor(binary[i-1], binary[i])
	}
	return string(gray)
}

// toBinary is the paper's equations 7 to 10.
func toBinary(gray string) string {
	binary := []byte(gray)
	for i := 1; i < len(binary); i++ {
		binary[i] = xor(binary[i-1], gray[i])
	}
	return string(binary)
}

func xor(a, b byte) byte { return '0' + (a ^ b) }
