package explore

import (
	"cmp"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/hypercube/hamilton"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// mostParts is room for every edge of the largest cube.
const mostParts = hamilton.MaxBits << (hamilton.MaxBits - 1)

const mostEffort = 12

var (
	partLists   = []state.Field[[]hypercube.Part]{codes.Require, codes.Forbid, codes.Ends}
	constraints = []state.Part{codes.Require, codes.Forbid, codes.Ends, codes.Flips, codes.Run, codes.Complementary}
)

func clearConstraints(s *state.State) {
	for _, c := range constraints {
		c.Copy(s, state.State{})
	}
}

func constraintKeys() []state.Key {
	keys := []state.Key{
		partsKey(codes.Require), partsKey(codes.Forbid), partsKey(codes.Ends), flipsKey(),
		state.Whole(codes.Run, "0", state.Range[int]{Max: 1 << hamilton.MaxBits}),
		state.Flag(codes.Complementary, false),
	}
	for i := range keys {
		keys[i].Locked = "the constraints"
	}
	effort := state.Whole(codes.Effort, "0", state.Range[int]{Max: mostEffort})
	effort.Derive = deriveQuestion
	return append(keys, state.Whole(codes.Variant, "0", state.Range[int]{Max: 1 << 30}), effort)
}

func partsKey(f state.Field[[]hypercube.Part]) state.Key {
	accepts := phrase.New("a list of vertices, edges and subcubes in binary")
	if f == codes.Ends {
		accepts = phrase.New("one or two vertices in binary")
	}
	k := state.NewKey(f, "", accepts, func(text string) ([]hypercube.Part, bool) {
		parts, err := parseParts(text)
		isSet := func(p hypercube.Part) bool { return p.Kind != hypercube.Vertex }
		return parts, err == nil && (f != codes.Ends || len(parts) <= 2 && !slices.ContainsFunc(parts, isSet))
	})
	k.Value, k.Punctuation = func(s state.State) any { return partTexts(f.Get(s)) }, "*"
	k.Why = func(text string) (why phrase.Phrase) {
		if _, err := parseParts(text); err != nil {
			why = phrase.New("{problem}", err)
		}
		return why
	}
	return k
}

func parseParts(text string) (parts []hypercube.Part, err error) {
	for _, item := range state.Items(text) {
		p, err := hypercube.Parse(item)
		switch {
		case len(parts) == mostParts:
			return nil, phrase.Error("there can be up to {limit} parts", mostParts)
		case err != nil:
			return nil, phrase.Error("in “{text}”, {problem}", state.Excerpt(item), err)
		case p.Kind == hypercube.Arrows || p.Kind >= hypercube.Even || p.Bits > hamilton.MaxBits:
			return nil, phrase.Error("“{text}” is not a vertex, an edge or a subcube of up to {bits}",
				state.Excerpt(item), lang.Bits(hamilton.MaxBits))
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

func flipsKey() state.Key {
	k := state.NewKey(codes.Flips, "", phrase.New("a whole number for each bit, bit 0 first"), func(text string) (counts []int, ok bool) {
		for _, item := range state.Items(text) {
			count, err := strconv.ParseUint(item, 10, 16)
			if err != nil || len(counts) == hamilton.MaxBits {
				return nil, false
			}
			counts = append(counts, int(count))
		}
		return counts, true
	})
	k.Value = func(s state.State) any {
		counts := make([]float64, len(codes.Flips.Get(s)))
		for bit, count := range codes.Flips.Get(s) {
			counts[bit] = float64(count)
		}
		return counts
	}
	return k
}

// deriveQuestion has constraints that are given answered at once, on a cube of their own size.
func deriveQuestion(s *state.State, c state.Change) (problems []state.Problem) {
	given := codes.IsConstrained(*s) && slices.ContainsFunc(constraints, func(p state.Part) bool { return c.Given(p.Name()) })
	// A link that the page wrote while the walk was put aside has another view's size and code.
	if given && !c.Given("kept-"+ownWalk.Name) {
		problems = sizeQuestion(s, c)
		if c.Given(codes.From.Name()) && !c.Given(codes.Ends.Name()) && !c.Given("code") {
			takeEnds(s, c)
		}
		if !c.Given("code") && !c.Given(codes.Own.Name()) && state.Lock.Get(c.Before) == 0 {
			codes.Choose(s, codes.Solved)
			s.Play = s.Play && c.Given("play")
		}
	}
	if !c.IsLink() && s.N != c.Before.N && (s.Code == codes.Solved || s.Shows(drawName)) {
		for _, f := range partLists {
			parts := slices.Clone(f.Get(*s))
			for i, p := range parts {
				parts[i] = p.On(min(s.N, hamilton.MaxBits))
			}
			f.Set(s, parts)
		}
	}
	changed := slices.ContainsFunc(constraints, func(p state.Part) bool { return !p.Same(*s, c.Before) })
	if changed && !c.IsLink() && !c.Given(codes.Effort.Name()) {
		codes.Effort.Set(s, 0)
	}
	if state.Lock.Get(*s) > 0 && s.Shows(drawName) {
		handToStudent(s)
	}
	return problems
}

// sizeQuestion reports a constraint that is too short for the cube, since that is most likely a slip.
func sizeQuestion(s *state.State, c state.Change) (problems []state.Problem) {
	if !c.Given("n") && (c.IsLink() || !codes.IsConstrained(c.Before) && c.Before.Code != codes.Solved) {
		n := len(codes.Flips.Get(*s))
		for _, p := range slices.Concat(codes.Require.Get(*s), codes.Forbid.Get(*s), codes.Ends.Get(*s)) {
			n = max(n, p.Bits)
		}
		s.N = cmp.Or(n, s.N)
	}
	for _, f := range partLists {
		isShort := func(p hypercube.Part) bool { return p.Bits < s.N }
		if i := slices.IndexFunc(f.Get(*s), isShort); i >= 0 && c.Given(f.Name()) && s.N <= hamilton.MaxBits {
			pair := state.Pair{Name: f.Name(), Text: f.Get(*s)[i].String()}
			problems = append(problems, state.Problem{Pair: pair, Accepts: phrase.New("vertices, edges and subcubes with {bits} each", lang.Bits(s.N))})
		}
	}
	return problems
}

// takeEnds lets the keys of a walk between two vertices fix the ends of a question too.
func takeEnds(s *state.State, c state.Change) {
	ends := []hypercube.Part{hypercube.VertexOf(s.N, uint32(codes.From.Get(*s))).On(s.N)}
	if c.Given(codes.To.Name()) {
		ends = append(ends, hypercube.VertexOf(s.N, uint32(codes.To.Get(*s))).On(s.N))
	}
	codes.Ends.Set(s, ends)
}
