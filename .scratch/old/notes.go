package wordlist

import (
	"slices"
	"strconv"
	"strings"
)

// maxWidthNotes is how many words of an odd width are named.
const maxWidthNotes = 5

const closingRepeat = "taking the closing repeat of the first word to mark a cycle"

// readAs says how the input was read.
func (d *document) readAs(r *result, encoding string) string {
	parts := []string{r.reading().Description}
	if !r.padded && r.oddWidths() > 0 {
		parts = append(parts, "with leading zeros restored")
	}
	parts = append(parts, "from "+encoding+" text")
	if r.counted {
		parts = append(parts, "after the number of bits")
	}
	first, last := d.tokens[slices.Min(r.tokens)], d.tokens[slices.Max(r.tokens)]
	_, after, _ := strings.Cut(d.text[last.end:], "\n")
	parts = append(parts, skipped("above", d.text[:d.lineStart(first.start)])...)
	parts = append(parts, skipped("below", after)...)
	if r.closed {
		parts = append(parts, closingRepeat)
	}
	return strings.Join(parts, ", ")
}

func skipped(side, text string) []string {
	for line := range strings.Lines(text[:min(len(text), sampleLines*sampleWidth)]) {
		if !isMarkup(strings.TrimSpace(line)) {
			phrase := "skipping " + quote(line) + " " + side
			if lines := strings.Count(strings.TrimSpace(text), "\n") + 1; lines > 1 {
				phrase += " (" + strconv.Itoa(lines) + " lines)"
			}
			return []string{phrase}
		}
	}
	return nil
}

func (d *document) notes(r *result) []string {
	notes := slices.Concat(d.widthNotes(r), d.slipNote(r), d.gapNote(r))
	if r.isGray() || r.walk.Len() < 3 && !r.closed {
		return notes
	}
	if r.walk.Len() > 2 && r.walk.Words[0] == 0 && r.counts {
		notes = append(notes, "This is plain binary counting, in which a carry flips several bits at once.")
	}
	if r.notation != transitions && r.cuts == nil && !r.padded && d.read(r.series, transitions).isGray() {
		notes = append(notes, "It would be valid as transitions, where each number is the bit to flip.")
	}
	return notes
}

// usualWidth returns the commonest width among the words that show one, or 0.
func (r *result) usualWidth() (usual int) {
	most := int32(1)
	for width, count := range r.widths {
		if width > 0 && count >= most {
			usual, most = width, count
		}
	}
	return usual
}

// oddWidths counts the words that show another width than the usual one.
func (r *result) oddWidths() (odd int) {
	usual := r.usualWidth()
	for width, count := range r.widths {
		if width > 0 && width != usual {
			odd += int(count)
		}
	}
	return odd
}

// widthNotes points out words of an odd width, unless all have lost their leading zeros.
func (d *document) widthNotes(r *result) (notes []string) {
	usual, odd := r.usualWidth(), r.oddWidths()
	lostZeros := !r.padded && r.cuts == nil && (odd > 1 || r.walk.Len() < realLength)
	if odd == 0 || lostZeros {
		return nil
	}
	for _, tokens := range r.words() {
		w, _, _ := d.parseWord(tokens, r.notation, true)
		if w.width == 0 || w.width == usual {
			continue
		}
		if len(notes) == maxWidthNotes {
			return append(notes, "In all, "+strconv.Itoa(odd)+" words have a different width.")
		}
		word := d.cite(tokens[0], tokens[len(tokens)-1])
		notes = append(notes, "The word "+word+" has a width of "+strconv.Itoa(w.width)+
			", where its neighbours have "+strconv.Itoa(usual)+" bits.")
	}
	return notes
}

// slipNote points out a lone cell that kept a list from being read as binary.
func (d *document) slipNote(r *result) []string {
	if r.notation != decimal && r.notation != hex || r.declared.id != "" {
		return nil
	}
	var slips []int32
	long := 0
	for _, t := range r.tokens {
		d.spend(cellCost)
		if w, err := binary.parse(d.spelling(t), true); err != nil {
			slips = append(slips, t)
		} else if w.width > 1 {
			long++
		}
		if len(slips) > 1 {
			return nil
		}
	}
	if len(slips) == 0 || long < 2 {
		return nil
	}
	return []string{"Every word but " + d.cite(slips[0], slips[0]) + " looks binary, so that one may be a slip."}
}

// gapNote says how many rows had nothing in the chosen column.
func (d *document) gapNote(r *result) []string {
	if !strings.HasPrefix(r.id, "column-") {
		return nil
	}
	rows := int(d.tokens[r.tokens[len(r.tokens)-1]].row-d.tokens[r.tokens[0]].row) + 1
	if d.delimiter == 0 || len(r.tokens) >= rows {
		return nil
	}
	return []string{"The column is empty in " + strconv.Itoa(rows-len(r.tokens)) + " of the " +
		strconv.Itoa(rows) + " rows, and those were skipped."}
}
