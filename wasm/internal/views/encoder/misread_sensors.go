package encoder

import (
	"cmp"
	"errors"
	"slices"

	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// The sensors are those over both discs.
type sensors struct {
	// skew has each one's offset in sectors, by bit. Those of bits beyond n are kept, for when n grows again.
	skew    []float64
	example bool   // the offsets are not the user's, but an example that follows n
	stray   string // the disc whose reading the cube shows
}

const (
	skew        link.Field[[]float64] = "skew"
	stray       link.Field[string]    = "stray"
	exampleSkew link.Field[bool]      = "example skew"
)

var sensorKeys = &link.Document[sensors]{
	Kind: &document.Kind[sensors]{Name: "sensors", Initial: sensors{stray: binaryDisc}},
	Options: []link.Binding[sensors]{
		{Part: skew, Put: putSkew, Get: func(d *sensors, s link.State) { d.skew = skew.Get(s) }},
		{Part: exampleSkew, Put: putExample, Get: func(d *sensors, s link.State) { d.example = exampleSkew.Get(s) }},
		link.Bind(stray, func(d *sensors) *string { return &d.stray }),
	},
}

func putSkew(s *link.State, d sensors) {
	if d.skew != nil || s.Shows(misreadName) {
		skew.Set(s, d.all(s.N))
	}
}

func putExample(s *link.State, d sensors) {
	exampleSkew.Set(s, d.example || d.skew == nil && s.Shows(misreadName))
}

// all returns the offsets for n bits or more. The example stands in for any that the user has not set, since
// there is nothing to see while the sensors are in line.
func (d sensors) all(n int) []float64 {
	if d.example || d.skew == nil {
		return tellingSkew(n)
	}
	return d.skew
}

func setOffsets(a *app.Handle[sensors], list []float64) {
	a.Edit(func(d *sensors) { d.skew, d.example = list, false })
}

// The values of stray.
const (
	binaryDisc = "binary"
	codedDisc  = "coded"
)

const slowMotion = 0.15 // sectors a second

var skews = plain.Range[float64]{Min: -encoder.MaxSkew, Max: encoder.MaxSkew}

// offsets returns one number for each bit.
func offsets(a *app.Handle[sensors]) []float64 { return oneEach(a.Get().all(a.N()), a.N()) }

func oneEach(list []float64, n int) []float64 {
	offsets := make([]float64, n)
	copy(offsets, list)
	return offsets
}

func skewKey() link.Key {
	accepts := phrase.New("up to {limit} numbers from {range}, with commas", walk.MaxBits, skews)
	k := link.NewKey(skew, "", accepts, func(text string) ([]float64, bool) {
		list, ok := plain.ParseNumbers(text)
		outside := slices.ContainsFunc(list, func(v float64) bool { return !skews.Contains(v) })
		return list, ok && !outside && len(list) <= walk.MaxBits
	})
	k.Value = func(s link.State) any { return oneEach(skew.Get(s), s.N) }
	k.Write = func(s link.State) string {
		list := skew.Get(s)
		for len(list) > 1 && list[len(list)-1] == 0 {
			list = list[:len(list)-1]
		}
		return plain.Text(list)
	}
	k.Derive = followBits
	return k
}

// followBits keeps the example offsets fit for n until the user sets others. Slow motion that a link asks for ends with the view.
func followBits(s *link.State, c link.Change) []link.Problem {
	if s.Shows(misreadName) && s.Speed == slowMotion {
		s.Usual = cmp.Or(s.Usual, 1)
	}
	switch {
	case c.Given(skew.Name()) && s.N > 2 && slices.Equal(skew.Get(*s), tellingSkew(s.N)):
		exampleSkew.Set(s, true) // It has come back from a link.
	case !exampleSkew.Get(*s):
	case c.Given(skew.Name()) && !slices.Equal(skew.Get(*s), skew.Get(c.Before)):
		exampleSkew.Set(s, false)
	case len(skew.Get(*s)) != s.N:
		skew.Set(s, tellingSkew(s.N))
	}
	return nil
}

// tellingSkew puts the top bit furthest out of line, which costs binary half a turn.
func tellingSkew(n int) []float64 {
	return append(slices.Repeat([]float64{0.15, -0.2, 0.05, -0.1}, walk.MaxBits/4)[:n-1], 0.3)
}

// openMisreads sets the sensors out of line, since there is nothing to see otherwise.
func openMisreads(s *link.State, c link.Change) {
	if skew.Get(*s) == nil && !c.Given(skew.Name()) {
		exampleSkew.Set(s, true)
	}
}

// toggleSlowMotion lasts only as long as the view, since any other would look frozen.
func toggleSlowMotion(p *document.Playback) {
	if p.Speed == slowMotion {
		p.Speed, p.Usual = cmp.Or(p.Usual, 1), 0
	} else {
		p.Speed, p.Usual, p.Play = slowMotion, p.Speed, true
	}
}

func misreadsCall(a *app.Scope, _ ui.Args, reply func(ui.Result, error)) {
	if !a.HasWalk() {
		reply(nil, errors.New("there is no walk to read, since none meets the constraints"))
		return
	}
	var offsets []float64
	if d := sensorKeys.Kind.Get(a.Workspace()); d.skew != nil || a.Workspace().Shows(misreadName) {
		offsets = d.all(a.N())
	}
	summary := encoder.New(a.Walk(), offsets).Misreads()
	reply(ui.Encode(map[string]any{"worst": summary.Worst, "fraction": summary.Fraction}), nil)
}
