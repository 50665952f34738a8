package tikz

import (
	"strings"

	"github.com/graywalk/graywalk/render/internal/typeset"
	"github.com/graywalk/graywalk/render/maths"
)

// formula writes maths from its atoms and never from its source, so that no command is the user's.
// It is set at a share of the label's size in pixels.
func formula(f maths.Formula, pixels, share float64) string {
	var out strings.Builder
	for _, a := range f {
		switch {
		case a.Kind == maths.Group:
			out.WriteString("{" + formula(a.Body, pixels, share) + "}")
		case a.Kind == maths.Words && share < 1: // A box does not shrink in a script.
			out.WriteString(`\mbox{` + fontSize(share*pixels) + "{}" + escape(a.Text) + "}")
		case a.Kind == maths.Words:
			out.WriteString(`\mbox{` + escape(a.Text) + "}")
		case a.Barred:
			out.WriteString(`\bar{` + symbol(a.Text) + "}")
		default:
			out.WriteString(symbol(a.Text))
		}
		if a.Sub != nil {
			out.WriteString("_{" + formula(a.Sub, pixels, typeset.ScriptSize(share)) + "}")
		}
		if a.Sup != nil {
			out.WriteString("^{" + formula(a.Sup, pixels, typeset.ScriptSize(share)) + "}")
		}
	}
	return out.String()
}

// symbol spells a letter, a digit or a sign so that anything can follow it.
func symbol(text string) string {
	switch tex, known := maths.Spelling(text); {
	case !known:
		return escape(text)
	case tex == "'": // It is a superscript, and another may follow.
		return "{'}"
	case tex == "~": // Some languages make this an accent.
		return `\ `
	case strings.HasPrefix(tex, `\`):
		return tex + " "
	default:
		return tex
	}
}
