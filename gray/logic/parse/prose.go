package parse

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// These lists of words are what the reader knows of English.
const (
	// linkingWords can end a formula, and begin a remark on it.
	linkingWords = "using with where which by into via then given when in to as for of is"
	// inputLabels come before the names of the variables.
	inputLabels = "input inputs variable variables vars"
	// countedWords come after a number that is no term.
	countedWords = "mark marks point points pts variable variables input inputs bit bits"
	// programWords only introduce a definition, so there is no need to say that they were skipped.
	programWords = "assign wire return bool def let const"
)

var numberWords = []string{2: "two", "three", "four", "five", "six", "seven", "eight"}

// isEnglish reports whether a word is more likely to be that than a product of letters.
func isEnglish(text string) bool {
	const leastLetters = 3
	runes := []rune(text)
	return len(runes) >= leastLetters && !slices.ContainsFunc(runes[1:], func(c rune) bool { return !unicode.IsLower(c) }) &&
		(unicode.IsUpper(runes[0]) || !isAscending(text) && !areNeighbours(runes))
}

// areNeighbours reports whether letters are different, and as close in the alphabet as variables are.
func areNeighbours(letters []rune) bool {
	return !hasRepeats(letters) && int(slices.Max(letters)-slices.Min(letters)) <= len(letters)
}

// opensSentence is true of “Use” and “Find”, but not of a name such as Cin.
func opensSentence(text string) bool {
	return isEnglish(text) && unicode.IsUpper([]rune(text)[0]) && !oneOf(text, carryIn+" cout not")
}

func (r *reader) isEnglish(t token) bool {
	_, isOperator := operatorWords[strings.ToLower(t.text)]
	return t.kind == word && !t.whole && !isOperator && constantWords[strings.ToLower(t.text)] == "" &&
		!r.isDeclared(t) && (isEnglish(t.text) || oneOf(t.text, linkingWords))
}

// hasSign reports whether there is a symbol that only a formula would have.
func hasSign(ts tokens) bool {
	for i, t := range ts {
		apostrophe := t.kind == prime && isEnglish(ts.at(i-1).text) && ts.isWord(i+1, "s t")
		if t.kind.isBinary() && t.text != "." || t.kind == prime && !apostrophe || t.kind == sigma || t.kind == pi {
			return true
		}
	}
	return false
}

// isProse tells “Simplify and draw it” from “door and not alarm”.
func (r *reader) isProse(ts tokens) bool {
	if hasSign(ts) || !slices.ContainsFunc(ts, r.isEnglish) {
		return false
	}
	marked := slices.Clone(ts)
	for i, t := range ts {
		if operator, found := operatorWords[strings.ToLower(t.text)]; found {
			marked[i].kind = operator
		}
	}
	for i := range marked {
		if marked.is(i, word) && marked.is(i+1, word) {
			return true
		}
	}
	return !marked.has(not, and, or, xor, nand, nor, xnor, implies, iff)
}

// skipProse passes over some words, but for what they say of the variables.
func (r *reader) skipProse(ts tokens) {
	namesInputs := slices.ContainsFunc(ts, isInputLabel) && !ts.has(opening)
	for i := range ts {
		if h, found := headingBefore(ts[:i+1]); found && len(h.variables) > 1 && ts.is(i, closing) {
			r.declare(h.variables)
		}
		if ts.isWord(i, "maxterms maxterm zeros dontcare") {
			r.passedOver = ts[i]
		}
		if namesInputs && ts.is(i, word) && ts.is(i+1, comma) && !ts.is(i-1, comma) {
			r.declareListed(ts[i:])
		}
		if ts.isWord(ts.past(i+1, dash), "variable variables") {
			if count, err := strconv.Atoi(ts[i].text); err == nil {
				r.declareCount(ts[i].span, count)
			} else if count := slices.Index(numberWords, strings.ToLower(ts[i].text)); count > 0 {
				r.declareCount(ts[i].span, count)
			}
		}
	}
	for i, t := range ts {
		if t.kind == number || t.kind == unknown || t.kind == word && !ts.isWord(i, programWords+" and") {
			r.skip(ts.span())
			return
		}
	}
}

