package quiz

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/graywalk/graywalk/gray/convert"
	"github.com/graywalk/graywalk/gray/walk"
	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/render/view"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/state"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func init() { register(Kind{Name: "draw", Title: "Finish the cycle", order: 5, ask: askDrawing}) }

// askDrawing gives the start of a cycle, so it can always be done.
func askDrawing(n int, roll dice) Question {
	const mostMissing = 12
	n = min(n, mostCubeBits)
	cycle, _ := walk.Random(n, int64(roll.below(1<<30)), nil) // Only a pace can stop it.
	origin := roll.word(n)
	for i := range cycle.Words {
		cycle.Words[i] ^= origin
	}
	missing := min(mostMissing, cycle.Len()*5/8)
	return drawing{width(n), cycle.Words[:cycle.Len()-missing], cycle.Words[cycle.Len()-missing:]}
}

// The answer to a drawing is the words after its start.
type drawing struct {
	width
	start, rest []uint32
}

func (q drawing) with(a Answer) walk.Walk {
	return walk.Walk{Bits: int(q.width), Words: slices.Concat(q.start, a)}
}

func (q drawing) Prompt() string {
	const format = "This walk on the %d-cube runs from %s to %s. Add the other %d words, " +
		"one flip at a time, so that it ends one flip from its start."
	return fmt.Sprintf(format, q.width, q.format(q.start[0]), q.format(q.with(nil).At(-1)), len(q.rest))
}

func (q drawing) Given() any { return q.formatAll(q.start) }

func (q drawing) Solution() Answer { return q.rest }

// Draft reads the list so far, with or without the start, and the step back to that.
func (q drawing) Draft(text string) (a Answer, err error) {
	separates := func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune(`,;→>-–[]"'，、`, r) }
	for item := range strings.FieldsFuncSeq(text, separates) {
		word, err := q.readWord(item, convert.Binary)
		if err != nil {
			return nil, fmt.Errorf("in “%s”, %w", state.Excerpt(item), err)
		}
		if a = append(a, word); len(a) > 1<<q.width+1 {
			break
		}
	}
	if len(a) >= len(q.start) && slices.Equal(a[:len(q.start)], q.start) {
		a = a[len(q.start):]
	}
	if len(a) == len(q.rest)+1 && a[len(q.rest)] == q.start[0] {
		a = a[:len(q.rest)]
	}
	if len(a) > len(q.rest) {
		return nil, fmt.Errorf("that is too many words: only %d are missing", len(q.rest))
	}
	return a, nil
}

// Read takes a walk that stops short only if it cannot go on.
func (q drawing) Read(text string) (Answer, error) {
	a, err := q.Draft(text)
	switch w := q.with(a); {
	case err != nil:
		return nil, err
	case len(a) == 0:
		return nil, errors.New("there is no answer yet")
	case len(a) < len(q.rest) && w.IsGray() && q.moves(w) != nil:
		return nil, fmt.Errorf("the walk is not finished: it needs %s more",
			ui.Counted(len(q.rest)-len(a), "word"))
	}
	return a, nil
}

func (q drawing) moves(w walk.Walk) (bits []int) {
	for bit := range w.Bits {
		if !slices.Contains(w.Words, w.At(-1)^1<<bit) {
			bits = append(bits, bit)
		}
	}
	return bits
}

func (q drawing) Judge(a Answer) (bool, string) {
	for i, word := range a {
		if mistake := q.refusal(q.with(a[:i]), word); mistake != "" {
			return false, mistake
		}
	}
	w := q.with(a)
	switch end := q.format(w.At(-1)); {
	case len(a) < len(q.rest):
		return false, fmt.Sprintf("The walk is stuck at %s, with %s left out.", end,
			ui.Counted(len(q.rest)-len(a), "word"))
	case !w.Closes():
		const format = "That is a path but no cycle: from %s back to %s flips %s."
		return false, fmt.Sprintf(format, end, q.format(w.At(0)), bitCount(apart(w.At(0), w.At(-1))))
	}
	return true, ""
}

func (q drawing) refusal(w walk.Walk, next uint32) string {
	switch flips := apart(w.At(-1), next); {
	case slices.Contains(w.Words, next):
		return q.format(next) + " has been visited already."
	case flips > 1:
		return fmt.Sprintf("From %s to %s flips %s.", q.format(w.At(-1)), q.format(next), bitCount(flips))
	}
	return ""
}

func (q drawing) Working() *html.Node {
	w := q.with(q.rest)
	var way []*html.Node
	for i := len(q.start); i <= w.Len(); i++ {
		way = append(way, q.digits(w.At(i), w.At(i-1)))
	}
	return steps(
		line("Keep a neighbour of the start for last, and first visit any corner that has only two ways left."),
		line("One way round is ", ui.Separated(way, " → "), "."),
		otherAnswers(q.cycles(nil, 2) > 1))
}

// cycles counts the ways to finish the cycle after an answer, up to a limit.
func (q drawing) cycles(a Answer, most int) (count int) {
	w := q.with(a)
	if walk.CycleGoal.Reached(w) {
		return 1
	}
	for _, bit := range q.moves(w) {
		if count < most {
			count += q.cycles(append(slices.Clip(a), w.At(-1)^1<<bit), most-count)
		}
	}
	return count
}

func (q drawing) Show(b Board) Display {
	a, _ := q.Draft(b.Text)
	w := q.with(a)
	extend := func(word uint32) {
		switch refusal := q.refusal(w, word); {
		case len(a) > 0 && word == w.At(-2):
			b.Type(q.Write(a[:len(a)-1]))
		case refusal != "":
			b.Remark(refusal)
		default:
			b.Type(q.Write(append(slices.Clip(a), word)))
		}
	}
	var marks []view.Mark
	for _, bit := range q.moves(w) {
		marks = append(marks, view.Mark{Word: w.At(-1) ^ 1<<bit, Ink: render.Bit(bit)})
	}
	marks = append(marks, view.Mark{Word: w.At(0), Ink: render.Muted, Text: "start " + q.format(w.At(0))})
	figure := b.cube(w, ui.CubeOptions{Marks: marks, Unfinished: !walk.CycleGoal.Reached(w), Choose: extend})
	return Display{Figure: figure, Controls: q.controls(b, a, extend), Label: "Pick corners, or type"}
}

func (q drawing) controls(b Board, a Answer, extend func(uint32)) *html.Node {
	w := q.with(a)
	var buttons []*html.Node
	var left []uint32
	for bit := w.Bits - 1; bit >= 0; bit-- {
		next := w.At(-1) ^ 1<<bit
		buttons = append(buttons, ui.Button(fmt.Sprint("quiz-flip-", bit), strconv.Itoa(bit),
			func() { extend(next) },
			ui.Ink(bit), ui.Label(fmt.Sprintf("Flip bit %d, to %s", bit, q.format(next)))))
	}
	for _, word := range slices.Sorted(slices.Values(q.rest)) {
		if !slices.Contains(a, word) {
			left = append(left, word)
		}
	}
	standing := "Still to visit: " + q.Write(left)
	if left == nil {
		standing = "Every corner has been visited."
	}
	undo := func() { b.Type(q.Write(a[:max(0, len(a)-1)])) }
	return el("div.stack",
		el("p#quiz-left.hint", set("role", "status"), standing),
		ui.Group("row.flips", "Flip a bit", ui.ScreenOnly, el("span.hint", "Flip bit"), buttons,
			ui.Button("quiz-undo", "Undo", undo, ui.DisabledIf(len(a) == 0))))
}
