// Package pdf writes a [render.Scene] as a one-page vector PDF, with its fonts embedded.
package pdf

import (
	"io"
	"time"

	"codeberg.org/go-pdf/fpdf"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/fonts"
	"github.com/graywalk/graywalk/render/internal/outline"
)

// pointsPerPixel is as in CSS, so that a figure has the same size as in SVG.
const pointsPerPixel = 0.75

// A Document is a PDF file. The same one always has the same bytes.
type Document struct {
	Title, Description string
	Opaque             bool // the background is white
}

// Write writes the file in the print palette. It fails if a label has a letter that the fonts lack.
func (d Document) Write(out io.Writer, s *render.Scene) error {
	size := s.Size.Mul(pointsPerPixel)
	w := writer{Fpdf: fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: size.X, Ht: size.Y}}), alpha: 255}
	w.SetCatalogSort(true)
	w.SetCreationDate(time.Unix(0, 0).UTC())
	w.SetModificationDate(time.Unix(0, 0).UTC())
	w.SetTitle(d.Title, true)
	w.SetSubject(d.Description, true)
	w.SetCreator("Graywalk", false)
	w.AddPage()
	w.TransformBegin()
	w.TransformScale(100*pointsPerPixel, 100*pointsPerPixel, 0, 0)
	w.SetLineCapStyle("round")
	if d.Opaque {
		w.shapes(render.Shape{Kind: render.Box, B: s.Size, Paint: render.Paper.Solid()})
	}
	w.shapes(s.Shapes...)
	w.shapes(render.Plates(s.Labels)...)
	for _, l := range s.Labels {
		if err := w.label(l); err != nil {
			return err
		}
	}
	w.TransformEnd()
	return w.Output(out)
}

type writer struct {
	*fpdf.Fpdf
	alpha byte
}

func (w *writer) shapes(shapes ...render.Shape) {
	for _, s := range shapes {
		w.paint(render.Print.Colour(s.Paint.Ink), s.Paint.Alpha)
		switch s.Kind {
		case render.Line:
			w.SetLineWidth(s.Width)
			w.Line(s.A.X, s.A.Y, s.B.X, s.B.Y)
		case render.Dot:
			w.Circle(s.A.X, s.A.Y, s.Radius, "F")
		case render.Circle:
			w.SetLineWidth(s.Width)
			w.Circle(s.A.X, s.A.Y, s.Radius, "D")
		case render.Box:
			w.fill(outline.Box(s))
		case render.Sector:
			w.fill(outline.Sector(s))
		case render.Tube, render.Ball:
			w.solid(s)
		}
	}
}

func (w *writer) solid(s render.Shape) {
	if plain, enough := outline.Plain(s); enough {
		w.shapes(plain)
		return
	}
	for _, l := range outline.Layers(s) {
		w.paint([...]render.RGB{outline.NoTint: render.Print.Colour(l.Paint.Ink), outline.White: 0xffffff}[l.Tint], l.Paint.Alpha)
		if l.Path == nil {
			w.Circle(l.Centre.X, l.Centre.Y, l.Radius, "F")
		} else {
			w.fill(l.Path)
		}
	}
}

func (w *writer) fill(path outline.Path) {
	goTo := w.MoveTo
	for _, arc := range path {
		start := arc.At(arc.From)
		goTo(start.X, start.Y)
		goTo = w.LineTo
		for p := range arc.Curves() {
			w.CurveBezierCubicTo(p[0].X, p[0].Y, p[1].X, p[1].Y, p[2].X, p[2].Y)
		}
	}
	w.ClosePath()
	w.DrawPath("F")
}

func (w *writer) paint(colour render.RGB, alpha byte) {
	r, g, b := int(colour>>16), int(colour>>8&0xff), int(colour&0xff)
	w.SetDrawColor(r, g, b)
	w.SetFillColor(r, g, b)
	w.SetTextColor(r, g, b)
	if alpha != w.alpha {
		w.alpha = alpha
		w.SetAlpha(float64(alpha)/255, "Normal")
	}
}

func (w *writer) label(l render.Label) error {
	runs, err := fonts.Set(l, func(run fonts.Run) (float64, error) {
		w.font(run)
		return w.GetStringWidth(run.Text), w.Error()
	})
	for _, run := range runs {
		w.font(run)
		w.paint(render.Print.TextColour(run.Ink), 255)
		w.Text(run.At.X, run.At.Y, run.Text)
		w.shapes(run.Rule()...)
	}
	return err
}

func (w *writer) font(run fonts.Run) {
	w.AddUTF8FontFromBytes(run.Font.Name, "", run.Font.TTF) // It does nothing the second time.
	w.SetFont(run.Font.Name, "", run.Size)
}
