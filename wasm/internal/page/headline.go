package page

import (
	"math/bits"
	"strings"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// headline shows the current word large and says how the walk came to it, unless the
// leading view has something else to say.
func (p *Page) headline(of *app.App, shown []shownView) *html.Node {
	a := of.Lead()
	if !hasCursor(shown) || a.Setting().Hides("headline") {
		return nil
	}
	if lead := p.leading(shown); lead.Headline != nil || lead.OwnReadout {
		return lead.Headline
	}
	if !a.HasWalk() {
		return ui.Headline(strings.Repeat("?", a.N()), 0, say("There is no walk to show."))
	}
	var flipped uint32
	if step := a.Step(); (step > 0 || a.Cursor.Lapped()) && !a.Cursor.Hurried() {
		flipped = a.Walk().Changed(step)
	}
	return ui.Headline(ui.CurrentWord(a), flipped, sentence(a))
}

func sentence(a *app.Scope) phrase.Phrase {
	w, step := a.Walk(), a.Step()
	word := el("code", ui.CurrentWord(a))
	switch {
	case step > 0:
		return stepSentence(a, word)
	case a.Cursor.Lapped() && w.Len() > 1:
		return lapSentence(a)
	case a.Facts().Gray && w.Len() > 1 && !a.Facts().Complete():
		return phrase.New("This walk starts at {word}. Each step flips one bit.", word)
	case a.Facts().Gray && w.Len() > 1:
		return phrase.New("This Gray code starts at {word}. Each step flips one bit.", word)
	}
	return phrase.New("The list starts at {word}.", word)
}

func lapSentence(a *app.Scope) phrase.Phrase {
	w := a.Walk()
	switch {
	case a.Facts().Cyclic:
		return phrase.New("Only {bit} flips on the way back to the start, so the walk is a cycle.", bitName(w.Changed(0)))
	case w.Closes():
		return phrase.New("One flip leads back to the start, but the list has faults, so it is not a cycle.")
	}
	return phrase.New("The last word is not one flip from the first, so the walk is not a cycle.")
}

func stepSentence(a *app.Scope, word *html.Node) phrase.Phrase {
	w, step := a.Walk(), a.Step()
	earlier, repeats := a.Facts().Repeats(step)
	count := bits.OnesCount32(w.Changed(step))
	switch {
	case count > 1:
		return phrase.New("Step {step}: {bits} flip at once, so this is a jump and not an edge of the cube.",
			step, el("b.ink-alarm", lang.Bits(count)))
	case repeats:
		return phrase.New("Step {step}: {word} is {repeat} of step {earlier}.", step, word, el("b.ink-alarm", say("as in “010 is a repeat of step 2”::a repeat")), earlier)
	case count == 0:
		return phrase.New("Step {step}: no bit flips, so the word is still {word}.", step, word)
	}
	return phrase.New("Step {step}: only {bit} flips, so {before} becomes {word}.",
		step, bitName(w.Changed(step)), el("code", w.Format(w.At(step-1))), word)
}

func bitName(mask uint32) *html.Node {
	bit := bits.TrailingZeros32(mask)
	return el("b", ui.Ink(bit), say("bit {bit}", bit))
}

// announcedStep is for a screen reader.
func announcedStep(a *app.Scope) string {
	if !a.HasWalk() {
		return say("There is no walk to show.")
	}
	w, step, word := a.Walk(), a.Step(), ui.CurrentWord(a)
	switch changed := w.Changed(step); {
	case step == 0 && !a.Cursor.Lapped() || changed == 0:
		return say("step {step}, {word}", step, word)
	case bits.OnesCount32(changed) > 1:
		return say("step {step}, {word}, {bits} flipped", step, word, lang.Bits(bits.OnesCount32(changed)))
	case w.Words[step]&changed != 0:
		return say("step {step}, {word}, bit {bit} set", step, word, bits.TrailingZeros32(changed))
	default:
		return say("step {step}, {word}, bit {bit} cleared", step, word, bits.TrailingZeros32(changed))
	}
}
