package wordlist

import (
	"cmp"
	"errors"
	"iter"
	"math/bits"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/walk"
)

// A result is a series read in a notation, with the evidence that it is a Gray code.
type result struct {
	*series
	notation notation
	walk     walk.Walk // without any words that could not be read
	err      error     // of the first of those
	marks    []mark    // filled only if not nil

	dialect  string   // what its words are called, if they are in one
	declared notation // of the prefixes, if every word has one
	closed   bool     // a closing repeat was dropped
	padded   bool     // some word begins with a needless zero
	counted  bool     // transitions were led by the number of bits
	widths   [walk.MaxBits + 1]int32

	good, jumps, repeats, slips int  // steps to a new neighbour, to no neighbour, and back; bad tokens
	counts                      bool // it goes up in ones, as step numbers do
	muddled                     bool // it has step numbers among its words
	indexed                     bool // and is nothing but a short table
	inferred                    bool // its notation was chosen for making a Gray code
	rank                        int  // how surely it is named as the code
}

func (r *result) reading() Reading {
	n := r.notation
	if r.declared.id != "" && n != inverse {
		n = r.declared
	}
	description := strings.TrimSpace(cmp.Or(r.dialect, n.plural) + " " + r.where)
	switch {
	case r.cuts != nil:
		return Reading{r.id, description}
	case r.id == "":
		return Reading{n.id, description}
	}
	return Reading{r.id + ":" + n.id, description}
}

// words yields the tokens of each word.
func (s *series) words() iter.Seq2[int, []int32] {
	return func(yield func(int, []int32) bool) {
		for i, start := 0, int32(0); int(start) < len(s.tokens); i++ {
			end := start + 1
			if s.cuts != nil {
				end = s.cuts[i]
			}
			if !yield(i, s.tokens[start:end]) {
				return
			}
			start = end
		}
	}
}

// usual reads s as its name says, or else in the first notation that its digits allow.
// Faults play no part.
func (d *document) usual(s *series) (best *result) {
	hint := d.hint(s)
	order := []notation{binary, dots, decimal, hex}
	switch {
	case s.cuts != nil:
		order = order[:1]
	case strings.Contains(hint, "transition") || hint == "flips" && !s.down:
		// A state machine's transitions are words.
		if words := d.read(s, binary); words.isGray() && words.walk.Bits > 1 && words.walk.Len() >= realLength {
			return words
		}
		return d.read(s, transitions)
	case strings.Contains(hint, "hex"):
		order = []notation{hex}
	case strings.Contains(hint, "decimal") && !strings.Contains(hint, "binary"):
		order = []notation{decimal}
	}
	// If none fits, the one with the fewest slips has found the real mistake.
	for _, n := range order {
		if n.base == 2 && len(order) > 1 && len(s.tokens) > 2 && !d.looksBinary(s) {
			continue
		}
		r := d.read(s, n)
		if r.slips == 0 || errors.Is(r.err, errTooWide) && n == binary {
			return r
		}
		tooWide := n == decimal && errors.Is(r.err, errTooWide)
		if best == nil || r.slips < best.slips || r.slips == best.slips && tooWide {
			best = r
		}
	}
	// Runs of digits too long for words are how transitions are published.
	if errors.Is(best.err, errTooWide) && 2*best.slips >= len(s.tokens)-1 {
		flips := d.read(s, transitions)
		wanders := flips.walk.Len() > 2*longRun+2 && !mostOf(flips.repeats, flips.walk.Len())
		if flips.isGray() && flips.good >= longRun || wanders {
			return flips
		}
	}
	return best
}

// hint returns the words that may name the notation of s: its name, or else a short title.
func (d *document) hint(s *series) string {
	title := strings.ToLower(s.title)
	telling := len(strings.Fields(title)) <= 2 || strings.Contains(title, "transition")
	if s.name == "" && telling && strings.IndexByte(title, d.delimiter) < 0 {
		return title
	}
	return strings.ToLower(s.name)
}

// looksBinary reports whether most tokens have only the digits 0 and 1.
func (d *document) looksBinary(s *series) bool {
	sample, count := s.tokens[:min(len(s.tokens), sampleLines)], 0
	for _, t := range sample {
		text := d.spelling(t)
		if d.tokens[t].width > 0 || strings.Trim(text[:min(len(text), maxWordLength)], "01") == "" {
			count++
		}
	}
	return mostOf(count, len(sample)) || count > 1 && len(sample)-count <= 1
}

