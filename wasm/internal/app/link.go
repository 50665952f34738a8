package app

import (
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// Open replaces the state with that of a link, and reports bad values as alerts.
func (a *App) Open(link state.Link) {
	a.Jobs.Cancel(choosing)
	next, problems := a.Keys.Read(link)
	a.link, a.opening = link, true
	a.Outbox.Report(nil)
	for _, p := range problems {
		a.complain(p)
	}
	a.withWalk(next, func(b built, err error) {
		if err != nil {
			a.complain(phrase.Error("“code” cannot be shown, since {reason}", err))
			next, b.walk = a.withDefaultCode(next)
		}
		for _, p := range a.Keys.Fit(&next, b.walk.Len()) {
			a.complain(p)
			next = a.Keys.Reset(next, p.Name)
		}
		a.opening = false
		a.commit(next, b.walk, true, nil)
	})
	if a.walk.Len() == 0 { // Something has to show during the first search.
		waiting, w := a.withDefaultCode(next)
		waiting.Step, waiting.Play = 0, false
		a.Keys.Fit(&waiting, w.Len())
		a.commit(waiting, w, true, nil)
	}
}

// Reopen goes back to the state of the last link, if that is the one given.
func (a *App) Reopen(link state.Link) {
	if link == a.link {
		a.Open(link)
	}
}

// Opening reports whether the walk of the last link is still being searched for.
func (a *App) Opening() bool { return a.opening }

// Fragment returns what the address should hold after its #.
func (a *App) Fragment() string { return a.FragmentOf(a.state) }

// FragmentOf is as [App.Fragment], for another state.
func (a *App) FragmentOf(s state.State) string { return a.Keys.Write(s, a.link) }

func (a *App) complain(err error) {
	a.Outbox.add(linkProblem{err})
}

func (a *App) withDefaultCode(s state.State) (state.State, walk.Walk) {
	s = a.Keys.Reset(s, "code")
	w, err := codes.Build(s, nil)
	if err != nil {
		panic("app: the default family must have a walk for every n: " + err.Error())
	}
	return s, w
}
