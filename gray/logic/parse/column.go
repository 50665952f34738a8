package parse

import (
	"slices"
	"strconv"
	"strings"
)

// readColumn takes a truth table's outputs with one on each line, perhaps after its index.
// It reports false if the lines are not that.
func (r *reader) readColumn(lines []line) bool {
	read := func(letters bool) (values []pattern, count int) {
		for _, l := range lines {
			value, words := r.values(l.span, letters), r.fields(l.span, between+":=")
			if len(words) == 2 && strings.TrimPrefix(r.text(words[0]), "m") == strconv.Itoa(count) {
				value = valuesIn(r.text(words[1]), letters)
			}
			if len(value) != 1 {
				value = ""
			}
			values, count = append(values, value), count+len(value)
		}
		return values, count
	}
	values, count := read(false)
	if count < 1<<leastVariables {
		values, count = read(true)
	}
	if count < 1<<leastVariables || r.hasFormula(lines) {
		return false
	}
	first := slices.IndexFunc(values, func(p pattern) bool { return p != "" })
	title := r.trim(lines[first].span, between)
	if isPowerOfTwo(count-1) && isLetter(r.at(title.from)) && title.to == title.from+1 {
		first, count = first+1, count-1 // It is a title such as X or D, and no don't-care.
	}
	c, last := column{span: lines[first].span}, first
	for i := first; len(c.values) < count; i++ {
		if values[i] == "" && !lines[i].comment {
			r.fail(lines[i].span, "{text} is not 0, 1 or x", r.quote(lines[i].span))
		} else if values[i] == "" {
			r.skipLines(lines[i : i+1])
		}
		c.values, c.span, last = c.values+values[i], c.through(lines[i].span), i
	}
	if next := last + 1; next < len(lines) && isPowerOfTwo(count+1) {
		r.fail(lines[next].span, "{text} is not 0, 1 or x", r.quote(lines[next].span))
	}
	name, before := "", lines[:first]
	if first > 0 {
		title := lines[first-1].span
		words := r.fields(title, between+":=")
		if len(words) > 0 && isLetter(r.at(words[0].from)) && (len(words) == 1 || r.at(words[0].to) == '(') {
			name, before = r.title(words[0]), lines[:first-1]
			r.declareWords(words[1:])
		}
	}
	r.skipLines(slices.Concat(before, lines[last+1:]))
	c.size(r)
	r.addOutput(c.span, name, c.tabulate(r))
	return true
}

func (r *reader) declareWords(words []span) {
	var names tokens
	for _, at := range words {
		names = append(names, token{kind: word, text: r.title(at), span: at})
	}
	if names != nil {
		r.declare(names)
	}
}
