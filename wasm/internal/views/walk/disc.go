package walk

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var discView = &ui.View{
	Name: "disc", Label: "Disc", New: ui.New[discPanel], Moves: true, Extra: true,
	Exports: []ui.Export{ui.Lap("disc", ui.New[discPanel])},
}

type discPanel struct {
	view    view.Disc
	tracker ui.Tracker
}

func (d *discPanel) Render(a *app.App) ui.Content {
	w, oneRing := a.Walk(), codes.Of(a.State()).OneRing
	tracks := ui.Counted(w.Bits, "track")
	if oneRing {
		tracks = "one track"
	}
	description := fmt.Sprintf("An encoder disc with %s and %s. At position %d its sensors read %s.",
		tracks, ui.Counted(w.Len(), "position"), a.State().Step, ui.CurrentWord(a))
	draw := func(s *render.Scene) {
		d.view.Walk, d.view.Cursor, d.view.SingleTrack = a.Walk(), a.Cursor.Now(), oneRing
		d.view.Draw(s)
	}
	return ui.Content{
		Title: "The encoder disc",
		About: aboutDisc(w, oneRing),
		Usage: "Drag the disc to turn it.",
		Body: ui.Picture(description, &html.Picture{Draw: draw, OfBits: !oneRing}, html.Class("grabbable"),
			set("--rows", w.Bits), d.tracker.Handlers(ui.DiscGestures(a, &d.view))),
	}
}

func aboutDisc(w walk.Walk, oneRing bool) string {
	switch {
	case oneRing:
		return "Every sensor reads the same ring, each from its own angle. " +
			"Together they still give a different word at each position."
	case ui.HasSeam(w):
		return "Each bit is a track, coloured where it is 1, and fixed sensors read the word at the top. " +
			"Warning: this list does not close, " +
			"so at the dashed line its last word jumps to its first by more than one flip."
	case w.Bits == 1:
		return "The same words, bent into a ring: the one bit is a track, coloured where it is 1. " +
			"A fixed sensor reads it at the top, and so tells which half of a turn the shaft is in."
	}
	return "The same words, bent into a ring: " +
		"each bit is a track, coloured where it is 1, with bit 0 outermost. " +
		"Fixed sensors read the word at the top, and so tell the angle of the shaft."
}
