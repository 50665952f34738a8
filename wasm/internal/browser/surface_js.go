package browser

import (
	"math"
	"slices"
	"syscall/js"
	"time"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

const (
	// A sketched picture is drawn in full again when it has been still for this long.
	sketchLinger = 400 * time.Millisecond
	// With more shapes than this, even a still picture is too large for SVG.
	mostShapes = 4096
	// An element with a shorter side than this, in pixels, has no room for a picture.
	leastSide = 32
)

// A surface is an element that shows a picture: labels in SVG, over shapes that are
// either in SVG or on a canvas.
type surface struct {
	dom     js.Value
	picture *html.Picture
	size    render.Point

	scene     render.Scene
	words     int       // of the walk, when it was last drawn
	large     bool      // when last drawn in full, it had over mostShapes
	sketched  time.Time // when its sketch last changed; zero if it is not to be filled in
	ordered   order     // what the painter was last asked for, if it has the picture
	reordered time.Time // when it was asked

	canvas canvasLayer
	shapes shapeLayer
	labels labelLayer
}

func newSurface(dom js.Value) *surface {
	return &surface{
		dom:    dom,
		canvas: canvasLayer{parent: dom},
		shapes: shapeLayer{dom: appendSVG(dom, "svg")},
		labels: labelLayer{dom: appendSVG(dom, "svg")},
	}
}

// measure rounds, since scrolling jitters a box by fractions of a pixel.
func (f *surface) measure(magnification float64) {
	box := bounds(f.dom)
	f.size = render.Pt(math.Round(box.Dx()), math.Round(box.Dy())).Mul(1 / magnification)
}

func (f *surface) visible() bool { return min(f.size.X, f.size.Y) >= leastSide }

// live reports whether the picture is one for the painter.
func (f *surface) live() bool { return f.picture.Live && f.visible() }

func (f *surface) draw(sketch bool) {
	f.scene.Reset(f.size)
	f.scene.Sketch, f.scene.Language = sketch, lang.Language()
	if f.visible() {
		f.picture.Draw(&f.scene)
	}
	if !sketch {
		f.large, f.sketched = len(f.scene.Shapes) > mostShapes, time.Time{}
	}
}

// drawForSVG sketches a live picture for as long as it changes more shapes in a frame than are
// affordable. A large picture is left for the painter to fill in, if that is on its way.
func (f *surface) drawForSVG(affordable int, moving, painterComing, mayThin bool) {
	if !f.scene.Sketch || !mayThin {
		f.draw(false)
		if !mayThin || !f.live() || f.shapes.changes(&f.scene) <= affordable {
			return
		}
	}
	f.sketchUntilRested(moving, func() bool { return f.shapes.changes(&f.scene) > 0 })
	if !f.scene.Sketch && f.large && painterComing {
		f.draw(true)
	}
}

// beginWithSketch spares drawing the whole picture only to learn that it has changed too much.
func (f *surface) beginWithSketch() {
	f.draw(true)
	f.sketched = time.Now()
}

// sketchUntilRested draws a sketch, or the whole picture once the sketch has stopped changing.
// While the page is moving, a pause between two steps does not count as rest.
func (f *surface) sketchUntilRested(moving bool, changed func() bool) {
	f.draw(true)
	switch {
	case !f.resting() || changed():
		f.sketched = time.Now()
	case f.rested() && !moving:
		f.draw(false)
	}
}

// resting reports whether the picture is a sketch that waits to be filled in.
func (f *surface) resting() bool { return !f.sketched.IsZero() }

func (f *surface) rested() bool { return f.resting() && time.Since(f.sketched) > sketchLinger }

func (f *surface) showInSVG() {
	f.shapes.show(&f.scene)
	f.labels.show(f.scene.Labels)
	f.canvas.clear()
	f.ordered = order{}
}

// drawForPainter first sketches the picture in SVG if it would otherwise be blank, or
// in the wrong colours, until the painter has answered. A slow painter gets a sketch of a
// picture that keeps changing.
func (f *surface) drawForPainter(t theme, underWay, slow bool) {
	if len(f.shapes.groups) == 0 && (f.ordered.scale == 0 || f.ordered.theme != t) {
		f.draw(true)
		f.showInSVG()
	}
	if slow && (f.resting() || time.Since(f.reordered) < sketchLinger && underWay) {
		f.sketchUntilRested(underWay, func() bool { return !slices.Equal(f.ordered.shapes, f.scene.Shapes) })
	} else {
		f.draw(false)
	}
}

// reorder notes that the scene is to be painted, and reports whether it differs from
// the last one that was.
func (f *surface) reorder(scale float64, t theme) bool {
	o, s := &f.ordered, &f.scene
	sameFrame := o.size == s.Size && o.scale == scale && o.theme == t
	if sameFrame && slices.Equal(o.shapes, s.Shapes) && slices.Equal(o.labels, s.Labels) {
		return false
	}
	f.reordered = time.Now()
	// The labels are cloned, since they wait in the painter's queue.
	*o = order{s.Size, scale, t, append(o.shapes[:0], s.Shapes...), slices.Clone(s.Labels)}
	return true
}

// showPainted changes shapes and labels in one go, so that no frame has them apart.
// It drops a painting that was on its way when the picture left the painter, or changed
// its colours.
func (f *surface) showPainted(painting js.Value, c caption) {
	if f.ordered.scale == 0 || f.ordered.theme != c.theme {
		painting.Get("bitmap").Call("close")
		return
	}
	f.canvas.show(painting)
	f.labels.show(c.labels)
	f.shapes.truncate(0)
}

func (f *surface) release() {
	f.canvas.clear()
	f.ordered = order{}
}
