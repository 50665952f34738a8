package hamilton

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// A Status says what is known of a question.
type Status int

// The statuses.
const (
	Unknown Status = iota // the search ran out of work
	Found
	Impossible
)

func (s Status) String() string { return [...]string{"unknown", "found", "impossible"}[s] }

// An Answer has a Walk if one was found, and an Obstacle if none is possible.
type Answer struct {
	Status   Status
	Walk     walk.Walk
	Obstacle Obstacle
}

// Options say how to search. The zero Options suit a first try.
type Options struct {
	Variant int // picks among the answers; different variants mostly give different walks
	Effort  int // doubles the budget of work this many times
	Pace    walk.Pace
}

// usualWork takes about a third of a second natively.
const usualWork = 1 << 23

// Solve answers the question. The error is that of [Question.Validate], or [walk.ErrStopped].
func (q Question) Solve(o Options) (Answer, error) {
	if err := q.Validate(); err != nil {
		return Answer{}, err
	}
	const mostEffort = 30
	m := &meter{pace: o.Pace, limit: usualWork << max(0, min(o.Effort, mostEffort))}
	a := q.solve(o.Variant, m)
	if m.stopped {
		return Answer{}, walk.ErrStopped
	}
	return a, nil
}

func (q Question) solve(variant int, m *meter) Answer {
	words := q.vertices()
	if o := q.countingObstacle(words); o != nil {
		return Answer{Status: Impossible, Obstacle: *o}
	}
	noneFound := Obstacle{Kind: Searched, Reason: phrase.New("A complete search found no such walk.")}
	if len(words) <= 2 {
		if w, found := q.byTrial(words); found {
			return Answer{Status: Found, Walk: w}
		}
		return Answer{Status: Impossible, Obstacle: noneFound}
	}
	g := newGraph(q, words)
	if o := g.localObstacle(q, g.required(q)); o != nil {
		return Answer{Status: Impossible, Obstacle: *o}
	}

	// The search for edges alone is much the stronger, and may settle the whole question.
	plain := q
	plain.Flips, plain.Run, plain.Complementary = nil, 0, false
	w, result := plain.search(g, variant, m)
	if result == answered && !q.isPlain() && !q.IsAnsweredBy(w) {
		w, result = q.searchFurther(g, variant, m)
	} else if result == exhausted {
		noneFound = *cmp.Or(g.visibleObstacle(g.required(q)), &noneFound)
	}
	return [...]Answer{exhausted: {Status: Impossible, Obstacle: noneFound}, answered: {Status: Found, Walk: w}, abandoned: {}}[result]
}

// byTrial is for one or two vertices, which are too few to make a graph with a cycle.
func (q Question) byTrial(words []uint32) (w walk.Walk, found bool) {
	if w = (walk.Walk{Bits: q.Bits, Words: words}); !q.IsAnsweredBy(w) {
		slices.Reverse(w.Words)
	}
	return w, q.IsAnsweredBy(w)
}

func (q Question) newSearch(g *graph, variant int, m *meter) *search {
	return &search{
		factor: newFactor(newBoard(g, q)), plain: q.isPlain(), meter: m,
		random: rand.NewPCG(uint64(variant), 1), found: func() bool { return true },
	}
}

func (q Question) search(g *graph, variant int, m *meter) (w walk.Walk, result outcome) {
	s := q.newSearch(g, variant, m)
	if variant != 0 {
		s.shuffle()
	}
	if !s.start(g.required(q)) {
		return w, exhausted
	}
	if result = s.run(); result == answered {
		w = g.walk(q, s.contains)
	}
	return w, result
}

// searchFurther first tries the code with the longest runs, turned and mirrored, since a search seldom finds one so good.
func (q Question) searchFurther(g *graph, variant int, m *meter) (walk.Walk, outcome) {
	const tries = 512
	if q.Run > 2 && q.Bits <= walk.MaxLongRunBits {
		random, code := rand.New(rand.NewPCG(uint64(variant), 2)), walk.LongRun(q.Bits)
		for try := 0; try < tries && code.MinRun() >= q.Run && m.spend(code.Len()); try++ {
			if w := q.turned(code, random); q.IsAnsweredBy(w) {
				return w, answered
			}
		}
	}
	return q.search(g, variant, m)
}

