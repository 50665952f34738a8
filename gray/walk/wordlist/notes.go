package wordlist

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
)

// maxWidthNotes is how many words of an odd width are named.
const maxWidthNotes = 5

var (
	say           = phrase.New
	closingRepeat = say("taking the closing repeat of the first word to mark a cycle")
)

// readAs says how the input was read.
func (d *document) readAs(r *result, encoding string) string {
	parts := []any{d.reading(r).Description}
	if _, odd := r.usualWidth(); !r.padded && odd > 0 {
		parts = append(parts, say("with leading zeros restored"))
	}
	if parts = append(parts, say("from {encoding} text", encoding)); r.counted {
		parts = append(parts, say("after “16 words”::after the number of bits"))
	}
	if first, lines := skipped(d.text[:d.lineStart(d.tokens[slices.Min(r.tokens)].start)]); lines > 0 {
		parts = append(parts, phrase.Count(lines, "skipping {text} above", "skipping {text} above ({count} lines)", first))
	}
	_, after, _ := strings.Cut(d.text[d.tokens[slices.Max(r.tokens)].end:], "\n")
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
	for line := range strings.Lines(text[:min(len(text), sampleLines*sampleWidth)]) {
		if !isMarkup(strings.TrimSpace(line)) {
			return quote(line), strings.Count(strings.TrimSpace(text), "\n") + 1
		}
	}
	return "", 0
}

func (d *document) say(text phrase.Text, values ...any) string {
	return say(text, values...).In(d.language)
}

func (d *document) notes(r *result) []string {
	notes := slices.Concat(d.widthNotes(r), d.slipNote(r))
	rows := int(d.tokens[r.tokens[len(r.tokens)-1]].row-d.tokens[r.tokens[0]].row) + 1
	if strings.HasPrefix(r.id, "column-") && d.delimiter != 0 && len(r.tokens) < rows {
		notes = append(notes, d.say("The column is empty in {empty} of the {rows} rows, and those were skipped.", rows-len(r.tokens), rows))
	}
	if r.isGray() || r.walk.Len() < 3 && !r.closed {
		return notes
	}
	if r.walk.Len() > 2 && r.walk.Words[0] == 0 && r.counts {
		notes = append(notes, d.say("This is plain binary counting, in which a carry flips several bits at once."))
	}
	if r.notation != transitions && r.cuts == nil && !r.padded && d.read(r.series, transitions).isGray() {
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
func (d *document) widthNotes(r *result) (notes []string) {
	usual, odd := r.usualWidth()
	lostZeros := !r.padded && r.cuts == nil && (odd > 1 || r.walk.Len() < realLength)
	if odd == 0 || lostZeros {
		return nil
	}
	for i := 0; r.word(i) != nil; i++ {
		w, _, _ := d.parseWord(r.word(i), r.notation, true)
		if w.width == 0 || w.width == usual {
			continue
		}
		if len(notes) == maxWidthNotes {
			return append(notes, d.say("In all, {number} words have a different width.", odd))
		}
		notes = append(notes, d.say("The word {token} has a width of {width}, where its neighbours have {usual} bits.",
			d.cite(r.word(i)...), w.width, usual))
	}
	return notes
}

// slipNote points out a lone cell that kept a list from being read as binary.
func (d *document) slipNote(r *result) []string {
	slips := slices.DeleteFunc(slices.Clone(r.tokens), func(t int32) bool { return d.tokens[t].width > 0 })
	if r.notation != decimal && r.notation != hex || r.declared.id != "" || len(slips) != 1 || d.shapeOf(r.tokens).width < 2 {
		return nil
	}
	return []string{d.say("Every word but {token} looks binary, so that one may be a slip.", d.cite(slips[0]))}
}
