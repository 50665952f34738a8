package page

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

const (
	undoIcon = "M6 3L3 6M3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7"
	redoIcon = "M10 3l3 3M13 6l-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9"
)

var undoShortcuts = []ui.Shortcut{{Keys: "Ctrl + Z", Does: "Undo"}, {Keys: "Ctrl + Y", Does: "Redo"}}

// An editable is a document on show, with the first view that has it.
type editable struct {
	kind document.AnyKind
	view string
}

// editables returns the documents on show.
func (p *Page) editables() (list []editable) {
	w := p.App.Workspace()
	for _, view := range w.Views {
		k := w.In(view)
		if k != nil && k.Describe().Title != "" && !slices.ContainsFunc(list, func(e editable) bool { return e.kind == k }) {
			list = append(list, editable{k, view})
		}
	}
	return list
}

// undoButtons returns nil for a view that has no document, or whose document has them already.
func (p *Page) undoButtons(view string) *html.Node {
	a, list := p.App, p.editables()
	i := slices.IndexFunc(list, func(e editable) bool { return e.view == view })
	if i < 0 {
		return nil
	}
	k, prefix := list[i].kind, ""
	if i > 0 {
		prefix = view + "-"
	}
	hasKeys := k == p.keyboardDocument()
	return ui.Group("segments.undoing", say("Changes to {document}", k.Describe().Title),
		ui.IconButton(prefix+"undo", say("Undo"), undoIcon, func() { a.Travel(k, document.Back) }, ui.DisabledIf(!a.CanTravel(k, document.Back)),
			html.If(hasKeys, set("aria-keyshortcuts", "Control+Z"))),
		ui.IconButton(prefix+"redo", say("Redo"), redoIcon, func() { a.Travel(k, document.Forward) }, ui.DisabledIf(!a.CanTravel(k, document.Forward)),
			html.If(hasKeys, set("aria-keyshortcuts", "Control+Y"))))
}

// keyboardDocument returns the one that Ctrl+Z works on, or nil.
func (p *Page) keyboardDocument() document.AnyKind {
	list, lead := p.editables(), p.App.Workspace().Lead()
	if len(list) == 0 {
		return nil
	}
	return list[max(0, slices.IndexFunc(list, func(e editable) bool { return e.kind == lead }))].kind
}

// undoKey leaves unfinished typing to the browser's own Undo.
func (p *Page) undoKey(e *html.Event) (taken bool) {
	k := p.keyboardDocument()
	if k == nil || !e.Control || e.Alt || e.Typing && !e.Settled {
		return false
	}
	switch key := strings.ToLower(e.Key); {
	case key == "y", key == "z" && e.Shift:
		p.App.Travel(k, document.Forward)
	case key == "z":
		p.App.Travel(k, document.Back)
	default:
		return false
	}
	return true
}
