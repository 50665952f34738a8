package document

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Kind is one sort of document, of which a workspace has one. T embeds a [Setting]. A view that has
// only options, and shows the page's walk, leaves that out.
//
// A document is a value: an edit replaces its slices, and never changes them in place.
type Kind[T any] struct {
	Name string // after "kept-" in the link

	// The rest is optional.

	// Title names it within a sentence, as in “your drawing”. A kind with a title has Undo and Redo.
	Title lang.Message
	// Initial is its value until the user does something.
	Initial T
	// Codeless says that it has a size, but no code for the user to choose.
	Codeless bool

	// Shown reports whether its view is showing it. If Shown is nil, the view always does.
	Shown func(T, Surroundings) bool
	// Follow alters the page's setting, which the document has been given because it is not yet made.
	Follow func(*T)
	// Settle brings what follows from its content up to date, after each change.
	Settle func(*T)
	// Resized fits its content to a size that has just been chosen for its setting alone, or says why it cannot.
	Resized func(d *T, from int) error
	// Locked names anything that a change would alter, and that a task's lock holds.
	Locked func(before, after T) lang.Message

	// Walk returns the walk that it makes, if the page can show that.
	Walk func(T) codes.Source
	// Offer lists that walk in the Code menu.
	Offer Offer

	// Keep gives an earlier version whatever Undo must leave as it is now.
	Keep func(earlier *T, now T)
	// Unwind takes the last piece off a document that has no history, such as one from a link.
	// It reports false if there is none to take.
	Unwind func(*T, Task) bool
	// Bytes returns roughly how large a version is, if that can be megabytes.
	Bytes func(T) int
}

// Surroundings are what decides whether a view shows its document.
type Surroundings struct {
	Views []string
	Page  Setting
	Made  bool
}

// AnyKind is a [Kind] of any type.
type AnyKind interface {
	// Describe returns the kind's Name, Title and Codeless.
	Describe() Description
	// HasSetting reports whether its values embed a [Setting].
	HasSetting() bool

	isShown(Workspace) bool
	settingIn(Workspace) Setting
	adjust(*Workspace, func(*Setting)) error
	offer(Workspace) Offered
	locked(before, after Workspace) lang.Message
	versioned
}

// A Description is the part of a [Kind] that the shell and the link need.
type Description struct {
	Name     string
	Title    lang.Message
	Codeless bool
}

// Describe implements [AnyKind].
func (k *Kind[T]) Describe() Description { return Description{k.Name, k.Title, k.Codeless} }

// HasSetting implements [AnyKind].
func (k *Kind[T]) HasSetting() bool { return SettingIn(&k.Initial) != nil }

// SettingIn returns the setting that the document at a pointer embeds, or nil if it has none.
func SettingIn(pointer any) *Setting {
	if d, embeds := pointer.(interface{ setting() *Setting }); embeds {
		return d.setting()
	}
	return nil
}

// Get returns the document in a workspace. One that has not been made has the page's setting.
func (k *Kind[T]) Get(w Workspace) T {
	d := k.stored(w)
	if s := SettingIn(&d); s != nil && !w.IsMade(k) {
		*s = w.Page
		call(k.Follow, &d)
		call(k.Settle, &d)
	}
	return d
}

func (k *Kind[T]) stored(w Workspace) T {
	if e := w.entries[k]; e != nil {
		return e.value.(T)
	}
	return k.Initial
}

// Edit changes the document, which makes it the user's own.
func (k *Kind[T]) Edit(w *Workspace, f func(*T)) {
	d := k.Get(*w)
	f(&d)
	k.Put(w, d)
}

// Put replaces the whole document, as the user's latest work.
func (k *Kind[T]) Put(w *Workspace, d T) {
	before := *w
	if k.Store(w, d, true); k.HasSetting() {
		w.Focus(k)
	}
	if k.Walk != nil {
		w.keepUp(k.offer(before), k.offer(*w))
	}
}

// Store replaces the document, and touches nothing else. If it is not made, only its options count.
func (k *Kind[T]) Store(w *Workspace, d T, made bool) {
	if s := SettingIn(&d); s != nil && made {
		call(k.Settle, &d)
		s.keepSplitOnCube()
	}
	w.store(k, d, made)
}

func call[T any](hook func(*T), d *T) {
	if hook != nil {
		hook(d)
	}
}

func (k *Kind[T]) isShown(w Workspace) bool {
	return k.Shown == nil || k.Shown(k.stored(w), Surroundings{w.Views, w.Page, w.IsMade(k)})
}

func (k *Kind[T]) settingIn(w Workspace) Setting {
	d := k.Get(w)
	return *cmp.Or(SettingIn(&d), &w.Page)
}

func (k *Kind[T]) adjust(w *Workspace, f func(*Setting)) error {
	d := k.Get(*w)
	s := SettingIn(&d)
	from := s.Code.N
	if f(s); s.Code.N != from && k.Resized != nil {
		if err := k.Resized(&d, from); err != nil {
			return err
		}
	}
	k.Put(w, d)
	return nil
}

func (k *Kind[T]) offer(w Workspace) Offered {
	if k.Walk == nil || k.HasSetting() && !w.IsMade(k) {
		return Offered{}
	}
	return Offered{k.Offer, k, k.Walk(k.Get(w))}
}

func (k *Kind[T]) locked(before, after Workspace) lang.Message {
	if k.Locked == nil {
		return ""
	}
	return k.Locked(k.Get(before), k.Get(after))
}

// Typed is the text that the user last gave for a document, in their own spelling. It is
// not in the link, but Undo brings it back.
type Typed struct {
	Field   string // the id of the one that it was typed in
	Text    string
	Fault   error  // why it was refused, if it was
	Subject string // what the document was once the text had been given
}

// An Intake is a document's own way to take a copy of work from another view. A package exports one
// where a button elsewhere says that it moves work here.
type Intake[W any] struct {
	Kind AnyKind
	Take func(*Workspace, W)
}

// NewIntake returns one that lets take replace a document, and then shows that in a view. In the view of a task, that counts as help.
func NewIntake[T, W any](k *Kind[T], view string, take func(*T, W)) Intake[W] {
	return Intake[W]{k, func(w *Workspace, work W) {
		k.Edit(w, func(d *T) { take(d, work) })
		w.Show(view)
		w.Task.Helped = w.Task.Helped || w.Task.IsSet() && slices.Contains(w.Task.Where(), view)
	}}
}
