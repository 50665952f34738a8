package judge

import (
	"cmp"
	"math/bits"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/series"
)

// A result is a series read in a notation, with the evidence that it is a Gray code.
type result struct {
	*series.Series
	notation scan.Notation
	walk     walk.Walk // without any words that could not be read
	err      error     // of the first of those
	refused  scan.Span // which is here
	cause    error     // and has this fault
	marks    []Mark    // filled only if not nil

	dialect  phrase.Text   // what its words are called, if they are in one
	declared scan.Notation // of the prefixes, if every word has one
	closed   bool          // a closing repeat was dropped
	padded   bool          // some word begins with a needless zero
	counted  bool          // transitions were led by the number of bits
	widths   [walk.MaxBits + 1]int

	good, jumps, repeats, slips int  // steps to a new neighbour, to no neighbour, and back; bad tokens
	counts                      bool // it goes up in ones, as step numbers do
	muddled                     bool // it has step numbers among its words
	indexed                     bool // and is nothing but a short table
	inferred                    bool // its notation was chosen for making a Gray code
	rank                        int  // how surely it is named as the code
}

func (d *reader) reading(r *result) Choice {
	n := r.notation
	if r.declared.ID != "" && n != scan.Inverse {
		n = r.declared
	}
	description := strings.TrimSpace(say("{words} {place}", say(cmp.Or(r.dialect, n.Plural)), r.Where).In(d.language))
	if r.Cuts != nil {
		return Choice{r.ID, description}
	}
	return Choice{strings.TrimPrefix(r.ID+":"+n.ID, ":"), description}
}

// usual reads s as its name says, or else in the first notation that its digits allow.
// Faults play no part.
func (d *reader) usual(s *series.Series) (best *result) {
	order := []scan.Notation{scan.Binary, scan.Dots, scan.Decimal, scan.Hex}
	switch hint := d.hint(s); {
	case s.Digits:
		return d.read(s, scan.Decimal)
	case s.Cuts != nil:
		return d.read(s, scan.Binary)
	case strings.Contains(hint, "transition") || hint == "flips" && !s.Down:
		// A state machine's transitions are words.
		if words := d.read(s, scan.Binary); words.isGray() && words.walk.Bits > 1 && words.walk.Len() >= scan.RealLength {
			return words
		}
		return d.flips(s)
	case strings.Contains(hint, "hex"):
		order = []scan.Notation{scan.Hex}
	case strings.Contains(hint, "decimal") && !strings.Contains(hint, "binary"):
		order = []scan.Notation{scan.Decimal}
	}
	// If none fits, the one with the fewest slips has found the real mistake.
	for _, n := range order {
		if n.Base == 2 && len(s.Tokens) > 2 && !d.LooksBinary(s) {
			continue
		}
		r := d.read(s, n)
		if r.slips == 0 || r.cause == scan.ErrTooWide && n == scan.Binary {
			return r
		}
		if best == nil || r.slips < best.slips || r.slips == best.slips && n == scan.Decimal && r.cause == scan.ErrTooWide {
			best = r
		}
	}
	// Runs of digits too long for words are how transitions are published.
	if best.cause == scan.ErrTooWide && 2*best.slips >= len(s.Tokens)-1 {
		flips := d.flips(s)
		wanders := flips.walk.Len() > 2*scan.LongRun+2 && !series.MostOf(flips.repeats, flips.walk.Len())
		if flips.isGray() && flips.good >= scan.LongRun || wanders {
			return flips
		}
	}
	return best
}

// hint returns the words that may name the notation of s: its name, or else a short title.
func (d *reader) hint(s *series.Series) string {
	title := strings.ToLower(s.Title)
	telling := len(strings.Fields(title)) <= 2 || strings.Contains(title, "transition")
	if s.Name == "" && telling && strings.IndexByte(title, d.Delimiter) < 0 {
		return title
	}
	return strings.ToLower(s.Name)
}