func (d *document) read(s *series, n notation) *result {
	r := &result{series: s, notation: n, rank: rank(s.name)}
	if d.fill(r); d.tokens[s.tokens[0]].traits&d.tokens[s.tokens[len(s.tokens)-1]].traits&inDialect != 0 {
		r.dialect = d.dialect.plural
	}
	switch {
	case r.err != nil:
	case r.walk.Len() == 0:
		r.err = errEmpty
	case r.walk.Len() > MaxWords:
		r.err = errTooMany
	}
	d.weigh(r)
	return r
}

func (d *document) fill(r *result) {
	r.walk.Bits = 1
	switch r.notation {
	case transitions:
		d.readTransitions(r)
	case inverse:
		d.readInverse(r)
	default:
		d.readWords(r)
	}
}

func (r *result) mark(at span, word int) {
	if r.marks != nil {
		r.marks = append(r.marks, mark{at, int32(word)})
	}
}

func (d *document) readWords(r *result) {
	w, fixed, bare := &r.walk, d.isFixedPoint(r.series), false
	for i, tokens := range r.words() {
		// Past so many slips, this is the wrong notation.
		if i > MaxWords+1 || r.slips > sampleLines+w.Len() {
			return
		}
		word, bad, err := d.parseWord(tokens, r.notation, fixed)
		if err != nil {
			if r.slips++; r.err == nil {
				r.err = d.tokenError(bad, r.notation, err)
			}
			continue
		}
		for _, t := range tokens {
			r.mark(d.tokens[t].span, i)
		}
		length := bits.Len32(word.value)
		w.Words, w.Bits = append(w.Words, word.value), max(w.Bits, word.width, length)
		r.widths[word.width]++
		r.padded = r.padded || word.width > max(length, 1)
		if bare = bare || word.prefixed.id == ""; bare {
			r.declared = notation{}
		} else if word.prefixed != octal {
			r.declared = word.prefixed
		}
	}
	r.dropClosingRepeat()
}

// dropClosingRepeat leaves a return to the start by a bad step, so that it shows as a fault.
func (r *result) dropClosingRepeat() {
	w := &r.walk
	if last := w.Len() - 1; last > 1 && w.Words[last] == w.Words[0] && bits.OnesCount32(w.Changed(last)) == 1 {
		w.Words, r.closed = w.Words[:last], true
	}
}

// parseWord reads one token, or joins the bits of several.
func (d *document) parseWord(tokens []int32, n notation, fixed bool) (whole word, bad int32, err error) {
	for _, t := range tokens {
		s := d.spelling(t)
		d.spend(cellCost + min(len(s), maxWordLength))
		if s == "." && n == binary {
			s = "0"
		}
		part, err := n.parse(s, fixed)
		part.value |= whole.value << part.width
		if part.width += whole.width; err == nil && part.width > walk.MaxBits {
			err = errTooWide
		}
		if err != nil {
			return word{}, t, err
		}
		whole = part
	}
	return whole, 0, nil
}

// isFixedPoint reports whether every token of s has three zeros after a point.
func (d *document) isFixedPoint(s *series) bool {
	return !slices.ContainsFunc(s.tokens, func(t int32) bool {
		return !strings.HasSuffix(d.spelling(t), ".000") && !strings.HasSuffix(d.spelling(t), ",000")
	})
}

// A tokenError says what is wrong with a token.
type tokenError struct {
	message string
	cause   error
	at      span
}

func (e *tokenError) Error() string { return e.message }
func (e *tokenError) Unwrap() error { return e.cause }

func (d *document) tokenError(t int32, n notation, cause error) error {
	problem, s := cause.Error(), d.spelling(t)
	switch {
	case strings.Contains(s, "E+") || strings.Contains(s, "e+"):
		problem = "has been rounded by a spreadsheet; format the column as text and enter the words again"
	case s[0] == '#':
		problem = "is a spreadsheet's error, not a word"
	case n == transitions:
		problem = "is not a transition: within the limit of 16 bits, those run from 0 to 15"
	case cause == errDigit && n.base == 2:
		problem = "is not a binary word"
	case cause == errDigit:
		problem = "is not one of the " + n.plural + " expected"
	}
	return &tokenError{d.cite(t, t) + " " + problem, cause, d.tokens[t].span}
}
