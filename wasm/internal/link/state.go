// Package link is the border of the model. It turns links and calls, which have flat keys, into a
// workspace and back, with every spelling that has been released.
//
// A [State] has a value for each key. In it, n, code, step and the camera belong to the view on show,
// and each other document has its own in a key that starts with "kept-". A view declares its keys, and
// says in a [Document] which field each one stands for.
package link

import (
	"reflect"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/document"
)

// A State is a workspace as flat keys. It is a value: replace its slices, never change them in place.
type State struct {
	Views []string
	N     int
	Code  string
	Step  int
	Phase float64
	Hide  []string
	document.Camera
	document.Playback
	document.Looks
	document.Task

	// These are in no link.
	Length int    // of the walk on show, if Built
	Built  bool   // that walk is known
	Maker  string // the name of the document that makes that walk, if one does

	fields []namedValue // in order of name; a slice is far quicker to copy than a map
}

type namedValue struct {
	name  string
	value any
}

// Shows reports whether a view is on show.
func (s State) Shows(view string) bool { return slices.Contains(s.Views, view) }

// A Place is a named part of a [State].
type Place[T any] interface {
	Name() string
	Get(State) T
	Set(*State, T)
}

// A Field is a part of the state that belongs to one view or family. It is in the
// link only if a [Key] is declared for it.
type Field[T any] string

// Name returns the field's name, which is also that of its key.
func (f Field[T]) Name() string { return string(f) }

// Get returns the field's value, which is zero until it is set.
func (f Field[T]) Get(s State) (value T) {
	if i, found := s.find(string(f)); found {
		value, _ = s.fields[i].value.(T)
	}
	return value
}

// Set changes the field in s, and in no copy of s.
func (f Field[T]) Set(s *State, value T) { s.set(string(f), value) }

func (s *State) set(name string, value any) {
	i, found := s.find(name)
	after := s.fields[i:]
	if found && reflect.DeepEqual(after[0].value, value) { // Most are, and a copy is slow.
		return
	} else if found {
		after = after[1:]
	}
	s.fields = slices.Concat(s.fields[:i], []namedValue{{name, value}}, after)
}

func (s *State) find(name string) (index int, found bool) {
	byName := func(v namedValue, name string) int { return strings.Compare(v.name, name) }
	return slices.BinarySearchFunc(s.fields, name, byName)
}

// A Part is a [Field] of any type.
type Part interface {
	Name() string
	Copy(to *State, from State)
	Same(a, b State) bool
}

// Copy gives one state the field's value in another.
func (f Field[T]) Copy(to *State, from State) { f.Set(to, f.Get(from)) }

// Same reports whether the field has equal values in two states.
func (f Field[T]) Same(a, b State) bool { return reflect.DeepEqual(f.Get(a), f.Get(b)) }

// A member is one of the struct's own fields.
type member[T any] struct {
	name string
	in   func(*State) *T
}

func at[T any](name string, in func(*State) *T) Place[T] { return member[T]{name, in} }

func (m member[T]) Name() string          { return m.name }
func (m member[T]) Get(s State) T         { return *m.in(&s) }
func (m member[T]) Set(s *State, value T) { *m.in(s) = value }
