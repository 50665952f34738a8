package hamilton

import "slices"

// A factor is a set of a board's edges that gives each vertex two, and so is some cycles that
// between them visit every vertex. Finding one is a flow from the even vertices to the odd ones.
type factor struct {
	*board
	has    []bool // by edge
	degree []int

	reached []int // by the last search for an edge
	cameBy  []int // by vertex: 1 more than the edge that the search came along, or 0
	parent  []int // by vertex, in a forest with a tree for each cycle
	size    []int // by the root of such a tree
}

func newFactor(b *board) *factor {
	byVertex := func() []int { return make([]int, len(b.odd)) }
	return &factor{board: b, has: make([]bool, len(b.use)), degree: byVertex(), cameBy: byVertex(), parent: byVertex(), size: byVertex()}
}

func (f *factor) contains(edge int) bool { return f.has[edge] }

func (f *factor) set(edge int, has bool) {
	if f.has[edge] == has {
		return
	}
	change := -1
	if f.has[edge] = has; has {
		change = 1
	}
	f.degree[f.ends[edge][0]] += change
	f.degree[f.ends[edge][1]] += change
}

// repair brings the factor into line with the board's decisions, changing as little as it can. If there
// is no factor, the vertices that were last reached are a set that cannot all have two edges.
func (f *factor) repair() bool {
	for _, d := range f.trail {
		f.set(d.edge, f.use[d.edge] == on)
	}
	f.work += len(f.vertices) / 4
	for _, v := range f.vertices {
		for i := 0; f.degree[v] > 2; i++ {
			if edge := f.around[v][i]; f.use[edge] == free {
				f.set(edge, false)
			}
		}
	}
	for _, v := range f.vertices {
		for !f.odd[v] && f.degree[v] < 2 {
			if !f.augment(v) {
				return false
			}
		}
	}
	return true
}

// augment gives a vertex one more edge, by swapping edges along a shortest path to another that lacks one.
func (f *factor) augment(start int) bool {
	for _, v := range f.reached {
		f.cameBy[v] = 0
	}
	f.reached = append(f.reached[:0], start)
	for i := 0; i < len(f.reached); i++ {
		at := f.reached[i]
		f.work++
		for _, edge := range f.around[at] {
			next := f.across(edge, at)
			if f.use[edge] != free || f.has[edge] != (f.odd[at] != f.odd[start]) || f.cameBy[next] != 0 || next == start {
				continue
			}
			f.cameBy[next], f.reached = edge+1, append(f.reached, next)
			if f.odd[next] == f.odd[start] || f.degree[next] == 2 {
				continue
			}
			for ; next != start; next = f.across(edge, next) {
				edge = f.cameBy[next] - 1
				f.set(edge, !f.has[edge])
			}
			return true
		}
	}
	return false
}

// merge joins cycles wherever two run along opposite sides of a square, and returns how many are left.
func (f *factor) merge() (cycles int) {
	cycles = len(f.vertices)
	for _, v := range f.vertices {
		f.parent[v], f.size[v] = v, 1
	}
	for _, v := range f.vertices {
		for _, edge := range f.around[v] {
			if f.has[edge] && f.odd[v] && f.unite(v, f.across(edge, v)) {
				cycles--
			}
		}
	}
	for before := 0; cycles > 1 && cycles != before; {
		before = cycles
		f.work += len(f.vertices)
		for _, v := range f.vertices {
			if f.odd[v] && !f.isOuter(v) && f.mergeAt(v) {
				cycles--
			}
		}
	}
	return cycles
}

func (f *factor) mergeAt(v int) bool {
	canSwap := func(a, b int, has bool) bool { return f.use[f.edge(a, b)] == free && f.has[f.edge(a, b)] == has }
	for _, edge := range f.around[v] {
		u := f.across(edge, v)
		if !f.has[edge] || f.use[edge] != free || f.isOuter(u) {
			continue
		}
		for across := 1; across>>f.bits == 0; across <<= 1 {
			v2, u2 := v^across, u^across
			if canSwap(v2, u2, true) && canSwap(v, v2, false) && canSwap(u, u2, false) && f.unite(v, v2) {
				f.set(edge, false)
				f.set(f.edge(v2, u2), false)
				f.set(f.edge(v, v2), true)
				f.set(f.edge(u, u2), true)
				return true
			}
		}
	}
	return false
}

func (f *factor) root(v int) int {
	for f.parent[v] != v {
		f.parent[v] = f.parent[f.parent[v]]
		v = f.parent[v]
	}
	return v
}

// unite reports false if the two vertices are in one tree already.
func (f *factor) unite(a, b int) bool {
	if a, b = f.root(a), f.root(b); a == b {
		return false
	}
	if f.size[a] < f.size[b] {
		a, b = b, a
	}
	f.parent[b], f.size[a] = a, f.size[a]+f.size[b]
	return true
}

// exits returns the free edges that leave whichever cycle has fewest of them. It follows a merge.
func (f *factor) exits() []int {
	byCycle := map[int][]int{}
	for _, v := range f.vertices {
		for _, edge := range f.around[v] {
			if f.use[edge] == free && !f.has[edge] && f.root(v) != f.root(f.across(edge, v)) {
				byCycle[f.root(v)] = append(byCycle[f.root(v)], edge)
			}
		}
	}
	roots := slices.DeleteFunc(slices.Clone(f.vertices), func(v int) bool { return f.parent[v] != v })
	return byCycle[slices.MinFunc(roots, func(a, b int) int { return len(byCycle[a]) - len(byCycle[b]) })]
}
