package parse

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/gray/logic"
)

// A form is one way of writing a function.
type form interface {
	place() span
	// size returns the fewest variables that it needs, and whether it can have no more.
	size(*reader) (variables int, exact bool)
	// tabulate is called once the reader has the variables.
	tabulate(*reader) logic.Partial
}

// A definition is all that a text says of one output.
type definition struct {
	heading
	forms     []form // which must agree
	dontCares []form
}

// define turns statements into outputs.
func (r *reader) define(statements []statement) {
	var all []*definition
	var early []form // don't-cares that come before their function
	for _, s := range statements {
		d := r.definition(s, all)
		switch {
		case d.forms != nil:
			if len(all) > 0 && all[len(all)-1].name.text != "" && s.length == 0 && d.name.text == "" {
				r.note("{text} was read as another function, since it starts with no operator.", r.quote(s.body.span()))
			}
			d.dontCares, early = append(d.dontCares, early...), nil
			all = append(all, d)
		case len(all) > 0:
			last := all[len(all)-1]
			last.dontCares = append(last.dontCares, d.dontCares...)
		default:
			early = append(early, d.dontCares...)
		}
		if len(all) > MaxOutputs {
			r.fail(s.body.span(), "a text can have at most {limit} functions", MaxOutputs)
		}
	}
	if all == nil && early == nil {
		r.fail(r.trim(span{0, len(r.runes)}, " \n"),
			"there is no function here: write one as F(a,b,c) = Σm(1,3,5), or as a′b + c")
	}
	if all == nil {
		all = []*definition{{forms: early}}
	}
	r.settleVariables(all)
	for _, d := range all {
		r.addOutput(d.forms[0].place(), d.name.text, r.functionOf(d))
	}
}

func (r *reader) definition(s statement, earlier []*definition) *definition {
	d, ts, bare := &definition{heading: s.heading}, s.body, minTerms
	if s.length == 0 {
		if ts = r.withoutHeading(d, ts, earlier != nil); ts == nil {
			return d
		}
	}
	if (ts.isWord(0, "return") && len(ts) > 1 || ts.isWord(0, "if while") && ts.is(1, opening)) && !r.isDeclared(ts[0]) {
		ts = ts[1:]
	}
	r.checkBrackets(ts)
	if k := keywordOf(s.name); k != noKeyword && r.isListLabel(s, earlier) {
		d.name, bare = token{}, k
	}
	start := 0
	for i := range append(slices.Clip(ts), token{kind: equals}).outermost {
		if i < len(ts) && !ts.is(i, equals) {
			continue
		}
		if i == start && ts.has(equals) && i > 0 {
			r.fail(ts[i-1].span, "something is missing after this {sign}", r.quote(ts[i-1].span))
		}
		if i > start { // A spreadsheet's formula starts with an equals sign.
			r.addForm(d, r.withoutAside(ts[start:i]), bare, earlier)
		}
		start = i + 1
	}
	return d
}

// withoutHeading returns the function in a statement that has no heading, or nil if there is none.
func (r *reader) withoutHeading(d *definition, ts tokens, afterFunction bool) tokens {
	h, found := headingBefore(ts)
	last := len(ts) - 1
	isProse := r.isProse(ts) && !r.holdsTerms(ts) && r.valuesForm(ts) == nil && !ts.has(colon) || ts.is(last, colon)
	switch isTitle := len(ts) == 2 && ts.is(1, number); {
	case found && h.length == len(ts) && len(h.variables) > 1 && ts.has(comma) && operatorOf(ts[0]) == endOfText:
		r.declare(h.variables)
		return nil
	case isProse && afterFunction && !isTitle: // It may be more of that function.
		r.skipRemark(ts)
		return nil
	case isProse:
		r.skipProse(ts)
		return nil
	case ts.is(last-1, equals) && ts.isWord(last, "f y out"):
		d.name, ts = ts[last], ts[:last-1]
	}
	lead := r.lengthOfLeadIn(ts)
	r.skipProse(ts[:lead])
	return ts[lead:]
}

// isListLabel tells “d = Σ(2)” and “minterms: 1, 3” from outputs named d or Sum.
func (r *reader) isListLabel(s statement, earlier []*definition) bool {
	if keywordOf(s.name) != dontCares {
		listed := s.body.is(s.body.past(0, opening), number, closing) && len(s.body) > 1
		return listed && s.variables == nil || oneOf(s.name.text, "minterms maxterms mt")
	}
	if !oneOf(s.name.text, "d x") {
		return true
	}
	// A display has segments a to g, and a subtractor has an output D.
	if len(earlier) == 0 || oneOf(earlier[len(earlier)-1].name.text, "c") ||
		s.name.text != "d" && (len(earlier) > 1 || s.name.text != "D" || !oneOf(cmp.Or(earlier[0].name.text, "f"), "f")) {
		return false
	}
	r.note("{name} was read as the don't-cares.", r.quote(s.name.span))
	return true
}

