package link

import (
	"errors"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/plain"
)

// A Key is the name under which a link and the API know a part of the [State].
type Key struct {
	Name    string
	Accepts phrase.Phrase // completes "NAME accepts …"
	Default string

	// Read leaves s alone, and reports false, if the text is bad.
	Read func(s *State, text string) bool
	// Value returns a bool, a number, a string or a slice of one of those.
	Value func(s State) any

	// The rest is optional.

	// Write returns the text for a link, if that is not the text of the Value.
	Write func(s State) string
	// Punctuation is what a link need not escape in that text, beside commas, points and hyphens.
	Punctuation string
	// Derive runs in every change, once the keys that were given have been read. It sets
	// what follows from them, in the order of the [Table].
	Derive func(s *State, c Change) []Problem
	// Fit runs once the walk is built. If the value is out of range for that walk, Fit
	// pulls it in and says what is accepted.
	Fit func(s *State) (accepts phrase.Phrase)
	// Why says more on a text that Read has refused.
	Why func(text string) phrase.Phrase
	// Place marks a view's key that says where the reader is, as a tab does. Back and
	// Forward then go between its values.
	Place bool
	// Role says whose the value is, once a link is set as a task.
	Role Role
	// Locked marks a value that is part of the question which a task's lock holds.
	Locked bool
	// Implied reports that the key has the value which an older link, without it, would give it.
	// [Border.Spelling] then leaves the key out, so that work stored for that link is still found.
	Implied func(s State) bool
}

// A Role is the part that a key plays in a task. Most can be set and then worked on.
type Role int

// The other roles.
const (
	Looks Role = iota + 1 // how the page is shown, which is no work to keep
	Work                  // the student's alone, which a teacher does not pass on
	Aside                 // a size and settings that are kept aside, which are no part of a task
)

// Text returns the key's value in s, as a link has it.
func (k Key) Text(s State) string {
	if k.Write != nil {
		return k.Write(s)
	}
	return plain.Text(k.Value(s))
}

// Check returns a [Problem] for a text that the key would refuse, and otherwise a state that has its value.
func (k Key) Check(text string) (s State, err error) {
	err = k.take(&s, text)
	return s, err
}

// take returns a [Problem], and leaves s alone, if the text is bad.
func (k Key) take(s *State, text string) error {
	// A key that takes any text must have it as it was typed, so the plain form comes second.
	if text = strings.TrimSpace(text); k.Read(s, text) || k.Read(s, phrase.Plain(text)) {
		return nil
	}
	p := Problem{Pair: Pair{k.Name, text}, Accepts: k.Accepts}
	if k.Why != nil {
		p.Why = k.Why(text)
	}
	return p
}

// A Change says how a state is being changed.
type Change struct {
	Before State // the zero State if a link is being read
	given  []string
	border *Border // if the change is one of a page
}

// IsLink reports whether a link is being read, so that there is no state before.
func (c Change) IsLink() bool { return c.Before.N == 0 }

// Given reports whether the key was named, even if only to give its old value again.
func (c Change) Given(key string) bool { return slices.Contains(c.given, key) }

// Resize has s go to n bits, and to the reflected code if the chosen one lacks that size.
func (c Change) Resize(s *State, n int) {
	if s.N = n; !c.border.settingOf(*s).Code.Exists() {
		s.Choose(codes.Reflected)
	}
}

// A Pair is a key's name and a value for it, as text.
type Pair struct{ Name, Text string }

// A Problem is a value that a key does not accept.
type Problem struct {
	Pair
	Accepts phrase.Phrase
	Why     phrase.Phrase // may be zero
}

func (p Problem) Error() string { return p.Phrase().String() }

// Phrase says what the key accepts.
func (p Problem) Phrase() phrase.Phrase {
	if p.Why.IsZero() {
		return phrase.New("“{key}” accepts {values}, not “{text}”", p.Name, p.Accepts, plain.Excerpt(p.Text))
	}
	return phrase.New("“{key}” accepts {values}, not “{text}”: {reason}", p.Name, p.Accepts, plain.Excerpt(p.Text), p.Why)
}

// Join returns the problems as one error, which is nil if there are none.
func Join(problems []Problem) error {
	errs := make([]error, len(problems))
	for i, p := range problems {
		errs[i] = p
	}
	return errors.Join(errs...)
}
