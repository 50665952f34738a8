package document

import (
	"reflect"
	"slices"
)

// These bound each document's history. The latest version is kept whatever its size.
const (
	mostVersions = 1000
	mostBytes    = 10 << 20 // which has room for the longest list that can be checked
)

// A Direction is a way to go through the history.
type Direction int

// The directions. The zero Direction is neither.
const (
	Back Direction = iota + 1
	Forward
)

// An Act says how a change came about. The zero Act is no work on any one document.
type Act struct {
	Kind AnyKind
	// Gesture names acts in a row that are undone together, such as the moves of a drag.
	Gesture string
	// Travel is set for an undo or a redo.
	Travel Direction
}

// A History has the earlier and later versions of each document, however its changes came about.
// The zero History is empty.
type History struct{ trails map[AnyKind]*trail }

// A trail is the history of one document.
type trail struct {
	versions [Forward + 1][]version // by direction, with the nearest last
	gesture  string                 // that made the current version
}

// A version is a document as it once was.
type version struct {
	value any
	bytes int
}

// versioned is what a history needs of a [Kind].
type versioned interface {
	version(Workspace) version
	// differs reports whether a change is worth undoing. A move of the cursor is only if stepped says so.
	differs(before, after Workspace, stepped bool) bool
	restore(*Workspace, version)
	unwound(Workspace) (v version, found bool)
}

// Note must be told of each change that has been made.
func (h *History) Note(before, after Workspace, act Act) {
	for _, k := range before.Kinds() {
		if k.Describe().Title == "" || before.entries[k] == after.entries[k] {
			continue
		}
		t, own := h.trail(k), Act{}
		if act.Kind == k {
			own = act
		}
		switch {
		case own.Travel != 0:
			t.pop(own.Travel)
			t.push(Back+Forward-own.Travel, k.version(before))
			t.gesture = ""
		case own.Gesture != "" && own.Gesture == t.gesture:
		case (before.IsMade(k) || after.IsMade(k)) && k.differs(before, after, own.Kind != nil):
			t.push(Back, k.version(before))
			t.versions[Forward], t.gesture = nil, own.Gesture
		}
	}
}

// Travel gives a document its nearest version in one direction, and reports false if there is none.
// The history stays as it is until it is told of that change, which may yet be refused.
func (h *History) Travel(w *Workspace, k AnyKind, way Direction) (found bool) {
	var nearest version
	if t := h.trails[k]; t != nil && len(t.versions[way]) > 0 {
		nearest, found = t.versions[way][len(t.versions[way])-1], true
	} else if way == Back {
		nearest, found = k.unwound(*w)
	}
	if found {
		k.restore(w, nearest)
		w.Playback.Play = false
	}
	return found
}

func (h *History) trail(k AnyKind) *trail {
	if h.trails == nil {
		h.trails = map[AnyKind]*trail{}
	}
	if h.trails[k] == nil {
		h.trails[k] = &trail{}
	}
	return h.trails[k]
}

func (t *trail) pop(way Direction) {
	t.versions[way] = t.versions[way][:max(0, len(t.versions[way])-1)]
}

func (t *trail) push(way Direction, v version) {
	versions, bytes := t.versions[way], v.bytes
	for i, older := range slices.Backward(versions) {
		if bytes += older.bytes; bytes > mostBytes || len(versions)-i >= mostVersions {
			versions = slices.Delete(versions, 0, i+1)
			break
		}
	}
	t.versions[way] = append(versions, v)
}

func (k *Kind[T]) version(w Workspace) version {
	d := k.Get(w)
	if k.Bytes == nil {
		return version{value: d}
	}
	return version{d, k.Bytes(d)}
}

func (k *Kind[T]) differs(before, after Workspace, stepped bool) bool {
	now := k.Get(after)
	earlier := k.keeping(k.Get(before), now)
	if s := SettingIn(&earlier); s != nil {
		if s.Phase = SettingIn(&now).Phase; !stepped {
			s.Step = SettingIn(&now).Step
		}
	}
	return !reflect.DeepEqual(earlier, now)
}

func (k *Kind[T]) restore(w *Workspace, v version) { k.Put(w, k.keeping(v.value.(T), k.Get(*w))) }

// keeping returns an earlier version as Undo would give it back, with the camera where it is now.
func (k *Kind[T]) keeping(earlier, now T) T {
	if s := SettingIn(&earlier); s != nil {
		s.Camera = SettingIn(&now).Camera
		s.keepSplitOnCube()
	}
	if k.Keep != nil {
		k.Keep(&earlier, now)
	}
	return earlier
}

func (k *Kind[T]) unwound(w Workspace) (version, bool) {
	d := k.Get(w)
	found := k.Unwind != nil && k.Unwind(&d, w.Task)
	return version{value: d}, found
}
