// Package figure draws the picture of a Graywalk link as a file, with the page's own views but with
// no browser, display or network. The same link gives the same bytes, except for Measure, which
// times the computer.
package figure

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/pdf"
	"github.com/graywalk/graywalk/render/tikz"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/lang/catalogues"
	"github.com/graywalk/graywalk/wasm/internal/lang/gettext"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/views"
)

// Options say what file to make.
type Options struct {
	// Format is "svg", "pdf", "png" or "tex", which is TikZ.
	Format string
	// Size is in pixels, of which there are 96 to an inch. If it is zero, the figure suits a column
	// of text, and has no empty border.
	Size render.Point
	// Scale is how many of a PNG's pixels go to one of those. If it is zero, there are three.
	Scale float64
	// Transparent leaves out the white background.
	Transparent bool
}

// These are the limits of the options.
const (
	leastSide, mostSide = 120, export.MostSide
	mostPixels          = 64 << 20
)

var writers = map[string]func(io.Writer, export.Figure, Options) error{
	"svg": func(out io.Writer, f export.Figure, o Options) error { return f.WriteSVG(out, !o.Transparent) },
	"png": writePNG,
	"pdf": func(out io.Writer, f export.Figure, o Options) error {
		return pdf.Document{Title: f.Title, Description: f.Description, Opaque: !o.Transparent}.Write(out, f.Scene)
	},
	"tex": func(out io.Writer, f export.Figure, o Options) error {
		return tikz.Document{Title: f.Title, Opaque: !o.Transparent}.Write(out, f.Scene)
	},
}

// Draw returns the file for the pictures that a link chooses, or else for its first view that has any. The link is a whole
// address, or the part from its # on. Unlike the page, Draw refuses a link that has anything wrong with it, and a size that would leave something out.
//
// PDF and TikZ are for paper, and so have the flat style unless the link names another. Labels are in
// the link's language. Only SVG can set Arabic, and the other formats refuse it.
func Draw(link string, o Options) ([]byte, error) {
	write, known := writers[o.Format]
	if !known {
		return nil, fmt.Errorf("the format must be svg, pdf, png or tex, not %q", o.Format)
	}
	if o.Size != (render.Point{}) && !(min(o.Size.X, o.Size.Y) >= leastSide && max(o.Size.X, o.Size.Y) <= mostSide) {
		return nil, fmt.Errorf("each side must be from %d to %d pixels", leastSide, mostSide)
	}
	languages, err := catalogues.Offer()
	if err != nil {
		return nil, err
	}
	keys, err := readLink(link, views.All.Border().Keys)
	if err != nil {
		return nil, err
	}
	if o.Format == "pdf" || o.Format == "tex" {
		keys.BuiltIn = "style=" + document.Flat
	}
	f, err := figureOf(keys, export.Fit{Size: o.Size, Snug: true}, languages)
	if err != nil {
		return nil, err
	}
	var file bytes.Buffer
	if err := write(&file, f, o); err != nil {
		return nil, err
	}
	return file.Bytes(), nil
}

// Keys returns the names of all the keys that a link can have.
func Keys() []string { return views.All.Border().Keys.Names() }

// readLink takes an unknown key in the fragment for a slip. A query may have the keys of a host.
func readLink(text string, known link.Table) (from link.Address, err error) {
	address, fragment, hasFragment := strings.Cut(strings.TrimSpace(text), "#")
	address, query, hasQuery := strings.Cut(address, "?")
	if !hasFragment && !hasQuery && !strings.Contains(address, "://") {
		return from, fmt.Errorf("%q is not a link: give a whole address, or the part from # on, in quotes", plain.Excerpt(text))
	}
	for _, p := range link.Pairs(fragment) {
		if _, found := known.Find(p.Name); !found && p.Name != "" {
			return from, fmt.Errorf("the link has an unknown key, “%s”", plain.Excerpt(p.Name))
		}
	}
	return link.Address{Query: query, Fragment: fragment}, nil
}

func figureOf(from link.Address, fit export.Fit, languages []*gettext.Catalogue) (f export.Figure, err error) {
	a := link.NewSession(views.All.Border(), from).App
	if err := a.Jobs.Finish(nil); err != nil {
		return f, err
	}
	if problems := a.Outbox.LinkProblems(); len(problems) > 0 {
		return f, fmt.Errorf("in the link, %w", errors.Join(problems...))
	}
	defer speak(a.Workspace().Looks.Language, languages)()
	return views.All.Figure(a.Still(), fit, nil)
}
