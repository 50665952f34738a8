package parse

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
)

// A pattern is some values in a row, each of them 0, 1 or - for a don't-care.
type pattern string

// between is what may stand between values.
const between = " \t\n,;|&[](){}\"'$*`"

// arrows may stand between the inputs of a row and its outputs.
const arrows = "-> => → = :"

// valuesIn returns the values that one word stands for, or "". The single letters T, F, H and
// L are values only in a text that has no 0 or 1, since F is more often a name.
func valuesIn(text string, letters bool) pattern {
	switch {
	case oneOf(text, "true high yes on 1.0 1.00"), letters && oneOf(text, "t h"):
		return "1"
	case oneOf(text, "false low no off 0.0 0.00"), letters && oneOf(text, "f l"):
		return "0"
	case oneOf(text, "dc d/c"):
		return "-"
	case strings.Trim(text, "01xXdD-?×Φ") != "":
		return ""
	}
	return pattern(strings.Map(func(c rune) rune {
		if c != '0' && c != '1' {
			return '-'
		}
		return c
	}, text))
}

// values returns those of all the words in a span, or "" if one of those is no value.
func (r *reader) values(at span, letters bool) (all pattern) {
	if r.text(r.trim(at, " ")) == "*" {
		return "-"
	}
	var row strings.Builder
	for _, word := range r.fields(at, between) {
		values := valuesIn(r.text(word), letters)
		if values == "" && !oneOf(r.text(word), arrows) {
			return ""
		}
		row.WriteString(string(values))
	}
	return pattern(row.String())
}

func (r *reader) hasBits(at span) bool { return r.values(at, false).isDefinite() }

// isDefinite reports whether there is a 0 or a 1, without which the rest may be names or a rule.
func (p pattern) isDefinite() bool { return strings.ContainsAny(string(p), "01") }

func (p pattern) value(i int) logic.Value { return logic.Value(strings.IndexByte("01-", p[i])) }

func (p pattern) group() (g logic.Group) {
	for _, c := range p {
		g.Mask, g.Value = g.Mask<<1, g.Value<<1
		if c != '-' {
			g.Mask, g.Value = g.Mask|1, g.Value|uint32(c-'0')
		}
	}
	return g
}

// A column is a truth table's outputs, in order.
type column struct {
	span
	values pattern
}

func (c column) place() span { return c.span }

func (c column) size(r *reader) (variables int, exact bool) {
	count := len(c.values)
	if r.count > 0 && count != 1<<r.count {
		r.abandon(c.span, phrase.Count(r.count, "a column for one variable has {needed} values, not {given}",
			"a column for {count} variables has {needed} values, not {given}", 1<<r.count, count))
	}
	if !isPowerOfTwo(count) || count < 2 || count > 1<<logic.MaxVariables {
		r.fail(c.span, "a truth table's column has 4, 8, 16 and so on up to 256 values, not {given}", count)
	}
	return bits.Len(uint(count)) - 1, true
}

func (c column) tabulate(*reader) logic.Partial {
	f := make(logic.Partial, len(c.values))
	for input := range f {
		f[input] = c.values.value(input)
	}
	return f
}

// A groupList is a sum of patterns of one length, such as “1-0-, -011”.
type groupList struct {
	span
	patterns []pattern
}

func (l groupList) place() span { return l.span }

func (l groupList) size(*reader) (variables int, exact bool) { return len(l.patterns[0]), true }

func (l groupList) tabulate(r *reader) logic.Partial {
	f := make(logic.Partial, 1<<r.count)
	for _, p := range l.patterns {
		for input := range p.group().Inputs(r.count) {
			f[input] = logic.One
		}
	}
	return f
}

// valuesForm returns the column or the patterns that some tokens are, or nil if they are neither.
func (r *reader) valuesForm(ts tokens) form {
	var words []pattern
	for _, word := range r.fields(ts.span(), between+"+") {
		words = append(words, valuesIn(r.text(word), false))
	}
	if len(words) == 0 || slices.Contains(words, "") {
		return nil
	}
	var joined strings.Builder
	sameLength, couldBeTerms := true, false
	for _, w := range words {
		joined.WriteString(string(w))
		sameLength = sameLength && len(w) == len(words[0])
		couldBeTerms = couldBeTerms || w[0] == '1' && (len(w) == len("10") || len(w) == len("100")) && isNumber(string(w))
	}
	all := pattern(joined.String())
	width, listed := len(words[0]), ts.has(comma, or, prime, semicolon) || r.count == len(words[0]) && len(all) != 1<<r.count
	dashed := strings.Contains(string(all), "-")
	switch {
	case r.isProduct(ts, all):
		return nil
	case sameLength && width > 1 && width <= logic.MaxVariables && listed && (ts.has(dash) || !dashed && !couldBeTerms):
		r.note("Each pattern was read as a group of min-terms.")
		return groupList{ts.span(), words}
	case ts.has(or), couldBeTerms && len(all) != 1<<r.count, len(all) == 1,
		len(all) < 1<<leastVariables && len(all) != 1<<r.count && !hasRepeats(words):
		return nil
	}
	return column{ts.span(), all}
}

// isProduct tells variables such as d and x1 from the don't-cares that they look like.
func (r *reader) isProduct(ts tokens, all pattern) bool {
	declared := slices.ContainsFunc(ts, func(t token) bool {
		parts, _ := cutInto(t.text, r.names)
		return t.kind == word && parts != nil
	})
	onlyWords := !ts.has(number, comma, dash)
	indexed := all == "-1-0" || all == "-0-1" // as in x1x0
	return ts.has(word) && (ts.has(prime, and) && !ts.has(comma) || !all.isDefinite() && len(all) < 1<<leastVariables ||
		declared && (onlyWords || len(all) != 1<<r.count) || indexed && onlyWords && r.count != leastVariables)
}
