package ui

import "github.com/graywalk/graywalk/wasm/internal/html"

// LinkKeys is the attribute in which a [Link] keeps its keys.
const LinkKeys = "data-keys"

// Link returns a link to the page with some keys changed, written as in an address. Only
// the shell knows the page's address, so it completes the link.
func Link(text, keys string) *html.Node { return el("a", set(LinkKeys, keys), text) }
