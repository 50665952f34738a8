package rule

import (
	"maps"
	"math"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
)

type variables struct{ i, n int64 }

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
}

func functionNames() []string { return slices.Sorted(maps.Keys(functions)) }

func (n *node) evaluate(v variables) (result int64, err error) {
	var operands [2]int64
	for k, operand := range n.operands {
		if operands[k], err = operand.evaluate(v); err != nil {
			return 0, err
		}
	}
	a, b := operands[0], operands[1]
	var problem phrase.Text
	switch n.name {
	case "":
		return n.value, nil
	case "i":
		return v.i, nil
	case "n":
		return v.n, nil
	case "&":
		return a & b, nil
	case "^":
		return a ^ b, nil
	case "|":
		return a | b, nil
	case "+", "-", "*", "**":
		result, problem = arithmetic(n.name, a, b)
	case "/", "//", "%":
		result, problem = divide(n.name, a, b)
	case "<<", ">>":
		result, problem = shift(n.name, a, b)
	default:
		var defined bool
		if result, defined = functions[n.name].apply(a, b, v.n); !defined {
			return 0, n.fault("when i is {i} this is {function}({operand}), which has no value", v.i, n.name, a)
		}
	}
	if problem != "" {
		return 0, n.fault(problem, v.i)
	}
	return result, nil
}

const (
	overflow phrase.Text = "when i is {i} this needs more than 63 bits"
	negative phrase.Text = "when i is {i} the number on the right here is negative"
)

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
		return 0, "when i is {i} this divides by 0"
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
	case operator == ">>":
		return a >> b, ""
	}
	return a << b, unless(a<<b>>b == a)
}
