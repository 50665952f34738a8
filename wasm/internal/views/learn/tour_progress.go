package learn

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/homework"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A tour is the reader's place, and what they have done to each exhibit.
type tour struct {
	chapter int
	// finished lists the chapters whose goals have all been met, which is all of the progress that a link carries.
	finished []string

	turnings [2]turning
	ordered  orders
	walked   stroll
	pulled   pull
	doubled  doublings
	grown    growth
}

// edit changes an exhibit, and notes whether that has finished the chapter.
func edit(a *app.Handle[tour], change func(*tour)) {
	a.Edit(func(t *tour) {
		c := chapters[t.chapter]
		wasComplete := c.complete(*t)
		if change(t); c.complete(*t) && !wasComplete && !isFinished(t.finished, t.chapter) {
			t.finished = append(slices.Clip(t.finished), strconv.Itoa(t.chapter))
		}
	})
}

const (
	place    link.Field[int]      = "chapter"
	finished link.Field[[]string] = "finished"
)

var tourKeys = &link.Document[tour]{
	Kind: &document.Kind[tour]{Name: "tour"},
	Options: []link.Binding[tour]{
		link.Bind(place, func(t *tour) *int { return &t.chapter }),
		link.Bind(finished, func(t *tour) *[]string { return &t.finished }),
	},
}

func chapterKey() link.Key {
	k := link.Whole(place, "0", plain.Range[int]{Max: len(chapters) - 1})
	k.Place = true
	return k
}

func finishedKey() link.Key {
	var numbers []string
	for i := range chapters {
		numbers = append(numbers, strconv.Itoa(i))
	}
	k := link.Names(finished, "", numbers)
	k.Role = link.Work
	return k
}

func (c chapter) complete(t tour) bool { return c.progress(t) == len(c.goals) }

func isFinished(list []string, chapter int) bool {
	return slices.Contains(list, strconv.Itoa(chapter))
}

func (*tourPanel) Marking() *homework.Marking {
	return &homework.Marking{
		About: "Each chapter whose goals are all met earns an equal share of the marks.",
		Grade: gradeTour, Final: true, Record: recordTour, Merge: mergeChapters,
	}
}

func gradeTour(s link.State) (g homework.Grade) {
	for i, c := range chapters {
		if len(c.goals) == 0 {
			continue
		}
		part := homework.Part{Title: lang.Message(c.title)}
		if isFinished(finished.Get(s), i) {
			part.Outcome = ui.Done
			g.Answers = append(g.Answers, homework.Answer{ID: fmt.Sprint("chapter-", i), Response: "done", Correct: true})
		}
		g.Parts = append(g.Parts, part)
	}
	g.Score, g.Done = homework.Share(len(g.Answers), len(g.Parts)), len(g.Answers) == len(g.Parts)
	return g
}

// recordTour is only for a task, since a reader who takes the tour again wants to start afresh.
func recordTour(s link.State) (name, work string) {
	if !s.IsSet() {
		return "", ""
	}
	if list := finished.Get(s); len(list) > 0 {
		work = finished.Name() + "=" + plain.Text(list)
	}
	return fmt.Sprintln("tour", s.Lock > 0, s.Prompt), work
}

func mergeChapters(s *link.State, earlier link.State) {
	for _, chapter := range finished.Get(earlier) {
		if !slices.Contains(finished.Get(*s), chapter) {
			finished.Set(s, append(slices.Clip(finished.Get(*s)), chapter))
		}
	}
}
