package ui

import (
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/state"
)

// An Export is a kind of file that the user can take away.
type Export struct {
	Format string // as the API names it
	Label  string // the format's own name, for Share; empty for one that the view has a button for

	// File is given a still app of its own, so it can disturb nothing.
	File func(*app.App, job.Pace) (export.File, error)
}

// Of returns the export as one of a view, which has its document at that document's own
// size even while another view is on show.
func (e Export) Of(v *View) Export {
	file := e.File
	e.File = func(still *app.App, pace job.Pace) (export.File, error) {
		if s := still.State(); v.Document != nil && v.Document.IsMade(s) && still.Documents.Current(s) != v.Document {
			still.Update(func(s *state.State) { s.Views = []string{v.Name} })
			if err := still.Jobs.Finish(pace); err != nil {
				return export.File{}, err
			}
		}
		return file(still, pace)
	}
	return e
}

// Make writes the file for the state as it is now, and then calls done.
func (e Export) Make(a *app.App, done func(app.Save, error)) {
	still := a.Still()
	work := func(pace job.Pace) (app.Save, error) {
		f, err := e.File(still, pace)
		if err != nil {
			return app.Save{}, err
		}
		return f.Make(pace)
	}
	job.Start(&a.Jobs, "", "Writing the file…", work, done)
}

// SaveButton offers a file for download.
func SaveButton(a *app.App, id, label string, e Export, parts ...any) *html.Node {
	saved := func(file app.Save, err error) {
		a.Outbox.Report(err)
		if err == nil {
			a.Outbox.Ask(file)
		}
	}
	return Button(id, label, func() { e.Make(a, saved) }, parts...)
}

// Figures returns the exports of the view's pictures.
func (v *View) Figures() (exports []Export) {
	for _, label := range []string{"SVG", "PNG", "TikZ"} {
		format := strings.ToLower(label)
		file := func(a *app.App, pace job.Pace) (export.File, error) {
			if format == export.TikZ { // It is for paper.
				a.Enter("style", state.Flat)
			}
			f, err := v.Figure(a, export.Fit{Snug: format == export.TikZ}, pace)
			return f.File(a, format), err
		}
		exports = append(exports, Export{format, label, file})
	}
	return exports
}

// ErrNoPicture matches the error of a view that has nothing to make a figure of.
var ErrNoPicture error = noPicture{}

type noPicture struct{ view string }

func (e noPicture) Phrase() phrase.Phrase {
	return phrase.New("the {name} view has no picture to export", e.view)
}
func (e noPicture) Error() string      { return e.Phrase().String() }
func (noPicture) Is(target error) bool { return target == ErrNoPicture }

// Figure returns the view's pictures as one, drawn by a new panel. The app must be a
// still one, since the panel may start work in it.
func (v *View) Figure(still *app.App, fit export.Fit, pace job.Pace) (export.Figure, error) {
	v = v.In(still.State())
	if n := still.Walk().Bits; !v.Shows(n) {
		return export.Figure{}, phrase.Error("the {name} view shows {range} bits, not {n}", v.Name, v.Bits, n)
	}
	panel := v.New()
	if p, prepares := panel.(Preparer); prepares {
		p.Prepare(still)
	}
	if pace == nil {
		pace = func(float64) bool { return true }
	}
	if err := still.Jobs.Finish(pace); err != nil {
		return export.Figure{}, err
	}
	c := panel.Render(still)
	pictures := c.Body.Pictures()
	if illustrator, illustrates := panel.(Illustrator); illustrates {
		var err error
		if pictures, err = illustrator.Illustrate(still, pictures, pace); err != nil {
			return export.Figure{}, err
		}
	}
	if len(pictures) == 0 {
		return export.Figure{}, noPicture{v.Name}
	}
	return export.NewFigure(v.Name, c.Title, pictures, fit), nil
}
