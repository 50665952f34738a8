package inline

import (
	"cmp"
	"errors"
	"hash/crc32"
	"slices"
	"strings"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/svg"
	"github.com/graywalk/graywalk/wasm/internal/api"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

const (
	// A picture with more shapes than this is sketched while it moves, and so is any after some slow frames.
	mostShapes, mostSlowFrames = 2000, 4
	// These are in seconds. A sketch is filled in once it has been still for a while.
	slowFrame, longestFrame, sketchLinger = 0.05, 1, 0.4

	fitting = "fitting" // names a job
)

// A display is what a figure has sent to its element, and how it came by that.
type display struct {
	width   float64 // of the column
	floor   float64 // the least height in the column while a phrase is in force, so that the text stays under the pointer
	pressed bool
	layout  export.Layout
	unfit   error // why it has none
	scene   *render.Scene

	refit, stale, fades bool // the next picture needs a new size, needs drawing, and is to fade in
	revision            int  // of the app, when it was last drawn
	sent                uint32
	announced           uint32 // the sum of the state that the page last heard of
	checked             int    // the app's changes when that was worked out

	large, stirred, sketched bool
	slowFrames               int
	stillFor                 float64
}

func (f *Figure) advance(seconds float64) {
	if f.isMoving() && f.page.App.Advance(min(seconds, longestFrame)) {
		f.stir()
	} else if f.stillFor += seconds; f.sketched && f.stillFor > sketchLinger {
		f.stale, f.slowFrames = true, 0
	}
	if f.stillFor == 0 && seconds > slowFrame {
		f.slowFrames++
	}
}

// stir notes that the next picture is one of a movement.
func (f *Figure) stir() { f.stale, f.stirred, f.stillFor = true, true, 0 }

// show sends whatever is new. A fault in one figure must not stop the others.
func (f *Figure) show() {
	defer func() {
		if cause := recover(); cause != nil {
			job.LogPanic(cause)
			f.fail(job.ErrFault)
		}
	}()
	a := f.page.App
	if !a.Opening() {
		f.gallery.Views.ShowWhyNoWalk(a)
	}
	if f.refit && !f.isWorking() {
		f.fit()
	}
	if work := a.Jobs.Current(); work != nil {
		f.send(Message{"progress": work.Progress, "work": work.Title.String()})
		f.stale, f.sent = true, 0
		return
	}
	if f.stale || f.revision != a.Revision() {
		f.redraw()
	}
	f.announce()
}

// fit finds the size at which the figure is whole. That is long work for a few views.
func (f *Figure) fit() {
	f.refit = false
	work := func(pace job.Pace) (layout export.Layout, err error) {
		parts, err := f.page.BareParts(pace)
		if err == nil {
			layout, _, err = export.Whole(parts, f.column(), pace)
		}
		return layout, err
	}
	job.Start(&f.page.App.Jobs, fitting, "Drawing the figure…", work, func(layout export.Layout, err error) {
		if f.unfit, f.stale = err, true; err != nil {
			return
		}
		shrunk := min(1, f.width/layout.Size.X)
		if !f.pressed {
			f.floor = layout.Size.Y * shrunk
		}
		f.layout = layout.Stretch(render.Pt(layout.Size.X, max(layout.Size.Y, f.floor/shrunk)))
	})
}

func (f *Figure) column() export.Fit { return export.Fit{Snug: true, Width: f.width} }

func (f *Figure) redraw() {
	a := f.page.App
	sketch, fades := f.stirred && (f.large || f.slowFrames >= mostSlowFrames), f.fades
	f.revision, f.stale, f.stirred, f.fades, f.sketched = a.Revision(), false, false, false, false
	err := cmp.Or(errors.Join(a.Outbox.LinkProblems()...), f.unfit)
	var parts []export.Part
	if err == nil {
		parts, err = f.page.BareParts(func(float64) bool { return true })
	}
	if err != nil {
		f.fail(err)
		return
	}
	f.layout = export.Arrange(parts, f.column()).Stretch(f.layout.Size)
	if f.scene, f.sketched = f.layout.Scene(sketch), sketch; !sketch {
		f.large = len(f.scene.Shapes) > mostShapes
	}
	options, layers := svg.Options{Themed: true, Sketch: sketch}, []string{}
	f.scene.EachGroup(func(name string, shapes []render.Shape) {
		layers = append(layers, string(options.AppendGroup(nil, name, shapes)))
	})
	layers = append(layers, string(options.AppendLabels(nil, f.scene.Labels)))
	description, manner := f.layout.Description(), f.pointer.manner(f.layout)
	// A figure that comes alive has the picture that it had, which the page need not parse again.
	if sum := crc32.ChecksumIEEE([]byte(strings.Join(slices.Concat(layers, []string{description, manner}), ""))); sum != f.sent {
		f.sent = sum
		f.send(Message{
			"layers": layers, "width": f.layout.Size.X, "height": f.layout.Size.Y, "fades": fades,
			"description": description, "language": lang.Current().Tag(), "manner": manner,
		})
	}
}

// announce sends the API's events. A preview is no change.
func (f *Figure) announce() {
	a := f.page.App
	tell := func(event string, details map[string]any) {
		f.send(Message{"event": event, "state": api.State(f.page.Link), "details": details})
	}
	if f.sent != 0 && f.unveiled == nil && f.checked != a.Changes() {
		sum := crc32.ChecksumIEEE(api.State(f.page.Link))
		if f.announced == 0 {
			tell("ready", nil)
		} else if f.announced != sum {
			tell("change", nil)
		}
		f.announced, f.checked = sum, a.Changes()
	}
	for _, request := range a.Outbox.TakeRequests() {
		if r, is := request.(app.Announce); is {
			tell(r.Event, r.Details)
		}
	}
}

func (f *Figure) fail(err error) {
	f.send(Message{"failure": lang.Explain(err), "error": err.Error()})
	f.sent = 0
}

func (f *Figure) send(m Message) {
	m["figure"] = f.id
	f.gallery.Send(m)
}
