package learn

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// finished lists the chapters whose goals have all been met, which is all of the
// reader's progress that a link carries.
const finished state.Field[[]string] = "finished"

func finishedKey() state.Key {
	var numbers []string
	for i := range chapters {
		numbers = append(numbers, strconv.Itoa(i))
	}
	k := state.Names(finished, "", numbers)
	k.Role = state.Work
	k.Derive = func(s *state.State, change state.Change) []state.Problem {
		i := place.Get(*s)
		if c := chapters[i]; c.complete(*s) && !c.complete(change.Before) && !isFinished(*s, i) {
			finished.Set(s, append(slices.Clip(finished.Get(*s)), numbers[i]))
		}
		return nil
	}
	return k
}

func (c chapter) complete(s state.State) bool { return c.progress(s) == len(c.goals) }

func isFinished(s state.State, chapter int) bool {
	return slices.Contains(finished.Get(s), strconv.Itoa(chapter))
}

func (*tourPanel) Marking() *homework.Marking {
	return &homework.Marking{
		About: "Each chapter whose goals are all met earns an equal share of the marks.",
		Grade: gradeTour, Final: true, Merge: mergeChapters,
	}
}

func gradeTour(s state.State) (g homework.Grade) {
	marked := 0
	for i, c := range chapters {
		marked += min(1, len(c.goals))
		if isFinished(s, i) && len(c.goals) > 0 {
			g.Answers = append(g.Answers, homework.Answer{ID: fmt.Sprint("chapter-", i), Response: "done", Correct: true})
		}
	}
	g.Score, g.Done = homework.Share(len(g.Answers), marked), len(g.Answers) == marked
	return g
}

func mergeChapters(s *state.State, earlier state.State) {
	for _, chapter := range finished.Get(earlier) {
		if !slices.Contains(finished.Get(*s), chapter) {
			finished.Set(s, append(slices.Clip(finished.Get(*s)), chapter))
		}
	}
}
