package logic_test

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/walk"
)

// A product is a pattern such as "0--1", with the cells that it matches.
type product struct {
	pattern string
	cells   uint64
}

func allProducts(n int) []product {
	if n == 0 {
		return []product{{"", 1}}
	}
	var all []product
	for _, p := range allProducts(n - 1) {
		high := p.cells << (1 << (n - 1))
		all = append(all, product{"0" + p.pattern, p.cells}, product{"1" + p.pattern, high}, product{"-" + p.pattern, p.cells | high})
	}
	return all
}

// naiveCovers tries every way with one product, then with two, and so on.
func naiveCovers(products []product, f logic.Partial) []string {
	var ones, zeros uint64
	for cell, v := range f {
		ones |= map[logic.Value]uint64{logic.One: 1}[v] << cell
		zeros |= map[logic.Value]uint64{logic.Zero: 1}[v] << cell
	}
	allowed := slices.DeleteFunc(slices.Clone(products), func(p product) bool { return p.cells&zeros != 0 })
	var largest []product // A product inside another only adds literals.
	for _, p := range allowed {
		if !slices.ContainsFunc(allowed, func(q product) bool { return q != p && p.cells&^q.cells == 0 }) {
			largest = append(largest, p)
		}
	}
	var covers []string
	var try func(left uint64, chosen []string, more int)
	try = func(left uint64, chosen []string, more int) {
		if left == 0 {
			covers = append(covers, strings.Join(slices.Sorted(slices.Values(chosen)), " "))
		}
		for _, p := range largest {
			if more > 0 && p.cells&(left&-left) != 0 {
				try(left&^p.cells, append(chosen, p.pattern), more-1)
			}
		}
	}
	for size := 0; covers == nil; size++ {
		try(ones, nil, size)
	}
	dashes := func(cover string) int { return strings.Count(cover, "-") }
	most := dashes(slices.MaxFunc(covers, func(a, b string) int { return dashes(a) - dashes(b) }))
	covers = slices.DeleteFunc(covers, func(c string) bool { return dashes(c) < most })
	slices.Sort(covers)
	return slices.Compact(covers)
}

func patterns(groups []logic.Group, n int) string {
	var texts []string
	for _, g := range groups {
		texts = append(texts, g.Format(n))
	}
	slices.Sort(texts)
	return strings.Join(texts, " ")
}

func minimal(t *testing.T, f logic.Partial) (covers []string) {
	m, err := f.Minimise(1000, nil)
	require.NoError(t, err)
	require.True(t, m.Exact && m.All)
	for _, c := range m.Covers {
		covers = append(covers, patterns(c, f.Variables()))
	}
	slices.Sort(covers)
	return covers
}

func TestEveryFunctionOfFourVariablesAgainstANaiveSearch(t *testing.T) {
	products := allProducts(4)
	for table := range 1 << 16 {
		f := make(logic.Partial, 16)
		for cell := range f {
			f[cell] = logic.Value(table >> cell & 1)
		}
		require.Equal(t, naiveCovers(products, f), minimal(t, f), f)
	}
}

func randomFunction(random *rand.Rand, n int, ones, either float64) logic.Partial {
	f := make(logic.Partial, 1<<n)
	for cell := range f {
		if x := random.Float64(); x < ones {
			f[cell] = logic.One
		} else if x < ones+either {
			f[cell] = logic.Either
		}
	}
	return f
}

func TestDontCaresAgainstANaiveSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for n, count := range []int{1: 50, 2: 300, 3: 2000, 4: 3000, 5: 600, 6: 30} {
		for range count {
			f := randomFunction(random, n, min(0.7, 2.2/float64(n))*random.Float64(), 0.4*random.Float64())
			require.Equal(t, naiveCovers(allProducts(n), f), minimal(t, f), f)
			require.Equal(t, f, f.Not().Not())
		}
	}
}

func TestPublishedExamples(t *testing.T) {
	function := func(n int, ones, either []uint32) logic.Partial {
		f, err := logic.NewPartial(n, ones, either)
		require.NoError(t, err)
		return f
	}
	// University of Idaho, course 349.
	cyclic := function(3, []uint32{0, 1, 2, 5, 6, 7}, nil)
	assert.Equal(t, []string{"-01 0-0 11-", "-10 00- 1-1"}, minimal(t, cyclic))
	assert.Len(t, cyclic.Primes(), 6)
	assert.Empty(t, cyclic.Essential(cyclic.Primes()))

	// Berkeley, CS150.
	open := function(4, []uint32{1, 3, 5, 7, 9}, []uint32{6, 12, 13})
	assert.Equal(t, []string{"--01 0--1"}, minimal(t, open))
	assert.Equal(t, "--01 0--1", patterns(open.Essential(open.Primes()), 4))
	assert.Equal(t, []string{"---0 1-1-"}, minimal(t, open.Not()))

	// Logisim-evolution, report 1889: a greedy cover misses it.
	tricky := function(4, []uint32{0, 2, 3, 5, 6, 8, 9, 11, 12, 13, 14}, nil)
	assert.Equal(t, []string{"-011 -101 -110 00-0 1-0-"}, minimal(t, tricky))
}

// Each prime has one of the 15 words with two ones, and two of the 20 with three.
func TestSymmetricFunctionsOfSixVariablesAreExact(t *testing.T) {
	for want, byOnes := range map[int][7]logic.Value{15: {0, 0, 1, 1, 1, 0, 0}, 10: {0, 0, 2, 1, 2, 0, 0}} {
		f := make(logic.Partial, 64)
		for cell := range f {
			f[cell] = byOnes[bits.OnesCount(uint(cell))]
		}
		m, _ := f.Minimise(5, nil)
		assert.True(t, m.Exact && !m.All)
		require.Len(t, m.Covers, 5)
		assert.Len(t, m.Covers[4], want)
	}
}

func TestALargeFunctionMayGiveUpButIsStillCovered(t *testing.T) {
	f := randomFunction(rand.New(rand.NewPCG(1, 2)), 8, 0.87, 0)
	m, err := f.Minimise(5, nil)
	require.NoError(t, err)
	assert.False(t, m.Exact || m.All)
	for cell, v := range f {
		assert.Equal(t, v == logic.One, m.Covers[0].Contains(uint32(cell)))
	}
	_, err = f.Minimise(5, func(float64) bool { return false })
	assert.ErrorIs(t, err, walk.ErrStopped)
}

func TestBadMintermsAreNamed(t *testing.T) {
	_, err := logic.NewPartial(3, []uint32{8}, nil)
	assert.EqualError(t, err, "8 is past the last min-term of 3 variables, which is 7")
	_, err = logic.NewPartial(3, []uint32{1}, []uint32{1})
	assert.EqualError(t, err, "1 is both a min-term and a don't-care")
}
