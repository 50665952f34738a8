package parse

import (
	"slices"
)

// A node is an expression. A chain of one operator is one node, so that only brackets give depth.
type node struct {
	token    // a variable, a number or an operator
	operands []*node
	negated  bool
	whole    span
}

// A parser has one function for each level of precedence, from the loosest to the tightest.
type parser struct {
	*reader
	tokens      tokens
	next, depth int
}

// parse takes tokens whose words have become variables and operators.
func (r *reader) parse(ts tokens) *node {
	p := parser{reader: r, tokens: ts}
	tree := p.choice()
	switch t := p.peek(); t.kind {
	case endOfText:
	case closing:
		r.fail(t.span, "this {bracket} closes no bracket", r.quote(t.span))
	default:
		r.fail(t.span, "{text} is not understood here", r.quote(t.span))
	}
	return tree
}

func (p *parser) peek() token { return p.tokens.at(p.next) }

func (p *parser) take() token {
	p.next++
	return p.tokens.at(p.next - 1)
}

// choice reads “s ? a : b”.
func (p *parser) choice() *node {
	condition := p.equivalence()
	if !p.tokens.is(p.next, question) {
		return condition
	}
	n := &node{token: p.take(), operands: []*node{condition}}
	n.operands = append(n.operands, p.nested(n.token))
	if t := p.take(); t.kind != colon {
		p.fail(n.span, "this “?” has no “:” after it")
	}
	n.operands = append(n.operands, p.nested(n.token))
	return p.finished(n, condition.whole)
}

// nested reads a whole expression within the one that a token begins.
func (p *parser) nested(outer token) *node {
	if p.depth++; p.depth > mostDepth {
		p.fail(outer.span, "an expression can be nested at most {limit} deep", mostDepth)
	}
	defer func() { p.depth-- }()
	return p.choice()
}

func (p *parser) equivalence() *node { return p.chain(p.implication, iff) }

func (p *parser) implication() *node { return p.chain(p.looseSum, implies) }

func (p *parser) looseSum() *node { return p.chain(p.looseProduct, looseOr) }

func (p *parser) looseProduct() *node { return p.chain(p.sum, looseAnd) }

func (p *parser) sum() *node { return p.chain(p.parity, or, nor) }

func (p *parser) parity() *node { return p.chain(p.product, xor, xnor) }

func (p *parser) product() *node { return p.chain(p.comparison, and, nand) }

func (p *parser) comparison() *node { return p.chain(p.juxtaposition, same, differs) }

// chain refuses a row of operators whose meaning depends on which comes first.
func (p *parser) chain(operand func() *node, operators ...kind) *node {
	first := operand()
	if !p.tokens.is(p.next, operators...) {
		return first
	}
	n := &node{token: p.peek(), operands: []*node{first}}
	for p.tokens.is(p.next, operators...) {
		t := p.take()
		associative := slices.Contains([]kind{and, xor, or, looseAnd, looseOr}, t.kind)
		if len(n.operands) > 1 && (t.kind != n.kind || !associative) {
			p.fail(t.span, "brackets are needed to say whether this {operator} comes first", p.quote(t.span))
		}
		n.operands = append(n.operands, operand())
	}
	return p.finished(n, first.whole)
}

func (p *parser) finished(n *node, start span) *node {
	n.whole = start.through(p.tokens.at(p.next - 1).span)
	return n
}

// juxtaposition is a product with no sign. A constant needs one, since “a 1” may be a slip for a1.
func (p *parser) juxtaposition() *node {
	n := &node{token: token{kind: and}, operands: []*node{p.negation()}}
	for p.tokens.is(p.next, variable, opening, not) {
		n.operands = append(n.operands, p.negation())
	}
	if len(n.operands) == 1 {
		return n.operands[0]
	}
	return p.finished(n, n.operands[0].whole)
}

func (p *parser) negation() *node {
	start, negations := p.peek().span, 0
	for ; p.tokens.is(p.next, not); p.next++ {
		negations++
	}
	n := p.primary()
	for ; p.tokens.is(p.next, prime); p.next++ {
		negations++
	}
	n.negated = n.negated != (negations%2 == 1)
	return p.finished(n, start)
}

func (p *parser) primary() *node {
	switch t := p.take(); {
	case t.kind == variable, t.kind == number && (t.text == "0" || t.text == "1"):
		return &node{token: t}
	case t.kind == opening:
		return p.bracketed(t, false)[0]
	case and <= t.kind && t.kind <= nor && isLetter([]rune(t.text)[0]) && p.tokens.is(p.next, opening):
		return &node{token: t, operands: p.bracketed(p.take(), true)} // A spreadsheet writes AND(a, b).
	case t.kind == endOfText:
		last := p.tokens.at(len(p.tokens) - 1).span
		p.fail(last, "the text ends with {sign}, so something is missing", p.quote(last))
	case t.kind == number:
		p.fail(t.span, "a constant is 0 or 1, and not {text}", p.quote(t.span))
	case t.kind == unknown:
		p.fail(t.span, "{text} is not understood here", p.quote(t.span))
	default:
		p.fail(t.span, "a variable should come where {text} does", p.quote(t.span))
	}
	return nil
}

func (p *parser) bracketed(open token, several bool) (inside []*node) {
	inside = append(inside, p.nested(open))
	for several && p.tokens.is(p.next, comma, semicolon) {
		p.next++
		inside = append(inside, p.nested(open))
	}
	if t := p.take(); t.kind != closing {
		p.fail(t.span, "{text} is not understood here", p.quote(t.span))
	}
	return inside
}

// checkBrackets comes before the rest, since a text that stops early would pass for a shorter one.
func (r *reader) checkBrackets(ts tokens) {
	pairs := map[byte]byte{'(': ')', '[': ']', '{': '}'}
	shape := func(t token) byte { return t.text[len(t.text)-1] }
	var open tokens
	for _, t := range ts {
		switch last := len(open) - 1; {
		case t.kind == opening:
			open = append(open, t)
		case t.kind != closing:
		case last < 0:
			r.fail(t.span, "this {bracket} closes no bracket", r.quote(t.span))
		case pairs[shape(open[last])] != shape(t):
			r.fail(t.span, "this {closing} does not match the {opening} before it", r.quote(t.span), r.quote(open[last].span))
		default:
			open = open[:last]
		}
	}
	if len(open) > 0 {
		r.fail(open[0].span, "a {bracket} has not been closed", r.quote(open[0].span))
	}
}
