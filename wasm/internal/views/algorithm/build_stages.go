package algorithm

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// stage is how far the algorithm has come. Stage 0 is its start, each round from the
// second on has three, and the last writes out the bits.
const stage state.Field[int] = "stage"

const stagesPerRound = 3

func lastStage(n int) int { return stagesPerRound*(n-1) + 1 }

func stageKey() state.Key {
	k := state.Whole(stage, "0", state.Range[int]{Max: lastStage(state.Bits.Max)})
	k.Glide = 1.1
	k.Fit = func(s *state.State) (accepts phrase.Phrase) {
		last := lastStage(s.N)
		if stage.Get(*s) <= last {
			return accepts
		}
		stage.Set(s, last)
		return phrase.New("0 to {last} for this number of bits", last)
	}
	return k
}

// A phase is a line of the algorithm's listing.
type phase int

const (
	starting phase = iota
	mirroring
	adding
	appending
	writing
)

// A moment is a stage of the algorithm: a line, in the round that makes k bits.
type moment struct {
	k     int
	phase phase
}

func momentOf(stage, n int) moment {
	switch stage {
	case 0:
		return moment{1, starting}
	case lastStage(n):
		return moment{n, writing}
	}
	return moment{(stage-1)/stagesPerRound + 2, phase((stage-1)%stagesPerRound) + mirroring}
}

// half is the length of V before the round, which is also what the round adds.
func (m moment) half() int { return 1 << (m.k - 1) }

// pending reports whether the new half is not yet part of V.
func (m moment) pending() bool { return m.phase == mirroring || m.phase == adding }

// goToStage takes the cursor along: to the mirror, and across it when the halves join.
func goToStage(a *app.App, to int) {
	a.Update(func(s *state.State) {
		stage.Set(s, to)
		s.Play = false
		switch m := momentOf(stage.Get(*s), s.N); {
		case !codes.IsReflected(*s) || m.phase == writing:
		case m.phase == appending:
			s.Step = m.half()
		default:
			s.Step = m.half() - 1
		}
	})
}
