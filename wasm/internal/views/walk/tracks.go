package walk

import (
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var tracksView = &ui.View{
	Name: "tracks", Label: "Tracks", Panels: ui.Plain[tracksPanel](), Moves: true, Extra: true,
}

type tracksPanel struct {
	view    view.Tracks
	tracker ui.Tracker
}

func (t *tracksPanel) Render(a *app.Scope) ui.Content {
	const figureWidth, figureAxes, figureRow = 900, 130, 36
	w := a.Walk()
	description := say("A timing diagram of {bits} over {steps}. The marker is at step {step}, on {word}.",
		lang.Bits(w.Bits), lang.Steps(w.Len()), a.Step(), ui.CurrentWord(a))
	picture := &html.Picture{
		OfBits: true,
		Draw: func(s *render.Scene) {
			t.view.Walk, t.view.Cursor = a.Walk(), a.Cursor.Now()
			t.view.Draw(s)
		},
		InFigure: render.XYWH(0, 0, figureWidth, figureAxes+figureRow*float64(w.Bits)),
	}
	gestures := ui.Gestures{
		Tap: func(e *html.Event) { a.Cursor.GoTo(t.view.StepAt(e.At)) },
		Drag: func(from render.Point, e *html.Event) {
			t.view.Cursor = a.Cursor.Now() // The last drawing may be some moves behind.
			a.Cursor.Drag(t.view.Dragged(from, e.At))
		},
		Release: a.Cursor.Release,
	}
	return ui.Content{
		Title: say("The tracks, unrolled"),
		About: aboutTracks(w.Bits),
		Body: ui.Picture(description, picture,
			html.Class("pointing"), set("--rows", w.Bits), t.tracker.Handlers(gestures)),
	}
}

func aboutTracks(bits int) string {
	if bits == 1 {
		return say("The bit's signal is high for 1 and low for 0.")
	}
	return say("Each bit's signal is high for 1 and low for 0. In a Gray code no two signals ever change together. " +
		"A dashed line marks any step at which several do.")
}

// Illustrate has the whole walk, where the page scrolls.
func (t *tracksPanel) Illustrate(a *app.Scope, rendered []*html.Node, _ job.Pace) ([]*html.Node, error) {
	t.view.Whole = true
	picture := rendered[0].Picture
	picture.Least = render.Pt(view.WidthOfTracks(a.Walk().Len()), 0.8*picture.InFigure.Dy())
	return rendered, nil
}
