package app

import (
	"fmt"
	"slices"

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
			return lockError(k.Locked)
		}
	}
	return nil
}

func (a *App) checkLockedWords(next walk.Walk, asked []string) error {
	switch lock := a.lockAgainst(asked); {
	case slices.Equal(a.walk.Words[:lock], next.Words[:min(lock, next.Len())]):
		return nil
	case lock == 1:
		return lockError("the first word of the walk")
	default:
		return lockError(fmt.Sprintf("the first %d words of the walk", lock))
	}
}

func lockError(what string) error { return fmt.Errorf("this task has a lock on %s", what) }
