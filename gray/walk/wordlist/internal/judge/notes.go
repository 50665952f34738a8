package judge

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
)

// maxWidthNotes is how many words of an odd width are named.
const maxWidthNotes = 5

var (
	say           = phrase.New
	closingRepeat = say("taking the closing repeat of the first word to mark a cycle")
)

// readAs says how the input was read.
func (d *reader) readAs(r *result, encoding string) string {
	parts := []any{d.reading(r).Description}
	if _, odd := r.usualWidth(); !r.padded && odd > 0 {
		parts = append(parts, say("with leading zeros restored"))
	}
	if parts = append(parts, say("from {encoding} text", encoding)); r.counted {
		parts = append(parts, say("after “16 words”::after the number of bits"))
	}
	if first, lines := skipped(d.Text[:d.LineStart(d.Tokens[slices.Min(r.Tokens)].Start)]); lines > 0 {
		parts = append(parts, phrase.Count(lines, "skipping {text} above", "skipping {text} above ({count} lines)", first))
	}
	_, after, _ := strings.Cut(d.Text[d.Tokens[slices.Max(r.Tokens)].End:], "\n")
	if first, lines := skipped(after); lines > 0 {
		parts = append(parts, phrase.Count(lines, "skipping {text} below", "skipping {text} below ({count} lines)", first))
	}
	if r.closed {
		parts = append(parts, closingRepeat)
	}
	return phrase.List(parts...).In(d.language)
}

// skipped quotes the first line of a text that says anything, and counts its lines if there is one.
func skipped(text string) (first string, lines int) {
	for line := range strings.Lines(text[:min(len(text), scan.SampleLines*scan.SampleWidth)]) {
		if !scan.IsMarkup(strings.TrimSpace(line)) {
			return scan.Quote(line), strings.Count(strings.TrimSpace(text), "\n") + 1
		}
	}
	return "", 0
}

func (d *reader) say(text phrase.Text, values ...any) string {
	return say(text, values...).In(d.language)
}

func (d *reader) notes(r *result) []string {
	notes := slices.Concat(d.widthNotes(r), d.slipNote(r))
	rows := int(d.Tokens[r.Tokens[len(r.Tokens)-1]].Row-d.Tokens[r.Tokens[0]].Row) + 1
	if strings.HasPrefix(r.ID, "column-") && d.Delimiter != 0 && len(r.Tokens) < rows {
		notes = append(notes, d.say("The column is empty in {empty} of the {rows} rows, and those were skipped.", rows-len(r.Tokens), rows))
	}
	if r.isGray() || r.walk.Len() < 3 && !r.closed {
		return notes
	}
	if r.walk.IsRevolvingDoor() {
		return append(notes, d.say("Each step swaps a 0 and a 1. That makes it a revolving-door code, which is a Gray code for combinations."))
	} else if top := r.topDigit(); top > 1 {
		return []string{d.say("Each step moves one digit by one. That makes it a Gray code in the digits 0 to {digit}. "+
			"The pictures and the faults take its words for decimal numbers.", top)}
	}
	if r.walk.Len() > 2 && r.walk.Words[0] == 0 && r.counts {
		notes = append(notes, d.say("This is plain binary counting, in which a carry flips several bits at once."))
	}
	if !r.notation.IsFlips() && r.Cuts == nil && !r.padded && d.read(r.Series, scan.Transitions).isGray() {
		notes = append(notes, d.say("It would be valid as transitions, where each number is the bit to flip."))
	}
	return notes
}

// usualWidth returns the commonest width among the words that show one, and how many show another.
func (r *result) usualWidth() (usual, odd int) {
	most := 0
	for i, count := range r.widths[1:] {
		if odd += count; count >= most {
			usual, most = i+1, count
		}
	}
	return usual, odd - most
}

// widthNotes points out words of an odd width, unless all have lost their leading zeros.
func (d *reader) widthNotes(r *result) (notes []string) {
	usual, odd := r.usualWidth()
	lostZeros := !r.padded && r.Cuts == nil && (odd > 1 || r.walk.Len() < scan.RealLength)
	if odd == 0 || lostZeros {
		return nil
	}
	for i := 0; r.Word(i) != nil; i++ {
		w, _, _ := d.parseWord(r.Word(i), r.notation, true)
		if w.Width == 0 || w.Width == usual {
			continue
		}
		if len(notes) == maxWidthNotes {
			return append(notes, d.say("In all, {number} words have a different width.", odd))
		}
		notes = append(notes, d.say("The word {token} has a width of {width}, where its neighbours have {usual} bits.",
			d.Cite(r.Word(i)...), w.Width, usual))
	}
	return notes
}

// slipNote points out a lone cell that kept a list from being read as binary.
func (d *reader) slipNote(r *result) []string {
	slips := slices.DeleteFunc(slices.Clone(r.Tokens), func(t int32) bool { return d.Tokens[t].Width > 0 })
	if r.notation != scan.Decimal && r.notation != scan.Hex || r.declared.ID != "" || len(slips) != 1 || d.ShapeOf(r.Tokens).Width < 2 {
		return nil
	}
	return []string{d.say("Every word but {token} looks binary, so that one may be a slip.", d.Cite(slips[0]))}
}
