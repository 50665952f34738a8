package browser

import (
	"runtime/debug"
	"syscall/js"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/api"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/inline"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// A figureServer joins a gallery to the messages of assets/figure/types.d.ts.
type figureServer struct {
	inline.Gallery
	link       js.Value
	catalogues map[string]*lang.Catalogue
	onSlice    js.Func
	sliceAsked bool
	settled    []func() // answers to calls, which follow the pictures that those changed
}

func serveFigures(views ui.Catalogue) {
	debug.SetGCPercent(100) // In someone else's page, memory matters more than the first frame of a large cube.
	s := &figureServer{link: host.Get("figures"), catalogues: map[string]*lang.Catalogue{}}
	s.Gallery = inline.Gallery{
		Views: views, SiteURL: siteURL(), Rasterise: rasterise, Speak: s.speak,
		Send:          func(m inline.Message) { s.link.Call("send", parseJSON(ui.Encode(m))) },
		ReducedMotion: matches("(prefers-reduced-motion: reduce)"),
	}
	s.onSlice = s.callback(func([]js.Value) {
		s.sliceAsked = false
		s.Work()
	})
	s.link.Call("connect", s.callback(s.receive))
}

// callback wraps f for JavaScript, and shows what it has changed. A panic would end every figure, so it is only logged.
func (s *figureServer) callback(f func(args []js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any {
		defer func() {
			if cause := recover(); cause != nil {
				job.LogPanic(cause)
			}
		}()
		f(args)
		moving, working := s.Show()
		for len(s.settled) > 0 && !working {
			answer := s.settled[0]
			s.settled = s.settled[1:]
			answer()
		}
		if working && !s.sliceAsked {
			s.sliceAsked = true
			host.Call("soon", s.onSlice)
		}
		s.link.Call("shown", moving)
		return nil
	})
}

// speak stays in English if the catalogue could not be fetched.
func (s *figureServer) speak(tag string) {
	if s.catalogues[tag] == nil && tag != lang.English && useLanguage(tag) {
		s.catalogues[tag] = lang.Current()
	}
	lang.Use(s.catalogues[tag])
}

// receive is given a message, and for a call the two ways to settle it.
func (s *figureServer) receive(args []js.Value) {
	m := args[0]
	text := func(name string) string { return m.Get(name).String() }
	if text("do") == "advance" {
		s.Advance(m.Get("seconds").Float())
		return
	}
	switch f := s.Figure(m.Get("figure").Int()); text("do") {
	case "open":
		f.Open(text("link"), text("language"), m.Get("width").Float())
	case "resize":
		f.Resize(m.Get("width").Float())
	case "sight":
		f.SetInSight(m.Get("inSight").Bool())
	case "press":
		f.Press(text("keys"))
	case "preview":
		f.Preview(text("keys"))
	case "endPreview":
		f.EndPreview()
	case "event":
		f.Handle(text("type"), figureEvent(m))
	case "call":
		values := reader{api.MostBytes(s.Views, text("method"))}.arguments(m.Get("args"))
		f.Call(text("method"), values, func(result any, err error) {
			s.settled = append(s.settled, func() { settle(args[1], args[2], result, err) })
		})
	}
}

func figureEvent(m js.Value) html.Event {
	e := html.Event{Shift: m.Get("shift").Truthy(), Alt: m.Get("alt").Truthy(), Control: m.Get("control").Truthy()}
	if key := m.Get("key"); key.Truthy() {
		e.Key = key.String()
	} else if !m.Get("pointer").IsUndefined() {
		e.Pointer, e.Button, e.Touch = m.Get("pointer").Int(), m.Get("button").Int(), m.Get("touch").Truthy()
		e.At = render.Pt(m.Get("x").Float(), m.Get("y").Float())
	}
	return e
}
