package ui

import (
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// A Locker keeps a view's work on a task, and brings it back when that is set again with
// no work. Stored work relies on the names and the keys that it is given.
type Locker struct {
	Restored bool // the work on show came from the store

	name       string
	work, seen string // as the page and the store last had it
}

// Sync takes the work as a link's keys, or "" for none. It stores only a change, so that
// opening someone else's work replaces nothing.
func (l *Locker) Sync(a *app.App, name, work string) {
	switch {
	case name != l.name:
		*l = Locker{name: name, work: work, seen: a.Store.Load(name)}
		if work == "" && l.seen != "" {
			l.work, l.Restored = l.seen, true
			a.Set(state.Pairs(l.seen), func(error) {}) // Any alerts stay.
		}
	case work != l.work:
		l.work, l.seen, l.Restored = work, work, false
		a.Store.Save(name, work)
	}
}

// Elsewhere returns the work that another tab has stored since this one last looked.
func (l *Locker) Elsewhere(a *app.App, name string) (work []state.Pair) {
	if stored := a.Store.Load(name); name == l.name && stored != l.seen {
		l.seen = stored
		return state.Pairs(stored)
	}
	return nil
}
