package rule

import (
	"fmt"
	"math"
	"math/bits"

	"github.com/graywalk/graywalk/gray/phrase"
)

// These stand for the variables in a node, whatever the rule calls them.
const (
	theIndex = "the index"
	theBits  = "the bits"
)

type variables struct {
	i, n  int64
	index string // what i is called
}

// A function reports false for an operand that it has no value for.
var functions = map[string]struct {
	operands int
	apply    func(a, b, n int64) (int64, bool)
}{
	"popcount": {1, func(a, _, _ int64) (int64, bool) { return int64(bits.OnesCount64(uint64(a))), a >= 0 }},
	"ctz":      {1, func(a, _, _ int64) (int64, bool) { return int64(bits.TrailingZeros64(uint64(a))), a != 0 }},
	"log2":     {1, func(a, _, _ int64) (int64, bool) { return int64(bits.Len64(uint64(a)) - 1), a > 0 }},
	"reverse":  {1, func(a, _, n int64) (int64, bool) { return int64(bits.Reverse64(uint64(a)) >> (64 - n)), true }},
	"abs":      {1, func(a, _, _ int64) (int64, bool) { return max(a, -a), a != math.MinInt64 }},
	"min":      {2, func(a, b, _ int64) (int64, bool) { return min(a, b), true }},
	"max":      {2, func(a, b, _ int64) (int64, bool) { return max(a, b), true }},
	"floor":    {1, func(a, _, _ int64) (int64, bool) { return a, true }},

	// These are from MATLAB, Julia and spreadsheets.
	"xor":      {2, func(a, b, _ int64) (int64, bool) { return a ^ b, true }},
	"bitxor":   {2, func(a, b, _ int64) (int64, bool) { return a ^ b, true }},
	"bitand":   {2, func(a, b, _ int64) (int64, bool) { return a & b, true }},
	"bitor":    {2, func(a, b, _ int64) (int64, bool) { return a | b, true }},
	"bitshift": {2, shiftBy(1)}, "bitlshift": {2, shiftBy(1)}, "bitsll": {2, shiftBy(1)},
	"bitrshift": {2, shiftBy(-1)}, "bitsrl": {2, shiftBy(-1)}, "bitsra": {2, shiftBy(-1)},
	"bitget": {2, func(a, b, _ int64) (int64, bool) { return a >> max(0, b-1) & 1, b > 0 }},
	"bitset": {2, func(a, b, _ int64) (int64, bool) { return a | 1<<max(0, b-1), 0 < b && b < 64 }},
	"mod": {2, func(a, b, _ int64) (int64, bool) {
		remainder, problem := divide("%", a, b)
		return remainder, problem == ""
	}},
}

// advertised are the functions that a message names.
var advertised = []string{"abs", "ctz", "floor", "log2", "max", "min", "popcount", "reverse"}

// shiftBy returns a function that shifts left, or right if the count times the sign is negative.
func shiftBy(sign int64) func(a, b, _ int64) (int64, bool) {
	return func(a, b, _ int64) (int64, bool) {
		operator := "<<"
		if sign*b < 0 {
			operator = ">>"
		}
		shifted, problem := shift(operator, a, max(b, -b))
		return shifted, problem == ""
	}
}

func (n *node) evaluate(v variables) (result int64, err error) {
	var operands [2]int64
	for k, operand := range n.operands {
		if operands[k], err = operand.evaluate(v); err != nil {
			return 0, err
		}
		if n.name == "?" { // The side that is not taken may have no value.
			return n.operands[1+truth(operands[0] == 0)].evaluate(v)
		}
	}
	a, b := operands[0], operands[1]
	var problem phrase.Text
	switch n.name {
	case "":
		return n.value, nil
	case theIndex:
		return v.i, nil
	case theBits:
		return v.n, nil
	case "&":
		return a & b, nil
	case "^":
		return a ^ b, nil
	case "|":
		return a | b, nil
	case "==", "!=":
		return truth(a == b == (n.name == "==")), nil
	case "<", ">=":
		return truth(a < b == (n.name == "<")), nil
	case ">", "<=":
		return truth(a > b == (n.name == ">")), nil
	case "+", "-", "*", "**":
		result, problem = arithmetic(n.name, a, b)
	case "/", "//", "%":
		result, problem = divide(n.name, a, b)
	case "<<", ">>", ">>>":
		result, problem = shift(n.name, a, b)
	default:
		var defined bool
		if result, defined = functions[n.name].apply(a, b, v.n); !defined {
			given := fmt.Sprint(a)
			if len(n.operands) > 1 {
				given = fmt.Sprint(a, ", ", b)
			}
			return 0, n.fault("when {index} is {i} this is {function}({operand}), which has no value", v.index, v.i, n.name, given)
		}
	}
	if problem != "" {
		return 0, n.fault(problem, v.index, v.i)
	}
	return result, nil
}

const (
	overflow phrase.Text = "when {index} is {i} this needs more than 63 bits"
	negative phrase.Text = "when {index} is {i} the number on the right here is negative"
)

func truth(holds bool) int64 {
	if holds {
		return 1
	}
	return 0
}

func unless(fits bool) phrase.Text {
	if fits {
		return ""
	}
	return overflow
}

func arithmetic(operator string, a, b int64) (int64, phrase.Text) {
	switch operator {
	case "+":
		return a + b, unless((a+b > a) == (b > 0))
	case "-":
		return a - b, unless((a-b < a) == (b > 0))
	case "*":
		return a * b, unless(a == 0 || a*b/a == b && !(a == -1 && b == math.MinInt64))
	}
	if b < 0 {
		return 0, negative
	}
	// Past 64 factors, a power has either overflowed or begun to repeat.
	power, problem := int64(1), phrase.Text("")
	for k := min(b, 64+b%2); k > 0 && problem == ""; k-- {
		power, problem = arithmetic("*", power, a)
	}
	return power, problem
}

func divide(operator string, a, b int64) (int64, phrase.Text) {
	if b == 0 {
		return 0, "when {index} is {i} this divides by 0"
	}
	quotient, remainder := a/b, a%b
	if remainder != 0 && remainder < 0 != (b < 0) {
		quotient, remainder = quotient-1, remainder+b
	}
	if operator == "%" {
		return remainder, ""
	}
	return quotient, unless(a != math.MinInt64 || b != -1)
}

func shift(operator string, a, b int64) (int64, phrase.Text) {
	switch {
	case b < 0:
		return 0, negative
	case operator == ">>>" && a < 0:
		return 0, "when {index} is {i} the number on the left here is negative"
	case operator != "<<":
		return a >> b, ""
	}
	return a << b, unless(a<<b>>b == a)
}
