package explore

import (
	"cmp"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// The most changes that can be undone, and the most words kept for them.
const (
	mostUndos     = 1000
	mostUndoWords = 8 * codes.MaxDrawn
)

// A drawing is the user's walk with the cube that it was on.
type drawing struct {
	walk *codes.Drawn
	n    int
	goal string // if that came and went with it
}

func drawingOf(s state.State) drawing {
	own := codes.Own.Get(s)
	return drawing{walk: own, n: max(s.N, own.Bits())}
}

// show makes the drawing current, with the cursor at its end.
func (d drawing) show(a *app.App) {
	last := max(0, len(d.walk.Words())-1)
	a.Update(func(s *state.State) {
		codes.Adopt(s, d.walk, d.n, last)
		goal.Set(s, cmp.Or(d.goal, goal.Get(*s)))
	})
}

// A history has every change to the user's walk, however it came about.
type history struct {
	past, future []drawing
	travelling   bool // the change now being made is an undo or a redo
}

func (h *history) watch(now state.State, c app.Change) {
	// What came before a locked task does not start as it does.
	if lock := state.Lock.Get(now); lock > 0 && !sameStart(now, c.Before, lock) {
		h.past, h.future = nil, nil
		return
	}
	unchanged := codes.Own.Get(now).String() == codes.Own.Get(c.Before).String()
	if unchanged || h.travelling || c.Before.N == 0 {
		return
	}
	before := drawingOf(c.Before)
	if goal.Get(now) != goal.Get(c.Before) {
		before.goal = goal.Get(c.Before)
	}
	h.past, h.future = append(h.past, before), nil
	words := 0
	for i, d := range slices.Backward(h.past) {
		words += len(d.walk.Words())
		if words > mostUndoWords || len(h.past)-i > mostUndos {
			h.past = slices.Delete(h.past, 0, i+1)
			return
		}
	}
}

func (h *history) canUndo(s state.State) bool {
	return len(h.past) > 0 || len(codes.Own.Get(s).Words()) > max(1, state.Lock.Get(s))
}

func (h *history) canRedo() bool { return len(h.future) > 0 }

// undo takes back the last change. For a walk that came in a link, that is its last word.
func (h *history) undo(a *app.App) {
	now := drawingOf(a.State())
	if words := now.walk.Words(); len(h.past) == 0 && h.canUndo(a.State()) {
		h.past = []drawing{{walk: codes.NewDrawn(words[:len(words)-1]), n: now.n}}
	}
	h.travel(a, &h.past, &h.future)
}

func (h *history) redo(a *app.App) { h.travel(a, &h.future, &h.past) }

// travel shows the last drawing of one stack, and leaves the current one on the other.
func (h *history) travel(a *app.App, from, to *[]drawing) {
	last := len(*from) - 1
	if last < 0 {
		return
	}
	target, left := (*from)[last], drawingOf(a.State())
	if target.goal != "" {
		left.goal = goal.Get(a.State())
	}
	*from, *to = (*from)[:last], append(*to, left)
	h.travelling = true
	defer func() { h.travelling = false }()
	target.show(a)
}
