package browser

import (
	"slices"
	"syscall/js"

	"github.com/graywalk/graywalk/render"
	model "github.com/graywalk/graywalk/wasm/internal/document"
)

// A screen shows the page's pictures. The painter has the live ones while it is
// ready; the others, and all labels, are inline SVG.
type screen struct {
	surfaces []*surface
	painter  painter
	strain   strain
	observer js.Value
	theme    theme

	magnification float64 // the page's pixels to one of a scene's

	resized    bool // the surfaces need to be measured again
	hidden     bool // the page is out of sight, or not yet known to be in it
	stirred    bool // a live picture has moved since the page came into sight
	dragged    bool // a pointer has moved a picture since it was last drawn
	usePainter bool // for the latest scenes
}

func (s *screen) start(repaint func()) {
	s.hidden, s.magnification = true, 1
	s.observer = window.Get("ResizeObserver").New(js.FuncOf(func(js.Value, []js.Value) any {
		s.resized = true
		repaint()
		return nil
	}))
}

func (s *screen) add(dom js.Value) *surface {
	f := newSurface(dom)
	s.surfaces = append(s.surfaces, f)
	s.observer.Call("observe", dom)
	return f
}

func (s *screen) remove(f *surface) {
	f.release()
	s.observer.Call("unobserve", f.dom)
	s.surfaces = slices.DeleteFunc(s.surfaces, func(other *surface) bool { return other == f })
}

func (s *screen) any(is func(*surface) bool) bool { return slices.ContainsFunc(s.surfaces, is) }

func (s *screen) setHidden(hidden bool) {
	s.hidden = hidden
	s.stirred = s.stirred && !hidden
}

// stir notes that the pictures are moving.
func (s *screen) stir() {
	s.stirred = s.stirred || s.any((*surface).live)
}

// noteFrame learns whether SVG keeps up with the present movement. The next one gets a fresh chance.
func (s *screen) noteFrame(seconds float64, moving bool) {
	if moving && !s.usePainter {
		s.strain.note(seconds)
	} else {
		s.strain = 0
	}
}

// affordableChanges returns how many shapes a picture in SVG may change in a frame before it is sketched.
func (s *screen) affordableChanges() int {
	if s.strain.high() {
		return 0
	}
	return 160
}

// wantsPainter is sparing with an embed, since a page may have dozens.
func (s *screen) wantsPainter(looks model.Looks) bool {
	if s.hidden || looks.Renderer == "svg" {
		return false
	}
	tooLarge := func(f *surface) bool { return f.live() && f.large }
	return !looks.Embed || s.stirred || s.any(tooLarge)
}

// renderer names what draws the live pictures now.
func (s *screen) renderer() string {
	if s.usePainter && (s.painter.proven || !s.any((*surface).live)) {
		return "ebitengine"
	}
	return "svg"
}

// draw makes every picture's scene, or reports that some are left for the next frame.
func (s *screen) draw(looks model.Looks, words int, moving bool) (finished bool) {
	s.usePainter = s.painter.status == "ready" && looks.Renderer != "svg"
	s.painter.proven = s.painter.proven && s.usePainter
	s.painter.pace.follow(words)
	if s.usePainter {
		s.theme.paper = render.RGB(host.Call("background").Int())
	}
	svgOnly, mayThin, begun := looks.Renderer == "svg" || s.painter.status == "failed", looks.Detail != model.FullDetail, 0
	for _, f := range s.surfaces {
		if s.resized {
			f.measure(s.magnification)
		}
		switch {
		case s.usePainter && f.live():
			f.drawForPainter(s.theme, moving || s.dragged, s.painter.pace.slow() && mayThin)
		case svgOnly && mayThin && f.live() && f.words != words && words > mostShapes:
			// Even the sketch of a long new walk takes most of a frame, so its pictures take turns.
			if begun++; begun > 1 {
				continue
			}
			f.beginWithSketch()
		default:
			// A sketch always stands in for a painter that is to come, which a full picture would hold up.
			standsIn := !svgOnly && (moving || s.painter.status == "starting")
			f.drawForSVG(s.affordableChanges(), moving, s.painter.status == "starting", standsIn || mayThin)
		}
		f.words = words
	}
	s.resized, s.dragged = false, false
	return begun <= 1
}

// show puts the scenes in the document, or on their way to the painter.
func (s *screen) show() {
	scale := window.Get("devicePixelRatio").Float() * s.magnification
	var changed []*surface
	for _, f := range s.surfaces {
		if !s.usePainter || !f.live() {
			f.showInSVG()
		} else if f.reorder(scale, s.theme) {
			changed = append(changed, f)
		}
	}
	s.painter.send(changed)
}

// setTheme yields to forced colours, which decide the background.
func (s *screen) setTheme(theme string) {
	if matches("(forced-colors: active)") {
		theme = "auto"
	}
	if data := document.Get("documentElement").Get("dataset"); data.Get("theme").String() != theme {
		data.Set("theme", theme)
	}
	s.theme.palette = render.Light
	if theme == "dark" || theme == "auto" && matches("(prefers-color-scheme: dark)") {
		s.theme.palette = render.Dark
	}
}
