package parse

import (
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
)

// A keyword says what the numbers after it are. The first three are the values that they have.
type keyword int

const (
	maxTerms  = keyword(logic.Zero)
	minTerms  = keyword(logic.One)
	dontCares = keyword(logic.Either)
	noKeyword = keyword(-1)
)

// fillers may stand within a list, and mean nothing there.
const fillers = "and with are is at the of set terms products sums"

func keywordOf(t token) keyword {
	switch {
	case t.whole || t.kind != word && t.kind != sigma && t.kind != pi && t.kind != phi:
	case t.kind == pi, t.text == "M", oneOf(t.text, "maxterms maxterm prod product pi pos offset zeros"):
		return maxTerms
	case t.kind == sigma, oneOf(t.text, "m em mt minterms minterm sum summation sigma sop onset ones"):
		return minTerms
	case t.kind == phi, oneOf(t.text, "d dc dcs dm md x phi dcset"), strings.Contains(fold(t.text), "tcare"):
		return dontCares
	}
	return noKeyword
}

// termsIn cuts a word such as m3 or M0M2 into keywords and numbers. It returns nil for any other.
func termsIn(t token) (parts tokens) {
	s := source{runes: []rune(strings.ReplaceAll(t.text, "_", ""))}
	for start := 0; start < len(s.runes) && t.kind == word; {
		digits := s.while(start, unicode.IsLetter)
		end := s.while(digits, isDigit)
		label := token{kind: word, text: s.text(span{start, digits}), span: t.span}
		if digits == end || !oneOf(label.text, "m d dc") {
			return nil
		}
		parts, start = append(parts, label, token{kind: number, text: s.text(span{digits, end}), span: t.span}), end
	}
	return parts
}

// startOfTerms returns where a list of terms starts, or -1.
func (r *reader) startOfTerms(ts tokens) int {
	for i := range ts.outermost {
		if r.startsTerms(ts[i:]) {
			return i
		}
	}
	return -1
}

func (r *reader) holdsTerms(ts tokens) bool { return r.startOfTerms(ts) >= 0 }

func (r *reader) startsTerms(ts tokens) bool {
	if ts.is(0, sigma, pi, phi) {
		return true
	}
	if first := termsIn(ts.at(0)); first != nil {
		// Only a row of such words is a list, since m1 can be a variable among others.
		const lookahead = 32 // tokens, which keeps the work linear
		ts = ts[:min(len(ts), lookahead)]
		return keywordOf(first[0]) != dontCares && !ts.has(prime, not) && !slices.ContainsFunc(ts, func(t token) bool {
			return r.isDeclared(t) || t.kind == word && termsIn(t) == nil && keywordOf(t) == noKeyword && !r.isEnglish(t)
		})
	}
	const mostWords = 6 // as in “sum of the min-terms are”
	next := 0
	isFiller := func(i int) bool { return i > 0 && (ts.isWord(i, fillers) || ts.is(i, colon)) }
	for next < mostWords && (keywordOf(ts.at(next)) != noKeyword || isFiller(next)) {
		next++
	}
	first := ts.past(next, opening)
	// A variable can be multiplied by a constant, as in d(1).
	constant := oneOf(ts.at(first).text, "0 1") && !ts.is(first+1, comma, number, dash, dots, semicolon)
	return next > 0 && (ts.is(first, number) || first > next && ts.is(first, closing)) &&
		!(constant && r.isDeclared(ts[0]) && r.isDeclared(ts[next-1]))
}

// A termList is a form such as “Σm(1,3-5) + d(6)”.
type termList struct {
	span
	ranges []termRange
	listed keyword // min-terms or max-terms, or noKeyword if it has only don't-cares
	width  int     // of its numbers, if they are in binary
}

// A termRange is one number, or several in a row.
type termRange struct {
	keyword
	first, last token
}

