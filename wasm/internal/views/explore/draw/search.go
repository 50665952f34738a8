package draw

import (
	"errors"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

const finishing = "finishing"

// A way is the best that a search for the goal found.
type way struct {
	walk      walk.Walk
	shortfall string // a sentence, if the walk does not reach the goal
}

// search looks for a way to the goal, and uses it if it goes any further. A change of
// walk or goal cancels it.
func (d *panel) search(a *app.Handle[drawing], use func(*app.Handle[drawing], way)) {
	from, target := a.Walk(), a.Get().rules()
	if from.Bits > walk.MaxSearchBits || target.Reached(from) {
		return
	}
	a.TakeHelp()
	work := func(pace job.Pace) (way, error) {
		found, err := target.Finish(from, pace)
		return way{found, shortfall(err)}, nil
	}
	job.Start(a.Jobs, finishing, "Looking for a way to finish…", work, func(found way, err error) {
		switch {
		case err != nil:
			a.Outbox.Report(err)
		case found.walk.Len() <= from.Len():
			d.answer = answer{text: found.shortfall, stuck: true}
		default:
			use(a, found)
		}
	})
}

func shortfall(err error) string {
	switch {
	case err == nil:
		return ""
	case errors.Is(err, walk.ErrImpossible):
		return say("The search proved that the goal cannot be reached from here.")
	}
	return say("The search gave up, so there may still be a way to the goal.")
}

func (d *panel) finish(a *app.Handle[drawing], found way) {
	draw(a, found.walk.Words)
	if found.shortfall != "" {
		d.answer = answer{text: lang.Join(found.shortfall, say("This is the longest walk that it found.")), stuck: true}
	}
}

func (d *panel) hint(a *app.Handle[drawing], found way) {
	step := a.Walk().Len()
	bit, next := found.walk.Transitions()[step-1], found.walk.Words[step]
	word := found.walk.Format(next)
	d.answer = answer{
		text:  lang.Join(found.shortfall, say("Try flipping bit {bit}, to {word}.", bit, word)),
		marks: []view.Mark{{Word: next, Text: say("try {word}", word)}},
	}
}

// retreat cuts the walk back to the last point from which it can be finished.
func (d *panel) retreat(a *app.Handle[drawing]) {
	from, target := a.Walk(), a.Get().rules()
	unsure := false
	a.TakeHelp()
	work := func(pace job.Pace) (int, error) {
		keep, err := target.Retreat(from, pace)
		unsure = errors.Is(err, walk.ErrGaveUp)
		return keep, nil
	}
	job.Start(a.Jobs, finishing, "Looking for the way back…", work, func(keep int, err error) {
		if err != nil {
			a.Outbox.Report(err)
			return
		}
		text := say("This is the last point from which the walk can be finished.")
		switch {
		case keep == 0 && unsure:
			keep = lastOpenPoint(target.Goal, from)
			text = say("The search found no way to the record from any point. This is the last point that is not an obvious dead end.")
		case keep == 0:
			keep, text = 1, say("The goal cannot be reached on this cube.")
		case unsure:
			text = say("This is the last point from which the search found a way to finish.")
		}
		if lock := len(given(a)); keep < lock {
			keep, text = lock, say("The search found no way to the goal from the given start.")
		}
		draw(a, from.Words[:keep])
		d.answer = answer{text: lang.Join(say("The walk has gone back {steps}.", lang.Steps(from.Len()-keep)), text)}
		a.Outbox.Ask(app.Focus{ID: "hint"}) // The button that asked has gone.
	})
}

// lastOpenPoint returns the most words of w that leave no obstacle in sight.
func lastOpenPoint(target walk.Goal, w walk.Walk) int {
	for ; w.Len() > 1; w.Words = w.Words[:w.Len()-1] {
		if reason, _ := target.Obstacle(w); reason == "" {
			break
		}
	}
	return w.Len()
}
