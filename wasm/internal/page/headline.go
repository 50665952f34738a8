package page

import (
	"fmt"
	"math/bits"
	"slices"

	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// headline shows the current word large and says how the walk came to it, unless the
// leading view has something else to say.
func (p *Page) headline(a *app.App, shown []shownView) *html.Node {
	if !hasCursor(shown) {
		return nil
	}
	lead, _ := p.Views.Lead(a.State().Views)
	own := shown[slices.Index(a.State().Views, lead.Name)].Headline
	if own != nil || lead.OwnReadout {
		return own
	}
	var flipped uint32
	if step := a.State().Step; (step > 0 || a.Cursor.Lapped()) && !a.Cursor.Hurried() {
		flipped = a.Walk().Changed(step)
	}
	return ui.Headline(ui.CurrentWord(a), flipped, sentence(a)...)
}

func sentence(a *app.App) []any {
	w, step := a.Walk(), a.State().Step
	word := el("code", ui.CurrentWord(a))
	switch {
	case step > 0:
		return stepSentence(a, word)
	case a.Cursor.Lapped() && w.Len() > 1:
		return lapSentence(a)
	case a.Facts().Gray && w.Len() > 1:
		return []any{"This Gray code starts at ", word, ". Each step flips one bit."}
	}
	return []any{"The list starts at ", word, "."}
}

func lapSentence(a *app.App) []any {
	w := a.Walk()
	switch {
	case a.Facts().Cyclic:
		return []any{"Back at the start: only ", bitName(w.Changed(0)), " flips, so the walk is a cycle."}
	case w.Closes():
		return []any{"Back at the start by one flip, but the list has faults, so this is no cycle."}
	}
	return []any{"Back at the start, but not by one flip, so this is no cycle."}
}

func stepSentence(a *app.App, word *html.Node) []any {
	w, step := a.Walk(), a.State().Step
	number := fmt.Sprintf("Step %d: ", step)
	earlier, repeats := a.Facts().Repeats(step)
	count := bits.OnesCount32(w.Changed(step))
	switch {
	case count > 1:
		flips := el("b.ink-alarm", fmt.Sprint(count, " bits"))
		return []any{number, flips, " flip at once, a jump that is no edge of the cube."}
	case repeats:
		repeat := el("b.ink-alarm", "a repeat")
		return []any{number, word, " is ", repeat, fmt.Sprintf(" of step %d.", earlier)}
	case count == 0:
		return []any{number, "no bit flips, so ", word, " holds still."}
	}
	before := el("code", w.Format(w.At(step-1)))
	return []any{number, "only ", bitName(w.Changed(step)), " flips, so ", before, " becomes ", word, "."}
}

func bitName(mask uint32) *html.Node {
	bit := bits.TrailingZeros32(mask)
	return el("b", ui.Ink(bit), fmt.Sprint("bit ", bit))
}

func announcedFlip(a *app.App) string {
	w, step := a.Walk(), a.State().Step
	switch changed := w.Changed(step); {
	case step == 0 && !a.Cursor.Lapped() || changed == 0:
		return ""
	case bits.OnesCount32(changed) > 1:
		return fmt.Sprintf(", %d bits flipped", bits.OnesCount32(changed))
	case w.Words[step]&changed != 0:
		return fmt.Sprintf(", bit %d set", bits.TrailingZeros32(changed))
	default:
		return fmt.Sprintf(", bit %d cleared", bits.TrailingZeros32(changed))
	}
}
