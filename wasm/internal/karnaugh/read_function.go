package karnaugh

import (
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// LeastVariables is the size of the smallest map.
const LeastVariables = 2

// ReadFunction takes min-terms or max-terms as books write them, a truth table or its
// column, or a sum of products. The names are those in use, whose number the function keeps
// if it can. Any that the text gives are returned.
func ReadFunction(text string, names Names) (f logic.Partial, given Names, err error) {
	if len(text) > MostText {
		return nil, nil, errTooLong
	}
	text = strings.TrimSpace(plain(text))
	if err := checkFinished(text); err != nil {
		return nil, nil, err
	}
	if f, given, err := readTable(text); f != nil || err != nil {
		return f, given, err
	}
	var lists termLists
	err = lists.read(text)
	if lists.names != nil {
		names = lists.names
	}
	if err != nil && !lists.numbered {
		f, err = tabulate(text, names)
	} else if err == nil {
		f, err = lists.function(len(names))
	}
	if err == nil && f.Variables() < LeastVariables {
		err = fmt.Errorf("a map needs at least %d variables", LeastVariables)
	}
	return f, lists.names, err
}

// checkFinished refuses a text that stops part of the way, which would pass for a shorter list.
func checkFinished(text string) error {
	for _, pair := range []string{"()", "[]", "{}"} {
		if strings.Count(text, pair[:1]) > strings.Count(text, pair[1:]) {
			return fmt.Errorf("a “%s” has not been closed", pair[:1])
		}
	}
	if last, _ := utf8.DecodeLastRuneInString(text); strings.ContainsRune("+·*=ΣΠ∑∏", last) {
		return fmt.Errorf("the text ends with “%c”, so something is missing", last)
	}
	return nil
}

func tabulate(text string, names Names) (logic.Partial, error) {
	cover, err := ReadSum(text, names)
	f := make(logic.Partial, 1<<len(names))
	for input := range f {
		if cover.Contains(uint32(input)) {
			f[input] = logic.One
		}
	}
	return f, err
}

// The termLists are the numbers of a text such as "F(a,b,c) = Σm(1,3-5) + d(6)".
type termLists struct {
	terms     [3][]uint32 // by value
	names     Names
	maxTerms  bool // the zeros are listed
	numbered  bool // it is no formula
	adding    logic.Value
	declaring bool // "d(a,b) =" has come, so the next Σ is of don't-cares
}

var listWords = map[string]logic.Value{
	"sum": logic.One, "sigma": logic.One, "minterm": logic.One, "minterms": logic.One,
	"prod": logic.Zero, "pi": logic.Zero, "maxterm": logic.Zero, "maxterms": logic.Zero,
	"d": logic.Either, "dc": logic.Either, "x": logic.Either, "dm": logic.Either, "md": logic.Either,
}

var symbolWords = strings.NewReplacer(
	"Σ", " sum ", "∑", " sum ", "Ʃ", " sum ", "Π", " prod ", "∏", " prod ", "π", " prod ",
	"φ", " d ", "Φ", " d ", "ϕ", " d ", `\cdot`, " ", `\left`, " ", `\right`, " ", "..", "-")

func (l *termLists) read(text string) error {
	const punctuation = " \t\r\n,;+*·&()[]{}_$\\"
	l.adding = logic.One
	last := "" // word
	for rest := symbolWords.Replace(text); ; {
		if rest = strings.TrimLeft(rest, punctuation); rest == "" {
			return nil
		}
		after := strings.TrimLeftFunc(rest, unicode.IsLetter)
		word := rest[:len(rest)-len(after)]
		var err error
		switch value, known := listWords[strings.ToLower(word)]; {
		case word == "":
			after, err = l.readNumbers(rest)
		case l.heading(word, &after, &err):
		case known && !(l.declaring && value != logic.Either):
			l.list(value)
		case known, last != "" && strings.EqualFold(word, "m"): // as in Σm
		case word == "m":
			l.list(logic.One)
		case word == "M":
			l.list(logic.Zero)
		default:
			err = fmt.Errorf("“%s” is not understood: write the function as Σm(1,3,5) + d(6)",
				state.Excerpt(word))
		}
		if err != nil {
			return err
		}
		rest, last = after, word
		if _, known := listWords[strings.ToLower(word)]; !known {
			last = ""
		}
	}
}

func (l *termLists) list(value logic.Value) {
	l.adding, l.maxTerms = value, l.maxTerms || value == logic.Zero
}

// heading takes "F(a,b) =" or "F =", if that is what the word starts.
func (l *termLists) heading(word string, rest *string, err *error) bool {
	head, body, found := strings.Cut(*rest, "=")
	head = strings.TrimSpace(strings.TrimLeft(head, "0123456789_"))
	variables, bracketed := strings.CutPrefix(head, "(")
	variables, closed := strings.CutSuffix(variables, ")")
	if !found || head != "" && (!bracketed || !closed || strings.ContainsAny(variables, "()")) {
		return false
	}
	if *rest = body; variables != "" {
		l.names, *err = ReadNames(variables)
		l.numbered = l.numbered || *err != nil
	}
	if l.declaring = listWords[strings.ToLower(word)] == logic.Either && l.numbered; l.declaring {
		l.adding = logic.Either
	}
	return true
}

// readNumbers takes one, or a range.
func (l *termLists) readNumbers(text string) (rest string, err error) {
	const last = 1<<logic.MaxVariables - 1
	number := func(text string) (int, string, error) {
		rest := strings.TrimLeft(text, "0123456789")
		digits := text[:len(text)-len(rest)]
		v, err := strconv.Atoi(digits)
		l.numbered = l.numbered || digits != ""
		switch {
		case digits == "":
			return 0, "", fmt.Errorf("a whole number should come where “%s” does", state.Excerpt(text))
		case err != nil || v > last:
			const format = "%s is past %d, the last min-term of %d variables"
			return 0, "", fmt.Errorf(format, state.Excerpt(digits), last, logic.MaxVariables)
		}
		return v, rest, nil
	}
	from, rest, err := number(text)
	to := from
	if end, isRange := strings.CutPrefix(strings.TrimLeft(rest, " "), "-"); isRange {
		to, rest, err = number(strings.TrimLeft(end, " "))
	}
	for m := min(from, to); m <= max(from, to); m++ {
		l.terms[l.adding] = append(l.terms[l.adding], uint32(m))
	}
	return rest, err
}

func (l *termLists) function(variables int) (logic.Partial, error) {
	listed := l.terms[logic.One]
	if l.maxTerms && listed != nil {
		return nil, errors.New("give either the min-terms or the max-terms, not both")
	} else if l.maxTerms {
		listed = l.terms[logic.Zero]
	}
	if all := slices.Concat(listed, l.terms[logic.Either]); l.names == nil && len(all) > 0 {
		variables = max(variables, bits.Len32(slices.Max(all)))
	}
	f, err := logic.NewPartial(variables, listed, l.terms[logic.Either])
	if l.maxTerms {
		f = f.Not()
	}
	return f, err
}