func isInputLabel(t token) bool { return oneOf(t.text, inputLabels+" lambda") }

// declareListed takes the names that some words begin with, as in “A, B and C are the inputs”.
func (r *reader) declareListed(ts tokens) {
	names := tokens{ts[0]}
	for i := 1; (ts.is(i, comma) || ts.isWord(i, "and")) && ts.is(i+1, word); i += 2 {
		if ts.isWord(i+1, "and") {
			i++
		}
		names = append(names, ts.at(i+1))
	}
	if !slices.ContainsFunc(names, func(t token) bool { return t.kind != word || r.isEnglish(t) }) {
		r.declare(names)
	}
}

// skipRemark is for words after a function. They must not hold anything that could be part of it.
func (r *reader) skipRemark(ts tokens) {
	for i, t := range ts {
		if ts.isWord(i, "when if unless") && ts.is(i+1, word) && len(ts[i+1].text) == 1 && i+2 == len(ts) {
			r.fail(ts[i:].span(), "a condition such as {condition} cannot be used: put it into the formula", r.quote(ts[i:].span()))
		}
		if hasSign(ts[i:i+1]) && t.kind != prime || t.kind == equals ||
			t.kind == number && !ts.isWord(ts.past(i+1, dash), countedWords) {
			r.fail(ts[:i+1].span(), "{text} is not understood", r.quote(ts[:i+1].span()))
		}
	}
	r.skipProse(ts)
}

// withoutAside skips a last bracket such as “[5 marks]” or “(consensus)”.
func (r *reader) withoutAside(ts tokens) tokens {
	i := len(ts) - 2
	for ts.is(i, word, number, dash) {
		i--
	}
	tag := i == len(ts)-3 && !r.isDeclared(ts.at(i+1)) && ts.isWord(i+1, "sop pos dnf cnf i ii iii iv")
	bracketed := ts.is(i, opening) && ts[i].spaced && ts.is(len(ts)-1, closing)
	afterFormula := ts.is(i-1, word, number, prime, closing) && operatorOf(ts[i-1]) == endOfText && !r.isEnglish(ts[i-1])
	if !bracketed || !afterFormula || !tag && !r.isProse(ts[i:]) {
		return ts
	}
	r.skipRemark(ts[i:])
	return ts[:i]
}

// lengthOfLeadIn returns how many tokens come before a function that has no heading.
func (r *reader) lengthOfLeadIn(ts tokens) (length int) {
	for i := range ts.outermost {
		if hasSign(ts[i:i+1]) || ts.is(i, question) {
			break
		}
		instruction := ts.is(i, colon) && keywordOf(ts.at(i-1)) == noKeyword || ts.is(i, fullStop)
		if i+1 < len(ts) && (instruction || isQuestionNumber(ts[:i+1], ts[i+1])) {
			length = i + 1
		}
	}
	if start := r.startOfTerms(ts[length:]); start >= 0 && !hasSign(ts[length:length+start]) {
		lead := ts[length : length+start]
		if slices.ContainsFunc(lead, r.isEnglish) || lead.is(len(lead)-1, closing) && lead.is(0, word) {
			return length + start
		}
		return length
	}
	const leastVerb = 4 // “sel a” is a product, and “Find a” is not.
	if !r.isEnglish(ts.at(length)) || len(ts.at(length).text) < leastVerb {
		return length
	}
	for i := length; ts.is(i, word, dash, comma) && operatorOf(ts[i]) == endOfText; i++ {
		following := operatorOf(ts.at(i + 1))
		if r.isEnglish(ts[i]) && ts.at(i+1).spaced && !ts.at(i+1).kind.isBinary() && !following.isBinary() {
			length = i + 1
		}
	}
	return length
}

// isQuestionNumber is true of “3)”, “Q 2)” and “(a)”, unless an operator comes next.
func isQuestionNumber(ts tokens, next token) bool {
	const longest = 4
	if !ts.is(len(ts)-1, closing) || len(ts) < 2 || len(ts) > longest {
		return false
	}
	bracketed := len(ts) == len("(a)") && ts.is(1, number, word) && len(ts[1].text) == 1
	return !ts.has(opening) || bracketed && next.spaced && !next.kind.isBinary()
}
