package parse

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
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
			if !r.takeDeclaration(s) {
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
			ts.at(next).kind.isBinary() || ts.is(next, equals) ||
			current.is(last, number) && ts.is(next, number) && !ts.is(next+1, closing, fullStop)
		switch {
		case t.kind == newline && (depth > 0 || goesOn):
		case depth == 0 && (t.kind == newline || t.kind == semicolon && !goesOn || t.kind == fullStop && (begun || ts.is(i+1, newline, endOfText))):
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
		case before.isWord(last, "where when if given") && !isLabel(h) && h.name.text != "n":
			at := before[last].through(ts.span())
			r.fail(at, "a condition such as %s cannot be used: put it into the formula", r.quote(at))
		case last >= 0 && (before.is(last, comma, semicolon) || before.isWord(last, "and") || r.isEnglish(before[last]) ||
			before.is(last, closing, number, word, prime) && (len(h.variables) > 1 || isLabel(h) && before.is(last, closing, number))):
			current.body = before
			all = append(all, current)
		default:
			continue
		}
		current, start = statement{heading: h}, i+1
		if start == len(ts) {
			r.fail(ts[i].span, "the text ends with %s, so something is missing", r.quote(ts[i].span))
		}
	}
	current.body = ts[start:]
	for i, s := range all {
		for len(s.body) > 1 && (s.body.is(len(s.body)-1, comma, semicolon) || s.body.isWord(len(s.body)-1, "and")) {
			s.body = s.body[:len(s.body)-1]
		}
		all[i] = s
	}
	return append(all, current)
}

// isLabel reports whether a heading can do with a colon, which more often ends an instruction.
func isLabel(h heading) bool {
	return h.variables != nil && !isEnglish(h.name.text) || keywordOf(h.name) != noKeyword || oneOf(h.name.text, inputLabels+" f")
}

// takeDeclaration reports whether a statement does no more than give the variables.
func (r *reader) takeDeclaration(s statement) bool {
	inputs := slices.DeleteFunc(slices.Clone(s.body), func(t token) bool { return t.kind != word && t.kind != dots })
	count, err := strconv.Atoi(s.body.at(0).text)
	switch labelled := oneOf(s.name.text, inputLabels) && s.variables == nil; {
	case len(s.body) == 1 && err == nil && (labelled || s.name.text == "n" && s.variables == nil):
		r.declareCount(s.body.span(), count)
	case labelled && len(inputs) > 0 && s.body.past(0, word, comma, dots, opening, closing, prime) == len(s.body):
		r.declare(inputs)
	default:
		if s.variables != nil {
			r.declare(s.variables)
		}
		return false
	}
	return true
}

// declare takes the names of the variables, such as “a b c”, “ABC” or “x1 … x4”.
func (r *reader) declare(ts tokens) {
	var names []string
	for i, t := range ts {
		switch {
		case t.kind == dots:
			names = append(names, r.between(ts.at(i-1), t, ts.at(i+1))...)
		case slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, t.text) }):
			r.fail(t.span, "the name %s comes twice", r.quote(t.span))
		case len(ts) == 1 && !t.whole && !isEnglish(t.text) && len(letters(t.text)) == len(slices.Compact(slices.Sorted(slices.Values(letters(t.text))))):
			names = letters(t.text)
		default:
			names = append(names, t.text)
		}
		r.checkSize(ts.span(), max(len(names), len(ts)))
	}
	if r.names != nil && !slices.EqualFunc(r.names, names, func(a, b string) bool { return fold(a) == fold(b) }) {
		r.fail(ts.span(), "these are not the variables that came before, which were %s", strings.Join(r.names, ", "))
	}
	if r.declareCount(ts.span(), len(names)); r.names == nil {
		r.names = names
	}
}

func (r *reader) declareCount(at span, count int) {
	r.checkSize(at, count)
	if count < 1 || r.count != 0 && r.count != count {
		r.fail(at, "this gives %d variables, but the function has %d", count, max(1, r.count))
	}
	r.count = count
}

// between returns the names that dots stand for.
func (r *reader) between(first, gap, last token) (names []string) {
	stem := strings.TrimRight(first.text, "0123456789")
	from, badFirst := strconv.Atoi(first.text[len(stem):])
	to, badLast := strconv.Atoi(strings.TrimPrefix(last.text, stem))
	if badFirst != nil || badLast != nil || max(from-to, to-from) > logic.MaxVariables {
		r.fail(gap.span, "dots can stand only between names such as x1 and x4")
	}
	for index := min(from, to) + 1; index < max(from, to); index++ {
		names = append(names, stem+strconv.Itoa(index))
	}
	if from > to {
		slices.Reverse(names)
	}
	return names
}
