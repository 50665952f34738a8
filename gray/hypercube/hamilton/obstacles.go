package hamilton

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

// An Obstacle is why a question has no answer, with the vertices and edges that show it.
type Obstacle struct {
	Kind     ObstacleKind
	Reason   phrase.Phrase // a whole sentence
	Vertices []uint32
	Edges    []walk.Edge
	Bits     uint32 // has a 1 for a bit whose count of flips cannot be met
}

// An ObstacleKind is a sort of [Obstacle].
type ObstacleKind int

// The kinds.
const (
	Clash      ObstacleKind = iota + 1 // something is both needed and forbidden
	Parity                             // the even and the odd vertices cannot alternate
	Counts                             // no walk has such flips, runs or halves
	Degree                             // a vertex has too few edges, or too many
	ShortCycle                         // the required edges close a cycle too soon
	Trap                               // a set of vertices cannot be passed through
	Searched                           // none of those; a complete search found no answer
)

func obstacle(kind ObstacleKind, vertices []uint32, text phrase.Text, values ...any) *Obstacle {
	return &Obstacle{Kind: kind, Reason: phrase.New(text, values...), Vertices: vertices}
}

func (q Question) name(word uint32) hypercube.Part { return hypercube.VertexOf(q.Bits, word) }

// countingObstacle returns one that needs no look at which edges are left, or nil.
func (q Question) countingObstacle(words []uint32) *Obstacle {
	if clashing := q.clashingVertices(); len(clashing) > 0 {
		return obstacle(Clash, clashing[:1], "Vertex {word} is forbidden, but another constraint needs it.", q.name(clashing[0]))
	}
	if len(words) == 0 || !q.Path && len(words) < 4 && q.Bits > 1 {
		return obstacle(Counts, words, "Too few vertices are left.")
	}
	return cmp.Or(q.parityObstacle(words), q.flipsObstacle(words), q.halvesObstacle(words))
}

func (q Question) parityObstacle(words []uint32) *Obstacle {
	extra := surplus(words)
	even, odd := (len(words)+extra)/2, (len(words)-extra)/2
	if !q.Path && extra != 0 {
		return obstacle(Parity, nil, "Each step goes between an even vertex and an odd one, so a cycle has equally many of each. "+
			"Here {even} are even and {odd} are odd.", even, odd)
	}
	if extra < -1 || extra > 1 {
		return obstacle(Parity, nil, "Each step goes between an even vertex and an odd one, so a path has at most one more of either. "+
			"Here {even} are even and {odd} are odd.", even, odd)
	}
	for _, end := range []*uint32{q.From, q.To} {
		if end != nil && extra != 0 && isOdd(*end) != (extra < 0) {
			return obstacle(Parity, []uint32{*end}, "{even} vertices are even and {odd} are odd, so both ends must be of the "+
				"commoner kind, and {word} is not.", even, odd, q.name(*end))
		}
	}
	if q.From == nil || q.To == nil || len(words) == 1 {
		return nil
	}
	switch ends, from, to := []uint32{*q.From, *q.To}, q.name(*q.From), q.name(*q.To); {
	case *q.From == *q.To:
		return obstacle(Clash, ends[:1], "The walk cannot both start and end at {word}, since it visits each vertex once.", from)
	case !q.Path && hypercube.Distance(*q.From, *q.To) != 1:
		return obstacle(Clash, ends, "A cycle ends next to its start, and {to} is not next to {from}.", to, from)
	case extra == 0 && isOdd(*q.From) == isOdd(*q.To):
		return obstacle(Parity, ends, "There are as many even vertices as odd ones, so a path through them all has one end of "+
			"each kind. But {from} and {to} are of the same kind.", from, to)
	}
	return nil
}

func (q Question) flipsObstacle(words []uint32) *Obstacle {
	steps, sum := len(words), 0
	if q.Path {
		steps--
	}
	if q.Run > q.Bits && (steps > q.Bits || !q.Path && q.Bits > 1) {
		return obstacle(Counts, nil, "A run of {run} steps would need as many different bits, and there are only {n}.", q.Run, q.Bits)
	}
	for bit, count := range q.Flips {
		if o := q.countObstacle(words, bit, count); o != nil {
			o.Bits = 1 << bit
			return o
		}
		sum += min(count, 1<<MaxBits)
	}
	if q.Flips != nil && sum != steps {
		return obstacle(Counts, nil, "The counts of flips add up to {sum}, but the walk has {steps} in all.", sum, steps)
	}
	return nil
}

func (q Question) countObstacle(words []uint32, bit, count int) *Obstacle {
	differs := func(word uint32) bool { return (word^words[0])>>bit&1 == 1 }
	switch {
	case !q.Path && count%2 == 1:
		return obstacle(Counts, nil, "Bit {bit} must come back to where it started, so it cannot flip an odd number of times.", bit)
	case q.Path && q.From != nil && q.To != nil && count%2 != int((*q.From^*q.To)>>bit&1):
		return obstacle(Counts, []uint32{*q.From, *q.To},
			"Bit {bit} flips an odd number of times exactly when the two ends differ in it, so its count cannot be {flips}.", bit, count)
	case q.Complementary && count%4 != 2 && q.Bits > 1:
		return obstacle(Counts, nil, "In each half of a complementary cycle, bit {bit} flips the same odd number of times, "+
			"so its count cannot be {flips}.", bit, count)
	case count == 0 && slices.ContainsFunc(words, differs):
		return obstacle(Counts, nil, "If bit {bit} never flips, the walk cannot leave one half of the cube.", bit)
	}
	return nil
}