func (d *reader) read(s *series.Series, n scan.Notation) *result {
	r := &result{Series: s, notation: n, rank: series.Rank(s.Name)}
	if scope := d.Tokens[s.Tokens[0]].Scope; scope == d.Tokens[s.Tokens[len(s.Tokens)-1]].Scope {
		r.rank = max(r.rank, series.Rank(d.Str(d.Scopes[scope])))
	}
	if d.fill(r); d.Tokens[s.Tokens[0]].Traits&d.Tokens[s.Tokens[len(s.Tokens)-1]].Traits&scan.InDialect != 0 {
		r.dialect = d.Dialect.Plural
	}
	if r.err == nil && r.walk.Len() > scan.MaxWords {
		r.err = scan.ErrTooMany
	}
	d.weigh(r)
	return r
}

func (d *reader) fill(r *result) {
	switch r.walk.Bits = 1; r.notation {
	case scan.Transitions, scan.FromOne:
		d.readTransitions(r)
	case scan.Inverse:
		d.readInverse(r)
	default:
		d.readWords(r)
	}
}

func (r *result) mark(at scan.Span, word int) {
	if r.marks != nil {
		r.marks = append(r.marks, Mark{at, int32(word)})
	}
}

func (d *reader) readWords(r *result) {
	w, fixed, bare := &r.walk, d.isFixedPoint(r.Series), false
	// Past so many slips, this is the wrong notation.
	for i := 0; r.Word(i) != nil && i <= scan.MaxWords+1 && r.slips <= scan.SampleLines+w.Len(); i++ {
		word, bad, err := d.parseWord(r.Word(i), r.notation, fixed)
		if err != nil {
			d.refuse(r, bad, err)
			continue
		}
		for _, t := range r.Word(i) {
			r.mark(d.Tokens[t].Span, i)
		}
		length := bits.Len32(word.Value)
		w.Words, w.Bits = append(w.Words, word.Value), max(w.Bits, word.Width, length)
		r.widths[word.Width]++
		r.padded = r.padded || word.Width > max(length, 1)
		if bare = bare || word.Prefixed.ID == ""; bare {
			r.declared = scan.Notation{}
		} else if word.Prefixed != scan.Octal {
			r.declared = word.Prefixed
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
func (d *reader) parseWord(tokens []int32, n scan.Notation, fixed bool) (whole scan.Word, bad int32, err error) {
	for _, t := range tokens {
		s := d.Spelling(t)
		d.Spend(scan.CellCost + min(len(s), scan.MaxWordLength))
		if s == "." && n == scan.Binary {
			s = "0"
		}
		part, err := n.Parse(s, fixed)
		if n == scan.Decimal {
			part.Value += 10 * whole.Value
		} else {
			part.Value |= whole.Value << part.Width
		}
		if part.Width += whole.Width; err == nil && (part.Width > walk.MaxBits || part.Value>>walk.MaxBits != 0) {
			err = scan.ErrTooWide
		}
		if err != nil {
			return scan.Word{}, t, err
		}
		whole = part
	}
	return whole, 0, nil
}

// isFixedPoint reports whether every token of s has three zeros after a point.
func (d *reader) isFixedPoint(s *series.Series) bool {
	return !slices.ContainsFunc(s.Tokens, func(t int32) bool {
		return !strings.HasSuffix(d.Spelling(t), ".000") && !strings.HasSuffix(d.Spelling(t), ",000")
	})
}

// refuse counts a token that cannot be read, and says what is wrong with the first.
func (d *reader) refuse(r *result, t int32, cause error) {
	if r.slips++; r.slips > 1 {
		return
	}
	problem, s := say("{token} is wider than the limit of 16 bits", d.Cite(t)), d.Spelling(t)
	switch {
	case strings.Contains(s, "E+") || strings.Contains(s, "e+"):
		problem = say("{token} has been rounded by a spreadsheet; format the column as text and enter the words again", d.Cite(t))
	case s[0] == '#':
		problem = say("{token} is a spreadsheet's error, not a word", d.Cite(t))
	case r.notation.IsFlips():
		problem = say("{token} is not a transition: within the limit of 16 bits, those run from 0 to 15", d.Cite(t))
	case cause == scan.ErrDigit && r.notation.Base == 2:
		problem = say("{token} is not a binary word", d.Cite(t))
	case cause == scan.ErrDigit:
		problem = say("{token} is not one of the {words} expected", d.Cite(t), say(r.notation.Plural))
	}
	r.err, r.refused, r.cause = problem.Err(), d.Tokens[t].Span, cause
}
