package walk

import (
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// An endPicker takes two vertices, one after the other, as the ends of a path.
type endPicker struct {
	started bool
	start   uint32
}

// pick lets go of a start that is picked twice.
func (p *endPicker) pick(a *app.Scope, word uint32) {
	start := p.start
	p.started, p.start = !p.started, word
	if !p.started && word != start {
		a.Choose(func(s *document.Setting) { s.Code.From, s.Code.To = int(start), int(word) })
	}
}

func (p *endPicker) marks(a *app.Scope) []view.Mark {
	w := a.Walk()
	if p.started {
		return []view.Mark{{Word: p.start, Text: say("from {word}", w.Format(p.start)), Glow: true}}
	}
	end := func(bare, named lang.Message, step int) view.Mark {
		if step == a.Step() { // The marker has a label of its own.
			return view.Mark{Word: w.Words[step], Text: bare.String()}
		}
		return view.Mark{Word: w.Words[step], Text: say(named, w.Format(w.Words[step]))}
	}
	return []view.Mark{end("the end of a path::to", "to {word}", w.Len()-1), end("the start of a path::from", "from {word}", 0)}
}

func (p *endPicker) status(a *app.Scope) *html.Node {
	w := a.Walk()
	text := []any{a.Code().Family.Remark(w), ui.OnScreen(say("Pick any two vertices to try others."))}
	if p.started {
		text = []any{say("The path starts at {word}. Now pick the vertex to end at.", w.Format(p.start))}
	}
	stuck := !p.started && w.Len() < 1<<w.Bits
	return el("div#ends-status.status", set("role", "status"), html.If(stuck, html.Class("stuck")),
		el("p", text))
}

// leftOut marks the vertex of a walk that misses just one.
func leftOut(w walk.Walk) []view.Mark {
	if w.Len() != 1<<w.Bits-1 || w.Len() == 1 {
		return nil
	}
	var missing uint32 // All the words of a square or more cancel each other.
	for _, word := range w.Words {
		missing ^= word
	}
	return []view.Mark{{Word: missing, Ink: render.Alarm, Text: say("of a vertex::left out")}}
}
