package link

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/document"
)

// A Binding ties a field of the state to a part of a typed value.
type Binding[T any] struct {
	Part
	Put func(*State, T)
	Get func(*T, State)
}

// Bind returns the binding of a field to the member of a T that holds the same value.
func Bind[T, V any](f Field[V], member func(*T) *V) Binding[T] {
	return Binding[T]{
		Part: f,
		Put:  func(s *State, d T) { f.Set(s, *member(&d)) },
		Get:  func(d *T, s State) { *member(d) = f.Get(s) },
	}
}

// Within returns bindings to a member of a T, given those to the member's own type.
func Within[T, M any](member func(*T) *M, inner ...Binding[M]) (outer []Binding[T]) {
	for _, b := range inner {
		outer = append(outer, Binding[T]{
			Part: b.Part,
			Put:  func(s *State, d T) { b.Put(s, *member(&d)) },
			Get:  func(d *T, s State) { b.Get(member(d), s) },
		})
	}
	return outer
}

// A Document says how flat keys spell one kind of document.
type Document[T any] struct {
	Kind *document.Kind[T]
	// A link that gives any of the Content holds the document. Options alone leave it following the page.
	Content, Options []Binding[T]
	Rules
}

// Rules are the released spellings of a document that its bindings do not cover. All are optional.
type Rules struct {
	// Begun reports whether a change makes the document that is on show, although it gives none of the content.
	Begun func(State, Change) bool
	// Foreign returns those of its keys that describe another document in this change.
	Foreign func(State, Change) []Part
	// Aside mends the size and the code that it has been given while it is not on show.
	Aside func(*State, Change)
	// Private says that what it hides, and its labels, are not passed on to the page of its link.
	Private bool
}

// Read returns the document as the keys of s describe it, but for its setting.
func (d *Document[T]) Read(s State) T {
	value := d.Kind.Initial
	d.get(&value, s)
	return value
}

// AnyDocument is a [Document] of any type.
type AnyDocument interface {
	// Of returns its kind.
	Of() document.AnyKind

	rules() Rules
	parts() (content, options []Part)
	// put has the keys of s describe the document in w, but for its setting.
	put(s *State, w document.Workspace)
	// store gives w the document that s describes. A link is read into a new one, and a call into the one that w has.
	store(w *document.Workspace, s State, setting document.Setting, made, edits bool)
}

// Of implements [AnyDocument].
func (d *Document[T]) Of() document.AnyKind { return d.Kind }

func (d *Document[T]) rules() Rules { return d.Rules }

func (d *Document[T]) parts() (content, options []Part) {
	for _, b := range d.Content {
		content = append(content, b.Part)
	}
	for _, b := range d.Options {
		options = append(options, b.Part)
	}
	return content, options
}

func (d *Document[T]) put(s *State, w document.Workspace) {
	value := d.Kind.Get(w)
	for _, b := range slices.Concat(d.Content, d.Options) {
		b.Put(s, value)
	}
}

func (d *Document[T]) get(value *T, s State) {
	for _, b := range slices.Concat(d.Content, d.Options) {
		b.Get(value, s)
	}
}

func (d *Document[T]) store(w *document.Workspace, s State, setting document.Setting, made, edits bool) {
	value := d.Kind.Get(*w)
	if own := document.SettingIn(&value); own != nil {
		*own = setting
	}
	if d.get(&value, s); made && edits && d.Kind.HasSetting() {
		d.Kind.Put(w, value)
	} else {
		d.Kind.Store(w, value, made)
	}
}

func allParts(d AnyDocument) []Part {
	content, options := d.parts()
	return append(content, options...)
}

func nameOf(k document.AnyKind) string {
	if k == nil {
		return "page"
	}
	return k.Describe().Name
}
