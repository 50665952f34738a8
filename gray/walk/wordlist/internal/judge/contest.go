package judge

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/scan"
	"github.com/graywalk/graywalk/gray/walk/wordlist/internal/series"
)

// maxChoices bounds the other readings, and those that the user is asked about.
const maxChoices = 24

// A contest is between the likeliest readings of all the series.
type contest struct {
	*reader
	results  field
	eligible field // those that may be a list at all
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
func contestIn(dialect *scan.Dialect, text, id string, m *scan.Meter) (*contest, error) {
	scanned, err := scan.Text(text, dialect, m)
	d := &reader{Layout: series.Layout{Document: scanned}}
	c := &contest{reader: d}
	if err != nil || len(d.Tokens) == 0 {
		return c, err
	}
	for _, s := range d.Find(d.clicked(id), func(s *series.Series) bool { return d.usual(s).counts }) {
		r := d.usual(s)
		if s.Digits && r.topDigit() == 0 {
			continue
		}
		c.results = append(c.results, r)
		for i := 0; r.counts && r.walk.Len() > 2 && i < len(s.Tokens); i++ {
			d.Tokens[s.Tokens[i]].Traits |= scan.Indexing
		}
	}
	isIndex := func(t int32) bool { return d.Tokens[t].Traits&scan.Indexing != 0 }
	for _, r := range c.results {
		r.muddled = !r.counts && !r.Down && slices.ContainsFunc(r.Tokens[:min(len(r.Tokens), scan.SampleLines)], isIndex)
		r.indexed = r.bad() > 0 && r.good < scan.LongRun && c.results.any(r.isLedBy)
		if other := d.convincing(r); other != nil {
			other.inferred, c.results = true, append(c.results, other)
		}
	}
	return c, nil
}

// isLedBy reports whether r is a table of steps and words, run together.
func (r *result) isLedBy(steps *result) bool {
	half := len(steps.Tokens) < len(r.Tokens) && len(r.Tokens) <= 2*len(steps.Tokens)+1
	fromZero := steps.numbers() && !steps.padded && steps.walk.Words[0] == 0
	return half && fromZero && slices.Contains(r.Tokens[:2], steps.Tokens[0])
}

// choose returns the reading that an ID asks for, or the likeliest if it is "".
func (c *contest) choose(id string) (*result, error) {
	switch clicked := c.clicked(id); {
	case len(c.Tokens) == 0:
		return nil, c.EmptyError()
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
	n := slices.IndexFunc(scan.Notations, func(n scan.Notation) bool { return n.ID == spelling })
	for _, r := range c.results {
		all := append([]*series.Series{r.Series}, r.Aliases...)
		if all = append(all, c.withoutEnds(r)...); r.ID+"+" == place {
			all = append(all, cmp.Or(c.withNeighbours(r), r.Series))
		}
		for _, s := range all {
			if joined := s.Cuts != nil; joined && s.ID != id || !joined && (s.ID != place || n < 0) {
				continue
			}
			// The usual reading is named after its prefixes, whatever notation found it.
			if usual := c.usual(s); c.reading(usual).ID == id {
				return usual, nil
			}
			return c.read(s, scan.Notations[n]), nil
		}
	}
	return nil, say("the reading {name} does not fit this input", scan.Quote(id)).Err()
}

// through returns the best reading that has a token.
func (c *contest) through(t int32) *result {
	having := c.results.where(func(r *result) bool { return slices.Contains(r.Tokens, t) })
	having = c.wholes(having.prefer(func(r *result) bool { return r.err == nil || r.isNear() }))
	// Where none is like a code, a column is likelier meant than all the numbers in a muddle.
	worth := func(r *result) standing {
		if (r.Down || r.counts) && !r.Guess {
			return max(r.standing(), possible)
		}
		return r.standing() - 1
	}
	if likely := c.apply(evidence, having); likely != nil {
		having = likely
	}
	return slices.MaxFunc(having, func(a, b *result) int {
		return cmp.Or(int(worth(a)-worth(b)), 2*(a.good-b.good)-a.bad()+b.bad())
	})
}

// others returns the chosen series in other notations, then the other series, likeliest first.
func (c *contest) others(chosen *result) (others []Choice) {
	offer := func(r *result) {
		known := c.reading(r).ID == c.reading(chosen).ID || slices.Contains(others, c.reading(r))
		if r.err == nil && !known && len(others) < maxChoices {
			others = append(others, c.reading(r))
		}
	}
	offer(c.usual(chosen.Series))
	for _, n := range scan.Notations {
		settled := chosen.Cuts != nil || chosen.declared.ID != "" && n != scan.Inverse
		if settled || n == chosen.notation || n == scan.Dots && chosen.notation == scan.Binary {
			continue
		}
		r, rare := c.read(chosen.Series, n), n == scan.Inverse || n == scan.Octal || n == scan.FromOne
		if r.declared.ID == "" && (!rare || r.isNear() && !chosen.isGray()) {
			offer(r)
		}
	}
	byStanding := func(a, b *result) int { return int(b.standing() - a.standing()) }
	for _, r := range slices.SortedStableFunc(slices.Values(c.results), byStanding) {
		// The rows of an upright table are no lists.
		if r.walk.Len() > 1 && (r.Down || r.ID == "" || r.walk.Len() >= min(chosen.walk.Len(), 2*scan.RealLength)) {
			offer(r)
		}
	}
	return others
}

func (d *reader) readingsOf(f field) (readings []Choice) {
	for _, r := range f[:min(len(f), maxChoices)] {
		readings = append(readings, d.reading(r))
	}
	return readings
}

// clicked returns the token that an ID singles out, or -1.
func (d *reader) clicked(id string) int32 {
	id, _, _ = strings.Cut(id, ":")
	number, found := strings.CutPrefix(id, ClickID)
	offset, err := strconv.Atoi(number)
	if !found || err != nil {
		return -1
	}
	holds := func(t scan.Token) bool { return int(t.Start) <= offset && offset < int(t.End) }
	return int32(slices.IndexFunc(d.Tokens, holds))
}
