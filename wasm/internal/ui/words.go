package ui

import (
	"fmt"
	"strconv"

	"github.com/graywalk/graywalk/render"
	"github.com/graywalk/graywalk/wasm/internal/html"
)

// Ink gives an element the colour of a bit.
func Ink(bit int) html.Attr { return html.Class("ink-" + render.Bit(bit).String()) }

// Digits shows a word with each bit in its colour, and the flipped ones marked.
func Digits(word string, flipped uint32) []*html.Node {
	spans := make([]*html.Node, len(word))
	for i := range word {
		bit := len(word) - 1 - i
		marked := html.If(flipped>>bit&1 == 1, html.Class("flipped"))
		spans[i] = el("span", Ink(bit), marked, word[i:i+1])
	}
	return spans
}

// Headline shows a word large, beside a sentence. Of a very long word it shows the end.
func Headline(word string, flipped uint32, sentence ...any) *html.Node {
	const mostDigits = 24
	digits := Digits(word[max(0, len(word)-mostDigits):], flipped)
	if len(word) > mostDigits {
		digits[0] = el("span", "…")
	}
	return el("div.headline", set("--digits", len(digits)),
		el("p#word.word-now", html.LeftToRight, digits),
		el("p#sentence.sentence", sentence))
}

// Variable shows a letter with the number of its bit, in that bit's colour.
func Variable(letter string, bit int) *html.Node {
	return el("span.variable", Ink(bit), el("i", letter), el("sub", strconv.Itoa(bit)))
}

// Minterm shows m with a number below it.
func Minterm(number uint32) *html.Node {
	return el("span.min-term", el("i", "m"), el("sub", fmt.Sprint(number)))
}

// Separated puts some text between each item and the next.
func Separated(items []*html.Node, between string) (parts []any) {
	for i, item := range items {
		if i > 0 {
			parts = append(parts, between)
		}
		parts = append(parts, item)
	}
	return parts
}