// addForm is told what numbers are if no keyword says.
func (r *reader) addForm(d *definition, ts tokens, bare keyword, earlier []*definition) {
	add := func(f form) {
		list, isList := f.(*termList)
		if bare == dontCares || isList && list.listed == noKeyword && d.length == 0 {
			d.dontCares = append(d.dontCares, f)
		} else {
			d.forms = append(d.forms, f)
		}
	}
	labelled := d.length > 0 && d.name.kind == endOfText
	if value := slices.Index([]string{"0", "1"}, ts[0].text); value >= 0 && ts.isWord(1, "for at") && len(ts) > 2 {
		list := r.termList(ts[2:], keyword(value))
		if list.listed != keyword(value) {
			r.fail(ts.span(), "a function is 1 at its min-terms, and 0 at its max-terms")
		}
		add(list)
		return
	}
	first := ts.past(0, opening)
	if values := r.valuesForm(ts); values != nil && !ts.isWord(0, "minterms") && (!labelled || ts.has(dash) && ts.has(prime)) {
		add(values)
		return
	}
	constant := oneOf(ts.at(first).text, "0 1") && (len(ts) == 1 || ts.at(first+1).kind.isBinary() || ts.is(first+1, prime))
	switch {
	case r.startsTerms(ts), labelled && ts.is(first, number, closing):
		add(r.termList(ts, bare))
	case ts.is(first, number) && !constant:
		if r.passedOver.text != "" {
			r.fail(r.passedOver.span, "if the numbers are not min-terms, put {keyword} and a colon just before them", r.quote(r.passedOver.span))
		}
		r.note("The numbers were read as min-terms.")
		r.refuseRepeats(ts)
		add(r.termList(ts, bare))
	default:
		e, rest := r.expression(ts, earlier)
		if add(e); r.holdsTerms(rest) {
			start := r.startOfTerms(rest)
			r.skipRemark(rest[:start])
			list := r.termList(rest[start:], dontCares)
			if list.listed != noKeyword {
				r.fail(list.span, "write the function either as an expression or as a list of terms")
			}
			d.dontCares = append(d.dontCares, list)
		} else {
			r.skipRemark(rest)
		}
	}
}

// refuseRepeats is for numbers with no keyword, which are more likely to be a table if one comes twice.
func (r *reader) refuseRepeats(ts tokens) {
	seen := map[string]bool{}
	for _, t := range ts {
		if t.kind == word && termsIn(t) == nil {
			return
		}
		if t.kind == number && seen[t.text] {
			r.fail(t.span, "{number} comes twice, so this is neither a list of min-terms nor a table", r.quote(t.span))
		}
		seen[t.text] = true
	}
}

// settleVariables finds the names, if there are any, and how many variables there are.
func (r *reader) settleVariables(all []*definition) {
	var forms []form
	var expressions []*expression
	for _, d := range all {
		forms = slices.Concat(forms, d.forms, d.dontCares)
	}
	for _, f := range forms {
		if e, is := f.(*expression); is {
			expressions = append(expressions, e)
		}
	}
	if r.names == nil {
		if r.discover(expressions); r.names != nil {
			r.declareCount(expressions[0].place(), len(r.names))
		}
	}
	least := leastVariables
	for _, f := range forms {
		variables, exact := f.size(r)
		if least = max(least, variables); exact {
			r.declareCount(f.place(), variables)
		}
	}
	if r.count == 0 {
		r.count = least
	}
}

func (r *reader) functionOf(d *definition) logic.Partial {
	f := d.forms[0].tabulate(r)
	for _, other := range d.forms[1:] {
		for input, value := range other.tabulate(r) {
			if value != f[input] && value != logic.Either && f[input] != logic.Either {
				r.fail(other.place(), "this does not equal what comes before it: at min-term {term} this is {value}, but that is {earlier}",
					input, value, f[input])
			}
		}
	}
	list, listed := d.forms[0].(*termList)
	for _, open := range d.dontCares {
		for input, value := range open.tabulate(r) {
			if value != logic.Zero && listed && f[input] == logic.Value(list.listed) {
				list.failBoth(r, open.place(), input)
			}
			if value != logic.Zero {
				f[input] = logic.Either
			}
		}
	}
	if d.negated {
		r.note("The text gives the complement of {name}, so {name} is 1 where the text gives 0.", d.name.text)
		return f.Not()
	}
	return f
}
