package hamilton

import "slices"

// A board is a graph on which edges are decided, with all that follows at once from each decision.
// Decisions can be taken back, the latest first.
type board struct {
	*graph
	flips         []int
	run           int
	complementary bool

	// With lookAhead, an edge is turned off as soon as it would close a short cycle. Without it that
	// cycle is allowed to close, and so can be shown.
	lookAhead bool
	closedAt  int // a vertex of such a cycle, or -1

	chosen, left           []int // by vertex: its edges that are on, and those that are not off
	chosenOfBit, leftOfBit []int
	chosenInAll            int
	mate                   []int // by the end of a path of edges that are on: its other end

	trail   []decision
	checked int // the decisions whose consequences have been drawn
	work    int
}

// A decision has what it takes to undo it.
type decision struct {
	edge  int
	mates [2]int // that the edge's ends had
}

func newBoard(g *graph, q Question) *board {
	own := *g
	own.use = slices.Clone(g.use)
	b := &board{
		graph: &own, flips: q.Flips, run: q.Run, complementary: q.Complementary, lookAhead: true, closedAt: -1,
		chosen: make([]int, len(g.odd)), left: make([]int, len(g.odd)), mate: make([]int, len(g.odd)),
		chosenOfBit: make([]int, g.bits+2), leftOfBit: make([]int, g.bits+2),
	}
	for _, v := range g.vertices {
		b.left[v], b.mate[v] = len(g.around[v]), v
		for _, edge := range g.around[v] {
			if g.odd[v] {
				b.leftOfBit[g.bit(edge)]++
			}
		}
	}
	return b
}

// start turns on the required edges, and reports whether nothing is then plainly wrong.
func (b *board) start(required []int) bool {
	ok := all(required, func(edge int) bool { return b.decide(edge, on) }) && all(b.vertices, b.checkVertex)
	for edge, u := range b.use {
		if ok && u == off && b.complementary && b.bit(edge) < b.bits && edge>>b.bit(edge)&1 == 0 {
			ok = b.decide(b.opposite(edge), off)
		}
	}
	for bit := range b.flips {
		ok = ok && b.checkBit(bit)
	}
	return ok && b.propagate()
}

func all(items []int, ok func(int) bool) bool {
	return !slices.ContainsFunc(items, func(item int) bool { return !ok(item) })
}

// try reports whether a decision and its consequences leave nothing plainly wrong. Either way they stay until undone.
func (b *board) try(edge int, u use) bool { return b.decide(edge, u) && b.propagate() }

func (b *board) decide(edge int, u use) bool {
	if b.use[edge] != free {
		return b.use[edge] == u
	}
	x, y := b.ends[edge][0], b.ends[edge][1]
	if u == on && (b.chosen[x] == 2 || b.chosen[y] == 2) {
		return false
	}
	if u == on && b.mate[x] == y && b.chosenInAll < len(b.vertices)-1 {
		b.closedAt = x
		return false
	}
	endX, endY := b.mate[x], b.mate[y]
	b.use[edge], b.trail = u, append(b.trail, decision{edge, [2]int{endX, endY}})
	b.count(edge, 1)
	b.work++
	if u == off {
		return true
	}
	b.mate[endX], b.mate[endY] = endY, endX
	closing := b.between(endX, endY)
	return !b.lookAhead || closing < 0 || closing == edge || b.chosenInAll >= len(b.vertices)-1 || b.decide(closing, off)
}

// count adds an edge's decision to the tallies, or takes it off them.
func (b *board) count(edge, sign int) {
	x, y := b.ends[edge][0], b.ends[edge][1]
	if b.use[edge] == on {
		b.chosen[x], b.chosen[y] = b.chosen[x]+sign, b.chosen[y]+sign
		b.chosenOfBit[b.bit(edge)] += sign
		b.chosenInAll += sign
	} else {
		b.left[x], b.left[y] = b.left[x]-sign, b.left[y]-sign
		b.leftOfBit[b.bit(edge)] -= sign
	}
}

