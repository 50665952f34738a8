package homework

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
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
const handedWork state.Field[opened] = "handed work"

type opened struct {
	marked bool // by the view that it opened in
	work   string
}

// IsHandIn reports whether s is a student's work as their teacher sees it.
func IsHandIn(s state.State) bool { return handIn.Get(s) != notHandedIn }

func (r *rules) handInKey() state.Key {
	k := state.NewKey(handIn, notHandedIn, phrase.Or(handedIn, notHandedIn, altered), func(text string) (string, bool) {
		text = strings.NewReplacer("true", handedIn, "false", notHandedIn).Replace(state.Tidy(text))
		return text, slices.Contains([]string{notHandedIn, handedIn, altered}, text)
	})
	k.Role = state.Work
	k.Derive = func(s *state.State, c state.Change) []state.Problem {
		switch was, marked := handedWork.Get(*s), r.marking(*s) != nil; {
		case !IsHandIn(*s):
		case c.Given(k.Name) && handIn.Get(*s) == handedIn:
			handedWork.Set(s, opened{marked, r.workIn(*s, marked)})
		case c.Given(k.Name):
			handedWork.Set(s, opened{})
		case was.work == r.workIn(*s, was.marked):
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
func (r *rules) substance(s state.State) string { return r.workIn(s, r.marking(s) != nil) }

func (r *rules) workIn(s state.State, marked bool) string {
	if marked {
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
	return remark("hand-in-notice", k.aboutHandIn(k.app.State()))
}

func (r *rules) aboutHandIn(s state.State) string {
	if handIn.Get(s) == altered {
		return say("This was a hand-in, but it has been changed since. Open the student's link again to see their work.")
	}
	sentences := []string{say("This is a student's hand-in.")}
	if m := r.marking(s); m != nil {
		g := m.Grade(s)
		standing := say("It is not finished, and so far earns {mark} out of {full}.", state.Text(g.Score), FullMarks)
		if g.Done {
			standing = say("It is finished, and earns {mark} out of {full}.", state.Text(g.Score), FullMarks)
		}
		if sentences = append(sentences, standing); state.Lock.Get(s) == 0 {
			sentences = append(sentences, say("The task was not locked, so the student could change it."))
		}
	}
	if state.Helped.Get(s) {
		sentences = append(sentences, say("The student used help."))
	}
	return lang.Join(sentences...)
}
