package wordlist

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// A result is a series read in a notation, with the evidence that it is a Gray code.
type result struct {
	*series
	notation notation
	walk     walk.Walk // without any words that could not be read
	err      error     // of the first of those
	refused  span      // which is here
	tooWide  bool      // and has too many bits
	marks    []mark    // filled only if not nil

	dialect  phrase.Text // what its words are called, if they are in one
	declared notation    // of the prefixes, if every word has one
	closed   bool        // a closing repeat was dropped
	padded   bool        // some word begins with a needless zero
	counted  bool        // transitions were led by the number of bits
	widths   [walk.MaxBits + 1]int

	good, jumps, repeats, slips int  // steps to a new neighbour, to no neighbour, and back; bad tokens
	counts                      bool // it goes up in ones, as step numbers do
	muddled                     bool // it has step numbers among its words
	indexed                     bool // and is nothing but a short table
	inferred                    bool // its notation was chosen for making a Gray code
	rank                        int  // how surely it is named as the code
}

func (d *document) reading(r *result) Reading {
	n := r.notation
	if r.declared.id != "" && n != inverse {
		n = r.declared
	}
	description := strings.TrimSpace(say("{words} {place}", say(cmp.Or(r.dialect, n.plural)), r.where).In(d.language))
	if r.cuts != nil {
		return Reading{r.id, description}
	}
	return Reading{strings.TrimPrefix(r.id+":"+n.id, ":"), description}
}

// word returns the tokens of a word, or nil after the last.
func (s *series) word(i int) []int32 {
	switch {
	case s.cuts == nil && i < len(s.tokens):
		return s.tokens[i : i+1]
	case i+1 < len(s.cuts):
		return s.tokens[s.cuts[i]:s.cuts[i+1]]
	}
	return nil
}

// usual reads s as its name says, or else in the first notation that its digits allow.
// Faults play no part.
func (d *document) usual(s *series) (best *result) {
	order := []notation{binary, dots, decimal, hex}
	switch hint := d.hint(s); {
	case s.cuts != nil:
		return d.read(s, binary)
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
		if n.base == 2 && len(s.tokens) > 2 && !d.looksBinary(s) {
			continue
		}
		r := d.read(s, n)
		if r.slips == 0 || r.tooWide && n == binary {
			return r
		}
		if best == nil || r.slips < best.slips || r.slips == best.slips && n == decimal && r.tooWide {
			best = r
		}
	}
	// Runs of digits too long for words are how transitions are published.
	if best.tooWide && 2*best.slips >= len(s.tokens)-1 {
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
	if r.err == nil && r.walk.Len() > MaxWords {
		r.err = errTooMany
	}
	d.weigh(r)
	return r
}

func (d *document) fill(r *result) {
	switch r.walk.Bits = 1; r.notation {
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
	// Past so many slips, this is the wrong notation.
	for i := 0; r.word(i) != nil && i <= MaxWords+1 && r.slips <= sampleLines+w.Len(); i++ {
		word, bad, err := d.parseWord(r.word(i), r.notation, fixed)
		if err != nil {
			d.refuse(r, bad, err)
			continue
		}
		for _, t := range r.word(i) {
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

// refuse counts a token that cannot be read, and says what is wrong with the first.
func (d *document) refuse(r *result, t int32, cause error) {
	if r.slips++; r.slips > 1 {
		return
	}
	problem, s := say("{token} is wider than the limit of 16 bits", d.cite(t)), d.spelling(t)
	switch {
	case strings.Contains(s, "E+") || strings.Contains(s, "e+"):
		problem = say("{token} has been rounded by a spreadsheet; format the column as text and enter the words again", d.cite(t))
	case s[0] == '#':
		problem = say("{token} is a spreadsheet's error, not a word", d.cite(t))
	case r.notation == transitions:
		problem = say("{token} is not a transition: within the limit of 16 bits, those run from 0 to 15", d.cite(t))
	case cause == errDigit && r.notation.base == 2:
		problem = say("{token} is not a binary word", d.cite(t))
	case cause == errDigit:
		problem = say("{token} is not one of the {words} expected", d.cite(t), say(r.notation.plural))
	}
	r.err, r.refused, r.tooWide = problem.Err(), d.tokens[t].span, cause == errTooWide
}
