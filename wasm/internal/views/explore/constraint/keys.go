package constraint

import (
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// mostParts is room for every edge of the largest cube.
const mostParts = hamilton.MaxBits << (hamilton.MaxBits - 1)

// These fields hold a request in a link.
const (
	Goal          link.Field[walk.Goal]        = "goal"
	Require       link.Field[[]hypercube.Part] = "require"
	Forbid        link.Field[[]hypercube.Part] = "forbid"
	Ends          link.Field[[]hypercube.Part] = "ends"
	Flips         link.Field[[]int]            = "flips"
	run           link.Field[int]              = "run"
	complementary link.Field[bool]             = "complementary"
	variant       link.Field[int]              = "variant"
	effort        link.Field[int]              = "effort"
)

// Bindings tie a set to its fields.
var Bindings = []link.Binding[Set]{
	link.Bind(Require, func(c *Set) *[]hypercube.Part { return &c.Require }),
	link.Bind(Forbid, func(c *Set) *[]hypercube.Part { return &c.Forbid }),
	link.Bind(Ends, func(c *Set) *[]hypercube.Part { return &c.Ends }),
	link.Bind(Flips, func(c *Set) *[]int { return &c.Flips }),
	link.Bind(run, func(c *Set) *int { return &c.Run }),
	link.Bind(complementary, func(c *Set) *bool { return &c.Complementary }),
}

// Options tie the rest of a request to its fields.
var Options = []link.Binding[Request]{
	link.Bind(Goal, func(r *Request) *walk.Goal { return &r.Goal }),
	link.Bind(variant, func(r *Request) *int { return &r.Variant }),
	link.Bind(effort, func(r *Request) *int { return &r.Effort }),
}

// In returns the set that a state holds.
func In(s link.State) (c Set) {
	for _, b := range Bindings {
		b.Get(&c, s)
	}
	return c
}

// State returns a state that holds nothing but the set.
func (c Set) State() (s link.State) {
	c.put(&s)
	return s
}

func (c Set) put(s *link.State) {
	for _, b := range Bindings {
		b.Put(s, c)
	}
}

// Family returns [Solved] as links have it.
func Family() link.Family {
	set := link.Within(func(r *Request) *Set { return &r.Set }, Bindings...)
	return link.WithWork(link.Family{Family: Solved}, slices.Concat(set, Options)...)
}

// SetKeys returns the keys of a set.
func SetKeys() link.Table {
	keys := link.Table{
		partsKey(Require), partsKey(Forbid), partsKey(Ends), flipsKey(),
		link.Whole(run, "0", plain.Range[int]{Max: 1 << hamilton.MaxBits}),
		link.Flag(complementary, false),
	}
	for i := range keys {
		keys[i].Locked = true
	}
	return keys
}

// Keys returns those of a request, but for its goal.
func Keys() link.Table {
	last := link.Whole(effort, "0", plain.Range[int]{Max: MostEffort})
	last.Derive = deriveQuestion
	return append(SetKeys(), link.Whole(variant, "0", plain.Range[int]{Max: 1 << 30}), last)
}

func partsKey(f link.Field[[]hypercube.Part]) link.Key {
	accepts := phrase.New("a list of vertices, edges and subcubes in binary")
	if f == Ends {
		accepts = phrase.New("one or two vertices in binary")
	}
	k := link.NewKey(f, "", accepts, func(text string) ([]hypercube.Part, bool) {
		parts, err := parseParts(text)
		isSet := func(p hypercube.Part) bool { return p.Kind != hypercube.Vertex }
		return parts, err == nil && (f != Ends || len(parts) <= 2 && !slices.ContainsFunc(parts, isSet))
	})
	k.Value, k.Punctuation = func(s link.State) any { return partTexts(f.Get(s)) }, "*"
	k.Why = func(text string) (why phrase.Phrase) {
		if _, err := parseParts(text); err != nil {
			why = phrase.New("{problem}", err)
		}
		return why
	}
	return k
}

func parseParts(text string) (parts []hypercube.Part, err error) {
	for _, item := range plain.Items(text) {
		p, err := hypercube.Parse(item)
		switch {
		case len(parts) == mostParts:
			return nil, phrase.Error("there can be up to {limit} parts", mostParts)
		case err != nil:
			return nil, phrase.Error("in “{text}”, {problem}", plain.Excerpt(item), err)
		case p.Kind == hypercube.Arrows || p.Kind >= hypercube.Even || p.Bits > hamilton.MaxBits:
			return nil, phrase.Error("“{text}” is not a vertex, an edge or a subcube of up to {bits}",
				plain.Excerpt(item), lang.Bits(hamilton.MaxBits))
		}
		parts = append(parts, p)
	}
	return parts, nil
}

func partTexts(parts []hypercube.Part) []string {
	texts := make([]string, len(parts))
	for i, p := range parts {
		texts[i] = p.String()
	}
	return texts
}

func flipsKey() link.Key {
	k := link.NewKey(Flips, "", phrase.New("a whole number for each bit, bit 0 first"), func(text string) (counts []int, ok bool) {
		for _, item := range plain.Items(text) {
			count, err := strconv.ParseUint(item, 10, 16)
			if err != nil || len(counts) == hamilton.MaxBits {
				return nil, false
			}
			counts = append(counts, int(count))
		}
		return counts, true
	})
	k.Value = func(s link.State) any {
		counts := make([]float64, len(Flips.Get(s)))
		for bit, count := range Flips.Get(s) {
			counts[bit] = float64(count)
		}
		return counts
	}
	return k
}
