package page

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/link"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func (p *Page) transport() *html.Node {
	a := p.App.Lead()
	label, icon := say("Play"), ui.PlayIcon
	if a.Playback().Play {
		label, icon = say("Pause"), ui.PauseIcon
	}
	return ui.Group("transport", say("Walk controls"),
		el("div.buttons",
			ui.IconButton("back", say("Back one step"), ui.BackIcon, func() { a.Cursor.Move(-1) }),
			ui.IconButton("play", label, icon, a.Cursor.TogglePlay, ui.Primary),
			ui.IconButton("forward", say("Forward one step"), ui.ForwardIcon, func() { a.Cursor.Move(1) }),
		),
		scrubber(a),
		p.bitCount(),
		el("div.speed", speedMenu(a, "speed")),
	)
}

func scrubber(a *app.Scope) *html.Node {
	if !a.HasWalk() {
		return el("div.scrubber")
	}
	step, last := a.Step(), strconv.Itoa(a.Walk().Len()-1)
	scrub := func(e *html.Event) {
		if index, err := strconv.Atoi(e.Value); err == nil {
			a.Cursor.GoTo(index)
		}
	}
	return el("div.scrubber",
		el("input#step", set("type", "range"), set("min", 0), set("max", last), set("value", step),
			ui.Label(say("Step")), set("aria-valuetext", say("step {step}, {word}", step, ui.CurrentWord(a))),
			html.On("input", scrub)),
		el("span.count", set("--characters", 2*len(last)+2), fmt.Sprint(step, " / ", last)),
	)
}

// families returns those that are on show at one size.
func (p *Page) families() []*codes.Family {
	w := p.App.Workspace()
	families := []*codes.Family{p.App.Lead().Code().Family}
	for _, name := range w.Views {
		if v := p.Views.Named(name); v.Rival != nil && v.Rival(w) != nil {
			families = append(families, v.Rival(w))
		}
	}
	return families
}

func (p *Page) bitCount() *html.Node {
	a := p.App.Lead()
	n, limits, families := a.N(), codes.Bits, p.families()
	locked := a.Task().Lock > 0
	change := func(id, label, icon string, to int) *html.Node {
		action := func() { a.Resize(limits.Clamp(to)) }
		return ui.IconButton(id, label, icon, action, ui.DisabledIf(locked || !limits.Contains(to)))
	}
	spin := func(e *html.Event) {
		if by := map[string]int{"ArrowUp": 1, "ArrowDown": -1}[e.Key]; by != 0 && !locked {
			e.Consumed = true
			a.Resize(limits.Clamp(codes.SizeAfter(n, by, families...)))
		}
	}
	enter := func(e *html.Event) {
		if typed, err := link.BitsKey.Check(e.Value); err != nil {
			a.Outbox.Report(err)
		} else {
			a.Resize(typed.N)
		}
	}
	return el("div.field.bit-count",
		el("label", set("for", "n"), say("Bits")),
		el("div.stepper",
			change("fewer-bits", say("One bit fewer"), ui.MinusIcon, codes.SizeAfter(n, -1, families...)),
			// A field of the type "number" would refuse Arabic-Indic digits.
			el("input#n", set("type", "text"), set("inputmode", "numeric"), set("autocomplete", "off"), set("role", "spinbutton"),
				set("aria-valuemin", limits.Min), set("aria-valuemax", limits.Max), set("aria-valuenow", n),
				html.If(locked, set("readonly", "")), html.On("keydown", spin),
				set("value", n), html.On("change", enter)),
			change("more-bits", say("One bit more"), ui.PlusIcon, codes.SizeAfter(n, 1, families...)),
		),
	)
}

func speedMenu(a *app.Scope, id string) *html.Node {
	chosen := a.Playback().Speed
	speeds := []float64{0.25, 0.5, 1, 2, 4, 16, 64, 256, 4096}
	if i, found := slices.BinarySearch(speeds, chosen); !found {
		speeds = slices.Insert(speeds, i, chosen)
	}
	var options []ui.Option
	for _, speed := range speeds {
		options = append(options, ui.Option{Value: plain.Text(speed), Label: say("steps a second::{speed}/s", plain.Text(speed))})
	}
	choose := func(text string) {
		speed, _ := plain.ParseNumber(text) // The menu has only numbers.
		a.SetPlayback(func(p *document.Playback) { p.Speed, p.Usual = speed, 0 })
	}
	return ui.Menu(id, say("Speed"), plain.Text(chosen), options, choose)
}
