package main

import (
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/page"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// telling lists the keys that would change the opening pictures.
var telling = []string{"n", "code", "positions", "step", "projection", "camera", "value", "lang", "style"}

// unseen lists the keys that change nothing in the markup of the first screen.
var unseen = []string{"theme", "renderer", "detail"}

// firstScreen returns the markup of the page as the program first renders it for a link with no
// keys. It is hidden until assets/first-screen.js has seen that the link asks for nothing else.
func firstScreen(views ui.Catalogue) string {
	p := page.New(views, link.Address{}, page.Site{})
	var shows []string
	for _, name := range telling {
		k, _ := p.Link.Keys.Find(name)
		shows = append(shows, name+"="+k.Text(p.Link.State()))
	}
	var out markup
	fmt.Fprintf(&out, `<div id="app" data-shows="%s" hidden>`, html.Escape(strings.Join(shows, "&")))
	out.node(p.Render(), "")
	out.WriteString(`</div><template id="at-rest">`)
	out.node(find(page.New(views, link.Address{ReducedMotion: true}, page.Site{}).Render(), "play"), "")
	out.WriteString("</template>")
	return out.String()
}

// find returns the node that has an id, or nil.
func find(n *html.Node, id string) *html.Node {
	if n == nil {
		return nil
	}
	if own, _ := n.Attr("id"); own == id {
		return n
	}
	for _, child := range n.Children {
		if found := find(child, id); found != nil {
			return found
		}
	}
	return nil
}
