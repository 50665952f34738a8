package logic

import (
	"cmp"
	"fmt"
	"iter"
	"math/bits"
	"slices"
)

// A Value is what a [Partial] function asks for at one input.
type Value uint8

// The values. Either is a don't-care.
const (
	Zero Value = iota
	One
	Either
)

// A Partial is a Boolean function that may leave some outputs open, held as its truth
// table. Its length is a power of two, from 2 to 2^[MaxVariables].
type Partial []Value

// NewPartial returns the function with the given min-terms and don't-cares. The error
// names one that is out of range, or in both lists. NewPartial panics unless
// 1 <= variables <= [MaxVariables].
func NewPartial(variables int, ones, either []uint32) (Partial, error) {
	checkVariables(variables)
	f := make(Partial, 1<<variables)
	for i, m := range slices.Concat(ones, either) {
		switch {
		case int64(m) >= int64(len(f)):
			return nil, fmt.Errorf("%d is past the last min-term of %d variables, which is %d", m,
				variables, len(f)-1)
		case i < len(ones):
			f[m] = One
		case f[m] == One:
			return nil, fmt.Errorf("%d is both a min-term and a don't-care", m)
		default:
			f[m] = Either
		}
	}
	return f, nil
}

// Variables returns the number of inputs.
func (f Partial) Variables() int { return bits.Len(uint(len(f))) - 1 }

// Where returns the inputs at which f has a value, in ascending order.
func (f Partial) Where(v Value) (inputs []uint32) {
	for input, value := range f {
		if value == v {
			inputs = append(inputs, uint32(input))
		}
	}
	return inputs
}

// Not returns f with its ones and zeros exchanged. The groups of that give f as a
// product of sums.
func (f Partial) Not() Partial {
	not := slices.Clone(f)
	for input, value := range f {
		if value != Either {
			not[input] = One - value
		}
	}
	return not
}

// First returns the lowest input in a group at which f has a value, if there is one.
func (f Partial) First(g Group, v Value) (input uint32, found bool) {
	for input := range g.Inputs(f.Variables()) {
		if f[input] == v {
			return input, true
		}
	}
	return 0, false
}

// Primes returns the prime implicants, largest first: the groups without a zero that
// cannot be made larger. Those of don't-cares alone are left out.
func (f Partial) Primes() []Group {
	allowed := NewFunction(f.Variables(), func(input uint32) bool { return f[input] != Zero })
	primes := slices.DeleteFunc(allowed.Groups(), func(g Group) bool {
		_, useful := f.First(g, One)
		return !useful
	})
	slices.SortFunc(primes, compareGroups)
	return primes
}

// Essential returns those of the primes that are alone in covering some one.
func (f Partial) Essential(primes []Group) []Group {
	covers := make([]int, len(f))
	for _, g := range primes {
		for input := range g.Inputs(f.Variables()) {
			covers[input]++
		}
	}
	return slices.DeleteFunc(slices.Clone(primes), func(g Group) bool {
		for input := range g.Inputs(f.Variables()) {
			if f[input] == One && covers[input] == 1 {
				return false
			}
		}
		return true
	})
}

// Literals returns the number of variables in the product.
func (g Group) Literals() int { return bits.OnesCount32(g.Mask) }

// Inputs returns an iterator over those that the group contains, in ascending order.
func (g Group) Inputs(variables int) iter.Seq[uint32] {
	free := (1<<variables - 1) &^ g.Mask
	return func(yield func(uint32) bool) {
		for part := uint32(0); yield(g.Value|part) && part != free; {
			part = (part - free) & free
		}
	}
}

// With returns the smallest group that contains g and an input.
func (g Group) With(input uint32) Group {
	mask := g.Mask &^ (g.Value ^ input)
	return Group{mask, g.Value & mask}
}

// Format returns a pattern such as "0--1", top bit first.
func (g Group) Format(variables int) string {
	pattern := make([]byte, variables)
	for bit := range variables {
		pattern[variables-1-bit] = "--01"[g.Mask>>bit&1*2+g.Value>>bit&1]
	}
	return string(pattern)
}

// compareGroups puts larger groups first, and then as a dictionary would their products.
func compareGroups(a, b Group) int {
	if bySize := a.Literals() - b.Literals(); bySize != 0 {
		return bySize
	}
	top := uint32(1) << bits.Len32((a.Mask^b.Mask)|(a.Value^b.Value)) >> 1
	return cmp.Or(cmp.Compare(b.Mask&top, a.Mask&top), cmp.Compare(a.Value&top, b.Value&top))
}
