package algorithm

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A progress is how far the algorithm has come. Stage 0 is its start, each round from the
// second on has three, and the last writes out the bits.
type progress struct{ stage int }

const stage link.Field[int] = "stage"

var progressKeys = &link.Document[progress]{
	Kind:    &document.Kind[progress]{Name: "progress"},
	Options: []link.Binding[progress]{link.Bind(stage, func(p *progress) *int { return &p.stage })},
}

// stageOf returns the stage on show, which is the last if the page has too few bits for the one that was reached.
func stageOf(a *app.Handle[progress]) int { return min(a.Get().stage, lastStage(a.N())) }

const stagesPerRound = 3

func lastStage(n int) int { return stagesPerRound*(n-1) + 1 }

func stageKey() link.Key {
	k := link.Whole(stage, "0", plain.Range[int]{Max: lastStage(codes.Bits.Max)})
	k.Fit = func(s *link.State) (accepts phrase.Phrase) {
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
func goToStage(a *app.Handle[progress], to int) {
	a.Edit(func(p *progress) { p.stage = to })
	switch m := momentOf(stageOf(a), a.N()); {
	case !a.Code().IsReflected() || m.phase == writing:
		a.Cursor.Pause()
	case m.phase == appending:
		a.Cursor.GoTo(m.half())
	default:
		a.Cursor.GoTo(m.half() - 1)
	}
}
