package main

import (
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// keysTaken presses each key of the keyboard on the opening page. It returns those that the page takes
// wherever the focus is, and the others that a picture takes, with or without Shift.
func keysTaken(views ui.Catalogue) (anywhere, onPicture []string) {
	keys := []string{"ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown", "PageUp", "PageDown", "Home", "End"}
	for key := ' '; key <= '~'; key++ {
		keys = append(keys, string(key))
	}
	for _, key := range keys {
		p := page.New(views, link.Address{}, page.Site{})
		pictures := p.Render().Pictures()
		e := html.Event{Key: key, PageScrolls: true}
		if p.Key(&e); e.Consumed {
			anywhere = append(anywhere, key)
		} else if takes(pictures, html.Event{Key: key}) || takes(pictures, html.Event{Key: key, Shift: true}) {
			onPicture = append(onPicture, key)
		}
	}
	return anywhere, onPicture
}

func takes(elements []*html.Node, press html.Event) bool {
	for _, n := range elements {
		for _, h := range n.Handlers {
			if h.Type == "keydown" {
				h.Handle(&press)
			}
		}
	}
	return press.Consumed
}
