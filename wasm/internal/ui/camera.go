package ui

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// The things that a drag can do to the camera.
const (
	turning  = "turn"
	twisting = "twist"
	panning  = "pan"
)

const (
	turnPerPicture = 1.2 * math.Pi // radians, for a drag all the way across
	nudge          = 0.05          // of the picture, for a key or a button

	// Zooms are in doublings.
	zoomStep      = 0.5
	mostWheelZoom = 0.3
	wheelPerZoom  = 150 // pixels
)

var nudges = []struct {
	name, arrow, key string
	label            lang.Message
	by               render.Point
}{
	{"left", "←", "ArrowLeft", "Nudge left", render.Pt(-nudge, 0)},
	{"right", "→", "ArrowRight", "Nudge right", render.Pt(nudge, 0)},
	{"up", "↑", "ArrowUp", "Nudge up", render.Pt(0, -nudge)},
	{"down", "↓", "ArrowDown", "Nudge down", render.Pt(0, nudge)},
}

// A Camera has the controls that turn, zoom and pan a picture of the cube.
type Camera struct {
	mode    string // what a plain drag does; empty for turning
	tracker Tracker
}

// Follow has a drag do what it does on another camera, whose Tools then serve for both.
func (c *Camera) Follow(leader *Camera) { c.mode = leader.mode }

// Tools returns the buttons, with ids that start with the given one. Where there is no
// room beside the title, the projection and the spin are in the popover. So is anything more, which
// is made for each place with the ids that it is given.
func (c *Camera) Tools(a *app.Scope, id string, more ...func(id string) *html.Node) []*html.Node {
	controls := func(id string) []*html.Node {
		list := poseControls(a, id)
		for _, control := range more {
			list = append(list, control(id))
		}
		return list
	}
	if a.Looks().Embed {
		return []*html.Node{ResetButton(a, id), c.popover(a, id, el("div.row", poseControls(a, id)))}
	}
	return []*html.Node{
		ResetButton(a, id),
		el("div.if-roomy", controls(id)),
		c.popover(a, id, el("div.row.if-narrow", controls(id+"-narrow"))),
	}
}

func poseControls(a *app.Scope, id string) []*html.Node {
	now := a.Camera.Get()
	project := func(name string) {
		a.Camera.Set(func(c *document.Camera) { c.Projection = view.Projection(slices.Index(document.Projections, name)) })
	}
	spin := func() { a.Camera.Set(func(c *document.Camera) { c.Spin = !now.Spin }) }
	return []*html.Node{
		Menu(id+"-projection", say("Projection"), document.Projections[now.Projection], projections(), project),
		Toggle(id+"-spin", say("Spin"), now.Spin, spin),
	}
}

func splitMenu(a *app.Scope, id string) *html.Node {
	options := []Option{{"none", say("not pulled apart::No")}}
	for bit := a.N() - 1; bit >= 0; bit-- {
		options = append(options, Option{strconv.Itoa(bit), say("Along bit {bit}", bit)})
	}
	split := func(bit string) {
		a.Camera.Set(func(c *document.Camera) {
			if b, err := strconv.Atoi(bit); err == nil {
				c.Split = b + 1
			} else {
				c.Split = 0
			}
		})
	}
	chosen := "none"
	if split := a.Camera.Get().Split; split > 0 {
		chosen = strconv.Itoa(split - 1)
	}
	return html.If(a.Camera.Projection() != view.Ring, Menu(id+"-split", say("Pull apart"), chosen, options, split))
}

func projections() []Option {
	return Options(document.Projections, "Perspective", "Flat (Petrie)", "Layers", "Ring")
}

func (c *Camera) popover(a *app.Scope, id string, first *html.Node) *html.Node {
	var arrows []*html.Node
	for _, n := range nudges {
		action := func() { push(a, c.mode, n.by) }
		arrows = append(arrows, Button(id+"-"+n.name, n.arrow, action, Label(n.label.String())))
	}
	modes := Options([]string{turning, twisting, panning}, "to turn the cube::Turn", "Turn in 4D+", "Pan")
	choose := func(mode string) { c.mode = mode }
	return Popover(id+"-move", say("Camera"),
		first,
		splitMenu(a, id),
		Segments(id+"-drag", say("What dragging does"), cmp.Or(c.mode, turning), modes, choose),
		el("div.row", html.LeftToRight, arrows,
			IconButton(id+"-zoom-out", say("Zoom out"), MinusIcon, func() { zoomCentre(a, -zoomStep) }),
			IconButton(id+"-zoom-in", say("Zoom in"), PlusIcon, func() { zoomCentre(a, zoomStep) })),
		el("p.hint", say("Hold Shift as you drag to turn through the higher dimensions, or hold Ctrl to pan. "+
			"To zoom, pinch, or hold Ctrl and scroll. While the cube has the focus, Shift with an arrow key turns it, "+
			"+ and − zoom it, and R resets it.")),
	)
}

