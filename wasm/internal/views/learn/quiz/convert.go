package quiz

import (
	"math/bits"

	"github.com/graywalk/graywalk/gray"
	"github.com/graywalk/graywalk/gray/convert"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func init() {
	register(Kind{Name: "to-gray", Title: "Binary to Gray", order: 1, ask: toGray.ask})
	register(Kind{Name: "to-binary", Title: "Gray to binary", order: 2, ask: toBinary.ask})
}

// A direction is one of the two ways to convert.
type direction struct {
	from          convert.Notation
	right, wrong  func(uint64) uint64
	prompt        lang.Message
	otherWay      lang.Message // the mistake of using wrong
	sides         [2]lang.Message
	outputsLetter string
}

// Each direction is the other with the wrong row in its XORs, so those mistakes are one.
var (
	toGray = &direction{
		from: convert.Binary, right: gray.Word, wrong: gray.Rank,
		sides: [2]lang.Message{"Binary", "Gray"}, prompt: "Convert the binary word {word} to Gray.", outputsLetter: "g",
		otherWay: "You converted the wrong way, from Gray to binary. That XORs with the wrong row: " +
			"use the binary bit to the left, not the Gray bit that you have just written.",
	}
	toBinary = &direction{
		from: convert.Gray, right: gray.Rank, wrong: gray.Word,
		sides: [2]lang.Message{"Gray", "Binary"}, prompt: "Convert the Gray word {word} to binary.", outputsLetter: "b",
		otherWay: "You converted the wrong way, from binary to Gray. That XORs with the wrong row: " +
			"use the binary bit that you have just written, not the Gray bit to the left.",
	}
)

// ask chooses a word that the two directions treat differently. At 2 bits there is none.
func (d *direction) ask(n int, roll dice) Question {
	telling := func(word uint32) bool {
		w := uint64(word)
		return d.right(w) != w && (n == 2 || d.right(w) != d.wrong(w))
	}
	return conversion{d, width(n), roll.wordWhere(n, telling)}
}

type conversion struct {
	*direction
	width
	given uint32
}

func (q conversion) Prompt() string {
	return say(q.prompt, q.format(q.given))
}

func (q conversion) Given() any { return q.format(q.given) }

func (q conversion) Solution() Answer { return Answer{uint32(q.right(uint64(q.given)))} }

func (q conversion) Judge(a Answer) (bool, string) {
	word, right := a[0], q.Solution()[0]
	switch {
	case word == right:
		return true, ""
	case word == uint32(q.wrong(uint64(q.given))):
		return false, q.otherWay.String()
	case word == q.given:
		return false, say("That is the word that you were given, unchanged.")
	case word == q.mirrored(uint32(q.right(uint64(q.mirrored(q.given))))):
		return false, say("You worked from the right. Start with the top bit, on the left.")
	case word == right^(1<<(q.width-1)-1):
		return false, say("Every bit after the first is inverted. XOR gives 1 where two bits differ.")
	case (word^right)>>(q.width-1) == 1:
		return false, say("The top bit is the same in binary and in Gray.")
	}
	return false, say("It starts well, and then an XOR goes wrong.")
}

func (q conversion) mirrored(word uint32) uint32 { return bits.Reverse32(word) >> (32 - q.width) }

func (q conversion) Working() *html.Node {
	number, _ := convert.Parse(q.format(q.given), q.from) // Digits always parse.
	return ui.XORTable(number, q.outputsLetter, 0, int(q.width))
}

func (q conversion) Show(b Board) Display {
	return Display{
		Figure: b.switches(q, q.width, q.given, 0, q.sides), Label: say("Press the boxes, or type"),
		Boxed: true,
	}
}
