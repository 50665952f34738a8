package learn

import (
	"fmt"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// A locker keeps the answers to each paper, and brings them back when that is set again.
type locker struct {
	name, kept string
	restored   bool // the sheet on show came from the store
}

// nameOf tells homework from practice on the same questions. Stored work relies on it.
func nameOf(s state.State) string {
	p := paperOf(s)
	const format = "quiz %s %d %d %t %t %s"
	return fmt.Sprintf(format, p.tasks, p.n, p.seed, state.Hints.Get(s), state.Lock.Get(s) > 0, state.Prompt.Get(s))
}

// sync stores only a change, so that opening someone else's work replaces nothing.
func (l *locker) sync(a *app.App) {
	name, now := nameOf(a.State()), answers.Get(a.State()).String()
	switch {
	case name != l.name:
		*l = locker{name: name, kept: now}
		if earlier := a.Store.Load(name); now == "" && earlier != "" {
			l.kept, l.restored = earlier, true
			a.Set([]state.Pair{{Name: answers.Name(), Text: earlier}}, func(error) {}) // Any alerts stay.
		}
	case now != l.kept:
		l.kept, l.restored = now, false
		a.Store.Save(name, now)
	}
}
