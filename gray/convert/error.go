package convert

// An Error says what is wrong with a text, and where.
type Error struct {
	Message string
	Index   int // of the character at fault, counting runes from 0; -1 if no one is

	Problem   Problem
	Character rune // at the Index, as it was typed
}

func (e *Error) Error() string { return e.Message }

// A Problem is a kind of [Error].
type Problem int

// The first two problems are with the whole text, and the others with one character.
const (
	TooLong Problem = iota
	NoDigits
	Negative
	Fraction
	FractionOrThousands // The mark may have been meant to separate thousands.
	NotBinary
	NotDecimal
	NotHexadecimal
)

var problems = [...]string{
	TooLong:             "the number is longer than the limit of 4,096 bits",
	NoDigits:            "there are no digits",
	Negative:            "makes the number negative, but a Gray code counts positions, from 0 up",
	Fraction:            "makes a fraction, but only whole numbers have a Gray code",
	FractionOrThousands: "makes a fraction, but only whole numbers have a Gray code; if it separates thousands, leave it out",
	NotBinary:           "is not 0 or 1",
	NotDecimal:          "is not a decimal digit",
	NotHexadecimal:      "is not a hexadecimal digit",
}

func wholeFault(p Problem) *Error { return &Error{Message: problems[p], Index: -1, Problem: p} }
