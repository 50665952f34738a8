package inline

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// A pointer knows which of a figure's pictures gets the pointer's events.
type pointer struct {
	over  int   // 1 more than the index of its place, or 0
	holds []int // the pointers that are down, which keep it there
}

// Handle takes an event of the element. A pointer's place is in the units of the figure's scene.
func (f *Figure) Handle(eventType string, e html.Event) {
	f.wake()
	f.stale = true
	switch {
	case eventType == "keydown" && e.Key == "Escape":
		f.page.App.Jobs.Stop(f.page.App.Jobs.Current())
	case f.scene == nil:
	case eventType == "keydown":
		f.key(&e)
	case strings.HasPrefix(eventType, "pointer"):
		f.point(eventType, e)
	}
}

func (f *Figure) key(e *html.Event) {
	e.PageScrolls = true
	for _, p := range f.layout.Places {
		if !e.Consumed {
			dispatch(p.Node, "keydown", e)
		}
	}
	if !e.Consumed {
		f.page.BareKey(e)
	}
}

func (f *Figure) point(eventType string, e html.Event) {
	p, places, a := &f.pointer, f.layout.Places, f.page.App
	if len(p.holds) == 0 {
		over := 1 + slices.IndexFunc(places, func(place export.Place) bool { return place.Box.Contains(e.At) })
		if eventType == "pointerleave" {
			over = 0
		}
		if over != p.over && 0 < p.over && p.over <= len(places) {
			dispatch(places[p.over-1].Node, "pointerleave", &html.Event{})
		}
		p.over = over
	} else if eventType == "pointermove" {
		f.stir()
	}
	p.holds = slices.DeleteFunc(p.holds, func(id int) bool { return id == e.Pointer && eventType != "pointermove" })
	if a.Picked = 0; p.over == 0 || p.over > len(places) {
		return
	}
	place := places[p.over-1]
	if bit, found := f.scene.BitAt(e.At); found && place.Node.Picture.OfBits && eventType == "pointermove" && len(p.holds) == 0 {
		a.Picked = 1 << bit
	}
	box := place.Inner()
	e.At, e.Size = e.At.Sub(box.Min), box.Max.Sub(box.Min)
	if dispatch(place.Node, eventType, &e); e.Consumed && eventType == "pointerdown" {
		p.holds = append(p.holds, e.Pointer)
	}
}

func dispatch(n *html.Node, eventType string, e *html.Event) {
	for _, h := range n.Handlers {
		if h.Type == eventType {
			h.Handle(e)
		}
	}
}

// manner returns the classes that say how the pictures take a pointer: those of the one under it, or else of the first.
func (p pointer) manner(l export.Layout) string {
	classes, _ := l.Places[max(0, min(p.over, len(l.Places))-1)].Node.Attr("class")
	return classes
}
