package homework

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// handIn says that a link is a student's work, and not a task to work on.
const handIn link.Field[string] = "handin"

// These are its values.
const (
	notHandedIn = "0"
	handedIn    = "1"
	altered     = "changed" // since it was opened, so it is no longer what the student gave
)

// handedWork is the work of a hand-in as it was opened.
const handedWork link.Field[opened] = "handed work"

type opened struct {
	marked bool // by the view that it opened in
	work   string
}

// IsHandIn reports whether a workspace is a student's work as their teacher sees it.
func IsHandIn(w document.Workspace) bool { return envelopeKeys.Kind.Get(w).handIn != notHandedIn }

func isHandIn(s link.State) bool { return handIn.Get(s) != notHandedIn }

// An envelope is what a link says of the work in it, beside that work.
type envelope struct {
	handIn, packaged string
	opened           opened
}

var envelopeKeys = &link.Document[envelope]{
	Kind: &document.Kind[envelope]{Name: "envelope", Initial: envelope{handIn: notHandedIn, packaged: "none"}},
	Options: []link.Binding[envelope]{
		link.Bind(handIn, func(e *envelope) *string { return &e.handIn }),
		link.Bind(handedWork, func(e *envelope) *opened { return &e.opened }),
		link.Bind(packaged, func(e *envelope) *string { return &e.packaged }),
	},
}

func (r *rules) handInKey() link.Key {
	k := link.NewKey(handIn, notHandedIn, phrase.Or(handedIn, notHandedIn, altered), func(text string) (string, bool) {
		text = strings.NewReplacer("true", handedIn, "false", notHandedIn).Replace(plain.Tidy(text))
		return text, slices.Contains([]string{notHandedIn, handedIn, altered}, text)
	})
	k.Role = link.Work
	k.Value = func(s link.State) any { return r.standing(s) }
	k.Derive = func(s *link.State, c link.Change) []link.Problem {
		if marked := r.marking(*s) != nil; c.Given(k.Name) && handIn.Get(*s) == handedIn {
			handedWork.Set(s, opened{marked, r.workIn(*s, marked)})
		}
		return nil
	}
	return k
}

// standing returns the value of the key handin, which says whether the work is still as it was opened.
func (r *rules) standing(s link.State) string {
	if was := handedWork.Get(s); handIn.Get(s) == handedIn && was.work != "" && was.work != r.workIn(s, was.marked) {
		return altered
	}
	return handIn.Get(s)
}

// substance is all of s that a teacher cannot change by merely looking through it. The cursor
// is part of that only where no view marks the work, since it may then be the answer.
func (r *rules) substance(s link.State) string { return r.workIn(s, r.marking(s) != nil) }

func (r *rules) workIn(s link.State, marked bool) string {
	if marked {
		s.Step = 0
	}
	var texts []string
	for _, k := range r.border.Keys {
		if k.Role != link.Looks && k.Role != link.Aside && !k.Place && k.Name != handIn.Name() && k.Name != "view" {
			texts = append(texts, k.Text(s))
		}
	}
	return strings.Join(texts, "&")
}

// asHandIn returns the state that shows a student's work to their teacher.
func asHandIn(s link.State) link.State {
	handIn.Set(&s, handedIn)
	handedWork.Set(&s, opened{})
	packaged.Set(&s, "none")
	s.Play = false
	return s
}

// An addressKeeper is for a hand-in, which lives in its address alone. It neither reads nor
// overwrites what the browser has stored.
type addressKeeper struct{ *Desk }

func (addressKeeper) keep(bool) {}

func (addressKeeper) leave(bool) {}

func (addressKeeper) task() (link.State, bool) { return link.State{}, false }

func (k addressKeeper) notice() *html.Node {
	return remark("hand-in-notice", k.aboutHandIn(k.live.State()))
}

func (r *rules) aboutHandIn(s link.State) string {
	if r.standing(s) == altered {
		return say("This was a hand-in, but it has been changed since. Open the student's link again to see their work.")
	}
	sentences := []string{say("This is a student's hand-in.")}
	if m := r.marking(s); m != nil {
		g := m.Grade(s)
		standing := say("It is not finished, and so far earns {mark} out of {full}.", plain.Text(g.Score), FullMarks)
		if g.Done {
			standing = say("It is finished, and earns {mark} out of {full}.", plain.Text(g.Score), FullMarks)
		}
		if sentences = append(sentences, standing); s.Lock == 0 {
			sentences = append(sentences, say("The task was not locked, so the student could change it."))
		}
	}
	if s.Helped {
		sentences = append(sentences, say("The student used help."))
	}
	return lang.Join(sentences...)
}
