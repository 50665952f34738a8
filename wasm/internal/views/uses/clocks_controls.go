package uses

import (
	"fmt"
	"math"
	"strconv"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/codes"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func setDelay(a *app.Handle[counter], bit int, delay float64) {
	list := a.Get().delaysOf(max(bit+1, len(a.Get().delays)))
	list[bit] = delayRange.Clamp(math.Round(100*delay) / 100)
	a.EditInGesture(fmt.Sprint("delay of bit ", bit), func(c *counter) { c.delays = list })
}

// timeControls do by keyboard what a drag does.
func timeControls(a *app.Handle[counter]) *html.Node {
	c := a.Get()
	hundredths := func(v float64) string { return strconv.FormatFloat(v, 'f', 2, 64) }
	sample := func(phase float64) { a.Cursor.TurnTo(float64(a.Step()) + phase) }
	sliders := []*html.Node{
		slider("clocks-edge", say("Sample at"), hundredths(c.Phase), c.Phase, 0.01,
			plain.Range[float64]{Max: 0.99}, sample),
	}
	for bit := a.N() - 1; bit >= 0; bit-- {
		delay := c.delaysOf(a.N())[bit]
		sliders = append(sliders, slider(fmt.Sprint("delay-", bit), say("Bit {bit} delay", bit),
			hundredths(delay),
			delay, 0.01, delayRange, func(v float64) { setDelay(a, bit, v) }, ui.Ink(bit)))
	}
	return ui.Group("sliders", say("Times, in counts"), sliders)
}

// lengthControls trim the counter. A change shows the wrap, which is what it affects.
func lengthControls(a *app.Handle[counter]) *html.Node {
	c := a.Get()
	count, whole := c.counts(), 1<<a.N()
	change := func(length int, how string) {
		a.Edit(func(c *counter) {
			c.Code.Choose(codes.Reflected, nil)
			c.Code.Trim(length)
			c.trim, c.Step = how, 0
		})
	}
	var lengths []ui.Option
	for length := whole; length > whole/2; length -= 2 {
		lengths = append(lengths, ui.Option{Value: strconv.Itoa(length), Label: strconv.Itoa(length)})
	}
	ways := ui.Options([]string{lastWords, bothEnds}, "Cut off the end", "Cut both ends")
	remark := say("Choose fewer counts to see how a Gray code can be shortened wrongly.")
	if w := c.side(graySide).Walk(); count < whole {
		remark = say("The step from {last} back to {first} still flips one bit.", w.Format(w.At(-1)),
			w.Format(w.At(0)))
		if !w.Closes() {
			remark = say("The step from {last} back to {first} flips several bits, so this Gray code is not cyclic.",
				w.Format(w.At(-1)), w.Format(w.At(0)))
		}
	}
	// The naive way comes first, since its fault is the point.
	shorten := func(text string) {
		length, _ := strconv.Atoi(text) // The menu has only numbers.
		how := c.trim
		if count == whole {
			how = lastWords
		}
		change(length, how)
	}
	return html.If(len(lengths) > 1, el("div.row.trimming",
		ui.Menu("clocks-counts", say("Counts"), strconv.Itoa(count), lengths, shorten),
		html.If(count < whole, ui.Segments("trim", say("How the Gray code is shortened"), c.trim, ways,
			func(how string) { change(count, how) })),
		el("span#clocks-wrap.hint", set("role", "status"), html.If(count == whole, ui.ScreenOnly), remark)))
}
