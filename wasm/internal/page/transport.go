package page

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func (p *Page) transport() *html.Node {
	a := p.App
	label, icon := say("Play"), ui.PlayIcon
	if a.State().Play {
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

func scrubber(a *app.App) *html.Node {
	step, last := a.State().Step, strconv.Itoa(a.Walk().Len()-1)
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

// families returns those that are on show at the state's size.
func (p *Page) families() []codes.Family {
	s := p.App.State()
	families := []codes.Family{codes.Of(s)}
	for _, name := range s.Views {
		if v := p.Views.Named(name); v.Rival != nil {
			families = append(families, v.Rival(s))
		}
	}
	return families
}

func (p *Page) bitCount() *html.Node {
	a := p.App
	n, limits, families := a.State().N, state.Bits, p.families()
	locked := state.Lock.Get(a.State()) > 0
	change := func(id, label, icon string, to int) *html.Node {
		action := func() { a.Enter("n", strconv.Itoa(limits.Clamp(to))) }
		return ui.IconButton(id, label, icon, action, ui.DisabledIf(locked || !limits.Contains(to)))
	}
	spin := func(e *html.Event) {
		if by := map[string]int{"ArrowUp": 1, "ArrowDown": -1}[e.Key]; by != 0 && !locked {
			e.Consumed = true
			a.Enter("n", strconv.Itoa(limits.Clamp(codes.SizeAfter(n, by, families...))))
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
				set("value", n), html.On("change", func(e *html.Event) { a.Enter("n", e.Value) })),
			change("more-bits", say("One bit more"), ui.PlusIcon, codes.SizeAfter(n, 1, families...)),
		),
	)
}

func speedMenu(a *app.App, id string) *html.Node {
	chosen := a.State().Speed
	speeds := []float64{0.25, 0.5, 1, 2, 4, 16, 64, 256, 4096}
	if i, found := slices.BinarySearch(speeds, chosen); !found {
		speeds = slices.Insert(speeds, i, chosen)
	}
	var options []ui.Option
	for _, speed := range speeds {
		options = append(options, ui.Option{Value: state.Text(speed), Label: say("steps a second::{speed}/s", state.Text(speed))})
	}
	choose := func(speed string) { a.Enter("speed", speed) }
	return ui.Menu(id, say("Speed"), state.Text(chosen), options, choose)
}