// turned returns a cycle with its bits in a random order, which starts at the question's first word or a random one.
func (q Question) turned(cycle walk.Walk, random *rand.Rand) walk.Walk {
	order, flips, skip := random.Perm(q.Bits), cycle.Transitions(), random.IntN(cycle.Len())
	words := []uint32{*cmp.Or(q.From, new(random.Uint32()&q.mask()))}
	for i := 1; i < cycle.Len(); i++ {
		words = append(words, words[i-1]^1<<order[flips[(skip+i)%len(flips)]])
	}
	return walk.Walk{Bits: q.Bits, Words: words}
}

// Count returns how many walks answer a question of up to [MaxCountBits] bits. Two count as one
// if they have the same edges, whatever their start and direction.
func (q Question) Count(pace walk.Pace) (count int, err error) {
	if q.Bits > MaxCountBits {
		return 0, phrase.Error("answers can be counted on cubes of up to {most} bits", MaxCountBits)
	}
	a, err := q.Solve(Options{Pace: pace})
	if a.Status != Found {
		return 0, err
	}
	if a.Walk.Len() <= 2 {
		return 1, nil
	}
	g := newGraph(q, q.vertices())
	s := q.newSearch(g, 0, &meter{pace: pace, limit: math.MaxInt})
	s.plain, s.patience, s.found = false, math.MaxInt, func() bool { count++; return false }
	if s.start(g.required(q)); s.descend() == abandoned {
		return 0, walk.ErrStopped
	}
	return count, nil
}

// Conflict is for a question that is impossible. It returns one that is still impossible with as few
// of the constraints as it can find. It keeps the ends and the forbidden vertices, since without those
// the walk would be another.
func (q Question) Conflict(pace walk.Pace) (Question, error) {
	const workPerTry, mostWork = usualWork / 16, 4 * usualWork
	whole := &meter{pace: pace, limit: mostWork}
	keepIfImpossible := func(smaller Question) bool {
		m := &meter{pace: func(float64) bool { return whole.spend(workPerPace) }, limit: workPerTry}
		impossible := whole.spend(1<<q.Bits) && smaller.solve(0, m).Status == Impossible
		if impossible {
			q = smaller
		}
		return impossible
	}
	for _, drop := range []func(*Question){
		func(q *Question) { q.Flips = nil }, func(q *Question) { q.Run = 0 }, func(q *Question) { q.Complementary = false },
	} {
		smaller := q
		drop(&smaller)
		keepIfImpossible(smaller)
	}
	forbiddenVertices := slices.DeleteFunc(slices.Clone(q.Forbid), isChain)
	thin(q.singleEdges(q.Require), func(edges []hypercube.Part) bool {
		smaller := q
		smaller.Require = edges
		return keepIfImpossible(smaller)
	})
	thin(q.singleEdges(q.Forbid), func(edges []hypercube.Part) bool {
		smaller := q
		smaller.Forbid = slices.Concat(forbiddenVertices, edges)
		return keepIfImpossible(smaller)
	})
	if whole.stopped {
		return q, walk.ErrStopped
	}
	return q, nil
}

func (q Question) singleEdges(parts []hypercube.Part) (edges []hypercube.Part) {
	for _, e := range edgesOf(parts) {
		edges = append(edges, hypercube.Part{Kind: hypercube.Chain, Bits: q.Bits, Words: []uint32{e.From, e.To}})
	}
	return edges
}

// thin offers a list with ever smaller pieces cut out, and goes on from each that is accepted.
func thin(list []hypercube.Part, accept func([]hypercube.Part) bool) {
	for piece := len(list); piece > 0; piece /= 2 {
		for start := 0; start < len(list); {
			if shorter := slices.Concat(list[:start], list[min(len(list), start+piece):]); accept(shorter) {
				list = shorter
			} else {
				start += piece
			}
		}
	}
}
