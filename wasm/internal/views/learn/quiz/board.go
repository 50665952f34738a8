package quiz

import (
	"fmt"

	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/karnaugh"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

// mostCubeBits is the largest cube on which a student can find a vertex by its label.
const mostCubeBits = 6

// A Board is where a question is shown. It only fills in the field for the answer, so a
// slip of the hand is no attempt.
type Board struct {
	App  *app.Scope
	Cube *ui.Cube
	Map  *karnaugh.Board

	Text     string // in the field
	Type     func(text string)
	Remark   func(sentence string) // says why a move was not made
	Revealed bool                  // the working is on show
	OnPaper  bool
}

// A Display is a question on a board.
type Display struct {
	Figure   *html.Node
	Controls *html.Node // that go beside the field, if any
	Label    string     // of the field
	Boxed    bool       // on paper the figure has boxes for the answer
	Finish   func()     // adds to the answer what has only been begun in the figure; it may be nil
}

// cube shows a walk with the marker at its end.
func (b Board) cube(w walk.Walk, o ui.CubeOptions) *html.Node {
	o.Walk, o.AtEnd = w, true
	// Another view may have left a projection in which vertices hide each other, or are missing.
	dress := o.Dress
	o.Dress = func(c *view.Cube) {
		c.Projection, c.Split, c.Morph, c.Notes, c.Barred = view.Perspective, 0, 0, nil, nil
		if dress != nil {
			dress(c)
		}
	}
	if o.Choose == nil {
		o.Choose = func(uint32) {}
	}
	return b.Cube.Render(b.App, o)
}

// chosen returns the one word in the field, or else the fallback.
func (b Board) chosen(q Question, fallback uint32) (word uint32, found bool) {
	a, err := q.Read(b.Text)
	if err != nil {
		return fallback, false
	}
	return a[0], true
}

func ring(word uint32, text string) view.Mark {
	return view.Mark{Word: word, Ink: render.Text, Text: text, Glow: true}
}

// switches shows a given word, and below it a switch for each bit of the answer. Those
// start from the fallback.
func (b Board) switches(q Question, n width, given, fallback uint32, captions [2]lang.Message) *html.Node {
	word, found := b.chosen(q, fallback)
	var digits, buttons []*html.Node
	for bit := int(n) - 1; bit >= 0; bit-- {
		digit := func(word uint32) string { return fmt.Sprint(word >> bit & 1) }
		digits = append(digits, el("span", ui.Ink(bit), digit(given)))
		flip := func() { b.Type(n.format(word ^ 1<<bit)) }
		shown := digit(word)
		if !found && fallback != given {
			shown = "?"
		}
		button := ui.Toggle(fmt.Sprint("quiz-bit-", bit), shown, word>>bit&1 == 1, flip,
			ui.Ink(bit), ui.Label(say("Bit {bit} is {digit}", bit, shown)))
		if b.OnPaper {
			button = el("span.blank", "\u00a0")
		}
		buttons = append(buttons, button)
	}
	return el("div.switchboard", set("--digits", int(n)), html.If(!found, html.Class("untouched")),
		el("p.hint", captions[0]), el("p.cells", html.LeftToRight, digits),
		el("p.hint", captions[1]), ui.Group("cells", captions[1].String(), html.LeftToRight, buttons))
}
