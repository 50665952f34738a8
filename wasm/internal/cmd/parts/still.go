package main

import (
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/svg"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// size is that of each picture on a page of 1280 by 720.
var size = render.Pt(588, 432)

// telling lists the keys that would change the pictures.
var telling = []string{"n", "code", "positions", "step", "projection", "camera", "value", "lang"}

// still returns a hidden element with an inline SVG for each opening view. The loader
// reveals those that the link asks for, if it agrees with data-shows.
func still(views ui.Catalogue) string {
	a := app.New(views.Keys(), views.Documents(), state.Link{}).Still()
	var shows []string
	for _, name := range telling {
		k, _ := a.Keys.Find(name)
		shows = append(shows, name+"="+k.Text(a.State()))
	}
	var pictures strings.Builder
	for _, name := range a.State().Views {
		pictures.WriteString(picture(name, views.Named(name).New().Render(a).Body.Pictures()[0]))
	}
	return fmt.Sprintf(`<div id="still" data-shows="%s" hidden>%s</div>`,
		html.Escape(strings.Join(shows, "&")), &pictures)
}

func picture(view string, n *html.Node) string {
	s := &render.Scene{Size: size}
	n.Picture.Draw(s)
	description, _ := n.Attr("aria-label")
	return fmt.Sprintf(`<svg data-view="%s" role="img" aria-label="%s" viewBox="0 0 %g %g">%s</svg>`,
		view, html.Escape(description), size.X, size.Y, svg.Options{Themed: true}.AppendScene(nil, s))
}