func (q Question) halvesObstacle(words []uint32) *Obstacle {
	if !q.Complementary || q.Bits == 1 {
		return nil
	}
	for _, word := range words {
		if _, left := slices.BinarySearch(words, word^q.mask()); !left {
			return obstacle(Clash, []uint32{word, word ^ q.mask()}, "A complementary cycle through {word} must also visit {inverse}, "+
				"which is forbidden.", q.name(word), q.name(word^q.mask()))
		}
	}
	if len(words)/2%2 != q.Bits%2 {
		return obstacle(Parity, nil, "Each half of the cycle must invert all {n} bits in {steps} steps. A spare flip must be undone "+
			"by another, so those numbers must be both even or both odd.", q.Bits, len(words)/2)
	}
	return nil
}

// localObstacle returns one that lies at a single vertex or edge, or nil.
func (g *graph) localObstacle(q Question, required []int) *Obstacle {
	needed := make([]bool, len(g.use))
	for _, edge := range required {
		if needed[edge] = true; g.use[edge] == off {
			lower := uint32(edge) & q.mask()
			e := walk.Edge{From: lower, To: lower | 1<<g.bit(edge)}
			o := obstacle(Clash, nil, "The edge from {from} to {to} is forbidden, but another constraint needs it.", q.name(e.From), q.name(e.To))
			o.Edges = []walk.Edge{e}
			return o
		}
	}
	for _, v := range g.vertices {
		chosen := 0
		for _, edge := range g.around[v] {
			if needed[edge] {
				chosen++
			}
		}
		var o *Obstacle
		switch word := uint32(v); {
		case g.isOuter(v):
		case len(g.around[v]) < 2:
			o = obstacle(Degree, []uint32{word}, "Vertex {word} has too few edges left for the walk to come and go.", q.name(word))
			o.Edges = g.cubeEdges(g.around[v])
		case chosen > 2:
			o = obstacle(Degree, []uint32{word}, "Vertex {word} has more required edges than the walk can use there.", q.name(word))
			o.Edges = g.cubeEdges(slices.DeleteFunc(slices.Clone(g.around[v]), func(edge int) bool { return !needed[edge] }))
		}
		if o != nil {
			return o
		}
	}
	return nil
}

func (g *graph) cubeEdges(edges []int) (list []walk.Edge) {
	for _, edge := range edges {
		if g.bit(edge) < g.bits {
			list = append(list, upwards(walk.Edge{From: uint32(g.ends[edge][0]), To: uint32(g.ends[edge][1])}))
		}
	}
	return list
}

// visibleObstacle returns a set of vertices that shows why there is no answer, or nil if it finds none.
func (g *graph) visibleObstacle(required []int) *Obstacle {
	b := newBoard(g, Question{})
	b.lookAhead = false
	if !all(required, func(edge int) bool { return b.decide(edge, on) }) {
		return b.cycleObstacle(ShortCycle, "The required edges close a cycle that leaves other vertices out.",
			"The required edges join the two ends, and leave other vertices out.")
	}
	if part := g.smallestPart(); part != nil {
		return obstacle(Trap, part, "These vertices are cut off from the rest.")
	}
	if f := newFactor(b); !f.repair() {
		trapped := slices.Clone(f.reached)
		// The trap can be seen from its odd side too, and one side is usually far smaller.
		lacking := slices.IndexFunc(g.vertices, func(v int) bool { return g.odd[v] && f.degree[v] < 2 && !f.augment(v) })
		if lacking >= 0 && len(f.reached) < len(trapped) {
			trapped = f.reached
		}
		return obstacle(Trap, g.words(trapped), "These vertices are trapped. Each needs two edges, and their neighbours "+
			"cannot spare so many.")
	}
	if !b.start(nil) && b.closedAt >= 0 {
		return b.cycleObstacle(Trap, "These vertices are trapped. The edges that they must use close a cycle that leaves others out.",
			"These vertices are trapped. The edges that they must use join the two ends, and leave others out.")
	}
	return nil
}

// cycleObstacle is for a board on which an edge would have closed a short cycle.
func (b *board) cycleObstacle(kind ObstacleKind, asCycle, asPath phrase.Text) *Obstacle {
	if b.closedAt < 0 {
		return nil
	}
	cycle := b.follow(b.closedAt, func(edge int) bool { return b.use[edge] == on })
	o := obstacle(kind, b.words(cycle), asCycle)
	if slices.ContainsFunc(cycle, b.isOuter) {
		o.Reason = phrase.New(asPath)
	}
	for i, v := range cycle {
		o.Edges = append(o.Edges, b.cubeEdges([]int{b.between(v, cycle[(i+1)%len(cycle)])})...)
	}
	return o
}

// smallestPart returns nil if the cube's edges that are left join all its vertices.
func (g *graph) smallestPart() (smallest []uint32) {
	seen, parts := make([]bool, len(g.odd)), 0
	for _, start := range g.vertices {
		if seen[start] || g.isOuter(start) {
			continue
		}
		part := []int{start}
		seen[start], parts = true, parts+1
		for i := 0; i < len(part); i++ {
			for _, edge := range g.around[part[i]] {
				if next := g.across(edge, part[i]); !seen[next] && !g.isOuter(next) {
					seen[next], part = true, append(part, next)
				}
			}
		}
		if parts == 1 || len(part) < len(smallest) {
			smallest = g.words(part)
		}
	}
	if parts == 1 {
		return nil
	}
	return smallest
}
