package ui

import (
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
)

// An Export is a kind of file that the user can take away.
type Export struct {
	Format string // as the API names it
	Label  string // the format's own name, for Share; empty for one that the view has a button for

	File func(Still, job.Pace) (export.File, error)
}

// A Still is a view in an app of its own, at rest, so that making a file can disturb nothing.
type Still struct {
	*app.Scope
	app  *app.App
	view *View
}

var errNoWalk = phrase.Error("no walk that meets your constraints was found, so there is nothing to export")

// stillOf brings a view's document on show, if it has one that is not.
func stillOf(still *app.App, v *View, pace job.Pace) (Still, error) {
	alone := still.Workspace()
	if alone.Show(v.Name); !still.Workspace().Shows(v.Name) && alone.OnShow() != nil {
		still.Scope(v.Name).Show(v.Name)
	}
	return Still{still.Scope(v.Name), still, v}, still.Jobs.Finish(pace)
}

// Make writes a view's file for the workspace as it is now, and then calls done.
func (e Export) Make(a *app.Scope, v *View, done func(app.Save, error)) {
	still := a.Still()
	work := func(pace job.Pace) (app.Save, error) {
		s, err := stillOf(still, v, pace)
		if err != nil {
			return app.Save{}, err
		}
		if v.Lacks(s.Scope) {
			return app.Save{}, errNoWalk
		}
		f, err := e.File(s, pace)
		if err != nil {
			return app.Save{}, err
		}
		return f.Make(pace)
	}
	job.Start(a.Jobs, "", "Writing the file…", work, done)
}

// SaveButton offers one of a view's files for download, which makes the view's document the user's own.
func SaveButton(a *app.Scope, v *View, id, label string, e Export, parts ...any) *html.Node {
	saved := func(file app.Save, err error) {
		a.Outbox.Report(err)
		if err == nil {
			a.Outbox.Ask(file)
		}
	}
	save := func() {
		a.Claim()
		e.Make(a, v, saved)
	}
	return Button(id, label, save, parts...)
}

// Figures returns the exports of the view's pictures.
func (v *View) Figures() []Export { return figureExports(v.Figure) }

// Figures returns the exports of the pictures that the workspace chooses.
func (c Catalogue) Figures() []Export { return figureExports(c.Figure) }

func figureExports(figure func(*app.App, export.Fit, job.Pace) (export.Figure, error)) (exports []Export) {
	for _, label := range []string{"SVG", "PNG", "TikZ"} {
		format := strings.ToLower(label)
		file := func(s Still, pace job.Pace) (export.File, error) {
			if format == export.TikZ { // It is for paper.
				s.app.Update(func(w *document.Workspace) { w.Looks.Style = document.Flat })
			}
			f, err := figure(s.app, export.Fit{Snug: format == export.TikZ}, pace)
			return f.File(s.Scope, format), err
		}
		exports = append(exports, Export{format, label, file})
	}
	return exports
}
