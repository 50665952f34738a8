package ui

import (
	"cmp"
	"errors"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
)

// noPicture is the error of a view that has nothing to make a figure of.
type noPicture struct{ view string }

func (e noPicture) Phrase() phrase.Phrase {
	return phrase.New("the {name} view has no picture to export", e.view)
}

func (e noPicture) Error() string { return e.Phrase().String() }

func unhurried(float64) bool { return true }

// Figure returns the view's pictures as one, drawn by a new panel. The app must be a
// still one, since the panel may start work in it.
func (v *View) Figure(still *app.App, fit export.Fit, pace job.Pace) (export.Figure, error) {
	if pace == nil {
		pace = unhurried
	}
	part, err := v.stillPart(still, pace)
	if err != nil {
		return export.Figure{}, err
	}
	return export.NewFigure([]export.Part{part}, fit, pace)
}

// Figure is like [View.Figure], for the pictures that the workspace chooses among those on show.
func (c Catalogue) Figure(still *app.App, fit export.Fit, pace job.Pace) (export.Figure, error) {
	if pace == nil {
		pace = unhurried
	}
	c.ShowWhyNoWalk(still)
	if err := still.Jobs.Finish(pace); err != nil {
		return export.Figure{}, err
	}
	parts, err := c.ChosenParts(still.Workspace(), func(v *View) (export.Part, error) { return v.stillPart(still, pace) })
	if err != nil {
		return export.Figure{}, err
	}
	return export.NewFigure(parts, fit, pace)
}

// ShowWhyNoWalk brings the view that explains a missing walk on show, if the first one there needs that walk.
func (c Catalogue) ShowWhyNoWalk(a *app.App) {
	first := a.Workspace().Views[0]
	if i := slices.IndexFunc(c.Views(), func(v *View) bool { return v.Explains }); i >= 0 && c.Named(first).Lacks(a.Scope(first)) {
		a.Update(func(w *document.Workspace) {
			w.Show(c.Views()[i].Name)
			w.Looks.Pictures = ""
		})
	}
}

func (v *View) stillPart(still *app.App, pace job.Pace) (export.Part, error) {
	panel := v.Mount(still)
	if err := v.CheckPicture(panel.Scope); err != nil {
		return export.Part{}, err
	}
	panel.Prepare()
	if err := still.Jobs.Finish(pace); err != nil {
		return export.Part{}, err
	}
	return v.PartOf(panel, panel.Render(), pace)
}

// CheckPicture says why the view cannot be drawn as things are, or returns nil.
func (v *View) CheckPicture(a *app.Scope) error {
	switch {
	case !v.Shows(a.N()):
		return phrase.Error("the {name} view shows {range} bits, not {n}", v.Name, v.Bits, a.N())
	case v.Lacks(a):
		return errNoWalk
	}
	return nil
}

// PartOf returns the pictures that the view gives to a figure, from what its panel has just rendered.
func (v *View) PartOf(panel Panel, c Content, pace job.Pace) (export.Part, error) {
	pictures, err := panel.Illustrate(c.Body.Pictures(), pace)
	if err == nil && len(pictures) == 0 {
		err = noPicture{v.Name}
	}
	return export.Part{Name: v.Name, Title: c.Title, Pictures: pictures}, err
}

// ChosenParts returns the pictures that the workspace's looks ask for. If they name none, those are the
// first view's that has any, and a view that is text on the page comes last.
func (c Catalogue) ChosenParts(w document.Workspace, partOf func(*View) (export.Part, error)) (parts []export.Part, err error) {
	choice, count := w.Looks.Pictures, 0
	var views, texts []*View
	for _, name := range w.Views {
		if v := c.Named(name); v.Text && choice == "" {
			texts = append(texts, v)
		} else {
			views = append(views, v)
		}
	}
	var none error
	for _, v := range append(views, texts...) {
		part, err := partOf(v)
		if _, lacks := errors.AsType[noPicture](err); lacks {
			none = err
			continue
		} else if err != nil || choice == "" {
			return []export.Part{part}, err
		}
		part.Pictures = slices.DeleteFunc(slices.Clone(part.Pictures), func(*html.Node) bool {
			count++
			return !choice.Has(count)
		})
		if len(part.Pictures) > 0 {
			parts = append(parts, part)
		}
	}
	if count > 0 && choice.Last() > count {
		return nil, phrase.Error("“pictures” asks for number {number}, but the last is {last}", choice.Last(), count)
	} else if count == 0 {
		return nil, cmp.Or(none, errNoWalk)
	}
	return parts, nil
}

// Paragraph returns a picture of some sentences, to stand under a usual one in a figure.
func Paragraph(text string) *html.Node {
	const top, width, size, leading, usualLines = 560, 680, 14, 19, 3
	draw := func(s *render.Scene) {
		line := render.Label{At: render.Pt(s.Size.X/2, leading/2), Size: size}
		for word := range strings.FieldsSeq(text) {
			longer := line
			if longer.Text = strings.TrimSpace(line.Text + " " + word); longer.Bounds().Dx() > s.Size.X && line.Text != "" {
				s.Label(line)
				longer.Text, longer.At.Y = word, line.At.Y+leading
			}
			line = longer
		}
		s.Label(line)
		s.Crowded = line.Bounds().Max.Y > s.Size.Y
	}
	return Picture(text, &html.Picture{Draw: draw, InFigure: render.XYWH(0, top, width, 2*usualLines*leading+leading)})
}
