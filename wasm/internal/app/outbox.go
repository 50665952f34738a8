package app

import (
	"bytes"
	"errors"
	"slices"
	"unicode/utf16"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// An Outbox holds what the user should be told, and what only the browser can do.
type Outbox struct {
	alerts   []error
	remark   phrase.Phrase
	requests []Request
	onChange func()
}

// A Request is a [Save], a [SaveSelf], a [Copy], an [OpenTab], an [Announce], a [Focus],
// a [Select], a [ScrollTo], a [Reveal], a [Print] or a [FullScreen].
type Request interface{ request() }

// A Save asks the browser to download a file.
type Save struct {
	Name, Type string
	Parts      [][]byte // one after another
}

// Size returns the bytes in the parts.
func (s Save) Size() (size int) {
	for _, part := range s.Parts {
		size += len(part)
	}
	return size
}

// IsText reports whether the parts are the file itself, and can be copied from a field.
func (s Save) IsText() bool {
	binary := func(part []byte) bool { return bytes.IndexByte(part, 0) >= 0 }
	return s.Type != PNGFromSVG && s.Type != PackageFromManifest && !slices.ContainsFunc(s.Parts, binary)
}

// These are the types of a [Save] that the browser has to finish.
const (
	PNGFromSVG          = "image/png"       // the parts are SVG
	PackageFromManifest = "application/zip" // they are a manifest, and the keys to build into its page
)

// A SaveSelf asks the browser to download the single file with a link's keys built in.
type SaveSelf struct {
	Link  string
	Small bool // without the painter
	Done  func(error)
}

// A Copy asks the browser to copy the text of a field, and to leave it selected.
type Copy struct {
	FieldID string
	Done    func(error)
}

// A CopyText asks the browser to copy a text that is in no field.
type CopyText struct {
	Text string
	Done func(error)
}

// A Send opens the device's share sheet for a link. Closing that unused is no error.
type Send struct {
	URL  string
	Done func(error)
}

// An OpenTab asks the browser to open an address in a new tab.
type OpenTab struct {
	URL     string
	Blocked func()
}

// An Announce asks the browser to send an event, with the state, to a page that
// embeds this one.
type Announce struct {
	Event   string
	Details map[string]any // more fields of the message, of types that JavaScript has
}

// A Focus asks the browser to give an element the focus.
type Focus struct{ ID string }

// A Select asks the browser to give a text field the focus, and to select some of its text.
// The places count UTF-16 code units, as the browser does.
type Select struct {
	ID       string
	From, To int
}

// SelectIn returns the request to select text[start:end] in a field that holds text.
func SelectIn(id, text string, start, end int) Select {
	units := func(s string) int { return len(utf16.Encode([]rune(s))) }
	return Select{ID: id, From: units(text[:start]), To: units(text[:end])}
}

// A ScrollTo asks the browser to scroll the page until a view's title and body are in sight.
type ScrollTo struct{ ID string }

// A Reveal asks the browser to scroll no further than it takes to bring an element into sight.
type Reveal struct{ ID string }

// A Print asks the browser to print the page.
type Print struct{}

// A FullScreen asks the browser for the whole screen, or gives it back. It may be refused.
type FullScreen struct{ On bool }

func (Save) request()       {}
func (SaveSelf) request()   {}
func (Send) request()       {}
func (CopyText) request()   {}
func (Copy) request()       {}
func (OpenTab) request()    {}
func (Announce) request()   {}
func (Focus) request()      {}
func (Select) request()     {}
func (ScrollTo) request()   {}
func (Reveal) request()     {}
func (Print) request()      {}
func (FullScreen) request() {}

// Alerts returns sentences on what went wrong.
func (o *Outbox) Alerts() (sentences []string) {
	for _, err := range o.alerts {
		sentences = append(sentences, lang.Explain(err))
	}
	return sentences
}

// Report replaces the alerts with err. Nil, or work that the user stopped, clears them.
func (o *Outbox) Report(err error) {
	o.alerts, o.remark = nil, phrase.Phrase{}
	if err != nil && !errors.Is(err, job.ErrCancelled) {
		o.alerts = []error{err}
	}
	o.onChange()
}

// Tell says something that the user should know, although nothing has gone wrong. The next report clears it.
func (o *Outbox) Tell(remark phrase.Phrase) {
	o.remark = remark
	o.onChange()
}

// Remark returns what was last told, which may be zero.
func (o *Outbox) Remark() phrase.Phrase { return o.remark }

// Ask leaves a request for the browser.
func (o *Outbox) Ask(r Request) {
	o.requests = append(o.requests, r)
	o.onChange()
}

// TakeRequests returns those that have been left since it was last called.
func (o *Outbox) TakeRequests() (requests []Request) {
	requests, o.requests = o.requests, nil
	return requests
}

// A linkProblem is a value that the page could not take from its link.
type linkProblem struct{ cause error }

func (p linkProblem) Phrase() phrase.Phrase {
	return phrase.New("in the link, {problem}. Its default is used instead", p.cause)
}

func (p linkProblem) Error() string { return p.Phrase().String() }

// ReportInLink adds an alert on a value that the page could not take from its link.
func (o *Outbox) ReportInLink(cause error) {
	o.alerts = append(o.alerts, linkProblem{cause})
	o.onChange()
}

// LinkProblems returns what is wrong with the link that was last opened, while its alerts stand.
func (o *Outbox) LinkProblems() (causes []error) {
	for _, alert := range o.alerts {
		if p, isOne := alert.(linkProblem); isOne {
			causes = append(causes, p.cause)
		}
	}
	return causes
}
