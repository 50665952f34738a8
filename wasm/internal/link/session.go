package link

import (
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A Session is an app as links and calls see it.
type Session struct {
	*Border
	App *app.App

	address Address

	state State
	of    int // the app's count of changes when the state was worked out
}

// NewSession returns a session that shows what a link asks for.
func NewSession(b *Border, from Address) *Session {
	s := &Session{Border: b, App: app.New(b.catalogue.Blank()), of: -1}
	s.Open(from)
	return s
}

// State returns the keys of the workspace.
func (s *Session) State() State {
	if s.of != s.App.Changes() {
		s.state, s.of = s.StateOf(s.App.Workspace()), s.App.Changes()
	}
	return s.state
}

// StateOf is as [Session.State], for another workspace.
func (s *Session) StateOf(w document.Workspace) State { return s.Flatten(w, s.App.LengthOf) }

// Fragment returns what the address should hold after its #.
func (s *Session) Fragment() string { return s.Write(s.State(), s.address) }

// FragmentOf is as [Session.Fragment], for another workspace.
func (s *Session) FragmentOf(w document.Workspace) string { return s.Write(s.StateOf(w), s.address) }

// Set applies the pairs together or not at all, and then calls done.
func (s *Session) Set(pairs []Pair, done func(error)) {
	setsTask := slices.ContainsFunc(pairs, func(p Pair) bool { return plain.Tidy(p.Name) == "lock" })
	s.App.Apply(func(w *document.Workspace) (err error) {
		*w, err = s.Apply(*w, pairs, s.App.LengthOf)
		return err
	}, app.Cause{SetsTask: setsTask}, done)
}

// Open replaces the workspace with that of a link, and reports bad values as alerts.
func (s *Session) Open(from Address) {
	a := s.App
	a.StopChoosing() // An earlier link must have had its say before this one clears the alerts.
	first := a.Workspace().Views == nil
	s.address, a.ReducedMotion = from, from.ReducedMotion
	asked, c, problems := s.parse(s.Keys, from)
	a.Outbox.Report(nil)
	for _, p := range problems {
		a.Outbox.ReportInLink(p)
	}
	usual := asked
	usual.Choose(codes.Reflected)
	cause := app.Cause{Link: true, SetsTask: true, Afresh: first}
	if first { // Something has to show during the first search.
		waiting := usual
		waiting.Step, waiting.Play = 0, false
		w, _ := s.open(waiting, c, nil)
		a.Begin(w)
	}
	load := func(state State, failed func(error)) {
		var misfits []Problem
		a.Apply(func(w *document.Workspace) error {
			*w, misfits = s.open(state, c, a.LengthOf)
			return nil
		}, cause, func(err error) {
			if err != nil {
				failed(err)
				return
			}
			for _, p := range misfits {
				a.Outbox.ReportInLink(p)
			}
		})
	}
	load(asked, func(err error) {
		a.Outbox.ReportInLink(phrase.Error("“code” cannot be shown, since {reason}", err))
		load(usual, a.Outbox.Report)
	})
}

// Reopen goes back to the workspace of the last link, if that is the one given.
func (s *Session) Reopen(from Address) {
	if from == s.address {
		s.Open(from)
	}
}
