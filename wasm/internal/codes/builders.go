package codes

import (
	"cmp"
	"math/bits"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
)

type builder = func(Source, walk.Pace) (walk.Walk, error)

func (s Source) trimmedLength() int { return cmp.Or(s.Positions, 1<<s.N) }

func reflected(s Source, _ walk.Pace) (walk.Walk, error) {
	return encoder.Excess(s.trimmedLength())
}

func binary(s Source, _ walk.Pace) (walk.Walk, error) {
	return Counting(s.N, s.trimmedLength()), nil
}

// Counting returns plain binary counting, of n bits or as many more as its length needs.
func Counting(n, length int) walk.Walk {
	w := walk.Counting(max(n, bits.Len(uint(length-1))))
	w.Words = w.Words[:length]
	return w
}

func constructed(construct func(n int) walk.Walk) builder {
	return func(s Source, _ walk.Pace) (walk.Walk, error) { return construct(s.N), nil }
}

func searched(search func(n int, pace walk.Pace) (walk.Walk, error)) builder {
	return func(s Source, pace walk.Pace) (walk.Walk, error) { return search(s.N, pace) }
}

func singleTrack(s Source, _ walk.Pace) (walk.Walk, error) {
	w, known := encoder.SingleTrack(s.N)
	if !known {
		return w, phrase.Error("a single-track code is not offered for n = {n}: "+
			"Graywalk has the published ones for n = 5 and n = 9", s.N)
	}
	return w, nil
}

func middleLevels(s Source, pace walk.Pace) (walk.Walk, error) {
	if s.N%2 == 0 || s.N == 1 {
		return walk.Walk{}, phrase.Error("a middle-levels cycle does not exist for n = {n}: "+
			"it takes an odd number of bits, from 3", s.N)
	}
	return walk.MiddleLevels(s.N, pace)
}

func random(s Source, pace walk.Pace) (walk.Walk, error) {
	return walk.Random(s.N, s.Seed, pace)
}

// SeedBits is as many, with the sign, as JavaScript holds exactly.
const SeedBits = 54

// NextSeed goes round from the largest seed to 0.
func NextSeed(s *Source) { s.Seed = (s.Seed + 1) % (1 << (SeedBits - 1)) }
