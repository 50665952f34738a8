package app

import (
	"errors"
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/job"
)

// All work that will decide a walk is of this one kind, so a later choice always ends an earlier one.
const choosing = "choosing"

// An Edit changes a workspace, or says why it cannot. It may be applied more than once, each time to a fresh copy.
type Edit func(*document.Workspace) error

func sure(f func(*document.Workspace)) Edit {
	return func(w *document.Workspace) error {
		f(w)
		return nil
	}
}

// A Cause says where a change comes from. The zero Cause is a control of the shell, or a call.
type Cause struct {
	document.Act
	Link     bool // it replaces the whole workspace
	SetsTask bool // it gives the lock, and so is not bound by the old one
	Afresh   bool // nothing that came before it can be brought back
}

// Update makes a change for the shell. A failure becomes an alert.
func (a *App) Update(f func(*document.Workspace)) { a.Apply(sure(f), Cause{}, a.Outbox.Report) }

// Apply makes a change whole, once the walks that it shows are built, or else not at all. It then calls done.
func (a *App) Apply(edit Edit, cause Cause, done func(error)) {
	next := a.now
	err := edit(&next)
	if err == nil && !cause.SetsTask {
		err = document.CheckLock(a.now, next)
	}
	if err != nil {
		done(err)
		return
	}
	again := func() { a.Apply(edit, cause, done) }
	if a.Jobs.Busy(choosing) && a.overruledBy(edit) {
		a.StopChoosing()
		again()
		return
	}
	if code, found := a.unbuilt(next); found {
		a.build(code, next, cause, again, done)
		return
	}
	if a.pullCursorsIn(&next); !cause.SetsTask {
		err = a.checkLockedWords(next)
	}
	if err == nil {
		a.commit(next, cause)
	}
	done(err)
}

// build makes a walk that the wanted workspace shows, as a job, and then calls one of two functions.
func (a *App) build(code codes.Source, wanted document.Workspace, cause Cause, built func(), failed func(error)) {
	a.StopChoosing()
	a.wanted, a.opening = wanted, cause.Link
	work := func(pace job.Pace) (walk.Walk, error) { return code.Build(pace) }
	job.Start(&a.Jobs, choosing, "Searching…", work, func(w walk.Walk, err error) {
		a.opening = false
		// A link has nothing to go back to, so its question stays even if the search is stopped.
		stopped := cause.Link && code.Family.MayLack && errors.Is(err, job.ErrCancelled)
		if err != nil && !errors.Is(err, codes.ErrNoWalk) && !stopped {
			failed(err)
			return
		}
		a.results[code.Recipe()] = newResult(code, w, err)
		built()
	})
}

// StopChoosing cancels the search for a walk, if one is running.
func (a *App) StopChoosing() { a.Jobs.Cancel(choosing) }

// Opening reports whether the walk of a link is still being searched for.
func (a *App) Opening() bool { return a.opening }

// overruledBy reports whether an edit would undo the choice that is being worked on.
func (a *App) overruledBy(edit Edit) bool {
	after := a.wanted
	return edit(&after) == nil && !slices.Equal(recipesOnShow(after), recipesOnShow(a.wanted))
}

// checkLockedWords returns an error if the walk on show, or that of the task's own document, would no longer start as a task has it.
func (a *App) checkLockedWords(next document.Workspace) error {
	if a.now.Task.Lock == 0 {
		return nil
	}
	var held []document.AnyKind
	if lead := next.Lead(); lead == a.now.Lead() {
		held = append(held, lead)
	}
	for _, view := range a.now.Task.Where() {
		if k := a.now.In(view); k != nil && k.HasSetting() && a.now.IsMade(k) {
			held = append(held, k)
		}
	}
	for _, k := range held {
		before, after := a.resultOf(k).walk, a.resultFor(next.SettingOf(k).Code).walk
		if lock := min(a.now.Task.Lock, before.Len()); !slices.Equal(before.Words[:lock], after.Words[:min(lock, after.Len())]) {
			return phrase.Count(lock, "this task has a lock on the first word of the walk",
				"this task has a lock on the first {count} words of the walk").Err()
		}
	}
	return nil
}
