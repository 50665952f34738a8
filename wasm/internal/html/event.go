package html

import (
	"slices"

	"github.com/graywalk/graywalk/render"
)

// A Handler reacts to one type of DOM event. The type "resize" also reports an
// element's first size. See assets/files.js for "file", and assets/sandbox.js for "stalled".
type Handler struct {
	Type   string
	Handle func(*Event)
}

// On returns a handler.
func On(eventType string, handle func(*Event)) Handler { return Handler{eventType, handle} }

// Settled marks a text area that has no unfinished typing. An input needs no mark, since it is
// settled while it holds the value that it was given.
var Settled = Attr{"data-settled", ""}

// OnClick returns a handler for an action that needs nothing from the event.
func OnClick(action func()) Handler { return On("click", func(*Event) { action() }) }

// An Event has those of its fields set that suit its type.
type Event struct {
	Value   string // of a form control, or the name of a file
	Checked bool
	Data    []byte // of a file; nil if it could not be read

	Key        string
	Shift, Alt bool
	Control    bool   // or Command
	Target     string // the tag of the element that has the focus
	Typing     bool   // that element is a field for text or a number

	Settled    bool // it has no unfinished typing for the browser's own Undo to take back
	WindowLeft bool // the focus has gone to another window, and will come back with it

	Pointer int          // tells fingers apart
	Touch   bool         // the pointer is a finger
	Button  int          // 0 is the main one
	At      render.Point // from the element's top left corner
	Size    render.Point // of the element
	Wheel   float64      // pixels, positive downwards

	ScrollTop   float64
	PageScrolls bool // the page is taller than its window, or is in another page

	// A handler sets Consumed to stop the browser's own reaction and any outer
	// handler's. For "pointerdown" it captures the pointer instead.
	Consumed bool
}

// Before has an action run ahead of each handler of some types, in n and in all the elements within it.
func (n *Node) Before(action func(), types ...string) {
	if n == nil {
		return
	}
	for i, h := range n.Handlers {
		if slices.Contains(types, h.Type) {
			n.Handlers[i].Handle = func(e *Event) {
				action()
				h.Handle(e)
			}
		}
	}
	for _, child := range n.Children {
		child.Before(action, types...)
	}
}