// termList reads numbers that are of one kind until a keyword says otherwise.
func (r *reader) termList(written tokens, adding keyword) *termList {
	l := &termList{span: written.span(), listed: noKeyword}
	var ts tokens
	for _, t := range r.withBitLists(written) {
		if parts := termsIn(t); parts != nil {
			ts = append(ts, parts...)
		} else {
			ts = append(ts, t)
		}
	}
	labelled := adding == dontCares // a keyword is waiting for its numbers
	var joiner token
	for i := 0; i < len(ts); i++ {
		switch t, k := ts[i], keywordOf(ts[i]); {
		case k != noKeyword:
			if !labelled || k == dontCares || t.text == "maxterms" { // The Σ of ΣM decides, and the d of Σd.
				adding = k
			}
			labelled = true
			i += r.subscript(ts[i:])
		case t.kind == number:
			terms := termRange{adding, t, t}
			if ts.is(i+1, comma) && ts.is(i+2, dots) && ts.is(i+3, comma) && follows(ts.at(i-2), t) {
				terms.last, i = ts.at(i+4), i+4
			} else if ts.is(i+1, dash, dots) || ts.isWord(i+1, "to through") {
				terms.last, i = ts.at(i+2), i+2
			}
			l.add(r, terms, joiner)
			labelled, joiner = false, token{}
		case t.kind == closing && ts.is(i-1, opening):
			l.choose(r, adding, t, token{})
			labelled = false
		case t.kind.isBinary() && t.text != "." || t.text == "." && !ts.is(i+1, number):
			if joiner = t; i+1 == len(ts) {
				r.fail(t.span, "the text ends with {sign}, so something is missing", r.quote(t.span))
			}
		case ts.is(i, opening, closing, comma, semicolon, colon), ts.isWord(i, fillers):
		case t.kind == word && joiner.kind == endOfText && len(l.ranges) > 0 && ts.is(i-1, closing, comma, number, word):
			next := r.startOfTerms(ts[i:])
			if next < 0 {
				next = len(ts) - i
			}
			r.skipRemark(ts[i : i+next])
			i += next - 1
		case t.kind == word:
			r.fail(t.span, "{text} is not understood: write the function as Σm(1,3,5) + d(6)", r.quote(t.span))
		default:
			r.fail(t.span, "a whole number should come where {text} does", r.quote(t.span))
		}
	}
	if last := ts.at(len(ts) - 1); labelled && keywordOf(last) != noKeyword && !isEnglish(last.text) {
		r.fail(last.span, "the text ends with {sign}, so something is missing", r.quote(last.span))
	}
	isBits := func(terms termRange) bool { return terms.first.whole }
	if l.width = l.binaryWidth(r.count); l.width == 0 && slices.ContainsFunc(l.ranges, isBits) {
		r.fail(l.span, "each list of bits needs one for every variable, and at most {limit}", logic.MaxVariables)
	}
	return l
}

// withBitLists makes one binary number of each inner list of bits, as in [[0, 1, 0], [1, 0, 1]].
func (r *reader) withBitLists(ts tokens) (joined tokens) {
	for i := 0; i < len(ts); i++ {
		t := ts[i]
		if ts.is(i, opening) && ts.is(i-1, opening, comma) && ts.is(i+2, comma) {
			end := ts.past(i+1, number, comma)
			at := t.through(ts.at(end).span)
			if bits := r.values(at, false); ts.is(end, closing) && len(bits) == (end-i)/2 {
				t, i = token{kind: number, text: string(bits), span: at, whole: true}, end
			}
		}
		joined = append(joined, t)
	}
	return joined
}

// follows reports whether a number is one more than another, as it must be before “, …,”.
func follows(before, t token) bool {
	value, err := strconv.Atoi(before.text)
	return err == nil && t.text == strconv.Itoa(value+1)
}

