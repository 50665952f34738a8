package walk

import (
	"slices"

	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var discView = &ui.View{
	Name: "disc", Label: "Disc", Panels: ui.Plain[discPanel](), Moves: true, Extra: true,
	Exports: []ui.Export{ui.Lap()},
}

type discPanel struct {
	view    view.Disc
	tracker ui.Tracker
}

func (d *discPanel) Render(a *app.Scope) ui.Content {
	w, oneRing := a.Walk(), a.Code().Family.OneRing
	tracks := w.Bits
	if oneRing {
		tracks = 1
	}
	description := say("An encoder disc with {tracks} and {positions}. At position {position} its sensors read {word}.",
		lang.Tracks(tracks), lang.Positions(w.Len()), a.Step(), ui.CurrentWord(a))
	draw := func(s *render.Scene) {
		d.view.Walk, d.view.Cursor, d.view.SingleTrack = a.Walk(), a.Cursor.Now(), oneRing
		d.view.Draw(s)
	}
	return ui.Content{
		Title: say("The encoder disc"),
		About: aboutDisc(a.Facts(), oneRing),
		Usage: say("Drag the disc to turn it."),
		Body: ui.Picture(description, &html.Picture{Draw: draw, OfBits: !oneRing}, html.Class("grabbable"),
			set("--rows", w.Bits), d.tracker.Handlers(ui.DiscGestures(a, &d.view))),
	}
}

func aboutDisc(f *codes.Facts, oneRing bool) string {
	tracks := say("Each bit is a track, coloured where it is 1, and fixed sensors read the word at the top.")
	if slices.ContainsFunc(f.Faults, func(fault walk.Fault) bool { return fault.Kind == walk.Repeat }) {
		tracks = lang.Join(tracks, say("A word comes more than once, so the sensors cannot tell those positions apart."))
	}
	switch w := f.Walk; {
	case oneRing:
		return say("Every sensor reads the same ring, each from its own angle. Together they still give a different word at each position.")
	case hasJumps(f):
		return lang.Join(tracks, say("Red lines mark the jumps, where several tracks change at once and the sensors can misread."))
	case hypercube.Distance(w.At(-1), w.Words[0]) > 1:
		return lang.Join(tracks, say("This list does not close, so at the dashed line its last word jumps to its first by more than one flip."))
	case !f.Gray:
		return tracks
	case w.Bits == 1:
		return say("The one bit is a track, coloured where it is 1. A fixed sensor reads it at the top, " +
			"and so tells which half of a turn the shaft is in.")
	}
	return say("The disc holds the code's words in a ring. Each bit is a track, coloured where it is 1, with bit 0 outermost. " +
		"Fixed sensors read the word at the top, and so tell the angle of the shaft.")
}
