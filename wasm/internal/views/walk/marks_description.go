package walk

import (
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/markup"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// describeFigure is for a screen reader. It is empty for a cube that the user has done nothing to.
func describeFigure(a *app.Handle[figure]) string {
	s, w, list := a.Setting(), a.Walk(), shownMarks(a)
	if len(list) == 0 && !s.Hides("walk") && !s.Hides("cursor") && s.Camera.Split == 0 {
		return ""
	}
	sentences := []string{say("The {n}-cube with a walk through {words}.", w.Bits, lang.Words(w.Len()))}
	if s.Hides("walk") {
		sentences[0] = say("The {n}-cube.", w.Bits)
	}
	if !s.Hides("cursor") {
		sentences = append(sentences, say("The marker is at vertex {word}, at step {step}.", ui.CurrentWord(a.Scope), s.Step))
	}
	sentences = append(sentences, aboutSplit(a.Scope), markup.Describe(list, w.Bits))
	return lang.Join(sentences...)
}

// aboutSplit is empty unless the cube is pulled apart.
func aboutSplit(a *app.Scope) string {
	bit := a.Camera.Get().Split - 1
	if bit < 0 || a.Camera.Projection() == view.Ring {
		return ""
	}
	return say("The cube is pulled apart into two copies. Bit {bit} is 0 in the left one and 1 in the right one.", bit)
}