// subscript takes the variables that some books write under a Σ, and returns how many tokens they are.
func (r *reader) subscript(ts tokens) int {
	start := ts.past(1, opening)
	end := ts.past(start, word, comma)
	names := slices.DeleteFunc(slices.Clone(ts[start:end]), func(t token) bool { return t.kind == comma })
	if !ts.is(0, sigma, pi) || len(names) == 0 || !ts.is(ts.past(end, closing), opening) ||
		!slices.ContainsFunc(names, func(t token) bool { return keywordOf(t) == noKeyword }) {
		return 0
	}
	r.declare(names)
	return end - 1
}

func (l *termList) add(r *reader, terms termRange, joiner token) {
	if terms.last.kind != number {
		r.fail(terms.first.through(terms.last.span), "this range has no last number")
	}
	l.choose(r, terms.keyword, terms.first, joiner)
	l.ranges = append(l.ranges, terms)
}

// choose makes sure that min-terms are only added, and max-terms only multiplied.
func (l *termList) choose(r *reader, k keyword, at, joiner token) {
	switch wanted := map[keyword]kind{minTerms: or, maxTerms: and}[k]; {
	case k == dontCares:
		return
	case l.listed != noKeyword && l.listed != k:
		r.fail(at.span, "give either the min-terms or the max-terms, not both")
	case l.listed == k && joiner.kind != endOfText && joiner.kind != wanted:
		r.fail(joiner.span, "min-terms are joined by + and max-terms by ·, so {sign} cannot stand here", r.quote(joiner.span))
	}
	l.listed = k
}

// binaryWidth is 0 unless all the numbers are bit strings of one length, which decimals would not be.
func (l *termList) binaryWidth(variables int) (width int) {
	telling := false
	for _, terms := range l.ranges {
		for _, text := range []string{terms.first.text, terms.last.text} {
			if width != 0 && len(text) != width || strings.Trim(text, "01") != "" {
				return 0
			}
			width, telling = len(text), telling || terms.first.whole || text[0] == '0' || len(text) == variables || len(text) > len("255")
		}
	}
	if !telling || width < 2 || width > logic.MaxVariables {
		return 0
	}
	return width
}

func (l *termList) value(r *reader, t token) int {
	const last = 1<<logic.MaxVariables - 1
	base := 10
	if l.width > 0 {
		base = 2
		r.note("The terms were read as binary numbers.")
	}
	term, err := strconv.ParseUint(t.text, base, logic.MaxVariables)
	if err != nil {
		r.fail(t.span, "{number} is past {last}, the last min-term of {limit} variables",
			strings.Trim(r.quote(t.span), "“”"), last, logic.MaxVariables)
	}
	return int(term)
}

func (l *termList) place() span { return l.span }

func (l *termList) size(r *reader) (variables int, exact bool) {
	for _, terms := range l.ranges {
		variables = max(variables, bits.Len(uint(l.value(r, terms.first)|l.value(r, terms.last))))
	}
	return max(variables, l.width), len(l.ranges) > 0 && l.ranges[0].first.whole
}

func (l *termList) tabulate(r *reader) logic.Partial {
	unlisted := logic.Zero
	if l.listed == maxTerms {
		unlisted = logic.One
	}
	f := slices.Repeat(logic.Partial{unlisted}, 1<<r.count)
	for _, terms := range l.ranges {
		at, first, last := terms.first.through(terms.last.span), l.value(r, terms.first), l.value(r, terms.last)
		if top := max(first, last); top >= len(f) {
			r.abandon(at, phrase.Count(r.count, "{number} is past the last min-term of one variable, which is {last}",
				"{number} is past the last min-term of {count} variables, which is {last}", top, len(f)-1))
		}
		for term := min(first, last); term <= max(first, last); term++ {
			if f[term] != unlisted && f[term] != logic.Value(terms.keyword) {
				l.failBoth(r, at, term)
			}
			f[term] = logic.Value(terms.keyword)
		}
	}
	return f
}

func (l *termList) failBoth(r *reader, at span, term int) {
	if l.listed == maxTerms {
		r.fail(at, "{number} is both a max-term and a don't-care", term)
	}
	r.fail(at, "{number} is both a min-term and a don't-care", term)
}
