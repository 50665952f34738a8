package ui

import (
	"errors"

	"github.com/graywalk/graywalk/gray/convert"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

var characterFaults = map[convert.Problem]phrase.Text{
	convert.Negative: "“{character}” (character {place}) makes the number negative, but a Gray code counts positions from 0 up",
	convert.Fraction: "“{character}” (character {place}) makes a fraction, but only whole numbers have a Gray code",
	convert.FractionOrThousands: "“{character}” (character {place}) makes a fraction, but only whole numbers have a Gray code. " +
		"If it separates thousands, leave it out",
	convert.NotBinary:      "“{character}” (character {place}) is not 0 or 1",
	convert.NotDecimal:     "“{character}” (character {place}) is not a decimal digit",
	convert.NotHexadecimal: "“{character}” (character {place}) is not a hexadecimal digit",
}

// NumberFault puts an error of [convert.Parse] into the page's words. Any other error, or nil, stays as it is.
func NumberFault(err error) error {
	fault, is := errors.AsType[*convert.Error](err)
	switch {
	case !is:
		return err
	case fault.Problem == convert.TooLong:
		return phrase.Error("the number is longer than the limit of {bits}", lang.Bits(convert.MaxBits))
	case fault.Problem == convert.NoDigits:
		return phrase.Error("there are no digits")
	}
	return phrase.Error(characterFaults[fault.Problem], string(fault.Character), fault.Index+1)
}