// undo goes back to when the trail had a given length.
func (b *board) undo(length int) {
	for _, d := range slices.Backward(b.trail[length:]) {
		b.count(d.edge, -1)
		if b.use[d.edge] == on {
			b.mate[d.mates[0]], b.mate[d.mates[1]] = b.ends[d.edge][0], b.ends[d.edge][1]
		}
		b.use[d.edge] = free
	}
	b.trail, b.checked = b.trail[:length], length
}

func (b *board) propagate() bool {
	for ; b.checked < len(b.trail); b.checked++ {
		edge := b.trail[b.checked].edge
		ok := b.checkVertex(b.ends[edge][0]) && b.checkVertex(b.ends[edge][1])
		if b.bit(edge) < b.bits {
			ok = ok && (b.flips == nil || b.checkBit(b.bit(edge))) &&
				(b.run <= 2 || b.use[edge] == off || b.checkRuns(edge)) &&
				(!b.complementary || b.decide(b.opposite(edge), b.use[edge]))
		}
		if !ok {
			return false
		}
	}
	return true
}

// opposite returns the edge whose vertices have every bit inverted.
func (b *board) opposite(edge int) int { return edge ^ (1<<b.bits - 1) ^ 1<<b.bit(edge) }

func (b *board) checkVertex(v int) bool {
	u, forced := forcedUse(b.chosen[v], b.left[v], 2)
	for _, edge := range b.around[v] {
		if !forced {
			break
		}
		if b.use[edge] == free && !b.decide(edge, u) {
			return false
		}
	}
	return b.left[v] >= 2
}

func (b *board) checkBit(bit int) bool {
	u, forced := forcedUse(b.chosenOfBit[bit], b.leftOfBit[bit], b.flips[bit])
	for edge := bit << b.bits; forced && b.bit(edge) == bit; edge++ {
		if b.use[edge] == free && !b.decide(edge, u) {
			return false
		}
	}
	return b.chosenOfBit[bit] <= b.flips[bit] && b.flips[bit] <= b.leftOfBit[bit]
}

// forcedUse says what must become of the free edges of a set, if it can have only so many that are on.
func forcedUse(chosen, left, wanted int) (u use, forced bool) {
	if chosen == wanted {
		return off, left > chosen
	}
	return on, left == wanted
}

// checkRuns looks along the path that an edge is on, for a bit that flips again too soon. It also
// turns off any edge at either end that would do so.
func (b *board) checkRuns(edge int) bool {
	var buffer [2*MaxBits + 1]int
	before, first := b.bitsFrom(buffer[:0], edge, b.ends[edge][0])
	slices.Reverse(before)
	flips, last := b.bitsFrom(append(before, b.bit(edge)), edge, b.ends[edge][1])
	for i, bit := range flips {
		if slices.Contains(flips[max(0, i-b.run+1):i], bit) ||
			i < b.run-1 && !b.bar(first, bit) || len(flips)-i < b.run && !b.bar(last, bit) {
			return false
		}
	}
	return true
}

// bitsFrom appends those of up to run-1 edges that are on, going away from an edge. It returns the
// vertex at which the path ends, or -1 if it goes on.
func (b *board) bitsFrom(flips []int, edge, at int) (_ []int, end int) {
	for range min(b.run-1, MaxBits) {
		i := slices.IndexFunc(b.around[at], func(next int) bool { return next != edge && b.use[next] == on })
		if i < 0 {
			return flips, at
		}
		if edge = b.around[at][i]; b.bit(edge) >= b.bits {
			break
		}
		flips, at = append(flips, b.bit(edge)), b.across(edge, at)
	}
	return flips, -1
}

// bar turns off the edge of a bit at the end of a path, unless that is the path's own.
func (b *board) bar(end, bit int) bool {
	if end < 0 {
		return true
	}
	edge := b.edge(end, end^1<<bit)
	return b.use[edge] != free || b.decide(edge, off)
}
