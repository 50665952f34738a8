package parse

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
)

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

// withoutSymPy turns SOPform([a, b], [1, 2], [3]) into a list of terms, or into nil if the call only names its lists.
func (r *reader) withoutSymPy(ts tokens) (list tokens) {
	end := ts.past(3, word, comma)
	if !ts.isWord(0, "sopform posform") || !ts.is(1, opening) || !ts.is(2, opening) || !ts.is(end, closing) {
		return ts
	}
	r.checkBrackets(ts)
	r.declare(inputsAmong(ts[3:end]))
	arguments, labels := ts[end+1:len(ts)-1], []string{"minterms", "dontcare"}
	if !arguments.has(number) {
		return nil
	}
	list = slices.Clone(arguments)
	for i := range arguments.outermost {
		if arguments.is(i, comma) && arguments.is(i+1, opening) && len(labels) > 0 {
			list[i].kind, list[i].text, labels = word, labels[0], labels[1:]
		} else if arguments.is(i, word) && !arguments.is(i+1, equals) {
			r.fail(list[i].span, "{text} is not understood here", r.quote(list[i].span))
		}
	}
	return slices.DeleteFunc(list[list.past(0, comma):], func(t token) bool { return t.kind == equals })
}

// declare takes the names of the variables, such as “a b c”, “ABC” or “x1 … x4”.
func (r *reader) declare(ts tokens) {
	var names []string
	for i, t := range ts {
		switch {
		case t.kind == dots:
			names = append(names, r.between(ts.at(i-1), t, ts.at(i+1))...)
		case slices.ContainsFunc(names, func(name string) bool { return strings.EqualFold(name, t.text) }):
			r.fail(t.span, "the name {name} comes twice", r.quote(t.span))
		case len(ts) == 1 && !t.whole && !isEnglish(t.text) && !hasRepeats(letters(t.text)):
			names = letters(t.text)
		default:
			names = append(names, t.text)
		}
		r.checkSize(ts.span(), max(len(names), len(ts)))
	}
	if r.names != nil && !slices.EqualFunc(r.names, names, func(a, b string) bool { return fold(a) == fold(b) }) {
		r.fail(ts.span(), "these are not the variables that came before, which were {names}", phrase.And(r.names...))
	}
	if r.declareCount(ts.span(), len(names)); r.names == nil {
		r.names = names
	}
}

func (r *reader) declareCount(at span, count int) {
	r.checkSize(at, count)
	if count < 1 || r.count != 0 && r.count != count {
		r.abandon(at, phrase.Count(count, "this gives one variable, but the function has {actual}",
			"this gives {count} variables, but the function has {actual}", max(1, r.count)))
	}
	r.count = count
}

// between returns the names that dots stand for.
func (r *reader) between(first, gap, last token) (names []string) {
	stem := strings.TrimRight(first.text, "0123456789")
	from, badFirst := strconv.Atoi(first.text[len(stem):])
	to, badLast := strconv.Atoi(strings.TrimPrefix(last.text, stem))
	if badFirst != nil || badLast != nil || max(from-to, to-from) > logic.MaxVariables {
		r.fail(gap.span, "three dots must stand between two numbered names, as in x1, …, x4")
	}
	for index := min(from, to) + 1; index < max(from, to); index++ {
		names = append(names, stem+strconv.Itoa(index))
	}
	if from > to {
		slices.Reverse(names)
	}
	return names
}
