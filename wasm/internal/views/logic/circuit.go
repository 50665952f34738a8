package logic

import (
	"fmt"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/logic"
	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/app"
	"github.com/graywalk/graywalk/wasm/internal/document"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/plain"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

var circuitView = &ui.View{
	Name: "circuit", Label: "Circuits", Panels: ui.Plain[circuitPanel](),
	Bits: plain.Range[int]{Min: 1, Max: logic.MaxVariables},
}

// A converter is one of the two directions between the counter and the code.
type converter struct {
	title    lang.Message
	from, to string // the letters of its inputs and outputs
	network  func(n int) logic.Network
	input    func(step uint64) uint64
	step     func(input uint64) uint64
}

func same(v uint64) uint64 { return v }

var (
	toGray   = converter{"Binary to Gray", "b", "g", logic.BinaryToGray, same, same}
	toBinary = converter{"Gray to binary", "g", "b", logic.GrayToBinary, gray.Word, gray.Rank}
)

// inputAt returns what the converter is fed at the cursor.
func (c converter) inputAt(s document.Setting) uint32 {
	return uint32(c.input(uint64(s.Step % (1 << s.Code.N))))
}

// feed moves the cursor to the step with the given input.
func (c converter) feed(a *app.Scope, input uint32) { ui.GoToReflected(a, int(c.step(uint64(input)))) }

type circuitPanel struct{}

func (circuitPanel) Render(a *app.Scope) ui.Content {
	about := say("An XOR gate gives 1 when its inputs differ, and a thick wire carries a 1. " +
		"A binary counter, which holds the number of the step, feeds the first circuit. The second turns that Gray word back into the count.")
	forwards, backwards := say("All gates work at once."), say("Each gate waits for the one above.")
	if a.Walk().Bits == 1 {
		about = say("With one bit, binary and Gray are the same, so each circuit is a plain wire, " +
			"which is thick when it carries a 1. Add a bit to see the first XOR gate.")
		forwards, backwards = say("The bit is copied."), say("The bit is copied back.")
	}
	counter := lang.Join(say("The counter is at {number}.", toGray.inputAt(a.Setting())), forwards)
	return ui.Content{
		Title:    say("The converter circuits"),
		About:    about,
		Headline: circuitHeadline(a.Setting()),
		Step:     circuitStep(a.Setting()),
		Usage:    say("Click an input to toggle it."),
		Body: el("div.stack.circuits", ui.ReflectedOnly(a, "circuit"), el("div.columns",
			circuit(a, toGray, 0, counter),
			circuit(a, toBinary, 1, backwards),
		)),
	}
}

// circuitHeadline is nil if the current word is the very one that the first circuit gives.
func circuitHeadline(s document.Setting) *html.Node {
	if s.Code.IsReflected() {
		return nil
	}
	count := uint64(toGray.inputAt(s))
	return ui.Headline(gray.Format(gray.Word(count), s.Code.N), 0,
		phrase.New("The first circuit turns the count {binary} into this word of the reflected code.", el("code", gray.Format(count, s.Code.N))))
}

// circuitStep is empty when [circuitHeadline] is nil.
func circuitStep(s document.Setting) string {
	if s.Code.IsReflected() {
		return ""
	}
	return say("step {step}, {word}", s.Step, gray.Format(gray.Word(uint64(toGray.inputAt(s))), s.Code.N))
}

func circuit(a *app.Scope, c converter, column float64, remark string) *html.Node {
	const width, between, heading, row = 480, 20, 50, 64 // in a figure
	n, input := a.Walk().Bits, c.inputAt(a.Setting())
	v := &view.Circuit{Network: c.network(n), Input: input, From: c.from, To: c.to}
	var output uint64
	for bit, signal := range v.Network.Outputs {
		output |= uint64(v.Network.Signals(input)>>signal&1) << bit
	}
	description := say("{title}: a circuit with input {input} and output {output}.",
		c.title, a.Walk().Format(input), gray.Format(output, n))
	picture := &html.Picture{
		OfBits: true,
		Draw:   v.Draw, Caption: c.title.String(),
		InFigure: render.XYWH((width+between)*column, 0, width, heading+row*float64(n)),
	}
	size := lang.Count(len(v.Network.Gates), "{count} gate, depth {depth}.", "{count} gates, depth {depth}.", v.Network.Depth())
	return el("div#circuit-"+c.to+".stack",
		el("h3", c.title),
		el("p.hint", el("b", size), " ", remark),
		el("div.circuit", html.LeftToRight, set("--rows", n), set("--inputs", fmt.Sprint(view.CircuitInputWidth, "px")),
			ui.Picture(description, picture), switches(a, c, input)),
	)
}

func switches(a *app.Scope, c converter, input uint32) *html.Node {
	var buttons []*html.Node
	for bit := a.Walk().Bits - 1; bit >= 0; bit-- {
		name, on := fmt.Sprint(c.from, bit), input>>bit&1 == 1
		flip := func() { c.feed(a, input^1<<bit) }
		buttons = append(buttons, ui.Toggle("input-"+name, "", on, flip, ui.Label(say("Input {name}", name))))
	}
	return el("div.switches", buttons)
}
