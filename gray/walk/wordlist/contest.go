package wordlist

import (
	"cmp"
	"slices"
	"strings"
)

// maxChoices bounds List.Others and AmbiguousError.Readings.
const maxChoices = 24

// A contest is between the likeliest readings of all the series.
type contest struct {
	*document
	results field
}

// A field is the results that are still in the running, in the order in which their
// series were found.
type field []*result

func (f field) where(holds func(*result) bool) (kept field) {
	for _, r := range f {
		if holds(r) {
			kept = append(kept, r)
		}
	}
	return kept
}

// prefer keeps the results for which something holds, if there are any.
func (f field) prefer(holds func(*result) bool) field {
	if kept := f.where(holds); kept != nil {
		return kept
	}
	return f
}

func (f field) any(holds func(*result) bool) bool { return slices.ContainsFunc(f, holds) }

// most returns the largest of some measure, or 0.
func (f field) most(of func(*result) int) (most int) {
	for _, r := range f {
		most = max(most, of(r))
	}
	return most
}

// contestIn is given an ID so that a token which that singles out is in some series.
func contestIn(dialect *dialect, text, id string, m *meter) (*contest, error) {
	d, err := scan(text, dialect, m)
	c := &contest{document: d}
	if err != nil || len(d.tokens) == 0 {
		return c, err
	}
	for _, s := range d.findSeries(d.clicked(id)) {
		r := d.usual(s)
		c.results = append(c.results, r)
		for i := 0; r.counts && r.walk.Len() > 2 && i < len(s.tokens); i++ {
			d.tokens[s.tokens[i]].traits |= indexing
		}
	}
	isIndex := func(t int32) bool { return d.tokens[t].traits&indexing != 0 }
	for _, r := range c.results {
		r.muddled = !r.counts && !r.down && slices.ContainsFunc(r.tokens[:min(len(r.tokens), sampleLines)], isIndex)
		r.indexed = r.bad() > 0 && r.good < longRun && c.results.any(r.isLedBy)
		if other := d.convincing(r); other != nil {
			other.inferred, c.results = true, append(c.results, other)
		}
	}
	return c, nil
}

// isLedBy reports whether r is a table of steps and words, run together.
func (r *result) isLedBy(steps *result) bool {
	half := len(steps.tokens) < len(r.tokens) && len(r.tokens) <= 2*len(steps.tokens)+1
	fromZero := steps.numbers() && !steps.padded && steps.walk.Words[0] == 0
	return half && fromZero && slices.Contains(r.tokens[:2], steps.tokens[0])
}

// choose returns the reading that an ID asks for, or the likeliest if it is "".
func (c *contest) choose(id string) (*result, error) {
	switch clicked := c.clicked(id); {
	case len(c.tokens) == 0:
		return nil, c.emptyError()
	case id == "":
		return c.likeliest()
	case clicked >= 0:
		return c.through(clicked), nil
	}
	return c.named(id)
}

func (c *contest) named(id string) (*result, error) {
	place, spelling, placed := strings.Cut(id, ":")
	if !placed {
		place, spelling = "", id
	}
	n := slices.IndexFunc(notations, func(n notation) bool { return n.id == spelling })
	for _, r := range c.results {
		all := append([]*series{r.series}, r.aliases...)
		if r.id+"+" == place {
			all = append(all, cmp.Or(c.withNeighbours(r), r.series))
		}
		for _, s := range all {
			if joined := s.cuts != nil; joined && s.id != id || !joined && (s.id != place || n < 0) {
				continue
			}
			// The usual reading is named after its prefixes, whatever notation found it.
			if usual := c.usual(s); c.reading(usual).ID == id {
				return usual, nil
			}
			return c.read(s, notations[n]), nil
		}
	}
	return nil, say("the reading {name} does not fit this input", quote(id)).Err()
}

// through returns the best reading that has a token.
func (c *contest) through(t int32) *result {
	having := c.results.where(func(r *result) bool { return slices.Contains(r.tokens, t) })
	having = c.wholes(having.prefer(func(r *result) bool { return r.err == nil || r.isNear() }))
	// Where none is like a code, a column is likelier meant than all the numbers in a muddle.
	worth := func(r *result) standing {
		if (r.down || r.counts) && !r.guess {
			return max(r.standing(), possible)
		}
		return r.standing() - 1
	}
	if likely := c.byEvidence(having); likely != nil {
		having = likely
	}
	return slices.MaxFunc(having, func(a, b *result) int {
		return cmp.Or(int(worth(a)-worth(b)), 2*(a.good-b.good)-a.bad()+b.bad())
	})
}

// others returns the chosen series in other notations, then the other series, likeliest first.
func (c *contest) others(chosen *result) (others []Reading) {
	offer := func(r *result) {
		known := c.reading(r).ID == c.reading(chosen).ID || slices.Contains(others, c.reading(r))
		if r.err == nil && !known && len(others) < maxChoices {
			others = append(others, c.reading(r))
		}
	}
	offer(c.usual(chosen.series))
	for _, n := range notations {
		settled := chosen.cuts != nil || chosen.declared.id != "" && n != inverse
		if settled || n == chosen.notation || n == dots && chosen.notation == binary {
			continue
		}
		r, rare := c.read(chosen.series, n), n == inverse || n == octal
		if r.declared.id == "" && (!rare || r.isNear() && !chosen.isGray()) {
			offer(r)
		}
	}
	byStanding := func(a, b *result) int { return int(b.standing() - a.standing()) }
	for _, r := range slices.SortedStableFunc(slices.Values(c.results), byStanding) {
		// The rows of an upright table are no lists.
		if r.walk.Len() > 1 && (r.down || r.id == "" || r.walk.Len() >= min(chosen.walk.Len(), 2*realLength)) {
			offer(r)
		}
	}
	return others
}

func (d *document) readingsOf(f field) (readings []Reading) {
	for _, r := range f[:min(len(f), maxChoices)] {
		readings = append(readings, d.reading(r))
	}
	return readings
}
