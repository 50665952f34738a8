package browser

import (
	"slices"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/wire"
)

const (
	// With two frames on their way, the next scenes are made while the last are painted.
	mostFramesOut = 2
	// Ebitengine keeps all of a frame's vertices, and its memory never shrinks. So it
	// gets the largest pictures in batches, each a frame of its own on the same canvas.
	// A batch holds the whole 12-cube, since small ones cost a fifth of its frame rate.
	shapesPerBatch = 32768
	// A painter that has not answered for this many seconds has died without a word, or
	// is slower than SVG.
	painterPatience = 6
)

var worker = host.Get("painter") // see assets/types.d.ts

// A painter has the worker paint frames, and shows them when they come back.
type painter struct {
	status string      // the worker's, as of this frame
	proven bool        // it has painted a frame since it took over
	out    [][]caption // for each frame on its way, oldest first
	waited float64     // seconds, for the oldest
	pace   pace
}

// A theme is the colours of a painted picture.
type theme struct {
	palette render.Palette
	paper   render.RGB
}

// An order is all that decides how a painted picture looks.
type order struct {
	size   render.Point
	scale  float64
	theme  theme
	shapes []render.Shape
	labels []render.Label
}

// toJS returns an Order of assets/shared.d.ts.
func (o order) toJS() map[string]any {
	var batches []any
	for shapes := range slices.Chunk(o.shapes, shapesPerBatch) {
		batches = append(batches, bytesToJS(wire.Bytes(shapes)))
	}
	red, green, blue := o.theme.paper.Channels()
	return map[string]any{
		"batches": batches,
		"width":   o.size.X,
		"height":  o.size.Y,
		"scale":   o.scale,
		"palette": int(o.theme.palette),
		"paper":   []any{red, green, blue},
	}
}

// A caption is the labels that wait for a surface's painting.
type caption struct {
	surface *surface
	theme   theme
	labels  []render.Label
	thinned bool
}

// start does nothing if the worker is there already, or has failed.
func (p *painter) start() {
	if p.status == "idle" {
		worker.Call("start")
	}
}

func (p *painter) busy() bool { return len(p.out) > 0 }

func (p *painter) full() bool { return len(p.out) >= mostFramesOut }

// send orders a frame of what each surface last ordered.
func (p *painter) send(surfaces []*surface) {
	if len(surfaces) == 0 {
		return
	}
	var orders []any
	var captions []caption
	for _, f := range surfaces {
		orders = append(orders, f.ordered.toJS())
		captions = append(captions, caption{f, f.ordered.theme, f.ordered.labels, f.scene.Sketch})
	}
	worker.Call("send", orders)
	p.out = append(p.out, captions)
}

// collect shows the frames that have come back, and gives up those that never will.
// It is given the seconds since its last call.
func (p *painter) collect(seconds float64) {
	p.status = worker.Get("status").String()
	if p.status != "ready" {
		p.out, p.waited = nil, 0
	}
	if p.busy() {
		p.waited += seconds
	}
	for p.busy() {
		paintings := worker.Call("take")
		if paintings.IsUndefined() {
			p.checkPatience()
			return
		}
		if !slices.ContainsFunc(p.out[0], func(c caption) bool { return c.thinned }) {
			p.pace.note(p.waited)
		}
		for i, c := range p.out[0] {
			c.surface.showPainted(paintings.Index(i), c)
		}
		p.out, p.waited, p.proven = slices.Delete(p.out, 0, 1), 0, true
	}
}

func (p *painter) checkPatience() {
	if p.waited > painterPatience {
		worker.Call("fail", "it has stopped answering")
	}
}
