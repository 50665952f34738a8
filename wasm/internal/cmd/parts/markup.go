package main

import (
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/svg"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// A picture is drawn twice, and the style sheet picks one and scales it to its place. These are the
// sizes of the opening pictures, in their order, on screens of 1280 by 720 and 390 by 664.
var layouts = []struct {
	class string
	sizes []render.Point
}{
	{"roomy", []render.Point{{X: 588, Y: 409}, {X: 588, Y: 428}}},
	{"narrow", []render.Point{{X: 366, Y: 261}, {X: 310, Y: 171}}},
}

// A markup is written from nodes, as package browser would put them into a document.
type markup struct {
	strings.Builder
	pictures int // so far
}

// node is given the value of the menu that it is in, if it is in one.
func (m *markup) node(n *html.Node, chosen string) {
	if n == nil {
		return
	}
	if n.Tag == "" {
		m.WriteString(html.Escape(n.Text))
		return
	}
	m.WriteString("<" + n.Tag)
	m.attributes(n)
	if value, _ := n.Attr("value"); n.Tag == "select" {
		chosen = value
	} else if n.Tag == "option" && value == chosen {
		m.WriteString(" selected")
	}
	if m.WriteString(">"); n.Tag == "input" {
		return
	}
	if n.Picture != nil {
		m.picture(n.Picture)
	}
	for _, child := range n.Children {
		m.node(child, chosen)
	}
	m.WriteString("</" + n.Tag + ">")
}

// attributes leaves custom properties to a script, since a strict Content-Security-Policy
// forbids the style attribute.
func (m *markup) attributes(n *html.Node) {
	var properties []string
	for _, a := range n.Attrs {
		if strings.HasPrefix(a.Name, "--") {
			properties = append(properties, a.Name+":"+a.Value)
		} else {
			fmt.Fprintf(m, ` %s="%s"`, a.Name, html.Escape(a.Value))
		}
	}
	if properties != nil {
		fmt.Fprintf(m, ` data-style="%s"`, html.Escape(strings.Join(properties, ";")))
	}
}

func (m *markup) picture(p *html.Picture) {
	for _, layout := range layouts {
		s := &render.Scene{Size: layout.sizes[m.pictures%len(layout.sizes)]}
		p.Draw(s)
		fmt.Fprintf(m, `<svg class="%s" viewBox="0 0 %g %g">%s</svg>`,
			layout.class, s.Size.X, s.Size.Y, svg.Options{Themed: true, Decimals: 1}.AppendScene(nil, s))
	}
	m.pictures++
}
