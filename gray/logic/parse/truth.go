package parse

import (
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
)

// A truth is a whole truth table, with a bit for each input.
type truth [1 << logic.MaxVariables / 64]uint64

func truthOf(holds func(input int) bool) (t truth) {
	for input := range 1 << logic.MaxVariables {
		if holds(input) {
			t[input/64] |= 1 << (input % 64)
		}
	}
	return t
}

func (t truth) function(variables int) logic.Partial {
	f := make(logic.Partial, 1<<variables)
	for input := range f {
		f[input] = logic.Value(t[input/64] >> (input % 64) & 1)
	}
	return f
}

// evaluate is given the truth table of each variable.
func (n *node) evaluate(variables map[string]truth) (t truth) {
	negated := n.negated != slices.Contains([]kind{nand, nor, xnor, iff, same}, n.kind)
	switch n.kind {
	case variable:
		t = variables[n.text]
	case number:
		negated = negated != (n.text == "1")
	case question:
		condition := n.operands[0].evaluate(variables)
		yes, no := n.operands[1].evaluate(variables), n.operands[2].evaluate(variables)
		for i := range t {
			t[i] = condition[i]&yes[i] | ^condition[i]&no[i]
		}
	default:
		t = n.operands[0].evaluate(variables)
		for _, operand := range n.operands[1:] {
			for i, bits := range operand.evaluate(variables) {
				t[i] = combine(n.kind, t[i], bits)
			}
		}
	}
	if negated {
		for i := range t {
			t[i] = ^t[i]
		}
	}
	return t
}

// combine leaves out the negation that NAND, NOR and XNOR end with.
func combine(operator kind, a, b uint64) uint64 {
	switch operator {
	case and, nand, looseAnd:
		return a & b
	case or, nor, looseOr:
		return a | b
	case implies:
		return ^a | b
	}
	return a ^ b
}
