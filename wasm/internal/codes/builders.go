package codes

import (
	"math/bits"
	"strconv"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// The parameters of the random and the counted walks.
const (
	Seed  state.Field[int64] = "seed"
	Index state.Field[int]   = "index" // into the list of all cycles or paths
)

func reflected(s state.State, _ walk.Pace) (walk.Walk, error) {
	return encoder.Excess(trimmedLength(s))
}

func binary(s state.State, _ walk.Pace) (walk.Walk, error) {
	return Counting(s.N, trimmedLength(s)), nil
}

// Counting returns plain binary counting, of n bits or as many more as its length needs.
func Counting(n, length int) walk.Walk {
	w := walk.Counting(max(n, bits.Len(uint(length-1))))
	w.Words = w.Words[:length]
	return w
}

func constructed(construct func(n int) walk.Walk) builder {
	return func(s state.State, _ walk.Pace) (walk.Walk, error) { return construct(s.N), nil }
}

func searched(search func(n int, pace walk.Pace) (walk.Walk, error)) builder {
	return func(s state.State, pace walk.Pace) (walk.Walk, error) { return search(s.N, pace) }
}

func singleTrack(s state.State, _ walk.Pace) (walk.Walk, error) {
	w, known := encoder.SingleTrack(s.N)
	if !known {
		return w, phrase.Error("a single-track code is not offered for n = {n}: "+
			"Graywalk has the published ones for n = 5 and n = 9", s.N)
	}
	return w, nil
}

func middleLevels(s state.State, pace walk.Pace) (walk.Walk, error) {
	if s.N%2 == 0 || s.N == 1 {
		return walk.Walk{}, phrase.Error("a middle-levels cycle does not exist for n = {n}: "+
			"it takes an odd number of bits, from 3", s.N)
	}
	return walk.MiddleLevels(s.N, pace)
}

func random(s state.State, pace walk.Pace) (walk.Walk, error) {
	return walk.Random(s.N, Seed.Get(s), pace)
}

// A seed has as many bits, with its sign, as JavaScript holds exactly.
const seedBits = 54

func seedKey() state.Key {
	accepts := phrase.New("a whole number between -2^53 and 2^53")
	k := state.NewKey(Seed, "1", accepts, func(text string) (int64, bool) {
		seed, err := strconv.ParseInt(text, 10, seedBits)
		return seed, err == nil
	})
	k.Locked = "the seed"
	return k
}

// NextSeed goes round from the largest seed to 0.
func NextSeed(s *state.State) { Seed.Set(s, (Seed.Get(*s)+1)%(1<<(seedBits-1))) }

// sample returns the family that picks one walk from a list of all. The index goes
// round the list.
func sample(name string, title, noun lang.Message, list func(n int, pace walk.Pace) ([]walk.Walk, error)) Family {
	return Family{
		Name: name, Title: title, Most: walk.MaxCountBits, Sample: true,
		About:  "This is one of the walks that are listed under Count.",
		Params: []state.Key{state.Whole(Index, "0", state.Range[int]{Max: 9999})},
		Derive: func(s *state.State, c state.Change) {
			if c.Given("n") && !c.Given("code") && s.N > walk.MaxCountBits {
				s.Code = Reflected // A mere sample should not hold n back.
			}
		},
		noun: noun,
		build: func(s state.State, pace walk.Pace) (walk.Walk, error) {
			all, err := list(s.N, pace)
			if err != nil {
				return walk.Walk{}, err
			}
			return all[Index.Get(s)%len(all)], nil
		},
	}
}
