package parse

import (
	"slices"
)

// A statement is one definition, such as “F(a,b) = Σm(1) = a′b”.
type statement struct {
	heading
	body tokens
}

// A heading is what stands before the first equals sign. The zero heading is none.
type heading struct {
	name      token
	variables tokens // with any dots among them
	negated   bool
	length    int // in tokens
}

// headingBefore returns the heading that some tokens end with.
func headingBefore(ts tokens) (h heading, found bool) {
	i := len(ts) - 1
	negate := func(k kind) {
		if ts.is(i, k) {
			h.negated, i = !h.negated, i-1
		}
	}
	closeBar := func() bool {
		closes := ts.at(i).text == "}"
		if closes {
			i--
		}
		return closes
	}
	// A next state is written as Q(t+1) or Q+.
	if ts.is(i, closing) && ts.is(i-2, or) && ts.isWord(i-3, "t n") && ts.is(i-4, opening) {
		i -= len("(t+1)")
	} else if i == 1 && oneOf(ts[i].text, "+ *") && !ts[i].spaced {
		i--
	}
	negate(prime)
	barred := closeBar()
	if ts.at(i).text == ")" {
		last := i
		for i--; ts.is(i, word, comma, semicolon, dots); i-- {
		}
		if ts.at(i).text != "(" || i+1 == last {
			return h, false
		}
		h.variables = inputsAmong(ts[i+1 : last])
		i--
		negate(prime)
		barred = barred || closeBar()
	}
	if !ts.is(i, word, phi) || barred && !(ts.is(i-1, opening) && ts.is(i-2, not)) {
		return h, false
	}
	if h.name, i = ts[i], i-1; barred {
		i--
	}
	if negate(not); ts.isWord(i, "not") {
		h.negated, i = !h.negated, i-1
	}
	h.length = len(ts) - 1 - i
	return h, true
}

// inputsAmong returns the names in a heading's brackets, without a program's types and outputs.
func inputsAmong(ts tokens) (inputs tokens) {
	outputs := false
	for i, t := range ts {
		typed := ts.isWord(i, "input output wire reg logic bool boolean int") && ts.is(i+1, word) && ts.has(comma)
		if typed && ts.isWord(i, "input output") {
			outputs = t.text == "output"
		}
		if !typed && !outputs && ts.is(i, word, dots) {
			inputs = append(inputs, t)
		}
	}
	return inputs
}

// statements also takes note of any declarations.
func (r *reader) statements(ts tokens) (all []statement) {
	for _, sentence := range r.sentences(ts) {
		for _, s := range r.splitAtHeadings(sentence) {
			if s.length == 0 && len(s.body) > 1 && s.body.isWord(0, inputLabels) && s.body.past(1, word, comma) == len(s.body) {
				s.name, s.body = s.body[0], s.body[1:]
			}
			if keywordOf(s.name) == dontCares && len(s.body) == 1 && (s.body.isWord(0, "none nil") || s.body.is(0, dash, phi)) {
				continue
			}
			if s.body = r.withoutSymPy(s.body); s.body != nil && !r.takeDeclaration(s) {
				all = append(all, s)
			}
		}
	}
	return all
}

// sentences cuts a text at each line break, semicolon and full stop that ends something.
func (r *reader) sentences(ts tokens) (all []tokens) {
	var current tokens
	depth, begun := 0, false
	for i, t := range ts {
		last, next := len(current)-1, ts.past(i+1, newline)
		goesOn := current.at(last).kind.isBinary() || current.is(last, comma, equals, colon, sigma, pi) ||
			ts.at(next).kind.isBinary() || ts.is(next, equals) || t.kind == newline && r.wordJoins(current, ts[next:]) ||
			current.is(last, number) && ts.is(next, number) && !ts.is(next+1, closing, fullStop)
		ends := t.kind == newline || t.kind == semicolon && !goesOn ||
			t.kind == fullStop && (begun || ts.is(i+1, newline, endOfText))
		switch {
		case t.kind == newline && (depth > 0 || goesOn):
		case depth == 0 && ends:
			all, current, begun = append(all, current), nil, false
		default:
			current, begun = append(current, t), begun || t.kind == equals || hasSign(tokens{t})
		}
		if t.kind == opening {
			depth++
		} else if t.kind == closing {
			depth = max(0, depth-1)
		}
	}
	return slices.DeleteFunc(append(all, current), func(s tokens) bool { return len(s) == 0 })
}

// wordJoins reports whether an operator such as “or” ends one line of a formula or starts the next.
func (r *reader) wordJoins(line, rest tokens) bool {
	ends, starts := operatorOf(line.at(len(line)-1)) != endOfText, operatorOf(rest.at(0)).isBinary()
	if len(line) == 0 || !ends && !starts {
		return false
	}
	if end := slices.IndexFunc(rest, func(t token) bool { return t.kind == newline }); end >= 0 {
		rest = rest[:end]
	}
	isCall := rest.is(1, opening) && !rest[1].spaced && rest.has(comma) // as a spreadsheet's OR(a, b) is
	return ends && !rest.has(equals) || starts && !isCall && !r.isProse(rest[1:])
}

// splitAtHeadings leaves in each body the equals signs of a chain.
func (r *reader) splitAtHeadings(ts tokens) (all []statement) {
	current, start := statement{}, 0
	for i := range ts.outermost {
		if !ts.is(i, equals, colon) {
			continue
		}
		h, found := headingBefore(ts[start:i])
		if !found || ts.is(i, colon) && (!isLabel(h) || ts[start:i].has(question)) {
			continue
		}
		before := ts[start : i-h.length]
		switch last := len(before) - 1; {
		case start == 0 && !hasSign(before) && !before.has(equals) && !r.holdsTerms(before):
			r.skipProse(before)
		case start > 0 && len(before) == 0 && len(h.variables) > 1: // The function has two names.
			r.skip(current.name.span)
		case before.isWord(last, "where when if given") && !isLabel(h) && h.name.text != "n":
			at := before[last].through(ts.span())
			r.fail(at, "a condition such as {condition} cannot be used: put it into the formula", r.quote(at))
		case r.endsBefore(before, h):
			current.body = before
			all = append(all, current)
		default:
			continue
		}
		current, start = statement{heading: h}, i+1
		if start == len(ts) {
			r.fail(ts[i].span, "the text ends with {sign}, so something is missing", r.quote(ts[i].span))
		}
	}
	current.body = ts[start:]
	all = append(all, current)
	for i, s := range all {
		for len(s.body) > 1 && (s.body.is(len(s.body)-1, comma, semicolon) || i+1 < len(all) && s.body.isWord(len(s.body)-1, "and")) {
			s.body = s.body[:len(s.body)-1]
		}
		all[i] = s
	}
	return all
}

// endsBefore reports whether a statement ends before a heading, which is otherwise a link in a chain.
func (r *reader) endsBefore(ts tokens, h heading) bool {
	last := len(ts) - 1
	if ts.is(last, comma, semicolon) || ts.isWord(last, "and") || r.isEnglish(ts.at(last)) {
		return true
	}
	return ts.is(last, closing, number, word, prime) && len(h.variables) > 1 || ts.is(last, closing, number) && isLabel(h)
}

// isLabel reports whether a heading can do with a colon, which more often ends an instruction.
func isLabel(h heading) bool {
	return h.variables != nil && !isEnglish(h.name.text) || keywordOf(h.name) != noKeyword ||
		oneOf(h.name.text, inputLabels+" f")
}
