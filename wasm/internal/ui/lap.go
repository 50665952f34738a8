package ui

import (
	"io"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/export"
	"github.com/graywalk/graywalk/wasm/internal/job"
	"github.com/graywalk/graywalk/wasm/internal/lang"
)

// The most that one lap in a GIF can show.
const mostLapBits, mostLapWords = 6, 128

// Lap returns the export of a looping GIF in which a view's picture goes once through the walk.
func Lap() Export {
	file := func(s Still, pace job.Pace) (export.File, error) {
		a, name := s.Scope, s.view.Name
		w := a.Walk()
		if w.Bits > mostLapBits || w.Len() > mostLapWords {
			return export.File{}, phrase.Error("a GIF can show up to {bits} and {words}, and this walk has {width} and {length}",
				lang.Bits(mostLapBits), lang.Words(mostLapWords), lang.Bits(w.Bits), lang.Words(w.Len()))
		}
		layout := export.Arrange([]export.Part{{Pictures: s.view.Mount(s.app).Render().Body.Pictures()}}, export.Fit{})
		film, err := filmLap(a, func() *render.Scene { return layout.Scene(false) }, pace)
		write := func(out io.Writer) error {
			_, err := out.Write(film)
			return err
		}
		return export.File{Name: export.Name(a, name, "gif"), Type: "image/gif", Write: write}, err
	}
	return Export{Format: "gif", Label: "GIF", File: file}
}

// filmLap holds each word, and then glides to the next. A longer walk goes faster, to keep
// the lap and the file short.
func filmLap(a *app.Scope, draw func() *render.Scene, pace job.Pace) ([]byte, error) {
	const glideFrameTime = 4 // in hundredths of a second, like the hold
	words := a.Walk().Len()
	hold, glideFrames := 56, 6
	if words > 16 {
		hold, glideFrames = 28, 3
	}
	film := export.NewGIF(a.Rasteriser(), a.Walk().Bits)
	for step := range words {
		a.Cursor.TurnTo(float64(step) + 0.5)
		done := 0.0
		for frame := range glideFrames + 1 {
			if !pace(float64(step) / float64(words)) {
				return nil, job.ErrCancelled
			}
			t, time := float64(frame)/float64(glideFrames+1), glideFrameTime
			if frame == 0 {
				time = hold
			}
			eased := t * t * (3 - 2*t)
			a.Cursor.Drag(eased - done)
			done = eased
			film.Add(draw(), time)
		}
	}
	return film.Bytes(), nil
}
