package homework

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// handIn says that a link is a student's work, and not a task to work on.
const handIn state.Field[string] = "handin"

// These are its values.
const (
	notHandedIn = "0"
	handedIn    = "1"
	altered     = "changed" // since it was opened, so it is no longer what the student gave
)

// handedWork is the work of a hand-in as it was opened.
const handedWork state.Field[string] = "handed work"

func isHandIn(s state.State) bool { return handIn.Get(s) != notHandedIn }

func (r *rules) handInKey() state.Key {
	k := state.NewKey(handIn, notHandedIn, "1, 0 or changed", func(text string) (string, bool) {
		text = strings.NewReplacer("true", handedIn, "false", notHandedIn).Replace(state.Tidy(text))
		return text, slices.Contains([]string{notHandedIn, handedIn, altered}, text)
	})
	k.Role = state.Work
	k.Derive = func(s *state.State, c state.Change) []state.Problem {
		switch {
		case !isHandIn(*s):
		case c.Given(k.Name) && handIn.Get(*s) == handedIn:
			handedWork.Set(s, r.substance(*s))
		case c.Given(k.Name):
			handedWork.Set(s, "")
		case handedWork.Get(*s) == r.substance(*s):
			handIn.Set(s, handedIn)
		default:
			handIn.Set(s, altered)
		}
		return nil
	}
	return k
}

// substance is all of s that a teacher cannot change by merely looking through it. The cursor
// is part of that only where no view marks the work, since it may then be the answer.
func (r *rules) substance(s state.State) string {
	if r.marking(s) != nil {
		s.Step = 0
	}
	var texts []string
	for _, k := range r.keys {
		if k.Role != state.Looks && k.Role != state.Aside && !k.Place && k.Name != handIn.Name() && k.Name != "view" {
			texts = append(texts, k.Text(s))
		}
	}
	return strings.Join(texts, "&")
}

// asHandIn returns the state that shows a student's work to their teacher.
func asHandIn(s state.State) state.State {
	handIn.Set(&s, handedIn)
	packaged.Set(&s, "none")
	s.Play = false
	return s
}

// An addressKeeper is for a hand-in, which lives in its address alone. It neither reads nor
// overwrites what the browser has stored.
type addressKeeper struct{ *Desk }

func (addressKeeper) keep(bool) {}

func (addressKeeper) leave(bool) {}

func (addressKeeper) task() (state.State, bool) { return state.State{}, false }

func (k addressKeeper) notice() *html.Node {
	s := k.app.State()
	if handIn.Get(s) == altered {
		return remark("hand-in-notice", "This was a hand-in, but it has been changed since. "+
			"Open the student's link again to see their work.")
	}
	text := "This is a student's hand-in."
	if m := k.marking(s); m != nil {
		g := m.Grade(s)
		standing := " It is not finished, and so far earns "
		if g.Done {
			standing = " It is finished, and earns "
		}
		text += standing + outOfFull(g.Score) + "."
	}
	if state.Helped.Get(s) {
		text += " The student used help."
	}
	return remark("hand-in-notice", text)
}
