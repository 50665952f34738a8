package parse

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/logic"
)

// otherRows are the words for every row that a table does not list.
const otherRows = "others other else otherwise rest default"

func (r *reader) tabulateRows(t *table, inputs int) {
	r.checkSize(t.rows[0].span, inputs)
	r.setNames(t.titles[:inputs])
	given, rest, outputs := make([]pattern, 1<<inputs), pattern(""), len(t.titles)-inputs
	for i, row := range t.values {
		for input := range row[:inputs].group().Inputs(inputs) {
			if given[input] != "" && given[input] != row[inputs:] {
				r.fail(t.rows[i].span, "row {row} contradicts an earlier row for the input {input}",
					i+1, gray.Format(uint64(input), inputs))
			}
			given[input] = row[inputs:]
		}
	}
	for _, l := range t.ranges {
		words := r.fields(l.span, between+":=")
		values := r.values(words[1].through(l.span), false)
		if len(values) == 1 || !values.isDefinite() {
			values = pattern(strings.Repeat(string(values[:1]), outputs))
		}
		if len(values) != outputs {
			r.fail(l.span, "this row should have one value, or one for each output")
		} else if oneOf(r.text(words[0]), otherRows) {
			rest = values
		} else {
			r.giveRange(words[0], values, given)
		}
	}
	r.table.Missing = r.tabulateGiven(t.rows[0].span, t.titles[inputs:], given, rest)
}

// rangeIn returns the ends of the likes of “6-7” or “6..7”, which are the same for one number.
func (r *reader) rangeIn(at span) (first, last int, is bool) {
	from, to, _ := strings.Cut(strings.NewReplacer("...", "-", "..", "-", "~", "-").Replace(r.text(at)), "-")
	first, badFirst := strconv.Atoi(from)
	last, badLast := strconv.Atoi(cmp.Or(to, from))
	return first, last, badFirst == nil && badLast == nil && first <= last
}

func (r *reader) isRange(at span) bool {
	first, last, is := r.rangeIn(at)
	return is && first < last && last > 1 || oneOf(r.text(at), otherRows)
}

// giveRange sets the outputs at some min-terms.
func (r *reader) giveRange(at span, values pattern, given []pattern) {
	first, last, is := r.rangeIn(at)
	if !is || last >= len(given) {
		r.fail(at, "{text} should be among the min-terms, which are 0 to {last}", r.quote(at), len(given)-1)
	}
	for term := first; term <= last; term++ {
		if given[term] != "" && given[term] != values {
			r.fail(at, "min-term {term} already has another value", term)
		}
		given[term] = values
	}
}

// tabulateGiven takes the outputs at each input, and those for the rest. It returns how many inputs have neither.
func (r *reader) tabulateGiven(at span, names []string, given []pattern, rest pattern) (missing int) {
	unlisted := logic.Zero
	if !slices.ContainsFunc(given, func(outputs pattern) bool { return strings.Contains(string(outputs), "1") }) {
		unlisted = logic.One // Only the rows that are 0 have been given.
	}
	for j, name := range names {
		f := slices.Repeat(logic.Partial{unlisted}, len(given))
		missing = len(given)
		for input, outputs := range given {
			if outputs = cmp.Or(outputs, rest); outputs != "" {
				f[input], missing = outputs.value(j), missing-1
			}
		}
		r.addOutput(at, name, f)
	}
	if missing > 0 {
		r.note("The table has no row for {missing} of the {all} inputs, so the function was taken to be {value} there.",
			missing, len(given), unlisted)
	}
	return missing
}
