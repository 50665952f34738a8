package app

import (
	"errors"
	"slices"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// All work that will decide the walk is of this one kind, so a later choice always
// ends an earlier one.
const choosing = "choosing"

// An edit makes one state from another. It may be applied more than once.
type edit func(state.State) (state.State, []state.Problem)

// A built walk is one with its recipe.
type built struct {
	recipe codes.Recipe
	walk   walk.Walk
}

// Set applies the pairs together or not at all, and then calls done.
func (a *App) Set(pairs []state.Pair, done func(error)) {
	var asked []string
	for _, p := range pairs {
		asked = append(asked, state.Tidy(p.Name))
	}
	apply := func(s state.State) (state.State, []state.Problem) { return a.Keys.Apply(s, pairs) }
	a.change(apply, asked, done)
}

// Enter sets a key to what the user typed or chose. A failure becomes an alert.
func (a *App) Enter(name, text string) {
	a.Set([]state.Pair{{Name: name, Text: text}}, a.Outbox.Report)
}

// Update makes a change that keeps within the keys' limits. A failure becomes an
// alert. The function may be called more than once.
func (a *App) Update(f func(*state.State)) { a.change(a.editOf(f), nil, a.Outbox.Report) }

// Choose runs long work that is to end in a choice of walk, which intent hints at.
// Like a search, it is cancelled by a later choice, and it cancels an earlier one.
func Choose[T any](
	a *App, intent func(*state.State), title lang.Message,
	work func(job.Pace) (T, error), done func(T, error),
) {
	a.Jobs.Cancel(choosing)
	a.wanted = a.state
	intent(&a.wanted)
	job.Start(&a.Jobs, choosing, title, work, done)
}

// Wanted returns the state that a search is working towards, or the current one if none is.
func (a *App) Wanted() (s state.State, searching bool) {
	if a.Jobs.Busy(choosing) {
		return a.wanted, true
	}
	return a.state, false
}

// adjust makes a change that keeps the walk, and so cannot fail. Alerts stay.
func (a *App) adjust(f func(*state.State)) { a.change(a.editOf(f), nil, func(error) {}) }

func (a *App) editOf(f func(*state.State)) edit {
	return func(s state.State) (state.State, []state.Problem) { return a.Keys.Edit(s, f), nil }
}

// change applies an edit once its walk is ready. A value that no longer fits is an
// error if its key was asked for, and otherwise gives way.
func (a *App) change(e edit, asked []string, done func(error)) {
	next, problems := e(a.state)
	if len(problems) > 0 {
		done(joined(problems))
		return
	}
	if err := a.checkLockedKeys(next, asked); err != nil {
		done(err)
		return
	}
	if a.overruledBy(e) {
		a.Jobs.Cancel(choosing)
		a.change(e, asked, done)
		return
	}
	a.withWalk(next, func(b built, err error) {
		if err != nil {
			done(err)
			return
		}
		next, problems := e(a.state) // which may have moved on during a search
		if len(problems) > 0 || codes.RecipeOf(next) != b.recipe {
			a.change(e, asked, done)
			return
		}
		done(a.commitIfFits(next, b.walk, asked))
	})
}

func (a *App) commitIfFits(next state.State, w walk.Walk, asked []string) error {
	if err := a.checkLockedWords(w, asked); err != nil {
		return err
	}
	unasked := func(p state.Problem) bool { return !slices.Contains(asked, p.Name) }
	problems := slices.DeleteFunc(a.Keys.Fit(&next, w.Len()), unasked)
	if len(problems) == 0 {
		a.commit(next, w, false, asked)
	}
	return joined(problems)
}

// overruledBy reports whether a choice is being worked on that the edit would undo.
func (a *App) overruledBy(e edit) bool {
	if !a.Jobs.Busy(choosing) {
		return false
	}
	after, _ := e(a.wanted)
	return codes.RecipeOf(after) != codes.RecipeOf(a.wanted)
}

// withWalk calls use with the walk that s names, at once if that is quick to get.
func (a *App) withWalk(s state.State, use func(built, error)) {
	recipe := codes.RecipeOf(s)
	if recipe == codes.RecipeOf(a.state) {
		use(built{recipe, a.walk}, nil)
		return
	}
	known, slow := a.found, false
	work := func(pace job.Pace) (built, error) {
		if recipe == known.recipe {
			return known, nil
		}
		w, err := codes.Build(s, pace)
		return built{recipe, w}, err
	}
	Choose(a, func(wanted *state.State) { *wanted = s }, "Searching…", work, func(b built, err error) {
		if slow && err == nil {
			a.found = b
		}
		use(b, err)
	})
	slow = true
}

func joined(problems []state.Problem) error {
	errs := make([]error, len(problems))
	for i, p := range problems {
		errs[i] = p
	}
	return errors.Join(errs...)
}
