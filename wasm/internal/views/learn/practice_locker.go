package learn

import (
	"fmt"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// nameOf tells homework from practice on the same questions. Stored work relies on it.
func nameOf(s state.State) string {
	p := paperOf(s)
	const format = "quiz %s %d %d %t %t %s"
	return fmt.Sprintf(format, p.tasks, p.n, p.seed, state.Hints.Get(s), state.Lock.Get(s) > 0,
		state.Prompt.Get(s))
}

// Prepare keeps the answers to each paper, and brings them back when that is set again.
func (p *quizPanel) Prepare(a *app.App) {
	s := a.State()
	for _, pair := range p.locker.Elsewhere(a, nameOf(s)) {
		if other, ok := parseSheet(pair.Text); ok {
			a.Update(func(s *state.State) { answers.Set(s, answers.Get(*s).after(other)) })
			return // That change has been prepared in its turn.
		}
	}
	work := answers.Get(s).String()
	if work != "" {
		work = answers.Name() + "=" + work
	}
	p.locker.Sync(a, nameOf(s), work)
}

// after returns the sheet with the answers of one that came first.
func (s sheet) after(first sheet) sheet {
	for i, e := range first {
		if e.words != nil && !e.draft {
			s = s.with(i, e)
		}
	}
	return s
}
