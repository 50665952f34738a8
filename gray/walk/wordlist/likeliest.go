package wordlist

import (
	"slices"
	"strings"
)

func (c *contest) likeliest() (*result, error) {
	if err := c.emptyCodeColumn(); err != nil {
		return nil, err
	}
	f := c.results.prefer(func(r *result) bool { return !r.spills && !c.isAbridged(r) })
	f = f.prefer(func(r *result) bool { return r.standing() >= likeTrace || !r.guess && !r.isBit })
	f = f.prefer(func(r *result) bool { return c.tokens[r.tokens[0]].family&remark == 0 })
	f = byName(c.wholes(f))
	likely := c.byEvidence(f)
	if likely == nil {
		likely = c.byLayout(f)
	}
	r, err := c.oneOf(likely)
	if err != nil || r.err != nil || !c.isThin(r) {
		return r, err
	}
	if others := c.others(r); others != nil && r.isGray() && c.isTogether(r) && c.tokens[r.tokens[0]].traits&lettered == 0 {
		return nil, &AmbiguousError{append([]Reading{c.reading(r)}, others...)}
	}
	return nil, say("no list of words was found, only numbers such as {token}", c.cite(r.tokens[0])).Err()
}

// isAbridged reports whether dots stand for some of r's words.
func (c *contest) isAbridged(r *result) bool {
	dots := r.refused != span{} && strings.Trim(c.str(r.refused), ".") == ""
	return dots && c.results.where((*result).isGray).most(goodSteps) >= longRun
}

// isThin reports whether r is a word or two from among other numbers, or numbers that a sentence scatters.
func (c *contest) isThin(r *result) bool {
	first, last, together := c.tokens[r.tokens[0]], c.tokens[r.tokens[len(r.tokens)-1]], c.isTogether(r)
	row := c.rows[first.row]
	if r.walk.Len() > 2 || r.down && c.delimiter != 0 {
		scattered := row.line == c.rows[last.row].line || !r.down && r.walk.Len() < realLength
		return scattered && !together && !r.isNear() && !r.padded
	}
	alone := !row.mixed && first.bracket == 0 && (row.key == 0 || rank(c.lead(r.tokens[0])) > 0)
	headings := first.traits&last.traits&lettered != 0 && first.width == 0 // such as “A B”
	return len(c.tokens) > len(r.tokens) && !(r.sealed && together) || !together && !alone || headings
}

func (c *contest) isTogether(r *result) bool {
	return slices.ContainsFunc(r.tokens[1:], func(t int32) bool { return c.tokens[t].traits&afterText == 0 })
}

// isComplete reports whether r has every word of the width that it shows, and text after it.
func (c *contest) isComplete(r *result) bool {
	next := int(r.tokens[len(r.tokens)-1]) + 1
	return r.isGray() && r.padded && r.good >= longRun && r.walk.Len() == 1<<r.walk.Bits &&
		next < len(c.tokens) && c.tokens[next].traits&afterText != 0
}

// wholes drops the pieces of longer lists.
func (c *contest) wholes(f field) field {
	lists := f.where(func(r *result) bool {
		return r.isNear() && !r.indexed || r.counts && !r.down && r.walk.Len() > realLength
	})
	return f.where(func(r *result) bool { return !lists.any(func(whole *result) bool { return c.isPieceOf(r, whole) }) })
}

func (c *contest) isPieceOf(r, whole *result) bool {
	if len(r.tokens) >= len(whole.tokens) || c.isComplete(r) {
		return false
	}
	severalLists := whole.repeats > fewSlips+whole.walk.Len()/wordsPerTypo
	ownPlace := r.sealed || r.rank > whole.rank && c.delimiter != 0 || r.cuts != nil && whole.cuts == nil
	return (whole.isGray() || !severalLists && !ownPlace && !r.isSetOffFrom(whole)) && c.within(r.series, whole.series)
}

// isSetOffFrom reports whether r's prefixes part it from more bare numbers than slips explain.
func (r *result) isSetOffFrom(whole *result) bool {
	return r.declared.id != "" && whole.declared.id == "" && len(whole.tokens) > len(r.tokens)+fewSlips
}

// within tries an even sample.
func (c *contest) within(s, whole *series) bool {
	if !whole.inOrder {
		c.spend(len(whole.tokens))
		return slices.Contains(whole.tokens, s.tokens[0])
	}
	for i := 0; i < len(s.tokens); i += len(s.tokens)/sampleLines + 1 {
		c.spend(cellCost)
		if _, found := slices.BinarySearch(whole.tokens, s.tokens[i]); !found {
			return false
		}
	}
	return true
}

// byName lets a name settle the matter, unless it is that of a few stray numbers.
func byName(f field) field {
	lists := f.where(func(r *result) bool { return r.down || r.standing() >= likeTrace || r.rank > 0 })
	enough := min(realLength, lists.most((*result).size))
	serious := f.where(func(r *result) bool { return r.size() >= enough && (r.size() <= 2 || !r.isConstant()) })
	if best := serious.most(func(r *result) int { return r.rank }); best > 0 {
		return serious.where(func(r *result) bool { return r.rank == best })
	}
	return f
}

