package judge

import (
	"slices"

	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/series"
)

// likeliest returns the result that the rules leave. If they leave several, the error asks which is meant.
func (c *contest) likeliest() (*result, error) {
	if err := c.emptyCodeColumn(); err != nil {
		return nil, err
	}
	c.eligible = c.apply(eligibility, c.results)
	f := c.apply(naming, c.eligible)
	likely := c.apply(evidence, f)
	if likely == nil {
		likely = c.apply(layout, f)
	}
	r, err := c.oneOf(c.apply(appeal, likely))
	if err != nil || r.err != nil || !c.isThin(r) {
		return r, err
	}
	if others := c.others(r); others != nil && r.isGray() && c.isTogether(r) && c.Tokens[r.Tokens[0]].Traits&scan.Lettered == 0 {
		return nil, Ambiguity(append([]Choice{c.reading(r)}, others...))
	}
	return nil, say("no list of words was found, only numbers such as {token}", c.Cite(r.Tokens[0])).Err()
}

// isThin reports whether r is a word or two from among other numbers, or numbers that a sentence scatters.
func (c *contest) isThin(r *result) bool {
	first, last, together := c.Tokens[r.Tokens[0]], c.Tokens[r.Tokens[len(r.Tokens)-1]], c.isTogether(r)
	row := c.Rows[first.Row]
	if r.walk.Len() > 2 || r.Down && c.Delimiter != 0 {
		scattered := row.Line == c.Rows[last.Row].Line || !r.Down && r.walk.Len() < scan.RealLength
		return scattered && !together && !r.isNear() && !r.padded
	}
	alone := !row.Mixed && first.Bracket == 0 && (row.Key == 0 || series.Rank(c.Lead(r.Tokens[0])) > 0)
	headings := first.Traits&last.Traits&scan.Lettered != 0 && first.Width == 0 // such as “A B”
	return len(c.Tokens) > len(r.Tokens) && !(r.Sealed && together) || !together && !alone || headings
}

func (c *contest) isTogether(r *result) bool {
	return slices.ContainsFunc(r.Tokens[1:], func(t int32) bool { return c.Tokens[t].Traits&scan.AfterText == 0 })
}

// oneOf returns the first result if all have the same words, and otherwise asks.
func (c *contest) oneOf(f field) (*result, error) {
	var choices field
	for _, r := range f {
		variants := field{r}
		if len(f) == 1 || r.Down { // Lists in a row are each other's neighbours.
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
	return nil, Ambiguity(c.readingsOf(choices))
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
	headings := c.Cells(c.LineAbove(0))
	for column, heading := range headings[:min(len(headings), series.MaxSeries)] {
		inColumn := func(t scan.Token) bool { return int(t.Column) == column }
		isCode := len(heading) < longestHeading && series.Rank(heading) == series.NamedGray
		if isCode && len(c.Rows) > 1 && !slices.ContainsFunc(c.Tokens, inColumn) {
			return say("there are no words to read in column {column} ({heading})", column+1, scan.Quote(heading)).Err()
		}
	}
	return nil
}
