package quiz

import (
	"slices"

	"github.com/graywalk/graywalk/gray/phrase"
	"github.com/graywalk/graywalk/wasm/internal/html"
	"github.com/graywalk/graywalk/wasm/internal/lang"
	"github.com/graywalk/graywalk/wasm/internal/ui"
)

func init() { register(Kind{Name: "fault", Title: "Find the fault", order: 4, ask: askFault}) }

// askFault makes a list in which one step flips two bits. No word comes twice, so a word
// names its place.
func askFault(n int, roll dice) Question {
	const mostWords = 8
	length := min(mostWords, 1<<n)
	for {
		q := faulty{width(n), []uint32{roll.word(n)}, 2 + roll.below(length-2)}
		for q.extend(roll) {
			if len(q.words) == length {
				return q
			}
		}
	}
}

type faulty struct {
	width
	words []uint32
	bad   int // the index of the word that is wrong to arrive at
}

// extend reports false if the word that it rolls is in the list already.
func (q *faulty) extend(roll dice) bool {
	n, last := int(q.width), q.words[len(q.words)-1]
	bit := roll.below(n)
	next := last ^ 1<<bit
	if len(q.words) == q.bad {
		next ^= 1 << ((bit + 1 + roll.below(n-1)) % n)
	}
	q.words = append(q.words, next)
	return slices.Index(q.words, next) == len(q.words)-1
}

func (q faulty) Prompt() string {
	return say("In a Gray code each word differs from the one before it in exactly one bit. " +
		"Which is the first word in this list that does not?")
}

func (q faulty) Given() any { return q.formatAll(q.words) }

func (q faulty) Solution() Answer { return Answer{q.words[q.bad]} }

func (q faulty) Read(text string) (Answer, error) {
	a, err := q.width.Read(text)
	if err == nil && !slices.Contains(q.words, a[0]) {
		err = phrase.Error("{word} is not in the list", q.Write(a))
	}
	return a, err
}

func (q faulty) Judge(a Answer) (bool, string) {
	i := slices.Index(q.words, a[0])
	switch i {
	case q.bad:
		return true, ""
	case 0:
		return false, say("That is the first word, and a list may start anywhere.")
	}
	return false, say("Only one bit flips from {from} to {to}, so that word keeps the rule.",
		q.format(q.words[i-1]), q.format(a[0]))
}

func (q faulty) Working() *html.Node {
	before, bad := q.words[q.bad-1], q.words[q.bad]
	return steps(
		line("Compare each word with the one before it: exactly one bit should differ."),
		line("From {from} to {to}, two bits flip.", q.digits(before, bad), q.digits(bad, before)))
}

func (q faulty) Show(b Board) Display {
	chosen, found := b.chosen(q, 0)
	var items []*html.Node
	for i, word := range q.words {
		other, text := word, q.format(word)
		if b.Revealed {
			other = q.words[max(0, i-1)]
		}
		button := ui.Toggle("quiz-word-"+text, "", found && word == chosen, func() { b.Type(text) },
			ui.PrintedToo, q.digits(word, other))
		items = append(items, el("li", button, html.If(b.Revealed && i == q.bad, el("b.ink-alarm", lang.Bits(2)))))
	}
	return Display{
		Figure: el("ol.suspects", set("--digits", int(q.width)), ui.Label(say("The list")), items),
		Label:  say("Pick a word, or type"),
	}
}