// byEvidence keeps what is most like a Gray code, and whatever else may be the list
// meant. It returns nil if nothing is like one.
func (c *contest) byEvidence(f field) field {
	// A few words are a code by chance, unless they are much of what there is.
	all := f.most(func(r *result) int { return len(r.tokens) })
	f = f.where(func(r *result) bool {
		much := 2*len(r.tokens) > all || muchOf(len(r.tokens), all) && (r.down || r.sealed)
		return r.standing() >= likeTrace && (r.good >= longRun || r.good >= realLength-1 && !r.guess || much)
	})
	sealed := f.where(func(r *result) bool { return r.sealed && r.isNear() })
	f = f.where(func(r *result) bool {
		swallows := func(list *result) bool { return len(list.tokens) < len(r.tokens) && c.within(list.series, r.series) }
		return r.isGray() || !sealed.any(swallows)
	})
	best := f.most(goodSteps)
	f = f.where(func(r *result) bool { return 2*r.good > best || r.good >= longRun && r.isGray() })
	lists := f.where(func(r *result) bool { return r.standing() == likeList })
	return f.where(func(r *result) bool {
		if r.standing() == likeTrace && (r.good < best || c.isRunTogether(r, lists)) {
			return false
		}
		return !lists.any(func(other *result) bool { return other != r && c.outweighs(other, r) })
	})
}

// isRunTogether reports whether what looks like a trace is only some lists, end to end.
func (c *contest) isRunTogether(trace *result, lists field) bool {
	const listedShare = 5.0 / 12 // A little under half, so that one list of two with a typo is enough.
	words := 0
	for _, r := range lists {
		if c.within(r.series, trace.series) || r.walk.Len() >= trace.good {
			words += r.walk.Len()
		}
	}
	return float64(words) >= listedShare*float64(trace.walk.Len())
}

// outweighs reports whether a list leaves no reason to ask about r.
func (c *contest) outweighs(list, r *result) bool {
	direct := list.isGray() && !list.inferred && !list.notation.isIndirect() && list.walk.Len()+1 >= r.walk.Len()
	if r.isGray() {
		return direct && r.inferred
	}
	// Beside a column that is a Gray code, one that is not is some other quantity.
	beside := list.down && r.down && c.rowOf(list.tokens[0]).block == c.rowOf(r.tokens[0]).block
	standsOut := list.isGray() && list.isSetOffFrom(r) || c.isComplete(list)
	return direct && beside || standsOut && c.within(list.series, r.series) ||
		list.inferred && list.series == r.series
}

// byLayout decides where nothing is like a Gray code. In a table, the lines that count
// are set aside; otherwise the list is all that there is.
func (c *contest) byLayout(f field) field {
	f = f.prefer(func(r *result) bool { return !r.guess })
	lines := f.where(func(r *result) bool { return (r.down || r.sealed) && r.size() > 1 })
	length := lines.most((*result).size)
	lines = lines.where(func(r *result) bool { return 2*r.size() > length })
	rows := f.where(func(r *result) bool { return strings.HasPrefix(r.id, "row-") && r.size() > length })
	tabular := lines.any(func(r *result) bool {
		return r.numbers() || r.name != "" || r.cuts != nil || r.sealed || r.slips > r.walk.Len()
	})
	switch flow := slices.MaxFunc(f, func(a, b *result) int { return len(a.tokens) - len(b.tokens) }); {
	case len(rows) > 1 && (rows[0].numbers() || rows[1].name != ""):
		lines = rows
	case tabular:
	case len(lines) < 2 || length < realLength || muchOf(flow.good, flow.walk.Len()):
		return field{flow}
	default:
		return append(field{flow}, lines...)
	}
	return lines.
		prefer(func(r *result) bool { return !r.numbers() }).
		prefer(func(r *result) bool { return r.walk.Len() > r.slips && !r.isConstant() })
}

// oneOf returns the first result if all have the same words, and otherwise asks.
func (c *contest) oneOf(f field) (*result, error) {
	var choices field
	for _, r := range f {
		variants := field{r}
		if len(f) == 1 || r.down { // Lists in a row are each other's neighbours.
			variants = c.variants(r)
		}
		for _, r := range variants {
			if r.err != nil && (r.isNear() || len(f) == 1) {
				return r, nil
			}
			same := func(other *result) bool { return slices.Equal(r.walk.Words, other.walk.Words) }
			if r.err == nil && len(choices) < maxChoices && !choices.any(same) {
				choices = append(choices, r)
			}
		}
	}
	if len(choices) <= 1 {
		return append(choices, f...)[0], nil
	}
	return nil, &AmbiguousError{c.readingsOf(choices)}
}

// variants takes in any neighbours of r. If they would spoil a good list, it returns both.
func (c *contest) variants(r *result) field {
	s := c.withNeighbours(r)
	if s == nil {
		return field{r}
	}
	grown := c.read(s, r.notation)
	if r.isGray() && !grown.isGray() {
		return field{r, grown}
	}
	return field{grown}
}

// emptyCodeColumn is an error if a table heads a column as the code, but has nothing in it.
func (c *contest) emptyCodeColumn() error {
	const longestHeading = 16
	headings := c.cells(c.lineAbove(0))
	for column, heading := range headings[:min(len(headings), maxSeries)] {
		inColumn := func(t token) bool { return int(t.column) == column }
		isCode := len(heading) < longestHeading && rank(heading) == namedGray
		if isCode && len(c.rows) > 1 && !slices.ContainsFunc(c.tokens, inColumn) {
			return say("there are no words to read in column {column} ({heading})", column+1, quote(heading)).Err()
		}
	}
	return nil
}
