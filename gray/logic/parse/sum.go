package parse

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
)

// Sum reads a sum of products of the named variables, such as “F = a'b + !c d”, or patterns
// such as “01-, --0”. It keeps each product as it was written, for judging. An empty text is
// the empty sum. Any error is an [*Error]. Sum panics if there are more than
// [logic.MaxVariables] names.
func Sum(text string, names []string) (cover logic.Cover, err error) {
	if len(names) > logic.MaxVariables {
		panic("parse: too many variables")
	}
	defer catch(&err)
	r := newReader(text)
	r.names = names
	ts := r.lex()
	for i, t := range slices.Backward(ts) {
		if t.kind == equals {
			ts = ts[i+1:]
			break
		}
	}
	for _, term := range r.splitSum(ts) {
		words := strings.Fields(r.text(term.span()))
		if slices.ContainsFunc(words, func(w string) bool { return len(w) != len(names) || strings.Trim(w, "01-") != "" }) {
			r.checkBrackets(term)
			cover = append(cover, r.products(r.parse(r.withVariables(r.withOperators(term), names)))...)
			continue
		}
		for _, w := range words {
			cover = append(cover, pattern(w).group())
		}
	}
	return cover, nil
}

func (r *reader) splitSum(ts tokens) (terms []tokens) {
	if last := ts.at(len(ts) - 1); last.kind == or {
		r.fail(last.span, "the sum ends with a {sign}", last.text)
	}
	start := 0
	for i := range ts.outermost {
		if ts.is(i, or, comma, semicolon, newline, fullStop) {
			terms, start = append(terms, ts[start:i]), i+1
		}
	}
	return slices.DeleteFunc(append(terms, ts[start:]), func(term tokens) bool { return len(term) == 0 })
}

func (r *reader) products(n *node) (cover logic.Cover) {
	if n.kind != or && n.kind != looseOr || n.negated {
		var g logic.Group
		r.multiply(&g, n)
		return logic.Cover{g}
	}
	for _, operand := range n.operands {
		cover = append(cover, r.products(operand)...)
	}
	return cover
}

func (r *reader) multiply(g *logic.Group, n *node) {
	switch {
	case n.kind == variable:
		bit := uint32(1) << (len(r.names) - 1 - slices.Index(r.names, n.text))
		if g.Mask&bit != 0 {
			r.fail(n.span, "{name} comes twice in one product", n.text)
		}
		if g.Mask |= bit; !n.negated {
			g.Value |= bit
		}
	case n.kind == number && n.negated == (n.text == "0"):
	case n.kind == number:
		r.fail(n.whole, "a product that is always 0 covers no cells")
	case (n.kind == and || n.kind == looseAnd) && !n.negated:
		for _, operand := range n.operands {
			r.multiply(g, operand)
		}
	default:
		r.fail(n.whole, "{text} needs multiplying out: write a plain sum of products", r.quote(n.whole))
	}
}
