package homework

import (
	"cmp"
	"strings"
	"time"

	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// HandIn returns the link that gives the work on the page's task to a teacher.
func (d *Desk) HandIn() string {
	d.stamp = d.hosts.Now()
	return d.linkToWork(d.live.App.AtRest())
}

// linkToWork has every key that the work needs, since it may be marked far from a file that has some built in.
func (d *Desk) linkToWork(w document.Workspace) string {
	s := d.asHandIn(w)
	s.Embed, s.Controls = false, true
	keys := d.border.Write(s, link.Address{})
	if builtIn := d.hosts.BuiltIn; builtIn != "" {
		keys += "&" + d.border.Write(s, link.Address{BuiltIn: builtIn + "&" + keys})
	}
	if handIn.Get(s) == handedIn {
		keys = d.seal(link.Pairs(strings.TrimSuffix(keys, "&")))
	}
	return d.hosts.URL + "#" + keys
}

// asHandIn returns the state that shows a student's work to their teacher. A view that cannot mark
// itself may have asked for work in any other, so all of that goes with it.
func (d *Desk) asHandIn(w document.Workspace) link.State {
	s := d.live.StateOf(d.atTask(w))
	if d.marking(s) != nil {
		s = d.border.Keys.Reset(d.live.StateOf(d.alone(w)), link.KeptField("page").Name())
	}
	if !isHandIn(s) {
		handIn.Set(&s, handedIn)
		handedAt.Set(&s, d.stamp.UTC().Format(timeLayout))
	}
	classRow.Set(&s, "")
	draftName.Set(&s, "")
	packaged.Set(&s, "none")
	s.Play = false
	return d.setHere(s)
}

// substance is all of s that a teacher cannot change by merely looking through it. The cursor
// is part of that only where it is at rest and no view marks the work, since it may then be the answer.
func (r *rules) substance(s link.State) string {
	if r.marking(s) != nil || s.Play {
		s.Step, s.Phase = 0, 0
	}
	var texts []string
	for _, k := range r.border.Keys {
		if k.Role != link.Looks && k.Role != link.Aside && !k.Place && k.Name != handIn.Name() && k.Name != "view" {
			texts = append(texts, k.Text(s))
		}
	}
	return strings.Join(texts, "&")
}

// An addressKeeper is for a hand-in, which lives in its address alone. It neither reads nor
// overwrites the work that the browser has stored.
type addressKeeper struct{ *Desk }

// keep has the key handin say whether the work is still as it was opened.
func (k addressKeeper) keep(bool) {
	w := k.live.App.Workspace()
	now, work := envelopeKeys.Kind.Get(w), k.substance(k.live.StateOf(k.alone(w)))
	next := now
	switch {
	case now.justHanded:
		if k.handed, next.justHanded = "", false; now.handIn == handedIn {
			k.handed = work
		}
	case k.handed == work:
		next.handIn = handedIn
	case k.handed != "":
		next.handIn = altered
	}
	if next != now {
		k.live.App.Quietly(func(w *document.Workspace) { envelopeKeys.Kind.Store(w, next, true) })
	} else if now.row != "" {
		k.Class.Prepare()
	}
}

func (addressKeeper) leave(bool) {}

func (addressKeeper) task() (link.State, bool) { return link.State{}, false }

func (k addressKeeper) notice() *html.Node {
	s := k.work()
	if handIn.Get(s) == damaged {
		return warning("hand-in-notice", k.aboutHandIn(s), k.Class.neighbours(classRow.Get(s))...)
	}
	return remark("hand-in-notice", k.aboutHandIn(s), k.Class.neighbours(classRow.Get(s))...)
}

func (d *Desk) aboutHandIn(s link.State) string {
	sentences := []string{say("This is a student's hand-in.")}
	listed, inTable := d.Class.studentOf(classRow.Get(s))
	if name := cmp.Or(listed, s.Student); name != "" {
		sentences[0] = say("This is the hand-in of {name}.", AtSentenceEnd(name))
	}
	switch handIn.Get(s) {
	case altered:
		return say("This was a hand-in, but it has been changed since. Open the student's link again to see their work.")
	case damaged:
		return lang.Join(sentences[0], say("Its link has been cut short or altered, so it has no mark. Ask the student to send it again."))
	}
	if inTable && d.identity(s) != d.Class.Table().Task.Task {
		sentences = append(sentences, say("This is for another task."))
	}
	if at := timeOf(s); !at.IsZero() {
		sentences = append(sentences, say("It was copied on {time}, by the student's clock.", Isolated(LocalTime(at))))
	}
	if m := d.marking(s); m != nil {
		if sentences = append(sentences, aboutGrade(m.Grade(s))); s.Lock == 0 {
			sentences = append(sentences, say("The task was not locked, so the student could change it."))
		}
	}
	if s.Helped {
		sentences = append(sentences, say("The student used help."))
	}
	return lang.Join(sentences...)
}

func aboutGrade(g Grade) string {
	if g.Done {
		return say("It is finished, and earns {mark} out of {full}.", plain.Text(g.Score), FullMarks)
	}
	return say("It is not finished, and so far earns {mark} out of {full}.", plain.Text(g.Score), FullMarks)
}

// timeOf returns when a hand-in was copied, or the zero time if it does not say.
func timeOf(s link.State) time.Time {
	at, _ := time.Parse(timeLayout, handedAt.Get(s))
	return at
}

// LocalTime writes a time by the reader's clock, to the minute.
func LocalTime(t time.Time) string { return t.Local().Format("2006-01-02 15:04") }

// Isolated keeps the direction of a text apart from that of the sentence around it.
func Isolated(text string) string { return "\u2068" + text + "\u2069" }

// AtSentenceEnd is as [Isolated], for a name that has the sentence's full stop after it.
func AtSentenceEnd(name string) string { return Isolated(strings.TrimSuffix(name, ".")) }
