// Package tikz writes a [render.Scene] as a TikZ picture, for \input into a LaTeX document.
//
// The picture needs only the tikz package, and its labels are in the document's own font. Each ink is
// a colour such as gw-bit0, and each landmark is a coordinate such as (v0110). The style graywalk
// applies to the whole picture, so an author can scale it, or draw over it with "execute at end picture".
//
// It compiles in any of babel's languages. If the document cannot set one of its letters, as plain
// pdfLaTeX cannot set Cyrillic or Chinese, then pdfLaTeX and XeLaTeX stop and say so, and LuaLaTeX warns.
package tikz

import (
	"fmt"
	"io"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/outline"
)

const (
	// MostShapes is about as many as pdfTeX has memory for.
	MostShapes = 10_000
	// TeX has no length of over 16,383 points, and a zoomed picture may reach further.
	furthest = 8000
)

// A Document is a file that holds one tikzpicture.
type Document struct {
	Title  string // for a comment
	Opaque bool   // the background is white
}

// Write writes the file in the print palette. It fails for a scene that TeX could not set.
func (d Document) Write(out io.Writer, s *render.Scene) error {
	if len(s.Shapes) > MostShapes {
		return phrase.Error("TikZ can take up to {limit} shapes, and this picture has {number}. Use fewer bits, or another format",
			MostShapes, len(s.Shapes))
	}
	w := &writer{colours: map[string]render.RGB{}}
	w.printf("\\clip (0,0) rectangle %s;\n", point(s.Size))
	w.landmarks(s.Landmarks)
	if d.Opaque {
		w.shapes(render.Shape{Kind: render.Box, B: s.Size, Paint: render.Paper.Solid()})
	}
	s.EachGroup(func(name string, shapes []render.Shape) {
		w.printf("%% %s\n", name)
		w.shapes(shapes...)
	})
	w.printf("%% labels\n")
	for _, l := range s.Labels {
		if err := w.label(l); err != nil {
			return err
		}
	}

	var head strings.Builder
	fmt.Fprintf(&head, "%% %s, from Graywalk. It needs \\usepackage{tikz}.\n", strings.Join(strings.Fields(d.Title), " "))
	for _, name := range slices.Sorted(maps.Keys(w.colours)) {
		fmt.Fprintf(&head, "\\providecolor{%s}{HTML}{%06X}%%\n", name, uint32(w.colours[name]))
	}
	head.WriteString("\\begingroup\n" + plainPunctuation)
	if w.needsLetters {
		head.WriteString(explainUnknownLetters)
	}
	head.WriteString("\\begin{tikzpicture}[x=0.75bp, y=-0.75bp, line cap=round, graywalk/.try]\n")
	_, err := io.WriteString(out, head.String()+w.body.String()+"\\end{tikzpicture}%\n\\endgroup\n")
	return err
}

type writer struct {
	body         strings.Builder
	colours      map[string]render.RGB // that have been used
	needsLetters bool                  // beyond ASCII, which the document may lack
}

func (w *writer) printf(format string, values ...any) { fmt.Fprintf(&w.body, format, values...) }

// landmarks numbers the names that come again, as they do in a figure of two cubes.
func (w *writer) landmarks(landmarks []render.Landmark) {
	seen := map[string]int{}
	for _, l := range landmarks {
		name := "v" + l.Name
		if seen[l.Name]++; seen[l.Name] > 1 {
			name += "-" + strconv.Itoa(seen[l.Name])
		}
		if l.At.Len() < furthest {
			w.printf("\\coordinate (%s) at %s;\n", name, point(l.At))
		}
	}
}

func (w *writer) shapes(shapes ...render.Shape) {
	for _, s := range shapes {
		if s.Kind == render.Line || s.Kind == render.Tube {
			s.A, s.B = withinReach(s.A, s.B), withinReach(s.B, s.A)
		}
		if s.A.Len() > furthest || s.B.Len() > furthest {
			continue
		}
		paint := w.colour(s.Paint.Ink) + opacity(s.Paint)
		switch s.Kind {
		case render.Line:
			w.printf("\\draw[%s, line width=%s] %s -- %s;\n", paint, length(s.Width), point(s.A), point(s.B))
		case render.Dot:
			w.printf("\\fill[%s] %s circle[radius=%s];\n", paint, point(s.A), length(s.Radius))
		case render.Circle:
			w.printf("\\draw[%s, line width=%s] %s circle[radius=%s];\n", paint, length(s.Width), point(s.A), length(s.Radius))
		case render.Box:
			w.fill(paint, outline.Box(s))
		case render.Sector:
			w.fill(paint, outline.Sector(s))
		case render.Tube, render.Ball:
			w.solid(s)
		}
	}
}

// withinReach pulls one end of a line in towards the other.
func withinReach(end, other render.Point) render.Point {
	for range 16 {
		if end.Len() > furthest {
			end = end.Lerp(other, 0.25)
		}
	}
	return end
}

func (w *writer) solid(s render.Shape) {
	if plain, enough := outline.Plain(s); enough {
		w.shapes(plain)
		return
	}
	for _, l := range outline.Layers(s) {
		paint := [...]string{outline.Black: "black", outline.White: "white"}[l.Tint]
		if l.Tint == outline.NoTint {
			paint = w.colour(l.Paint.Ink)
		}
		if paint += opacity(l.Paint); l.Path == nil {
			w.printf("\\fill[%s] %s circle[radius=%s];\n", paint, point(l.Centre), length(l.Radius))
		} else {
			w.fill(paint, l.Path)
		}
	}
}

func (w *writer) fill(paint string, path outline.Path) {
	w.printf("\\fill[%s]", paint)
	for _, arc := range path {
		w.printf(" %s", point(arc.At(arc.From)))
		for p := range arc.Curves() {
			w.printf(" .. controls %s and %s .. %s", point(p[0]), point(p[1]), point(p[2]))
		}
		w.printf(" --")
	}
	w.printf(" cycle;\n")
}

func (w *writer) colour(ink render.Ink) string {
	name := "gw-" + ink.String()
	w.colours[name] = render.Print.Colour(ink)
	return name
}

func opacity(p render.Paint) string {
	if p.Alpha == 255 {
		return ""
	}
	return ", opacity=" + number(float64(p.Alpha)/255)
}

func point(p render.Point) string { return "(" + number(p.X) + "," + number(p.Y) + ")" }

func length(pixels float64) string { return number(0.75*pixels) + "bp" }

func number(v float64) string { return strconv.FormatFloat(math.Round(100*v)/100+0, 'f', -1, 64) }
