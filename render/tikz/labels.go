package tikz

import (
	"fmt"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/internal/script"
	"github.com/graywalk/graywalk/render/maths"
)

func (w *writer) label(l render.Label) error {
	if i := strings.IndexFunc(l.Text, script.NeedsShaping); i >= 0 {
		return phrase.Error("TikZ cannot set the script of “{text}”, but SVG can", l.Text)
	}
	if l.At.Len() > furthest {
		return nil
	}
	text := w.text(l)
	font := fontSize(l.Size)
	if l.Mono {
		font += `\ttfamily`
	}
	if l.Bold {
		font += `\bfseries`
	}
	if strings.ContainsAny(text, lettersOfT1) {
		font += useT1
	}
	if strings.ContainsFunc(text, isLeftToDocument) {
		font += refuseLostLetters
		w.needsLetters = true
	}
	anchor := [...]string{render.Start: "base west", render.Middle: "base", render.End: "base east"}[l.Anchor]
	options := fmt.Sprintf("anchor=%s, inner sep=0.5bp, font=%s, text=%s", anchor, font, w.textColour(l.Ink))
	if l.Halo {
		options += ", fill=" + w.colour(render.Paper) + ", fill opacity=0.85, text opacity=1"
	}
	w.printf("\\node[%s] at %s {%s};\n", options, point(render.Pt(l.At.X, l.Baseline())), text)
	return nil
}

// text returns the content of a label's node.
func (w *writer) text(l render.Label) string {
	var out strings.Builder
	if l.Marked != 0 {
		for _, run := range l.Runs() {
			if run.Underlined {
				fmt.Fprintf(&out, `\textcolor{%s}{\underline{%s}}`, w.textColour(run.Ink), escape(run.Text))
			} else {
				out.WriteString(escape(run.Text))
			}
		}
		return out.String()
	}
	for _, part := range maths.Split(l.Text) {
		switch {
		case part.Formula == nil:
			out.WriteString(escape(part.Text))
		case l.Bold:
			out.WriteString(`{\boldmath$` + formula(part.Formula, l.Size, 1) + "$}")
		default:
			out.WriteString("{$" + formula(part.Formula, l.Size, 1) + "$}")
		}
	}
	return out.String()
}

func fontSize(pixels float64) string {
	return fmt.Sprintf(`\fontsize{%s}{%[1]s}\selectfont`, length(pixels))
}

func (w *writer) textColour(ink render.Ink) string {
	if render.Print.TextColour(ink) == render.Print.Colour(ink) {
		return w.colour(ink)
	}
	name := "gw-" + ink.String() + "-text"
	w.colours[name] = render.Print.TextColour(ink)
	return name
}
