package app

import (
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// lockAgainst returns the lock that binds a change of the given keys. Whoever names the
// lock is setting a new task.
func (a *App) lockAgainst(asked []string) int {
	if slices.Contains(asked, state.Lock.Name()) {
		return 0
	}
	return state.Lock.Get(a.state)
}

// setsTask reports whether a change gives a new lock, which earlier versions of a document would break.
func setsTask(next state.State, link bool, asked []string) bool {
	return state.Lock.Get(next) > 0 && (link || slices.Contains(asked, state.Lock.Name()))
}

func (a *App) checkLockedKeys(next state.State, asked []string) error {
	if a.lockAgainst(asked) == 0 {
		return nil
	}
	for _, k := range a.Keys {
		if k.Locked != "" && k.Text(next) != k.Text(a.state) {
			return phrase.Error("this task has a lock on {setting}", k.Locked)
		}
	}
	return nil
}

func (a *App) checkLockedWords(next walk.Walk, asked []string) error {
	switch lock := a.lockAgainst(asked); {
	case slices.Equal(a.walk.Words[:lock], next.Words[:min(lock, next.Len())]):
		return nil
	default:
		return phrase.Count(lock, "this task has a lock on the first word of the walk",
			"this task has a lock on the first {count} words of the walk").Err()
	}
}
