package ui

import (
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// A Shortcut is one line of the page's list of keys.
type Shortcut struct {
	Keys lang.Message // with “ / ” between those that go together
	Does lang.Message
}

// CameraShortcuts are those of a view whose picture has a [Camera].
var CameraShortcuts = []Shortcut{
	{"Shift + arrows", "Turn the cube, while it has the focus"},
	{"+ / − / R", "Zoom the cube in or out, or reset it, while it has the focus"},
}
