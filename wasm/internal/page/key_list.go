package page

import (
	"slices"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A keyList is the dialog that says what each key does.
type keyList struct{ closing bool }

func (p *Page) openKeyList() { p.keys = &keyList{} }

func (p *Page) keysButton() *html.Node {
	return ui.Button("keys", say("on the keyboard::Keys"), p.openKeyList,
		set("aria-haspopup", "dialog"), set("aria-keyshortcuts", "?"))
}

func (p *Page) keyListDialog() *html.Node {
	d := p.keys
	if d == nil {
		return nil
	}
	var rows []*html.Node
	for _, s := range p.shortcuts() {
		var keys []*html.Node
		for key := range strings.SplitSeq(s.Keys.String(), " / ") {
			keys = append(keys, el("kbd", key))
		}
		rows = append(rows, el("dt", keys), el("dd", s.Does))
	}
	return el("dialog#keys-dialog", set("modal", !d.closing), set("aria-labelledby", "keys-title"),
		html.On("close", func(*html.Event) { p.keys = nil }),
		el("div.panel-head", el("h2#keys-title", say("on the keyboard::Keys")),
			el("div.tools", ui.Button("keys-close", say("Close"), func() { d.closing = true }))),
		el("dl", rows))
}

// shortcuts returns those that work on the page as it now is.
func (p *Page) shortcuts() []ui.Shortcut {
	list := p.stepShortcuts()
	for _, name := range p.App.Workspace().Views {
		for _, s := range p.Views.Named(name).Shortcuts {
			if !slices.Contains(list, s) {
				list = append(list, s)
			}
		}
	}
	if len(p.editables()) > 0 {
		list = append(list, undoShortcuts...)
	}
	return append(list,
		ui.Shortcut{Keys: "F", Does: "Full screen, with large type and thick lines"},
		ui.Shortcut{Keys: "Esc", Does: "Leave full screen, or close an enlarged picture"},
		ui.Shortcut{Keys: "?", Does: "Show this list"})
}

func (p *Page) stepShortcuts() []ui.Shortcut {
	moves := []ui.Shortcut{
		{Keys: "→ / Page Down", Does: "Go forward one step"},
		{Keys: "← / Page Up", Does: "Go back one step"},
		{Keys: "Home / End", Does: "Go to the start or the end"},
	}
	if _, own := p.steps(); own {
		return moves
	}
	if !p.showsCursor() {
		return nil
	}
	return append(moves, ui.Shortcut{Keys: "Space", Does: "Play or pause"})
}