// ResetButton returns the camera to its opening pose. It is nil if the camera is there.
func ResetButton(a *app.Scope, id string) *html.Node {
	moved := a.Camera.Get().Pose != view.Camera{} || a.Camera.Get().Spin
	return html.If(moved, Button(id+"-reset", say("Reset"), func() { resetCamera(a) }))
}

// Handlers adds the camera's gestures and keys to those of a picture.
func (c *Camera) Handlers(a *app.Scope, g Gestures) []any {
	g.Drag = func(from render.Point, e *html.Event) {
		mode := c.mode
		if e.Shift {
			mode = twisting
		} else if e.Control || e.Alt {
			mode = panning
		}
		push(a, mode, share(e.At.Sub(from), e.Size))
	}
	g.Pinch = func(from, to, size render.Point, factor float64) {
		zoom(a, math.Log2(factor), offCentre(from, size))
		push(a, panning, share(to.Sub(from), size))
	}
	return append(c.tracker.Handlers(g), set("tabindex", 0), html.Class("grabbable"),
		html.On("keydown", func(e *html.Event) { c.key(a, e) }),
		html.On("wheel", func(e *html.Event) { wheel(a, e) }))
}

// wheel leaves a plain turn of the wheel to the page, if that can use it.
func wheel(a *app.Scope, e *html.Event) {
	e.Consumed = e.Control || !e.PageScrolls && !a.Looks().Embed
	if e.Consumed {
		doublings := max(-mostWheelZoom, min(mostWheelZoom, -e.Wheel/wheelPerZoom))
		zoom(a, doublings, offCentre(e.At, e.Size))
	}
}

func (c *Camera) key(a *app.Scope, e *html.Event) {
	if e.Control || e.Alt {
		return
	}
	for _, n := range nudges {
		if e.Shift && e.Key == n.key {
			push(a, c.mode, n.by)
			e.Consumed = true
		}
	}
	switch e.Key {
	case "+", "=":
		zoomCentre(a, zoomStep)
	case "-":
		zoomCentre(a, -zoomStep)
	case "r", "R":
		resetCamera(a)
	default:
		return
	}
	e.Consumed = true
}

// push is given a share of the picture.
func push(a *app.Scope, mode string, by render.Point) {
	a.Camera.Aim(func(c *view.Camera) {
		turn := by.Mul(turnPerPicture)
		switch mode {
		case panning:
			c.Pan = c.Pan.Add(by)
		case twisting:
			c.TwistX, c.TwistY = c.TwistX+turn.X, c.TwistY+turn.Y
		default:
			c.Yaw, c.Pitch = c.Yaw+turn.X, c.Pitch+turn.Y
		}
	})
}

// zoom keeps still the point that is the given share of the picture off its centre.
func zoom(a *app.Scope, doublings float64, about render.Point) {
	a.Camera.Aim(func(c *view.Camera) {
		to := document.Zooms.Clamp(c.Zoom + doublings)
		c.Pan, c.Zoom = about.Lerp(c.Pan, math.Exp2(to-c.Zoom)), to
	})
}

func zoomCentre(a *app.Scope, doublings float64) { zoom(a, doublings, render.Point{}) }

func resetCamera(a *app.Scope) {
	a.Camera.Set(func(c *document.Camera) { c.Spin = false })
	a.Camera.Aim(func(c *view.Camera) { *c = view.Camera{} })
}

func share(offset, size render.Point) render.Point {
	return render.Pt(offset.X/size.X, offset.Y/size.Y)
}

func offCentre(at, size render.Point) render.Point {
	return share(at, size).Sub(render.Pt(0.5, 0.5))
}
