package quiz

import (
	"math/bits"

	"github.com/graywalk/graywalk/gray/convert"
	"github.com/graywalk/graywalk/gray/encoder"
	"github.com/graywalk/graywalk/gray/hypercube"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func init() { register(Kind{Name: "misread", Title: "A late sensor", order: 6, ask: askMisread}) }

// In sectors: how far the shaft is past the edge, and the late sensor behind the others.
const pastEdge, lateness = 0.25, 0.55

// askMisread chooses an edge at which several bits flip, and one of those to be late.
func askMisread(n int, roll dice) Question {
	to := 2 * roll.word(n-1)
	from := (to - 1) & (1<<n - 1)
	return misread{width(n), from, to, roll.below(hypercube.Distance(from, to))}
}

type misread struct {
	width
	from, to uint32
	late     int // the bit
}

func (q misread) Prompt() string {
	return say("A binary disc has just turned from position {old} ({before}) to {new} ({after}). The sensor of bit {bit} "+
		"is late, and is still over the old position. What do the sensors read? Bit 0 is the rightmost.",
		q.from, q.format(q.from), q.to, q.format(q.to), q.late)
}

func (q misread) Given() any {
	return map[string]any{"from": q.format(q.from), "to": q.format(q.to), "late": q.late}
}

func (q misread) Solution() Answer { return Answer{q.to ^ 1<<q.late} }

// Read takes a position in decimal too. Ones and zeros that are too few to be a word,
// such as 10, could be either, and get the benefit of the doubt.
func (q misread) Read(text string) (Answer, error) {
	a, err := q.width.Read(text)
	number, notBits := convert.Parse(text, convert.Binary)
	position, notPosition := q.readWord(text, convert.Decimal)
	short := notBits == nil && len(number.Binary) < int(q.width)
	if notPosition == nil && (notBits != nil || short && position == q.Solution()[0]) {
		return Answer{position}, nil
	}
	return a, err
}

func (q misread) Judge(a Answer) (bool, string) {
	switch word := a[0]; {
	case word == q.Solution()[0]:
		return true, ""
	case word == q.to:
		return false, say("That is the true position, which the sensors would read if none were late.")
	case word == q.from:
		return false, say("That is the old position, but only one of the sensors is still over it.")
	case word == q.from^1<<q.late:
		return false, say("You made that sensor early. A late one is the last to change, not the first.")
	case word == q.to^1<<(int(q.width)-1-q.late):
		return false, say("You counted the bits from the left. Bit 0 is the rightmost.")
	case hypercube.Distance(word, q.to) == 1:
		return false, say("You changed bit {bit}, but that sensor is on time.",
			bits.TrailingZeros32(word^q.to))
	}
	return false, say("Every sensor but the late one reads the new position.")
}

func (q misread) Working() *html.Node {
	read := q.Solution()[0]
	return steps(
		line("The sensors that are on time read the new word, {word}.", q.digits(q.to, q.to)),
		line("Bit {bit} is still the {digit} of the old word, {word}.", q.late, q.from>>q.late&1, q.digits(q.from, q.from^1<<q.late)),
		line("Together they give {word}, which is position {position}.", q.digits(read, q.to), read))
}

func (q misread) Show(b Board) Display {
	var disc view.Disc
	draw := func(s *render.Scene) {
		if disc.Reading == nil {
			disc = q.disc()
			disc.Unread = !b.Revealed
		}
		disc.Draw(s)
	}
	description := say("A binary disc just past the start of position {new}. "+
		"The sensor of bit {bit} is still over position {old}.", q.to, q.late, q.from)
	return Display{Figure: ui.Picture(description, &html.Picture{Draw: draw}), Label: say("The sensors read")}
}

func (q misread) disc() view.Disc {
	w, skew := walk.Counting(int(q.width)), make([]float64, q.width)
	skew[q.late] = -lateness
	reading := encoder.New(w, skew).At(float64(q.to) + pastEdge)
	cursor := view.Cursor{Step: int(q.to), Lag: 0.5 - pastEdge}
	return view.Disc{Walk: w, Cursor: cursor, Skew: skew, Reading: &reading}
}
