package document

import (
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// These bound each document's history. The latest version is kept whatever its size.
const (
	mostVersions = 1000
	mostBytes    = 10 << 20 // which has room for the longest list that can be checked
)

// A direction is a way to go through the history.
type direction int

const (
	nowhere direction = iota
	back
	forward
)

// A History has the earlier and later versions of each document, however its changes came
// about. It changes no state itself, but gives edits that do.
type History struct {
	set    Set
	trails map[*Kind]*trail
}

// A trail is the history of one document.
type trail struct {
	versions [forward + 1][]version // by direction, with the nearest last
	gesture  string                 // that made the current version
}

// A version is a document as it once was.
type version struct {
	parts   state.State // which has nothing else, so that it keeps no other document alive
	setting setting
	bytes   int
}

// NewHistory returns an empty history of the documents in a set.
func NewHistory(set Set) History {
	h := History{set, map[*Kind]*trail{}}
	h.Clear()
	return h
}

// Clear forgets every version.
func (h History) Clear() {
	for _, k := range h.set.kinds {
		h.trails[k] = &trail{}
	}
}

// Note must be told of each change that has been made.
func (h History) Note(before, after state.State) {
	for k, t := range h.trails {
		a, touched := k.touched(before, after)
		switch {
		case touched && a.travel != nowhere:
			t.pop(a.travel)
			t.push(back+forward-a.travel, h.versionOf(before, k))
			t.gesture = ""
		case touched && a.gesture != "" && a.gesture == t.gesture:
		case h.differ(before, after, k, touched):
			t.push(back, h.versionOf(before, k))
			t.versions[forward], t.gesture = nil, ""
			if touched {
				t.gesture = a.gesture
			}
		}
	}
}

// differ counts a move of the cursor only if it was work on the document.
func (h History) differ(before, after state.State, k *Kind, touched bool) bool {
	if !same(k.Content, before, after) || !same(k.Options, before, after) || !k.Typed().Same(before, after) {
		return true
	}
	if !touched && !k.IsMade(after) || !h.set.isOnShow(before, k) || h.set.Current(after) != k ||
		!touched && h.set.Current(before) != k && !slices.Equal(before.Views, after.Views) {
		return false
	}
	return touched && before.Step != after.Step ||
		before.N != after.N || before.Code != after.Code || !codes.Positions.Same(before, after)
}

// Undo returns the edit that takes back the last change to a document, or nil if there is none.
func (h History) Undo(s state.State, k *Kind) func(*state.State) {
	if len(h.trails[k].versions[back]) == 0 && k.Unwind != nil && k.Unwind(&s) {
		return h.travel(k, back, h.versionOf(s, k))
	}
	return h.travelToNearest(k, back)
}

// Redo returns the edit that makes an undone change again, or nil if there is none.
func (h History) Redo(k *Kind) func(*state.State) { return h.travelToNearest(k, forward) }

func (h History) travelToNearest(k *Kind, way direction) func(*state.State) {
	if versions := h.trails[k].versions[way]; len(versions) > 0 {
		return h.travel(k, way, versions[len(versions)-1])
	}
	return nil
}

// travel leaves the history as it is until the edit has been made, since that can fail.
func (h History) travel(k *Kind, way direction, to version) func(*state.State) {
	return func(s *state.State) {
		pictured := h.set.isOnShow(*s, k) || !same(k.Content, *s, to.parts)
		for _, p := range k.parts() {
			p.Copy(s, to.parts)
		}
		if pictured && (k.hasCode() || to.setting.bits() != s.N) {
			to.setting.restore(s, k.Family)
			s.Play = false
			h.showAsItself(s, k)
		}
		k.mark(s, act{travel: way})
	}
}

// showAsItself is for a version from a time when the page had another code in its place.
func (h History) showAsItself(s *state.State, k *Kind) {
	if !k.Codeless || k.Family == "" || s.Code == k.Derived {
		return
	}
	itself := *s
	if codes.Choose(&itself, k.Family); h.set.Current(itself) == k {
		*s = itself
	}
}

func (h History) versionOf(s state.State, k *Kind) version {
	const bytesPerWord = 5 // for the word itself, and for its letter in a link
	v := version{setting: h.set.settingOf(s, k)}
	for _, p := range k.parts() {
		p.Copy(&v.parts, s)
	}
	v.bytes = len(k.Typed().Get(s).Text) + bytesPerWord*len(codes.Own.Get(v.parts).Words())
	return v
}

func (k *Kind) parts() []state.Part {
	return slices.Concat(k.Content, k.Options, []state.Part{k.Typed()})
}

func (t *trail) pop(way direction) {
	t.versions[way] = t.versions[way][:max(0, len(t.versions[way])-1)]
}

func (t *trail) push(way direction, v version) {
	versions, bytes := t.versions[way], v.bytes
	for i, older := range slices.Backward(versions) {
		if bytes += older.bytes; bytes > mostBytes || len(versions)-i >= mostVersions {
			versions = slices.Delete(versions, 0, i+1)
			break
		}
	}
	t.versions[way] = append(versions, v)
}
