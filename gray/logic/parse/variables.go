package parse

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
)

// mostWordLength is room for a product of all the variables, each with a long name.
const mostWordLength = 256

// carryIn is the one name of several small letters that books write in a product with no sign.
const carryIn = "cin"

var operatorWords = map[string]kind{
	"not": not, "and": and, "nand": nand, "or": or, "nor": nor, "xor": xor, "exor": xor, "xnor": xnor, "exnor": xnor,
	"implies": implies, "iff": iff, "imp": implies, "eqv": iff,
}

// operatorOf returns endOfText for a token that is not the name of one.
func operatorOf(t token) kind { return operatorWords[strings.ToLower(t.text)] }

var constantWords = map[string]string{"false": "0", "true": "1"}

// fold returns what all the spellings of a name have in common.
func fold(name string) string { return strings.ToLower(strings.ReplaceAll(name, "_", "")) }

// indexOf prefers a name that is spelled the same. It returns -1 if there is none.
func indexOf(names []string, name string) int {
	if i := slices.Index(names, name); i >= 0 {
		return i
	}
	return slices.IndexFunc(names, func(other string) bool { return fold(other) == fold(name) })
}

func (r *reader) isDeclared(t token) bool { return t.kind == word && indexOf(r.names, t.text) >= 0 }

// withOperators returns an expression with the words that are operators or constants marked as such.
func (r *reader) withOperators(ts tokens) tokens {
	ts = slices.Clone(ts)
	// In a program that has ^, the words bind less tightly than that does.
	program := slices.ContainsFunc(ts, func(t token) bool { return t.text == "^" })
	for i, t := range ts {
		lower := strings.ToLower(t.text)
		operator, isOperator := operatorWords[lower]
		switch {
		case t.kind != word || t.whole || r.isDeclared(t):
		case program && operator == and:
			ts[i].kind = looseAnd
		case program && operator == or:
			ts[i].kind = looseOr
		case isOperator:
			ts[i].kind = operator
		case constantWords[lower] != "":
			ts[i].kind, ts[i].text = number, constantWords[lower]
		case !t.spaced || !ts.at(i+1).spaced || !ts.is(i-1, word, prime, closing) || !ts.is(i+1, word, not, opening):
		case lower == "else":
			r.fail(t.span, "write a choice as s ? a : b")
		case t.text == "v":
			r.fail(t.span, "this “v” may be a variable or an OR: write + for OR, or name the variables as in F(u,v,w)")
		}
	}
	return ts
}

// withVariables returns an expression with each word cut into some of the known names.
func (r *reader) withVariables(ts tokens, known []string) (cut tokens) {
	spellings := map[string]string{}
	for _, t := range ts {
		if t.kind != word {
			cut = append(cut, t)
			continue
		}
		parts, stuck := cutInto(t.text, known)
		if parts == nil || t.whole && len(parts) > 1 {
			r.fail(t.span, "“{text}” is not {names}", stuck, alternatives(r.names))
		}
		for _, part := range parts {
			name := known[indexOf(known, part)]
			if earlier, seen := spellings[name]; seen && earlier != part && strings.EqualFold(earlier, part) {
				r.fail(t.span, "both “{first}” and “{second}” appear: spell a variable one way, and write a′ for NOT a",
					earlier, part)
			}
			spellings[name] = part
			cut = append(cut, token{kind: variable, text: name, span: t.span})
		}
	}
	return cut
}

// cutInto returns a word as a row of names, or else the part of it that is none.
func cutInto(text string, names []string) (parts []string, stuck string) {
	runes, longest := []rune(text), 0
	for _, name := range names {
		longest = max(longest, len(name)+1) // A subscript may gain an underscore.
	}
	if len(runes) > mostWordLength {
		return nil, string(runes[:logic.MaxVariables]) + "…"
	}
	rows, furthest := make([][]string, len(runes)+1), 0 // by where they end
	for start := range runes {
		if start > 0 && rows[start] == nil {
			continue
		}
		furthest = start
		for end := start + 1; end <= min(len(runes), start+longest); end++ {
			if part := string(runes[start:end]); rows[end] == nil && indexOf(names, part) >= 0 {
				rows[end] = append(slices.Clip(rows[start]), part)
			}
		}
	}
	if !isLetter(runes[furthest]) {
		furthest = 0
	}
	return rows[len(runes)], string(runes[furthest:])
}

func alternatives(names []string) phrase.Phrase {
	if len(names) == 0 {
		return phrase.New("a variable")
	}
	return phrase.Or(names...)
}

// discover sets the names to those that appear in some expressions. Each expression may also
// use the outputs that come before it.
func (r *reader) discover(expressions []*expression) {
	var all tokens
	for _, e := range expressions {
		all = append(append(all, e.tokens...), token{kind: semicolon})
	}
	var names []string
	signed := all.has(and, looseAnd, nand) && !hasJuxtaposition(all)
	isProduct := productTest(all, signed)
	for _, e := range expressions {
		for _, t := range e.tokens {
			if t.kind != word || slices.Contains(e.earlier, t.text) {
				continue
			}
			parts := []string{t.text}
			if !t.whole && isProduct(t.text) {
				parts = letters(t.text)
			} else if !t.whole && len(letters(t.text)) > 1 && t.text == strings.ToUpper(t.text) && isAscending(t.text) {
				r.note("{name} was read as one variable, since the products here have a sign.", r.quote(t.span))
			}
			for _, name := range parts {
				if indexOf(names, name) < 0 && !slices.Contains(e.earlier, name) {
					names = append(names, name)
				}
			}
			if len(names) > logic.MaxVariables {
				r.fail(t.span, "with {name} there are more than {limit} variables, which is the limit",
					r.quote(t.span), logic.MaxVariables)
			}
		}
	}
	sortNames(names)
	r.names = names
}

func hasJuxtaposition(ts tokens) bool {
	for i := range ts {
		if ts.is(i, word, prime, closing) && ts.is(i+1, word, not, opening) {
			return true
		}
	}
	return false
}

// productTest returns a function that tells a product such as abc from a name such as sel.
// Where products have a sign, a word is a name unless one of its letters is a variable. Elsewhere
// a word is a product unless it reads as English and has a letter that no other word has.
func productTest(ts tokens, signed bool) func(string) bool {
	alone, inProducts := map[string]bool{}, map[string]bool{}
	for _, t := range ts {
		if t.kind == word && !t.whole && !isEnglish(t.text) {
			alone[t.text] = true
			for _, name := range letters(t.text) {
				inProducts[name] = true
			}
		}
	}
	return func(text string) bool {
		parts := letters(text)
		if signed {
			return len(parts) > 1 && isAscending(text) && slices.ContainsFunc(parts, func(p string) bool { return alone[p] })
		}
		return !isEnglish(text) || strings.Contains(text, carryIn) ||
			!slices.ContainsFunc(parts, func(p string) bool { return !inProducts[p] })
	}
}

// letters cuts a word into single letters, each with any subscript, as in x1, Cin or c_out.
func letters(text string) (names []string) {
	const leastTail = 2 // One small letter after a capital may be another variable.
	s := source{runes: []rune(text)}
	for start := 0; start < len(s.runes); {
		end := start + 1
		switch tail := s.while(end, unicode.IsLower); {
		case s.at(end) == '_' && !isDigit(s.at(end+1)):
			end = s.while(end+1, unicode.IsLower)
			if end == start+2 {
				end = s.while(end, isLetter)
			}
		case s.at(end) == '_':
			end++
		case unicode.IsUpper(s.at(start)) && tail-end >= leastTail:
			end = tail
		case s.has(start, carryIn):
			end = start + len(carryIn)
		}
		end = s.while(end, isDigit)
		names, start = append(names, s.text(span{start, end})), end
	}
	return names
}

// isAscending reports whether the letters of a word are in the order in which a product has them.
func isAscending(text string) bool {
	names := letters(text)
	return slices.IsSorted(names) && !hasRepeats(names)
}

// sortNames puts x1 before x2, but x1 before x0, since numbers that start at 0 are those of bits.
func sortNames(names []string) {
	split := func(name string) (stem string, index int) {
		stem = strings.TrimRight(name, "0123456789")
		index, _ = strconv.Atoi(name[len(stem):])
		return fold(stem), index
	}
	unsorted := slices.Clone(names)
	slices.SortFunc(names, func(a, b string) int {
		stemA, indexA := split(a)
		stemB, indexB := split(b)
		if indexOf(unsorted, stemA+"0") >= 0 {
			indexA, indexB = indexB, indexA
		}
		return cmp.Or(cmp.Compare(stemA, stemB), cmp.Compare(indexA, indexB))
	})
}
